package org.convergecast.editor.properties;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.editor.ui.ClipboardText;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.presentation.sheet.Cells;
import org.convergecast.presentation.sheet.TypedLinks;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.presentation.text.Terms;
import org.eclipse.swt.widgets.Composite;

/** A link's reliability and its caps, under its history and over its curve. */
public final class LinkSection extends ModelSection<Link> {
    public LinkSection() {
        super(Link.class);
    }

    @Override
    Consumer<List<Link>> createContent(Composite parent, NetworkDocument document) {
        Consumer<List<Link>> history = DeliveryHistoryChart.create(parent);
        Form<Link> form = new Form<>(parent, getWidgetFactory(), document);

        addFields(form);
        return ReliabilityCurve.create(parent, document).andThen(history).andThen(form::show);
    }

    static void addFields(Form<Link> form) {
        form.remark(link -> Provenance.describe(LinkSnapshot.of(link)));
        form.choice(
                "Kind",
                WsnPackage.Literals.LINK__RELIABILITY,
                new Form.Choice<>(
                        TypedLinks::kinds,
                        Terms::of,
                        link -> ReliabilityKind.of(link.getReliability()),
                        LinkEdits::setKind));
        ReliabilityKind.allFields().forEach(field -> form.field(field, Link::getReliability));
        Stream.of(Field.MAX_TRANSMISSIONS, Field.ACK).forEach(form::field);
        form.button("Paste Measured Table", link -> LinkEdits.setTable(link, Cells.reliabilities(ClipboardText.get())));
        Fold.ofFields(form, "Advanced", Field.TARGET_RELIABILITY, Field.LINK_WEIGHT);
    }
}
