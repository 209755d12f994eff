package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes each mistake on purpose, in a flight that has none. */
class ConventionsTest {

    private static final String STATES = "t,x,y,z,vx,vy,vz";
    private static final String T0 = "2026-03-01T04:30:00Z";
    private static final double SPIN = 7.292115e-5;

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void copyTheCase() throws IOException {
        scenario = Cases.doglegRollIn(folder);
    }

    @Test
    void soundFlightsHaveNoWarnings() throws Exception {
        assertThat(warnings()).isEmpty();
        assertThat(warnings("\nattitude:", "\ncoast: {until: 6000 s, attitude: inertial}\nattitude:"))
                .noneMatch(each -> each.contains(".csv"));
        assertThat(new ScenarioReader().read(Cases.PARKING_ORBIT).warnings()).isEmpty();
    }

    @Test
    void aFileMayStartInFlight() throws Exception {
        rewrite("trajectory.csv", STATES, row -> row[0] < 100 ? new double[0] : row);
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latitude: -2.317 | latitude: 2.317 | hemisphere in launch.latitude
            longitude: -44.368 | longitude: 44.368 | hemisphere in launch.longitude
            -2.317 deg\\n  longitude: -44.368 | -44.368 deg\\n  longitude: -2.317 | swapped
            latitude: -2.317 | latitude: -2.3015 | geocentric
            height: 45 m | height: 4500 m | only the height
            latitude: -2.317 | latitude: -3 | check launch.latitude
            azimuth: 12.5 | azimuth: 77.5 | launch.azimuth: 1
            azimuth: 12.5 | azimuth: 192.5 | launch.azimuth: 1
            azimuth: 12.5 | azimuth: -12.5 | launch.azimuth: 1
            file: attitude.csv | file: attitude.csv\\n  body_axes: z-down | body_axes: y-up
            file: attitude.csv | file: attitude.csv\\n  frame: earth-fixed | frame: launch-inertial
            file: trajectory.csv | file: trajectory.csv\\n  frame: inertial-at-t0 | frame: earth-fixed
            """)
    void aWrongKeyIsNamed(String right, String wrong, String cause) throws Exception {
        assertThat(warnings(right.replace("\\n", "\n"), wrong.replace("\\n", "\n")))
                .first()
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "inertial-at-t0, earth-fixed, frame: inertial-at-t0",
        "launch-inertial, launch, frame: launch-inertial",
        "launch, launch-inertial, frame: launch",
        "eme2000, earth-fixed, 'frame: eme2000, with launch.t0'"
    })
    void aTrajectoryInAnotherFrameIsFound(String frame, String stated, String cause) throws Exception {
        exportTrajectory(frame, STATES, row -> row);
        assertThat(warnings("file: trajectory.csv", "file: trajectory.csv\n  frame: " + stated))
                .first()
                .asString()
                .endsWith(cause);
    }

    @Test
    void aLocalLaunchTimeIsFound() throws Exception {
        exportTrajectory("gcrf", STATES, row -> row);
        assertThat(warnings(
                        "file: trajectory.csv",
                        "file: trajectory.csv\n  frame: gcrf",
                        "azimuth: 12.5 deg",
                        "azimuth: 12.5 deg\n  t0: 2026-03-01T12:30:00"))
                .first()
                .asString()
                .contains("480 min off");
    }

    @Test
    void inertialVelocitiesAreFound() throws Exception {
        rewrite("trajectory.csv", STATES, r ->
                new double[] {r[0], r[1], r[2], r[3], r[4] - SPIN * r[2], r[5] + SPIN * r[1], r[6]});
        assertThat(warnings()).first().asString().contains("disagree", "inertial velocities in an Earth-fixed file");
    }

    @ParameterizedTest
    @CsvSource({"'x,y,z,vx,vy,vz'", "'x,y,z,a,b,c'"})
    void aTrajectoryInMillisecondsIsRefusedWithAdviceThatWorks(String header) throws Exception {
        rewrite("trajectory.csv", "t," + header, row -> scaled(row, 0, 1, 1000));
        assertThatThrownBy(this::warnings).hasMessageContaining("t (ms)");

        rewrite("trajectory.csv", "t (ms)," + header, row -> row);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void anAttitudeInMillisecondsIsFound() throws Exception {
        rewrite("attitude.csv", "t,pitch,yaw,roll", row -> scaled(row, 0, 1, 1000));
        assertThat(warnings()).anyMatch(each -> each.startsWith("attitude.csv") && each.contains("t (ms)"));
    }

    @ParameterizedTest
    @CsvSource({"launch, 0.001, km", "launch-inertial, 0.001, km", "launch, 3.28084, ft"})
    void aLaunchFramesUnitIsFound(String frame, double factor, String unit) throws Exception {
        exportTrajectory(frame, STATES, row -> scaled(row, 1, 7, factor));
        assertThat(warnings("file: trajectory.csv", "file: trajectory.csv\n  frame: " + frame))
                .anyMatch(each -> each.contains("length_unit: " + unit));
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 0.017453292519943, angle_unit: rad", "3, 4, 0.001, km is taken"})
    void aGeodeticFilesUnitIsFound(int from, int to, double factor, String cause) throws Exception {
        exportTrajectory("geodetic", "t,lat,lon,h,a,b,c", row -> scaled(row, from, to, factor));
        assertThat(warnings()).anyMatch(each -> each.contains(cause));
    }

    @Test
    void degreesStatedAsRadiansAreFound() throws Exception {
        rewrite("attitude.csv", "t,pitch,yaw,roll", row -> row);
        assertThat(warnings("file: attitude.csv", "file: attitude.csv\n  angle_unit: rad"))
                .first()
                .asString()
                .contains("not up on the pad", "angle_unit: deg");
    }

    @ParameterizedTest
    @CsvSource({
        "'t,qw,qx,qy,qz', frame-to-body, quaternion: body-to-frame",
        "'t,qx,qy,qz,qw', body-to-frame, scalar first"
    })
    void aMisreadQuaternionIsFound(String header, String sense, String cause) throws Exception {
        // A turn about z by the pitch, and then about y by the yaw.
        rewrite("attitude.csv", header, row -> {
            double p = Math.toRadians(row[1]) / 2;
            double y = Math.toRadians(row[2]) / 2;
            return new double[] {
                row[0],
                Math.cos(p) * Math.cos(y),
                -Math.sin(p) * Math.sin(y),
                Math.cos(p) * Math.sin(y),
                Math.sin(p) * Math.cos(y)
            };
        });
        assertThat(warnings("file: attitude.csv", "file: attitude.csv\n  quaternion: " + sense))
                .first()
                .asString()
                .contains(cause);
    }

    @Test
    void theEstimateForSparseRowsIsOfTheTrueErrorsSize() throws Exception {
        Scenario dense = new ScenarioReader().read(scenario);
        rewrite("trajectory.csv", STATES, row -> row[0] % 10 == 0 && row[0] <= 120 ? row : new double[0]);
        rewrite("attitude.csv", "t,pitch,yaw,roll", row -> row[0] % 10 == 0 ? row : new double[0]);
        Scenario sparse = new ScenarioReader().read(scenario);

        assertThat(sparse.warnings()).hasSize(2).allMatch(each -> each.toString()
                .contains("too far apart"));
        List<Object> said = sparse.warnings().get(0).arguments();
        double error = DoubleStream.iterate(0, time -> time < 120, time -> time + 1)
                .map(time -> Vector3D.distance(
                        dense.flight().trajectory().at(time).getPosition(),
                        sparse.flight().trajectory().at(time).getPosition()))
                .max()
                .orElseThrow();
        assertThat((double) said.get(4)).isBetween(error / 10, error * 10);
    }

    @ParameterizedTest
    @CsvSource({
        "earth-fixed, earth-fixed",
        "launch, launch",
        "launch-inertial, launch-inertial",
        "inertial-at-t0, inertial-at-t0",
        "geodetic, ned",
        "gcrf, gcrf",
        "eme2000, eme2000"
    })
    void eachExportedTableReadsBack(String frame, String attitudeFrame) throws Exception {
        Cases.doglegRollIn(folder, "azimuth: 12.5 deg", "azimuth: 12.5 deg\n  t0: " + T0);
        List<Path> files = export(frame, attitudeFrame);
        Scenario before = new ScenarioReader().read(scenario);
        Scenario after = new ScenarioReader()
                .withTrajectory(files.get(0))
                .withAttitude(files.get(1))
                .read(scenario);

        assertThat(after.warnings()).noneMatch(each -> each.toString().contains(".csv"));
        for (double time : new double[] {0, 60, 400}) {
            var state = before.flight().trajectory().at(time);
            var read = after.flight().trajectory().at(time);
            assertThat(read.getPosition().distance(state.getPosition())).isLessThan(1e-3);
            assertThat(read.getVelocity().distance(state.getVelocity())).isLessThan(1e-4);
            assertThat(after.flight()
                            .attitude()
                            .orElseThrow()
                            .earthToBody(time, state.getPosition())
                            .applyInverseTo(
                                    before.flight().attitude().orElseThrow().earthToBody(time, state.getPosition()))
                            .getAngle())
                    .isLessThan(1e-7);
        }
    }

    private List<String> warnings(String... changes) throws IOException, InputException {
        String text = Files.readString(scenario);
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(text).contains(changes[i]);
            text = text.replace(changes[i], changes[i + 1]);
        }
        return new ScenarioReader()
                .read(scenario, text).warnings().stream().map(Message::toString).toList();
    }

    private List<Path> export(String frame, String attitudeFrame) {
        Run run = Run.of(
                "export",
                scenario,
                "--format=csv",
                "--frame",
                frame,
                "--attitude-frame",
                attitudeFrame,
                "--t0",
                T0,
                "--out",
                folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().lines().map(Path::of).toList();
    }

    private void exportTrajectory(String frame, String header, UnaryOperator<double[]> change) throws IOException {
        Files.write(
                folder.resolve("trajectory.csv"),
                Files.readAllBytes(export(frame, "launch").get(0)));
        rewrite("trajectory.csv", header, change);
    }

    /** An empty row is left out. */
    private void rewrite(String name, String header, UnaryOperator<double[]> change) throws IOException {
        List<String> lines = new ArrayList<>(List.of(header));
        Files.readAllLines(folder.resolve(name)).stream()
                .filter(line -> line.matches("\\d.*"))
                .map(line -> change.apply(Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray()))
                .filter(row -> row.length > 0)
                .forEach(row ->
                        lines.add(Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(","))));
        Files.write(folder.resolve(name), lines);
    }

    private static double[] scaled(double[] row, int from, int to, double factor) {
        for (int column = from; column < to; column++) {
            row[column] *= factor;
        }
        return row;
    }
}
