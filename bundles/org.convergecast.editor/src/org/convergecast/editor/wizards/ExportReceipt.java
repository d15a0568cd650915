package org.convergecast.editor.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.message.Message;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Terms;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;

/** Says what an export wrote and how motes would fall short of the plan, and offers to open it. */
final class ExportReceipt {
    private static final int MOST_WARNINGS = 6;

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
                !format.hasSchedule()
                        ? total
                        : "%s The schedule is for %s and slots of %s ms."
                                .formatted(
                                        total,
                                        Figures.count(schedule.channels(), "channel"),
                                        Numbers.format(
                                                schedule.in(plan.network()).slotMilliseconds())));
    }

    void show(Shell shell) {
        warnings.stream().limit(MOST_WARNINGS).forEach(lines::add);
        if (warnings.size() > MOST_WARNINGS) {
            lines.add("And %s more. The same export on the command line lists them all."
                    .formatted(warnings.size() - MOST_WARNINGS));
        }
        int answer = MessageDialog.open(
                warnings.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING,
                shell,
                warnings.isEmpty() ? "Exported" : "Exported with Warnings",
                LegacyActionTools.escapeMnemonics(String.join("\n\n", lines)),
                SWT.NONE,
                "&Open",
                "&Close");
        if (answer == 0 && !Program.launch(target.toString())) {
            MessageDialog.openInformation(
                    shell,
                    "Cannot Open",
                    LegacyActionTools.escapeMnemonics("This system names no program to open " + target));
        }
    }
}
