package org.convergecast.presentation.picture;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.convergecast.model.Power;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.BatteryLife;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Spending;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** The colours of a plan's nodes, by one of its figures or by group. A node that lacks the figure stays plain. */
public final class Colouring {
    public static final Colouring BY_STATUS = plain("");

    private static final ColourScale DELIVERIES = new ColourScale(List.of(0.5, 0.75, 0.9, 0.99), true);
    private static final ColourScale SHARES_OF_BUDGET = new ColourScale(List.of(0.25, 0.5, 0.75, 0.95), false);

    private final String title;
    private final ToDoubleFunction<NodeResult> figure;
    private final @Nullable ColourScale scale;
    private final DoubleFunction<String> wording;

    /** Empty unless the colours stand for groups, and then the figure is a place in this list. */
    private final List<Tone> groups;

    /** The figure is NaN for a node that lacks it. */
    private Colouring(
            String title,
            ToDoubleFunction<NodeResult> figure,
            @Nullable ColourScale scale,
            DoubleFunction<String> wording) {
        this(title, figure, scale, wording, List.of());
    }

    private Colouring(
            String title,
            ToDoubleFunction<NodeResult> figure,
            @Nullable ColourScale scale,
            DoubleFunction<String> wording,
            List<Tone> groups) {
        this.groups = groups;
        this.title = title;
        this.figure = figure;
        this.scale = scale;
        this.wording = wording;
    }

    /** By status, with a reason in the legend for why it is by nothing else. */
    public static Colouring plain(String reason) {
        return new Colouring(reason, row -> Double.NaN, null, Figures::of);
    }

    /** Takes as long as a study if the choice {@link ColourBy#needsStudy needs one}. */
    public static Colouring of(ColourBy choice, SolvedNetwork plan, Progress progress) {
        return switch (choice) {
            case STATUS -> BY_STATUS;
            case DELIVERY -> inPercent("Readings that reach the gateway", Colouring::delivery, DELIVERIES);
            case LIFETIME -> byLifetime(plan);
            case ENERGY -> byEnergy(plan);
            case GAIN -> bySpending(choice, plan, Spending::gain, progress);
            case LOSS -> bySpending(choice, plan, Spending::loss, progress);
            case SINK -> bySink(plan.network().tree());
            case PRODUCT -> byProfile(plan.network());
        };
    }

    private static Colouring bySink(UplinkTree tree) {
        return byGroup(
                "Sends to",
                tree.sinks().stream().map(NodeSnapshot::name).toList(),
                node -> tree.isAttached(node) ? tree.sinkOf(node).name() : "");
    }

    private static Colouring byProfile(NetworkSnapshot network) {
        Function<NodeSnapshot, String> profileName = node -> {
            ProfileSnapshot profile = node.profile();
            return profile == null ? "" : profile.name();
        };
        Set<String> used = network.nodes().stream().map(profileName).collect(Collectors.toSet());
        List<String> names = network.profiles().stream()
                .map(ProfileSnapshot::name)
                .filter(used::contains)
                .toList();
        return names.isEmpty() ? plain("No node has a product") : byGroup("Product", names, profileName);
    }

    private static Colouring byGroup(String title, List<String> names, Function<NodeSnapshot, String> group) {
        Map<String, Tone> tones = Groups.tones(names);
        return new Colouring(
                title,
                row -> {
                    Tone tone = tones.get(group.apply(row.node()));
                    return tone == null ? Double.NaN : tone.amount();
                },
                null,
                Figures::of,
                List.copyOf(tones.values()));
    }

    private static Colouring inPercent(String title, ToDoubleFunction<NodeResult> figure, ColourScale scale) {
        return new Colouring(title, figure, scale, share -> Figures.percent(share, scale.bounds()));
    }

    /** A node that is asleep has nothing to deliver, whereas one that is unheard fails to. */
    private static double delivery(NodeResult row) {
        return row.status() == Status.ASLEEP ? Double.NaN : row.delivery();
    }

    private static Colouring byLifetime(SolvedNetwork plan) {
        Double first = plan.lifetime();
        if (first == null) {
            return plain("No battery runs out");
        }
        ToDoubleFunction<NodeResult> years =
                row -> Objects.requireNonNullElse(row.life(BatteryLife::expectedYears), Double.NaN);
        // The classes are spent on the nodes that die early, and not on a leaf that would last for decades.
        double last = Math.min(range(plan, years).getMax(), 3 * first);
        boolean inDays = last < 1;
        double unit = inDays ? Power.DAYS_IN_A_YEAR : 1;
        return new Colouring(
                "Battery life",
                row -> unit * years.applyAsDouble(row),
                ColourScale.over(unit * first, unit * last, true),
                amount -> Double.isInfinite(amount) ? "\u221E" : Figures.of(amount) + (inDays ? " d" : " y"));
    }

    private static Colouring byEnergy(SolvedNetwork plan) {
        if (range(plan, Colouring::shareOfBudget).getCount() > 0) {
            return inPercent("Share of energy budget used", Colouring::shareOfBudget, SHARES_OF_BUDGET);
        }
        String unit = Figures.energyUnit(plan.network());
        return fromZero(
                "Energy a period" + (unit.isEmpty() ? "" : ", " + unit),
                plan,
                row -> row.energyUsed().doubleValue());
    }

    private static double shareOfBudget(NodeResult row) {
        return row.energyBudget() == null ? Double.NaN : NodeFace.energyShare(row);
    }

    private static Colouring bySpending(
            ColourBy choice, SolvedNetwork plan, ToDoubleFunction<Spending> change, Progress progress) {
        Map<String, Double> changes = new HashMap<>();
        try {
            // What is left of a difference between two equal totals is rounding.
            double noise = 1e-6 * plan.information();
            Spending.rank(plan.network(), progress).forEach(each -> {
                double amount = change.applyAsDouble(each);
                changes.put(each.node().key(), amount > noise ? amount : 0);
            });
        } catch (PlanningException e) {
            return plain(e.getMessage());
        }
        return fromZero(
                (plan.network().countsReadings() ? "Readings" : "Information")
                        + (choice == ColourBy.GAIN ? " gained from more energy" : " lost if the node fails"),
                plan,
                row -> changes.getOrDefault(row.node().key(), Double.NaN));
    }

    private static Colouring fromZero(String title, SolvedNetwork plan, ToDoubleFunction<NodeResult> figure) {
        return new Colouring(
                title,
                figure,
                ColourScale.over(0, Math.max(0, range(plan, figure).getMax()), false),
                Figures::of);
    }

    private static DoubleSummaryStatistics range(SolvedNetwork plan, ToDoubleFunction<NodeResult> figure) {
        return plan.installed().stream()
                .filter(row -> row.status() != Status.SINK)
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** What the scale measures, or why there is none. */
    public String title() {
        return title;
    }

    /** Each with its name as its figure; empty unless the colours stand for groups. */
    List<Tone> groups() {
        return groups;
    }

    boolean isByStatus() {
        return scale == null && groups.isEmpty();
    }

    /** Null unless the colours stand for a figure. */
    public @Nullable ColourScale scale() {
        return scale;
    }

    String word(double amount) {
        return wording.apply(amount);
    }

    /** Null where the node has the colour of its status. */
    public @Nullable Tone of(@Nullable NodeResult row) {
        if (row != null && !groups.isEmpty()) {
            double place = figure.applyAsDouble(row);
            return Double.isNaN(place) ? Tone.NO_FIGURE : groups.get((int) place);
        }
        ColourScale classes = scale;
        if (row == null
                || classes == null
                || row.status() == Status.SINK
                || row.node().isOptional()) {
            return null;
        }
        double amount = figure.applyAsDouble(row);
        return Double.isNaN(amount) ? Tone.NO_FIGURE : new Tone(classes.colour(amount), amount, wording);
    }
}
