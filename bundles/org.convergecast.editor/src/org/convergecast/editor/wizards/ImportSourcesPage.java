package org.convergecast.editor.wizards;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.Input;
import org.convergecast.importing.Acks;
import org.convergecast.importing.ImportOptions;
import org.convergecast.importing.ImportSource;
import org.convergecast.importing.ImportSource.Content;
import org.convergecast.importing.survey.LinkMeasure;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.importing.survey.TimeSpan;
import org.convergecast.importing.table.ColumnChoice;
import org.convergecast.importing.table.Moment;
import org.convergecast.model.Radio;
import org.convergecast.model.SiteKind;
import org.convergecast.model.message.Setting;
import org.convergecast.model.propagation.GainModel;
import org.convergecast.model.propagation.UnitDisk;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.ValueKind;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;

/** Asks for the files to import, and for what they do not say. */
final class ImportSourcesPage extends FormPage {
    /** Where the import goes. */
    private enum Mode {
        NEW,
        KEEPING,
        DROPPING
    }

    private final @Nullable NetworkDocument open;
    private final Input first;
    private final Input positions;
    private final Entry<@NonNull Mode> mode;
    private final Input sink;

    /** Picked from the preview's nodes, whose names may hold commas. */
    private List<String> pickedSinks = List.of();

    private final Entry<@NonNull Optional<LinkMeasure>> measure;
    private final Entry<@NonNull Optional<SiteKind>> site;
    private final Input range;
    private final Input atRange;
    private final Input sensitivity;
    private final Input noiseFloor;
    private final Input transmitPower;
    private final Input until;
    private final Entry<@NonNull Acks> acks;
    private final Entry<@NonNull Optional<Boolean>> allPairs;
    private final Input availability;
    private final Input encoding;

    ImportSourcesPage(@Nullable NetworkDocument open) {
        super(
                "Import Network",
                "Measured links or positions, in a spreadsheet or another tool's file. Only a file is needed.");
        this.open = open;
        Rows rows = rows();
        first = rows.file("File", "one or several, in any of these formats", SWT.OPEN | SWT.MULTI);
        positions = rows.file(Setting.POSITIONS_FILE.label(), "optional: a second file", SWT.OPEN);
        mode = rows.choice(
                "Import into",
                open == null ? List.of(Mode.NEW) : List.of(Mode.values()),
                each -> open == null || each == Mode.NEW
                        ? "A new network"
                        : open.file().getName() + ", " + each.name().toLowerCase(Locale.ROOT)
                                + " links that are not measured again");
        sink = rows.when(
                () -> target() == null,
                rows.text(Setting.SINK.label(), "", "suggested in the preview; several with commas"));
        measure = rows.choice(
                Setting.LINK_VALUE.label(),
                Stream.concat(
                                Stream.of(Optional.<LinkMeasure>empty()),
                                Stream.of(LinkMeasure.values()).map(Optional::of))
                        .toList(),
                option -> option.map(LinkMeasure::description).orElse("as the file says"));
        site = rows.choice(
                Setting.SITE.label(),
                Stream.concat(
                                Stream.of(Optional.<SiteKind>empty()),
                                Stream.of(SiteKind.values()).map(Optional::of))
                        .toList(),
                option -> option.map(SiteKind::label).orElse("choose one to predict links from positions"));
        range = rows.when(
                () -> site.get().isEmpty(),
                rows.text(Setting.RANGE.label(), "", "metres, to assume links up to that distance instead"));
        atRange = rows.when(
                () -> site.get().isEmpty() && !range.isEmpty(), rows.text("Delivery at that range", "", "50%"));
        rows.heading("The rest is seldom needed.");
        sensitivity = rows.text(Setting.SENSITIVITY.label(), "", "dBm, for signal strengths: the radio's, or -95");
        noiseFloor = rows.text(Setting.NOISE_FLOOR.label(), "", "dBm, for gains: the file's, or -105");
        transmitPower = rows.text(Setting.TRANSMIT_POWER.label(), "", "dBm, added to gains: 0");
        until = rows.text("Until", "", "for a trace: all of it, or up to 2018-01-12T15:00");
        acks = rows.choice(
                Setting.ACKS.label(),
                List.of(Acks.values()),
                each -> each == Acks.MEASURED ? "arrive as often as packets the other way" : "always arrive");
        allPairs = rows.choice(
                Setting.ALL_PAIRS.label(),
                List.of(Optional.<Boolean>empty(), Optional.of(true), Optional.of(false)),
                said -> said.map(all -> all ? "yes: a missing link means silence" : "no: a missing link says nothing")
                        .orElse("judged by the file"));
        availability = rows.text("Availability", "", "the chance that a node works in a period: 100%");
        encoding = rows.text(Setting.ENCODING.label(), "", "found from the file");
    }

    @Override
    void check() {
        sources();
        options(List.of(), null, null, null);
    }

    /** The open network to bring up to date, or null for a new one. */
    @Nullable
    NetworkDocument target() {
        return mode.get() == Mode.NEW ? null : open;
    }

    boolean dropsUnmeasured() {
        return mode.get() == Mode.DROPPING;
    }

    void setSinks(List<String> names) {
        pickedSinks = names;
        sink.set(String.join(", ", names));
    }

    private List<String> sinks() {
        return sink.text().equals(String.join(", ", pickedSinks))
                ? pickedSinks
                : Stream.of(sink.text().split(","))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }

    List<ImportSource> sources() {
        List<ImportSource> sources = new ArrayList<>();
        if (!first.isEmpty() || positions.isEmpty()) {
            first.paths().forEach(file -> sources.add(new ImportSource(file, Content.UNKNOWN)));
        }
        if (!positions.isEmpty()) {
            sources.add(new ImportSource(positions.path(), Content.POSITIONS));
        }
        return sources;
    }

    ImportOptions options(
            List<ColumnChoice> columns, @Nullable Radio radio, @Nullable Budget energy, @Nullable Budget sinkEnergy) {
        Double metres = site.get().isEmpty() ? range.number(ValueKind.LENGTH) : null;
        ReadingOptions reading = new ReadingOptions(
                columns,
                measure.get().orElse(null),
                charset(),
                metres == null ? null : UnitDisk.of(metres, atRange.number(ValueKind.PROBABILITY)),
                new GainModel(
                                noiseFloor.number(ValueKind.POWER_LEVEL),
                                transmitPower.isEmpty() ? null : transmitPower.read(GainModel::readPower),
                                sensitivity.isEmpty() ? null : sensitivity.read(GainModel::readSensitivity))
                        .with(radio),
                new TimeSpan(null, until.isEmpty() ? null : until.read(Moment::parse)),
                site.get().orElse(null));
        return new ImportOptions(
                reading,
                acks.get(),
                target() != null ? List.of() : sinks(),
                energy,
                sinkEnergy,
                null,
                availability.number(ValueKind.PROBABILITY),
                allPairs.get().orElse(null));
    }

    private @Nullable Charset charset() {
        try {
            return encoding.isEmpty() ? null : Charset.forName(encoding.text());
        } catch (IllegalArgumentException e) {
            throw encoding.fault("must be a name such as UTF-8 or windows-1250");
        }
    }
}
