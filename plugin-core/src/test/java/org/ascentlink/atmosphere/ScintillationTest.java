package org.ascentlink.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScintillationTest {
    private static final Scintillation DISH = new Scintillation(8.2e9, 0.999, 7.3, 95);

    /** The table lacks the wet refractivity, which is known for London. Its efficiency goes into the diameter. */
    @Test
    void meetsTheItuExamples() throws IOException {
        List<double[]> london = AtmosphereTest.examples("ITURP618-14_A_sci.csv", 48).stream()
                .filter(row -> row[0] == 51.5)
                .toList();

        assertThat(london).hasSize(6).allSatisfy(row -> {
            Scintillation fade =
                    new Scintillation(row[2] * 1e9, 1 - row[4] / 100, row[5] * Math.sqrt(row[6] / 0.5), 50.38926);
            assertThat(fade.lossDb(Math.toRadians(row[3]))).isCloseTo(row[7], withinPercentage(1e-4));
        });
    }

    /** From an independent budget of an ascent. */
    @ParameterizedTest
    @CsvSource({"1.419376, 17.6811", "6.032723, 2.9440", "47.703012, 0.2173"})
    void growsTowardsTheHorizon(double degrees, double lossDb) {
        assertThat(DISH.lossDb(Math.toRadians(degrees))).isCloseTo(lossDb, within(2e-4));
    }

    @Test
    void holdsItsValueBelowOneDegree() {
        double held = DISH.lossDb(Math.toRadians(1));

        assertThat(new double[] {DISH.lossDb(0.01), DISH.lossDb(0), DISH.lossDb(-1)})
                .containsOnly(held);
        assertThat(DISH.lossDb(Math.toRadians(1.01))).isLessThan(held);
    }

    @Test
    void aWideDishAveragesItOut() {
        assertThat(new Scintillation(26e9, 0.999, 34, 47.5).lossDb(Math.PI / 2)).isZero();
    }

    @Test
    void isNeverAGain() {
        assertThat(new Scintillation(8.2e9, 0.1, 3, 47.5).lossDb(0.2)).isZero();
    }
}
