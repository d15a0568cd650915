package org.convergecast.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.LineBorder;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalEditor;

/** The least that GEF can do: 2,000 labelled boxes in a grid, each with a line to the one before. It reads no file. */
@SuppressWarnings("unchecked") // GEF 3.2 has raw types.
public final class BareDiagram extends GraphicalEditor {
    static final int SIZE = 2000;

    private record Line(int from) {}

    public BareDiagram() {
        setEditDomain(new DefaultEditDomain(this));
    }

    @Override
    protected void initializeGraphicalViewer() {
        getGraphicalViewer().setRootEditPart(new ScalableFreeformRootEditPart());
        getGraphicalViewer().setEditPartFactory((context, model) -> {
            GraphicalEditPart part = model instanceof Line ? new LinePart() : new BoxPart();
            part.setModel(model);
            return part;
        });
        getGraphicalViewer().setContents("diagram");
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // It has no file.
    }

    private static final class LinePart extends AbstractConnectionEditPart {
        @Override
        protected void createEditPolicies() {
            // It is only looked at.
        }
    }

    private static final class BoxPart extends AbstractGraphicalEditPart {
        @Override
        protected IFigure createFigure() {
            if (getModel() instanceof Integer number) {
                Label box = new Label("Sensor " + number);
                box.setBorder(new LineBorder());
                box.setBounds(new Rectangle(160 * (number % 45), 160 * (number / 45), 100, 58));
                return box;
            }
            IFigure layer = new FreeformLayer();
            layer.setLayoutManager(new FreeformLayout());
            return layer;
        }

        @Override
        protected List<Integer> getModelChildren() {
            return getModel() instanceof Integer
                    ? List.of()
                    : IntStream.range(0, SIZE).boxed().toList();
        }

        @Override
        protected List<Line> getModelSourceConnections() {
            return getModel() instanceof Integer number && number > 0 ? List.of(new Line(number)) : List.of();
        }

        @Override
        protected List<Line> getModelTargetConnections() {
            return getModel() instanceof Integer number && number + 1 < SIZE
                    ? List.of(new Line(number + 1))
                    : List.of();
        }

        @Override
        protected void createEditPolicies() {
            // It is only looked at.
        }
    }
}
