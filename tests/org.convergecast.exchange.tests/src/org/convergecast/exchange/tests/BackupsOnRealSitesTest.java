package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.convergecast.importing.ImportOptions;
import org.convergecast.importing.ImportSource;
import org.convergecast.importing.Importer;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.model.Field;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.planning.EtxTree;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.planning.calibration.Calibration;
import org.convergecast.planning.replay.LinkEnds;
import org.convergecast.planning.routing.BackupChooser;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeGoal;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.support.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A site is planned from its positions and two senders' links, and played on all that was measured. */
class BackupsOnRealSitesTest {
    private static final SearchEffort EFFORT = new SearchEffort(1, null, 0.3);

    private record Trial(SolvedNetwork tree, double byTree, SolvedNetwork backed, double withBackups) {
        @Override
        public String toString() {
            return "a tree promises %.1f and delivers %.1f; with backups %.1f and %.1f"
                    .formatted(tree.information(), byTree, backed.information(), withBackups);
        }
    }

    /** Mote 0 has no position, and mote 5 reaches no one. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "20", "45"})
    void backupsKeepThePromiseOfPredictedLinks(String sink) throws FileException, PlanningException {
        NetworkSnapshot whole = read("intel-lab/connectivity.txt", "intel-lab/mote_locs.txt");
        List<NodeSnapshot> motes = whole.nodes().stream()
                .filter(node -> !Set.of("0", "5").contains(node.name()))
                .toList();
        Trial trial = trial(whole, surveyedByTwo(whole, motes, sink, Integer.parseInt(sink)));
        System.out.println("Intel Lab, sink " + sink + ": " + trial);
        assertTrue(trial.backed().network().tree().hops() <= 8);
        assertTrue(trial.withBackups() >= 49.5, trial.toString());
        assertEquals(trial.backed().information(), trial.withBackups(), 2);
    }

    /** Its nodes line corridors around a core, and no walls are drawn, so distance alone misleads. */
    @Test
    void backupsDeliverMoreWherePredictionsMislead() throws FileException, PlanningException {
        NetworkSnapshot whole = read("iotlab-grenoble/links.csv.gz", "iotlab-grenoble/positions.csv");
        double gained = 0;
        for (int draw = 1; draw <= 5; draw++) {
            List<NodeSnapshot> placed = new ArrayList<>(
                    whole.nodes().stream().filter(NodeSnapshot::hasRealPosition).toList());
            Collections.shuffle(placed, new Random(draw));
            Trial trial = trial(
                    whole,
                    surveyedByTwo(whole, placed.subList(0, 50), placed.get(0).name(), draw));
            int reachable = withAWayToTheFirst(whole, placed.subList(0, 50));
            System.out.println("IoT-LAB, set " + draw + ": " + reachable + " have a way; " + trial);
            assertTrue(trial.withBackups() >= 0.8 * reachable, trial.toString());
            assertTrue(trial.withBackups() > trial.byTree() - 0.5, trial.toString());
            gained += trial.withBackups() - trial.byTree();
        }
        assertTrue(gained / 5 >= 5, "gains " + gained / 5);
    }

    /** By any measured links among themselves, however poor. No plan can deliver more readings. */
    private static int withAWayToTheFirst(NetworkSnapshot whole, List<NodeSnapshot> motes) {
        List<LinkSnapshot> links = whole.links().stream()
                .filter(link -> link.loss() < 1 && motes.contains(link.from()))
                .toList();
        List<NodeSnapshot> reached = new ArrayList<>(motes.subList(0, 1));
        for (int next = 0; next < reached.size(); next++) {
            for (LinkSnapshot link : links) {
                if (link.to().equals(reached.get(next)) && !reached.contains(link.from())) {
                    reached.add(link.from());
                }
            }
        }
        return reached.size() - 1;
    }

    private static NetworkSnapshot read(String links, String positions) throws FileException {
        return NetworkSnapshot.of(Importer.read(
                        List.of(
                                new ImportSource(Checkout.realData(links), ImportSource.Content.LINKS),
                                new ImportSource(Checkout.realData(positions), ImportSource.Content.POSITIONS)),
                        ImportOptions.of(ReadingOptions.NONE),
                        Progress.NONE)
                .network());
    }

    private static Trial trial(NetworkSnapshot whole, NetworkSnapshot surveyed) throws PlanningException {
        NetworkSnapshot site = Calibration.of(surveyed, Progress.NONE).calibrated();
        Routing tree = Routing.search(
                EtxTree.rerouted(site, Progress.NONE), TreeGoal.MOST_INFORMATION, EFFORT.times(0.1), Progress.NONE);
        SolvedNetwork plain = Objects.requireNonNull(tree.found().plan());
        SolvedNetwork backed = Objects.requireNonNull(
                BackupChooser.addTo(tree, false, EFFORT, Progress.NONE).found().plan());
        return new Trial(plain, play(plain, whole), backed, play(backed, whole));
    }

    private static NetworkSnapshot surveyedByTwo(
            NetworkSnapshot whole, List<NodeSnapshot> motes, String sink, int seed) {
        List<NodeSnapshot> senders = new Random(seed)
                .ints(0, motes.size())
                .distinct()
                .limit(2)
                .mapToObj(motes::get)
                .toList();
        SnapshotBuilder builder = new SnapshotBuilder()
                .settings(Attributes.defaults(Literals.NETWORK)
                        .with(Field.BUDGETING, Budgeting.AVERAGE)
                        .with(Field.MAX_HOPS, 8));
        for (NodeSnapshot mote : motes) {
            builder.addNode(mote.attributes()
                    .with(Literals.NODE__ROLE, mote.name().equals(sink) ? Role.SINK : Role.SOURCE)
                    .with(Literals.NODE__SURVEY_SENT, senders.contains(mote))
                    .with(Field.ENERGY, Budget.parse("20"))
                    .with(Field.IDLE, new BigDecimal("0.1")));
        }
        whole.links().stream()
                .filter(link -> senders.contains(link.from()) && motes.contains(link.to()))
                .forEach(link -> builder.addLink(
                        motes.indexOf(link.from()), motes.indexOf(link.to()), link.attributes(), link.function()));
        return builder.build();
    }

    private static double play(SolvedNetwork plan, NetworkSnapshot whole) {
        Map<LinkEnds, Double> losses =
                whole.links().stream().collect(Collectors.toMap(LinkEnds::of, LinkSnapshot::loss));
        SnapshotBuilder builder = plan.network().toBuilder();
        for (LinkSnapshot link : plan.network().links()) {
            builder.setReliability(
                    link.index(),
                    Attributes.defaults(Literals.RETRANSMISSION)
                            .with(Field.LOSS, losses.getOrDefault(LinkEnds.of(link), 1.0)));
        }
        return SolverInput.held(plan, builder.build()).information();
    }
}
