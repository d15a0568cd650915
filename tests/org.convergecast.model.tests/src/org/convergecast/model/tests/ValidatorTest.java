package org.convergecast.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.support.Sketch;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;

class ValidatorTest {
    private final Sketch sketch = Sketch.chain();

    private void assertOnlyError(String node, String cause) {
        List<Finding> errors = Validator.validate(sketch.network()).stream()
                .filter(Finding::isError)
                .toList();
        assertEquals(1, errors.size(), errors::toString);
        assertEquals(sketch.node(node).getName(), errors.get(0).node().name());
        assertTrue(
                errors.get(0).message().contains("\"" + node + "\"")
                        && errors.get(0).message().contains(cause),
                errors::toString);
    }

    @Test
    void aGoodNetworkHasNoFindings() {
        assertEquals(List.of(), Validator.validate(sketch.network()));
    }

    @Test
    void eachUnattachedNodeGetsAWarning() {
        sketch.node("A").setUplink(null);
        List<Finding> findings = Validator.validate(sketch.network());
        assertEquals(
                List.of("A", "B"),
                findings.stream().map(finding -> finding.node().name()).toList());
        assertTrue(findings.stream().noneMatch(Finding::isError));
    }

    @Test
    void noSink() {
        sketch.node("S").setRole(Role.RELAY);
        assertEquals(
                List.of(Finding.error(
                        null, "The network has no gateway. Add one, or give a node that role (in files: sink).")),
                Validator.validate(sketch.network()));
    }

    @Test
    void twoSinksAreNoFault() {
        sketch.add("T", Role.SINK, "1");
        assertEquals(List.of(), Validator.validate(sketch.network()));
    }

    @Test
    void aSinkWithAnUplink() {
        sketch.node("S").setUplink(sketch.link("S", "B", 0.1));
        assertOnlyError("S", "only receives");
    }

    @Test
    void aCycle() {
        sketch.node("A").setUplink(sketch.link("A", "B", 0.1));
        assertOnlyError("A", "loop: \"A\" -> \"B\" -> \"A\"");
    }

    @Test
    void aNodeThatIsItsOwnParent() {
        sketch.node("B").setUplink(sketch.link("B", "B", 0.1));
        assertOnlyError("B", "loop");
    }

    @Test
    void aSpareLinkOutOfRange() {
        sketch.link("B", "S", 1.5);
        assertOnlyError("B", "loss must be from 0 to 1, not 1.5");
    }

    @Test
    void aSourceThatCannotPay() {
        sketch.node("B").setSense(new BigDecimal("5.01"));
        assertOnlyError("B", "cannot pay");
    }

    @Test
    void aWeightAndAVariance() {
        sketch.node("B").setWeight(1.0);
        sketch.node("B").setVariance(1.0);
        assertOnlyError("B", "both a weight and a variance");
    }

    @Test
    void aCandidateUnderSum() {
        sketch.network().setObjective(Objective.SUM);
        sketch.node("B").setRole(Role.CANDIDATE);
        assertOnlyError("B", "who takes readings");
    }

    @Test
    void emfToolsGetTheSameFindingsOnTheSameNodes() {
        sketch.node("B").setSense(new BigDecimal("5.01"));
        Diagnostic found = Diagnostician.INSTANCE.validate(sketch.network());
        assertEquals(Diagnostic.ERROR, found.getSeverity());
        assertEquals(
                List.of("Sensor \"B\" cannot pay for its reading: it costs 5.01 and the budget is 5."),
                found.getChildren().stream().map(Diagnostic::getMessage).toList());
        assertSame(sketch.node("B"), found.getChildren().get(0).getData().get(0));
        sketch.node("B").setSense(null);
        assertEquals(
                Diagnostic.OK, Diagnostician.INSTANCE.validate(sketch.network()).getSeverity());
        sketch.node("B").getUplink().setTo(null);
        assertEquals(
                Diagnostic.ERROR,
                Diagnostician.INSTANCE.validate(sketch.network()).getSeverity());
    }

    private List<String> messages() {
        return Validator.validate(sketch.network()).stream()
                .map(Finding::message)
                .toList();
    }

    @Test
    void aTreeBeyondItsLimitsIsWarnedOfWhereItPassesThem() {
        sketch.source("C", "B", "5", 0.5).source("D", "S", "5", 0.5);
        sketch.network().setMaxHops(3);
        sketch.network().setMaxBranch(3);
        assertEquals(List.of(), messages());
        sketch.network().setMaxHops(1);
        sketch.network().setMaxBranch(2);
        assertEquals(
                List.of(
                        "Node \"B\" is 2 hops from the gateway, and the limit is 1.",
                        "The branch of \"A\" has 3 nodes, and the limit is 2."),
                messages());
    }

    @Test
    void aNodeIsSaidToBeUnheardOnlyIfASurveyListenedForIt() {
        sketch.add("mute", Role.SOURCE, "5");
        assertTrue(messages().get(0).endsWith("leaves it out."), messages()::toString);
        sketch.network().getNodes().forEach(node -> node.setSurveyListened(true));
        sketch.node("mute").setSurveySent(true);
        assertTrue(messages().get(0).contains("No node heard it in the survey"), messages()::toString);
    }

    @Test
    void onlyAnUplinkIsWarnedOfForItsAcknowledgements() {
        sketch.link("B", "S", 0.5).setAck(0);
        sketch.node("A").getUplink().setAck(0.25);
        assertEquals(List.of(), messages());
        sketch.node("A").getUplink().setAck(0.125);
        assertTrue(messages().get(0).contains("acknowledged only 12.5% of the time"), messages()::toString);
    }

    @Test
    void idleListeningMayCostMoreThanAReceptionOnlyOnAverage() {
        sketch.node("A").setIdle(BigDecimal.TEN);
        assertOnlyError("A", "only average budgets allow");
        sketch.network().setBudgeting(Budgeting.AVERAGE);
        assertEquals(List.of(), messages());
    }
}
