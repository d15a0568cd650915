package org.convergecast.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.presentation.handover.BatteryChangeWording;
import org.convergecast.presentation.picture.Picture;
import org.convergecast.presentation.study.Part;
import org.convergecast.presentation.study.StudyResult;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Figures;

/** A document that needs no other file, runs nothing, and prints on A4. All text that goes in is escaped. */
final class HtmlPage {
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
                content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <title>%1$s: %2$s</title>
            <style>
            %3$s@page { @bottom-left { content: "%4$s"; } }
            </style>
            </head>
            <body>
            <header><h1>%1$s</h1><p>%2$s</p></header>
            <nav>%5$s</nav>
            %6$s</body>
            </html>
            """;

    private static final int MOST_SLOT_ROWS = 60;
    private static final int LONGEST_FOOTER = 90;

    /** The colour of a badge, whose word says the same. */
    enum Mood {
        GOOD,
        BAD,
        MIDDLING,
        SLIGHT
    }

    private final String title;
    private final String subtitle;
    private final StringBuilder contents = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private int sections;

    /** @param kind of document, as in "Sensor network design" */
    HtmlPage(String title, String kind, LocalDate date) {
        this.title = title;
        subtitle = kind + ", " + BatteryChangeWording.day(date);
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** For a string in a style sheet, which knows no entities. */
    private static String inStyle(String text) {
        return text.codePoints().mapToObj("\\%06x"::formatted).collect(Collectors.joining());
    }

    /** Starts a numbered section. */
    void heading(String text) {
        numbered("", text);
    }

    /** Starts a numbered section on a new page. */
    void sheet(String text) {
        numbered(" class=\"sheet\"", text);
    }

    private void numbered(String attributes, String text) {
        sections++;
        section("section-" + sections, attributes, sections + ". " + text);
    }

    /** Starts a new page, and smaller type for the rest of the document. */
    void appendix(String text) {
        section("appendix", " class=\"appendix\"", text);
    }

    private void section(String id, String attributes, String text) {
        contents.append("<a href=\"#%s\">%s</a>".formatted(id, escaped(text)));
        body.append("<h2 id=\"%s\"%s>%s</h2>\n".formatted(id, attributes, escaped(text)));
    }

    void subheading(String text) {
        body.append("<h3>").append(escaped(text)).append("</h3>\n");
    }

    void paragraph(String text) {
        paragraph("", text);
    }

    /** A paragraph that stays on one page with what follows. */
    void lead(String text) {
        paragraph("lead", text);
    }

    /** What the reader came for, in large type. */
    void answer(String text) {
        paragraph("answer", text);
    }

    void note(String text) {
        paragraph("note", text);
    }

    private void paragraph(String style, String text) {
        if (!text.isEmpty()) {
            body.append(style.isEmpty() ? "<p>" : "<p class=\"" + style + "\">")
                    .append(escaped(text))
                    .append("</p>\n");
        }
    }

    void list(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> body.append("<li>").append(escaped(item)).append("</li>\n"));
        body.append("</ul>\n");
    }

    /** A word such as "Yes" in a badge, beside a bold line and its reasons. */
    void point(String badge, Mood mood, String line, String... reasons) {
        body.append("<div class=\"point\"><span class=\"badge %s\">%s</span><div>"
                .formatted(mood.name().toLowerCase(Locale.ROOT), escaped(badge)));
        paragraph("title", line);
        Stream.of(reasons).forEach(this::paragraph);
        body.append("</div></div>\n");
    }

    void picture(Picture picture) {
        figure("", picture, "");
    }

    /** As wide as the page. */
    void drawing(Picture picture, String caption) {
        figure(" class=\"wide\"", picture, caption);
    }

    private void figure(String attributes, Picture picture, String caption) {
        body.append("<figure%s><img alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">%s</figure>\n"
                .formatted(
                        attributes,
                        escaped(picture.title()),
                        Base64.getEncoder().encodeToString(picture.svg()),
                        caption.isEmpty() ? "" : "<figcaption>" + escaped(caption) + "</figcaption>"));
    }

    /** Of a long table it shows the start, and nothing where that only spells out a chart. */
    void study(StudyResult result) {
        paragraph(result.parts().isEmpty() ? "" : "lead", String.join(" ", result.sentences()));
        result.warnings().forEach(warning -> paragraph("Warning: " + warning));
        String said = "";
        for (Part part : result.parts()) {
            if (part instanceof Part.Table table
                    && table.isDetail()
                    && result.firstChart().isPresent()) {
                continue;
            }
            lead(part.caption().equals(said) ? "" : part.caption());
            said = part.caption();
            if (part instanceof Part.Table table) {
                table(HtmlTable.of(table.table()).abridged());
            } else {
                picture(StudyFile.picture(part, MOST_SLOT_ROWS));
            }
            if (part instanceof Part.Slots slots && slots.chart().rows().size() > MOST_SLOT_ROWS) {
                note("The chart shows the first %s of %s."
                        .formatted(
                                MOST_SLOT_ROWS,
                                Figures.count(slots.chart().rows().size(), "node")));
            }
        }
        result.notes().forEach(this::note);
    }

    void table(StudyTable<?> table) {
        table(HtmlTable.of(table));
    }

    void table(HtmlTable table) {
        body.append(table.html());
    }

    byte[] bytes() {
        String footer = title.codePoints()
                .limit(LONGEST_FOOTER)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        return TEMPLATE.formatted(
                        escaped(title),
                        escaped(subtitle),
                        style(),
                        inStyle(footer + " \u00b7 " + subtitle),
                        contents,
                        body)
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String style() {
        try (InputStream sheet = HtmlPage.class.getResourceAsStream("report.css")) {
            return new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
