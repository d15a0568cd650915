package org.convergecast.editor.figures;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.BatteryLife;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.picture.NodeFace;
import org.convergecast.presentation.study.BatteryWording;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Terms;

/** A node's results in full, for its tooltip and its property page. */
public enum PlanFact {
    STATUS("Status", "A node that takes readings is selected, in the paper.", PlanFact::status),
    DELIVERY(
            "Readings that arrive",
            "The chance that its packet reaches a gateway: its delivery.",
            row -> sends(row) ? Figures.percent(row.delivery(), List.of(0.9, 0.99)) : ""),
    LIFETIME("Battery lasts", "Its expected lifetime, and the one that is guaranteed.", PlanFact::lifetime),
    BATTERY_USE("Battery goes on", "Shares of its rated charge.", BatteryWording::of),
    TRANSMISSIONS(
            "Tries for a packet", "Its transmissions, in the paper.", row -> sends(row) ? transmissions(row) : ""),
    LINK_RELIABILITY(
            "Reaches its parent",
            "With those tries: its link's reliability, in the paper.",
            row -> sends(row) ? Figures.percent(row.linkReliability()) : ""),
    RECEPTION_BUDGET(
            "Can afford to hear", "In a period: its reception budget, in the paper.", PlanFact::receptionBudget),
    ENERGY(
            "Energy used",
            "In a period, beside its energy budget.",
            row -> row.status() == Status.UNATTACHED ? "" : energy(row));

    private final String label;
    private final String tip;
    private final Function<NodeResult, String> wording;

    PlanFact(String label, String tip, Function<NodeResult, String> wording) {
        this.label = label;
        this.tip = tip;
        this.wording = wording;
    }

    private static boolean sends(NodeResult row) {
        return row.parentName() != null;
    }

    private static String status(NodeResult row) {
        return row.node().isOptional()
                ? Terms.POSSIBLE_SITE
                : Terms.of(row.status()) + ": " + Terms.meaning(row.status());
    }

    private static String transmissions(NodeResult row) {
        NodeResult.Means means = row.means();
        String most = Figures.of(row.transmissions());
        return means == null || row.transmissions() == 0
                ? most
                : "at most " + most + ", and " + Figures.of(means.transmissions()) + " on average";
    }

    private static String receptionBudget(NodeResult row) {
        NodeResult.Means means = row.means();
        BigInteger whole = row.receptionBudget();
        double budget = means != null
                ? means.receptionBudget()
                : whole == null ? Double.POSITIVE_INFINITY : whole.doubleValue();
        return (Double.isInfinite(budget) ? "any number of" : Figures.of(budget)) + " packets; its children send "
                + (means == null ? Figures.of(row.receptions()) : Figures.of(means.receptions()) + " on average");
    }

    private static String energy(NodeResult row) {
        NetworkSnapshot network = row.node().network();
        BigDecimal budget = row.energyBudget();
        double used = row.energyUsed().doubleValue();
        String amount = budget == null
                ? Figures.energy(network, used)
                : Figures.of(used) + " of " + Figures.energy(network, budget.doubleValue());
        return amount + (row.means() == null ? " if every try is used" : " on average");
    }

    private static String lifetime(NodeResult row) {
        BatteryLife life = row.battery();
        if (life != null) {
            return Figures.years(life.expectedYears()) + (row.diesFirst() ? ", the first to run out" : "")
                    + "; at least " + Figures.years(life.guaranteedYears()) + " if every try is used";
        }
        if (row.status() == Status.UNATTACHED && row.node().hasBatteryBudget()) {
            return "not known until it is attached";
        }
        return NodeFace.Fitting.of(row.node()) == NodeFace.Fitting.MAINS ? "it is on mains power" : "";
    }

    /** What it is, with the paper's term. */
    public String tip() {
        return tip;
    }

    public String label() {
        return label;
    }

    /** Empty where it does not apply. */
    public String of(NodeResult row) {
        return row.node().isOptional() && this != STATUS ? "" : wording.apply(row);
    }
}
