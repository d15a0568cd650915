package org.convergecast.solver.paper;

import java.util.function.LongToDoubleFunction;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Role;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Solver;
import org.convergecast.solver.Uplink;
import org.convergecast.solver.common.Feasibility;
import org.convergecast.solver.common.LinkValue;
import org.convergecast.solver.common.MeanEnergy;
import org.convergecast.solver.common.NodeOptions;
import org.convergecast.solver.common.Work;
import org.convergecast.solver.common.WorkMeter;
import org.convergecast.solver.numbers.Monotone;

/** The two rules of thumb that section 7 of the paper compares with the optimum. */
public final class Heuristics {
    private Heuristics() {}

    public static Allocation noRetransmissions(Problem problem, Progress progress) throws NoPlanException {
        Problem capped = sensingFirst(problem, 1);
        try {
            return Solver.optimal().solve(capped, progress);
        } catch (NoPlanException e) {
            throw new NoPlanException(
                    e.node(), "With no retries, every link has one try. " + e.getMessage(), e.isBeyondLimit());
        }
    }

    public static Allocation equalSplit(Problem original, Progress progress) throws NoPlanException {
        Problem problem = sensingFirst(original, Uplink.UNCAPPED);
        WorkMeter meter = new WorkMeter(progress, problem.size());
        long[] transmissions = new long[problem.size()];
        boolean[] selected = new boolean[problem.size()];
        for (int node = problem.sinkCount(); node < problem.size(); node++) {
            long parentSends = transmissions[problem.parent(node)];
            transmissions[node] = problem.budgeting() == Budgeting.AVERAGE
                    ? mostOnAverage(problem, node, parentSends)
                    : mostInTheWorstCase(problem, node, parentSends);
            Work.requireCountable(node, problem.name(node), transmissions[node]);
            selected[node] = problem.mustSense(node);
            meter.advance(1);
        }
        Allocation allocation = Allocation.of(problem, transmissions, selected);
        for (int node = problem.sinkCount();
                node < problem.size() && problem.objective() == Objective.LOG_SUM;
                node++) {
            if (selected[node] && problem.sensor(node).weight() > 0 && !allocation.isHeard(node)) {
                throw new NoPlanException(
                        node,
                        "Equal shares leave sensor \"" + problem.name(node)
                                + "\" unheard, which log-sum does not allow.");
            }
        }
        return allocation;
    }

    private static long mostInTheWorstCase(Problem problem, int node, long parentSends) {
        int parent = problem.parent(node);
        long share = problem.energy(parent).receptionsLeft(problem.mustSense(parent), parentSends)
                / problem.childCount(parent);
        long allowed = Math.min(share, NodeOptions.mostTransmissions(problem.sensor(node)));
        // Where nothing limits a node, "as much as it can" has to end somewhere.
        return allowed > Work.MAX_TRANSMISSIONS ? LinkValue.of(problem, node).fewestAsGoodAs(allowed) : allowed;
    }

    /** What is split equally is the energy that the parent has left for listening. */
    private static long mostOnAverage(Problem problem, int node, long parentSends) {
        int parent = problem.parent(node);
        MeanEnergy receiver = MeanEnergy.of(problem.energy(parent));
        double parentMean = problem.isSink(parent)
                ? 0
                : problem.sensor(parent).uplink().reliability().meanTransmissions(parentSends);
        double share = receiver.left(problem.mustSense(parent), parentMean) / problem.childCount(parent);
        MeanEnergy sender = MeanEnergy.of(problem.energy(node));
        Uplink uplink = problem.sensor(node).uplink();
        LongToDoubleFunction overspends = allowed -> {
            double mean = uplink.reliability().meanTransmissions(allowed);
            return receiver.listening(allowed, mean) > share || sender.left(problem.mustSense(node), mean) < 0 ? 1 : 0;
        };
        return Math.max(0, Monotone.firstReaching(overspends, 1, Budgeting.AVERAGE.cap(uplink) + 1) - 1);
    }

    /** The problem in which every candidate that can pay for a reading takes one. */
    private static Problem sensingFirst(Problem problem, long cap) throws NoPlanException {
        Feasibility.check(problem);
        Problem.Builder builder = problem.withSinksAlone(problem::energy);
        for (int node = problem.sinkCount(); node < problem.size(); node++) {
            Sensor sensor = problem.sensor(node);
            Uplink uplink = sensor.uplink();
            boolean senses = sensor.role() != Role.RELAY && sensor.energy().affords(true, 0, 0);
            builder.add(
                    problem.parent(node),
                    new Sensor(
                            sensor.name(),
                            senses ? Role.SOURCE : Role.RELAY,
                            sensor.weight(),
                            sensor.energy(),
                            new Uplink(
                                    uplink.reliability(), Math.min(cap, uplink.maxTransmissions()), uplink.weight())),
                    problem.availability(node));
        }
        return builder.build();
    }
}
