package org.convergecast.planning.handover;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.ListedReadings;
import org.convergecast.planning.SolvedNetwork;

/**
 * Where a device forwards more readings of the usual size than one packet can list. Both lists have the worst first.
 *
 * @param asDrawn the tops of the branches that have too many while nothing has failed
 * @param afterAFailure one for each failure after which backups bring a device too many
 */
public record FullPackets(List<Branch> asDrawn, List<CarriedLoads.Overload> afterAFailure) {
    public record Branch(NodeSnapshot top, int readings) {}

    public static FullPackets of(SolvedNetwork plan) {
        CarriedLoads loads = ListedReadings.of(plan);
        return new FullPackets(
                plan.network().tree().branches().stream()
                        .map(top -> new Branch(top, loads.asDrawn(top)))
                        .filter(branch -> branch.readings() > ListedReadings.USUAL_ROOM)
                        .sorted(Comparator.comparingInt(branch -> -branch.readings()))
                        .toList(),
                plan.network().backups().isEmpty() ? List.of() : loads.beyond(ListedReadings.USUAL_ROOM));
    }

    public List<NodeSnapshot> carriers() {
        return Stream.concat(
                        asDrawn.stream().map(Branch::top),
                        afterAFailure.stream().map(CarriedLoads.Overload::carrier))
                .distinct()
                .toList();
    }

    /** The readings that the fullest packet has no room for. */
    int mostLeftOut() {
        return Stream.concat(
                        asDrawn.stream().map(Branch::readings),
                        afterAFailure.stream().map(CarriedLoads.Overload::load))
                .mapToInt(readings -> readings - ListedReadings.USUAL_ROOM)
                .max()
                .orElse(0);
    }
}
