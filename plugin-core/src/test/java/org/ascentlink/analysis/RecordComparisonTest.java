package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Residuals.LeftOut;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records that are made from the rows of a plainer scenario, with errors that are known. */
class RecordComparisonTest {
    private static final Path FILE =
            Path.of(System.getProperty("ascentlink.root"), "cli/src/test/resources/inputs/links/test.ascent");

    private static Scenario read(String top, String antenna, String link, String station) throws InputException {
        return new ScenarioReader().read(FILE, """
                launch: {latitude: 19.614, longitude: 110.951, height: 240, azimuth: 100}
                trajectory: {file: trajectory.csv}
                attitude: {file: attitude.csv}
                step: 0.5 s
                %s
                antennas: [{name: A, elevation: 0, azimuth: 0, pattern: ring.csv%s}]
                links: [{name: L, direction: down, frequency: 8 GHz, power: 1 W, threshold: 31 dBHz%s}]
                stations: [{name: S, latitude: 17.3258, longitude: 115.8768, height: 0, g_over_t: 21 dB/K%s}]
                """.formatted(top, antenna, link, station));
    }

    private static Scenario plain() throws InputException {
        return read("", "", "", "");
    }

    private static StationResult truth() throws InputException {
        return Analysis.run(plain()).stations().get(0);
    }

    private static double[] seconds(int from, int to) {
        return IntStream.rangeClosed(from, to).asDoubleStream().toArray();
    }

    private static double[] cells(Column column, double[] times, DoubleBinaryOperator change) {
        return Arrays.stream(times)
                .map(time -> change.applyAsDouble(time, column.get((int) (2 * time))))
                .toArray();
    }

    private static AnalysisResult run(Scenario scenario, StationRecord.Builder record) {
        return Analysis.run(scenario.toBuilder().add(record.build()).build());
    }

    /** The residuals are 1, 2, 3, 4 and 5. */
    @Test
    void theFiguresAreThoseOfTheResiduals() throws InputException {
        double[] times = seconds(301, 305);
        double[] cn0 = cells(truth().column(Quantity.CN0, "L"), times, (time, value) -> value + time - 300);
        Residuals residuals = run(
                        plain(),
                        StationRecord.builder("r", "S", times).link("L").column(Measured.CN0, cn0))
                .records()
                .get(0)
                .residuals()
                .get(0);
        assertThat(Stream.of(
                                residuals.bias(),
                                residuals.standardDeviation(),
                                residuals.rms(),
                                residuals.percentile5(),
                                residuals.percentile95())
                        .mapToDouble(OptionalDouble::orElseThrow)
                        .toArray())
                .containsExactly(new double[] {3, Math.sqrt(2.5), Math.sqrt(11), 1.2, 4.8}, within(1e-9));
    }

    /** Two linear ends pass half the power on average. */
    @Test
    void thePredictionIsWhatIsExpectedAndNotTheWorst() throws InputException {
        Scenario worst = read(
                "attitude_error: {roll: 30 deg}\natmosphere: {scintillation: true}",
                ", polarization: linear",
                ", availability: 99.9 %, gain_coverage: 95 %",
                ", polarization: linear, diameter: 3 m, rain: {rate: 80 mm/h, height: 4 km}");
        double[] times = seconds(200, 400);
        double[] cn0 = cells(truth().column(Quantity.CN0, "L"), times, (time, value) -> value);
        Residuals residuals = run(
                        worst, StationRecord.builder("r", "S", times).link("L").column(Measured.CN0, cn0))
                .records()
                .get(0)
                .residuals()
                .get(0);
        assertThat(residuals.bias().orElseThrow()).isCloseTo(3.0103, within(1e-4));
        assertThat(residuals.standardDeviation().orElseThrow()).isLessThan(1e-9);
    }

    @Test
    void rowsAreLeftOutByTheirCauseAndSilencesListed() throws InputException {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(9000, 10, 20),
                        Arrays.stream(seconds(200, 400)).filter(time -> time <= 250 || time >= 260))
                .toArray();
        double[] doppler =
                Arrays.stream(times).map(time -> time == 300 ? Double.NaN : 0).toArray();
        AnalysisResult result = run(
                read("", "", ", until: 390.5 s", ""),
                StationRecord.builder("r", "S", times).link("L").column(Measured.DOPPLER, doppler));
        RecordComparison record = result.records().get(0);
        assertThat(Stream.of(LeftOut.values()).map(record.residuals().get(0)::leftOut))
                .containsExactly(1, 1, 2, 10);
        assertThat(record.residuals().get(0).size()).isEqualTo(201 - 9 - 1 - 10);
        assertThat(record.dropOuts()).hasSize(3).endsWith(new Interval(250, 260), new Interval(299, 301));
        assertThat(result.warnings().toString()).contains("2 rows were heard");
    }

    @ParameterizedTest
    @CsvSource({"0, 7.5, -7.5", "20, -40, 40", "0, 35, NaN", "0, 0, NaN"})
    void aClockThatIsOffIsFoundWithinTheWindow(double offset, double late, double best) throws InputException {
        double[] times = seconds(200, 500);
        Random noise = new Random(1);
        double[] azimuth = cells(
                truth().column(Quantity.AZIMUTH),
                times,
                (time, value) -> Math.toRadians(value - 360 + 0.01 * noise.nextGaussian()));
        AnalysisResult result = run(
                plain(),
                StationRecord.builder(
                                "r",
                                "S",
                                Arrays.stream(times).map(time -> time + late).toArray())
                        .timeOffset(offset)
                        .column(Measured.AZIMUTH, azimuth));
        assertThat(result.records().get(0).residuals().get(0).bestTimeOffset().orElse(Double.NaN))
                .isCloseTo(best, within(0.01));
        assertThat(result.warnings().toString().contains("time_offset")).isEqualTo(!Double.isNaN(best));
        assertThat(result.warnings().toString().contains("at an offset of -30 s, where the search ends"))
                .isEqualTo(Math.abs(offset + late) > 30);
    }

    /** The clock is 29.5 s late. A jitter of 2° hides the half second that parts this from the edge. */
    @ParameterizedTest
    @CsvSource({"0.01, -29.5", "2, NaN"})
    void aDipNearTheEdgeMustStandOutFromIt(double jitter, double best) throws InputException {
        double[] times = seconds(200, 500);
        double[] azimuth = cells(
                truth().column(Quantity.AZIMUTH),
                times,
                (time, value) -> Math.toRadians(value + jitter * Math.cos(Math.PI * time)));
        AnalysisResult result = run(
                plain(),
                StationRecord.builder(
                                "r",
                                "S",
                                Arrays.stream(times).map(time -> time + 29.5).toArray())
                        .column(Measured.AZIMUTH, azimuth));
        assertThat(result.records().get(0).residuals().get(0).bestTimeOffset().orElse(Double.NaN))
                .isCloseTo(best, within(0.01));
        assertThat(result.warnings().toString()).contains(Double.isNaN(best) ? "where the search ends" : "time_offset");
    }

    private static Scenario withLongRecord() throws InputException {
        double[] times =
                IntStream.range(0, 50_000).mapToDouble(row -> 200 + row * 0.005).toArray();
        return plain().toBuilder()
                .add(StationRecord.builder("r", "S", times)
                        .column(Measured.RANGE, times)
                        .column(Measured.AZIMUTH, times)
                        .build())
                .build();
    }

    /** The flight has some hundreds of rows, and the record a hundred times as many. */
    @Test
    void progressCountsALongRecordAndIsWholeOnlyAtTheEnd() throws InputException {
        List<Double> shares = new ArrayList<>();
        AtomicInteger askedSince = new AtomicInteger();
        Analysis.run(withLongRecord(), new Progress() {
            @Override
            public void reached(double share) {
                shares.add(share);
                askedSince.set(0);
            }

            @Override
            public boolean isCancelled() {
                askedSince.incrementAndGet();
                return false;
            }
        });
        assertThat(shares).isSorted().doesNotHaveDuplicates().endsWith(1.0);
        assertThat(shares.get(0)).isLessThan(0.01);
        assertThat(askedSince).hasValue(0);
    }

    @Test
    void aComparisonCanBeCancelledHalfWay() throws InputException {
        Scenario scenario = withLongRecord();
        double[] done = {0};
        Progress untilHalf = new Progress() {
            @Override
            public void reached(double share) {
                done[0] = share;
            }

            @Override
            public boolean isCancelled() {
                return done[0] > 0.4;
            }
        };
        assertThatThrownBy(() -> Analysis.run(scenario, untilHalf)).isInstanceOf(CancellationException.class);
        assertThat(done[0]).isLessThan(0.6);
    }

    @Test
    void anElevationIsHeldAgainstTheApparentOneAndALevelNeedsAGain() throws InputException {
        Scenario bent = read("atmosphere: {refraction: true}", "", "", "");
        double[] times = seconds(120, 140);
        double[] seen = cells(
                Analysis.run(bent).stations().get(0).column(Quantity.APPARENT_ELEVATION),
                times,
                (time, value) -> Math.toRadians(value));
        AnalysisResult result = run(
                bent,
                StationRecord.builder("r", "S", times)
                        .link("L")
                        .column(Measured.ELEVATION, seen)
                        .column(Measured.LEVEL, seen));
        assertThat(result.records().get(0).residuals()).singleElement().satisfies(residuals -> {
            assertThat(residuals.quantity()).isEqualTo(Quantity.ELEVATION);
            assertThat(residuals.rms().orElseThrow()).isLessThan(1e-9);
        });
        assertThat(result.warnings().toString()).contains("Level is not compared");
    }
}
