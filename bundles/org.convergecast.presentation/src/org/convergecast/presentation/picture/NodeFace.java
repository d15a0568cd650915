package org.convergecast.presentation.picture;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.text.Terms;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a node's figure says.
 *
 * @param status null if there is no plan for the node
 * @param energyShare the part of the budget that is used, from 0 to 1
 * @param tone null if it has the colour of its status
 */
public record NodeFace(
        String name,
        Role role,
        @Nullable Status status,
        Counts counts,
        double energyShare,
        boolean stale,
        boolean diesFirst,
        Fitting fitting,
        Marks marks,
        @Nullable Tone tone) {
    private static final String UNLIMITED = "\u221E";
    private static final BigInteger MOST_SPELT_OUT = BigInteger.valueOf(99_999);

    /** What sets a node's hardware apart on the drawing. */
    public enum Fitting {
        USUAL,
        MAINS,
        /** It is only a site where a node could be. */
        OPTIONAL;

        /** Where nothing has a battery, a budget that was merely left out says nothing of the mains. */
        public static Fitting of(NodeSnapshot node) {
            if (node.isOptional()) {
                return OPTIONAL;
            }
            boolean standsOut = node.has(Field.ENERGY) && !node.isSink()
                    || node.network().profiles().stream()
                            .anyMatch(profile -> profile.power().hasBattery());
            return node.budget() == null && standsOut ? MAINS : USUAL;
        }
    }

    /**
     * A row's numbers, which are put into words only for the nodes that are painted.
     *
     * @param receptionBudget null if unlimited
     * @param means null under worst-case budgets
     */
    public record Counts(
            long transmissions,
            long receptions,
            @Nullable BigInteger receptionBudget,
            NodeResult.@Nullable Means means) {
        static final Counts NONE = new Counts(0, 0, null, null);
    }

    /** With the name and the role that the node has now, which may be later than its row. */
    public static NodeFace of(Node node, @Nullable NodeResult row, boolean stale) {
        return of(node.getName(), node.getRole(), node.isOptional(), row, stale);
    }

    public static NodeFace of(NodeResult row) {
        return of(row.name(), row.node().role(), row.node().isOptional(), row, false);
    }

    static NodeFace of(String name, Role role, boolean isOptional, @Nullable NodeResult row, boolean stale) {
        if (row == null) {
            Fitting fitting = isOptional ? Fitting.OPTIONAL : Fitting.USUAL;
            return new NodeFace(name, role, null, Counts.NONE, 0, false, false, fitting, Marks.NONE, null);
        }
        Counts counts = new Counts(row.transmissions(), row.receptions(), row.receptionBudget(), row.means());
        return new NodeFace(
                name,
                role,
                row.status(),
                counts,
                energyShare(row),
                stale,
                row.diesFirst(),
                Fitting.of(row.node()),
                Marks.NONE,
                null);
    }

    public NodeFace with(Marks added, @Nullable Tone coloured) {
        return new NodeFace(name, role, status, counts, energyShare, stale, diesFirst, fitting, added, coloured);
    }

    boolean hasCounts() {
        return status != null && fitting != Fitting.OPTIONAL;
    }

    /** As in "up to 3 tries". */
    public String transmissions() {
        long most = counts.transmissions();
        return !hasCounts() ? "" : most <= 1 ? Terms.tries(most) : "up to " + mostTransmissions() + " tries";
    }

    /** The receptions and their budget, as in "hears 4, max 7". Under average budgets both are means. */
    public String receptions() {
        NodeResult.Means means = counts.means();
        String heard = means == null ? count(BigInteger.valueOf(counts.receptions())) : mean(means.receptions());
        return !hasCounts() ? "" : "hears " + heard + ", max " + receptionBudget();
    }

    String mostTransmissions() {
        return count(BigInteger.valueOf(counts.transmissions()));
    }

    /** Under average budgets, the mean. */
    String receptionBudget() {
        NodeResult.Means means = counts.means();
        BigInteger budget = counts.receptionBudget();
        if (means != null) {
            return mean(means.receptionBudget());
        }
        return budget == null ? UNLIMITED : count(budget);
    }

    private static String mean(double mean) {
        if (Double.isInfinite(mean)) {
            return UNLIMITED;
        }
        return mean > 0 && mean < 9.95
                ? String.format(Locale.ROOT, "%.1f", mean)
                : count(BigDecimal.valueOf(Math.rint(mean)).toBigInteger());
    }

    /** Rounded down, since a budget must not read as more than it is: 712,345 is "712k". */
    private static String count(BigInteger count) {
        if (count.compareTo(MOST_SPELT_OUT) <= 0) {
            return count.toString();
        }
        double thousands = count.doubleValue() / 1000;
        if (thousands < 1000) {
            return (long) thousands + "k";
        }
        return thousands < 10_000
                ? Math.floor(thousands / 100) / 10 + "M"
                : thousands < 1_000_000 ? (long) (thousands / 1000) + "M" : ">999M";
    }

    static double energyShare(NodeResult row) {
        BigDecimal budget = row.energyBudget();
        return budget == null || budget.signum() == 0 ? 0 : row.energyUsed().doubleValue() / budget.doubleValue();
    }

    /** Whether the plan has the node bring nothing to the sink. */
    public boolean isSilent() {
        return fitting == Fitting.OPTIONAL
                || status == Status.ASLEEP
                || status == Status.UNHEARD
                || status == Status.UNATTACHED;
    }

    /** The status in a word. */
    public String statusText() {
        Status known = status;
        if (marks.dead() && isSilent()) {
            return "dead";
        }
        return fitting == Fitting.OPTIONAL
                ? Terms.POSSIBLE_SITE
                : known == null ? "not solved" : Terms.of(known) + (stale ? " ?" : "");
    }
}
