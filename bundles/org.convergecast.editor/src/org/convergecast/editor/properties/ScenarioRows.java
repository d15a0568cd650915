package org.convergecast.editor.properties;

import java.util.List;
import java.util.Set;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.model.Field;
import org.convergecast.model.Scenarios;
import org.convergecast.model.wsn.Alpha;
import org.convergecast.model.wsn.Motion;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.WsnPackage;

/** The target to track, and the sensors' figures that nodes inherit. */
final class ScenarioRows extends OptionalRows<Scenario> {
    ScenarioRows() {
        super(Scenario.class, WsnPackage.Literals.NETWORK__SCENARIO);
    }

    @Override
    void addOffer(Form<Network> form) {
        form.remark(network -> "There is no target. Draw its path with the Waypoint tool, or let it wander.");
        form.button(
                "Add a Wandering Target",
                network -> new ModelCommand(
                        "Add Target", network, () -> Scenarios.of(network).setMotion(Motion.RANDOM)));
    }

    @Override
    void addRows(Form<Scenario> form) {
        form.choice("Motion", WsnPackage.Literals.SCENARIO__MOTION, Motion.VALUES, String::valueOf);
        form.field(Field.STEPS);
        Field.of(WsnPackage.Literals.SCENARIO, Set.of(Field.Topic.TRACKING)).forEach(form::field);
        form.choice(
                "Pacing",
                WsnPackage.Literals.SCENARIO__PACING,
                List.of(false, true),
                on -> on.equals(true) ? "on" : "off");
        form.choice(
                "Alpha",
                WsnPackage.Literals.SCENARIO__ALPHA,
                Alpha.VALUES,
                alpha -> alpha == Alpha.FILTER ? "own filter" : "measurement");
        Field.of(WsnPackage.Literals.SCENARIO, Set.of(Field.Topic.GENERAL)).stream()
                .filter(field -> field != Field.STEPS)
                .forEach(form::field);
    }
}
