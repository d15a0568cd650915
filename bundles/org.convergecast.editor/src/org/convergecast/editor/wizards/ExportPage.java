package org.convergecast.editor.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.ui.Input;
import org.convergecast.editor.ui.Remembered;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.message.Setting;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.ValueKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.ui.statushandlers.StatusManager;

/** Asks which network to export, in which format, and where to. */
final class ExportPage extends FormPage {
    private final List<IFile> networks = networks();
    private final Entry<@NonNull Optional<IFile>> network = rows().choice(
                    "Network",
                    networks.isEmpty()
                            ? List.of(Optional.<IFile>empty())
                            : networks.stream().map(Optional::of).toList(),
                    option -> option.map(
                                    file -> file.getFullPath().makeRelative().toString())
                            .orElse(""));
    private final Entry<@NonNull ExportFormat> format =
            rows().choice("Format", List.of(ExportFormat.values()), ExportFormat::description);
    private final Input target = rows().file("To file", "", SWT.SAVE);
    private final Input node = rows().when(() -> format().isPerNode(), rows().text("Only this node", "", "all nodes"));
    private final Input trace = rows().when(
                    () -> format() == ExportFormat.HTML,
                    rows().file("Trace", "optional: to replay the plan on", SWT.OPEN));
    private final Input cap =
            rows().text(Setting.MAX_TRANSMISSIONS.label(), "", "for every link, in this export: none");
    private String suggestedCap = "";

    ExportPage() {
        super("Export Solved Network", "Saves the network, and writes it together with its plan.");
        format.set(ExportFormat.HTML);
        suggestTarget();
        network.onChange(this::suggestTarget);
        format.onChange(() -> target.set(target.text().replaceFirst("(\\.\\w+)?$", "." + format().extension())));
        format.onChange(this::suggestCap);
    }

    /** The firmware and its simulation must have one cap. One that was typed here stays. */
    private void suggestCap() {
        if (cap.text().equals(suggestedCap)) {
            suggestedCap = format().isForMotes() ? Remembered.CAP_FOR_MOTES.get() : "";
            cap.set(suggestedCap);
        }
    }

    /** That of the last export, if it is still there. */
    private static String folder() {
        String last = Remembered.EXPORT_FOLDER.get();
        return new File(last).isDirectory() ? last : System.getProperty("user.home");
    }

    void remember() {
        Remembered.EXPORT_FOLDER.set(Objects.toString(target().getParent(), ""));
        if (format().isForMotes()) {
            Remembered.CAP_FOR_MOTES.set(cap.text());
        }
    }

    private static List<IFile> networks() {
        try {
            return WorkspaceFiles.within(ResourcesPlugin.getWorkspace().getRoot()).stream()
                    .filter(WorkspaceFiles::isNetwork)
                    .toList();
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus());
            return List.of();
        }
    }

    /** Whether the resource is a network, which is then chosen. */
    boolean choose(IResource resource) {
        Optional<IFile> listed =
                networks.stream().filter(file -> file.equals(resource)).findFirst();
        if (listed.isPresent()) {
            network.set(listed);
        }
        return listed.isPresent();
    }

    private void suggestTarget() {
        network.get()
                .ifPresent(file -> target.set(folder() + File.separator
                        + file.getFullPath().removeFileExtension().lastSegment() + "-plan." + format().extension()));
    }

    IFile source() {
        return network.get().orElseThrow(() -> new BadValueException("There is no network to export."));
    }

    ExportFormat format() {
        return format.get();
    }

    Path target() {
        return target.path();
    }

    @Nullable
    String node() {
        return format().isPerNode() && !node.isEmpty() ? node.text() : null;
    }

    @Nullable
    Integer cap() {
        return cap.isEmpty() ? null : (Integer) cap.read(ValueKind.CAP::read);
    }

    @Nullable
    Path trace() {
        return format() == ExportFormat.HTML && !trace.isEmpty() ? trace.path() : null;
    }

    @Override
    void check() {
        cap();
        Path measured = trace();
        if (measured != null && AtomicFile.isSame(measured, target())) {
            throw target.fault("must not be the trace, which would be lost");
        }
        IPath location = source().getLocation();
        if (NetworkFiles.isWsn(target()) || location != null && AtomicFile.isSame(location.toPath(), target())) {
            throw target.fault("must not be a .wsn file, which is for networks");
        }
    }
}
