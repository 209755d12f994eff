package org.ascentlink.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasLossTest {
    private static final GasLoss KA = GasLoss.at(26e9);

    /** From an independent Runge-Kutta trace of the ray equation, aimed at the far end. */
    @ParameterizedTest
    @CsvSource({
        "26, 0, 0, Infinity, 13.5209",
        "26, 0, -0.5, Infinity, 17.981",
        "26, 0, 0, 2000, 0.248555",
        "26, 0, 0, 500000, 15.197",
        "26, 0, 1, 50000, 4.89142",
        "22.235, 0, 30, 4000, 0.540077",
        "22.235, 2500, -1, 300000, 23.3533",
        "22.235, 1800, 5, 20000, 1.42407",
        "26, 2500, -30, 4000, 0.249641",
        "26, 5000, -2.2, Infinity, 10.8484",
        "26, -400, 0, Infinity, 16.0997",
        "26, -400, 2, 10000, 1.39013",
        "2.23, 0, 3, 3000000, 0.546992",
        "2.23, 0, 10, 3000000, 0.198847",
        "2.23, 0, 90, 3000000, 0.0354746",
        "22.235, 0, 3, 3000000, 8.42174",
        "22.235, 0, 10, 3000000, 2.94669",
        "22.235, 0, 90, 3000000, 0.522506",
        "60, 0, 10, Infinity, 854.333",
        "8.2, 30000, -4, Infinity, 0.0789839",
        "26, 200000, -13.9, 40000000, 0.351087"
    })
    void followsTheBentRay(double gigahertz, double height, double degrees, double range, double lossDb) {
        assertThat(GasLoss.at(gigahertz * 1e9).lossDb(height, Math.toRadians(degrees), range))
                .isCloseTo(lossDb, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5, 800e3", "2500, -1, 300e3", "-400, 20, 5000", "0, 5, 39000e3"})
    void isTheSameFromEitherEnd(double height, double degrees, double range) {
        double elevation = Math.toRadians(degrees);
        double across = range * Math.cos(elevation);
        double up = 6371e3 + height + range * Math.sin(elevation);

        assertThat(KA.lossDb(Math.hypot(across, up) - 6371e3, -elevation - Math.atan2(across, up), range))
                .isCloseTo(KA.lossDb(height, elevation, range), withinPercentage(1e-4));
    }

    /** A jump would mislead the search for an edge or a peak, which also looks where the Earth hides the vehicle. */
    @ParameterizedTest
    @CsvSource({"0, 3000", "-1000, 400e3", "2500, 300e3", "2500, Infinity", "100000, 2000e3"})
    void neverJumpsAndFallsAboveTheHorizon(double height, double range) {
        double horizon = -Math.acos((6371e3 + Math.min(0, height)) / (6371e3 + height));
        double lower = Double.POSITIVE_INFINITY;
        for (double elevation = -1.57; elevation < 1.57; elevation += 0.002) {
            double loss = KA.lossDb(height, elevation, range);
            assertThat(KA.lossDb(height + 1e-7, elevation + 1e-12, range)).isCloseTo(loss, within(1e-7 * (1 + loss)));
            assertThat(loss).isBetween(0.0, lower * (1 + 1e-9));
            lower = elevation > horizon ? loss : lower;
        }
    }

    @Test
    void vanishesWithTheRange() {
        assertThat(KA.lossDb(0, 0, 0)).isZero();
        assertThat(KA.lossDb(0, 0.3, 1e-9)).isBetween(0.0, 1e-12);
    }
}
