package org.convergecast.solver.backups;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;

/**
 * Anneals parents, backups and tries together, for the mean of what arrives over all single failures, in which the
 * costly ones weigh more. Budgets are a penalty that grows, so that the walk can pass through choices that
 * overspend. The limits always hold.
 */
final class BackupWalk {
    private static final int STAGES = 400;
    private static final double MOVES_PER_NODE = 2e4;
    /** A move costs about as many steps as there are nodes. */
    private static final double MOST_STEPS = 1.5e8;

    private static final int TIMED_MOVES = 200;
    /** The plan's tries to the parents will be chosen for the tree alone, so that must be a good tree. */
    private static final double SHARE_OF_THE_TREE = 0.05;
    // These five are in readings that one failure costs.
    private static final double COST_OF_A_TRY = 0.01;
    private static final double COST_OF_A_HOP = 0.01;
    private static final double HOTTEST = 1.5;
    private static final double COLDEST = 0.002;
    private static final double WEIGHT_OF_THE_WORST = 1;
    /** In readings besides the node's own. Half a reading counts as costly, and this leaves a margin. */
    private static final double BEARABLE_LOSS = 0.25;

    private static final double WEIGHT_OF_THE_COSTLY = 5;
    // These two are in readings, for each transmission that a node cannot pay for.
    private static final double FIRST_PENALTY = 0.05;
    private static final double LAST_PENALTY = 20;

    private final RouteFigures links;
    private final BitSet pinned;
    private final BitSet closed;
    /** The nodes that sent to a closed one, which get half of the moves. */
    private final int[] displaced;

    private final double[] weights;
    private final int size;
    private final Choice[] choices;
    private final double[] loads;
    private final int[] room;
    private final FailureTable failures;
    private final SplittableRandom random;
    private int hops;
    private int sendersToClosed;

    BackupWalk(BackupSearch search, List<Choice> start, BitSet closed, long seed) {
        this.closed = closed;
        links = search.links;
        pinned = search.pinned;
        weights = search.weights;
        Problem problem = links.problem;
        size = problem.size();
        random = new SplittableRandom(seed);
        choices = start.toArray(Choice[]::new);
        closed.stream().forEach(node -> choices[node] = new Choice(choices[node].uplink(), 0, 0, 0));
        loads = new double[size];
        room = IntStream.range(0, size)
                .map(node -> search.among.maxChildren().getOrDefault(node, size))
                .toArray();
        for (int node = problem.sinkCount(); node < size; node++) {
            count(node, 1);
            loads[node] += search.start.isSelected(node) ? links.sensing(node) : 0;
        }
        displaced = IntStream.range(problem.sinkCount(), size)
                .filter(node -> waysToClosed(node) > 0)
                .toArray();
        failures = new FailureTable(links, search.among, choices, weights);
        hops = failures.trialHops();
    }

    List<Choice> anneal(SearchEffort effort, Progress progress) {
        Duration time = effort.time();
        long began = System.nanoTime();
        double allMoves = effort.share() * Math.min(MOVES_PER_NODE * size, MOST_STEPS / size);
        // A short walk could not mend what a hot start breaks.
        double hottest = Math.max(COLDEST, HOTTEST * Math.min(1, allMoves / size / MOVES_PER_NODE));
        double done = 0;
        for (int stage = 1; done < 1; stage++) {
            try {
                progress.reached(done);
            } catch (CancellationException e) {
                break;
            }
            walk(
                    time == null ? (int) Math.ceil(allMoves / STAGES) : TIMED_MOVES,
                    hottest * StrictMath.pow(COLDEST / hottest, done) / size,
                    FIRST_PENALTY * StrictMath.pow(LAST_PENALTY / FIRST_PENALTY, done));
            done = time == null
                    ? (double) stage / STAGES
                    : (System.nanoTime() - began) / Math.max(1, time.toNanos() * effort.share());
        }
        return List.of(choices);
    }

    private void walk(int moves, double temperature, double penalty) {
        int sinks = links.problem.sinkCount();
        // Held for the stage, or else losing readings for good would make failures look cheaper.
        double bearable = failures.totals()[size] - BEARABLE_LOSS;
        double merit = merit(failures.totals(), bearable);
        double over = links.overspent(loads) + sendersToClosed;
        for (int move = 0; move < moves; move++) {
            int node = displaced.length > 0 && random.nextBoolean()
                    ? displaced[random.nextInt(displaced.length)]
                    : random.nextInt(sinks, size);
            Choice old = choices[node];
            Choice next = vary(node, old);
            if (next.equals(old) || !isAllowed(node, next)) {
                continue;
            }
            choose(node, next);
            if (fits(node, next) && failures.tryOut(node)) {
                double nextMerit = merit(failures.trialTotals(), bearable);
                double nextOver = links.overspent(loads) + sendersToClosed;
                double gain = nextMerit
                        - merit
                        - penalty * (nextOver - over)
                        - COST_OF_A_HOP / size * (failures.trialHops() - hops)
                        - COST_OF_A_TRY / size * (next.tries() + next.backupTries() - old.tries() - old.backupTries());
                if ((gain >= 0 || gain > temperature * StrictMath.log(random.nextDouble()))
                        && (!next.opensAWayBeyond(old) || failures.backupsFit())) {
                    failures.keepTrial();
                    merit = nextMerit;
                    hops = failures.trialHops();
                    over = nextOver;
                    continue;
                }
            }
            choose(node, old);
        }
    }

    private double merit(double[] totals, double bearable) {
        double sum = 0;
        double least = totals[0];
        for (int failed = 0; failed < size; failed++) {
            double missing = links.problem.isSink(failed) ? 0 : bearable - weights[failed] - totals[failed];
            sum += missing > 0 ? totals[failed] - WEIGHT_OF_THE_COSTLY * missing : totals[failed];
            least = totals[failed] < least ? totals[failed] : least;
        }
        return (sum + WEIGHT_OF_THE_WORST * least) / size + SHARE_OF_THE_TREE * totals[size + 1];
    }

    private Choice vary(int node, Choice old) {
        double draw = random.nextDouble();
        int route = (int) (draw * draw * links.receivers[node].length);
        int step = random.nextBoolean() ? 1 : -1;
        return switch (random.nextInt(9)) {
            case 0 -> new Choice(route, old.tries(), old.backup(), old.backupTries());
            case 1 -> new Choice(route, random.nextInt(1, 6), old.backup(), old.backupTries());
            case 2, 3 -> new Choice(old.uplink(), old.tries(), route, random.nextInt(1, 6));
            case 4 -> new Choice(old.uplink(), old.tries() + step, old.backup(), old.backupTries());
            case 5 -> new Choice(old.uplink(), old.tries(), old.backup(), old.backupTries() + step);
            case 6 -> new Choice(old.uplink(), old.tries() - step, old.backup(), old.backupTries() + step);
            case 7 -> new Choice(old.backup(), old.backupTries(), old.uplink(), old.tries());
            default -> old.withoutBackup();
        };
    }

    private boolean isAllowed(int node, Choice choice) {
        int[] receivers = links.receivers[node];
        return !closed.get(node)
                && choice.tries() >= 0
                && choice.backupTries() >= 0
                && choice.tries() <= links.mostTries(node, choice.uplink())
                && choice.backupTries() <= links.mostTries(node, choice.backup())
                && (choice.uplink() == 0 || !pinned.get(node))
                && (!choice.hasBackup()
                        || choice.tries() > 0 && receivers[choice.backup()] != receivers[choice.uplink()]);
    }

    private boolean fits(int node, Choice choice) {
        int[] receivers = links.receivers[node];
        return room[receivers[choice.uplink()]] >= 0 && (!choice.hasBackup() || room[receivers[choice.backup()]] >= 0);
    }

    private void choose(int node, Choice choice) {
        count(node, -1);
        choices[node] = choice;
        count(node, 1);
    }

    private void count(int node, int sign) {
        Choice choice = choices[node];
        links.charge(node, choice, sign, loads);
        room[links.receivers[node][choice.uplink()]] -= sign;
        room[links.receivers[node][choice.backup()]] -= choice.hasBackup() ? sign : 0;
        sendersToClosed += sign * waysToClosed(node);
    }

    private int waysToClosed(int node) {
        Choice choice = choices[node];
        int[] receivers = links.receivers[node];
        return closed.get(node)
                ? 0
                : (closed.get(receivers[choice.uplink()]) ? 1 : 0)
                        + (choice.hasBackup() && closed.get(receivers[choice.backup()]) ? 1 : 0);
    }
}
