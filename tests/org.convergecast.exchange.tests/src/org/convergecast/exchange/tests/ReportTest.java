package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.convergecast.exchange.GeoOrigin;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

/** The report, as a client and an installer read it. */
class ReportTest {
    private final Sketch sketch =
            new Floor(0, 0).sensor("A", "S", 10, 2.5).sensor("B", "A", 20, -4).sketch();

    private static String html(Network network) throws FileException {
        return Texts.of(ExportFormat.HTML.write(Texts.request("plans/east wing.wsn", network, null)));
    }

    /** A table's cells are set apart by bars. */
    private String text() throws FileException {
        String html = html(sketch.network());
        return html.substring(html.indexOf("<body>"))
                .replaceAll("</t[dh]>", "|")
                .replaceAll("<[^>]*>", "")
                .replace('\u00a0', ' ');
    }

    private static List<String> sheets(String html) {
        return Pattern.compile("class=\"wide\"><img [^>]*base64,([^\"]*)")
                .matcher(html)
                .results()
                .map(found -> Texts.of(Base64.getDecoder().decode(found.group(1))))
                .toList();
    }

    private static void assertSays(String text, String... parts) {
        int from = 0;
        for (String part : parts) {
            from = text.indexOf(part, from);
            assertTrue(from >= 0, part + " in " + text);
        }
    }

    private Profile equip() {
        PowerSupply.of(Board.CC2652R, BatteryKind.ALKALINE_AA.figures())
                .applyTo(sketch.onBatteries("5").network(), List.of());
        sketch.network().setPeriod(BigDecimal.valueOf(300));
        return sketch.network().getProfiles().get(0);
    }

    @Test
    void itOpensWithTheVerdictAndKeepsThePaperForTheAppendix() throws FileException {
        equip();
        String text = text();
        assertSays(
                text,
                "east wing",
                "15 June 2030",
                "meets 2 of the 3",
                "YesDo 99%",
                "YesDo the batteries last 5 years",
                "NoDoes it survive",
                "once every 5 minutes",
                "1. Drawing",
                "2. What to buy",
                "4 \u00d7 AA alkaline",
                "5. Risks",
                "Appendix");
        assertSays(text, "June 2040|10 years\n(shelf life)|");
        String forClient = text.substring(0, text.lastIndexOf("Appendix"));
        assertFalse(
                Pattern.compile("H1|H2|[Ss]ink|uplink|[Pp]rofile|information")
                        .matcher(forClient)
                        .find(),
                forClient);
    }

    @Test
    void aChartOfLevelLinesIsLeftOut() throws FileException {
        equip();
        sketch.onAverage().network().setLifetime(BigDecimal.ONE);
        String html = html(sketch.network());
        assertFalse(html.substring(html.indexOf("With another wanted lifetime")).contains("<img"));
        sketch.network().setLifetime(BigDecimal.valueOf(15));
        html = html(sketch.network());
        assertSays(html, "With another wanted lifetime", "<img");
    }

    @Test
    void noPriceIsMadeUp() throws FileException {
        Profile product = equip();
        assertSays(
                text(),
                "No prices were given.",
                "Gateway|mote\nTexas Instruments CC2652R board|mains|1|\n",
                "socket and power supply|at S|1|");
        sketch.network().setCurrency("EUR");
        sketch.node("S").setPrice(new BigDecimal("1200"));
        assertSays(text(), "No price was given for 2 of the 3 devices; the rest cost 1,200.00 EUR.", "|2|not given||");
        product.setPrice(new BigDecimal("39.95"));
        sketch.network().setCurrency("\u00a3");
        assertSays(text(), "The devices cost \u00a31,279.90.", "|2|\u00a339.95|\u00a379.90|");
    }

    @Test
    void theInstallerGetsPlacesParentsAndNumbers() throws FileException {
        sketch.link("B", "S", 0.2);
        sketch.node("B").setBackup(sketch.node("S"));
        sketch.node("B").setMoteNumber(77);
        sketch.node("B").setAddress("00:12:4b:00:00:00:00:4d");
        sketch.add("C", Role.SOURCE, "unlimited").setPositionAssumed(true);
        new GeoOrigin(60, 10).applyTo(sketch.network());
        // A degree is 111,195 m to the north, and half that to the east at this latitude.
        assertSays(
                text(),
                "x runs east",
                "B|sensor, mains|A|S|20.0|-4.0|60.000036|10.000360|77|00:12:4b:00:00:00:00:4d|",
                "C|sensor, mains|(cut off)||not known|not known|||4||");
    }

    @Test
    void onAPictureTheInstallerMeasuresFromTheCornerOfTheWalls() throws FileException {
        Network network = new Floor(4, 5)
                .wall("brick", 22, 13, 2, 13, 2, 3, 22, 3)
                .sensor("A", "S", 10, 7.5)
                .sketch()
                .network();
        network.setFloorPlan(WsnFactory.eINSTANCE.createFloorPlan());
        network.getFloorPlan().setPicture("hall.png");
        network.getFloorPlan().setResolution(0.04);
        assertSays(html(network), "corner of the walls", ">2.0<", ">2.0<", ">8.0<", ">4.5<");
        // A picture that was fitted to the network leaves the planner's own metres.
        network.getFloorPlan().setLeft(-1.0);
        assertSays(html(network), "from the point", ">4.0<", ">5.0<", ">10.0<", ">7.5<");
    }

    @Test
    void endDevicesAreSaidToBeAndTheirRelaysAreInstalledFirst() throws FileException {
        Profile product = equip();
        assertFalse(text().contains("end devices"));
        product.setMaxChildren(0);
        sketch.node("A").setRole(Role.RELAY);
        sketch.node("A").setMaxChildren(5);
        sketch.node("A").setName("relay 1");
        assertSays(text(), "are end devices", "\nrelay 1|relay|", "\nB|sensor|", "all 2 devices on batteries");
    }

    @Test
    void whatDoesNotApplyIsLeftOutAndSaidSo() throws FileException {
        String text = text();
        assertSays(text, "no lifetime is judged");
        assertFalse(text.contains("batteries are due") || text.contains("more energy would help"), text);
        sketch.network().setObjective(Objective.SUM);
        assertSays(text(), "The design scores", "neither their share nor a failure is judged");
    }

    @Test
    void aSiteHasItsMapAndItsPositionsEvenUnderALayout() throws FileException {
        String before = sheets(html(sketch.network())).get(0);
        assertSays(before, "data:image/png", " m<", "A new sensor would deliver");
        Arrangement.tidy(sketch.network());
        assertEquals(before, sheets(html(sketch.network())).get(0));
    }

    @Test
    void aCrowdedSiteIsDrawnInPartsThatNameEveryNode() throws FileException {
        Sketch large = new Sketch("unlimited");
        Random random = new Random(28);
        for (int node = 0; node < 300; node++) {
            large.source("n" + node, "S", "2", 0.1);
            large.node("n" + node).setX(100 * random.nextDouble());
            large.node("n" + node).setY(100 * random.nextDouble());
        }
        String html = html(large.network());
        String drawn = String.join("", sheets(html));
        IntStream.range(0, 300).forEach(node -> assertTrue(drawn.contains(">n" + node + "<"), "n" + node));
        assertTrue(html.contains("<td>n299</td><td>sensor</td>") && html.contains("the first 100 of 301 rows"));
    }

    @Test
    void nodesAtOnePlaceThatCannotAllBeNamedAreSaidToBe() throws FileException {
        Floor floor = new Floor(0, 0);
        IntStream.range(0, 40).forEach(node -> floor.sensor("rack " + node, "S", 10, 5));
        String html = html(floor.sketch().network());
        assertTrue(html.contains("There is no room to name") && sheets(html).size() <= 3);
    }

    @Test
    void aNameThatIsANumberFollowsItsKind() throws FileException {
        sketch.add("5", Role.SOURCE, "unlimited");
        assertSays(text(), "Nothing will arrive from sensor 5.");
    }

    @Test
    void aBatteryKnownOnlyByItsChargeIsSaidToFlatter() throws FileException {
        sketch.onBatteries("1");
        assertSays(
                text(),
                "Battery of 2500 mAh at 3 V|1 each for 2 devices|2|",
                "Batteries will last less long",
                "no self-discharge");
    }

    @Test
    void aGatewayAloneHasAReport() throws FileException {
        assertSays(html(new Sketch("unlimited").network()), "The network has 1 gateway.", "None was found.");
    }

    @Test
    void usersTextStaysTextInTheStyleSheetToo() throws FileException {
        String hostile = "</style><script>\"; } %s \\";
        Profile product = equip();
        product.setName(hostile);
        product.setOrigin(hostile);
        product.setPrice(BigDecimal.ONE);
        sketch.node("A").setName(hostile);
        sketch.network().setSiteName(hostile);
        sketch.network().setCurrency(hostile);
        sketch.network().setDescription(hostile);
        String html = html(sketch.network());
        assertTrue(html.contains("<h1>&lt;/style&gt;&lt;script&gt;&quot;; } %s \\</h1>"));
        assertFalse(html.contains("<script") || html.contains("\"; } %s") || html.contains("<details"));
        assertFalse(sheets(html).get(0).contains("<script"));
    }
}
