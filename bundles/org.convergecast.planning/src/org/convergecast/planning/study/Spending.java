package org.convergecast.planning.study;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolverInput;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Sensitivity;
import org.convergecast.solver.backups.BackedSensitivity;

/**
 * Where more energy would do the most good, and which node could least be spared.
 *
 * @param gain what the optimum gains if the node gets {@code extraEnergy} more
 * @param loss what the optimum loses if the node fails and takes its subtree with it; with backups, what the plan
 *     loses while the others keep to it
 */
public record Spending(NodeSnapshot node, BigDecimal extraEnergy, double gain, double loss) {
    /** For each attached node, the greatest gain first. */
    public static List<Spending> rank(NetworkSnapshot network, Progress progress) throws PlanningException {
        Planner.requireValid(network);
        Problem problem = SolverInput.of(network);
        try {
            Sensitivity changes = network.backups().isEmpty()
                    ? Sensitivity.of(problem, progress)
                    : BackedSensitivity.of(problem, SolverInput.backups(network), progress);
            return IntStream.range(0, problem.size())
                    .mapToObj(node -> new Spending(
                            network.tree().attached().get(node),
                            Sensitivity.extraEnergy(problem, node),
                            changes.gain()[node],
                            changes.loss()[node]))
                    .sorted(Comparator.comparingDouble(Spending::gain)
                            .thenComparingDouble(Spending::loss)
                            .reversed())
                    .toList();
        } catch (NoPlanException e) {
            throw new PlanningException(e.getMessage());
        }
    }
}
