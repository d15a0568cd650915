package org.convergecast.editor.properties;

import java.util.Objects;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Network;

/** What is asked of the whole network. It shows when nothing is selected. */
public final class NetworkSection extends FormSection<Network> {
    public NetworkSection() {
        super(Network.class);
    }

    @Override
    void addRows(Form<Network> form) {
        Stream.of(Field.SITE_NAME, Field.WANTED_SHARE, Field.LIFETIME, Field.PERIOD, Field.CURRENCY, Field.DESCRIPTION)
                .forEach(form::field);
        Fold.ofFields(form, "Limits on the tree", Field.MAX_HOPS, Field.MAX_BRANCH);
        // Its field shows only the first few words.
        form.remark(network -> Objects.requireNonNullElse(network.getDescription(), ""));
    }
}
