package org.convergecast.solver.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Sensitivity;
import org.convergecast.solver.common.LinkValue;
import org.convergecast.solver.common.Work;
import org.convergecast.solver.common.WorkMeter;
import org.convergecast.solver.sensitivity.UpperEnvelope.Line;
import org.convergecast.solver.tables.EnergySplits;
import org.convergecast.solver.tables.WholeTables;

/**
 * The optimum of the product objective as a function of what any one subtree offers.
 *
 * <p>Once the choices on the path above a node are fixed, the total is a line in the node's offer: what the rest of the
 * tree brings, plus the path's reliability times the offer. So the best total for each share of the parent's receptions
 * is an upper envelope of lines. One pass up finds the offers, and one pass down the envelopes.
 */
public final class RestOfTreeEnvelopes {
    private static final int MAX_TRANSMISSIONS = 100_000;

    private final Problem problem;
    private final WorkMeter meter;
    private final EnergySplits[] splits;
    private final EnergySplits[] raisedSplits;
    private final double[][] linkValues;
    private final double[][] offers;
    private final double[][] raisedOffers;
    private final double[] subtreeWeight;
    /**
     * For each node, the envelope for each share. One entry stands for all where the parent has receptions to spare.
     */
    private final UpperEnvelope[][] outside;

    private final boolean[] isAmple;
    private final Sensitivity totals;

    public RestOfTreeEnvelopes(Problem problem, Progress progress) throws NoPlanException {
        this.problem = problem;
        int size = problem.size();
        splits = new EnergySplits[size];
        raisedSplits = new EnergySplits[size];
        linkValues = new double[size][];
        offers = new double[size][];
        raisedOffers = new double[size][];
        subtreeWeight = new double[size];
        outside = new UpperEnvelope[size][];
        isAmple = new boolean[size];
        totals = new Sensitivity(new double[size], new double[size]);
        Work work = Work.NONE;
        for (int node = size - 1; node >= Problem.SINK; node--) {
            work = work.plus(prepare(node));
            work.requireWithinLimits(node, problem.name(node));
        }
        meter = new WorkMeter(progress, work.steps());
    }

    private Work prepare(int node) throws NoPlanException {
        Energy raised = SolvingAgain.raised(problem, node);
        long most = 0;
        if (!problem.isSink(node)) {
            long receivable = SolvingAgain.raised(problem, problem.parent(node)).receptionsLeft(false, 0);
            most = LinkValue.of(problem, node)
                    .fewestAsGoodAs(Math.min(
                            problem.sensor(node).uplink().maxTransmissions(),
                            Math.min(receivable, raised.transmissionsLeft(false, 0))));
            if (most > MAX_TRANSMISSIONS) {
                throw Work.beyondLimit(node, problem.name(node), "100,000 tries on a link for this study");
            }
        }
        linkValues[node] = problem.isSink(node)
                ? new double[] {1}
                : LinkValue.of(problem, node).upTo((int) most);
        splits[node] = EnergySplits.of(problem, node, problem.energy(node), (int) most);
        raisedSplits[node] = EnergySplits.of(problem, node, raised, (int) most);
        int[] children = problem.children(node);
        double demand = IntStream.of(children)
                .mapToDouble(child -> linkValues[child].length - 1)
                .sum();
        subtreeWeight[node] = splits[node].weight()
                + IntStream.of(children)
                        .mapToDouble(child -> subtreeWeight[child])
                        .sum();
        isAmple[node] = Math.min(splits[node].fewestReceptions(), raisedSplits[node].fewestReceptions()) >= demand;
        double table = isAmple[node] ? 0 : Math.min(demand, raisedSplits[node].mostReceptions());
        return new Work(
                4.0 * most + table,
                1 + most + demand * (table * (2 + Math.log(children.length + 1)) + (isAmple[node] ? 0 : most)));
    }

    /** For each node, the optimum with its extra energy and the optimum without its subtree. */
    public Sensitivity totals() {
        for (int node = problem.size() - 1; node >= Problem.SINK; node--) {
            int[] children = problem.children(node);
            double[] received =
                    isAmple[node] ? new double[] {sumOfOffers(node)} : with(new double[1], node, 0, children.length);
            offers[node] = splits[node].offer(Objective.PRODUCT, linkValues[node], received, 0);
            raisedOffers[node] = raisedSplits[node].offer(Objective.PRODUCT, linkValues[node], received, 0);
        }
        for (int sink = 0; sink < problem.sinkCount(); sink++) {
            outside[sink] = new UpperEnvelope[] {new UpperEnvelope(List.of(new Line(ofOtherTrees(sink), 1)))};
        }
        for (int node = 0; node < problem.size(); node++) {
            for (int share = 0; share < raisedOffers[node].length; share++) {
                totals.gain()[node] =
                        Math.max(totals.gain()[node], outside(node, share).at(raisedOffers[node][share]));
            }
            totals.loss()[node] = outside(node, 0).at(0);
            if (problem.children(node).length > 0) {
                handDown(node);
            }
            outside[node] = new UpperEnvelope[0];
            meter.advance(offers[node].length);
        }
        return totals;
    }

    private double ofOtherTrees(int sink) {
        return IntStream.range(0, problem.sinkCount())
                .filter(other -> other != sink)
                .mapToDouble(other -> offers[other][0])
                .sum();
    }

    private UpperEnvelope outside(int node, int share) {
        return outside[node][Math.min(share, outside[node].length - 1)];
    }

    private double sumOfOffers(int node) {
        return IntStream.of(problem.children(node))
                .mapToDouble(child -> WholeTables.at(offers[child], Integer.MAX_VALUE))
                .sum();
    }

    private double[] with(double[] table, int node, int from, int to) {
        double[] merged = table;
        for (int i = from; i < to; i++) {
            double[] offer = offers[problem.child(node, i)];
            merged = WholeTables.merge(merged, offer, raisedSplits[node].mostReceptions());
            meter.advance((long) merged.length * offer.length);
        }
        return merged;
    }

    private void handDown(int node) {
        // The total as a line in what the node receives, for each reception budget that its own choices leave.
        Map<Integer, List<Line>> lines = new TreeMap<>();
        for (int count = 0; count < linkValues[node].length; count++) {
            for (boolean senses : new boolean[] {false, true}) {
                int left = splits[node].receptionsLeft(senses, count);
                for (Line line :
                        left < 0 ? List.<Line>of() : outside(node, count).lines()) {
                    double slope = line.slope() * linkValues[node][count];
                    lines.computeIfAbsent(isAmple[node] ? 0 : left, key -> new ArrayList<>())
                            .add(new Line(line.base() + (senses ? slope * splits[node].weight() : 0), slope));
                }
            }
        }
        Map<Integer, UpperEnvelope> byBudget = new TreeMap<>();
        lines.forEach((budget, each) -> byBudget.put(budget, UpperEnvelope.of(each, subtreeWeight[node])));
        int[] children = problem.children(node);
        if (isAmple[node]) {
            double all = sumOfOffers(node);
            for (int child : children) {
                setOutside(child, 1, byBudget, new double[] {all - WholeTables.at(offers[child], Integer.MAX_VALUE)});
            }
        } else {
            leaveEachOut(node, byBudget, new double[1], 0, children.length);
        }
    }

    /** Halves the children, so that each gets the table of its siblings in k log k merges. */
    private void leaveEachOut(int node, Map<Integer, UpperEnvelope> byBudget, double[] others, int from, int to) {
        if (to - from == 1) {
            int child = problem.child(node, from);
            setOutside(child, offers[child].length, byBudget, others);
            return;
        }
        int middle = (from + to) / 2;
        leaveEachOut(node, byBudget, with(others, node, middle, to), from, middle);
        leaveEachOut(node, byBudget, with(others, node, from, middle), middle, to);
    }

    private void setOutside(int child, int shares, Map<Integer, UpperEnvelope> byBudget, double[] siblings) {
        outside[child] = new UpperEnvelope[shares];
        for (int share = 0; share < shares; share++) {
            List<Line> lines = new ArrayList<>();
            for (Map.Entry<Integer, UpperEnvelope> choice : byBudget.entrySet()) {
                if (choice.getKey() >= share) {
                    double rest = WholeTables.at(siblings, choice.getKey() - share);
                    choice.getValue().lines().forEach(line -> lines.add(new Line(line.at(rest), line.slope())));
                }
            }
            outside[child][share] = UpperEnvelope.of(lines, subtreeWeight[child]);
            meter.advance(lines.size());
        }
    }
}
