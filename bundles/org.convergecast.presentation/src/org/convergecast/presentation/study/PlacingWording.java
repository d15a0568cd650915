package org.convergecast.presentation.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.Frailty;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.placing.PriceTrade;
import org.convergecast.planning.placing.PriceTrade.WeakSensor;
import org.convergecast.planning.placing.Purchase;
import org.convergecast.planning.placing.SitesOnOffer;
import org.convergecast.presentation.study.PriceTable.Row;
import org.convergecast.presentation.text.BackupWording;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Wording;
import org.eclipse.jdt.annotation.Nullable;

/** What a search for the places of relays and gateways has found. */
public final class PlacingWording {
    private static final int NAMES_SHOWN = 8;
    private static final int DIGITS = 6;

    /** A deeper tree is remarked on. */
    private static final int USUAL_HOPS = 6;

    private PlacingWording() {}

    /** For the purchase that was made. */
    public static StudyResult of(PriceTrade trade, Purchase made) {
        StudyTable<Row> steps = PriceTable.of(trade.purchases().stream()
                .map(each -> new Row(each, each.plan(), name(each)))
                .toList());
        StudyTable<NodeSnapshot> added = added(made);
        StudyResult prices = StudyResult.EMPTY.show(new Part.Table("Prices", "", steps, false));
        return (made.added().isEmpty() ? prices : prices.show(new Part.Table("Added", "", added, true)))
                .say(adds(made) + " " + arrives(made) + " " + verdict(trade))
                .say(made.hasBackups() ? backups(trade, made).toArray(String[]::new) : new String[0])
                .note(notes(trade, made))
                .warn(made.hasBackups() ? List.of() : backupsGo(trade))
                .fields(steps.fields(steps.size() - 1))
                .field("wanted", trade.wanted())
                .field("optimal", trade.isOptimal())
                .field("cheapest", trade.isCheapest())
                .field("cutShort", trade.wasStopped())
                .field("nodes", added)
                .field("unreached", names(weak(trade, false)))
                .field("steps", steps);
    }

    /**
     * The rows to choose from: the network as it is drawn, and then each purchase.
     *
     * @param present its plan, if it has one
     * @param taken the purchase that has been made, if any has
     */
    public static StudyResult choices(PriceTrade trade, @Nullable SolvedNetwork present, @Nullable Purchase taken) {
        List<Row> rows = new ArrayList<>(List.of(new Row(null, present, taken == null ? "as drawn" : "before")));
        for (Purchase purchase : trade.offers(present)) {
            rows.add(new Row(purchase, purchase.plan(), name(purchase) + (purchase == taken ? " \u2713" : "")));
        }
        StudyResult result = StudyResult.EMPTY.show(new Part.Table("Prices", "", PriceTable.of(rows), false));
        return trade.answer() == null ? result.say(shortfall(trade)) : result;
    }

    private static String name(Purchase purchase) {
        if (purchase.added().isEmpty()) {
            return purchase.hasBackups() ? "backups" : "new parents";
        }
        return describe(purchase).replace(" and ", ", ") + (purchase.hasBackups() ? ", backups" : "");
    }

    private static List<String> backupsGo(PriceTrade trade) {
        return trade.network().backups().isEmpty()
                ? List.of()
                : List.of("Placing chooses a new tree without backups, and counts none. Choose them again afterwards.");
    }

    /** For an answer that has no backups though they were asked for. Empty if it needs none. */
    public static List<String> withoutBackups(PriceTrade trade) {
        Purchase answer = trade.answer();
        return answer == null
                        || answer.hasBackups()
                        || answer.plan().failures().costly().isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of("No backups were found that help and still reach the total, "
                                        + "so this is a tree alone."),
                                BackupWording.remedies(answer.plan()).stream())
                        .toList();
    }

    /** What they save and cost beside the best tree, and what would still help. */
    private static List<String> backups(PriceTrade trade, Purchase backed) {
        Purchase tree = trade.trees().get(trade.trees().size() - 1);
        List<String> lines = new ArrayList<>(List.of(BackupWording.cost(tree.plan(), backed.plan())));
        lines.addAll(BackupWording.weakPoints(backed.plan()));
        lines.addAll(BackupWording.remedies(backed.plan()));
        if (Frailty.excess(backed.plan()) > 0 && !trade.wasStopped()) {
            lines.add("The sites that were tried do not mend this. Offer more there, or relays on mains power.");
        }
        return lines;
    }

    private static String price(Purchase purchase) {
        return ValueKind.format(purchase.price());
    }

    /** The nodes of a purchase, each with the sensors that need it. */
    private static StudyTable<NodeSnapshot> added(Purchase purchase) {
        return new StudyTable<>(purchase.added())
                .name("id", "Node", NodeSnapshot::name)
                .field("role", node -> node.role().toString())
                .name("", "Needed by", node -> neededBy(purchase, node))
                .column("x", "x (m)", node -> node.get(Field.X))
                .column("y", "y (m)", node -> node.get(Field.Y))
                .column("price", "Price", NodeSnapshot::price)
                .field("neededBy", node -> names(purchase.sensorsNeeding(node)))
                .selecting(NodeSnapshot::name);
    }

    private static String neededBy(Purchase purchase, NodeSnapshot node) {
        return Figures.firstOf(names(purchase.sensorsNeeding(node)), NAMES_SHOWN);
    }

    static List<String> names(List<NodeSnapshot> nodes) {
        return nodes.stream().map(NodeSnapshot::name).toList();
    }

    static String describe(Purchase purchase) {
        long gateways = purchase.added().stream().filter(NodeSnapshot::isSink).count();
        long relays = purchase.added().size() - gateways;
        StringJoiner text = new StringJoiner(" and ").setEmptyValue("nothing");
        if (gateways > 0) {
            text.add(Figures.count(gateways, "gateway"));
        }
        if (relays > 0) {
            text.add(Figures.count(relays, "relay"));
        }
        return text.toString();
    }

    private static String adds(Purchase purchase) {
        return purchase.added().isEmpty()
                ? "Nothing needs adding."
                : "Add " + describe(purchase) + ", at a price of " + price(purchase) + ".";
    }

    private static String arrives(Purchase purchase) {
        return "The total is " + PriceTable.total(purchase.plan()) + ".";
    }

    private static String verdict(PriceTrade trade) {
        Purchase answer = trade.answer();
        if (answer != null && answer.price().signum() == 0) {
            return trade.isOptimal() ? "No tree carries more." : "The parents are the best that were found.";
        }
        if (trade.isOptimal()) {
            return "This is optimal: no other choice of these sites is cheaper, or as cheap and better.";
        }
        if (trade.isCheapest()) {
            return "No cheaper choice of these sites is enough.";
        }
        return trade.wasStopped()
                ? "The search was stopped, so there may well be a cheaper choice."
                : "It is the cheapest that was found, which is not proved to be the least.";
    }

    /** What making one of the purchases would do. */
    public static String effect(PriceTrade trade, Purchase purchase) {
        StringJoiner text = new StringJoiner(" ");
        text.add((purchase.added().isEmpty() ? "Chooses" : "Adds " + describe(purchase) + ", and chooses")
                + (purchase.hasBackups() ? " parents and backups anew." : " parents anew."));
        if (purchase.hasBackups()) {
            backups(trade, purchase).forEach(text::add);
        } else if (!trade.network().backups().isEmpty()) {
            text.add("It removes the present backups.");
        }
        return text.add(Wording.notReporting(purchase.plan())).toString().strip();
    }

    /** How sure the answer is, what is assumed, and for each node of a purchase the sensors that need it. */
    public static String details(PriceTrade trade, @Nullable Purchase purchase) {
        StringJoiner text = new StringJoiner("\n");
        if (trade.network().installed().stream().anyMatch(node -> node.role() == Role.RELAY)) {
            text.add("The relays that are drawn stay, needed or not. Delete them first to place them anew.");
        }
        if (purchase != null) {
            if (purchase == trade.answer()) {
                text.add((verdict(trade) + " " + unreached(trade)).strip());
            }
            cautions(trade, purchase).forEach(text::add);
            for (NodeSnapshot node : purchase.added()) {
                String count = Figures.count(purchase.sensorsNeeding(node).size(), "sensor");
                text.add(node.name() + " serves " + count + ": " + neededBy(purchase, node) + ".");
            }
        }
        return text.add(assumed(trade.sites())).toString();
    }

    /** Why there is no answer. */
    public static String shortfall(PriceTrade trade) {
        Purchase best = trade.best();
        String wanted = "a total of " + Numbers.rounded(trade.wanted(), DIGITS);
        StringJoiner text = new StringJoiner(" ");
        if (trade.isCheapest()) {
            text.add("No choice of these sites reaches " + wanted + ".");
        } else {
            text.add("No choice of sites that reaches " + wanted + " was found"
                    + (trade.wasStopped() ? " before the search was stopped." : "."));
        }
        if (best != null) {
            text.add("With " + describe(best) + " added, it is " + PriceTable.total(best.plan()) + ".");
        }
        text.add(unreached(trade));
        List<NodeSnapshot> weak = weak(trade, true);
        if (!weak.isEmpty()
                && Objects.equals(trade.wanted(), trade.network().sensors().whole())) {
            text.add("A link that can lose a packet never delivers 100%, so ask for less, such as 99.9%.");
        } else if (!weak.isEmpty()) {
            text.add("Even with relays at all the sites, too little would arrive from %s. Offer sites nearer to %s."
                    .formatted(Figures.firstOf(names(weak), NAMES_SHOWN), weak.size() == 1 ? "it" : "them"));
        }
        if (trade.upperBound() >= trade.wanted() && !trade.wasStopped()) {
            text.add("The links would do, so the budgets or the limits are what stands in the way.");
        }
        return text.toString().replace("  ", " ").strip();
    }

    private static List<NodeSnapshot> weak(PriceTrade trade, boolean isReached) {
        return trade.weakSensors().stream()
                .filter(sensor -> sensor.isReached() == isReached)
                .map(WeakSensor::node)
                .toList();
    }

    private static String unreached(PriceTrade trade) {
        List<String> names = names(weak(trade, false));
        return names.isEmpty() ? "" : names.stream().collect(Collectors.joining("\", \"", "No site reaches \"", "\"."));
    }

    private static List<String> notes(PriceTrade trade, Purchase made) {
        return Stream.concat(
                        Stream.of(unreached(trade), Wording.notReporting(made.plan()), assumed(trade.sites())),
                        cautions(trade, made).stream())
                .filter(note -> !note.isEmpty())
                .toList();
    }

    /** What the rows do not show of how a purchase stands a failure. */
    private static List<String> cautions(PriceTrade trade, Purchase purchase) {
        List<String> cautions = new ArrayList<>();
        int hops = purchase.plan().network().tree().hops();
        if (hops > USUAL_HOPS && trade.network().settings().get(Field.MAX_HOPS) == null) {
            cautions.add(
                    purchase.hasBackups()
                            ? "Its tree is %s hops deep. For fewer, limit the network's hops and place again."
                                    .formatted(hops)
                            : "Its tree is %s hops deep, since only readings counted. ".formatted(hops)
                                    + "Optimise the tree afterwards, or limit the hops and place again.");
        }
        IntSummaryStatistics gateways = trade.purchases().stream()
                .mapToInt(each -> each.plan().network().tree().sinks().size())
                .summaryStatistics();
        if (gateways.getMin() == 1 && gateways.getMax() > 1) {
            cautions.add("The worst failure leaves out a lone gateway's, which loses everything.");
        }
        return cautions;
    }

    private static String assumed(SitesOnOffer sites) {
        StringJoiner text = new StringJoiner(" and ", "Chosen among ", ".");
        if (sites.drawn() > 0) {
            text.add(Figures.count(sites.drawn(), "drawn site"));
        }
        Double spacing = sites.spacing();
        if (spacing != null) {
            text.add(Figures.count(sites.relays(), "point") + " of a " + Numbers.format(spacing)
                    + " m grid, with relays on "
                    + (sites.relayProfile() == null ? "mains power" : "the product \"" + sites.relayProfile() + "\""));
        }
        BigDecimal gateway = sites.gatewayPrice();
        return text + (gateway == null ? "" : " A gateway is taken to cost " + ValueKind.format(gateway) + ".");
    }
}
