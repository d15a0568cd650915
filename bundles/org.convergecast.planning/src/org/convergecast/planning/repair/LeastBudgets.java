package org.convergecast.planning.repair;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Plan;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.BudgetSearch;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.solver.Progress;

/**
 * Raises budgets on a node's path until the optimum hears it, or until an error about its energy is gone. It lifts
 * every limit on the path, and then lowers each budget in turn as far as it can, the node's own first.
 */
final class LeastBudgets {
    private final String file;
    private final Node node;
    private final Network network;
    private final Progress progress;

    LeastBudgets(String file, Node node, Progress progress) {
        this.file = file;
        this.node = node;
        this.progress = progress;
        network = Networks.of(node);
    }

    Consumer<Network> prepare() throws FileException {
        Map<Node, BigDecimal> before = new LinkedHashMap<>();
        Set<Node> seen = new HashSet<>();
        for (Node above = node; above != null && seen.add(above); above = Tree.parentOf(above)) {
            BigDecimal budget = ((Budget) Settings.inForce(above, Field.ENERGY)).amount();
            if (budget != null) {
                before.put(above, budget);
            }
        }
        before.keySet().forEach(each -> each.setEnergy(Budget.UNLIMITED));
        if (!isMended()) {
            throw new FileException(
                    file, "no budget would get \"" + node.getName() + "\" heard. Look at the links on its path.");
        }
        Map<String, Budget> raised = new HashMap<>();
        for (Map.Entry<Node, BigDecimal> each : before.entrySet()) {
            BigDecimal least = lower(each.getKey(), each.getValue());
            if (least.compareTo(each.getValue()) > 0) {
                raised.put(each.getKey().getKey(), new Budget(least));
            }
        }
        return target -> target.getNodes().stream()
                .filter(each -> raised.containsKey(each.getKey()))
                .forEach(each -> each.setEnergy(raised.get(each.getKey())));
    }

    private BigDecimal lower(Node limited, BigDecimal budget) throws FileException {
        if (works(limited, budget)) {
            return budget;
        }
        int decimals = BudgetSearch.decimals(limited);
        BigInteger steps = BudgetSearch.leastAbove(
                budget.setScale(decimals, RoundingMode.FLOOR).unscaledValue(),
                tried -> works(limited, new BigDecimal(tried, decimals)));
        BigDecimal least = new BigDecimal(steps, decimals);
        limited.setEnergy(new Budget(least));
        return least;
    }

    private boolean works(Node limited, BigDecimal budget) {
        limited.setEnergy(new Budget(budget));
        return isMended();
    }

    private boolean isMended() {
        progress.reached(0);
        Outcome outcome = Planner.plan(network, fraction -> progress.reached(0));
        Plan plan = outcome.plan();
        return plan == null
                ? outcome.findings().stream()
                        .noneMatch(each -> each.cause() == Finding.Cause.ENERGY && each.node() == node)
                : plan.getNodes().get(network.getNodes().indexOf(node)).getStatus() != Status.UNHEARD;
    }
}
