package org.convergecast.editor.properties;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.editor.edit.Edits;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.presentation.text.Terms;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a node is and where it stands. */
public final class NodeSection extends FormSection<Node> {
    private static final List<Field> RARE = List.of(Field.BACKUP_TRANSMISSIONS, Field.MOTE_NUMBER, Field.ADDRESS);

    public NodeSection() {
        super(Node.class);
    }

    @Override
    void addRows(Form<Node> form) {
        form.remark(node -> PlanSection.why(form.document(), node));
        form.field(Field.NAME);
        form.choice(
                "Role",
                WsnPackage.Literals.NODE__ROLE,
                new Form.Choice<>(node -> Role.VALUES, Terms::of, Node::getRole, Edits::setRole));
        Stream.of(Field.X, Field.Y).forEach(form::field);
        form.choice(
                "Its parent",
                WsnPackage.Literals.NODE__PINNED,
                List.of(false, true),
                pinned -> pinned.equals(true) ? "is pinned" : "may be changed");
        form.tick(
                "Possible site only",
                EcoreUtil.getDocumentation(WsnPackage.Literals.NODE__OPTIONAL),
                Node::isOptional,
                (node, isOn) -> Edits.set("Possible site only", node, WsnPackage.Literals.NODE__OPTIONAL, isOn));
        form.fold(
                "Firmware and backup",
                node -> node.getBackup() != null || Fold.setsAny(node, RARE),
                inner -> RARE.forEach(inner::field));
    }
}
