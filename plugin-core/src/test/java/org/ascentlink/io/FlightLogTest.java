package org.ascentlink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;

/** Logs of a small rocket that gains 80 m/s² for 3 s and then falls freely, so that its motion is known. */
class FlightLogTest {
    private static final GeodeticPoint PAD = new GeodeticPoint(Math.toRadians(35), Math.toRadians(179.999), 600);
    private static final Vector3D THRUST = new Vector3D(79, PAD.getZenith(), 10, PAD.getEast(), 5, PAD.getNorth());
    private static final Vector3D GRAVITY = PAD.getZenith().scalarMultiply(-9.8);
    private static final double BURN = 3;
    private static final String GEODETIC = "t,lat,lon,alt";

    @TempDir
    Path folder;

    private List<String> warnings = List.of();

    private static Vector3D position(double time) {
        double burnt = Math.max(0, Math.min(time, BURN));
        double coast = Math.max(0, time - BURN);
        return Earth.WGS84
                .position(PAD)
                .add(burnt * burnt / 2 + burnt * coast, THRUST)
                .add(coast * coast / 2, GRAVITY);
    }

    private static Vector3D velocity(double time) {
        return new Vector3D(Math.max(0, Math.min(time, BURN)), THRUST, Math.max(0, time - BURN), GRAVITY);
    }

    private static String cells(Vector3D position, String format) {
        GeodeticPoint point = Earth.WGS84.geodetic(position);
        return String.format(
                Locale.ROOT,
                format,
                Math.toDegrees(point.getLatitude()),
                Math.toDegrees(point.getLongitude()),
                point.getAltitude());
    }

    private static String fix(double time) {
        return cells(position(time), "%.7f,%.7f,%.1f");
    }

    /** The newest fix of a receiver that makes so many a second. */
    private static String held(double time, double rate) {
        return fix(Math.floor(time * rate + 1e-6) / rate);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,0", ",,", "NaN,NaN,NaN", "2147483647.0000000,2147483647.0000000,2147483647.0"})
    void rowsWithoutAFixAndHeldFixesAreDropped(String none) throws Exception {
        Trajectory path = read(GEODETIC, -5, 10, t -> t < -3.01 ? none : held(t, 1));

        assertThat(path.start()).isEqualTo(-3);
        assertThat(speedError(path, 0, 1.9)).isLessThan(0.2);
        assertThat(speedError(path, 4, 40)).isLessThan(0.2);
        assertThat(warnings).singleElement().asString().contains("without a fix are dropped (20)", "repeat a fix");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "10, 1", "100, 10", "50, 50"})
    void thePathStaysPutOnThePadAndAfterLanding(double rows, double fixes) throws Exception {
        Trajectory path = read(GEODETIC, -5, rows, t -> held(Math.min(t, 33), fixes));

        for (double t = -5; t < 0; t += 0.013) {
            assertThat(path.at(t).getPosition()).isEqualTo(path.at(-5).getPosition());
            assertThat(path.at(t).getVelocity().getNorm()).isZero();
            assertThat(path.at(40 + t).getVelocity().getNorm()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 8", "10, 16", "22, 32"})
    void aLostLockIsNoRest(double from, double until) throws Exception {
        Trajectory path = read(GEODETIC, -5, 10, t -> held(t > from && t < until ? from : t, 5));

        assertThat(path.at(-1).getVelocity().getNorm()).isZero();
        for (double t = 0; t < 40; t += 0.05) {
            assertThat(path.at(t).getVelocity().getNorm()).isLessThan(300);
        }
        assertThat(warnings).anyMatch(text -> text.contains("for " + (int) (until - from) + " s from line"));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 20", "10, 1, 20", "10, 10, 20", "1, 1, -5", "1, 1, -4", "1, 1, -2", "1, 1, 39", "1, 1, 40"})
    void aWildFixIsDroppedAndCounted(double rows, double fixes, double when) throws Exception {
        Trajectory path = read(
                GEODETIC,
                -5,
                rows,
                t -> t > when - 1e-6 && t < when + 0.99 / fixes
                        ? cells(position(when).add(4000, PAD.getNorth()), "%.7f,%.7f,%.1f")
                        : held(t, fixes));

        for (double t = path.start(); t < path.end(); t += 0.1) {
            assertThat(path.at(t).getPosition().distance(position(t))).isLessThan(10);
        }
        assertThat(warnings)
                .filteredOn(text -> text.contains("dropped"))
                .singleElement()
                .asString()
                .contains("far off the path are dropped (1, ");
    }

    @Test
    void twoWildFixesInARowAreNamed() throws Exception {
        read(
                GEODETIC,
                0,
                1,
                t -> t == 20 || t == 21 ? cells(position(t).add(4000, PAD.getNorth()), "%.7f,%.7f,%.1f") : fix(t));

        assertThat(warnings).anyMatch(text -> text.contains("near line 21 the position leaps"));
    }

    @ParameterizedTest
    @CsvSource({"Tracker, A, B, 'where: {Tracker: A}'", "Stage, up, low, 'where: {Stage: up}'", "sats, 9, 9, to and fro"
    })
    void twoTrackersAreRefused(String header, String one, String other, String advice) {
        assertThatThrownBy(() -> read(
                        GEODETIC + "," + header, 0, 2, t -> t % 1 == 0 ? fix(t) + "," + one : fix(t / 2) + "," + other))
                .hasMessageContaining(advice);
    }

    @Test
    void twoSourcesOfOneVehicleStillOpen() throws Exception {
        Trajectory path = read(GEODETIC + ",source", 0, 2, t -> fix(t) + (t % 1 == 0 ? ",GPS" : ",INS"));

        assertThat(path.times()).hasSize(81);
    }

    @ParameterizedTest
    @CsvSource({
        "millis, 1e3",
        "millis(), 1e3",
        "time_millis, 1e3",
        "TimeMs, 1e3",
        "ms, 1e3",
        "micros, 1e6",
        "t_us, 1e6",
        "TimeUS, 1e6"
    })
    void aLoggersClockHasItsUnitInItsName(String header, double ticks) throws Exception {
        Trajectory path = read("row," + header + ",lat,lon,alt", 0, 1, t -> (long) (ticks * t) + "," + fix(t));

        assertThat(speedError(path, 4, 40)).isLessThan(0.2);
    }

    @Test
    void millisecondsWithNoNameAreRefused() {
        assertThatThrownBy(() -> read("row,time,lat,lon,alt", 0, 1, t -> 1000 * t + "," + fix(t)))
                .hasMessageContaining("t (ms)");
    }

    @Test
    void altosGivesTheHeightOfItsGps() throws Exception {
        Trajectory path = read(
                "#time,serial,state_name,altitude,height,latitude,longitude,altitude",
                0,
                10,
                t -> "1234,   boost,570,0," + held(t, 1));

        assertThat(path.at(20).getPosition().distance(position(20))).isLessThan(0.2);
    }

    @Test
    void aBarometerMayRunOnBesideAHeldFix() throws Exception {
        Trajectory path = read(GEODETIC, 0, 20, t -> held(t, 1).replaceFirst("[^,]*$", fix(t).replaceFirst(".*,", "")));

        assertThat(speedError(path, 4, 40)).isLessThan(0.3);
    }

    @ParameterizedTest
    @CsvSource({
        "10, '%.6f,%.6f,%.1f', 0.1",
        "50, '%.6f,%.6f,%.1f', 0.1",
        "1000, '%.6f,%.6f,%.1f', 0.1",
        "20, '%.5f,%.5f,%.0f', 0.4"
    })
    void roundedPositionsGiveTheAcceleration(double rate, String format, double speed) throws Exception {
        Trajectory path = read(GEODETIC, 0, rate, t -> cells(position(t), format));

        assertCoasts(path, speed, 0.5);
        assertThat(warnings).noneMatch(text -> text.contains("dropped"));
        assertThat(speedError(path, 0.5, 40)).isLessThan(40 * speed);
        assertThat(warnings).singleElement().asString().contains("smoothing moved the path by");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%.1f,%.1f,%.1f", "%.7e,%.7e,%.7e"})
    void aCartesianTableIsSmoothedToo(String format) throws Exception {
        assertCoasts(read("t,x,y,z", 0, 50, t -> cartesian(position(t), format)), 0.1, 0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void noiseBeyondTheRoundingIsFound(int seed) throws Exception {
        Random random = new Random(seed);
        Trajectory path = read(
                GEODETIC,
                0,
                10,
                t -> cells(
                        position(t)
                                .add(new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())),
                        "%.8f,%.8f,%.3f"));

        // Unsmoothed, the speed would be off by 12 m/s RMS.
        assertCoasts(path, 1, 1);
        assertThat(speedError(path, 0.5, 40)).isLessThan(15);
    }

    @Test
    void fixesThatFallBetweenTheRowsGiveNoSpikes() throws Exception {
        Trajectory path = read(GEODETIC, 0, 10, t -> held(t, 4));

        assertThat(speedError(path, 7, 38)).isLessThan(3);
    }

    @ParameterizedTest
    @CsvSource({"0.2, '%.1f,%.1f,%.1f'", "1, '%.1f,%.1f,%.1f'", "10, '%.3f,%.3f,%.3f'", "100, '%.6f,%.6f,%.6f'"})
    void anExactTableStaysAsItIs(double rate, String format) throws Exception {
        Trajectory path = read("t,x,y,z", 0, rate, t -> cartesian(position(t), format));

        double[] times = path.times();
        for (int row = 0; row < times.length; row++) {
            assertThat(cartesian(path.row(row).getPosition(), "%.7f,%.7f,%.7f").replaceAll("0+\\b", ""))
                    .isEqualTo(cartesian(position(times[row]), format).replaceAll("0+\\b", ""));
        }
        assertThat(warnings).noneMatch(text -> text.contains("smoothing"));
    }

    @Test
    void stagingKeepsBothRows() throws Exception {
        Trajectory path = read(
                GEODETIC,
                0,
                1,
                t -> cells(position(t), t == BURN ? "%1$.9f,%2$.9f,%3$.4f\n3,%1$.9f,%2$.9f,%3$.4f" : "%.9f,%.9f,%.4f"));

        assertThat(path.times()).hasSize(42);
        assertThat(speedError(path, 0, 40)).isLessThan(0.01);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSimulationMayStartAtZeroLatitudeAndLongitude() throws Exception {
        Trajectory path = read(GEODETIC, 0, 1, t -> "0," + (t < 5 ? 0 : 1e-4 * t) + "," + 10 * t * t);

        assertThat(path.times()).hasSize(41);
    }

    @Test
    void aLogWithNoFixIsRefused() {
        assertThatThrownBy(() -> read(GEODETIC, 0, 1, t -> ",,")).hasMessageContaining("have a fix");
    }

    @Test
    void aQuaternionIsNormalisedWithinFivePercent() throws Exception {
        read(GEODETIC, 0, 1, FlightLogTest::fix);
        Path file = folder.resolve("s.ascent");
        String text = Files.readString(file) + "attitude: {file: q.csv, quaternion: body-to-frame, frame: earth-fixed}";
        Files.writeString(folder.resolve("q.csv"), "t,qw,qx,qy,qz\n0,0.624,0,0,0.832\n40,0.576,0,0,0.768\n");

        Scenario scenario = new ScenarioReader().read(file, text);

        Vector3D nose = scenario.flight()
                .attitude()
                .orElseThrow()
                .earthToBodyAtRow(0, position(0))
                .applyInverseTo(Vector3D.PLUS_I);
        assertThat(nose.distance(new Vector3D(-0.28, 0.96, 0))).isCloseTo(0, within(1e-12));
        Files.writeString(folder.resolve("q.csv"), "t,qw,qx,qy,qz\n0,0.636,0,0,0.848\n40,0.6,0,0,0.8\n");
        assertThatThrownBy(() -> new ScenarioReader().read(file, text)).hasMessageContaining("length is 1.06");
    }

    private static String cartesian(Vector3D position, String format) {
        return String.format(Locale.ROOT, format, position.getX(), position.getY(), position.getZ());
    }

    private static void assertCoasts(Trajectory path, double speed, double acceleration) {
        assertThat(speedError(path, 8, 37)).isLessThan(speed);
        assertThat(IntStream.range(800, 3700)
                        .mapToDouble(at -> path.at(at / 100.0).getAcceleration().distance(GRAVITY))
                        .max()
                        .orElseThrow())
                .isLessThan(acceleration);
    }

    private static double speedError(Trajectory path, double from, double until) {
        return IntStream.range((int) (100 * from), (int) (100 * until))
                .mapToDouble(at -> path.at(at / 100.0).getVelocity().distance(velocity(at / 100.0)))
                .max()
                .orElseThrow();
    }

    /** Up to 40 s, with so many rows a second. */
    private Trajectory read(String header, double start, double rate, DoubleFunction<String> cells) throws Exception {
        Files.writeString(
                folder.resolve("log.csv"),
                IntStream.rangeClosed((int) (start * rate), (int) (40 * rate))
                        .mapToObj(row -> row / rate + "," + cells.apply(row / rate))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
        Scenario scenario = new ScenarioReader().read(Files.writeString(folder.resolve("s.ascent"), """
                launch: {latitude: 35, longitude: 179.999, height: 600, azimuth: 63}
                trajectory: {file: log.csv}
                stations: [{name: A, latitude: 35.01, longitude: 179.99, height: 600}]
                """));
        warnings = scenario.warnings().stream().map(Message::toString).toList();
        return scenario.flight().trajectory();
    }
}
