package org.convergecast.presentation.alternatives;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.alternatives.Alternative;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.presentation.handover.BillWording;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.VerdictWording;
import org.eclipse.jdt.annotation.Nullable;

/** A column for each design, since there are few and a narrow pane then shows every figure. */
final class AlternativesTable {
    private static final String MET = "\u2713";
    private static final String MISSED = "\u2717";

    /** @param check that judges the figure, if any does */
    private record Row(
            String label, Function<Alternative, String> figure, Function<Verdict, Verdict.@Nullable Check> check) {
        Row(String label, Function<Alternative, String> figure) {
            this(label, figure, verdict -> null);
        }

        String cell(Alternative design, String ifMet, String ifMissed) {
            Verdict.Check judged = check.apply(design.verdict());
            return figure.apply(design) + (judged == null ? "" : " " + (judged.isMet() ? ifMet : ifMissed));
        }
    }

    private AlternativesTable() {}

    static StudyTable<?> of(Alternatives alternatives) {
        List<Row> rows = new ArrayList<>(List.of(
                new Row("price", AlternativesTable::price),
                new Row(
                        "devices",
                        design -> Figures.of(design.network().installed().size())),
                new Row("readings", ofPlan(AlternativesTable::readings, "no plan"), Verdict::delivery),
                new Row("first battery", ofPlan(AlternativesTable::lifetime, ""), Verdict::endurance),
                new Row("worst failure", AlternativesTable::worstFailure, Verdict::survival)));
        if (alternatives.all().stream().anyMatch(design -> design.gatewayFailure() != null)) {
            rows.add(new Row(
                    "gateway down",
                    design -> loss(design, design.gatewayFailure(), design.plan() == null ? "" : "loses all")));
        }
        StudyTable<Row> table = new StudyTable<>(rows).name("", "", Row::label);
        alternatives
                .all()
                .forEach(design -> table.column("", design.name(), row -> row.cell(design, "(yes)", "(no)"))
                        .worded(row -> row.cell(design, MET, MISSED)));
        return table;
    }

    /** What the signs mean, and what was asked if that is the same for all. */
    static String caption(Alternatives alternatives) {
        List<List<String>> asked = new ArrayList<>();
        for (Alternative design : alternatives.all()) {
            SolvedNetwork plan = design.plan();
            if (plan != null && !design.verdict().checks().isEmpty()) {
                asked.add(VerdictWording.wanted(plan));
            }
        }
        return asked.isEmpty()
                ? ""
                : ("A " + MET + " is an aim met. "
                                + (asked.stream().distinct().count() == 1 ? String.join(" ", asked.get(0)) : ""))
                        .strip();
    }

    private static Function<Alternative, String> ofPlan(
            BiFunction<SolvedNetwork, Verdict, String> figure, String otherwise) {
        return design -> {
            SolvedNetwork plan = design.plan();
            return plan == null ? otherwise : figure.apply(plan, design.verdict());
        };
    }

    private static String price(Alternative design) {
        BillOfMaterials bill = design.bill();
        return (bill.total() != null && bill.unpriced() > 0 ? "at least " : "")
                + BillWording.money(design.network(), bill.total());
    }

    /** With two decimals, since good designs differ in no earlier one. They are never rounded up to what was wanted. */
    private static String readings(SolvedNetwork plan, Verdict verdict) {
        Verdict.Delivery delivery = verdict.delivery();
        if (delivery == null) {
            return Figures.delivered(plan.network(), plan.information());
        }
        int decimals = Math.max(
                2, BigDecimal.valueOf(delivery.wanted()).stripTrailingZeros().scale() - 2);
        return Figures.shareRoundedDown(delivery.share(), decimals);
    }

    private static String lifetime(SolvedNetwork plan, Verdict verdict) {
        Verdict.Endurance endurance = verdict.endurance();
        if (endurance == null) {
            if (plan.hasBatteries()) {
                return Figures.years(plan.lifetime());
            }
            return BillOfMaterials.of(plan.network()).batteries().isEmpty() ? "no battery" : "not known";
        }
        Double shelfLife = endurance.shelfLife();
        return shelfLife != null && shelfLife < endurance.years()
                ? "keeps " + Figures.years(shelfLife)
                : Figures.yearsBeside(endurance.years(), endurance.wanted());
    }

    /** A sensor's own reading is no loss that is judged, and as a figure it could match one that is. */
    private static String worstFailure(Alternative design) {
        Verdict.Survival survival = design.verdict().survival();
        return survival != null && survival.isMet() ? "survived" : loss(design, design.worstFailure(), "");
    }

    /** A share, as the readings are, which also keeps the columns narrow. */
    private static String loss(Alternative design, @Nullable WorstFailure failure, String otherwise) {
        if (failure == null) {
            return otherwise;
        }
        Double share = design.network().sensors().shareOf(failure.loss());
        return "loses " + (share == null ? Figures.of(failure.loss()) : Figures.percent(share));
    }
}
