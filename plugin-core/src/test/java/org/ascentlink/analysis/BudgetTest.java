package org.ascentlink.analysis;

import static org.ascentlink.analysis.Passes.assertArcs;
import static org.ascentlink.analysis.Passes.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.antenna.MountedAntenna;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.LinkLimit;
import org.ascentlink.link.Modem;
import org.ascentlink.link.Plume;
import org.ascentlink.link.Term;
import org.ascentlink.link.TimedLoss;
import org.ascentlink.scenario.Effect;
import org.ascentlink.station.Rain;
import org.ascentlink.station.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class BudgetTest {

    /** 32.4478 + 20 log10(2000 MHz) + 20 log10(1000 km). */
    private static final double LOSS_DB = 158.4684;

    /** The vehicle passes overhead at 50 s, at the given height and with its tail down. */
    private static StationResult run(double height, Station.Builder station, Antenna antenna, Link.Builder link) {
        return Passes.run(Passes.scenario(Flight.of(Flights.eastward(0, height, 50), Flights.upright(0, 100)), station)
                .add(antenna)
                .add(link.build()));
    }

    private static StationResult run(Link.Builder link) {
        return run(1e6, Passes.station().eirpDbw(60).gOverTDbPerK(20), antenna(-3), link);
    }

    private static Antenna antenna(double gainDbi) {
        return new Antenna("A", 0, 0, Math.PI, gainDbi);
    }

    private static Budget overhead(StationResult result) {
        return result.budget(result.links().get(0), 50).orElseThrow();
    }

    @Test
    void anUplinksLevelIsInDbm() {
        assertThat(overhead(run(Link.up("TC", 2e9, -112).otherLossesDb(2))).marginDb())
                .isCloseTo(60 + 30 - 3 - LOSS_DB - 2 + 112, within(1e-4));
    }

    @Test
    void theAntennasGainAddsToAPowerButNotToAnEirp() {
        double expected = 10 + 20 - LOSS_DB + 228.5992 - 51;

        assertThat(overhead(run(Link.down("TM", 2e9, 51).eirpDbw(10))).marginDb())
                .isCloseTo(expected, within(1e-4));
        assertThat(overhead(run(Link.down("TM", 2e9, 51).powerDbw(10))).marginDb())
                .isCloseTo(expected - 3, within(1e-4));
    }

    @Test
    void theLinesAddUpToEachTotalAndToTheRows() {
        Link link = Link.up("TC", 20e9, new Modem(9.6, 4000, 2, 1), 500)
                .availability(0.999)
                .loss(new TimedLoss("fairing", 7, new Interval(0, 60)))
                .loss(new TimedLoss("over", 9, new Interval(0, 50)))
                .plume(new Plume(new double[] {0, 1}, new double[] {20, 0}, List.of(Interval.ALWAYS)))
                .build();
        StationResult result = Passes.run(Passes.scenario(
                        Flight.of(Flights.eastward(3e4, 1e5, 50), Flights.upright(0, 100)),
                        Passes.station().eirpDbw(60).rain(new Rain(30, 3000)))
                .add(antenna(2))
                .add(link)
                .add(Effect.GAS));
        Budget budget = overhead(result);

        double sum = 0;
        for (Budget.Line line : budget.lines()) {
            sum += line.total() ? 0 : line.value();
            assertThat(line.value())
                    .isCloseTo(line.total() ? sum : line.value(), within(1e-9))
                    .isNotNaN();
        }
        assertThat(sum).isCloseTo(result.column(Quantity.MARGIN, "TC").get(5), within(1e-9));
        assertThat(budget.lines())
                .map(line -> line.label().toString())
                .contains("Loss: fairing", "Gas loss", "Rain loss")
                .doesNotContain("Loss: over")
                .endsWith("Margin");
        assertThat(budget.lines().stream().flatMap(line -> line.term().stream()))
                .startsWith(Term.STATION_EIRP, Term.GAIN, Term.PATH_LOSS)
                .endsWith(Term.EB_N0)
                .hasSize(budget.lines().size() - 2);
        assertThat(result.column(Quantity.PLUME_LOSS, "TC").get(5)).isCloseTo(20 * (1 - Math.atan(0.3)), within(1e-9));
        assertThat(result.threshold(link)).isCloseTo(-198.5992 + 26.9897 + 36.0206 + 2 + 1 + 9.6, within(1e-3));
    }

    /** The worked budgets of the AMSAT-IARU workbook for OreSat, by their cells. */
    private static Map<String, Double> oreSat(String direction) throws IOException {
        Path file = Path.of(
                System.getProperty("ascentlink.shared"),
                "samples/amsat-iaru-oresat/derived_" + direction + "_budget.csv");
        assumeTrue(Files.exists(file), "needs the OreSat budgets in ../shared/samples");
        return Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells.length > 2 && cells[2].matches("-?\\d[\\d.E-]*"))
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.parseDouble(cells[2])));
    }

    private static double sum(Map<String, Double> cells, String names) {
        return Stream.of(names.split(" ", -1)).mapToDouble(cells::get).sum();
    }

    @Test
    void oreSatsDownlink() throws IOException {
        Map<String, Double> cell = oreSat("downlink");
        Link.Builder link = Link.down("TM", 436.5e6, new Modem(cell.get("A39"), cell.get("A28"), 0, cell.get("A37")))
                .powerDbw(cell.get("A7"))
                .otherLossesDb(sum(cell, "A9 A13 A14 A16 A17 A18 A22"));
        StationResult result =
                run(1454433.95, Passes.station().gOverTDbPerK(cell.get("A26")), antenna(cell.get("A10")), link);

        assertThat(overhead(result).marginDb()).isCloseTo(cell.get("A43"), within(0.02));
    }

    @Test
    void oreSatsUplink() throws IOException {
        Map<String, Double> cell = oreSat("uplink");
        Link.Builder link = Link.up(
                        "TC", 1265e6, new Modem(cell.get("A39"), cell.get("A28"), 0, cell.get("A37")), cell.get("A25"))
                .otherLossesDb(sum(cell, "A13 A14 A16 A17 A18 A22 A24"));
        StationResult result =
                run(1454433.95, Passes.station().eirpDbw(cell.get("A11")), antenna(cell.get("A23")), link);

        assertThat(overhead(result).marginDb()).isCloseTo(cell.get("A43"), within(0.02));
    }

    /** ITU-R P.834 gives 0.27° at 3° for a target in space; one at 1,300 km is displaced a few per cent less. */
    @Test
    void aPassesEdgeHasItsApparentElevation() {
        StationResult result = Passes.run(Passes.scenario(
                        Flight.of(Flights.eastward(0, 70e3, 1400)),
                        Passes.station().minElevation(Math.toRadians(3)))
                .add(Effect.REFRACTION));

        assertThat(result.sightingAt(result.visibleArcs().get(0).start()).get(Quantity.APPARENT_ELEVATION))
                .isCloseTo(3.26, within(0.03));
    }

    @Test
    void aLossShorterThanAnyStepOpensTheLink() {
        StationResult result =
                run(Link.up("TC", 2e9, -112).loss(new TimedLoss("staging", 80, new Interval(33.3, 33.35))));

        assertArcs(
                result.closedArcs().get("TC"),
                new Arc(0, 33.3, Cause.DATA, Cause.MARGIN),
                new Arc(33.35, 100, Cause.MARGIN, Cause.DATA));
    }

    /** Overhead in level flight the range accelerates at v²/h, and the level is at its strongest. */
    @Test
    void dopplerAndLevelHaveTheirVerdicts() {
        StationResult result = run(Link.up("TC", 2e9, -112)
                .limit(LinkLimit.DOPPLER, 400)
                .limit(LinkLimit.DOPPLER_RATE, 6)
                .limit(LinkLimit.LEVEL, -72));
        double hertzPerSpeed = 2e9 / 299_792_458;

        assertThat(result.column(Quantity.DOPPLER_RATE, "TC").get(5)).isCloseTo(-hertzPerSpeed, within(1e-6));
        assertThat(check(result, "doppler_hz[TC]").worst().orElseThrow())
                .isCloseTo(hertzPerSpeed * 1000 * 50 / Math.hypot(50, 1000), within(1e-6));
        assertThat(check(result, "level_dbm[TC]").worst().orElseThrow()).isCloseTo(87 - LOSS_DB, within(1e-4));
        assertThat(Stream.of("doppler_hz[TC]", "doppler_rate_hz_s[TC]", "level_dbm[TC]")
                        .map(name -> check(result, name).passed()))
                .containsExactly(true, false, false);
        assertThat(result.closedArcs().get("TC")).hasSize(1);
    }

    /** The station's cone angle is 180° less atan(along / up), so the null at 150° is crossed at 50 ± 5.7735 s. */
    @Test
    void aNullBetweenTwoSamplesIsFound() {
        double[] cones =
                DoubleStream.of(0, 149.9, 150, 150.1, 180).map(Math::toRadians).toArray();
        GainGrid grid = new GainGrid(
                cones, new double[] {0}, new double[][] {{0}, {0}, {-60}, {0}, {0}}, OptionalDouble.empty());
        StationResult result = run(
                1e4,
                Passes.station().eirpDbw(20),
                new Antenna("A", 0, 0, Math.PI, new GainPattern.InBodyAxes(grid)),
                Link.up("TC", 2e9, -112));

        assertThat(result.closedArcs().get("TC")).hasSize(3);
        assertThat(Math.abs(check(result, "margin_db[TC]").at().orElseThrow() - 50))
                .isCloseTo(5.7735, within(1e-3));
    }

    /** The boresight is the satellite's +z, which a roll of 90° lays along the rocket's -y; its +y is the rocket's +z. */
    @Test
    void phiGrowsRightHandedAboutTheBoresight() {
        double[] quarters =
                DoubleStream.of(0, 90, 180, 270).map(Math::toRadians).toArray();
        GainGrid grid = new GainGrid(
                new double[] {0, Math.PI / 2},
                quarters,
                new double[][] {{9, 9, 9, 9}, {1, 2, 3, 4}},
                OptionalDouble.of(-30));
        MountedAntenna antenna = new Antenna(
                        "A", Math.PI / 2, 0, 1, new GainPattern.AboutBoresight(grid, Vector3D.PLUS_I))
                .mounted(new BodyAngles(0, 0, Math.PI / 2));
        double right = Math.PI / 2;

        assertThat(new double[] {
                    antenna.gainDbi(Math.PI, right),
                    antenna.gainDbi(0, 0),
                    antenna.gainDbi(right, right),
                    antenna.gainDbi(3 * right, right / 2),
                    antenna.gainDbi(0, right)
                })
                .containsExactly(new double[] {9, 1, 2, 2.5, -30}, within(1e-9));
    }
}
