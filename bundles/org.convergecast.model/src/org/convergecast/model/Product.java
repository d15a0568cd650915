package org.convergecast.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A kind of device, from which a profile is made.
 *
 * @param board null for the radio that the nodes have now
 * @param figures values for fields of the profile or its network. A battery or a budget takes the place of the mains
 */
public record Product(String name, @Nullable Board board, Map<Field, Object> figures) {
    /** What a product decides for itself, and does not take over from the profile that it starts from. */
    private static final List<Field> OWN = List.of(
            Field.ENERGY,
            Field.BATTERY,
            Field.USABLE,
            Field.SELF_DISCHARGE,
            Field.SHELF_LIFE,
            Field.PRICE,
            Field.MAX_CHILDREN);

    /** The profile that a product for some nodes starts from: one of theirs, or else the network's first. */
    public static Optional<Profile> basisFor(List<Node> nodes) {
        return Stream.concat(
                        nodes.stream().filter(node -> node.getProfile() != null).map(Node::getProfile),
                        Networks.of(nodes.get(0)).getProfiles().stream())
                .findFirst();
    }

    /** Adds the profile, and gives it to some nodes in place of the values that they have for its figures. */
    public void giveTo(List<Node> nodes) {
        Network network = Networks.of(nodes.get(0));
        // A gateway that is only caught up in a selection of sensors is not meant to go on a battery.
        List<Node> staysOnMains = nodes.stream().allMatch(Product::isSink)
                ? List.of()
                : nodes.stream()
                        .filter(node -> isSink(node) && Mains.powers(node))
                        .toList();

        Profile profile = add(network, basisFor(nodes));
        for (Node node : nodes) {
            node.setProfile(profile);
            Settings.SUPPLIED.stream()
                    .filter(field -> OWN.contains(field) || figures.containsKey(field))
                    .forEach(field -> field.set(node, null));
        }
        staysOnMains.forEach(sink -> Mains.set(sink, true));
    }

    /** Adds the profile, which starts from the network's first, for nodes that are yet to come. */
    public Profile addTo(Network network) {
        return add(network, network.getProfiles().stream().findFirst());
    }

    private Profile add(Network network, Optional<Profile> basis) {
        List<Node> bare = new Tree(network)
                .sinks().stream().filter(sink -> sink.getProfile() == null).toList();
        Profile profile = Networks.addProfile(network, name);
        basis.ifPresent(former -> Field.of(profile.eClass()).stream()
                .filter(field -> field != Field.PROFILE_NAME
                        && !OWN.contains(field)
                        && former.eIsSet(field.attributeOf(former.eClass())))
                .forEach(field -> field.set(profile, field.get(former))));
        Board chosen = board;
        (chosen == null ? new PowerSupply(null, false, figures) : PowerSupply.of(chosen, figures)).applyTo(profile);
        if (profile.getBattery() == null && profile.getEnergy() == null) {
            Mains.set(profile, true);
        }
        // A radio gives its profile to the sinks that have none, but they are not this product.
        bare.forEach(sink -> sink.setProfile(null));
        return profile;
    }

    private static boolean isSink(Node node) {
        return node.getRole() == Role.SINK;
    }
}
