package org.convergecast.solver;

import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * For every node, how the optimum changes with one node's energy. Both figures are of the network solved again.
 *
 * @param gain from {@link #extraEnergy} more
 * @param loss if the node fails and takes its subtree with it
 */
public record Sensitivity(double[] gain, double[] loss) {
    /** Under the product objective this takes the time of a few solves; under the others, of a solve for each node. */
    public static Sensitivity of(Problem problem, Progress progress) throws NoPlanException {
        double optimum =
                Solver.optimal().solve(problem, fraction -> progress.reached(0)).information();
        Sensitivity totals = problem.objective() == Objective.PRODUCT
                ? new OutsideTables(problem, progress).totals()
                : bySolvingAgain(problem, progress);
        double noise = 1e-12 * Math.abs(optimum);
        DoubleUnaryOperator withoutNoise = change -> Math.abs(change) <= noise ? 0 : change;
        return new Sensitivity(
                DoubleStream.of(totals.gain)
                        .map(total -> total - optimum)
                        .map(withoutNoise)
                        .toArray(),
                DoubleStream.of(totals.loss)
                        .map(total -> optimum - total)
                        .map(withoutNoise)
                        .toArray());
    }

    /** One transmission's worth; for the sink, which never transmits, one reception's. */
    public static BigDecimal extraEnergy(Problem problem, int node) {
        return node == Problem.SINK
                ? problem.energy(node).receive()
                : problem.energy(node).transmit();
    }

    static Energy raised(Problem problem, int node) {
        Energy energy = problem.energy(node);
        BigDecimal budget = energy.budget();
        return budget == null
                ? energy
                : new Energy(
                        budget.add(extraEnergy(problem, node)), energy.transmit(), energy.receive(), energy.sense());
    }

    private static Sensitivity bySolvingAgain(Problem problem, Progress progress) throws NoPlanException {
        Sensitivity totals = new Sensitivity(new double[problem.size()], new double[problem.size()]);
        Replanner replanner = new Replanner(problem, fraction -> progress.reached(0));
        totals.gain[Problem.SINK] = Solver.optimal()
                .solve(variant(problem, Problem.SINK), fraction -> progress.reached(0))
                .information();
        for (int node = 1; node < problem.size(); node++) {
            double done = (double) node / problem.size();
            Progress step = fraction -> progress.reached(done);
            Sensor sensor = problem.sensor(node);
            replanner.replace(
                    node,
                    new Sensor(sensor.name(), sensor.role(), sensor.weight(), raised(problem, node), sensor.uplink()));
            totals.gain[node] = replanner.information();
            replanner.replace(node, sensor);
            totals.loss[node] =
                    Solver.optimal().solve(variant(problem, node), step).information();
        }
        return totals;
    }

    /** For the sink, the problem with its extra energy; for any other node, the problem without its subtree. */
    private static Problem variant(Problem problem, int changed) {
        Problem.Builder builder = new Problem.Builder(
                problem.objective(),
                problem.name(Problem.SINK),
                changed == Problem.SINK ? raised(problem, changed) : problem.energy(Problem.SINK));
        int[] numbers = new int[problem.size()];
        for (int node = 1; node < problem.size(); node++) {
            int parent = numbers[problem.parent(node)];
            numbers[node] = parent < 0 || node == changed ? -1 : builder.add(parent, problem.sensor(node));
        }
        return builder.build();
    }
}
