package org.convergecast.planning;

import java.util.Comparator;
import org.convergecast.model.Power;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.solver.Allocation;

/** Works out how long each battery lasts under a plan. */
final class Lifetimes {
    private Lifetimes() {}

    static void addTo(SolvedNetwork solved, NetworkProblem problem, Allocation allocation) {
        if (solved.network().getProfiles().stream().allMatch(profile -> profile.getBattery() == null)) {
            return;
        }
        double[] expected = allocation.expectedEnergy();
        solved.forEachNode((node, row) -> {
            if (Power.isOnBattery(node) && problem.number(node) >= 0) {
                row.setExpectedEnergy(expected[problem.number(node)]);
                row.setGuaranteedLifetime(
                        Power.years(node.getProfile(), row.getEnergyUsed().doubleValue()));
                row.setExpectedLifetime(Power.years(node.getProfile(), row.getExpectedEnergy()));
            }
        });
        solved.plan().getNodes().stream()
                .filter(row -> row.getExpectedLifetime() != null && Double.isFinite(row.getExpectedLifetime()))
                .min(Comparator.comparing(NodePlan::getExpectedLifetime))
                .ifPresent(row -> row.setDiesFirst(true));
    }
}
