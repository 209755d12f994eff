package org.ascentlink.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ascentlink.station.Rain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;

class SkyNoiseTest {
    private static final double FAR = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvSource({"0, 2.7", "10, 247.77", "Infinity, 275"})
    void theSkyIsAsWarmAsItIsOpaque(double lossDb, double temperature) {
        assertThat(SkyNoise.temperature(lossDb)).isCloseTo(temperature, within(1e-9));
    }

    /** From an independent budget of an ascent, for a system of 120 K. */
    @ParameterizedTest
    @CsvSource({
        "2.23, 1.419376, 1.392532",
        "2.23, 12.018987, 0.282234",
        "2.23, 47.703012, 0.027854",
        "8.2, 1.419376, 1.712083",
        "8.2, 12.018987, 0.357206",
        "8.2, 47.703012, 0.035624",
        "8.2, 90, 0"
    })
    void lowersGOverTTowardsTheHorizon(double gigahertz, double degrees, double lossDb) {
        GasLoss gas = GasLoss.at(gigahertz * 1e9);

        assertThat(SkyNoise.lossDb(gas.lossDb(0, Math.toRadians(degrees), FAR), gas.lossDb(0, Math.PI / 2, FAR), 120))
                .isCloseTo(lossDb, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"-1", "0", "3", "40", "90"})
    void aFarSourceLiesBehindAllTheRain(double degrees) {
        RainLoss rain = new RainLoss(20e9, 0, 0.999, new Rain(40, 4000), new GeodeticPoint(0.3, 0, 0));

        assertThat(rain.lossDb(Math.toRadians(degrees), FAR))
                .isEqualTo(rain.lossDb(Math.toRadians(degrees), 3e6))
                .isPositive();
    }
}
