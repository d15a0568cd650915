package org.convergecast.editor.document;

import java.util.function.Supplier;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.eclipse.jdt.annotation.Nullable;

/** One state of a network, for the live plan and the canvas. The thread that first asks for it puts it together. */
public final class SharedSnapshot implements Supplier<NetworkSnapshot> {
    private final Supplier<NetworkSnapshot> captured;
    private volatile @Nullable NetworkSnapshot built;

    SharedSnapshot(Supplier<NetworkSnapshot> captured) {
        this.captured = captured;
    }

    /** Whether asking for it costs nothing. */
    public boolean isBuilt() {
        return built != null;
    }

    @Override
    public synchronized NetworkSnapshot get() {
        NetworkSnapshot known = built;
        if (known == null) {
            known = captured.get();
            built = known;
        }
        return known;
    }
}
