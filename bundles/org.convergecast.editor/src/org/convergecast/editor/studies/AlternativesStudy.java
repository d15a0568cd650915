package org.convergecast.editor.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.convergecast.builder.MonitorProgress;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.SaveAs;
import org.convergecast.editor.ui.Background;
import org.convergecast.editor.ui.NetworkOpener;
import org.convergecast.editor.ui.Receipt;
import org.convergecast.export.AlternativesReport;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.planning.alternatives.Design;
import org.convergecast.presentation.alternatives.AlternativesWording;
import org.convergecast.presentation.study.StudyResult;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The open networks beside one another, or an edit beside its saved file. While in sight, it follows them all. */
final class AlternativesStudy implements Study {
    /** A look costs next to nothing, and editors that open, close, move or change have no one event in common. */
    private static final int LOOK_MILLISECONDS = 400;

    private static final String NOTHING_YET = "There is nothing to compare yet. New Alternative copies this network, "
            + "for you to change. Or open another, or edit this one to compare it with its saved file.";

    private final StudyPage page;
    private final IWorkbenchPage editors =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    private final OpenNetworks networks = new OpenNetworks(editors);
    private final Link choice;
    private final Button sideBySide;
    private final Button report;
    private final Paragraph differences;
    private final Runnable look = this::look;
    private List<List<Object>> compared = List.of();
    private List<List<Object>> lastSeen = List.of();

    AlternativesStudy(StudyPage page) {
        this.page = page;
        choice = StudyIndex.link(page.settings(), "Networks \u25BE", this::offerNetworks);
        StudyPage.button(page.settings(), "New Alternative\u2026", this::newAlternative)
                .setToolTipText("Saves this network as it stands under another name, and keeps the saved one open too");
        sideBySide = StudyPage.button(page.settings(), "Side by Side", this::toggleSideBySide);
        sideBySide.setToolTipText("Shows two of the drawings at once, or one again");
        report = StudyPage.button(page.settings(), "Report\u2026", this::writeReport);
        report.setToolTipText("Writes one report on all of them, for a client");
        page.result();
        differences = page.paragraph();
    }

    @Override
    public boolean followsEdits() {
        return true;
    }

    @Override
    public Work prepare(NetworkDocument document) {
        List<OpenNetworks.Entry> chosen = networks.chosen();
        compared = chosen.stream().map(OpenNetworks.Entry::state).toList();
        report.setEnabled(chosen.size() > 1);
        sideBySide.setEnabled(
                chosen.stream().filter(entry -> !entry.isSavedState()).count() > 1);
        if (chosen.size() < 2) {
            String advice = networks.all().size() > 1
                    ? "Choose two or more under Networks, or make a New Alternative."
                    : NOTHING_YET;
            return (network, progress) -> showing(StudyResult.EMPTY.say(advice), List.of());
        }
        List<OpenNetworks.Source> sources =
                chosen.stream().map(OpenNetworks.Entry::capture).toList();
        return (network, progress) -> {
            Alternatives found = Alternatives.of(read(sources), progress);
            return showing(AlternativesWording.of(found), AlternativesWording.differences(found));
        };
    }

    private static List<Design> read(List<OpenNetworks.Source> sources) throws FileException {
        List<Design> designs = new ArrayList<>();
        for (OpenNetworks.Source source : sources) {
            designs.add(source.read());
        }
        return designs;
    }

    private Runnable showing(StudyResult result, List<String> lines) {
        return () -> {
            page.result().show(result);
            differences.show(String.join("\n", lines).strip());
        };
    }

    @Override
    public void setLive(boolean live) {
        choice.getDisplay().timerExec(live ? LOOK_MILLISECONDS : -1, look);
    }

    /** Runs again once the networks have changed and come to rest. */
    private void look() {
        if (choice.isDisposed()) {
            return;
        }
        List<List<Object>> now =
                networks.chosen().stream().map(OpenNetworks.Entry::state).toList();
        boolean isDue = now.equals(lastSeen) && !now.equals(compared);
        lastSeen = now;
        setLive(true);
        if (isDue) {
            compared = now;
            page.run();
        }
    }

    private void offerNetworks() {
        Menu menu = new Menu(choice);
        List<OpenNetworks.Entry> chosen = networks.chosen();
        for (OpenNetworks.Entry entry : networks.all()) {
            MenuItem item = new MenuItem(menu, SWT.CHECK);
            item.setText(LegacyActionTools.escapeMnemonics(entry.name()));
            item.setSelection(chosen.contains(entry));
            item.addListener(SWT.Selection, event -> {
                networks.choose(entry.file(), entry.isSavedState(), item.getSelection());
                page.run();
            });
        }
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        menu.setLocation(choice.toDisplay(0, choice.getSize().y));
        menu.setVisible(true);
    }

    /** The editor goes on with the copy, so unsaved edits become the alternative. */
    private void newAlternative() {
        IEditorPart editor = editors.getActiveEditor();
        NetworkDocument document = OpenNetworks.document(editor);
        if (document == null || document.network() == null || document.file().getLocation() == null) {
            page.run();
            return;
        }
        IFile original = document.file();
        SaveAs.ask(
                        page.shell(),
                        "New Alternative",
                        document,
                        freeName(original.getLocation().toPath()),
                        Xmi.NETWORK_EXTENSION)
                .filter(document.storage()::saveAs)
                .ifPresent(saved -> {
                    networks.chooseWithCopy(original, document.file());
                    if (original.exists()) {
                        NetworkOpener.open(editors.getWorkbenchWindow(), original);
                    }
                    editors.activate(editor);
                    page.run();
                });
    }

    private static String freeName(Path original) {
        String stem = Design.nameAmong(original, List.of()).replaceFirst("-\\d$", "");
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> stem + "-" + number + "." + Xmi.NETWORK_EXTENSION)
                .filter(name -> !Files.exists(original.resolveSibling(name)))
                .findFirst()
                .orElseThrow();
    }

    /** The first, and beside it the one being edited or else the second. */
    private void toggleSideBySide() {
        List<OpenNetworks.Entry> open = networks.chosen().stream()
                .filter(entry -> !entry.isSavedState())
                .toList();
        if (open.size() > 1) {
            OpenNetworks.Entry second = open.stream()
                    .skip(1)
                    .filter(entry -> entry.editor().getEditor(false) == editors.getActiveEditor())
                    .findFirst()
                    .orElse(open.get(1));
            SideBySide.toggle(
                    open.get(0).editor().getEditor(true), second.editor().getEditor(true));
        }
    }

    /** Of the networks as they stand, which may be newer than the table. */
    private void writeReport() {
        NetworkDocument document = OpenNetworks.document(editors.getActiveEditor());
        List<OpenNetworks.Source> sources =
                networks.chosen().stream().map(OpenNetworks.Entry::capture).toList();
        if (document == null || sources.size() < 2) {
            page.run();
            return;
        }
        SaveAs.ask(page.shell(), "Report on the Alternatives", document, "alternatives.html", "html")
                .ifPresent(target -> {
                    List<String> warnings = new ArrayList<>();
                    if (Background.run(page.shell(), "Cannot Write the Report", monitor -> {
                        MonitorProgress progress = new MonitorProgress(monitor);
                        monitor.setTaskName("Writing the report");
                        Alternatives found = Alternatives.of(read(sources), progress);
                        AtomicFile.write(
                                target,
                                AlternativesReport.write(
                                        found, LocalDate.now(), warning -> warnings.add(warning.toString()), progress));
                    })) {
                        Receipt.show(page.shell(), target, List.of("Wrote " + target), warnings);
                    }
                });
    }
}
