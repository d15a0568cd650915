package org.convergecast.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;

/**
 * The problem for SCIP. A binary chooses each node's number of transmissions, and the information that the node holds
 * flows out through the chosen one only, less that number's loss.
 *
 * @param found the best plan's total
 * @param bound what it has shown that no plan exceeds
 */
record IntegerProgram(double found, double bound, boolean proven) {
    static final int SECONDS = 40;

    static IntegerProgram solve(Sample sample) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPConstraint[] energy = new MPConstraint[sample.size()];
        MPConstraint[] held = new MPConstraint[sample.size()];
        for (int node = 0; node < sample.size(); node++) {
            energy[node] = solver.makeConstraint(0, sample.budget()[node]);
            held[node] = solver.makeConstraint(0, MPSolver.infinity());
        }
        MPVariable total = solver.makeNumVar(0, MPSolver.infinity(), "");
        held[0].setCoefficient(total, -1);
        solver.objective().setCoefficient(total, 1);
        solver.objective().setMaximization();
        double[] mostHeld = sample.weight().clone();
        for (int node = sample.size() - 1; node > 0; node--) {
            int parent = sample.parent()[node];
            mostHeld[parent] += mostHeld[node];
            MPVariable senses = solver.makeBoolVar("");
            energy[node].setCoefficient(senses, sample.sense()[node]);
            held[node].setCoefficient(senses, sample.weight()[node]);
            MPConstraint atMostOne = solver.makeConstraint(0, 1);
            for (int count = 1; count <= Sample.CAP; count++) {
                MPVariable chosen = solver.makeBoolVar("");
                MPVariable sent = solver.makeNumVar(0, mostHeld[node], "");
                atMostOne.setCoefficient(chosen, 1);
                energy[node].setCoefficient(chosen, count);
                energy[parent].setCoefficient(chosen, count);
                MPConstraint onlyIfChosen = solver.makeConstraint(0, MPSolver.infinity());
                onlyIfChosen.setCoefficient(chosen, mostHeld[node]);
                onlyIfChosen.setCoefficient(sent, -1);
                held[node].setCoefficient(sent, -1);
                held[parent].setCoefficient(sent, 1 - Math.pow(sample.loss()[node], count));
            }
        }
        solver.setTimeLimit(1000L * SECONDS);
        boolean proven = solver.solve() == MPSolver.ResultStatus.OPTIMAL;
        return new IntegerProgram(solver.objective().value(), solver.objective().bestBound(), proven);
    }
}
