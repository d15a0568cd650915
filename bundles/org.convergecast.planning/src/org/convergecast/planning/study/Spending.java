package org.convergecast.planning.study;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.convergecast.model.io.FileException;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.NetworkProblem;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Sensitivity;

/**
 * Where more energy would do the most good, and which node could least be spared.
 *
 * @param gain what the optimum gains if the node gets {@code extraEnergy} more
 * @param loss what the optimum loses if the node fails and takes its subtree with it
 */
public record Spending(Node node, BigDecimal extraEnergy, double gain, double loss) {
    /** For each attached node, the greatest gain first. */
    public static List<Spending> rank(String file, Network network, Progress progress) throws FileException {
        Validator.requireValid(file, network);
        NetworkProblem problem = new NetworkProblem(network);
        try {
            Sensitivity changes = Sensitivity.of(problem.problem(), progress);
            return IntStream.range(0, problem.problem().size())
                    .mapToObj(node -> new Spending(
                            problem.node(node),
                            Sensitivity.extraEnergy(problem.problem(), node),
                            changes.gain()[node],
                            changes.loss()[node]))
                    .sorted(Comparator.comparingDouble(Spending::gain)
                            .thenComparingDouble(Spending::loss)
                            .reversed())
                    .toList();
        } catch (NoPlanException e) {
            throw new FileException(file, e.getMessage());
        }
    }
}
