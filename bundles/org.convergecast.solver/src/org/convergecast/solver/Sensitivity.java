package org.convergecast.solver;

import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/**
 * For every node, how the optimum changes with one node's energy. Both figures are of the network solved again.
 *
 * @param gain from {@link #extraEnergy} more
 * @param loss if the node fails and takes its subtree with it
 */
public record Sensitivity(double[] gain, double[] loss) {
    /** Under the product objective this takes the time of a few solves; under the others, of two solves a node. */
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
        for (int node = 0; node < problem.size(); node++) {
            double done = (double) node / problem.size();
            Progress step = fraction -> progress.reached(done);
            totals.gain[node] =
                    Solver.optimal().solve(variant(problem, node, false), step).information();
            totals.loss[node] = node == Problem.SINK
                    ? 0
                    : Solver.optimal().solve(variant(problem, node, true), step).information();
        }
        return totals;
    }

    private static Problem variant(Problem problem, int changed, boolean fails) {
        IntFunction<Energy> energy = node -> node == changed ? raised(problem, node) : problem.energy(node);
        Problem.Builder builder =
                new Problem.Builder(problem.objective(), problem.name(Problem.SINK), energy.apply(Problem.SINK));
        int[] numbers = new int[problem.size()];
        for (int node = 1; node < problem.size(); node++) {
            Sensor sensor = problem.sensor(node);
            int parent = numbers[problem.parent(node)];
            numbers[node] = parent < 0 || fails && node == changed
                    ? -1
                    : builder.add(
                            parent,
                            new Sensor(
                                    sensor.name(),
                                    sensor.role(),
                                    sensor.weight(),
                                    energy.apply(node),
                                    sensor.uplink()));
        }
        return builder.build();
    }
}
