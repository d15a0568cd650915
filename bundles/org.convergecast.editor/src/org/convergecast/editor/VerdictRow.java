package org.convergecast.editor;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.convergecast.editor.ui.Icons;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.VerdictWording;
import org.convergecast.presentation.text.VerdictWording.Answer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The headline of a plan: its readings, its lifetime and its worst failure, each ticked or crossed. */
final class VerdictRow {
    private final Composite row;
    private final Image met;
    private final Image missed;
    private final Item readings;
    private final Item lifetime;
    private final Item failure;

    private boolean changed;

    VerdictRow(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        RowLayoutFactory.fillDefaults().center(true).spacing(1).applyTo(row);
        LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), row);
        met = images.create(Icons.named("met"));
        missed = images.create(Icons.named("missed"));
        readings = new Item();
        readings.text.setFont(JFaceResources.getBannerFont());
        lifetime = new Item();
        failure = new Item();
    }

    /** Returns whether the row must be laid out again. */
    boolean judge(SolvedNetwork plan) {
        changed = false;
        Verdict verdict = Verdict.of(plan);
        Verdict.Delivery delivery = verdict.delivery();
        Verdict.Endurance endurance = verdict.endurance();
        Verdict.Survival survival = verdict.survival();
        if (delivery == null) {
            readings.show(Figures.total(plan.network(), plan.information()), null, List::of);
        } else {
            readings.show(VerdictWording.of(plan, delivery), () -> VerdictWording.advice(plan, delivery));
        }
        if (endurance == null) {
            lifetime.hide();
        } else {
            lifetime.show(VerdictWording.of(endurance), () -> VerdictWording.advice(plan, endurance));
        }
        if (survival == null) {
            failure.hide();
        } else {
            failure.show(VerdictWording.of(plan, survival), () -> VerdictWording.advice(plan, survival));
        }
        return changed;
    }

    /** For a figure that is not judged. Returns whether the row must be laid out again. */
    boolean say(String headline) {
        changed = false;
        readings.show(headline, null, List::of);
        lifetime.hide();
        failure.hide();
        return changed;
    }

    void setEnabled(boolean enabled) {
        Stream.of(readings, lifetime, failure).forEach(item -> item.text.setEnabled(enabled));
    }

    private final class Item {
        private final Composite cell = new Composite(row, SWT.NONE);
        private final Label sign = new Label(cell, SWT.NONE);
        private final Label text = new Label(cell, SWT.NONE);
        private final RowData place = new RowData();
        private final GridData signPlace = new GridData();

        /** Asked for only under the mouse, since it lists nodes. */
        private Supplier<List<String>> tip = List::of;

        Item() {
            cell.setLayoutData(place);
            sign.setLayoutData(signPlace);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2)
                    .spacing(5, 0)
                    .extendedMargins(0, 16, 0, 0)
                    .applyTo(cell);
            for (Label label : List.of(sign, text)) {
                label.addListener(
                        SWT.MouseEnter,
                        event -> label.setToolTipText(LegacyActionTools.escapeMnemonics(String.join("\n", tip.get()))));
            }
        }

        void show(Answer answer, Supplier<List<String>> advice) {
            show(
                    answer.brief(),
                    answer.isMet() ? met : missed,
                    () -> Stream.concat(Stream.of(answer.inFull()), advice.get().stream())
                            .toList());
        }

        void show(String words, @Nullable Image image, Supplier<List<String>> newTip) {
            tip = newTip;
            if (sign.getImage() != image || signPlace.exclude != (image == null)) {
                sign.setImage(image);
                sign.setVisible(image != null);
                signPlace.exclude = image == null;
                changed = true;
            }
            changed |= PlanHeader.write(text, words);
            if (place.exclude != words.isEmpty()) {
                place.exclude = words.isEmpty();
                cell.setVisible(!place.exclude);
                changed = true;
            }
        }

        void hide() {
            show("", null, List::of);
        }
    }
}
