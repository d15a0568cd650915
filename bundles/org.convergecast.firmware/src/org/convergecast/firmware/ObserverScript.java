package org.convergecast.firmware;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.convergecast.model.Beacons;
import org.convergecast.model.Field;
import org.convergecast.model.FieldValues;
import org.convergecast.model.RadioTime;
import org.convergecast.model.message.Message;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.solver.backups.BackedPlan;
import org.eclipse.jdt.annotation.Nullable;

/** The script of a simulation: what the plan predicts, and then the code that observes. */
final class ObserverScript {
    private static final String PLAN = """
            TIMEOUT(%s);
            var plan = {
              joiningSeconds: %s, sink: %s, sources: %s,
              nodes: [
            %s
              ],
              stages: [
            %s
              ]
            };

            """;

    private static final String STAGE = """
                {rounds: %s, failed: %s, readings: %s, nodes: [
            %s
                ]}\
            """;

    /** Measuring starts after this long even if some motes have not joined. */
    private static final long JOINING_SECONDS = 7200;

    private static final int SPARE_ROUNDS = 10;

    private final Deployment deployment;

    private ObserverScript(Deployment deployment) {
        this.deployment = deployment;
    }

    static String of(Deployment deployment) throws PlanningException {
        ObserverScript script = new ObserverScript(deployment);
        NodeSnapshot failing = script.failing();
        int rounds = deployment.options().rounds();
        double seconds = JOINING_SECONDS
                + (rounds + SPARE_ROUNDS)
                        * deployment.slotframe().secondsInARound().doubleValue();
        NodeSnapshot lastingSink = deployment.network().tree().sinks().stream()
                .filter(sink -> !Objects.equals(sink, failing))
                .findFirst()
                .orElseThrow(() -> new PlanningException(
                        "has only one gateway, so nothing would arrive without it. Choose another node to fail."));
        return PLAN.formatted(
                        Math.round(1000 * seconds),
                        JOINING_SECONDS,
                        script.number(lastingSink),
                        deployment.network().sensors().count(),
                        deployment.motes().stream().map(script::row).collect(Collectors.joining(",\n")),
                        failing == null
                                ? script.stage(rounds, null)
                                : script.stage(Math.max(1, rounds / 2), null) + ",\n"
                                        + script.stage(rounds - rounds / 2, failing))
                + SourceText.resource("observe.js");
    }

    /** One if the rounds after a failure end before a mote that has lost its time would leave. */
    static List<Message> warnings(Deployment deployment) {
        int rounds = deployment.options().rounds();
        long patience = deployment.slotframe().patienceSeconds();
        long needed =
                (long) (patience / deployment.slotframe().secondsInARound().doubleValue()) + 1;
        return deployment.options().failing() == null || rounds - rounds / 2 >= needed
                ? List.of()
                : List.of(Message.of(
                        "The simulation ends too soon after the failure to show whether motes stay in step, since they "
                                + "leave only after %s s. Measure at least %s rounds.",
                        patience, 2 * needed));
    }

    private @Nullable NodeSnapshot failing() throws PlanningException {
        String name = deployment.options().failing();
        if (name == null) {
            return null;
        }
        List<NodeSnapshot> named = deployment.network().nodes().stream()
                .filter(node -> node.name().equals(name))
                .toList();
        if (named.isEmpty()) {
            throw new PlanningException("has no node \"" + name + "\" to fail.");
        }
        if (!deployment.network().tree().isAttached(named.get(0))) {
            throw new PlanningException(
                    "has no way from \"" + name + "\" to a gateway, so its failure would change nothing.");
        }
        return named.get(0);
    }

    private int number(@Nullable NodeSnapshot node) {
        return node == null || node.isOptional() ? 0 : deployment.numbers().of(node);
    }

    private String row(NodeSnapshot node) {
        NodeResult row = deployment.solved().of(node);
        return "    {id: %s, name: %s, parent: %s, backup: %s, joins: %s, toParent: %s, allowed: %s}"
                .formatted(
                        number(node),
                        SourceText.scriptString(node.name()),
                        number(node.parent()),
                        number(deployment.backup(node)),
                        deployment.timekeeping().source(node) != null,
                        row.transmissions(),
                        row.transmissions() + row.backupTransmissions());
    }

    /** What the plan predicts for some rounds, with a row for each mote. */
    private String stage(int rounds, @Nullable NodeSnapshot failed) {
        SolvedNetwork whole = deployment.solved();
        SolvedNetwork plan = failed == null ? whole : whole.without(failed);
        BackedPlan all = SolverInput.backed(whole, deployment.network());
        BackedPlan figures =
                failed == null ? all : all.without(deployment.network().tree().number(failed));
        double[] sent = figures.expectedTransmissions();
        double[] heard = figures.expectedReceptions();
        return STAGE.formatted(
                rounds,
                number(failed),
                plan.nodes().stream()
                        .filter(NodeResult::selected)
                        .mapToDouble(NodeResult::delivery)
                        .sum(),
                deployment.motes().stream()
                        .map(node -> {
                            int at = deployment.network().tree().number(node);
                            if (Objects.equals(node, failed)) {
                                return "      {cutOff: true, mean: 0, radio: null}";
                            }
                            return at < 0
                                    ? prediction(node, false, 0, 0)
                                    : prediction(node, isCutOff(node, failed, figures), sent[at], heard[at]);
                        })
                        .collect(Collectors.joining(",\n")));
    }

    /** Whether the failure leaves it no way to a sink, were it to send. */
    private boolean isCutOff(NodeSnapshot node, @Nullable NodeSnapshot failed, BackedPlan figures) {
        if (failed == null || figures.isHeard(deployment.network().tree().number(node))) {
            return false;
        }
        NodeSnapshot above = node;
        while (above != null && !above.equals(failed)) {
            above = above.parent();
        }
        return above != null;
    }

    private String prediction(NodeSnapshot node, boolean isCutOff, double sent, double heard) {
        return "      {cutOff: %s, mean: %s, %s}".formatted(isCutOff, (float) sent, radioTime(node, sent, heard));
    }

    /** The sum that gives a node's expected energy, with milliseconds in place of costs, and what it depends on. */
    private String radioTime(NodeSnapshot node, double sent, double heard) {
        ProfileSnapshot profile = node.profile();
        if (profile == null) {
            return "radio: null";
        }
        FieldValues figures = profile.attributes();
        RadioTime time = new RadioTime(figures);
        double unused = deployment.solved().of(node).receptions() - heard;
        double listening = figures.number(Field.LISTENING)
                * 1000
                * deployment.slotframe().secondsInARound().doubleValue();
        double inStep = figures.has(Field.SLOT_LENGTH)
                ? Beacons.of(Slotframe.period(deployment.schedule()), figures.decimal(Field.SLOT_LENGTH))
                        .inARound(deployment.network().tree().hasChildren(node), !node.isSink(), Beacons.USUALLY_HEARD)
                        .milliseconds(time)
                : 0;
        double milliseconds = sent * time.sending().milliseconds()
                + heard * time.receiving().milliseconds()
                + unused * time.idle().milliseconds()
                + inStep
                + listening;
        double forAByte = (sent + heard) * Byte.SIZE / figures.number(Field.BIT_RATE);
        return "radio: %s, packetBytes: %s, forAByte: %s, guardTime: %s, guards: %s"
                .formatted(
                        (float) milliseconds,
                        figures.whole(Field.PACKET_BYTES),
                        (float) forAByte,
                        figures.number(Field.GUARD_TIME),
                        (float) (heard / 2 + unused));
    }
}
