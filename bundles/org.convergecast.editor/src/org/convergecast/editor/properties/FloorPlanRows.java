package org.convergecast.editor.properties;

import org.convergecast.model.Field;
import org.convergecast.model.wsn.FloorPlan;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.WsnPackage;

/** The picture behind the drawing. */
final class FloorPlanRows extends OptionalRows<FloorPlan> {
    FloorPlanRows() {
        super(FloorPlan.class, WsnPackage.Literals.NETWORK__FLOOR_PLAN);
    }

    @Override
    void addOffer(Form<Network> form) {
        form.remark(network -> "There is no floor plan. Draw > Choose Floor Plan puts a picture behind the drawing.");
    }

    @Override
    void addRows(Form<FloorPlan> form) {
        form.remark(plan -> "The floor plan:");
        Field.of(WsnPackage.Literals.FLOOR_PLAN).forEach(form::field);
    }
}
