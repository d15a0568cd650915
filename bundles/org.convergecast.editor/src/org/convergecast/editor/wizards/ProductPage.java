package org.convergecast.editor.wizards;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.convergecast.editor.edit.PowerEdits;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.FreeNames;
import org.convergecast.model.Networks;
import org.convergecast.model.Power;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.Product;
import org.convergecast.model.Settings;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.jdt.annotation.NonNull;

/** Asks for all that sets one product apart: its radio, its power, its children and its price. */
final class ProductPage extends FormPage {
    private final Network network;
    private final Input name;
    private final Entry<@NonNull Optional<Board>> board;
    private final Entry<@NonNull Boolean> onMains;
    private final Input battery;
    private final Input budget;

    /** Those of the network that a first battery needs. */
    private final Map<Field, Input> schedule = new LinkedHashMap<>();

    private final Map<Field, Input> others = new LinkedHashMap<>();

    /** A network whose budgets are in plain units has no use for currents and batteries. */
    private final boolean hasRadios;

    ProductPage(List<Node> nodes) {
        super(
                "New Product",
                "A kind of device, with its radio, power and price. It is given to "
                        + (nodes.size() == 1
                                ? "\"" + nodes.get(0).getName() + "\"."
                                : "the " + nodes.size() + " selected nodes."));
        network = Networks.of(nodes.get(0));
        hasRadios = Power.countsMicrojoules(network) || !PowerSupply.hasItsOwn(network);
        Optional<Profile> basis = Product.basisFor(nodes);
        Rows rows = rows();
        name = rows.text(
                "Name", new FreeNames(network.getProfiles().stream().map(Profile::getName)).like("product"), "");
        Stream<Optional<Board>> present = basis
                .filter(profile -> Power.of(profile).countsMicrojoules())
                .stream()
                .map(profile -> Optional.empty());
        board = rows.when(
                () -> hasRadios,
                rows.choice(
                        "Radio",
                        Stream.concat(present, Stream.of(Board.values()).map(Optional::of))
                                .toList(),
                        option -> option.map(Board::label)
                                .orElseGet(
                                        () -> "That of \"" + basis.orElseThrow().getName() + "\"")));
        onMains = rows.choice(
                "Power", List.of(true, false), mains -> mains ? "Mains" : hasRadios ? "Battery" : "A budget");
        List<String> cells =
                Stream.of(BatteryKind.values()).map(BatteryKind::label).toList();
        battery = rows.when(this::hasBattery, rows.suggesting("Battery, or its mAh", cells.get(0), cells));
        PowerSupply.USUAL.stream()
                .filter(usual -> Field.of(network.eClass()).contains(usual.getKey())
                        && usual.getKey().get(network) == null)
                .forEach(usual -> schedule.put(
                        usual.getKey(),
                        rows.when(this::hasBattery, rows.text(usual.getKey().label(), usual.getValue(), ""))));
        budget = rows.when(() -> !hasRadios && !onMains.get(), rows.text(Field.ENERGY.label(), "10", ""));
        ask(Field.MAX_CHILDREN, "", "any number; 0 for an end device, which never forwards");
        ask(Field.PRICE, "", "not given");
        if (network.getPropagation() != null) {
            Field.of(WsnPackage.Literals.NODE, Set.of(Field.Topic.SIGNAL))
                    .forEach(field -> ask(field, ValueKind.format(Settings.inForce(nodes.get(0), field)), ""));
        }
    }

    private void ask(Field field, String initial, String hint) {
        others.put(field, rows().text(field.label(), initial, hint));
    }

    private boolean hasBattery() {
        return hasRadios && !onMains.get();
    }

    @Override
    void check() {
        product();
    }

    Product product() {
        String typed = (String) name.read(ValueKind.NAME::read);
        if (network.getProfiles().stream().anyMatch(profile -> typed.equals(profile.getName()))) {
            throw name.fault("\"" + typed + "\" is already in use");
        }
        Map<Field, Object> figures = new EnumMap<>(Field.class);
        BiConsumer<Field, Input> read =
                (field, box) -> figures.put(field, box.<@NonNull Object>read(field.kind()::read));
        if (hasBattery()) {
            figures.putAll(battery.<@NonNull Map<Field, Object>>read(BatteryKind::read));
            schedule.forEach(read);
            if (PowerEdits.bringsAverages(network)) {
                figures.put(Field.BUDGETING, Budgeting.AVERAGE);
            }
        } else if (!onMains.get()) {
            read.accept(Field.ENERGY, budget);
        }
        others.entrySet().stream()
                .filter(row -> !row.getValue().isEmpty())
                .forEach(row -> read.accept(row.getKey(), row.getValue()));
        return new Product(
                typed, hasRadios && board.get().isPresent() ? board.get().get() : null, figures);
    }
}
