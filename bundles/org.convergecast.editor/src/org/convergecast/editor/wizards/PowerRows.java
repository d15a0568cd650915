package org.convergecast.editor.wizards;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Network;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/** The rows that ask for a board, a battery, a period and a lifetime or else a plain budget, and the wanted share. */
final class PowerRows {
    private static final String NO_BOARD = "None: a packet costs 1, as in the paper";
    private static final String USUAL_SHARE = Field.WANTED_SHARE.whenEmpty();

    private final Entry<@NonNull Optional<Board>> board;
    private final Input battery;
    private final Map<Field, Input> figures = new LinkedHashMap<>();
    private final Input wantedShare;
    private final Input energy;

    PowerRows(Rows rows, String usualBudget) {
        board = rows.choice(
                "Board",
                Stream.concat(Stream.of(Board.values()).map(Optional::of), Stream.of(Optional.<Board>empty()))
                        .toList(),
                option -> option.map(Board::label).orElse(NO_BOARD));
        List<String> cells =
                Stream.of(BatteryKind.values()).map(BatteryKind::label).toList();
        battery = rows.when(this::hasRadio, rows.suggesting("Battery, or its mAh", cells.get(0), cells));
        PowerSupply.USUAL.forEach(usual -> figures.put(
                usual.getKey(),
                rows.when(this::hasRadio, rows.text(usual.getKey().label(), usual.getValue(), ""))));
        wantedShare = rows.text("Wanted share of readings", USUAL_SHARE, USUAL_SHARE);
        energy = rows.when(() -> !hasRadio(), rows.text("Energy budget of a sensor", usualBudget, "unlimited"));
    }

    boolean hasRadio() {
        return board.get().isPresent();
    }

    /** Empty without a board. */
    Optional<PowerSupply> supply() {
        return board.get().map(chosen -> {
            Map<Field, Object> values = new LinkedHashMap<>(battery.read(BatteryKind::read));
            // A battery averages over many rounds.
            values.put(Field.BUDGETING, Budgeting.AVERAGE);
            figures.forEach((field, box) -> values.put(field, box.<@NonNull Object>read(field.kind()::read)));
            return PowerSupply.of(chosen, values);
        });
    }

    /** Gives a network the wanted share, on any thread. The usual one does not replace a share that it has. */
    Consumer<Network> wish() {
        if (wantedShare.isEmpty()) {
            return network -> {};
        }
        boolean isUsual = wantedShare.text().equals(USUAL_SHARE);
        Object share = wantedShare.read(text -> {
            try {
                return Field.WANTED_SHARE.kind().read(text);
            } catch (BadValueException e) {
                throw new BadValueException("must be a percentage such as 95%, or a number from 0 to 1");
            }
        });
        return network -> {
            if (!isUsual || network.getWantedShare() == null) {
                Field.WANTED_SHARE.set(network, share);
            }
        };
    }

    /** Null with a board, and for no limit. */
    @Nullable
    Budget budget() {
        return hasRadio() ? null : energy.budget();
    }
}
