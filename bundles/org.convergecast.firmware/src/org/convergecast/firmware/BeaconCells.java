package org.convergecast.firmware;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.eclipse.jdt.annotation.Nullable;

/** When each mote may send its beacon. Its own and those of its sources are all in different slots. */
final class BeaconCells {
    record Beacon(int slot, int channel) {}

    private final Map<NodeSnapshot, Beacon> beacons = new HashMap<>();
    /** By node: those whose beacons must not share a slot with its own. */
    private final Map<NodeSnapshot, Set<NodeSnapshot>> apart = new HashMap<>();

    private final List<List<NodeSnapshot>> slots = new ArrayList<>();
    private final int channels;

    BeaconCells(NetworkSnapshot network, Timekeeping timekeeping, int channels) {
        this.channels = channels;
        for (NodeSnapshot node : network.tree().attached()) {
            List<NodeSnapshot> together = new ArrayList<>(timekeeping.sources(node));
            together.add(node);
            together.forEach(
                    each -> apart.computeIfAbsent(each, key -> new HashSet<>()).addAll(together));
        }
        // A sink that has restarted takes the time back from a mote that it hears.
        List<NodeSnapshot> senders = network.tree().attached().stream()
                .filter(node -> timekeeping.isFollowed(node)
                        || network.tree().hops(node) == 1 && timekeeping.source(node) != null)
                .sorted(Comparator.comparingInt(NodeSnapshot::index))
                .toList();
        // A first source and its followers differ in parity, so without backups every slot fills up in turn.
        for (boolean odd : new boolean[] {false, true}) {
            int first = slots.size();
            senders.stream()
                    .filter(node -> timekeeping.isAtOddDepth(node) == odd)
                    .forEach(node -> place(node, first));
        }
    }

    private void place(NodeSnapshot node, int first) {
        Set<NodeSnapshot> others = apart.getOrDefault(node, Set.of());
        int slot = first;
        while (slot < slots.size()
                && (slots.get(slot).size() == channels
                        || slots.get(slot).stream().anyMatch(others::contains))) {
            slot++;
        }
        if (slot == slots.size()) {
            slots.add(new ArrayList<>());
        }
        beacons.put(node, new Beacon(slot, slots.get(slot).size()));
        slots.get(slot).add(node);
    }

    /** Null for a node that never sends one. Slots count from the first that is for beacons. */
    @Nullable
    Beacon of(NodeSnapshot node) {
        return beacons.get(node);
    }

    int slots() {
        return slots.size();
    }
}
