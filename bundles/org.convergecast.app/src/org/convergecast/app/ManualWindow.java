package org.convergecast.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;

/** The manual in a window of its own. It is drawn with native widgets, since many Linux systems have no web view. */
final class ManualWindow {
    private static final int WIDTH = 940;
    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final ScrolledComposite scroller;
    private String page = "";

    private ManualWindow(Shell shell) {
        shell.setText("Convergecast Manual");
        shell.setLayout(new FillLayout());
        shell.setSize(WIDTH, shell.getMonitor().getClientArea().height * 9 / 10);
        scroller = new ScrolledComposite(shell, SWT.V_SCROLL);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    /** The address is a page's file name, perhaps with the anchor of a heading. */
    static void show(Shell parent, String address) {
        Shell shell = Stream.of(parent.getShells())
                .filter(each -> each.getData() instanceof ManualWindow)
                .findFirst()
                .orElseGet(() -> {
                    Shell created = new Shell(parent, SWT.SHELL_TRIM);
                    created.setData(new ManualWindow(created));
                    return created;
                });
        shell.open();
        ((ManualWindow) shell.getData()).go(address);
    }

    static Optional<byte[]> file(String name) {
        URL entry = FrameworkUtil.getBundle(ManualWindow.class).getEntry("docs/" + name);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream content = entry.openStream()) {
            return Optional.of(content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void go(String address) {
        String[] parts = address.split("#", 2);
        String wanted = parts[0].isEmpty() ? page : parts[0];
        file(wanted).ifPresent(text -> {
            page = wanted;
            if (scroller.getContent() != null) {
                scroller.getContent().dispose();
            }
            ManualPage shown =
                    new ManualPage(scroller, link -> scroller.getDisplay().asyncExec(() -> go(link)));
            shown.add(MARKDOWN.parse(new String(text, StandardCharsets.UTF_8)));
            scroller.setContent(shown.body());
            fit();
            scroller.setOrigin(0, parts.length > 1 ? shown.top(parts[1]) : 0);
        });
    }

    private void fit() {
        Control content = scroller.getContent();
        if (content != null && !content.isDisposed()) {
            content.setSize(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT));
            scroller.getVerticalBar().setIncrement(40);
            scroller.getVerticalBar().setPageIncrement(scroller.getClientArea().height);
        }
    }
}
