package org.convergecast.editor.actions;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.document.LivePlan;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.presentation.picture.CoverageBy;
import org.convergecast.presentation.text.Wording;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;

/** The choices of what the nodes are coloured by, of what the map under them shows, and of whose plan they show. */
public final class ColourMenu {
    private ColourMenu() {}

    /** For whichever canvas is at hand when the menu opens. */
    public static MenuManager of(Supplier<Optional<NetworkCanvas>> canvas) {
        return menu(
                "&Colour By",
                canvas,
                shown -> Stream.of(ColourBy.values())
                        .map(by -> entry(by.label(), shown.colourBy() == by, () -> shown.colourBy(by))));
    }

    public static MenuManager ofCoverage(Supplier<Optional<NetworkCanvas>> canvas) {
        return menu(
                "Coverage &Map",
                canvas,
                shown -> Stream.of(CoverageBy.values()).map(by -> {
                    IAction entry = entry(
                            by.label(),
                            shown.coverage().by() == by,
                            () -> shown.coverage().choose(by));
                    entry.setEnabled(shown.coverage().applies());
                    return entry;
                }));
    }

    /** Only the optimal plan is saved, whichever is shown. */
    static MenuManager ofAlgorithms(Supplier<Optional<NetworkCanvas>> canvas) {
        return menu("The Paper's &Algorithms", canvas, shown -> {
            LivePlan live = shown.document().livePlan();
            return Algorithm.VALUES.stream()
                    .map(by -> entry(Wording.label(by), live.algorithm() == by, () -> live.show(by)));
        });
    }

    private static MenuManager menu(
            String title, Supplier<Optional<NetworkCanvas>> canvas, Function<NetworkCanvas, Stream<IAction>> entries) {
        MenuManager menu = new MenuManager(title);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> canvas.get().stream().flatMap(entries).forEach(shown::add));
        return menu;
    }

    private static IAction entry(String label, boolean isChosen, Runnable choose) {
        IAction entry = new Action(label, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    choose.run();
                }
            }
        };
        entry.setChecked(isChosen);
        return entry;
    }
}
