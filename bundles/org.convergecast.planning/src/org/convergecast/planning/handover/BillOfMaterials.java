package org.convergecast.planning.handover;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.wsn.Role;
import org.eclipse.jdt.annotation.Nullable;

/** What must be bought for a network: its nodes by kind, and their batteries. An optional node is not bought. */
public record BillOfMaterials(List<Line> lines, List<Batteries> batteries) {
    /**
     * What nodes have in common if they are ordered together.
     *
     * @param role never a candidate, which is bought as any other sensor
     * @param price null if none was given. The 1 that placing counts with is no money
     */
    public record Item(
            Role role,
            @Nullable ProfileSnapshot product,
            @Nullable BatteryPack battery,
            boolean isOnMains,
            @Nullable BigDecimal price) {
        public static Item of(NodeSnapshot node) {
            ProfileSnapshot product = node.profile();
            boolean isPriced = node.has(Field.PRICE)
                    || product != null && product.attributes().has(Field.PRICE);
            return new Item(
                    node.canSense() ? Role.SOURCE : node.role(),
                    product,
                    BatteryPack.of(node),
                    node.budget() == null,
                    isPriced ? node.price().stripTrailingZeros() : null);
        }
    }

    /** Nodes that are alike. */
    public record Line(Item item, int count) {
        public @Nullable BigDecimal total() {
            BigDecimal each = item.price();
            return each == null ? null : each.multiply(BigDecimal.valueOf(count));
        }
    }

    /** The batteries of some nodes. */
    public record Batteries(BatteryPack battery, int nodes) {
        public int cells() {
            return nodes * battery.cells();
        }
    }

    /** Gateways come first, then relays, then sensors. */
    public static BillOfMaterials of(NetworkSnapshot network) {
        Map<Item, Integer> counts = new LinkedHashMap<>();
        network.installed().forEach(node -> counts.merge(Item.of(node), 1, Integer::sum));
        List<Role> order = List.of(Role.SINK, Role.RELAY, Role.SOURCE);
        return new BillOfMaterials(
                counts.entrySet().stream()
                        .map(count -> new Line(count.getKey(), count.getValue()))
                        .sorted(Comparator.comparingInt(
                                line -> order.indexOf(line.item().role())))
                        .toList(),
                batteriesOf(network.installed()));
    }

    static List<Batteries> batteriesOf(List<NodeSnapshot> nodes) {
        Map<BatteryPack, Integer> counts = new LinkedHashMap<>();
        for (NodeSnapshot node : nodes) {
            BatteryPack battery = BatteryPack.of(node);
            if (battery != null) {
                counts.merge(battery, 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .map(count -> new Batteries(count.getKey(), count.getValue()))
                .toList();
    }

    /** Of the nodes that have a price; null if none has. */
    public @Nullable BigDecimal total() {
        BigDecimal sum = null;
        for (Line line : lines) {
            BigDecimal total = line.total();
            if (total != null) {
                sum = sum == null ? total : sum.add(total);
            }
        }
        return sum;
    }

    /** The kinds of node that it has. */
    public List<Role> roles() {
        return lines.stream().map(line -> line.item().role()).distinct().toList();
    }

    public int count(Predicate<Item> which) {
        return lines.stream()
                .filter(line -> which.test(line.item()))
                .mapToInt(Line::count)
                .sum();
    }

    /** How many nodes the total leaves out. */
    public int unpriced() {
        return count(item -> item.price() == null);
    }
}
