package org.convergecast.firmware;

import java.nio.charset.StandardCharsets;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.MoteNumbers;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.model.value.Numbers;
import org.convergecast.solver.Progress;

/** The link file that Cooja's DirectedGraphMedium imports. Cooja splits at single spaces and trips on a blank line. */
public final class CoojaExport {
    private CoojaExport() {}

    public static byte[] write(NetworkSnapshot network, Progress progress) {
        MoteNumbers numbers = new MoteNumbers(network);
        StringBuilder text = new StringBuilder(
                "# source destination delivery confidence sent received rssi least_rssi greatest_rssi\n");
        for (NodeSnapshot node : network.installed()) {
            if (!node.name().equals(Integer.toString(numbers.of(node)))) {
                text.append("# mote %s is %s\n".formatted(numbers.of(node), SourceText.cString(node.name())));
            }
        }
        for (LinkSnapshot link : PredictedLinks.addAll(network, progress).links()) {
            if (link.from().isOptional() || link.to().isOptional()) {
                continue;
            }
            // Only the delivery is known. -10 dBm is the strength that Cooja itself gives an edge.
            text.append("%s %s %s 0 0 0 -10.0 0 0\n"
                    .formatted(
                            numbers.of(link.from()),
                            numbers.of(link.to()),
                            Numbers.format(ReliabilityKind.complement(link.loss()))));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
