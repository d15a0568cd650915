package org.convergecast.editor.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.convergecast.model.wsn.Network;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** What one edit has changed: each feature that it touched, with the value from before. */
final class Changes {
    private record Slot(EObject owner, EStructuralFeature feature) {
        Value value() {
            Object value = owner.eGet(feature);
            return new Value(value instanceof List<?> list ? new ArrayList<>(list) : value, owner.eIsSet(feature));
        }

        void restore(Value earlier) {
            if (earlier.content() instanceof List<?> list) {
                ModelLists.set((List<?>) owner.eGet(feature), list);
            } else if (earlier.isSet()) {
                owner.eSet(feature, earlier.content());
            } else {
                owner.eUnset(feature);
            }
        }
    }

    private record Value(@Nullable Object content, boolean isSet) {}

    private final Map<Slot, Value> before = new LinkedHashMap<>();

    void note(Notification change) {
        EStructuralFeature feature = (EStructuralFeature) change.getFeature();
        before.computeIfAbsent(
                new Slot((EObject) change.getNotifier(), feature),
                slot -> new Value(feature.isMany() ? listBefore(slot, change) : change.getOldValue(), change.wasSet()));
    }

    /** A notification comes after its change, so the earlier list is worked back from the present one. */
    private static List<Object> listBefore(Slot slot, Notification change) {
        List<Object> list = new ArrayList<>((List<?>) slot.owner().eGet(slot.feature()));
        int position = change.getPosition();
        switch (change.getEventType()) {
            case Notification.ADD -> list.remove(position);
            case Notification.ADD_MANY ->
                list.subList(position, position + ((List<?>) change.getNewValue()).size())
                        .clear();
            case Notification.REMOVE -> list.add(position, change.getOldValue());
            case Notification.REMOVE_MANY ->
                putBack(list, (List<?>) change.getOldValue(), (int[]) change.getNewValue());
            case Notification.MOVE -> list.add((Integer) change.getOldValue(), list.remove(position));
            default -> list.set(position, change.getOldValue());
        }
        return list;
    }

    /** A list that was cleared gives no positions. */
    private static void putBack(List<Object> list, List<?> removed, int @Nullable [] positions) {
        for (int i = 0; i < removed.size(); i++) {
            list.add(positions == null ? i : positions[i], removed.get(i));
        }
    }

    boolean touches(Predicate<EStructuralFeature> features) {
        return before.keySet().stream().anyMatch(slot -> features.test(slot.feature()));
    }

    /** The value that a feature had before the edit, whether that changed it or not. */
    @Nullable
    Object before(EObject owner, EStructuralFeature feature) {
        Value earlier = before.get(new Slot(owner, feature));
        return earlier == null ? owner.eGet(feature) : earlier.content();
    }

    /** Whether a part has come that may lack a key. */
    boolean touchesParts() {
        return before.keySet().stream()
                .anyMatch(slot ->
                        slot.owner() instanceof Network && slot.feature().isMany());
    }

    /** Puts the earlier values back and keeps the present ones, so that a second call does the edit again. */
    void reverse() {
        Map<Slot, Value> earlier = new LinkedHashMap<>(before);
        before.replaceAll((slot, value) -> slot.value());
        earlier.forEach(Slot::restore);
    }
}
