package org.convergecast.presentation.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.LifetimeCheck;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.study.BatterySizes;
import org.convergecast.planning.study.Shortfall;
import org.convergecast.planning.study.Sizing;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.presentation.text.Figures;

/** The least energy, or the longest lifetime, that reaches a total. */
public final class SizingWording {
    private SizingWording() {}

    public static StudyResult of(Sizing sizing, NetworkSnapshot network) {
        Optional<String> tooLong = sizing.variable() == StudyVariable.LIFETIME
                ? LifetimeCheck.beyondShelfLife(
                        network, "That lifetime", sizing.value().doubleValue())
                : Optional.empty();
        StudyResult result = StudyResult.EMPTY
                .say(sentence(sizing, network))
                .reworded(List.of(sentence(sizing, network), given(sizing.variable(), network)), List.of())
                .warn(tooLong.stream().toList())
                .warn(failure(sizing, network))
                .field(sizing.variable().toString(), sizing.value())
                .field("information", sizing.information());
        BatterySizes sizes = sizing.byProfile();
        return sizes == null
                ? result
                : result.field(
                                "profiles",
                                new StudyTable<>(sizes.sizes())
                                        .field("id", size -> size.profile().name())
                                        .field("nodes", BatterySizes.Size::nodes)
                                        .field("battery", BatterySizes.Size::battery))
                        .field("informationByProfile", sizes.information());
    }

    private static List<String> failure(Sizing sizing, NetworkSnapshot network) {
        WorstFailure worst = sizing.costlyFailure();
        return worst == null
                ? List.of()
                : List.of(("That is enough only while nothing fails. In spite of the backups, the failure of \"%s\" "
                                + "would then cost %s.")
                        .formatted(worst.node().name(), Figures.information(network, worst.loss())));
    }

    /** What the answer takes as it is. */
    private static String given(StudyVariable variable, NetworkSnapshot network) {
        return switch (variable) {
            case BATTERY ->
                "That is for the wanted lifetime of %s, on the tree as drawn."
                        .formatted(Figures.years(network.settings().number(Field.LIFETIME)));
            case LIFETIME -> "That is with the batteries and the tree as drawn.";
            case ENERGY ->
                "A budget is the energy for one round"
                        + (Figures.energyUnit(network).isEmpty() ? ", in the unit of the nodes' costs." : ".");
        };
    }

    /** That the target is out of reach, and the nodes to look at. */
    public static StudyResult of(Shortfall shortfall, StudyVariable variable) {
        SolvedNetwork best = shortfall.best();
        Double share = best.network().sensors().shareOf(best.information());
        String answer = "No %s is enough: at most %s can arrive."
                .formatted(
                        variable == StudyVariable.ENERGY
                                ? "budget"
                                : variable == StudyVariable.BATTERY ? "battery" : "cut in the lifetime",
                        share == null
                                ? Figures.totalInText(best.network(), best.information())
                                : Figures.shareRoundedDown(share, 2) + " of the readings");
        StudyResult result = StudyResult.EMPTY.say(shortfall.message());
        if (shortfall.limits().isEmpty()) {
            return result.reworded(List.of(answer, "Only more sensors would bring more."), List.of());
        }
        StudyTable<NodeResult> limits = new StudyTable<>(shortfall.limits())
                .name("", "node", NodeResult::name)
                .name("", "parent", row -> row.parentName() == null ? "none" : row.parentName())
                .selecting(NodeResult::name)
                .column("", "tries", NodeResult::transmissions)
                .figure("", "its link delivers", NodeResult::linkReliability, Figures::percent);
        return result.reworded(
                        List.of(answer, "Optimise the tree, place relays or ask for less. These nodes lose the most:"),
                        List.of())
                .show(new Part.Table("Limits", "", limits, false));
    }

    public static String sentence(Sizing sizing, NetworkSnapshot network) {
        String value = digits(sizing.roundedValue());
        BatterySizes sizes = sizing.byProfile();
        if (sizes != null) {
            return "The smallest batteries are %s, which give %s. One size for all would be %s mAh."
                    .formatted(
                            sizes.sizes().stream()
                                    .map(size -> "%s mAh for \"%s\" (%s)"
                                            .formatted(
                                                    digits(size.battery()),
                                                    size.profile().name(),
                                                    Figures.count(size.nodes(), "node")))
                                    .collect(Collectors.joining(" and ")),
                            total(network, sizes.information()),
                            value);
        }
        String answer =
                switch (sizing.variable()) {
                    case ENERGY ->
                        ("The least budget for every node is " + value + " " + Figures.energyUnit(network)).strip();
                    case BATTERY -> "The smallest battery is " + value + " mAh";
                    case LIFETIME ->
                        (sizing.isAtTheEndOfTheSearch() ? "The search ends at " : "The longest lifetime is ") + value
                                + " years";
                };
        return answer + ", which gives " + total(network, sizing.information()) + ".";
    }

    private static String digits(BigDecimal rounded) {
        return Numbers.rounded(rounded.doubleValue(), rounded.precision());
    }

    private static String total(NetworkSnapshot network, double information) {
        return network.countsReadings() ? Figures.total(network, information) : Numbers.rounded(information, 4);
    }
}
