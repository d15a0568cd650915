package org.convergecast.editor.properties;

import java.util.List;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.WsnPackage;

/** A link's reliability and its caps. */
public final class LinkSection extends FormSection<Link> {
    public LinkSection() {
        super(Link.class);
    }

    @Override
    void addRows(Form<Link> form) {
        form.fact(
                "Link",
                link -> "from " + link.getFrom().getName() + " to "
                        + link.getTo().getName());
        addFields(form);
    }

    static void addFields(Form<Link> form) {
        List<ReliabilityKind> kinds = List.of(ReliabilityKind.values());
        form.choice(
                "Kind",
                WsnPackage.Literals.LINK__RELIABILITY,
                new Form.Choice<>(
                        link -> kinds,
                        ReliabilityKind::toString,
                        link -> ReliabilityKind.of(link.getReliability()),
                        LinkEdits::setKind));
        ReliabilityKind.allFields().forEach(field -> form.field(field, Link::getReliability));
        Field.of(WsnPackage.Literals.LINK).forEach(form::field);
    }
}
