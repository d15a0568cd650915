package org.convergecast.solver.tests;

import static org.convergecast.solver.tests.Problems.budget;
import static org.convergecast.solver.tests.Problems.sink;
import static org.convergecast.solver.tests.Problems.solve;
import static org.convergecast.solver.tests.Problems.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Role;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Solver;
import org.convergecast.solver.Uplink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtremesTest {
    @ParameterizedTest
    @ValueSource(strings = {"unlimited", "1e18", "1e40"})
    void aHugeBudgetStopsWhereTransmissionsStopMattering(String energy) throws NoPlanException {
        Problem.Builder problem = sink(energy);
        int half = problem.add(0, source("half", energy, 0.5));
        int perfect = problem.add(half, source("perfect", energy, 0));
        int dead = problem.add(half, source("dead", energy, 1));
        int poor = problem.add(half, source("poor", energy, 0.999999));
        Allocation plan = solve(problem);
        assertEquals(3, plan.information(), 1e-15);
        // 1 - 2^-54 is the first such value that a double rounds to 1.
        assertEquals(54, plan.transmissions(half));
        assertEquals(1, plan.transmissions(perfect));
        assertEquals(0, plan.transmissions(dead));
        assertEquals(54 * Math.log(2) / 1e-6, plan.transmissions(poor), 100);
    }

    @Test
    void twoPoorLinksShareALargeBudgetEqually() throws NoPlanException {
        Problem.Builder problem = sink("200000");
        problem.add(0, source("A", "unlimited", 0.99999));
        problem.add(0, source("B", "unlimited", 0.99999));
        Allocation plan = solve(problem);
        assertEquals(2 * (1 - Math.pow(0.99999, 100_000)), plan.information(), 1e-12);
        assertEquals(100_000, plan.transmissions(1));
    }

    @Test
    void aReceptionBudgetMayExceedALong() throws NoPlanException {
        Energy rich = new Energy(new BigDecimal("1e18"), BigDecimal.ONE, new BigDecimal("1e-9"), BigDecimal.ZERO);
        Allocation plan = solve(new Problem.Builder(Objective.PRODUCT, "S", rich));
        assertEquals(BigInteger.TEN.pow(27), plan.receptionBudget(Problem.SINK));
    }

    @Test
    void depthIsNoLimit() throws NoPlanException {
        Problem.Builder problem = sink("2");
        int length = 200_000;
        for (int node = 0; node < length; node++) {
            problem.add(node, source("n", "2", 0));
        }
        assertEquals(length, solve(problem).information());
    }

    @Test
    void aCancelStopsTheWorkPartWay() {
        Problem.Builder problem = sink("3000");
        IntStream.range(0, 300_000).forEach(node -> problem.add(node / 3, source("n", "9", 0.9)));
        List<Double> reported = new ArrayList<>();
        assertThrows(
                CancellationException.class,
                () -> Solver.optimal().solve(problem.build(), fraction -> {
                    reported.add(fraction);
                    if (fraction > 0.1) {
                        throw new CancellationException();
                    }
                }));
        assertTrue(reported.get(reported.size() - 1) < 0.2, reported::toString);
    }

    @Test
    void workBeyondTheLimitIsRefusedByName() {
        Problem.Builder problem = sink("1e7");
        IntStream.range(0, 50).forEach(i -> problem.add(0, source("n", "unlimited", 0.999999)));
        String message =
                assertThrows(NoPlanException.class, () -> solve(problem)).getMessage();
        assertTrue(message.contains("\"S\"") && message.contains("limit"), message);
    }

    @Test
    void logSumNamesTheSourceAndTheNodeThatLacksEnergy() {
        Problem.Builder problem = new Problem.Builder(Objective.LOG_SUM, "S", budget("9"));
        int relay = problem.add(
                0, new Sensor("relay", Role.RELAY, 1, budget("1"), new Uplink(Reliability.retransmission(0.5))));
        problem.add(relay, source("far", "9", 0.5));
        NoPlanException failure = assertThrows(NoPlanException.class, () -> solve(problem));
        assertEquals(relay, failure.node());
        assertTrue(
                failure.getMessage().matches(".*\"far\".*\"relay\" lacks the energy: it needs 2.*"),
                failure.getMessage());
    }
}
