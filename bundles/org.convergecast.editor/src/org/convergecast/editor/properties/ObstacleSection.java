package org.convergecast.editor.properties;

import org.convergecast.editor.edit.SiteEdits;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.Area;
import org.convergecast.model.wsn.Obstacle;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.presentation.text.SiteWording;

/** What a wall or an area is of, and where it runs. */
public final class ObstacleSection extends FormSection<Obstacle> {
    public ObstacleSection() {
        super(Obstacle.class);
    }

    @Override
    void addRows(Form<Obstacle> form) {
        form.choice(
                "Material",
                WsnPackage.Literals.OBSTACLE__MATERIAL,
                new Form.Choice<>(
                        obstacle -> Networks.of(obstacle).getMaterials().stream()
                                .filter(material -> SiteEdits.suits(material, obstacle instanceof Area))
                                .toList(),
                        SiteWording::of,
                        Obstacle::getMaterial,
                        SiteEdits::setMaterial));
        form.fact("Size", "As its corners give it.", SiteWording::size);
        form.text("Corners (m)", WsnPackage.Literals.OBSTACLE__POINTS, SiteEdits::typeCorners);
        form.remark(obstacle -> "Drag a corner to move it. A double click adds a corner, or removes one.");
    }
}
