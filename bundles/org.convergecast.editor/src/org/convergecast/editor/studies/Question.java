package org.convergecast.editor.studies;

import java.util.List;
import java.util.stream.Stream;

/** What a planner wants to know, in the order in which the work raises it. The paper's own studies come last. */
enum Question {
    PLACE("Place"),
    TREE("Connect"),
    COMPARE("Compare"),
    CHECK("Check"),
    SIZE("Size"),
    /** Answered by the export, not by a study. */
    REPORT("Report"),
    DEPLOY("Deploy"),
    PAPER("Research");

    private final String text;

    Question(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    List<StudyKind> studies() {
        return Stream.of(StudyKind.values())
                .filter(kind -> kind.question() == this)
                .toList();
    }
}
