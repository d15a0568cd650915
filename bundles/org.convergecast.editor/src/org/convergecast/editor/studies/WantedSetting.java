package org.convergecast.editor.studies;

import java.util.Objects;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.Input;
import org.convergecast.planning.WantedTotal;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;

/** The box for the readings that must arrive. It follows the network's wanted share until the planner types another. */
final class WantedSetting {
    private static final String TIP = "The share of all readings that must arrive, such as 99%, or their number in a "
            + "round. The paper calls it information.";

    private final Input box;
    private String suggested = "";

    /** @param hint what an empty box stands for */
    WantedSetting(StudyPage page, String hint) {
        box = page.setting("Wanted share", "", hint, TIP);
    }

    Input box() {
        return box;
    }

    /** The usual share stands in where the network states none. */
    WantedTotal read(NetworkDocument document) {
        Double share = stated(document);
        suggest(Figures.typedShare(share == null ? WantedTotal.USUAL_SHARE : share));
        return box.read(WantedTotal::read);
    }

    /** Null if neither the box nor the network states one. */
    @Nullable
    WantedTotal readIfAny(NetworkDocument document) {
        Double share = stated(document);
        suggest(share == null ? "" : Figures.typedShare(share));
        return box.isEmpty() ? null : box.read(WantedTotal::read);
    }

    private static @Nullable Double stated(NetworkDocument document) {
        return Objects.requireNonNull(document.network()).getWantedShare();
    }

    private void suggest(String share) {
        if (box.isEmpty() || box.text().equals(suggested)) {
            box.set(share);
        }
        suggested = share;
    }
}
