package org.convergecast.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.export.AlternativesReport;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.planning.alternatives.Design;
import org.convergecast.planning.study.Comparison;
import org.convergecast.presentation.alternatives.AlternativesWording;
import org.convergecast.presentation.study.ComparisonWording;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Sets several designs side by side, or one beside an ordinary mesh.")
final class CompareCommand extends ReportCommand {
    @Parameters(index = "1..*", paramLabel = "OTHER", description = "Alternatives to FILE.")
    private List<Path> others = new ArrayList<>();

    @Option(names = "--report", paramLabel = "OUT.html", description = "With alternatives: writes one report on all.")
    private @Nullable Path report;

    @Override
    int run() throws FileException, PlanningException {
        if (!others.isEmpty()) {
            return compare(Stream.concat(Stream.of(file()), others.stream()).toList());
        }
        if (report != null) {
            throw wrongUsage("--report needs several networks. For one, use export --format html.");
        }
        return answer(ComparisonWording.of(Comparison.of(readNetwork(), progress())));
    }

    private int compare(List<Path> files) throws FileException {
        Path page = report;
        if (page != null && !String.valueOf(page.getFileName()).matches("(?is).*\\.html?")) {
            throw wrongUsage("--report must end in .html.");
        }
        List<Design> designs = new ArrayList<>();
        for (Path file : files) {
            if (designs.stream().anyMatch(earlier -> AtomicFile.isSame(earlier.file(), file))) {
                throw wrongUsage(file + " is given twice.");
            }
            if (page != null && AtomicFile.isSame(file, page)) {
                throw wrongUsage("--report names the input " + file + ", which would be lost.");
            }
            designs.add(new Design(Design.nameAmong(file, files), file, NetworkFiles.snapshot(file, console()::note)));
        }
        Alternatives alternatives = Alternatives.of(designs, progress());
        alternatives
                .all()
                .forEach(each ->
                        console().report(each.design().file(), each.outcome().findings()));
        if (page != null) {
            AtomicFile.write(
                    page, AlternativesReport.write(alternatives, LocalDate.now(), console()::warn, progress()));
        }
        answer(AlternativesWording.of(alternatives));
        return alternatives.all().stream().allMatch(each -> each.plan() != null) ? Main.DONE : Main.BAD_INPUT;
    }
}
