package org.convergecast.exchange.export;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;

/** The link file that Cooja's DirectedGraphMedium imports. Cooja splits at single spaces and trips on a blank line. */
final class CoojaExport {
    private CoojaExport() {}

    static byte[] write(Network network) {
        Map<Node, Integer> numbers = Firmware.numbers(network);
        StringBuilder text = new StringBuilder(
                "# source destination delivery confidence sent received rssi least_rssi greatest_rssi\n");
        for (Node node : network.getNodes()) {
            if (!node.getName().equals(numbers.get(node).toString())) {
                text.append("# mote %s is %s\n".formatted(numbers.get(node), Firmware.literal(node.getName())));
            }
        }
        for (Link link : network.getLinks()) {
            // Only the delivery is known. -10 dBm is the strength that Cooja itself gives an edge.
            text.append("%s %s %s 0 0 0 -10.0 0 0\n"
                    .formatted(
                            numbers.get(link.getFrom()),
                            numbers.get(link.getTo()),
                            Numbers.format(ReliabilityKind.complement(ReliabilityKind.lossOf(link.getReliability())))));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
