package org.convergecast.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.model.message.Message;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.alternatives.Alternative;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.presentation.alternatives.AlternativesWording;
import org.convergecast.presentation.alternatives.DifferenceWording;
import org.convergecast.presentation.handover.Names;
import org.convergecast.presentation.picture.PictureOptions;
import org.convergecast.solver.Progress;

/** One report on several designs, from which a client chooses. */
public final class AlternativesReport {
    private AlternativesReport() {}

    public static byte[] write(
            Alternatives alternatives, LocalDate date, Consumer<Message> warnings, Progress progress) {
        HtmlPage page = new HtmlPage(title(alternatives), "Alternative sensor network designs", date);
        page.heading("The alternatives");
        page.study(AlternativesWording.of(alternatives));
        page.note(AlternativesWording.rowsExplained(alternatives));
        page.heading("What differs");
        for (Alternative other : alternatives.others()) {
            page.subheading(DifferenceWording.heading(alternatives.first(), other));
            page.list(DifferenceWording.of(alternatives.first(), other));
        }
        List<Map.Entry<String, ReportSections>> designs = new ArrayList<>();
        for (Alternative each : alternatives.all()) {
            SolvedNetwork plan = each.plan();
            if (plan != null) {
                PictureOptions picture = new PictureOptions(null, each.design().file(), null);
                ReportSections sections = new ReportSections(
                        page,
                        new ExportRequest(
                                each.name(), plan, null, FirmwareOptions.DEFAULT, warnings, progress, picture, date));
                page.sheet(each.name());
                sections.addVerdict();
                sections.addDrawing();
                designs.add(Map.entry(each.name(), sections));
            }
        }
        if (!designs.isEmpty()) {
            page.sheet("What to buy");
        }
        for (Map.Entry<String, ReportSections> design : designs) {
            page.subheading("For \"" + design.getKey() + "\"");
            design.getValue().addPurchases();
        }
        return page.bytes();
    }

    /** The names that the designs give their sites, or else their own. */
    private static String title(Alternatives alternatives) {
        List<String> sites = alternatives.all().stream()
                .flatMap(each -> Names.ofSite(each.network()).stream())
                .distinct()
                .toList();
        return Names.listed(
                sites.isEmpty()
                        ? alternatives.all().stream().map(Alternative::name).toList()
                        : sites);
    }
}
