package org.ascentlink.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.station.Rain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;

class AtmosphereTest {
    private static final double SPACE = 3e6;

    /** The rows of one of the ITU's validation tables, below its names and units. */
    static List<double[]> examples(String name, int count) throws IOException {
        Path file = Path.of(System.getProperty("ascentlink.shared"), "samples/itu-rpy", name);
        assumeTrue(Files.exists(file), "needs the ITU's examples in ../shared/samples");
        List<double[]> rows = Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                .skip(2)
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(rows).hasSize(count);
        return rows;
    }

    @Test
    void theSpecificAttenuationOfAirMeetsTheItuTable() throws IOException {
        for (double[] row : examples("ITURP676-13_gamma.csv", 350)) {
            assertThat(Absorption.dbPerKm(row[0], new Air(row[1], row[2], row[3])))
                    .isCloseTo(row[6], withinPercentage(1e-6));
        }
    }

    /** The U.S. Standard Atmosphere of 1976, on which P.835 rests. */
    @ParameterizedTest
    @CsvSource({
        "-1000, 294.65, 1139.3",
        "0, 288.15, 1013.25",
        "10000, 223.25, 265.00",
        "30000, 226.51, 11.970",
        "60000, 247.02, 0.21958"
    })
    void theStandardAirMeetsItsTable(double height, double temperature, double pressure) {
        Air air = Air.standard(height);

        assertThat(air.temperature()).isCloseTo(temperature, within(0.01));
        assertThat(air.dryPressure() + air.vapourPressure()).isCloseTo(pressure, withinPercentage(0.02));
    }

    @Test
    void theSpecificAttenuationOfRainMeetsTheItuExamples() throws IOException {
        for (double[] row : examples("ITURP838-3_rain_specific_attenuation.csv", 64)) {
            assertThat(new RainCoefficients(row[1], Math.toRadians(row[3])).dbPerKm(row[2], Math.toRadians(row[0])))
                    .isCloseTo(row[6], withinPercentage(1e-4));
        }
    }

    @Test
    void theRainLossMeetsTheItuExamples() throws IOException {
        for (double[] row : examples("ITURP618-14_A_rain.csv", 64)) {
            double elevation = Math.toRadians(row[4]);
            Rain rain = new Rain(row[8], 1e3 * (row[2] + row[9] * Math.sin(elevation)));
            RainLoss loss = new RainLoss(
                    row[3] * 1e9,
                    Math.toRadians(row[5]),
                    1 - row[6] / 100,
                    rain,
                    new GeodeticPoint(Math.toRadians(row[0]), 0, row[2] * 1e3));

            assertThat(loss.lossDb(elevation, SPACE)).isCloseTo(row[14], withinPercentage(1e-3));
        }
    }

    @Test
    void onlyTheRainBelowTheVehicleCounts() {
        GeodeticPoint station = new GeodeticPoint(0.7, 0, 0);
        RainLoss deep = new RainLoss(20e9, 0, 0.999, new Rain(40, 4000), station);
        RainLoss shallow = new RainLoss(20e9, 0, 0.999, new Rain(40, 1000), station);

        assertThat(deep.lossDb(Math.PI / 6, 2000))
                .isCloseTo(shallow.lossDb(Math.PI / 6, SPACE), within(1e-9))
                .isPositive();
        assertThat(new double[] {deep.lossDb(-0.01, SPACE), deep.lossDb(0, SPACE), deep.lossDb(Math.PI / 2, SPACE)})
                .satisfies(losses -> assertThat(Arrays.stream(losses)).allMatch(loss -> loss > 0 && loss < 200));
    }

    /** ITU-R P.834's fit for a target in space, which is itself good to a few hundredths of a degree. */
    @ParameterizedTest
    @CsvSource({"0, 0.58", "3, 0.27", "10, 0.09", "90, 0"})
    void theRefractionToSpace(double degrees, double bend) {
        assertThat(Math.toDegrees(Refraction.apparentElevation(0, Math.toRadians(degrees), 4e8)) - degrees)
                .isCloseTo(bend, within(0.03));
    }

    /** A short ray near the ground is an arc, and its chord lies half its turn below it. */
    @Test
    void aNearVehicleIsBarelyDisplaced() {
        double bend = Refraction.apparentElevation(0, 0.002, 10e3) - 0.002;

        assertThat(bend).isCloseTo(315e-6 / 7350 * 10e3 / 2, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"-0.5, false", "-1.5, true", "-30, true"})
    void theSeaHidesWhatTheAirCannotLift(double degrees, boolean hidden) {
        assertThat(Double.isNaN(Refraction.apparentElevation(0, Math.toRadians(degrees), SPACE)))
                .isEqualTo(hidden);
    }
}
