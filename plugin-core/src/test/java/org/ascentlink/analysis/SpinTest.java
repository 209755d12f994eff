package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/**
 * A vehicle hovers for 20 s, 100 km over a station, and rolls about a level axis. So a side antenna has the station in
 * its beam for the share of the time that its half beam is of 180°.
 */
class SpinTest {
    private static final SiteGrid BELOW = new SiteGrid(0, 0, 0, 0, 1);
    private static final Link LINK =
            Link.up("TC", 2e9, -112).cover(new Interval(1, 19)).build();

    private static Scenario.Builder spinning(double turnsPerSecond, double spinUp, Station.Builder station) {
        double[] times = Flights.every(0.02, 0, 20);
        Attitude attitude = Attitude.of(Flights.EARTH_FIXED, times, row -> new BodyAngles(
                        Math.PI / 2, 0, 0.3 + 2 * Math.PI * turnsPerSecond * Math.max(0, times[row] - spinUp))
                .rotation());
        PVCoordinates above = new PVCoordinates(new Vector3D(6378137 + 1e5, 0, 0), Vector3D.ZERO);
        return Passes.scenario(
                        Flight.of(Flights.sample(Flights.every(1, 0, 20), t -> above), attitude), station.eirpDbw(60))
                .step(Step.every(1))
                .add(LINK);
    }

    /** Its boresight is down before the roll starts. */
    private static Antenna side(String name, double halfBeam, double turned) {
        return new Antenna(name, 0, Math.toRadians(90 + turned), Math.toRadians(halfBeam), 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 80", "4, 80", "10, 80", "10, 3", "0.5, 20"})
    void theSiteSearchAndTheScheduleAliasNoSpin(double turnsPerSecond, double halfBeam) {
        Scenario scenario = spinning(turnsPerSecond, 0, Passes.station())
                .add(side("Side", halfBeam, 0))
                .build();
        double expected = 20 * halfBeam / 180;

        Sites sites = new SiteSearch(scenario, scenario.stations().get(0), LINK, BELOW).run(Progress.NONE);
        Switching schedule = Switching.propose(scenario, LINK, 1, Progress.NONE);

        assertThat(sites.countedTime()).isCloseTo(20, within(1e-9));
        assertThat(new double[] {sites.coveredTime(0), schedule.closedTime(), schedule.closedTimeBefore()})
                .containsExactly(new double[] {expected, expected, expected}, within(0.005 * expected));
        // 90 dBm less the free-space loss over 100 km at 2 GHz, against -112 dBm.
        assertThat(sites.leastMarginDb(0).orElseThrow()).isCloseTo(63.532, within(1e-3));
        assertThat(schedule.worstMarginDb().orElseThrow()).isCloseTo(63.532, within(1e-3));
    }

    @Test
    void calmStepsAreStillCountedByTheirRows() {
        Scenario scenario =
                spinning(4, 10, Passes.station()).add(side("Side", 45, 0)).build();

        Sites sites = new SiteSearch(scenario, scenario.stations().get(0), LINK, BELOW)
                .during(new Interval(2.5, 18))
                .run(Progress.NONE);

        assertThat(sites.coveredTime(0)).isCloseTo(7 + 8 / 4.0, within(1e-3));
    }

    @Test
    void whatAStationCoversOfASpinIsNotCountedAgain() {
        Scenario scenario = spinning(4, 0, Station.builder("Aside", new GeodeticPoint(0.01, 0, 0)))
                .add(side("Side", 45, 0))
                .build();
        Vector3D towards = scenario.site().earth().position(new GeodeticPoint(0.01, 0, 0));
        double apart = Math.atan2(towards.getZ(), 6378137 + 1e5 - towards.getX());

        Sites sites = new SiteSearch(scenario, scenario.stations().get(0), LINK, BELOW)
                .onlyUncovered()
                .run(Progress.NONE);

        assertThat(sites.countedTime()).isCloseTo(15, within(0.01));
        assertThat(sites.coveredTime(0)).isCloseTo(20 * apart / (2 * Math.PI), within(0.01));
    }

    /** Two beams back to back, which miss each other by an angle on either side. */
    @ParameterizedTest
    @CsvSource({"0.8, 144", "0.02, 144", "0.0002, 144", "0, 0"})
    void everyDropOutCounts(double missed, int dropOuts) {
        Network network = Analysis.run(spinning(4, 0, Passes.station())
                        .add(side("One", 90 - missed / 2, 0))
                        .add(side("Two", 90 - missed / 2, 180))
                        .build())
                .networks()
                .get(0);

        List<Network.Gap> gaps = network.gaps().stream()
                .filter(gap -> gap.start() > 1 && gap.start() < 19)
                .toList();
        assertThat(gaps).hasSize(dropOuts);
        assertThat(network.passed()).isEqualTo(dropOuts == 0);
        assertThat(network.checks().get(0).worst().orElseThrow())
                .isCloseTo(dropOuts * missed / 1440, within(dropOuts * 1e-5));
    }
}
