package org.convergecast.model.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.convergecast.model.Field;
import org.convergecast.model.propagation.PathLoss;
import org.convergecast.model.site.Outlook;
import org.convergecast.solver.Progress;

/**
 * The pairs of radios on a site of which at least one hears the other. They depend on no link, parent or budget, so the
 * snapshots that a search derives from one network all have the same.
 */
final class PairsInReach {
    /** In dB. It is more than a rough loss can be out by. */
    private static final double ROUNDING = 1e-9;

    /** Its signals are in dBm. */
    record Radio(int node, double x, double y, double power, double weakestHeard) {}

    /** With the dB that distance takes, and those that walls and areas take. */
    record Pair(Radio one, Radio other, double open, double obstacles) {}

    private final List<Radio> radios;
    private final List<Pair> pairs = new ArrayList<>();

    private PairsInReach(List<Radio> radios) {
        this.radios = radios;
    }

    /** The site remembers them. Progress hears only of the work of finding them, which it may cancel. */
    static List<Pair> all(NetworkSnapshot network, PathLoss model, Progress progress) {
        SiteSnapshot site = network.site();
        List<Radio> radios = radios(network, model);
        PairsInReach known = site.allPairs;
        if (known == null || !known.radios.equals(radios)) {
            known = new PairsInReach(radios).find(radios.size(), site, model, progress);
            site.allPairs = known;
        }
        return known.pairs;
    }

    /** Only those with one of some nodes. */
    static List<Pair> around(NetworkSnapshot network, Set<NodeSnapshot> nodes, PathLoss model, Progress progress) {
        List<Radio> chosenFirst = radios(network, model).stream()
                .sorted(Comparator.comparing((Radio radio) -> !nodes.contains(network.node(radio.node))))
                .toList();
        int chosen = (int) chosenFirst.stream()
                .takeWhile(radio -> nodes.contains(network.node(radio.node)))
                .count();
        return new PairsInReach(chosenFirst).find(chosen, network.site(), model, progress).pairs;
    }

    private static List<Radio> radios(NetworkSnapshot network, PathLoss model) {
        double leastMargin = model.leastMargin();
        return network.nodes().stream()
                .filter(Prediction::takesPart)
                .map(node -> new Radio(
                        node.index(),
                        node.number(Field.X),
                        node.number(Field.Y),
                        Prediction.power(node),
                        Prediction.sensitivity(node) + leastMargin))
                .toList();
    }

    private PairsInReach find(int chosen, SiteSnapshot site, PathLoss model, Progress progress) {
        for (int one = 0; one < chosen; one++) {
            progress.reached(0);
            pair(radios.get(one), radios.subList(one + 1, radios.size()), site, model);
        }
        return this;
    }

    private static double mostLoss(Radio one, Radio other) {
        return Math.max(one.power - other.weakestHeard, other.power - one.weakestHeard);
    }

    private void pair(Radio one, List<Radio> others, SiteSnapshot site, PathLoss model) {
        double reach = model.reach(
                others.stream().mapToDouble(other -> mostLoss(one, other)).max().orElse(0));
        Outlook outlook = site.obstacles().from(one.x, one.y, reach);
        for (Radio other : others) {
            double metres = Math.sqrt((other.x - one.x) * (other.x - one.x) + (other.y - one.y) * (other.y - one.y));
            double enough = mostLoss(one, other) - model.roughlyOver(metres) + ROUNDING;
            double obstacles = metres > reach ? Double.POSITIVE_INFINITY : outlook.lossTo(other.x, other.y, enough);
            if (obstacles <= enough) {
                pairs.add(new Pair(one, other, model.over(metres), obstacles));
            }
        }
    }
}
