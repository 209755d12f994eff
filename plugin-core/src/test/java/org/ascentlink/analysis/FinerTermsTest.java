package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;

/** The edges of polarisation, bands, phases, lock and the rest, on one flight. The answers are closed forms. */
class FinerTermsTest {
    private static final Path FILE =
            Path.of(System.getProperty("ascentlink.root"), "cli/src/test/resources/inputs/links/test.ascent");
    private static final String FLOWN = "attitude: {file: attitude.csv}";
    private static final String OMNI = "{name: A, elevation: 0, azimuth: 0, gain: 0 dBi}";
    private static final String TM = "direction: down, frequency: 2230 MHz, power: 1 W, threshold: 51 dBHz";
    private static final String DISH = "g_over_t: 21 dB/K";

    /** The station sees the vehicle from about 100 s to the end. */
    private static Scenario read(String top, String antennas, String link, String station) throws InputException {
        return new ScenarioReader().read(FILE, """
                launch: {latitude: 19.614, longitude: 110.951, height: 240, azimuth: 100}
                trajectory: {file: trajectory.csv}
                %s
                antennas: [%s]
                links: [{name: L, %s}]
                stations: [{name: S, latitude: 17.3258, longitude: 115.8768, height: 0, %s}]
                """.formatted(top, antennas, link, station));
    }

    private static AnalysisResult run(String top, String antennas, String link, String station) throws InputException {
        return Analysis.run(read(top, antennas, link, station));
    }

    private static double at(AnalysisResult result, Quantity quantity, double time) {
        return result.stations().get(0).sightingAt(time).get(quantity, "L");
    }

    private static String omni(String keys) {
        return OMNI.replace("}", ", " + keys + "}");
    }

    private static double plainMargin(double time) throws InputException {
        return at(run(FLOWN, OMNI, TM, DISH), Quantity.MARGIN, time);
    }

    @ParameterizedTest
    @CsvSource({
        "linear, linear, 'misalignment: 60 deg', 6.0206",
        "linear, linear, 'required_margin: 0 dB', 30",
        "linear, select, 'misalignment: 0 deg', 3.0103",
        "rhcp, lhcp, 'misalignment: 0 deg', 30",
        "lhcp, lhcp, 'misalignment: 10 deg', 0",
        "linear, combine, 'misalignment: 0 deg', 0"
    })
    void polarisationLosesItsClosedForm(String antenna, String station, String link, double loss)
            throws InputException {
        AnalysisResult result =
                run(FLOWN, omni("polarization: " + antenna), TM + ", " + link, DISH + ", polarization: " + station);
        assertThat(at(result, Quantity.POLARIZATION_LOSS, 300)).isCloseTo(loss, within(1e-4));
        assertThat(result.warnings().toString().contains("misalignment")).isEqualTo(!link.startsWith("mis"));
        assertThat(result.assumptions().toString()).contains("no longer count polarisation");
    }

    @Test
    void aStationThatCombinesSendsInOneHand() throws InputException {
        String up = "direction: up, frequency: 2 GHz, threshold: -110 dBm";
        AnalysisResult result = run(FLOWN, omni("polarization: linear"), up, "eirp: 50 dBW, polarization: combine");
        assertThat(at(result, Quantity.POLARIZATION_LOSS, 300)).isCloseTo(3.0103, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"power: 1 W", "eirp: 1 W"})
    void theChoiceOfAntennaCountsTheLoss(String sender) throws InputException {
        String antennas = "{name: A, elevation: 0, azimuth: 0, gain: 9 dBi, polarization: lhcp}, "
                + "{name: B, elevation: 0, azimuth: 0, gain: 0 dBi, polarization: rhcp}";
        AnalysisResult result = run(FLOWN, antennas, TM.replace("power: 1 W", sender), DISH + ", polarization: rhcp");
        assertThat(at(result, Quantity.ANTENNA, 300)).isEqualTo(1);
        assertThat(at(result, Quantity.MARGIN, 300)).isCloseTo(plainMargin(300), within(1e-9));
    }

    @Test
    void aStationWithGainAloneServesOnlyThresholdsThatArePowers() throws InputException {
        AnalysisResult byLevel = run(FLOWN, OMNI, TM.replace("51 dBHz", "-100 dBm"), "gain: 40 dBi");
        StationResult station = byLevel.stations().get(0);
        Link link = station.links().get(0);
        assertThat(station.column(Quantity.CN0, "L").toArray()).containsOnly(Double.NaN);
        assertThat(station.thresholdDbm(link).orElseThrow()).isCloseTo(-100, within(1e-9));
        assertThat(station.threshold(link)).isNaN();
        assertThat(run(FLOWN, OMNI, TM, "gain: 40 dBi").verdict()).isEqualTo(Verdict.NOT_JUDGED);
    }

    /** 100 K is a noise density of -178.5992 dBm/Hz. */
    @Test
    void eachThresholdHasItsEquivalent() throws InputException {
        String radio = "gain: 40 dBi, noise_temperature: 100 K";
        StationResult byCn0 = run(FLOWN, OMNI, TM, radio).stations().get(0);
        StationResult byLevel = run(FLOWN, OMNI, TM.replace("51 dBHz", "-100 dBm"), radio)
                .stations()
                .get(0);
        assertThat(byCn0.threshold(byCn0.links().get(0))).isEqualTo(51);
        assertThat(byCn0.thresholdDbm(byCn0.links().get(0)).orElseThrow()).isCloseTo(-127.5992, within(1e-4));
        assertThat(byLevel.threshold(byLevel.links().get(0))).isCloseTo(78.5992, within(1e-4));
    }

    @Test
    void aLinkTakesTheFirstBandThatHoldsItAndNoneOutside() throws InputException {
        String bands = DISH + ", bands: [{min_frequency: 2.2 GHz, max_frequency: %s, g_over_t: 24 dB/K}%s]";
        String second = ", {min_frequency: 2 GHz, max_frequency: 3 GHz}";
        assertThat(at(run(FLOWN, OMNI, TM, bands.formatted("2.23 GHz", second)), Quantity.MARGIN, 300))
                .isCloseTo(plainMargin(300) + 3, within(1e-9));
        assertThat(at(run(FLOWN, OMNI, TM, bands.formatted("2.229 GHz", second)), Quantity.MARGIN, 300))
                .isCloseTo(plainMargin(300), within(1e-9));
        assertThat(run(FLOWN, OMNI, TM, bands.formatted("2.229 GHz", ""))
                        .notJudged()
                        .toString())
                .contains("2230 MHz");
    }

    @ParameterizedTest
    @CsvSource({"sky_noise, noise_temperature", "scintillation, diameter"})
    void aModelNamesTheKeyThatItLacks(String model, String key) {
        assertThatThrownBy(() -> read("atmosphere: {" + model + ": true}", OMNI, TM, DISH))
                .hasMessageContainingAll("test.ascent:6", model, key);
    }

    @Test
    void rainAndScintillationJoinAsTheRootOfTheirSquares() throws InputException {
        String link = TM.replace("2230 MHz", "12 GHz") + ", availability: 99.9 %";
        String air = "atmosphere: {scintillation: true}";
        double alone = at(run(air, OMNI, link, DISH + ", diameter: 3 m"), Quantity.SCINTILLATION_LOSS, 300);
        AnalysisResult wet = run(air, OMNI, link, DISH + ", diameter: 3 m, rain: {rate: 5 mm/h, height: 3 km}");
        double rain = at(wet, Quantity.RAIN_LOSS, 300);
        assertThat(Math.min(alone, rain)).isGreaterThan(0.05);
        assertThat(rain + at(wet, Quantity.SCINTILLATION_LOSS, 300)).isCloseTo(Math.hypot(rain, alone), within(1e-9));
        assertThat(wet.warnings().toString()).contains("below 5°");
    }

    /** The mean is -1 dB and the deviation 1 dB. */
    @Test
    void aGaussianToleranceSpansSixDeviations() throws InputException {
        AnalysisResult result = run(
                FLOWN,
                OMNI,
                TM + ", tolerances: [{name: x, adverse: 4 dB, favourable: 2 dB, distribution: gaussian}]",
                DISH);
        assertThat(at(result, Quantity.MARGIN_3SIGMA, 300)).isCloseTo(plainMargin(300) - 4, within(1e-9));
        assertThat(at(result, Quantity.MARGIN_RSS, 300)).isCloseTo(plainMargin(300) - 4, within(1e-9));
    }

    /** A beam of 60° holds a quarter of the sphere. */
    @ParameterizedTest
    @CsvSource({"24 %, PASS", "25 %, PASS", "26 %, FAIL", "100 %, FAIL"})
    void beamsMustCoverTheShare(String share, Verdict verdict) throws InputException {
        AnalysisResult result = run("", omni("half_beam: 60"), TM + ", gain_coverage: " + share, DISH);
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.stations().get(0).closedArcs().get("L").isEmpty()).isEqualTo(verdict == Verdict.FAIL);
    }

    @Test
    void anyRollJudgesAnAssumedAttitude() throws InputException {
        String assumed = "attitude: {assume: along-velocity}";
        String sideways = "{name: A, elevation: 90, azimuth: 0, gain: 0 dBi, half_beam: 80}";
        assertThat(run(assumed + "\nattitude_error: {roll: 179 deg}", sideways, TM, DISH)
                        .verdict())
                .isEqualTo(Verdict.NOT_JUDGED);
        assertThat(run(assumed + "\nattitude_error: {roll: 180 deg}", sideways, TM, DISH)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(strings = {FLOWN, ""})
    void aLinkThatIsLeftWithNoAntennaFails(String attitude) throws InputException {
        AnalysisResult result = run(attitude, omni("until: 300 s"), TM, DISH);
        StationResult station = result.stations().get(0);
        Link link = station.links().get(0);
        assertThat(station.closedArcs().get("L")).singleElement().satisfies(arc -> {
            assertThat(arc.end()).isEqualTo(300);
            assertThat(arc.endCause()).isEqualTo(Cause.NO_ANTENNA);
        });
        assertThat(at(result, Quantity.MARGIN, 300)).isNaN();
        assertThat(station.budget(link, 300)).isEmpty();
        assertThat(station.check(Quantity.MARGIN, link)
                        .orElseThrow()
                        .failure()
                        .orElseThrow()
                        .sentence()
                        .toString())
                .contains("no antenna");
    }

    @Test
    void aLinkHasNoGapAndNeedsNoCoverOutsideItsTime() throws InputException {
        AnalysisResult result =
                run(FLOWN, OMNI, TM + ", from: 200 s, until: 400 s, lock_time: 3 s, cover: {from: 0 s}", DISH);
        Network network = result.networks().get(0);
        assertThat(network.gaps()).containsExactly(new Network.Gap(200, 203, "S", Cause.LOCK));
        assertThat(network.checks().get(0).worst()).hasValue(3);
        assertThat(result.stations().get(0).inWay(network.link(), 202)).contains(Cause.LOCK);
        assertThat(result.stations().get(0).inWay(network.link(), 400)).contains(Cause.OFF);
        assertThat(at(result, Quantity.CLOSED, 202)).isZero();
    }

    @Test
    void aLinkThatNobodySeesIsNotJudged() throws InputException {
        AnalysisResult unseen = run(FLOWN, OMNI, TM + ", until: 20 s", DISH);
        assertThat(unseen.stations().get(0).checks()).extracting(Check::name).containsExactly("visibility");
        assertThat(unseen.notJudged().toString()).contains("add cover");
        assertThat(unseen.verdict(unseen.stations().get(0))).isEqualTo(Verdict.PASS);
        assertThat(run(FLOWN, OMNI, TM + ", from: 9000 s", DISH).verdict()).isEqualTo(Verdict.NOT_JUDGED);
    }

    /** The station first sees the vehicle at 100.5 s. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lock_time: 30 s              | height_above: ellipsoid             | PASS
            lock_time: 1000 s            | height_above: ellipsoid             | FAIL
            lock_time: 30 s              | task_arc: {from: 125 s, until: 300} | FAIL
            lock_time: 30 s              | task_arc: {from: 135 s, until: 300} | PASS
            lock_time: 30 s, from: 200 s | task_arc: {from: 135 s, until: 300} | PASS
            lock_time: 30 s, from: 290 s | task_arc: {from: 135 s, until: 300} | FAIL
            """)
    void aStationMustBeLockedForItsTask(String link, String station, Verdict verdict) throws InputException {
        assertThat(run(FLOWN, OMNI, TM + ", " + link, DISH + ", " + station).verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aBandsOwnGainAndNoiseOutrankTheStationsGOverT() throws InputException {
        String band = ", bands: [{min_frequency: 2 GHz, max_frequency: 3 GHz, gain: 31 dBi, noise_temperature: 100 K}]";
        assertThat(at(run(FLOWN, OMNI, TM, DISH + band), Quantity.MARGIN, 300))
                .isCloseTo(plainMargin(300) - 10, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gain_coverage: 0.95 % | diameter: 3 m                           | only 0.95 %
            lock_time: 0 s        | axial_ratio: 2 dB                       | axial_ratio is not used
            lock_time: 0 s        | axial_ratio: 2 dB, polarization: linear | axial_ratio is not used
            lock_time: 0 s        | gain: 30 dBi, noise_temperature: 100 K  | give 10 dB/K
            lock_time: 0 s        | bands: [{min_frequency: 1 GHz, max_frequency: 4 GHz}, {min_frequency: 2 GHz, max_frequency: 3 GHz}] | never used
            """)
    void aLikelySlipIsWarnedOf(String link, String station, String warning) throws InputException {
        assertThat(run(FLOWN, OMNI, TM + ", " + link, DISH + ", " + station)
                        .warnings()
                        .toString())
                .contains(warning);
    }

    /** The first antenna has more time in all, but in pieces that each must lock anew. */
    @Test
    void aScheduleShunsDropOutsThatCostALock() throws InputException {
        String antennas =
                "{name: A, elevation: 0, azimuth: 0, pattern: ring.csv}, {name: B, elevation: 0, azimuth: 0, gain: 20 dBi, until: %d s}";
        String link = TM.replace("51 dBHz", "97 dBHz");
        Scenario free = read(FLOWN, antennas.formatted(100), link, DISH);
        List<Arc> arcs = Analysis.run(free).stations().get(0).closedArcs().get("L");
        int total = (int) arcs.stream().mapToDouble(Arc::duration).sum();
        assertThat(arcs).hasSize(2);

        Scenario locking = read(FLOWN, antennas.formatted(100 + total - 10), link + ", lock_time: 20 s", DISH);
        assertThat(Switching.propose(locking, locking.links().get(0), 1000, Progress.NONE)
                        .schedule())
                .containsExactly(new Switch(0, "B"));
    }

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("missions", 20));
    }

    private static Scenario.Builder with(Scenario mission, Link link, List<Station> stations) {
        Scenario.Builder other = Scenario.builder("other", mission.site(), mission.flight())
                .step(mission.step())
                .mounting(mission.mounting())
                .attitudeError(mission.attitudeError())
                .add(link);
        for (Antenna antenna : mission.antennas()) {
            other.add(antenna).during(antenna, mission.during(antenna));
            mission.polarization(antenna).ifPresent(stated -> other.polarization(antenna, stated));
        }
        mission.atmosphere().forEach(other::add);
        stations.forEach(other::add);
        return other;
    }

    /** The step is short enough for every row to stand for it, whatever the spin. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theSiteSearchCountsWhatTheAnalysisDoes(long seed) {
        Scenario mission = new RandomMission(seed, true).scenario(0.005);
        Link link = mission.links().get(1);
        Station like = mission.stations().get(0);
        double latitude = Math.rint(Math.toDegrees(mission.site().pad().getLatitude()) * 10) / 10;
        double longitude = Math.rint(Math.toDegrees(mission.site().pad().getLongitude()) * 10) / 10;
        Sites sites = new SiteSearch(mission, like, link, new SiteGrid(latitude, latitude, longitude, longitude, 1))
                .during(new Interval(25, 40))
                .run(Progress.NONE);

        Station there = like.movedTo(new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(longitude), 0));
        double[] closed = Passes.run(with(mission, link, List.of(there)))
                .column(Quantity.CLOSED, "TM")
                .toArray();
        assertThat(sites.coveredTime(0))
                .isCloseTo(0.005 * Arrays.stream(closed, 5000, 8000).sum(), within(1e-9));
    }

    @Test
    void aSchedulesFiguresCountTheLockTime() throws InputException {
        String antennas = omni("until: 300 s") + ", {name: B, elevation: 0, azimuth: 0, gain: 0 dBi, from: 300 s}";
        Scenario scenario = read(FLOWN, antennas, TM + ", from: 200 s, until: 400 s, lock_time: 4 s", DISH);
        Switching best = Switching.propose(scenario, scenario.links().get(0), 1, Progress.NONE);
        assertThat(best.schedule()).containsExactly(new Switch(0, "A"), new Switch(300, "B"));
        assertThat(best.closedTime()).isCloseTo(196, within(1e-3));
        assertThat(best.closedTimeBefore()).isCloseTo(196, within(1e-3));
    }
}
