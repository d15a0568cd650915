package org.convergecast.planning.tracking;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.model.wsn.Status;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.planning.Planner;

/**
 * One step of a run, as a drawing shows it.
 *
 * @param plan the step's, with a row for every node
 * @param batteries by key, the share that each battery holds after the step
 * @param dead the keys of the nodes that are dead by then
 */
public record Frame(Tracking run, Step step, Plan plan, Map<String, Double> batteries, Set<String> dead) {
    /** Steps count from 1. */
    public static Frame of(Tracking run, int number) {
        List<Node> nodes = run.network().getNodes();
        Step step = run.steps().get(number - 1);
        Tree tree = new Tree(run.network());
        List<Battery> batteries = nodes.stream()
                .map(node -> new Battery(node, !tree.children(node).isEmpty()))
                .toList();
        Consumer<Step> pay = paid ->
                paid.activities().forEach(each -> batteries.get(each.node()).spend(each.spent()));
        run.steps().subList(0, number - 1).forEach(pay);
        Set<Node> attached = new HashSet<>(tree.downFrom(tree.sinks()));
        Plan plan = WsnFactory.eINSTANCE.createPlan();
        plan.setAlgorithm(run.algorithm());
        plan.setInformation(step.information());
        for (int index = 0; index < nodes.size(); index++) {
            NodePlan row =
                    Planner.idleRow(nodes.get(index), batteries.get(index).allowance(number));
            row.setStatus(attached.contains(nodes.get(index)) ? Status.ASLEEP : Status.UNATTACHED);
            plan.getNodes().add(row);
        }
        step.activities().forEach(activity -> fill(plan.getNodes().get(activity.node()), activity));
        pay.accept(step);
        return new Frame(
                run,
                step,
                plan,
                IntStream.range(0, nodes.size())
                        .boxed()
                        .filter(index -> batteries.get(index).left() != null)
                        .collect(Collectors.toMap(
                                index -> nodes.get(index).getKey(),
                                index -> batteries.get(index).share())),
                run.deaths().stream()
                        .filter(death -> death.step() <= number)
                        .map(death -> nodes.get(death.node()).getKey())
                        .collect(Collectors.toSet()));
    }

    private static void fill(NodePlan row, Activity activity) {
        row.setSelected(activity.selected());
        row.setTransmissions(activity.transmissions());
        row.setReceptions(activity.receptions());
        row.setReceptionBudget(activity.receptionBudget());
        row.setLinkReliability(activity.linkReliability());
        row.setDelivery(activity.delivery());
        row.setEnergyUsed(activity.spent());
        if (row.getParent() == null) {
            row.setStatus(Status.SINK);
        } else if (activity.selected()) {
            row.setStatus(activity.delivery() > 0 ? Status.SENSING : Status.UNHEARD);
        } else if (activity.transmissions() > 0) {
            row.setStatus(Status.RELAYING);
        }
    }
}
