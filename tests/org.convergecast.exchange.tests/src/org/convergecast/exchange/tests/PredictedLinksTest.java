package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.SiteKind;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.model.snapshot.Prediction;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.value.Polyline;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Wall;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.planning.EtxTree;
import org.convergecast.planning.InputDigest;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.routing.Routing;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Reliability;
import org.convergecast.support.Checkout;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictedLinksTest {
    /** A concrete wall hides the sensor from the gateway, and the relay sees round its end. */
    private static final String CORNER = """
            {'propagation': {}, 'materials': [{'id': 'concrete', 'loss': 30}],
             'walls': [{'material': 'concrete', 'points': [[5, -9], [5, 3]]}],
             'nodes': [{'id': 'gate', 'role': 'sink', 'x': 0, 'y': 0},
                       {'id': 'relay', 'role': 'relay', 'x': 5, 'y': 6},
                       {'id': 'a', 'parent': 'gate', 'x': 10, 'y': 0, 'link': {'kind': 'predicted'}}]}
            """;

    private static Network checkCase() throws IOException, FileException {
        return Texts.read(Files.readAllBytes(Checkout.file("tests/cases/site/links.json")));
    }

    private static Set<String> pairs(NetworkSnapshot network) {
        return PredictedLinks.addAll(network, Progress.NONE).links().stream()
                .filter(LinkSnapshot::isPredicted)
                .map(link -> link.from().name() + ">" + link.to().name())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void theCheckValuesHold() throws IOException, FileException {
        Network network = checkCase();
        List<String> rows = Files.readAllLines(Checkout.file("tests/cases/site/links.csv"));
        assertEquals(10, rows.size());
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            LinkSnapshot link = LinkSnapshot.of(
                    Networks.nodeNamed(network, cells[0]).orElseThrow().getUplink());
            Reliability reliability = link.asUplink().reliability();
            assertEquals(
                    Double.parseDouble(cells[1]),
                    link.prediction().orElseThrow().margin(),
                    1e-3,
                    row);
            assertEquals(Double.parseDouble(cells[2]), reliability.at(1), 1e-5, row);
            assertEquals(Double.parseDouble(cells[3]), reliability.at(8), 1e-5, row);
            assertEquals(Double.parseDouble(cells[4]), reliability.meanTransmissions(8), 1e-4, row);
        }
    }

    @Test
    void allPairsArePredictedOnceForASearchAndAllThatFollowsIt() throws FileException, PlanningException {
        NetworkSnapshot network = NetworkSnapshot.of(Texts.json(CORNER));
        NetworkSnapshot found =
                Routing.search(network, 1, null, Progress.NONE).found().network();
        AtomicInteger radios = new AtomicInteger();
        PredictedLinks.addAll(found, fraction -> radios.incrementAndGet());
        EtxTree.rerouted(found, fraction -> radios.incrementAndGet());
        assertEquals(0, radios.get());
        EtxTree.rerouted(NetworkSnapshot.of(found.toModel()), fraction -> radios.incrementAndGet());
        assertEquals(3, radios.get());
    }

    @Test
    void pairsArePredictedAgainForARadioThatHasChanged() throws FileException {
        NetworkSnapshot network = NetworkSnapshot.of(Texts.json(CORNER));
        assertTrue(pairs(network).contains("a>relay"));
        for (Field field : List.of(Field.X, Field.Y, Field.TRANSMIT_POWER)) {
            NetworkSnapshot changed = network.toBuilder()
                    .changeNode(2, node -> node.with(field, field == Field.TRANSMIT_POWER ? -60.0 : 9000.0))
                    .build();
            assertFalse(pairs(changed).contains("a>relay"), field.name());
            assertTrue(pairs(network).contains("a>relay"));
        }
    }

    @Test
    void aSearchCanBeCancelledWhilePairsArePredicted() throws FileException {
        NetworkSnapshot network = NetworkSnapshot.of(Texts.json(CORNER));
        assertThrows(
                CancellationException.class,
                () -> Routing.search(network, 1, null, fraction -> {
                    throw new CancellationException();
                }));
        AtomicInteger radios = new AtomicInteger();
        PredictedLinks.addAll(network, fraction -> radios.incrementAndGet());
        assertEquals(3, radios.get());
    }

    @Test
    void aSitePassesWholeThroughJsonAndXmi() throws IOException, FileException {
        Network network = checkCase();
        network.getLinks().get(0).setRssi(-71.5);
        assertTrue(EcoreUtil.equals(network, Texts.read(Texts.export(ExportFormat.JSON, network))));
        assertTrue(EcoreUtil.equals(network, Texts.read(Xmi.write(network))));
    }

    @Test
    void thePictureOfAWideSiteFitsAScreen() throws IOException, FileException {
        Network wide = Texts.json(CORNER.replace("'x': 10,", "'x': 200,"));
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(Texts.export(ExportFormat.PNG, wide)));
        // Two pixels to each of the drawing's, which would be 8,000 wide at its 40 to a metre.
        assertTrue(picture.getWidth() <= 2 * 1920, picture.getWidth() + " pixels");
    }

    @Test
    void aPlanIsStaleOnceItsPredictedLinksChange() throws FileException {
        Network network = Texts.json(CORNER);
        String before = InputDigest.of(NetworkSnapshot.of(network));
        network.getNodes().get(1).setX(6.0);
        assertEquals(before, InputDigest.of(NetworkSnapshot.of(network)));
        network.getWalls().get(0).setPoints(Polyline.of(5, -9, 5, -3));
        assertNotEquals(before, InputDigest.of(NetworkSnapshot.of(network)));
    }

    @Test
    void aSearchGoesRoundAWallAndStoresOnlyTheLinksInUse() throws FileException, PlanningException {
        Network network = Texts.json(CORNER);
        Routing.search(NetworkSnapshot.of(network), 1, null, Progress.NONE).applyTo(network);
        assertEquals(
                Set.of("a>relay", "relay>gate"),
                network.getLinks().stream()
                        .map((Link link) ->
                                link.getFrom().getName() + ">" + link.getTo().getName())
                        .collect(Collectors.toSet()));
        assertEquals(1, Texts.solved(network).information(), 1e-3);
    }

    @Test
    void aStoredLinkOrASurveyOverrulesAPrediction() throws FileException {
        Network network = Texts.json("""
                {'propagation': {}, 'spareLinks': [{'from': 'a', 'to': 'gate', 'loss': 1}],
                 'nodes': [{'id': 'gate', 'role': 'sink', 'x': 0, 'y': 0},
                           {'id': 'a', 'x': 3, 'y': 0, 'surveySent': true},
                           {'id': 'b', 'x': 6, 'y': 0, 'surveyListened': true},
                           {'id': 'c', 'x': 9, 'y': 0, 'positionAssumed': true}]}
                """);
        assertEquals(Set.of("gate>a", "gate>b", "b>gate"), pairs(NetworkSnapshot.of(network)));
    }

    @Test
    void allPairsAreThoseThatDeliverOnePacketInAHundred() {
        Random random = new Random(1);
        Network network = WsnFactory.eINSTANCE.createNetwork();
        SiteKind.INDOORS.applyTo(network);
        for (int part = 0; part < 40; part++) {
            Node node = Networks.addNode(network, "n" + part, Role.SOURCE);
            node.setX(random.nextDouble(150));
            node.setY(random.nextDouble(150));
            node.setTransmitPower(random.nextDouble(-10, 8));
            node.setSensitivity(random.nextDouble(-102, -90));
            Wall wall = WsnFactory.eINSTANCE.createWall();
            wall.setMaterial(network.getMaterials().get(part % 5));
            wall.setPoints(Polyline.of(random.doubles(4, 0, 150).toArray()));
            network.getWalls().add(wall);
        }
        Set<String> expected = new TreeSet<>();
        List<NodeSnapshot> nodes = NetworkSnapshot.of(network).nodes();
        for (NodeSnapshot from : nodes) {
            nodes.stream()
                    .filter(to -> !to.equals(from)
                            && Prediction.between(from, to).orElseThrow().link().at(1) >= 0.01)
                    .forEach(to -> expected.add(from.name() + ">" + to.name()));
        }
        assertTrue(expected.size() > 100 && expected.size() < 1400, expected.size() + " links");
        assertEquals(expected, pairs(NetworkSnapshot.of(network)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'propagation': {}, | ` `                              | the network has no kind of site
            'x': 10,           | ` `                              | "a" has no real position
            'propagation': {}  | 'propagation': {'shadowing': -1} | shadowing must be from 0 to 30
            'loss': 30         | 'lossPerMetre': 1                | Wall 1 is of "concrete", which has no loss
            , [5, 3]           | ` `                              | Wall 1 needs at least 2 points
            """)
    void aFaultOfTheSiteIsNamed(String right, String wrong, String message) throws FileException {
        String found = Validator.validate(Texts.json(CORNER.replace(right, wrong)))
                .get(0)
                .message();
        assertTrue(found.contains(message), found);
    }

    @Test
    void badPointsAreNamedWithTheirLine() {
        String found = assertThrows(FileException.class, () -> Texts.json(CORNER.replace("[5, 3]", "[5]")))
                .getMessage();
        assertTrue(found.contains("line 2") && found.contains("pairs of numbers"), found);
    }
}
