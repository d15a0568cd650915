package org.convergecast.planning;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.model.snapshot.NodeSnapshot;

/** The readings in each packet, where a merge lists them one by one. A plan takes no account of a packet's room. */
public final class ListedReadings {
    /** What the longest frame of IEEE 802.15.4 leaves after 21 bytes of its header, 4 of ours and a checksum of 2. */
    public static final int PACKET_BYTES = 100;

    /** A mote's number and a value, of two bytes each. */
    public static final int USUAL_READING_BYTES = 4;

    public static final int USUAL_ROOM = PACKET_BYTES / USUAL_READING_BYTES;

    private ListedReadings() {}

    public static CarriedLoads of(SolvedNetwork plan) {
        return new CarriedLoads(
                plan.network(),
                node -> receivers(plan, node),
                node -> plan.of(node).selected());
    }

    /** Those of a node's parent and its backup to which it has tries. */
    public static List<NodeSnapshot> receivers(SolvedNetwork plan, NodeSnapshot node) {
        List<NodeSnapshot> receivers = new ArrayList<>(2);
        NodeResult row = plan.of(node);
        NodeSnapshot backup = node.backup();
        if (row.transmissions() > 0) {
            receivers.add(node.requireUplink().to());
        }
        if (backup != null && row.backupTransmissions() > 0) {
            receivers.add(backup);
        }
        return receivers;
    }
}
