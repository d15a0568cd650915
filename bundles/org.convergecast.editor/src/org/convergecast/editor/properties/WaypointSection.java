package org.convergecast.editor.properties;

import org.convergecast.model.Field;
import org.convergecast.model.wsn.Waypoint;
import org.convergecast.model.wsn.WsnPackage;

/** Where a waypoint is. */
public final class WaypointSection extends FormSection<Waypoint> {
    public WaypointSection() {
        super(Waypoint.class);
    }

    @Override
    void addRows(Form<Waypoint> form) {
        Field.of(WsnPackage.Literals.WAYPOINT).forEach(form::field);
    }
}
