package org.convergecast.editor.studies;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ProposedTree;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.InputDigest;
import org.convergecast.presentation.study.StudyResult;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Button;

/** The rows of a result as changes to choose from. The drawing previews one, and a button takes it as one edit. */
final class Offers {
    /**
     * A row.
     *
     * @param effect says what taking it would do
     * @param preview is given the action that takes it
     */
    record Offer(String effect, BiFunction<Network, Runnable, ProposedTree> preview, Consumer<Network> edit) {
        /** For the first row, which is the network as it stands. */
        static Offer none(String description) {
            return new Offer(description, (network, take) -> ProposedTree.NONE, network -> {});
        }
    }

    /**
     * @param revision of the document when the search began
     * @param digest of all that the search depended on, which is more than the plan does
     * @param listing words the rows, given the one that has been taken, or 0 for none
     */
    record Found(
            NetworkDocument document, int revision, String digest, List<Offer> rows, IntFunction<StudyResult> listing) {
        boolean stillHolds() {
            return document.revision() == revision
                    || digest.equals(InputDigest.forRouting(document.capture().get()));
        }
    }

    private final StudyPage page;
    private final String editName;
    private final ResultPane pane;
    private final Paragraph effect;
    private final Button take;
    private @Nullable Found found;
    private int chosen;
    private int taken;
    /** From when the chosen row is taken until the next choice. */
    private boolean isChoiceSpent;

    private boolean live;
    private IntConsumer onChoice = row -> {};

    Offers(StudyPage page, String button, String editName) {
        this.page = page;
        this.editName = editName;
        pane = page.result();
        pane.onRow(this::choose);
        // The button stands with the settings, since many rows would push it out of a small view.
        take = StudyPage.button(page.settings(), button, this::take);
        effect = page.paragraph();
        take.setEnabled(false);
    }

    /** For a study that says more of the chosen row. */
    void onChoice(IntConsumer action) {
        onChoice = action;
    }

    void show(Found result, int row) {
        found = result;
        taken = 0;
        choose(row);
        list(result);
    }

    /** Says which row was taken, unless that has been undone. */
    private void list(Found result) {
        boolean isTaken = taken > 0 && result.document().network() != null && !result.stillHolds();
        pane.show(result.listing().apply(isTaken ? taken : 0));
        pane.selectRow(chosen);
    }

    private void choose(int row) {
        chosen = row;
        isChoiceSpent = false;
        effect.show(Objects.requireNonNull(found).rows().get(row).effect());
        onChoice.accept(row);
        preview();
    }

    /** See {@link Study#setLive}. */
    void setLive(boolean isLive) {
        live = isLive;
        Found result = found;
        if (live && isChoiceSpent && result != null && result.stillHolds()) {
            // The edit has been undone, and the planner wants to see the old network.
            choose(0);
        } else if (taken > 0 && chosen == 0 && result != null && !result.stillHolds()) {
            // It has been redone, so the first row is no longer what is drawn.
            choose(taken);
            isChoiceSpent = true;
        } else {
            preview();
        }
        if (result != null && taken > 0 && !take.isDisposed()) {
            list(result);
        }
    }

    private void preview() {
        Found result = found;
        if (result != null) {
            boolean holds = live && result.stillHolds();
            ProposedTree proposed = holds
                    ? result.rows()
                            .get(chosen)
                            .preview()
                            .apply(Objects.requireNonNull(result.document().network()), this::take)
                    : ProposedTree.NONE;
            take.setEnabled(proposed.use() != null);
            result.document().propose(proposed.use() == null ? ProposedTree.NONE : proposed);
            if (live && !holds) {
                effect.show("Links, pins or limits have changed since. Run again.");
            }
        }
    }

    private void take() {
        preview();
        Found result = Objects.requireNonNull(found);
        Network network = result.document().network();
        if (take.getEnabled() && network != null) {
            int row = chosen;
            Consumer<Network> edit = result.rows().get(row).edit();
            result.document().commands().execute(new ModelCommand(editName, network, () -> edit.accept(network)));
            take.setEnabled(false);
            taken = row;
            isChoiceSpent = true;
            list(result);
            page.applied();
        }
    }
}
