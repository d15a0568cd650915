package org.convergecast.editor.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.PicturePane;
import org.convergecast.model.Field;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.wsn.Link;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.picture.LineChart;
import org.convergecast.solver.Uplink;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A link's f(t), with the plan's transmissions and the cap marked. */
final class ReliabilityCurve {
    private static final int MOST_POINTS = 50;
    private static final int WIDTH = 280;
    private static final int HEIGHT = 200;

    private ReliabilityCurve() {}

    /** Returns what shows a link. */
    static Consumer<List<Link>> create(Composite parent, NetworkDocument document) {
        Composite frame = frame(parent, HEIGHT);
        PicturePane pane = new PicturePane(frame);
        return links -> {
            boolean valid = links.size() == 1
                    && Stream.of(links.get(0), links.get(0).getReliability())
                            .allMatch(owner ->
                                    Field.of(owner.eClass()).stream().allMatch(field -> field.fault(owner) == null));
            frame.setVisible(valid);
            if (valid) {
                Link link = links.get(0);
                NodeResult row = Tree.isUplink(link) && !document.annotations().isStale()
                        ? document.annotations().of(link.getFrom())
                        : null;
                pane.show(chart(LinkSnapshot.of(link).asUplink(), row == null ? -1 : row.transmissions())::picture);
            }
        };
    }

    /** The room for one chart on the tab. */
    static Composite frame(Composite parent, int height) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(frame);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.BEGINNING)
                .hint(WIDTH, height)
                .applyTo(frame);
        return frame;
    }

    private static LineChart chart(Uplink uplink, long chosen) {
        long cap = uplink.maxTransmissions();
        long levelsOff = uplink.reliability()
                .transmissionsFor(0.995 * uplink.reliability().at(Integer.MAX_VALUE));
        long last = Math.max(4, 1 + Math.max(chosen, Math.max(levelsOff, cap == Uplink.UNCAPPED ? 0 : cap)));
        double[] counts = LongStream.iterate(0, count -> count <= last, count -> count + 1 + last / MOST_POINTS)
                .asDoubleStream()
                .toArray();
        List<LineChart.Line> lines = new ArrayList<>();
        lines.add(new LineChart.Line(
                "f(t)",
                counts,
                DoubleStream.of(counts)
                        .map(count -> uplink.reliability().at((long) count))
                        .toArray()));
        if (chosen >= 0) {
            lines.add(new LineChart.Line("plan: " + chosen, new double[] {chosen, chosen}, new double[] {
                0, uplink.reliability().at(chosen)
            }));
        }
        if (cap != Uplink.UNCAPPED) {
            lines.add(new LineChart.Line("limit: " + cap, new double[] {cap, cap}, new double[] {0, 1}));
        }
        return new LineChart("Tries", "Delivery", "The link has no values.", false, lines);
    }
}
