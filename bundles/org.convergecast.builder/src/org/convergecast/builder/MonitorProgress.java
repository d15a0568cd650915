package org.convergecast.builder;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.convergecast.solver.Progress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Shows the solver's progress on a workspace monitor, and passes the monitor's cancel on. */
public final class MonitorProgress implements Progress {
    private static final int TICKS = 1000;

    private final SubMonitor monitor;
    private final BooleanSupplier mustGiveWay;
    private int ticksShown;

    public MonitorProgress(IProgressMonitor monitor) {
        this(monitor, () -> false);
    }

    MonitorProgress(IProgressMonitor monitor, BooleanSupplier mustGiveWay) {
        this.monitor = SubMonitor.convert(monitor, TICKS);
        this.mustGiveWay = mustGiveWay;
    }

    @Override
    public void reached(double fraction) {
        if (monitor.isCanceled() || mustGiveWay.getAsBoolean()) {
            throw new CancellationException();
        }
        int ticks = (int) (fraction * TICKS);
        if (ticks > ticksShown) {
            monitor.worked(ticks - ticksShown);
            ticksShown = ticks;
        }
    }
}
