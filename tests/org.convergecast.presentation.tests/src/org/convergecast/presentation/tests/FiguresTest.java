package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.presentation.text.Figures;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "48.199559|48.2",
                "1591.3|1,591",
                "0.012345|0.0123",
                "999.7|1,000",
                "-2.5|-2.5",
                "0|0",
                "12345678|12,300,000",
                "1e-9|1.00e-09"
            })
    void aNumberKeepsThreeDigits(double number, String text) {
        assertEquals(text, Figures.of(number));
    }

    @ParameterizedTest
    @CsvSource({"0.909, 91%", "0.996, 99.6%", "0.99999, >99.9%", "1, 100%", "0.004, 0.4%", "1e-7, <0.1%", "0, 0%"})
    void onlyTheWholeIsAHundredPercent(double share, String text) {
        assertEquals(text, Figures.percent(share));
    }

    @ParameterizedTest
    @CsvSource({"0.4961, 49.6%", "0.494, 49%", "0.5, 50%", "0.9861, 98.6%", "0.98999, 98.9%", "0.99, 99%", "0.796, 80%"
    })
    void aShareIsNotRoundedIntoTheNextClass(double share, String text) {
        assertEquals(text, Figures.percent(share, List.of(0.5, 0.99)));
    }

    @Test
    void theBestPredictedLinkIsNotCertainThoughRoundingIs() {
        assertEquals(">99.9%", Figures.percent(1 - Math.pow(0.05, 8)));
        assertEquals(">99.9%", Figures.percent(9995 / 10_000.0));
        assertEquals("100%", Figures.percent(0.7 + 0.2 + 0.1));
    }

    @Test
    void shortLivesAreInDays() {
        assertEquals(
                List.of("5.01 years", "1 year", "5.48 days", "8.77 hours"),
                Stream.of(5.0123, 1.0, 0.015, 0.001).map(Figures::years).toList());
    }

    @Test
    void aTotalCountsReadingsOnlyWhereEachWeighsOne() {
        Sketch sketch = Sketch.chain();
        assertEquals("1.31 of 2 readings (66%)", Figures.total(sketch.snapshot(), 1.3125));
        assertEquals("1.9996 of 2 readings (>99.9%)", Figures.total(sketch.snapshot(), 1.99961));
        Field.WEIGHT.set(sketch.node("A"), 2.0);
        assertEquals("Information 2.062", Figures.total(sketch.snapshot(), 2.0621));
    }

    @Test
    void aChangeThatWouldNotShowIsLeftOut() {
        assertEquals("", Figures.change(-1.197173e-06, 48.2));
        assertEquals("+0.42", Figures.change(0.42, 48.2));
    }
}
