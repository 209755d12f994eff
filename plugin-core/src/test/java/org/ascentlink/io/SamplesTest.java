package org.ascentlink.io;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.FlightFiles;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.flight.StateRows;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.io.mask.MaskTable;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.station.Skyline;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/** Other tools' files. The NESC and GELATO tables are among the batch command's reference cases. */
class SamplesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("ascentlink.shared", ""), "samples");
    private static final OrekitData DATA = OrekitData.builtIn();
    private static final LaunchSite SITE = new LaunchSite(new GeodeticPoint(0, 0, 0), 0);

    @BeforeEach
    void samplesAreThere() {
        assumeTrue(Files.isDirectory(SAMPLES), () -> "the public samples are not at " + SAMPLES);
    }

    private static StateRows states(String name) throws InputException {
        return FlightFiles.states(SAMPLES.resolve(name), FileOptions.NONE, DATA);
    }

    private static TurnRows turns(String name) throws InputException {
        return FlightFiles.turns(SAMPLES.resolve(name), FileOptions.NONE, DATA);
    }

    /** The numbers after the time, in each line that starts with one. */
    private static List<double[]> numbers(String name, int count) throws IOException {
        return Files.readAllLines(SAMPLES.resolve(name)).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(cells -> cells.length > count && cells[0].matches("\\d.*"))
                .map(cells -> Stream.of(cells)
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static void cartesian(String name, FrameName frame, double unit, String start) throws Exception {
        StateRows rows = states(name);
        Instant t0 = Instant.parse(start);
        assertThat(rows.firstEpoch(DATA)).contains(t0);
        assertThat(rows.reading().warnings()).isEmpty();
        Trajectory path = rows.trajectory(new Launch(SITE, t0, DATA));
        List<double[]> expected = numbers(name, 3);
        double[] times = path.times();
        assertThat(times).hasSameSizeAs(expected);
        FrameSet frames = FrameSet.of(SITE, t0, DATA);
        for (int row = 0; row < times.length; row++) {
            PVCoordinates state = frames.fromEarthFixed(frame, times[row]).transformPVCoordinates(path.row(row));
            double[] n = expected.get(row);
            assertThat(state.getPosition().distance(new Vector3D(unit, new Vector3D(n[0], n[1], n[2]))))
                    .isLessThan(1e-6);
            if (n.length > 3) {
                assertThat(state.getVelocity().distance(new Vector3D(unit, new Vector3D(n[3], n[4], n[5]))))
                        .isLessThan(1e-6);
            }
        }
    }

    private static void axis(TurnRows rows, int row, Vector3D inBody, double... inFrame) {
        assertThat(rows.frameToBody().apply(row).applyInverseTo(inBody).toArray())
                .containsExactly(inFrame, within(2e-5));
    }

    /** The first column of the matrix of q v q*. */
    private static void nose(TurnRows rows, int row, double w, double x, double y, double z) {
        axis(rows, row, Vector3D.PLUS_I, w * w + x * x - y * y - z * z, 2 * (x * y + w * z), 2 * (x * z - w * y));
    }

    @Test
    void trajectories() throws Exception {
        cartesian("orekit/OEMExample5ITRF.txt", FrameName.EARTH_FIXED, 1e3, "2017-04-11T22:31:43.121856Z");
        for (String name : List.of("02674_p", "02674_pva", "impulsive_maneuver")) {
            cartesian("orekit/stk_" + name + ".e", FrameName.EME2000, 1, "2007-01-12T00:00:00.000883Z");
        }
        cartesian("pystk/ExternalTestBFW.e", FrameName.EARTH_FIXED, 1, "2022-09-28T16:00:00Z");
        cartesian("pystk/TestEph.e", FrameName.EME2000, 1, "2000-11-01T04:45:00Z");
        Trajectory lla =
                states("pystk/Id392.e").trajectory(new Launch(SITE, Instant.parse("2007-07-01T12:00:00Z"), DATA));
        GeodeticPoint point = Earth.WGS84.geodetic(lla.at(3600).getPosition());
        assertThat(new double[] {toDegrees(point.getLatitude()), toDegrees(point.getLongitude()), point.getAltitude()})
                .containsExactly(new double[] {10, -14, 1000}, within(1e-6));
    }

    @Test
    void quaternions() throws Exception {
        for (String name : List.of("pystk/Satellite1.a", "systemstoolkit/AttitudeTimeQuaternions.a")) {
            TurnRows rows = turns(name);
            List<double[]> expected = numbers(name, 4);
            assertThat(rows.times().size()).isEqualTo(expected.size());
            assertThat(rows.frame()).isEqualTo(FileFrame.EME2000);
            for (int row = 0; row < expected.size(); row++) {
                double[] q = expected.get(row);
                nose(rows, row, q[3], q[0], q[1], q[2]);
            }
        }
        // In both, the useable times start after the first row.
        double[] first = numbers("orekit/AEMExample04.txt", 4).get(1);
        nose(turns("orekit/AEMExample04.txt"), 0, first[0], first[1], first[2], first[3]);
        double[] last = numbers("orekit/AEMExample09.txt", 4).get(1);
        nose(turns("orekit/AEMExample09.txt"), 1, last[3], last[0], last[1], last[2]);
        assertThat(turns("orekit/AEMExample09.txt").frame()).isEqualTo(FileFrame.EARTH_FIXED);
    }

    @Test
    void angles() throws Exception {
        axis(turns("systemstoolkit/AttitudeTimeEulerAngles.a"), 1, Vector3D.PLUS_I, Math.sqrt(0.75), 0.5, 0);
        TurnRows gmat = turns("gmat/CCSDS_BasicEulerFile.aem");
        List<double[]> expected = numbers("gmat/CCSDS_BasicEulerFile.aem", 3);
        assertThat(gmat.times().size()).isEqualTo(expected.size());
        for (int row = 0; row < expected.size(); row++) {
            double z = toRadians(expected.get(row)[0]);
            double y = toRadians(expected.get(row)[1]);
            axis(gmat, row, Vector3D.PLUS_I, cos(z) * cos(y), sin(z) * cos(y), -sin(y));
        }
        double y = toRadians(0.04);
        double z = toRadians(0.05);
        axis(turns("orekit/AEMExample12.txt"), 1, Vector3D.PLUS_I, cos(y) * cos(z), sin(z), -sin(y) * cos(z));
        double alpha = toRadians(268.62511);
        double delta = toRadians(68.448486);
        axis(
                turns("orekit/AEMExample03.xml"),
                0,
                Vector3D.PLUS_K,
                cos(delta) * cos(alpha),
                cos(delta) * sin(alpha),
                sin(delta));
    }

    @Test
    void masks() throws Exception {
        for (String name : List.of("gmat/Ex_Contact_Location_Station_Mask.txt", "pystk/maskfile.aem")) {
            Skyline skyline =
                    MaskTable.read(SAMPLES.resolve(name), TableOptions.NONE, reading -> assertThat(reading.warnings())
                            .isEmpty());
            assertThat(toDegrees(skyline.elevationAt(toRadians(135))))
                    .isCloseTo(name.startsWith("gmat") ? 7 : 25, within(1e-9));
        }
    }

    @Test
    void refusals() {
        assertThatThrownBy(() -> states("orekit/OEMExample1.txt")).hasMessageContaining("centred on MARS");
        assertThatThrownBy(() -> states("orekit/OEMExample3.xml")).hasMessageContaining("centred on MARS");
        assertThatThrownBy(() -> turns("orekit/AEMExample01.txt")).hasMessageContaining("centred on MARS");
        assertThatThrownBy(() -> turns("orekit/AEMExample14.txt")).hasMessageContaining("same times");
        assertThatThrownBy(() -> turns("pystk/maskfile.aem")).hasMessageContaining("STK mask");
        assertThatThrownBy(() -> states("pystk/IEEE1979.ant")).hasMessageContaining("no trajectory");
        // Its axes are in no frame of ours; Apollo11Test turns them into one.
        assertThatThrownBy(() -> states("apollo11-as506/b2_pacss13_10s.csv"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("column");
    }
}
