package org.convergecast.presentation.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.planning.placing.Purchase;
import org.convergecast.presentation.study.StudyTable.Cell;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;

/** What each price buys, as a table. */
final class PriceTable {
    /** @param purchase null for the network as it is drawn */
    record Row(@Nullable Purchase purchase, @Nullable SolvedNetwork plan, String name) {}

    private static final String NONE = "\u2013";
    private static final int DIGITS = 4;

    private PriceTable() {}

    /** People see first what a row adds, and no column is wider than a narrow pane can show. */
    static StudyTable<Row> of(List<Row> rows) {
        StudyTable<Row> table = new StudyTable<>(rows)
                .name("price", "Price", Cell.via(Row::purchase, Purchase::price, null))
                .headed("Adds")
                .worded(Row::name)
                .column("information", "Total", Cell.via(Row::plan, SolvedNetwork::information, null))
                .headed("Arrive")
                .worded(Cell.via(Row::plan, PriceTable::shortTotal, "no plan"))
                .explained("The share of the readings that arrives")
                .column("lifetime", "First death", Cell.via(Row::plan, SolvedNetwork::lifetime, null))
                .headed("Lasts")
                .worded(Cell.via(Row::plan, plan -> plan.hasBatteries() ? Figures.years(plan.lifetime()) : NONE, NONE))
                .explained("How long the first battery lasts");
        if (rows.stream().map(Row::plan).noneMatch(plan -> plan != null && plan.hasBatteries())) {
            table.notForPeople();
        }
        return table.column("", "Worst failure", Cell.via(Row::plan, PriceTable::worstFailure, NONE))
                .headed("Failure")
                .worded(Cell.via(Row::plan, PriceTable::judgedFailure, NONE))
                .explained("The share of the readings that the worst failure of a sensor or a relay loses. "
                        + "With a \u2717, the design does not survive a failure")
                .column("", "Adds", Cell.via(Row::purchase, PlacingWording::describe, ""))
                .headed("Price")
                .worded(Cell.via(Row::purchase, PriceTable::price, ""))
                .field("worstFailure", Cell.via(Row::plan, ComparisonWording::worstFailureFields, null))
                .field("added", Cell.via(Row::purchase, purchase -> PlacingWording.names(purchase.added()), null));
    }

    /** The 1 that a search counts for a node without a price would pass for money. */
    private static String price(Purchase purchase) {
        return purchase.added().stream()
                        .anyMatch(node -> BillOfMaterials.Item.of(node).price() == null)
                ? NONE
                : ValueKind.format(purchase.price());
    }

    private static String shortTotal(SolvedNetwork plan) {
        Double share = plan.network().sensors().shareOf(plan.information());
        return share == null ? total(plan) : Figures.shareRoundedDown(share, 2);
    }

    static String total(SolvedNetwork plan) {
        Double share = plan.network().sensors().shareOf(plan.information());
        // Rounded down, like its share, so that what falls short of a goal does not read as the goal.
        String figure = Numbers.format(BigDecimal.valueOf(plan.information() * (1 + 1e-13))
                .round(new MathContext(DIGITS, RoundingMode.FLOOR))
                .doubleValue());
        return share == null ? figure : figure + " (" + Figures.shareRoundedDown(share, 2) + ")";
    }

    /** A design that only just fails may lose a smaller share than one that survives. */
    private static String judgedFailure(SolvedNetwork plan) {
        WorstFailure worst = plan.failures().worstOfOthers();
        Double share = worst == null ? null : plan.network().sensors().shareOf(worst.loss());
        return (share == null ? worstFailure(plan) : "\u2212" + Figures.percent(share))
                + (plan.failures().costlyOfOthers().isEmpty() ? "" : " \u2717");
    }

    private static String worstFailure(SolvedNetwork plan) {
        WorstFailure worst = plan.worstFailure();
        return worst == null || plan.information() == 0
                ? NONE
                : "\u2212" + Figures.percent(worst.loss() / plan.information());
    }
}
