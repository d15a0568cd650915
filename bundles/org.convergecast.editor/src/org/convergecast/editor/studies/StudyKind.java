package org.convergecast.editor.studies;

import java.util.function.Function;
import org.convergecast.editor.ui.Icons;
import org.eclipse.jface.resource.ImageDescriptor;

/** Every study. The Studies view and the Plan menu are made from this list. */
public enum StudyKind {
    PLACING(
            Question.PLACE,
            "Place Relays and Gateways",
            "What is the cheapest way to bring in the wanted readings?",
            "relay_site",
            PlacingStudy::new),
    TREE(Question.TREE, "Optimise Tree", "Which parent and backup should each node have?", "network", TreeStudy::new),
    ALTERNATIVES(
            Question.COMPARE,
            "Compare Alternatives",
            "Which of several designs is best, and what differs?",
            "table",
            AlternativesStudy::new),
    COMPARISON(
            Question.COMPARE,
            "Compare with the Default",
            "What does this plan gain over an ordinary mesh?",
            "ranking",
            ComparisonStudy::new),
    SIMULATION(Question.CHECK, "Simulate", "What arrives once it is installed?", "dice", SimulationStudy::new),
    SPENDING(Question.CHECK, "Where to Spend", "Which nodes are the weak ones?", "ranking", SpendingStudy::new),
    CALIBRATION(
            Question.CHECK,
            "Calibrate the Site",
            "Do predicted links match measured ones, and which figures would fit better?",
            "chart",
            CalibrationStudy::new),
    REPLAY(
            Question.CHECK,
            "Replay a Trace",
            "What would have arrived on links that were measured over time?",
            "chart",
            ReplayStudy::new),
    SIZING(
            Question.SIZE,
            "Size for a Target",
            "How small a battery will do, or how long can it last?",
            "battery",
            SizingStudy::new),
    SCHEDULE(
            Question.DEPLOY,
            "Schedule",
            "When does each node send, and on which channel?",
            "table",
            ScheduleStudy::new),
    SWEEP(
            Question.PAPER,
            "Sweep the Budget",
            "How do the readings change with the lifetime or the energy, beside two rules of thumb?",
            "chart",
            SweepStudy::new),
    TRACKING(
            Question.PAPER,
            "Track the Target",
            "Which sensors should follow something that moves?",
            "waypoint",
            TrackingStudy::new);

    private final Question question;
    private final String title;
    private final String purpose;
    private final String icon;
    private final Function<StudyPage, Study> constructor;

    StudyKind(Question question, String title, String purpose, String icon, Function<StudyPage, Study> constructor) {
        this.question = question;
        this.title = title;
        this.purpose = purpose;
        this.icon = icon;
        this.constructor = constructor;
    }

    Question question() {
        return question;
    }

    public String title() {
        return title;
    }

    /** The question that it answers, for a tooltip. */
    String purpose() {
        return purpose;
    }

    ImageDescriptor icon() {
        return Icons.named(icon);
    }

    Study create(StudyPage page) {
        return constructor.apply(page);
    }
}
