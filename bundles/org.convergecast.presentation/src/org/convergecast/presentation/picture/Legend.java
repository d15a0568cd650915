package org.convergecast.presentation.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Coverage;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.convergecast.presentation.picture.NodeFace.Fitting;
import org.convergecast.presentation.picture.Pen.Area;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.presentation.text.Terms;
import org.eclipse.jdt.annotation.Nullable;

/** How to read a drawing: its colours, its symbols and its numbers, in entries that flow into rows. */
public final class Legend {
    public static final int ROW_HEIGHT = 15;

    private static final int FONT = 11;
    private static final int GAP = 12;
    private static final int SWATCH = 14;
    private static final int MATERIAL_SAMPLE = 22;
    private static final int WIDE_LETTER = 7;

    /** A sample, which may have no width, and the words after it. */
    private record Entry(int sampleWidth, @Nullable BiConsumer<Pen, Area> sample, String text, int gapAfter) {
        int width(Pen pen) {
            return sampleWidth + pen.width(text) + gapAfter;
        }
    }

    /** The entries of a group stay in one row. */
    private final List<List<Entry>> groups = new ArrayList<>();

    /** What the scale measures, and its classes. */
    public Legend colours(Colouring colouring) {
        if (!colouring.groups().isEmpty()) {
            groups.add(List.of(new Entry(0, null, colouring.title() + ":", 5)));
            colouring.groups().forEach(tone -> groups.add(List.of(swatch(tone.colour(), tone.figure(), GAP))));
            return this;
        }
        ColourScale scale = colouring.scale();
        if (scale == null) {
            return words(colouring.title());
        }
        List<Entry> entries = new ArrayList<>(List.of(new Entry(0, null, colouring.title() + ":", 5)));
        int last = scale.bounds().size();
        for (int i = 0; i <= last; i++) {
            String range = last == 0
                    ? "all alike"
                    : (i < last ? "<" : "\u2265")
                            + colouring.word(scale.bounds().get(Math.min(i, last - 1)));
            entries.add(swatch(scale.colourOfClass(i), range, i < last ? 6 : GAP));
        }
        groups.add(entries);
        return this;
    }

    /** The grades of the map under the drawing, if there is one. */
    public Legend coverage(@Nullable CoverageMap map) {
        if (map != null) {
            List<Entry> entries = new ArrayList<>(List.of(new Entry(0, null, map.title() + ":", 5)));
            for (int grade = 0; grade <= Coverage.BEST_GRADE; grade++) {
                String range = grade == 0
                        ? "<" + map.bounds().get(0)
                        : "\u2265" + map.bounds().get(grade - 1);
                entries.add(swatch(CoverageMap.colourOf(grade), range, grade < Coverage.BEST_GRADE ? 6 : GAP));
            }
            groups.add(entries);
        }
        return this;
    }

    /** For the shades that a study lays over the colours. */
    public Legend shading(String meaning) {
        groups.add(List.of(swatch(Palette.shade(0.35), "", 0), swatch(Palette.shade(1), meaning, GAP)));
        return this;
    }

    private static Entry swatch(int colour, String text, int gapAfter) {
        return new Entry(
                SWATCH + 3,
                (pen, area) -> {
                    Area patch = new Area(area.x(), area.middle() - 5, SWATCH, 10);
                    pen.setColour(colour);
                    pen.fill(patch, 3);
                    pen.setColour(Palette.LINK);
                    pen.outline(patch, 3, 1, false);
                },
                text,
                gapAfter);
    }

    /** The statuses, the numbers on the nodes, and the poor links. */
    public Legend symbols(SolvedNetwork plan, Detail detail, Colouring colouring) {
        // A large plan is not searched for the statuses that it has.
        Set<Status> present = plan.nodes().size() > ZoomedLayout.FEW_NODES
                ? Set.of(Status.values())
                : plan.installed().stream().map(NodeResult::status).collect(Collectors.toSet());
        return counts(detail, plan.network().hasAverageBudgets())
                .backups(plan.network())
                .provenances(plan.network(), detail)
                .sites(plan.network())
                .statuses(present, detail, colouring)
                .fittings(plan.network(), detail)
                .line(Palette.POOR_LINK, "link delivers under " + Figures.percent(LinkFace.POOR));
    }

    private Legend backups(NetworkSnapshot network) {
        if (network.backups().isEmpty()) {
            return this;
        }
        return add(SWATCH + 3, "to a backup", (pen, area) -> {
            pen.setColour(Palette.BACKUP_LINK);
            for (int dot = 0; dot < SWATCH; dot += 4) {
                pen.fill(new Area(area.x() + dot, area.middle() - 1, 2, 2), 0);
            }
        });
    }

    private Legend sites(NetworkSnapshot network) {
        if (network.nodes().stream().noneMatch(NodeSnapshot::isOptional)) {
            return this;
        }
        return add(SWATCH + 3, Terms.POSSIBLE_SITE, (pen, area) -> {
            pen.setColour(NodeColours.OPTIONAL.border());
            pen.outline(new Area(area.x(), area.middle() - 5, SWATCH, 10), 3, 1, true);
        });
    }

    private Legend provenances(NetworkSnapshot network, Detail detail) {
        List<Entry> entries = network.nodes().stream()
                .filter(node -> node.uplink() != null)
                .map(node -> Provenance.of(node.requireUplink()))
                .filter(provenance -> LinkBead.isShown(provenance, detail))
                .distinct()
                .sorted()
                .map(provenance -> new Entry(
                        SWATCH + 3,
                        (pen, area) -> {
                            pen.setColour(Palette.LINK);
                            pen.fill(new Area(area.x(), area.middle(), SWATCH, 1), 0);
                            LinkBead.paint(pen, provenance, Palette.LINK, area.x() + SWATCH / 2, area.middle());
                        },
                        provenance + " link",
                        GAP))
                .toList();
        if (!entries.isEmpty()) {
            groups.add(entries);
        }
        return this;
    }

    private Legend fittings(NetworkSnapshot network, Detail detail) {
        Set<Fitting> present = detail == Detail.DOT
                ? Set.of()
                : network.nodes().stream()
                        .limit(ZoomedLayout.FEW_NODES)
                        .map(Fitting::of)
                        .collect(Collectors.toSet());
        if (present.contains(Fitting.MAINS)) {
            add(11, "on mains", (pen, area) -> {
                pen.setColour(Palette.TEXT);
                Symbols.bolt(pen, new Area(area.x(), area.middle() - 6, 8, 12));
            });
        }
        return this;
    }

    private Legend counts(Detail detail, boolean areMeans) {
        if (detail == Detail.CARD) {
            words("tries: to send a packet");
            words("hears: packets " + (areMeans ? "in an average period" : "a period")
                    + "; max: what its energy allows");
            words("bar: energy used");
        } else if (detail == Detail.COUNTS) {
            arrow(true, "most tries");
            arrow(false, "packets it can afford to hear");
        }
        return this;
    }

    private void arrow(boolean up, String text) {
        add(NodeMark.ARROW + 4, text, (pen, area) -> {
            pen.setColour(Palette.LINK);
            Symbols.arrow(pen, up, new Area(area.x(), area.middle() - 3, NodeMark.ARROW + 2, NodeMark.ARROW));
        });
    }

    /** A card names its status, so it needs these only where they also explain its colour. */
    private Legend statuses(Set<Status> present, Detail detail, Colouring colouring) {
        boolean coloured = colouring.isByStatus();
        for (Status status : Status.values()) {
            if (!present.contains(status)) {
                continue;
            }
            if (detail == Detail.COUNTS || detail == Detail.NAME) {
                add(11, Terms.of(status), (pen, area) -> {
                    pen.setColour(coloured ? Palette.tint(status).strong() : Palette.TEXT);
                    Symbols.status(pen, status, new Area(area.x(), area.middle() - 4, 8, 8));
                });
            } else if (coloured) {
                Palette.Tint tint = Palette.tint(status);
                groups.add(List.of(swatch(detail == Detail.DOT ? tint.strong() : tint.pale(), Terms.of(status), GAP)));
            }
        }
        return this;
    }

    /** The materials that a wall or an area is of. */
    public Legend materials(SiteSnapshot site) {
        List<MaterialLook> looks = MaterialLook.of(site.materials());
        Stream.concat(site.walls().stream(), site.areas().stream())
                .mapToInt(SiteSnapshot.Shape::material)
                .distinct()
                .sorted()
                .forEach(material -> add(
                        MATERIAL_SAMPLE + 4,
                        site.materialName(material),
                        (pen, area) -> looks.get(material)
                                .paintSample(pen, new Area(area.x(), area.y(), MATERIAL_SAMPLE, area.height()))));
        return this;
    }

    /** Enough for all of it at a width, whatever the font's exact measure. */
    int rows(int width) {
        int rows = 0;
        int used = width;
        for (List<Entry> group : groups) {
            int needed = group.stream()
                    .mapToInt(entry ->
                            entry.sampleWidth() + WIDE_LETTER * entry.text().length() + entry.gapAfter())
                    .sum();
            rows += used + needed > width ? 1 : 0;
            used = used + needed > width ? needed : used + needed;
        }
        return rows;
    }

    /** Only if some mark has stepped aside. */
    public Legend realPlaces(boolean areShown) {
        return areShown
                ? add(
                        SWATCH + 3,
                        "real place",
                        (pen, area) -> NodeMark.paintLeader(
                                pen, area.x(), area.middle(), area.x() + SWATCH - 3, area.middle()))
                : this;
    }

    public Legend trail() {
        return line(Palette.TEXT, "the target")
                .line(Palette.ESTIMATE, "the estimate and its 95% circle")
                .line(Palette.battery(1), "battery left");
    }

    private Legend line(int colour, String text) {
        return add(SWATCH + 3, text, (pen, area) -> {
            pen.setColour(colour);
            pen.fill(new Area(area.x(), area.middle() - 1, SWATCH, 3), 0);
        });
    }

    public Legend words(String text) {
        return text.isEmpty() ? this : add(0, text, null);
    }

    private Legend add(int sampleWidth, String text, @Nullable BiConsumer<Pen, Area> sample) {
        groups.add(List.of(new Entry(sampleWidth, sample, text, GAP)));
        return this;
    }

    /** All its words, a line for each group. */
    public String text() {
        return groups.stream()
                .map(group -> group.stream()
                        .map(Entry::text)
                        .collect(Collectors.joining(" "))
                        .strip())
                .collect(Collectors.joining("\n"));
    }

    /** Puts each group in the first row that has room for it, and leaves out those for which none has. */
    public void paint(Pen pen, Area area) {
        pen.setFont(FONT, Pen.Style.PLAIN);
        int[] used = new int[Math.max(1, area.height() / ROW_HEIGHT)];
        for (List<Entry> whole : groups) {
            // A scale that is too wide for any row keeps its classes rather than its title.
            boolean dropsTitle =
                    whole.size() > 1 && whole.get(0).sample() == null && width(pen, whole) - GAP > area.width();
            List<Entry> group = whole.subList(dropsTitle ? 1 : 0, whole.size());
            int width = width(pen, group);
            IntStream.range(0, used.length)
                    .filter(row -> used[row] == 0 || used[row] + width - GAP <= area.width())
                    .findFirst()
                    .ifPresent(row -> {
                        paint(pen, group, area.x() + used[row], area.y() + row * ROW_HEIGHT);
                        used[row] += width;
                    });
        }
    }

    private static int width(Pen pen, List<Entry> group) {
        return group.stream().mapToInt(entry -> entry.width(pen)).sum();
    }

    private static void paint(Pen pen, List<Entry> group, int left, int top) {
        int x = left;
        for (Entry entry : group) {
            Area place = new Area(x, top, entry.sampleWidth(), ROW_HEIGHT);
            BiConsumer<Pen, Area> sample = entry.sample();
            if (sample != null) {
                sample.accept(pen, place);
            }
            pen.setColour(Palette.TEXT);
            pen.text(entry.text(), x + entry.sampleWidth(), place.middle(), 1);
            x += entry.width(pen);
        }
    }
}
