package org.convergecast.export;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.picture.LinkFace;
import org.convergecast.presentation.picture.NodeFace;
import org.convergecast.presentation.picture.Palette;
import org.convergecast.presentation.text.Wording;

/** The tree and its plan, for Graphviz to lay out. */
final class DotExport {
    private static final int LONGEST_NAME = 200;

    private DotExport() {}

    static byte[] write(SolvedNetwork solved) {
        StringBuilder dot = new StringBuilder("digraph plan {\n  rankdir=BT;\n  labelloc=t;\n");
        dot.append("  label=%s;\n  graph [fontname=Helvetica];\n  edge [fontname=Helvetica, fontsize=10];\n"
                .formatted(quoted(Wording.totalInformation(solved))));
        dot.append("  node [shape=box, fontname=Helvetica, fontsize=11];\n");
        Map<NodeSnapshot, Integer> numbers = new HashMap<>();
        solved.installed().forEach(row -> {
            NodeSnapshot node = row.node();
            numbers.put(node, numbers.size());
            NodeFace face = NodeFace.of(row);
            Palette.Tint tint = Palette.tint(row.status());
            // Graphviz refuses very long strings.
            String name = node.name()
                    .codePoints()
                    .limit(LONGEST_NAME)
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString();
            String label = name + "\n" + face.statusText() + "\n" + face.transmissions() + "  " + face.receptions();
            dot.append("  n%s [label=%s, style=\"rounded,filled%s\", color=\"#%06x\", fillcolor=\"#%06x\"];\n"
                    .formatted(
                            numbers.get(node),
                            quoted(label),
                            face.isSilent() ? ",dashed" : "",
                            tint.strong(),
                            tint.pale()));
        });
        solved.installed().forEach(row -> {
            NodeSnapshot node = row.node();
            if (numbers.containsKey(node.parent())) {
                LinkFace face = LinkFace.of(row, false);
                dot.append("  n%s -> n%s [label=%s%s];\n"
                        .formatted(
                                numbers.get(node),
                                numbers.get(node.requireUplink().to()),
                                quoted(" " + face.text()),
                                face.silent() ? ", style=dashed, color=gray60" : ""));
            }
        });
        for (LinkSnapshot link : solved.network().backups().links()) {
            dot.append("  n%s -> n%s [label=%s, style=dotted, constraint=false];\n"
                    .formatted(
                            numbers.get(link.from()),
                            numbers.get(link.to()),
                            quoted(" backup, " + solved.of(link.from()).backupTransmissions())));
        }
        return dot.append("}\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    /** In a label a backslash starts a placeholder, and an ampersand an entity. */
    private static String quoted(String text) {
        return "\""
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replaceAll("\r\n?|\n", "\\\\n") + "\"";
    }
}
