package org.convergecast.importing.survey;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.importing.table.Notes;
import org.convergecast.importing.table.Place;
import org.convergecast.model.Backups;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;

/** The backups that tables name. Their links may come from another file, so they are set when all are read. */
final class StatedBackups {
    private record Stated(Place place, Node node, Node backup) {}

    private final List<Stated> stated = new ArrayList<>();

    void add(Place place, Node node, Node backup) {
        stated.add(new Stated(place, node, backup));
    }

    void applyTo(Network network, Notes notes) {
        stated.stream()
                .filter(each -> each.node().getUplink() != null)
                .forEach(each -> each.node().setBackup(each.backup()));
        Backups.dropBroken(network);
        for (Stated each : stated) {
            if (each.node().getBackup() == null) {
                Backups.remove(each.node());
                notes.skip(each.place(), "a backup that has no link, is not beside a parent, or closes a cycle");
            }
        }
    }
}
