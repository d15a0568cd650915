package org.convergecast.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.convergecast.solver.Reliability;
import org.convergecast.solver.Uplink;
import org.junit.jupiter.api.Test;

class ReliabilityTest {
    @Test
    void erasureAgreesWithCountingOutcomes() {
        for (int sent = 0; sent <= 14; sent++) {
            for (int needed = 1; needed <= 8; needed++) {
                for (double loss : new double[] {0, 0.01, 0.4, 0.97, 1}) {
                    double expected = SmallNetwork.atLeast(needed, sent, loss);
                    assertEquals(expected, Reliability.erasure(loss, needed).at(sent), expected * 1e-12);
                }
            }
        }
    }

    @Test
    void erasureHoldsForLongCodes() {
        // Of an odd number of fair tosses, more than half fall one way as often as the other.
        assertEquals(0.5, Reliability.erasure(0.5, 5001).at(10_001), 1e-10);
        assertEquals(1, Reliability.erasure(0.5, 5001).at(Long.MAX_VALUE));
    }

    @Test
    void aTargetIsReachedWithinTheTolerance() {
        assertEquals(2, Reliability.retransmission(0.1).transmissionsFor(0.99));
        assertEquals(2, Reliability.retransmission(0.3).transmissionsFor(0.91 + 5e-13));
        assertEquals(3, Reliability.retransmission(0.3).transmissionsFor(0.91 + 5e-12));
        assertEquals(0, Reliability.retransmission(0.3).transmissionsFor(0));
        assertEquals(Uplink.UNCAPPED, Reliability.table(0.2, 0.8).transmissionsFor(0.9));
    }

    @Test
    void valuesOutOfRangeAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Reliability.retransmission(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Reliability.table(0.5, 0.4));
        assertThrows(IllegalArgumentException.class, () -> Reliability.erasure(0.5, 0));
    }
}
