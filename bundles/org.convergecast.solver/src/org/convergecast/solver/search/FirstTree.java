package org.convergecast.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.TreeChoices;
import org.convergecast.solver.common.Feasibility;

/** Finds a tree that keeps to the limits and has a plan, from which a search can start, or says why there is none. */
final class FirstTree {
    private static final double STEPS_PER_NODE = 1e7;
    private static final double MOST_STEPS = 3e9;
    private static final int ROUNDS = 100;

    private FirstTree() {}

    /** The start itself, if it will do. */
    static int[] of(Mesh mesh, long seed, Progress progress) throws NoPlanException {
        ScoredTree start = new ScoredTree(mesh, new int[mesh.size()], new Breaches(mesh, true), false);
        if (start.score() == 0) {
            return start.shape().routes();
        }
        FewestHops shallowest = FewestHops.of(mesh);
        refuseWhatCannotBe(mesh, shallowest.hops());
        if (Enumeration.isQuick(mesh)) {
            Enumeration choices = new Enumeration(mesh);
            while (start.score() < 0) {
                if (!choices.advance(start)) {
                    throw noTree(mesh, "has a plan", true);
                }
            }
            return start.shape().routes();
        }
        return mend(mesh, withoutNeedlessNodes(mesh, shallowest.routes()), new SplittableRandom(seed), progress);
    }

    private static void refuseWhatCannotBe(Mesh mesh, int[] hops) throws NoPlanException {
        int[] required = mesh.sensors().filter(mesh::isRequired).toArray();
        int farthest = required[0];
        for (int node : required) {
            Feasibility.check(mesh.problem(), node);
            farthest = hops[node] > hops[farthest] ? node : farthest;
        }
        if (hops[farthest] == TreeChoices.NO_LIMIT) {
            throw new NoPlanException(
                    farthest,
                    "No tree can exist: every way from node \"%s\" leads through an end device."
                            .formatted(mesh.problem().name(farthest)));
        }
        if (hops[farthest] > Math.min(mesh.maxHops(), mesh.maxBranch())) {
            throw new NoPlanException(
                    farthest,
                    "No tree %s can exist: node \"%s\" is at least %d hops from %s."
                            .formatted(limits(mesh), mesh.problem().name(farthest), hops[farthest], sink(mesh)));
        }
        long branches = IntStream.of(hops).filter(count -> count == 1).count();
        if (branches * mesh.maxBranch() < required.length) {
            throw new NoPlanException(
                    Problem.SINK,
                    "No tree %s can exist: only %d of the %d nodes can send to %s, so a branch has at least %d."
                            .formatted(
                                    limits(mesh),
                                    branches,
                                    required.length,
                                    sink(mesh),
                                    (required.length + branches - 1) / branches));
        }
    }

    /** Nodes that are loose at the start stay so, unless one that is not needs them. */
    private static int[] withoutNeedlessNodes(Mesh mesh, int[] routes) {
        int[] needed = new int[mesh.size()];
        boolean[] isNeeded = new boolean[mesh.size()];
        for (int from = mesh.sinkCount(); from < mesh.size(); from++) {
            for (int node = from;
                    mesh.isRequired(from) && !mesh.problem().isSink(node) && !isNeeded[node];
                    node = mesh.parent(node, routes[node])) {
                isNeeded[node] = true;
                needed[node] = routes[node];
            }
        }
        return needed;
    }

    /** Anneals the breaches away, at temperatures that rise and fall, since which one helps is not known. */
    private static int[] mend(Mesh mesh, int[] routes, SplittableRandom random, Progress progress)
            throws NoPlanException {
        ScoredTree tree = new ScoredTree(mesh, routes, new Breaches(mesh, true), false);
        RandomMoves moves = new RandomMoves(mesh, random, false);
        double stepsInARound = Math.min(MOST_STEPS, STEPS_PER_NODE * mesh.size()) / ROUNDS;
        for (int round = 0; round < ROUNDS && tree.score() < 0; round++) {
            progress.reached(0);
            double temperature = 0.1 * (1 + round % 5);
            while (tree.score() < 0 && tree.steps() < stepsInARound * (round + 1)) {
                tree.tryMove(moves.next(tree.shape()), Walk.least(tree.score(), temperature, random));
            }
        }
        if (tree.score() < 0) {
            throw noTree(mesh, "has a plan", false);
        }
        return tree.shape().routes();
    }

    static NoPlanException noTree(Mesh mesh, String demand, boolean isProved) {
        boolean isForLimitsAlone = demand.equals("has a plan") && mesh.problem().objective() != Objective.LOG_SUM;
        String tree = Stream.of("No tree", limits(mesh), isForLimitsAlone ? "" : "that " + demand)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return new NoPlanException(
                Problem.SINK, tree + (isProved ? " can exist." : " was found, though one may exist."), !isProved);
    }

    private static String sink(Mesh mesh) {
        return mesh.sinkCount() == 1 ? "the gateway" : "a gateway";
    }

    private static String limits(Mesh mesh) {
        List<String> limits = new ArrayList<>();
        if (mesh.maxHops() != TreeChoices.NO_LIMIT) {
            limits.add("at most " + mesh.maxHops() + (mesh.maxHops() == 1 ? " hop" : " hops"));
        }
        if (mesh.maxBranch() != TreeChoices.NO_LIMIT) {
            limits.add("branches of at most " + mesh.maxBranch());
        }
        if (mesh.limitsChildren()) {
            limits.add("no more children than each node takes");
        }
        return limits.isEmpty() ? "" : "with " + String.join(" and ", limits);
    }
}
