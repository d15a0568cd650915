package org.convergecast.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Replanner;
import org.convergecast.solver.Role;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Solver;
import org.convergecast.solver.Uplink;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplannerTest {
    @ParameterizedTest
    @EnumSource
    void afterEachChangeThePlanIsThatOfThePapersAlgorithm(Objective objective) throws NoPlanException {
        Random random = new Random(1);
        int[] parents =
                IntStream.range(0, 25).map(node -> random.nextInt(node + 1)).toArray();
        Sensor[] sensors = Stream.generate(() -> sensor(objective, random, 9))
                .limit(parents.length)
                .toArray(Sensor[]::new);
        Replanner replanner = new Replanner(problem(objective, parents, sensors), Progress.NONE);
        int refused = 0;
        for (int change = 0; change < 300; change++) {
            int node = random.nextInt(sensors.length);
            Sensor old = sensors[node];
            sensors[node] = sensor(objective, random, 0);
            try {
                replanner.replace(node + 1, sensors[node]);
            } catch (NoPlanException e) {
                assertThrows(
                        NoPlanException.class,
                        () -> Solver.mwiis().solve(problem(objective, parents, sensors), Progress.NONE));
                sensors[node] = old;
                refused++;
            }
            double expected = Solver.mwiis()
                    .solve(problem(objective, parents, sensors), Progress.NONE)
                    .information();
            Allocation plan = replanner.allocation();
            assertEquals(expected, replanner.information(), 1e-9);
            assertEquals(expected, plan.information(), 1e-9);
            for (int each = 0; each <= sensors.length; each++) {
                assertTrue(plan.energyUsed(each)
                                .compareTo(plan.problem().energy(each).budget())
                        <= 0);
            }
        }
        assertTrue(refused > 0);
    }

    private static Sensor sensor(Objective objective, Random random, int leastBudget) {
        Role role = Role.values()[random.nextInt(3)];
        return new Sensor(
                "n",
                role == Role.CANDIDATE && objective != Objective.PRODUCT ? Role.SOURCE : role,
                random.nextInt(4),
                new Energy(
                        BigDecimal.valueOf(leastBudget + random.nextInt(12)),
                        BigDecimal.ONE,
                        BigDecimal.ONE,
                        BigDecimal.ONE),
                new Uplink(Reliability.retransmission(0.9 * random.nextDouble()), 4, 1));
    }

    private static Problem problem(Objective objective, int[] parents, Sensor[] sensors) {
        Problem.Builder builder = new Problem.Builder(objective, "S", Problems.budget("9"));
        IntStream.range(0, parents.length).forEach(node -> builder.add(parents[node], sensors[node]));
        return builder.build();
    }
}
