package org.convergecast.firmware;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.convergecast.model.Field;
import org.convergecast.model.FieldValues;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.message.Message;
import org.convergecast.model.message.Setting;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.ListedReadings;
import org.convergecast.presentation.text.Wording;

/** The ways in which motes would fall short of the plan. */
final class DeploymentWarnings {
    private final Deployment deployment;
    private final List<Message> warnings = new ArrayList<>();

    private DeploymentWarnings(Deployment deployment) {
        this.deployment = deployment;
    }

    static List<Message> of(Deployment deployment) {
        DeploymentWarnings found = new DeploymentWarnings(deployment);
        if (deployment.schedule().slots() == 0) {
            found.warn("The plan has no tries, so no reading will reach the gateway.");
        } else {
            found.checkReporting();
        }
        found.checkPeriod();
        found.checkFrames();
        found.checkCoding();
        found.checkListening();
        deployment.network().tree().senders().forEach(found::checkHearing);
        found.checkClocks();
        found.warnings.addAll(BackupWarnings.of(deployment));
        return found.warnings;
    }

    private void warn(String format, Object... values) {
        warnings.add(Message.of(format, values));
    }

    private void checkReporting() {
        String silent = Wording.notReporting(deployment.solved());
        if (!silent.isEmpty()) {
            warnings.add(Message.plain(silent));
        }
    }

    private void checkPeriod() {
        String seconds = Numbers.format(deployment.slotframe().secondsInARound());
        if (!deployment.network().settings().has(Field.PERIOD)) {
            warn("The network has no period, so a round starts every %s s.", seconds);
        } else if (deployment.slotframe().secondsInARound().compareTo(Slotframe.period(deployment.schedule())) != 0) {
            boolean stretched = deployment.slotframe().framesInARound() == 1
                    && deployment.slotframe().slots()
                            == Slotframe.LEAD_SLOTS
                                    + deployment.schedule().slots()
                                    + deployment.beacons().slots();
            warn(
                    stretched
                            ? "A round with its beacons does not fit the period of %s s, so one starts every %s s."
                            : "The period of %s s does not divide into slotframes, so a round starts every %s s.",
                    Numbers.format(Slotframe.period(deployment.schedule())),
                    seconds);
        }
    }

    private void checkFrames() {
        CarriedLoads readings = ListedReadings.of(deployment.solved());
        Map<ProfileSnapshot, NodeSnapshot> fullest = new LinkedHashMap<>();
        for (NodeSnapshot head : deployment.network().tree().branches()) {
            int listed = readings.asDrawn(head);
            checkBranch(head, listed);
            ProfileSnapshot profile = head.profile();
            if (profile != null && listed > 0 && listed <= deployment.options().room()) {
                fullest.merge(profile, head, BinaryOperator.maxBy(Comparator.comparingInt(readings::asDrawn)));
            }
        }
        fullest.forEach((profile, head) -> checkEnergy(profile, head, frameOf(readings.asDrawn(head))));
    }

    private int frameOf(int readings) {
        return FirmwareOptions.FRAME_BYTES
                - FirmwareOptions.PAYLOAD_BYTES
                + readings * deployment.options().readingBytes();
    }

    private void checkEnergy(ProfileSnapshot profile, NodeSnapshot head, int frame) {
        if (frame > profile.attributes().whole(Field.PACKET_BYTES)) {
            warn(
                    "As a plain list, the readings of the branch of \"%s\" make a frame of %s bytes, but its energy "
                            + "was planned for %s, so batteries will last less long. Import the network again with %s, "
                            + "or set that on the Power tab, and optimise the tree.",
                    head.name(), frame, profile.attributes().whole(Field.PACKET_BYTES), Setting.PACKET_BYTES.to(frame));
        }
    }

    private void checkBranch(NodeSnapshot head, int readings) {
        int each = deployment.options().readingBytes();
        int frame = frameOf(readings);
        int withCounts = deployment.options().roomWithCounts();
        if (frame > FirmwareOptions.FRAME_BYTES) {
            warn(
                    "The branch of \"%s\" has %s readings of %s bytes, but one frame holds %s. "
                            + "A plain list loses the rest: merge them into a summary, "
                            + "or optimise the tree with branches of at most %s (%s).",
                    head.name(),
                    readings,
                    each,
                    deployment.options().room(),
                    withCounts,
                    Setting.MAX_BRANCH.to(withCounts));
        }
        int spare = FirmwareOptions.FRAME_BYTES - frame;
        if (spare >= 0 && spare < FirmwareOptions.COUNTS_BYTES) {
            warn(
                    "As a plain list, the readings of the branch of \"%s\" fill a frame, so the counts of its links "
                            + "will seldom find room%s. Branches of at most %s leave room for %s.",
                    head.name(),
                    spare < FirmwareOptions.SECURITY_BYTES
                            ? ", and link-layer security would leave room for only "
                                    + (FirmwareOptions.PAYLOAD_BYTES - FirmwareOptions.SECURITY_BYTES) / each
                            : "",
                    withCounts,
                    spare < FirmwareOptions.SECURITY_BYTES ? "either" : "them");
        }
    }

    private void checkListening() {
        for (ProfileSnapshot profile : deployment.network().profiles()) {
            FieldValues figures = profile.attributes();
            if (figures.has(Field.RECEIVE_CURRENT) && !figures.has(Field.SLOT_LENGTH)) {
                warn(
                        "The product \"%s\" has no TSCH slots, so its lifetimes leave out some of the listening "
                                + "and all the beacons that motes need. Set its %s, in an import or on the Power tab.",
                        profile.name(), Setting.BOARD);
            }
        }
    }

    private void checkCoding() {
        deployment.solved().nodes().stream()
                .filter(row ->
                        row.transmissions() > 0 && row.node().requireUplink().kind() == ReliabilityKind.ERASURE)
                .findFirst()
                .ifPresent(row -> warn(
                        "The plan counts on coded packets, as from \"%s\", but the firmware sends plain repeats.",
                        row.name()));
    }

    private void checkClocks() {
        List<NodeSnapshot> sinks = deployment.network().tree().sinks();
        sinks.stream()
                .skip(1)
                .filter(sink -> deployment.timekeeping().source(sink) == null)
                .forEach(sink -> warn(
                        "No good link is known from the motes of \"%s\" to the gateway \"%s\", "
                                + "so the two keep their own time. "
                                + "If they do hear one another, their cells may collide.",
                        sinks.get(0).name(), sink.name()));
    }

    private void checkHearing(NodeSnapshot node) {
        NodeSnapshot parent = node.requireUplink().to();
        NodeSnapshot source = deployment.timekeeping().source(node);
        double chance = deployment.audibility().chance(parent, node);
        if (source == null) {
            warn(
                    "\"%s\" %s, and has no other mote to keep time by. It cannot join, and what it would send is lost.",
                    node.name(),
                    chance == 0 ? "cannot hear its parent \"" + parent.name() + "\"" : "has a parent that cannot join");
        } else if (chance < Timekeeping.FAINT) {
            String heard = chance == 0
                    ? "cannot hear"
                    : String.format(Locale.ROOT, "hears only %.1f%% of the frames of", 100 * chance);
            warn(
                    "\"%s\" %s its parent \"%s\"%s. %s",
                    node.name(),
                    heard,
                    parent.name(),
                    deployment.solved().of(node).transmissions() > 1 ? ", so it repeats frames that have arrived" : "",
                    source.equals(parent) ? "It may fall out of step." : "It keeps time by \"" + source.name() + "\".");
        }
    }
}
