package org.convergecast.presentation.handover;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.Settings;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.handover.BatteryPack;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Terms;
import org.eclipse.jdt.annotation.Nullable;

/** A {@link BillOfMaterials} in names that one can order by, and in money. */
public final class BillWording {
    private static final String NOT_GIVEN = "not given";

    private BillWording() {}

    /** The planner's name for it, or else its board; empty if it has neither. */
    public static String product(BillOfMaterials.Item item) {
        return productNames(item.product()).findFirst().orElse("");
    }

    /** A name such as "sensor" says nothing beside the kind of node. */
    private static Stream<String> productNames(@Nullable ProfileSnapshot product) {
        if (product == null) {
            return Stream.empty();
        }
        boolean isPlain = Stream.of(Role.values()).map(Terms::of).anyMatch(product.name()::equalsIgnoreCase);
        return Stream.concat(
                        isPlain ? Stream.<String>empty() : Stream.of(product.name()),
                        Board.of(product.attributes()).map(Board::orderName).stream())
                .distinct();
    }

    /** With its board on a second line. A relay or a gateway with no product is planned with the first one's radio. */
    private static String productInFull(NetworkSnapshot network, BillOfMaterials.Item item) {
        String names = productNames(item.product()).collect(Collectors.joining("\n"));
        if (!names.isEmpty()) {
            return names;
        }
        boolean borrowsRadio = item.product() == null
                && !network.profiles().isEmpty()
                && Settings.followsFirstProfile(item.role(), Field.TRANSMIT_POWER);
        return "not chosen"
                + (borrowsRadio
                        ? productNames(network.profiles().get(0))
                                .reduce((name, board) -> board)
                                .map(radio -> "\nradio as in " + radio)
                                .orElse("")
                        : "");
    }

    public static String cell(BatteryPack battery) {
        BatteryKind kind = battery.kind();
        return kind == null
                ? "battery of %s mAh at %s V"
                        .formatted(Numbers.format(battery.milliampHours()), Numbers.format(battery.volts()))
                : kind.orderName();
    }

    /** As in "78 × AA lithium cell, 1.5 V (FR6)". */
    public static String cells(BillOfMaterials.Batteries batteries) {
        return whole(batteries.cells()) + "\u00a0\u00d7 " + cell(batteries.battery());
    }

    private static String power(BillOfMaterials.Item item) {
        BatteryPack battery = item.battery();
        if (battery != null) {
            return cells(new BillOfMaterials.Batteries(battery, 1));
        }
        return item.isOnMains() ? "mains" : "not chosen";
    }

    private static String whole(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** To the cent, or as finely as it was typed, and in the network's currency if it names one. */
    public static String money(NetworkSnapshot network, @Nullable BigDecimal amount) {
        if (amount == null) {
            return NOT_GIVEN;
        }
        String figure = new DecimalFormat("#,##0.00####", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(amount);
        String currency = currency(network);
        boolean isSign = currency.length() == 1 && Character.getType(currency.charAt(0)) == Character.CURRENCY_SYMBOL;
        return isSign || currency.isEmpty() ? currency + figure : figure + "\u00a0" + currency;
    }

    private static String currency(NetworkSnapshot network) {
        return network.settings().get(Field.CURRENCY) instanceof String currency ? currency.strip() : "";
    }

    /** As in "1 gateway, 2 relays and 39 sensors". */
    public static String devices(BillOfMaterials bill) {
        return Names.listed(bill.roles().stream()
                .map(role -> Figures.count(bill.count(item -> item.role() == role), Terms.of(role)))
                .toList());
    }

    /** A sentence, which never passes a part of the price off as the whole. */
    public static String price(NetworkSnapshot network, BillOfMaterials bill) {
        if (bill.total() == null) {
            return "No prices were given.";
        }
        String total = money(network, bill.total()) + (currency(network).isEmpty() ? " (no currency was given)" : "");
        return bill.unpriced() == 0
                ? "The devices cost " + total + "."
                : "No price was given for %s of the %s devices; the rest cost %s."
                        .formatted(whole(bill.unpriced()), whole(bill.count(item -> true)), total);
    }

    /** Without any price it has no columns for them. */
    public static StudyTable<BillOfMaterials.Line> table(NetworkSnapshot network, BillOfMaterials bill) {
        StudyTable<BillOfMaterials.Line> table = new StudyTable<>(bill.lines())
                .name(
                        "",
                        "device",
                        line -> Names.capitalised(Terms.of(line.item().role())))
                .name("", "product", line -> productInFull(network, line.item()))
                .name("", "power for each", line -> power(line.item()))
                .column("", "quantity", line -> whole(line.count()));
        return bill.total() == null
                ? table
                : table.column(
                                "",
                                "price each",
                                line -> money(network, line.item().price()))
                        .column("", "price", line -> line.total() == null ? "" : money(network, line.total()));
    }

    /** The last row of the {@link #table}. */
    public static List<String> sum(NetworkSnapshot network, BillOfMaterials bill) {
        String count = whole(bill.count(item -> true));
        return bill.total() == null
                ? List.of("Total", "", "", count)
                : List.of(
                        "Total",
                        "",
                        bill.unpriced() == 0 ? "" : "of the prices given",
                        count,
                        "",
                        money(network, bill.total()));
    }

    /** What else the nodes need: cells and sockets. */
    public static StudyTable<List<String>> supplies(NetworkSnapshot network, BillOfMaterials bill) {
        List<List<String>> rows = new ArrayList<>();
        for (BillOfMaterials.Batteries each : bill.batteries()) {
            BatteryPack battery = each.battery();
            rows.add(List.of(
                    Names.capitalised(cell(battery))
                            + (battery.kind() == null ? "" : ", " + Numbers.format(battery.milliampHours()) + " mAh"),
                    battery.cells() + " each for " + Figures.count(each.nodes(), "device"),
                    whole(each.cells())));
        }
        List<NodeSnapshot> onMains = network.installed().stream()
                .filter(node -> BillOfMaterials.Item.of(node).isOnMains())
                .toList();
        if (!onMains.isEmpty()) {
            rows.add(List.of("Mains socket and power supply", "at " + Names.of(onMains), whole(onMains.size())));
        }
        return new StudyTable<>(rows)
                .name("", "power", row -> row.get(0))
                .name("", "needed", row -> row.get(1))
                .column("", "quantity", row -> row.get(2));
    }
}
