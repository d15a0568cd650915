package org.convergecast.presentation.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.planning.handover.FullPackets;
import org.convergecast.planning.handover.Risks;
import org.convergecast.planning.study.Installations;
import org.convergecast.presentation.picture.SiteDrawing;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;

/** A report's first page, which may be all that a client reads. */
public final class SummaryWording {
    private SummaryWording() {}

    public static String headline(SolvedNetwork plan) {
        List<Verdict.Check> checks = Verdict.of(plan).checks();
        long met = checks.stream().filter(Verdict.Check::isMet).count();
        if (checks.isEmpty()) {
            return plan.network().sensors().count() == 0
                    ? "The design has no sensors."
                    : "The design scores " + Figures.of(plan.information()) + " on its objective.";
        }
        if (met == checks.size()) {
            return "The design meets what was asked.";
        }
        return met == 0
                ? "The design does not meet what was asked."
                : "The design meets %s of the %s aims.".formatted(met, checks.size());
    }

    /** What it is made of, what it does and what it costs. */
    public static String design(SolvedNetwork plan, BillOfMaterials bill) {
        NetworkSnapshot network = plan.network();
        return "The network has %s. In each round%s the readings pass by radio from device to device, to %s. %s%s"
                .formatted(
                        BillWording.devices(bill),
                        network.settings().has(Field.PERIOD)
                                ? ", once every " + period(network.settings().number(Field.PERIOD)) + ","
                                : "",
                        network.tree().sinks().size() == 1 ? "the gateway" : "a gateway",
                        hasOnlyEndDevices(network) ? "The sensors are end devices, which forward nothing. " : "",
                        BillWording.price(network, bill));
    }

    private static boolean hasOnlyEndDevices(NetworkSnapshot network) {
        return network.sensors().count() > 0
                && network.installed().stream()
                        .filter(NodeSnapshot::canSense)
                        .allMatch(node -> node.maxChildren() == 0);
    }

    private static String period(double seconds) {
        if (seconds % 3600 == 0) {
            return every(seconds / 3600, "hour");
        }
        return seconds % 60 == 0 ? every(seconds / 60, "minute") : every(seconds, "second");
    }

    private static String every(double amount, String unit) {
        return amount == 1 ? unit : Numbers.format(amount) + " " + unit + "s";
    }

    /** What the answers rest on, and why any is missing. Empty if there is nothing to say. */
    public static String caveats(SolvedNetwork plan, @Nullable Installations installations) {
        NetworkSnapshot network = plan.network();
        Verdict verdict = Verdict.of(plan);
        List<String> sentences = new ArrayList<>();
        if (network.sensors().whole() == null) {
            sentences.add("The design aims at a score that is no count of readings (see the appendix), "
                    + "so neither their share nor a failure is judged.");
        }
        if (verdict.endurance() == null && network.sensors().count() > 0) {
            sentences.add(
                    network.installed().stream().allMatch(node -> node.battery() == null)
                            ? "No device has been given a battery, so no lifetime is judged."
                            : "No battery's life could be worked out, so no lifetime is judged.");
        }
        FullPackets full = FullPackets.of(plan);
        if (!full.carriers().isEmpty()) {
            sentences.add(FullPacketWording.caveat(full));
        }
        List<LinkSnapshot> inUse = BasisWording.inUse(plan);
        if (inUse.stream().anyMatch(LinkSnapshot::isPredicted)) {
            long unmeasured = inUse.stream().filter(Risks::isUnmeasured).count();
            sentences.add("This is a prediction from the drawing, with "
                    + (unmeasured == inUse.size()
                            ? "no link measured."
                            : String.format(Locale.ROOT, "%,d of %,d links not measured.", unmeasured, inUse.size())));
        }
        if (installations != null) {
            sentences.add(RiskWording.spread(plan, installations));
        }
        return String.join(" ", sentences);
    }

    /** How to read the drawing of the whole site. */
    public static String caption(NetworkSnapshot network, SiteDrawing drawing, SiteDrawing.Sheets sheets) {
        List<String> sentences = new ArrayList<>();
        List<NodeSnapshot> unplaced = network.installed().stream()
                .filter(node -> !node.hasRealPosition())
                .toList();
        if (drawing.isToScale()) {
            sentences.add("The rulers are in metres"
                    + (drawing.showsOrigin() ? ", from the origin at the ringed cross." : "."));
            if (!unplaced.isEmpty()) {
                sentences.add("No position is known for " + Names.of(unplaced) + ", and the drawing only guesses.");
            }
        } else {
            sentences.add("No positions are known, so this is a diagram of who sends to whom, and not to scale.");
        }
        if (drawing.hasMap()) {
            sentences.add("The deeper the blue, the worse the predicted coverage.");
        }
        if (!sheets.parts().isEmpty()) {
            sentences.add("Each outlined part follows at a larger scale, with its names.");
        }
        if (!sheets.unnamed().isEmpty()) {
            sentences.add("There is no room to name " + Names.of(sheets.unnamed()) + ".");
        }
        drawing.floorFailure().ifPresent(sentences::add);
        return String.join(" ", sentences);
    }
}
