package org.convergecast.editor.wizards;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.convergecast.editor.ui.Input;
import org.convergecast.editor.ui.Remembered;
import org.convergecast.export.ExportFormat;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.value.BadValueException;
import org.convergecast.planning.schedule.Channels;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.eclipse.swt.SWT;

/** The settings of the exports that hold a schedule. Those that the chosen format does not use are left out. */
final class MoteOptionsPage extends FormPage {
    private final Supplier<ExportFormat> format;
    private final Supplier<Path> target;
    private final Input channels;
    private final Input slotLength;
    private final Input readingBytes;
    private final Input simulation;
    private final Input rounds;
    private final Input failing;

    MoteOptionsPage(Supplier<ExportFormat> format, Supplier<Path> target) {
        super("Schedule and Motes", "The firmware and its simulation need the same settings, so these are kept.");
        this.format = format;
        this.target = target;
        BooleanSupplier simulates = () -> format.get() == ExportFormat.COOJA_SIMULATION;
        Rows rows = rows();
        channels = rows.text("Channels", Remembered.CHANNELS.get(), "how many, or which: 15, 20, 25");
        slotLength = rows.text("Slot length (ms)", "", "the board's, or 10");
        readingBytes = rows.when(
                () -> format.get().isForMotes(),
                rows.text("Bytes of a reading", Remembered.READING_BYTES.get(), "with its address"));
        simulation = rows.when(
                simulates, rows.file("Your Cooja file", "a .csc whose mote type runs the firmware", SWT.OPEN));
        simulation.set(Remembered.COOJA_FILE.get());
        rounds = rows.when(simulates, rows.text("Rounds to measure", Remembered.ROUNDS.get(), ""));
        failing = rows.when(simulates, rows.text("Node to fail half-way", "", "its name, or none"));
    }

    @Override
    public void setVisible(boolean visible) {
        revalidate();
        // A box that is still empty is not yet wrong.
        if (format.get() == ExportFormat.COOJA_SIMULATION && simulation.isEmpty()) {
            setErrorMessage(null);
        }
        super.setVisible(visible);
    }

    /** Follows the first page, whose format decides what is needed here. */
    @Override
    public boolean isPageComplete() {
        try {
            check();
            return true;
        } catch (BadValueException e) {
            return false;
        }
    }

    @Override
    void check() {
        options();
    }

    FirmwareOptions options() {
        ExportFormat chosen = format.get();
        FirmwareOptions usual = FirmwareOptions.DEFAULT;
        if (!chosen.hasSchedule()) {
            return usual;
        }
        boolean simulates = chosen == ExportFormat.COOJA_SIMULATION;
        return new FirmwareOptions(
                new ScheduleOptions(
                        channels.read(Channels::read),
                        slotLength.isEmpty() ? null : slotLength.read(ScheduleOptions::readSlotLength)),
                chosen.isForMotes() ? readingBytes.read(FirmwareOptions::readReadingBytes) : usual.readingBytes(),
                simulates ? original() : null,
                simulates ? target.get().getParent() : target.get(),
                simulates ? rounds.read(FirmwareOptions::readRounds) : usual.rounds(),
                simulates && !failing.isEmpty() ? failing.text() : null);
    }

    /** Offers these settings to the next export, and to the Schedule study. */
    void remember() {
        if (format.get().hasSchedule()) {
            Remembered.CHANNELS.set(channels.text());
        }
        if (format.get().isForMotes()) {
            Remembered.READING_BYTES.set(readingBytes.text());
        }
        if (format.get() == ExportFormat.COOJA_SIMULATION) {
            Remembered.COOJA_FILE.set(simulation.text());
            Remembered.ROUNDS.set(rounds.text());
        }
    }

    private Path original() {
        if (AtomicFile.isSame(simulation.path(), target.get())) {
            throw simulation.fault("must not be the file that the copy is written to");
        }
        return simulation.path();
    }
}
