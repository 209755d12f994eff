package org.ascentlink.analysis;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.ascentlink.analysis.Passes.EDGE;
import static org.ascentlink.analysis.Passes.assertArcs;
import static org.ascentlink.analysis.Passes.check;
import static org.ascentlink.analysis.Passes.run;
import static org.ascentlink.analysis.Passes.scenario;
import static org.ascentlink.analysis.Passes.station;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ascentlink.antenna.Antenna;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.link.Link;
import org.ascentlink.station.Limit;
import org.ascentlink.station.Skyline;
import org.ascentlink.station.Skylines;
import org.ascentlink.station.Station;
import org.ascentlink.station.TaskArc;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VerdictsTest {

    /** At 100 km the peak is broad and may lie in the first or last second; at 50 m it lasts a tenth of one. */
    @ParameterizedTest
    @CsvSource({"50, 54.37", "100000, 54.37", "100000, 0.3", "100000, 99.7"})
    void aRatePeakBetweenRowsIsFound(double miss, double nearest) {
        double peak = 1000 / miss;
        Station.Builder station = station().limit(Limit.AZIMUTH_RATE, peak * (1 - 1e-6));
        Check check = check(run(Flights.eastward(miss, 10e3, nearest), station), "azimuth_rate_deg_s");

        assertWorst(check, toDegrees(peak), nearest);
        assertThat(check.passed()).isFalse();
    }

    /** The elevation climbs at 5.7°/s up to the zenith, and falls as fast from there. */
    @ParameterizedTest
    @EnumSource(names = {"AZIMUTH_RATE", "AZIMUTH_ACCELERATION", "ELEVATION_ACCELERATION"})
    void noMountFollowsAPassDeadOverhead(Limit limit) {
        StationResult result =
                Passes.run(Flights.eastward(0, 1e4, 50.3), Passes.station().limit(limit, 1));

        assertThat(result.checks().get(1).failure().orElseThrow().time().orElseThrow())
                .isCloseTo(50.3, within(1e-4));
    }

    @Test
    void aPeakJustAfterTheVehicleClearsAWallIsFound() {
        double wall = 360 - toDegrees(Math.atan(0.150001 / 100));
        Station.Builder station = station()
                .skyline(Skylines.degrees(200, 0, 200, 60, wall, 60, wall, 0))
                .limit(Limit.AZIMUTH_RATE, 1);

        assertWorst(
                check(run(Flights.eastward(100e3, 10e3, 54.65), station), "azimuth_rate_deg_s"),
                toDegrees(0.01),
                54.65);
    }

    @Test
    void withoutATaskArcOnlyVisibleTimesCount() {
        Station.Builder station = station().minElevation(Math.atan2(10, 24)).limit(Limit.RANGE, 27e3);
        StationResult result = run(Flights.eastward(0, 10e3, 5), station);

        assertWorst(check(result, "range_km"), 26, 29);
        assertWorst(check(result, "visibility"), 90 - toDegrees(Math.atan2(10, 24)), 5);
        assertThat(result.passed()).isTrue();
    }

    @Test
    void onlyTheTaskArcCounts() {
        Station.Builder station = station()
                .taskArc(new TaskArc(45.5, 74.25))
                .limit(Limit.RANGE, 27e3)
                .limit(Limit.RANGE_RATE, 800);
        StationResult result = run(Flights.eastward(0, 10e3, 50.25), station);

        assertWorst(check(result, "visibility"), toDegrees(Math.atan2(10, 24)), 74.25);
        assertWorst(check(result, "range_km"), 26, 74.25);
        assertWorst(check(result, "range_rate_m_s"), 1000.0 * 24 / 26, 74.25);
        assertThat(result.checks()).extracting(Check::passed).containsExactly(true, true, false);
        assertFailure(
                check(result, "range_rate_m_s"),
                50.25 + 40.0 / 3,
                "S: the range rate limit of 800 m/s is exceeded at T0+63.6 s");
    }

    @Test
    void aBlockageInTheTaskArcFailsVisibility() {
        Station.Builder station =
                station().taskArc(new TaskArc(20, 80)).skyline(Skylines.degrees(45, 0, 45, 60, 45.01, 60, 45.01, 0));

        assertFailure(
                check(run(Flights.eastward(10e3, 10e3, 50), station), "visibility"),
                60,
                "S: the vehicle is hidden at T0+60.0 s (skyline)");
    }

    @Test
    void aMastBelowTheTrackSetsTheLeastClearance() {
        Skyline mast = Skylines.degrees(9.99, 0, 10, 30, 10.01, 0);
        Station.Builder station = station().taskArc(new TaskArc(20, 80)).skyline(mast);
        Check check = check(run(Flights.eastward(100e3, 100e3, 50), station), "visibility");

        assertThat(check.worst().orElseThrow())
                .isCloseTo(toDegrees(Math.atan(Math.cos(toRadians(10)))) - 30, within(0.01));
        assertThat(check.at().orElseThrow()).isCloseTo(50 + 100 * Math.tan(toRadians(10)), within(EDGE));
    }

    @Test
    void aTaskArcBeyondTheDataFailsButNotByARoundingError() {
        Trajectory trajectory = Flights.eastward(0, 10e3, 50);

        assertFailure(
                check(run(trajectory, station().taskArc(new TaskArc(20, 120))), "visibility"),
                100,
                "S: the task arc reaches beyond the flight, which runs from 0 s to 100 s");
        assertThat(run(trajectory, station().taskArc(new TaskArc(0, 100.00000001)))
                        .passed())
                .isTrue();
    }

    @Test
    void aStationThatNeverSeesTheVehiclePassesNothing() {
        StationResult result = run(Flights.eastward(10e3, -10e3, 50), station().limit(Limit.RANGE, 1e9));

        assertThat(result.visibleArcs()).isEmpty();
        assertThat(result.checks()).hasSize(2).noneMatch(Check::passed);
        assertWorst(check(result, "visibility"), -toDegrees(Math.atan2(10, Math.hypot(10, 50))), 0);
        assertThat(check(result, "range_km").worst()).isEmpty();
        assertThat(check(result, "range_km").limit()).isEqualTo(1e6);
    }

    @Test
    void theLastInstantBeforeStagingCounts() {
        double[] times = {0, 10.5, 10.5, 20};
        double[] heights = {1000, 1000 + 105 * 10.5, 2102.5, 2102.5 + 50 * 9.5};
        Trajectory trajectory = Trajectory.of(
                times,
                Flights.triples(heights, h -> new Vector3D(6378137 + h, 0, 0)),
                Flights.triples(new double[] {0, 210, 50, 50}, v -> new Vector3D(v, 0, 0)));
        StationResult result = run(trajectory, station().limit(Limit.RANGE_RATE, 200));

        assertWorst(check(result, "range_rate_m_s"), 210, 10.5);
        assertArcs(
                result.trackableArcs(),
                new Arc(0, 10, Cause.DATA, Cause.RANGE_RATE),
                new Arc(10.5, 20, Cause.RANGE_RATE, Cause.DATA));
    }

    @Test
    void aGapBetweenTwoBeamsFailsCoverage() {
        Flight flight = Flight.of(Flights.eastward(0, 10e3, 50.4), Flights.upright(0, 100));
        double halfBeam = Math.atan2(10, 0.1);
        StationResult result = run(scenario(flight, station().gOverTDbPerK(20))
                .add(new Antenna("east", 0, toRadians(90), halfBeam, 0))
                .add(new Antenna("west", 0, toRadians(-90), halfBeam, 0))
                .add(Link.down("TM", 2e9, 51).eirpDbw(0).requiredMarginDb(3).build()));

        assertWorst(check(result, "beam[TM]"), 90, 50.4);
        assertFailure(check(result, "beam[TM]"), 50.3, "S: east leaves its beam at T0+50.3 s");
        double lossDb = 20 * Math.log10(4 * Math.PI * Math.hypot(10e3, 50.4e3) * 2e9 / 299792458);
        assertWorst(check(result, "margin_db[TM]"), 20 - lossDb + 228.5992 - 51, 0);
        assertThat(check(result, "margin_db[TM]").passed()).isTrue();
    }

    private static void assertWorst(Check check, double worst, double at) {
        assertThat(check.worst().orElseThrow()).isCloseTo(worst, within(2e-6 * Math.abs(worst)));
        assertThat(check.at().orElseThrow()).isCloseTo(at, within(EDGE));
    }

    private static void assertFailure(Check check, double time, String sentence) {
        Check.Failure failure = check.failure().orElseThrow();
        assertThat(failure.sentence()).hasToString(sentence);
        assertThat(failure.time().orElseThrow()).isCloseTo(time, within(EDGE));
    }
}
