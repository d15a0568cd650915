package org.convergecast.editor.canvas;

import java.util.List;
import org.convergecast.editor.edit.SiteEdits;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Obstacle;
import org.eclipse.jdt.annotation.Nullable;

/** The walls and areas that a canvas shows. There are none under a layout, where a place in metres means nothing. */
final class DrawnSite {
    private @Nullable Network toScale;
    private SiteSnapshot snapshot = SiteSnapshot.NONE;

    /** A new snapshot has all its walls painted again, which moving a node must not bring about. */
    void follow(Network network, boolean isLaidOut) {
        toScale = isLaidOut ? null : network;
        SiteSnapshot now = isLaidOut ? SiteSnapshot.NONE : SiteSnapshot.of(network);
        if (!now.walls().equals(snapshot.walls())
                || !now.areas().equals(snapshot.areas())
                || !now.materials().equals(snapshot.materials())) {
            snapshot = now;
        }
    }

    SiteSnapshot snapshot() {
        return snapshot;
    }

    List<Obstacle> obstacles() {
        Network network = toScale;
        return network == null ? List.of() : SiteEdits.obstacles(network);
    }
}
