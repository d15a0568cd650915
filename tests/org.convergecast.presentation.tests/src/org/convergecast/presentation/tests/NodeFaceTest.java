package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.picture.NodeFace;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeFaceTest {
    /** A packet costs 1, so a lone gateway can afford to hear as many as its budget. */
    @ParameterizedTest
    @CsvSource({
        "99999,99999",
        "712345,712k",
        "999999,999k",
        "1000000,1.0M",
        "2399999,2.3M",
        "45600000,45M",
        "1e15,>999M"
    })
    void aLargeBudgetHasNoExponentAndIsNeverRoundedUp(String budget, String shown) {
        SolvedNetwork plan = Planner.plan(NetworkSnapshot.of(new Sketch(budget).network()), Progress.NONE)
                .plan();
        assertEquals("hears 0, max " + shown, NodeFace.of(plan.nodes().get(0)).receptions());
    }
}
