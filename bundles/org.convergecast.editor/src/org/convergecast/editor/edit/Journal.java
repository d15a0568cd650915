package org.convergecast.editor.edit;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Listens to every part of a network, for as long as the network lives, and notes what an edit changes. EMF's
 * ChangeRecorder visits every part for each edit, and compares lists in quadratic time.
 */
public final class Journal extends AdapterImpl {
    /** The kinds of value that go into a plan, and that no drawing or list of nodes is arranged by. */
    private static final Set<ValueKind> FIGURE_KINDS = EnumSet.of(
            ValueKind.BUDGET,
            ValueKind.COST,
            ValueKind.POSITIVE_COST,
            ValueKind.PROBABILITY,
            ValueKind.RISING_PROBABILITIES,
            ValueKind.WEIGHT,
            ValueKind.VARIANCE,
            ValueKind.CAP,
            ValueKind.PACKETS);

    private static final Set<Object> FIGURES = Stream.of(Field.values())
            .filter(field -> FIGURE_KINDS.contains(field.kind()))
            .map(Field::attribute)
            .collect(Collectors.toSet());

    private static final Set<Object> LINKING =
            new HashSet<>(List.of(Literals.NETWORK__LINKS, Literals.LINK__FROM, Literals.LINK__TO));

    private @Nullable Changes open;
    private long changes;
    private long reshapings;
    private long relinkings;

    private Journal() {}

    /** The first call visits every part, so make it before the network reaches the UI thread. */
    public static Journal of(Network network) {
        if (EcoreUtil.getExistingAdapter(network, Journal.class) instanceof Journal known) {
            return known;
        }
        Journal journal = new Journal();
        journal.watch(network);
        return journal;
    }

    private void watch(EObject part) {
        List<Adapter> adapters = part.eAdapters();
        if (!adapters.contains(this)) {
            adapters.add(this);
            part.eContents().forEach(this::watch);
        }
    }

    /** Counts every change, whether made or undone. */
    public long changes() {
        return changes;
    }

    /** Counts the changes to the list of links, and to their ends. */
    public long relinkings() {
        return relinkings;
    }

    /** Counts every change but those to figures such as budgets, costs and losses, whether made or undone. */
    public long reshapings() {
        return reshapings;
    }

    void record(Changes made, Runnable edit) {
        open = made;
        try {
            edit.run();
        } finally {
            open = null;
        }
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Journal.class;
    }

    @Override
    public void notifyChanged(Notification change) {
        if (change.isTouch()) {
            return;
        }
        changes++;
        reshapings += FIGURES.contains(change.getFeature()) ? 0 : 1;
        relinkings += LINKING.contains(change.getFeature()) ? 1 : 0;
        Changes made = open;
        if (made != null) {
            made.note(change);
        }
        if (change.getFeature() instanceof EReference reference && reference.isContainment()) {
            Object added = change.getNewValue();
            for (Object part : added instanceof List<?> several ? several : Collections.singleton(added)) {
                if (part instanceof EObject child) {
                    watch(child);
                }
            }
        }
    }
}
