package org.convergecast.presentation.alternatives;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.alternatives.Alternative;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.planning.alternatives.Difference;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.study.StudyTable.Cell;
import org.eclipse.jdt.annotation.Nullable;

/** The JSON of several designs, in the words of the files, and with nothing summarised. */
final class AlternativesFields {
    private AlternativesFields() {}

    static Map<String, @Nullable Object> of(Alternatives alternatives) {
        StudyTable<Alternative> designs = new StudyTable<>(alternatives.all())
                .field("name", Alternative::name)
                .field("file", each -> each.design().file().toString())
                .field("price", each -> each.bill().total())
                .field("unpriced", each -> each.bill().unpriced())
                .field("currency", each -> each.network().settings().get(Field.CURRENCY))
                .field("nodes", each -> each.network().installed().size())
                .field("information", Cell.via(Alternative::plan, SolvedNetwork::information, null))
                .field(
                        "share",
                        Cell.via((Alternative each) -> each.verdict().delivery(), Verdict.Delivery::share, null))
                .field("lifetime", Cell.via(Alternative::plan, SolvedNetwork::lifetime, null))
                .field("worstFailure", Cell.via(Alternative::worstFailure, AlternativesFields::failure, null))
                .field("sinkFailure", Cell.via(Alternative::gatewayFailure, AlternativesFields::failure, null))
                .field("meets", AlternativesFields::meets)
                .field("error", each -> each.plan() == null ? each.fault() : StudyTable.ABSENT)
                .field(
                        "unlike",
                        each -> each.caveats().stream()
                                .map(AlternativesFields::key)
                                .toList())
                .field("differences", each -> differences(each.differences()));
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("alternatives", designs);
        fields.put(
                "cheapest",
                alternatives.cheapest().isEmpty()
                        ? null
                        : alternatives.cheapest().get().name());
        return fields;
    }

    private static Object failure(WorstFailure worst) {
        return new TreeMap<>(Map.of("id", worst.node().name(), "loss", worst.loss()));
    }

    private static Object meets(Alternative design) {
        Map<String, @Nullable Object> meets = new LinkedHashMap<>();
        meets.put("share", isMet(design.verdict().delivery()));
        meets.put("lifetime", isMet(design.verdict().endurance()));
        meets.put("failure", isMet(design.verdict().survival()));
        meets.put("all", design.meetsAll());
        return meets;
    }

    private static @Nullable Boolean isMet(Verdict.@Nullable Check check) {
        return check == null ? null : Boolean.valueOf(check.isMet());
    }

    private static StudyTable<Difference> differences(List<Difference> all) {
        return new StudyTable<>(all)
                .field("kind", each -> key(each.kind()))
                .field("id", each -> each.subject().isEmpty() ? null : each.subject())
                .field("field", Cell.via(Difference::field, Field::key, null))
                .field("before", each -> asTyped(each.before()))
                .field("after", each -> asTyped(each.after()));
    }

    private static @Nullable Object asTyped(@Nullable Object value) {
        return value instanceof Board board ? key(board) : value;
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
