package org.convergecast.solver.backups;

import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Route;
import org.convergecast.solver.TreeChoices;
import org.convergecast.solver.Uplink;
import org.convergecast.solver.common.MeanEnergy;

/** The routes of a search as plain numbers: by node, by route, and by the tries allowed. */
final class RouteFigures {
    final Problem problem;
    final int[][] receivers;
    final double[][][] arrives;
    final BitSet[] weakRoutes;
    private final double[][][] made;
    private final MeanEnergy[] energies;

    RouteFigures(TreeChoices choices, int mostTries) {
        problem = choices.nodes();
        int size = problem.size();
        receivers = new int[size][];
        arrives = new double[size][][];
        weakRoutes = new BitSet[size];
        made = new double[size][][];
        energies = new MeanEnergy[size];
        for (int node = 0; node < size; node++) {
            List<Route> routes = choices.routes().get(node);
            energies[node] = MeanEnergy.of(problem.energy(node));
            receivers[node] = routes.stream().mapToInt(Route::parent).toArray();
            arrives[node] = new double[routes.size()][];
            made[node] = new double[routes.size()][];
            weakRoutes[node] = new BitSet();
            for (int route = 0; route < routes.size(); route++) {
                Uplink link = routes.get(route).uplink();
                weakRoutes[node].set(route, link.reliability().at(Budgeting.DEFAULT_CAP) < BranchLoads.WEAK_BELOW);
                long most = Math.min(mostTries, problem.budgeting().cap(link));
                arrives[node][route] = LongStream.rangeClosed(0, most)
                        .mapToDouble(link.reliability()::at)
                        .toArray();
                made[node][route] = LongStream.rangeClosed(0, most)
                        .mapToDouble(tries -> problem.budgeting() == Budgeting.AVERAGE
                                ? link.reliability().meanTransmissions(tries)
                                : tries)
                        .toArray();
            }
        }
    }

    int mostTries(int node, int route) {
        return arrives[node][route].length - 1;
    }

    /** Adds to the nodes' loads what a choice costs when its backup is needed, or takes that off again. */
    void charge(int node, Choice choice, int sign, double[] loads) {
        charge(node, choice.uplink(), choice.tries(), sign, loads);
        charge(node, choice.backup(), choice.backupTries(), sign, loads);
    }

    private void charge(int node, int route, int tries, int sign, double[] loads) {
        int receiver = receivers[node][route];
        loads[node] += sign * energies[node].sending(false, made[node][route][tries]);
        loads[receiver] += sign * energies[receiver].listening(tries, made[node][route][tries]);
    }

    double sensing(int node) {
        return energies[node].sense();
    }

    /** How far the nodes are over their budgets, in transmissions. */
    double overspent(double[] loads) {
        double over = 0;
        for (int node = 0; node < loads.length; node++) {
            double beyond = loads[node] - energies[node].left(false, 0);
            if (beyond > 0) {
                over += beyond / energies[node].transmit();
            }
        }
        return over;
    }
}
