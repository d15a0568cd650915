package org.convergecast.planning.schedule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.convergecast.model.Field;
import org.convergecast.model.message.Message;
import org.convergecast.model.message.Setting;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;

/**
 * When, and on which channel, each transmission of a plan is made. Nodes are known by their place in the network.
 *
 * @param demand of the tree, without the backups
 * @param knowsWhoHearsWhom false with no survey of all pairs, and then no two cells share a slot and a channel
 * @param cells in order of slot and channel
 */
public record Schedule(
        SolvedNetwork solved,
        ScheduleOptions options,
        Demand demand,
        boolean knowsWhoHearsWhom,
        List<Cell> cells,
        int lowerBound) {
    private static final long MOST_CELLS = 2_000_000;

    /** A slow mote misses the cell straight after its child's. */
    private static final int MOTE_GAP = 1;

    /** Where a profile counts TSCH slots, this is the schedule {@link #forMotes}. */
    public static Schedule of(SolvedNetwork solved, ScheduleOptions options, Progress progress)
            throws PlanningException {
        boolean isForMotes = solved.network().profiles().stream()
                .anyMatch(profile -> profile.attributes().number(Field.GUARD_TIME) > 0);
        return of(solved, options, isForMotes ? MOTE_GAP : 0, progress);
    }

    /** Leaves each node a slot in which to merge what its children sent. */
    public static Schedule forMotes(SolvedNetwork solved, ScheduleOptions options, Progress progress)
            throws PlanningException {
        return of(solved, options, MOTE_GAP, progress);
    }

    private static Schedule of(SolvedNetwork solved, ScheduleOptions options, int gap, Progress progress)
            throws PlanningException {
        Demand demand = demand(solved, gap);
        Earshot earshot = Earshot.of(solved.network());
        BackupScheduler backed = solved.network().backups().isEmpty() ? null : new BackupScheduler(solved, gap);
        return new Schedule(
                solved,
                options.in(solved.network()),
                demand,
                !earshot.surveyed().isEmpty(),
                backed == null
                        ? Scheduler.schedule(demand, earshot, options.channels(), progress)
                        : backed.schedule(earshot, options.channels(), progress),
                backed == null ? demand.lowerBound() : backed.lowerBound());
    }

    private static Demand demand(SolvedNetwork solved, int gap) throws PlanningException {
        int[] parents = new int[solved.nodes().size()];
        int[] transmissions = new int[parents.length];
        long cells = 0;
        for (NodeResult row : solved.nodes()) {
            cells += row.transmissions() + row.backupTransmissions();
            if (cells > MOST_CELLS) {
                throw new PlanningException(Message.of(
                        "has a plan of more than 2,000,000 tries, too many to schedule. "
                                + "Cap its links, with maxTransmissions or %s.",
                        Setting.MAX_TRANSMISSIONS));
            }
            NodeSnapshot parent = row.node().parent();
            parents[row.node().index()] = parent == null ? Demand.NO_PARENT : parent.index();
            transmissions[row.node().index()] = (int) row.transmissions();
        }
        return new Demand(parents, transmissions, gap);
    }

    public NetworkSnapshot network() {
        return solved.network();
    }

    public int slots() {
        return Scheduler.slots(cells);
    }

    public int channelsUsed() {
        return cells.stream().mapToInt(cell -> cell.channel() + 1).max().orElse(0);
    }

    /** From the first reading until the last has reached the sink. */
    public BigDecimal seconds() {
        return options.seconds(slots());
    }

    /** True if the network has no period. */
    public boolean fitsPeriod() {
        return !network().settings().has(Field.PERIOD)
                || seconds().compareTo(network().settings().decimal(Field.PERIOD)) <= 0;
    }

    /** Each node's cells to its parent and then to its backup, in order of slot. */
    public List<List<Cell>> bySender() {
        return by(Cell::from);
    }

    public List<List<Cell>> byReceiver() {
        return by(Cell::to);
    }

    private List<List<Cell>> by(ToIntFunction<Cell> end) {
        List<List<Cell>> own = network().nodes().stream()
                .<List<Cell>>map(node -> new ArrayList<>())
                .toList();
        cells.forEach(cell -> own.get(end.applyAsInt(cell)).add(cell));
        return own;
    }
}
