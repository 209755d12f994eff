package org.ascentlink.analysis;

import static org.ascentlink.analysis.Passes.scenario;
import static org.ascentlink.analysis.Passes.station;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.DispersedFlight;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.frames.Earth;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.Plume;
import org.ascentlink.orbit.Coast;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Limit;
import org.ascentlink.station.Station;
import org.ascentlink.station.TaskArc;
import org.ascentlink.text.Message;
import org.junit.jupiter.api.Test;

class NotJudgedTest {
    private static final Trajectory PASS = Flights.eastward(0, 10e3, 50);
    private static final Flight BARE = Flight.of(PASS);
    private static final Flight TURNED = Flight.of(PASS, Flights.upright(0, 100));
    private static final Flight CUT = Flight.of(PASS, Flights.upright(0, 60));
    private static final Antenna OMNI = new Antenna("Omni", 0, 0, Math.PI, -3);
    private static final Antenna AFT = new Antenna("Aft", 0, Math.PI, 3, 0);

    private static Link.Builder uplink() {
        return Link.up("TC", 2e9, -112);
    }

    private static Station.Builder sender() {
        return station().eirpDbw(50);
    }

    private static AnalysisResult assertVerdict(Scenario.Builder scenario, Verdict verdict, String... advice) {
        AnalysisResult result = Analysis.run(scenario.build());
        List<String> sentences =
                result.notJudged().stream().map(Message::toString).toList();
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.passed()).isEqualTo(verdict == Verdict.PASS);
        assertThat(sentences).hasSameSizeAs(advice);
        for (int index = 0; index < advice.length; index++) {
            assertThat(sentences.get(index)).contains(advice[index]);
        }
        return result;
    }

    @Test
    void whatIsLeftOutIsNotJudged() {
        Plume plume = new Plume(new double[] {0, 1}, new double[] {3, 0}, List.of(Interval.ALWAYS));

        AnalysisResult aimed = assertVerdict(
                scenario(BARE, sender())
                        .add(AFT)
                        .add(uplink().cover(new Interval(0, 50)).build()),
                Verdict.NOT_JUDGED,
                "add an attitude");
        assertThat(aimed.verdict(aimed.stations().get(0))).isEqualTo(Verdict.NOT_JUDGED);
        assertThat(aimed.verdict(aimed.networks().get(0))).isEqualTo(Verdict.NOT_JUDGED);
        assertThat(aimed.networks().get(0).gaps()).isEmpty();
        assertVerdict(
                scenario(BARE, sender()).add(OMNI).add(uplink().plume(plume).build()),
                Verdict.NOT_JUDGED,
                "add an attitude");
        assertVerdict(scenario(BARE, station()).add(AFT), Verdict.NOT_JUDGED, "antenna Aft");
        assertVerdict(scenario(TURNED, sender()).add(uplink().build()), Verdict.NOT_JUDGED, "add an antenna");
        assertVerdict(scenario(TURNED, station()).add(OMNI).add(uplink().build()), Verdict.NOT_JUDGED, "add eirp");
    }

    @Test
    void anOverlapAmongNoStationsDoesNotPass() {
        Link link = uplink().minOverlap(5).build();

        AnalysisResult result =
                assertVerdict(scenario(TURNED, station()).add(OMNI).add(link), Verdict.NOT_JUDGED, "add eirp");

        assertThat(result.networks().get(0).checks()).isEmpty();
    }

    @Test
    void failOutranksNotJudged() {
        assertVerdict(
                scenario(BARE, sender().limit(Limit.RANGE, 1e3)).add(AFT).add(uplink().build()),
                Verdict.FAIL,
                "add an attitude");
    }

    @Test
    void aDefaultLeavesNothingOut() {
        assertVerdict(scenario(BARE, station()), Verdict.PASS);
        assertVerdict(
                scenario(TURNED, sender())
                        .add(Station.builder("Deaf", Flights.ORIGIN).build())
                        .add(OMNI)
                        .add(uplink().availability(0.999).build()),
                Verdict.PASS);
    }

    @Test
    void aLinkThatNeedsNoAttitudeIsAnalysedWithoutOne() {
        StationResult station = assertVerdict(
                        scenario(BARE, sender())
                                .add(OMNI)
                                .add(new Antenna("Better", 0, 0, Math.PI, 1))
                                .add(uplink().build()),
                        Verdict.PASS)
                .stations()
                .get(0);

        assertThat(station.has(Quantity.BETA)).isFalse();
        assertThat(station.antenna((int) station.column(Quantity.ANTENNA, "TC").get(5))
                        .name())
                .isEqualTo("Better");
        // 80 dBm and 1 dBi, less the free-space loss over 10 km at 2 GHz.
        assertThat(station.column(Quantity.LEVEL, "TC").get(5)).isCloseTo(81 - 118.468, within(1e-3));
    }

    @Test
    void timeWithoutAnAttitudeIsNotJudgedUnlessItDoesNotCount() {
        Station.Builder early = sender().taskArc(new TaskArc(10, 50));
        Interval open = new Interval(10, Double.POSITIVE_INFINITY);

        assertVerdict(scenario(CUT, sender()).add(OMNI).add(uplink().build()), Verdict.NOT_JUDGED, "only 0 s to 60 s");
        assertVerdict(scenario(CUT, early).add(OMNI).add(uplink().build()), Verdict.PASS);
        assertVerdict(
                scenario(CUT, early).add(OMNI).add(uplink().cover(open).build()), Verdict.NOT_JUDGED, "attitude rows");
    }

    @Test
    void aCoastsLawIsNoAttitudeForThePoweredFlight() {
        Trajectory high = Flights.eastward(0, 300e3, 50);
        Flight guessed =
                Coast.after(Flight.of(high, Flights.upright(0, 60)), Earth.WGS84, 120, Coast.AttitudeLaw.INERTIAL);
        Flight known =
                Coast.after(Flight.of(high, Flights.upright(0, 100)), Earth.WGS84, 120, Coast.AttitudeLaw.INERTIAL);

        assertVerdict(scenario(guessed, sender()).add(AFT).add(uplink().build()), Verdict.NOT_JUDGED, "ends at 60 s");
        assertVerdict(
                scenario(guessed, sender().taskArc(new TaskArc(10, 70))).add(AFT), Verdict.NOT_JUDGED, "at 100 s");
        assertVerdict(scenario(guessed, sender().taskArc(new TaskArc(10, 60))).add(AFT), Verdict.PASS);
        assertVerdict(scenario(guessed, sender()).add(OMNI).add(uplink().build()), Verdict.PASS);
        assertVerdict(scenario(known, sender()).add(AFT).add(uplink().build()), Verdict.PASS);
    }

    @Test
    void aDispersedFlightThatStopsWellShortIsNotJudged() {
        DispersedFlight cut =
                new DispersedFlight("Cut", () -> Flight.of(Flights.sample(Flights.every(10, 0, 60), PASS::at)));
        DispersedFlight early =
                new DispersedFlight("Early", () -> Flight.of(Flights.sample(Flights.every(5, 0, 95), PASS::at)));
        Station.Builder limited = station().limit(Limit.RANGE, 100e3);

        assertVerdict(
                scenario(BARE, limited).add(cut).add(early),
                Verdict.NOT_JUDGED,
                "Cut: this trajectory runs only from 0 s to 60 s");
        assertVerdict(scenario(BARE, limited.taskArc(new TaskArc(10, 50))).add(cut), Verdict.PASS);
    }

    @Test
    void whatDependsOnARollThatNobodyStatedIsNotJudged() {
        Flight unrolled = Flight.of(PASS, Attitude.alongVelocity(PASS, Flights.SITE, OptionalDouble.empty()));
        Flight rolled = Flight.of(PASS, Attitude.alongVelocity(PASS, Flights.SITE, OptionalDouble.of(0)));
        Antenna side = new Antenna("Side", 1, 0, 0.1, 0);

        assertVerdict(scenario(unrolled, sender()).add(side).add(uplink().build()), Verdict.NOT_JUDGED, "add roll");
        assertVerdict(scenario(unrolled, sender()).add(side), Verdict.NOT_JUDGED, "antenna Side");
        assertVerdict(scenario(rolled, sender()).add(side).add(uplink().build()), Verdict.FAIL);
        assertVerdict(
                scenario(unrolled, sender())
                        .add(AFT)
                        .mounting(new BodyAngles(0.3, 0, 0))
                        .add(uplink().build()),
                Verdict.NOT_JUDGED,
                "add roll");
        AnalysisResult axial =
                assertVerdict(scenario(unrolled, sender()).add(AFT).add(OMNI).add(uplink().build()), Verdict.PASS);
        assertThat(axial.assumptions().get(0).toString()).contains("the nose follows the velocity");
        assertThat(axial.warnings()).isEmpty();
    }

    @Test
    void aCoverThatStartsAfterTheFlightFails() {
        Interval late = new Interval(150, Double.POSITIVE_INFINITY);

        assertVerdict(
                scenario(TURNED, sender()).add(OMNI).add(uplink().cover(late).build()), Verdict.FAIL);
    }

    @Test
    void whatADispersedFlightLeavesOutIsNotJudgedEither() {
        AnalysisResult result = assertVerdict(
                scenario(TURNED, sender())
                        .add(new Antenna("Aft", 0, Math.PI, 2, 0))
                        .add(uplink().build())
                        .add(new DispersedFlight("Low", () -> BARE))
                        .add(new DispersedFlight("High", () -> BARE)),
                Verdict.NOT_JUDGED,
                "Low, High: there is no attitude");

        assertThat(result.dispersion().orElseThrow().passed()).isFalse();
    }

    @Test
    void dispersedFlightsHaveTheAnalysisOwnWarningsWithEqualOnesGrouped() {
        double[] times = {0, 1, 2, 3, 40, 41};
        Flight sparse = Flight.of(Trajectory.ofPositions(
                times, Flights.triples(times, t -> PASS.at(t).getPosition())));
        Scenario.Builder scenario = scenario(BARE, station());
        for (int run = 1; run <= 30; run++) {
            scenario.add(new DispersedFlight("r" + run, () -> sparse));
        }

        assertThat(Analysis.run(scenario.build()).warnings().stream().map(Message::toString))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("r1, r2, r3 and 27 more flights: the trajectory has no vel"),
                        second -> assertThat(second).contains("27 more flights", "no row between 3 s and 40 s"));
    }
}
