package org.convergecast.editor.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.editor.ui.Receipt;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.message.Message;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Terms;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;

/** Says what an export wrote and how motes would fall short of the plan, and offers to open it. */
final class ExportReceipt {
    private final ExportFormat format;
    private final Path target;
    private final List<String> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    ExportReceipt(ExportFormat format, Path target) {
        this.format = format;
        this.target = target;
        lines.add("Wrote " + target + "\n" + format.description());
    }

    void warn(Message warning) {
        warn(warning.toString());
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** What the exported plan delivers, which under a cap is not what the editor shows. */
    void describe(SolvedNetwork plan, @Nullable Integer cap, ScheduleOptions schedule) {
        Outcome.of(plan).findings().forEach(finding -> warn(finding.message()));
        String total = (cap == null ? "Its plan: " : "Its plan, with at most " + Terms.tries(cap) + " on a link: ")
                + Figures.total(plan.network(), plan.information()) + ".";
        lines.add(
                !format.hasSchedule() || format == ExportFormat.HTML
                        ? total
                        : "%s The schedule is for %s and slots of %s ms."
                                .formatted(
                                        total,
                                        Figures.count(schedule.channels(), "channel"),
                                        Numbers.format(
                                                schedule.in(plan.network()).slotMilliseconds())));
    }

    void show(Shell shell) {
        Receipt.show(shell, target, lines, warnings);
    }
}
