package org.convergecast.export;

import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Uplink;
import org.eclipse.jdt.annotation.Nullable;

/** Flat columns have no place for walls, so there a predicted link is a table of what it delivers in so many tries. */
final class FrozenPrediction {
    private static final int MOST_VALUES = 256;
    private static final int HALVINGS = 50;

    private FrozenPrediction() {}

    /** Any other link has its own values. */
    static @Nullable Object value(LinkSnapshot link, Field field, SolvedNetwork plan) {
        if (!link.isPredicted() || link.prediction().isEmpty()) {
            return link.get(field);
        }
        return switch (field) {
            case VALUES -> values(link.asUplink());
            case MAX_TRANSMISSIONS -> link.has(field) ? link.get(field) : Integer.valueOf(Budgeting.DEFAULT_CAP);
            case ACK -> ack(link.asUplink(), Math.max(2, tries(link, plan.of(link.from()))));
            default -> link.get(field);
        };
    }

    private static long tries(LinkSnapshot link, NodeResult sender) {
        return Objects.equals(link, sender.node().backupLink()) ? sender.backupTransmissions() : sender.transmissions();
    }

    private static List<Double> values(Uplink uplink) {
        return LongStream.rangeClosed(1, Math.max(1, Math.min(MOST_VALUES, uplink.maxTransmissions())))
                .mapToObj(uplink.reliability()::at)
                .toList();
    }

    /** That with which the table makes as many of its planned tries as the predicted link, and so costs the same. */
    private static double ack(Uplink uplink, long tries) {
        Reliability table = Reliability.table(
                values(uplink).stream().mapToDouble(Double::doubleValue).toArray());
        double wanted = uplink.reliability().meanTransmissions(tries);
        double dearer = 0;
        double cheaper = 1;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (dearer + cheaper) / 2;
            if (table.acknowledged(middle).meanTransmissions(tries) > wanted) {
                dearer = middle;
            } else {
                cheaper = middle;
            }
        }
        return cheaper;
    }
}
