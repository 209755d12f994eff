package org.ascentlink.io;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.flight.BodyAxes;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.FlightFiles;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.orbit.Coast;
import org.ascentlink.orbit.EphemerisSampler;
import org.ascentlink.orbit.OrekitFlight;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;

/** Files are written from a motion that is known at every time, and are held against it between their rows. */
class TurnsTest {
    private static final OrekitData DATA = OrekitData.builtIn();
    private static final Launch LAUNCH =
            new Launch(new LaunchSite(new GeodeticPoint(0, 0, 0), 0), Instant.parse("2020-01-01T00:00:00Z"), DATA);
    private static final String TABLE = "t_s,pitch_deg,yaw_deg,roll_deg\n";
    private static final String FORWARD = "REF_FRAME_A = ITRF2014;REF_FRAME_B = SC_BODY_1;";
    private static final String BACKWARD = "REF_FRAME_A = SC_BODY_1;REF_FRAME_B = ITRF2014;";
    private static final double EXACT = 1e-6;

    /** Angles about z, y and x that change evenly, in degrees. The first crosses 180°. */
    private record Motion(double zRate, double yRate, double xRate) {
        double[] angles(double t) {
            return new double[] {177 + zRate * t, 20 + yRate * t, 30 + xRate * t};
        }

        double[] wrapped(double t) {
            return DoubleStream.of(angles(t))
                    .map(angle -> Math.IEEEremainder(angle, 360))
                    .toArray();
        }

        Rotation toBody(double t) {
            double[] a = DoubleStream.of(angles(t)).map(Math::toRadians).toArray();
            Vector3D nose = new Vector3D(a[0], -a[1]);
            Vector3D level = new Vector3D(-sin(a[0]), cos(a[0]), 0);
            Vector3D up = new Vector3D(cos(a[2]), level, sin(a[2]), nose.crossProduct(level));
            return new Rotation(nose, up, Vector3D.PLUS_I, Vector3D.PLUS_J);
        }

        double[] quaternion(double t) {
            Rotation q = toBody(t);
            return new double[] {q.getQ1(), q.getQ2(), q.getQ3(), q.getQ0()};
        }

        double[] bodyRate(double t) {
            double y = toRadians(angles(t)[1]);
            double x = toRadians(angles(t)[2]);
            return new double[] {
                xRate - zRate * sin(y),
                yRate * cos(x) + zRate * cos(y) * sin(x),
                zRate * cos(y) * cos(x) - yRate * sin(x)
            };
        }
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {100, 170, 200, 360, 500, -1440, 1450})
    void aColumnThatCountsTurnsIsFollowedBesideWrappedOnes(double rate) throws Exception {
        Motion roll = new Motion(2, -1, rate);
        DoubleFunction<String> angles = t -> cells(roll.wrapped(t)[0], roll.wrapped(t)[1], roll.angles(t)[2]);
        follows(table(angles), roll, EXACT);
        follows(stk("Sequence 321;AttitudeTimeEulerAngles", angles), roll, EXACT);
        follows(stk("Sequence 123;AttitudeTimeYPRAngles", angles), roll, EXACT);
        follows(aem(2, FORWARD + "ATTITUDE_TYPE = EULER_ANGLE;EULER_ROT_SEQ = ZYX", angles), roll, EXACT);
        follows(
                aem(
                        2,
                        BACKWARD + "ATTITUDE_TYPE = EULER_ANGLE;EULER_ROT_SEQ = XYZ",
                        t -> cells(-roll.angles(t)[2], -roll.angles(t)[1], -roll.angles(t)[0])),
                roll,
                EXACT);
        follows(
                "t_s,pitch_rad,yaw_rad,roll_rad\n"
                        + rows(
                                        0,
                                        4,
                                        t -> t + " "
                                                + cells(DoubleStream.of(roll.angles(t))
                                                        .map(Math::toRadians)
                                                        .toArray()))
                                .replace(' ', ','),
                roll,
                EXACT);
        assertThat(toDegrees(read(table(angles)).attitude(LAUNCH).turnAfter(1)))
                .isBetween(Math.abs(rate) - 1, Math.abs(rate) + 4);

        for (Motion other : List.of(new Motion(rate, 1, 2), new Motion(1, rate, 2), new Motion(rate, 3, -700))) {
            follows(table(t -> cells(other.angles(t))), other, EXACT);
        }
    }

    @Test
    void zDownAxesSpinAboutTheSameNose() throws Exception {
        Motion roll = new Motion(2, -1, 1450);
        String text = table(t -> cells(roll.angles(t)[1], roll.angles(t)[0], roll.angles(t)[2]));
        Attitude attitude = read(text, BodyAxes.Z_DOWN).attitude(LAUNCH);
        Rotation read = attitude.earthToBody(1.37, Vector3D.ZERO);
        for (Vector3D[] axis :
                new Vector3D[][] {{Vector3D.PLUS_I, Vector3D.PLUS_I}, {Vector3D.PLUS_J, Vector3D.MINUS_K}}) {
            assertThat(read.applyInverseTo(axis[0]).distance(roll.toBody(1.37).applyInverseTo(axis[1])))
                    .isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {120, 200, 360, -500, 1440, 1450})
    void ratesSettleTheTurns(double rate) throws Exception {
        Motion roll = new Motion(2, -1, rate);
        DoubleFunction<String> angleRates = t -> cells(roll.wrapped(t)) + " " + cells(2, -1, rate);
        follows(stk("Sequence 321;AttitudeTimeEulerAnglesAndRates", angleRates), roll, EXACT);
        follows(stk("Sequence 123;AttitudeTimeYPRAnglesAndRates", angleRates), roll, EXACT);
        follows(
                aem(2, FORWARD + "ATTITUDE_TYPE = EULER_ANGLE/DERIVATIVE;EULER_ROT_SEQ = ZYX", angleRates),
                roll,
                EXACT);

        // The nose's own path bends by 0.01° in a step, which an angular velocity at each end does not tell.
        double near = 0.03;
        DoubleFunction<String> inBody = t -> cells(roll.quaternion(t)) + " " + cells(roll.bodyRate(t));
        String angVel = "ATTITUDE_TYPE = QUATERNION/ANGVEL;ANGVEL_FRAME = ";
        String old = FORWARD
                + "ATTITUDE_DIR = A2B;QUATERNION_TYPE = LAST;ATTITUDE_TYPE = QUATERNION/RATE;RATE_FRAME = REF_FRAME_B";
        follows(stk("AttitudeTimeQuatAngVels", inBody), roll, near);
        follows(aem(2, FORWARD + angVel + "SC_BODY_1", inBody), roll, near);
        follows(aem(2, FORWARD + angVel + "REF_FRAME_B", inBody), roll, near);
        follows(aem(1, old, inBody), roll, near);
        follows(
                aem(1, old + ";EULER_ROT_SEQ = 321", t -> cells(roll.quaternion(t)) + " " + cells(2, -1, rate)),
                roll,
                near);
        follows(
                aem(
                        2,
                        FORWARD + angVel + "ITRF2014",
                        t -> cells(roll.quaternion(t)) + " "
                                + cells(roll.toBody(t)
                                        .applyInverseTo(new Vector3D(roll.bodyRate(t)))
                                        .toArray())),
                roll,
                near);
        follows(
                aem(
                        2,
                        FORWARD + "ATTITUDE_TYPE = EULER_ANGLE/ANGVEL;EULER_ROT_SEQ = ZYX;ANGVEL_FRAME = SC_BODY_1",
                        t -> cells(roll.wrapped(t)) + " " + cells(roll.bodyRate(t))),
                roll,
                near);
        follows(
                aem(2, FORWARD + "ATTITUDE_TYPE = QUATERNION/DERIVATIVE", t -> {
                    double[] q = roll.quaternion(t);
                    Vector3D v = new Vector3D(q[0], q[1], q[2]);
                    Vector3D w = new Vector3D(roll.bodyRate(t)).scalarMultiply(Math.PI / 360);
                    return cells(q) + " " + cells(v.crossProduct(w).add(q[3], w).toArray()) + " " + -v.dotProduct(w);
                }),
                roll,
                near);
    }

    @Test
    void theSpinTypesTurnAboutZ() throws Exception {
        for (String[] type :
                new String[][] {{"SPIN", ""}, {"SPIN/NUTATION", " 0 1e12 0"}, {"SPIN/NUTATION_MOM", " 270 60 0"}}) {
            TurnRows rows =
                    read(aem(2, FORWARD + "ATTITUDE_TYPE = " + type[0], t -> "270 60 " + 10 * t + " 730" + type[1]));
            assertThat(rows.reading().warnings()).isEmpty();
            // The node is on the frame's x, so the body's x is as far from that as it has spun.
            Vector3D x = rows.attitude(LAUNCH).earthToBody(0.1, Vector3D.ZERO).applyInverseTo(Vector3D.PLUS_I);
            assertThat(x.getX()).isCloseTo(cos(toRadians(73)), within(1e-9));
            assertThat(x.getZ()).isCloseTo(sin(toRadians(73)) / 2, within(1e-9));
        }
    }

    @Test
    void xmlKeepsAnglesAndRates() throws Exception {
        Motion roll = new Motion(2, -1, 1450);
        String meta = FORWARD + "EULER_ROT_SEQ = ZYX;ATTITUDE_TYPE = ";
        follows(
                xml(
                        2,
                        meta + "EULER_ANGLE/DERIVATIVE",
                        "eulerAngleDerivative",
                        t -> elements(
                                "ANGLE_1 = %s;ANGLE_2 = %s;ANGLE_3 = %s;ANGLE_1_DOT = 2;ANGLE_2_DOT = -1;ANGLE_3_DOT = 1450"
                                        .formatted(roll.wrapped(t)[0], roll.wrapped(t)[1], roll.wrapped(t)[2]))),
                roll,
                EXACT);
        follows(
                xml(
                        1,
                        meta + "EULER_ANGLE;ATTITUDE_DIR = A2B",
                        "eulerAngle",
                        t -> "<rotationAngles>"
                                + IntStream.rangeClosed(1, 3)
                                        .mapToObj(n -> "<rotation" + n + " angle=\"" + "ZYX".charAt(n - 1)
                                                + "_ANGLE\" units=\"deg\">" + roll.angles(t)[n - 1] + "</rotation" + n
                                                + ">")
                                        .collect(Collectors.joining())
                                + "</rotationAngles>"),
                roll,
                EXACT);
    }

    @Test
    void turnsOutlastCutsAndTheStepBetweenSegments() throws Exception {
        Motion roll = new Motion(2, -1, 1450);
        String meta = FORWARD + "EULER_ROT_SEQ = ZYX;ATTITUDE_TYPE = EULER_ANGLE";
        DoubleFunction<String> angles = t -> cells(roll.angles(t));
        DoubleFunction<String> rates = t -> cells(roll.wrapped(t)) + " 2 -1 1450";
        follows(header(2) + segment(meta, 0, 2, angles) + segment(meta, 3, 4, angles), roll, EXACT);
        follows(
                header(2) + segment(meta + "/DERIVATIVE", 0, 2, rates) + segment(meta + "/DERIVATIVE", 3, 4, rates),
                roll,
                EXACT);
        String useable = ";USEABLE_START_TIME = " + date(0.3) + ";USEABLE_STOP_TIME = " + date(3.6);
        assertThat(error(read(aem(2, meta + useable, angles)).attitude(LAUNCH), roll))
                .isLessThan(EXACT);
    }

    @Test
    void stagingAndALeapAtTheVerticalAreNoTurns() throws Exception {
        TurnRows staged = read(TABLE + "0,90,0,0\n1,90,0,720\n1,90,0,0\n2,90,0,720\n");
        assertThat(staged.reading().warnings()).isEmpty();
        assertThat(staged.attitude(LAUNCH).turnAfter(1)).isCloseTo(0, within(1e-9));
        assertThat(staged.attitude(LAUNCH).turnAfter(2)).isCloseTo(4 * Math.PI, within(1e-9));

        TurnRows over = read(TABLE + "0,0,89,400\n1,180,89,580\n");
        assertThat(over.reading().warnings()).isEmpty();
        assertThat(toDegrees(over.attitude(LAUNCH).turnAfter(0))).isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"roll_rate_deg_s,730", "Roll rate,-730", "wx (rad/s),12.74", "滚转角速度(°/s),730", "p [deg/s],730"})
    void aTablesRatesShowTheTurnsThatItsRowsLose(String header, double rate) throws Exception {
        String start = TABLE.strip() + "," + header + "\n0,90,0,0,0\n1,90,0,0,0\n1,90,0,0," + rate + "\n";
        TurnRows wrapped = read(start + "2,90,0," + Math.copySign(10, rate) + "," + rate + "\n");
        assertThat(wrapped.reading().warnings())
                .singleElement()
                .asString()
                .contains("between 1 s and 2 s", header, "such steps: 1");

        TurnRows counted = read(start + "2,90,0," + Math.copySign(730, rate) + "," + rate + "\n");
        assertThat(counted.reading().warnings()).isEmpty();
        assertThat(counted.reading().assumptions().toString()).contains("not used: " + header);
    }

    @Test
    void ratesThatCannotBeReadAreOnlyNamed() throws Exception {
        TurnRows rows = read(TABLE.strip() + ",spin_rate,mass_rate\n0,90,0,0,off,900\n1,90,0,0,off,900\n");
        assertThat(rows.reading().warnings()).isEmpty();
        assertThat(rows.reading().assumptions().toString())
                .contains("spin_rate")
                .doesNotContain("mass_rate");
    }

    @Test
    void aLargeTurnThatNothingTellsOfIsNamed() throws Exception {
        TurnRows rows = read(TABLE + "0,90,0,0\n1,90,0,90\n2.5,90,0,290\n3,90,0,361\n");
        assertThat(rows.reading().warnings())
                .singleElement()
                .asString()
                .contains("between 1 s and 2.5 s", "more than 90°", "such steps: 1");
        assertThat(toDegrees(rows.attitude(LAUNCH).turnAfter(1))).isCloseTo(160, within(1e-9));

        assertThat(read(TABLE + "0,0,0,0\n1,120,0,720\n").reading().warnings()).hasSize(1);
        assertThat(read(stk("AttitudeTimeQuaternions", t -> cells(new Motion(0, 0, 100).quaternion(t))))
                        .reading()
                        .warnings())
                .singleElement()
                .asString()
                .contains("between 0 s and 1 s after 2020-01-01", "such steps: 4");
    }

    @Test
    void ratesThatDisagreeAreNamed() throws Exception {
        Motion slow = new Motion(0, 0, 100);
        Motion fast = new Motion(0, 0, 1440);
        for (String rates : List.of(" -100 0 0", " 1.745 0 0", " 0 100 0", " 0 0 0")) {
            TurnRows rows = read(stk("AttitudeTimeQuatAngVels", t -> cells(slow.quaternion(t)) + rates));
            assertThat(rows.reading().warnings()).singleElement().asString().contains("rates disagree");
            assertThat(error(rows.attitude(LAUNCH), slow)).isLessThan(EXACT);
        }
        for (String rates : List.of(" 0 0 0", " 0 0 25.13")) {
            TurnRows rows =
                    read(stk("Sequence 321;AttitudeTimeEulerAnglesAndRates", t -> cells(fast.angles(t)) + rates));
            assertThat(rows.reading().warnings()).singleElement().asString().contains("rates disagree");
            assertThat(error(rows.attitude(LAUNCH), fast)).isLessThan(EXACT);
        }
    }

    @Test
    void endlessTurnsAreRefused() {
        assertThatThrownBy(() -> read(TABLE + "0,90,0,0\n1,90,0,1e12\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(":3: ")
                .hasMessageContaining("more turns than the limit");
    }

    @Test
    void aCoastAndOrekitKeepTheTurns() throws Exception {
        Motion roll = new Motion(0, 0, 1450);
        Trajectory path = Trajectory.ofPositions(new double[] {0, 4}, new double[] {7e6, 0, 0, 7e6, 28e3, 0});
        Flight flight = Flight.of(path, read(table(t -> cells(roll.angles(t)))).attitude(LAUNCH));
        Flight longer = Coast.after(flight, Earth.WGS84, 100, Coast.AttitudeLaw.INERTIAL);
        assertThat(error(longer.attitude().orElseThrow(), roll)).isLessThan(EXACT);

        OrekitFlight orekit = OrekitFlight.of(flight, DATA.itrf(), DATA.date(Instant.EPOCH));
        Flight sampled = new EphemerisSampler(orekit.earthFixed(), orekit.date(0), 1).flight(orekit.propagator());
        assertThat(error(sampled.attitude().orElseThrow(), roll)).isLessThan(EXACT);
    }

    private void follows(String text, Motion motion, double degrees) throws IOException, InputException {
        TurnRows rows = read(text);
        assertThat(rows.reading().warnings()).as(text).isEmpty();
        assertThat(error(rows.attitude(LAUNCH), motion)).as(text).isLessThan(degrees);
    }

    private static double error(Attitude attitude, Motion motion) {
        return DoubleStream.iterate(attitude.start(), t -> t < Math.min(4, attitude.end()), t -> t + 0.0137)
                .map(t -> toDegrees(Rotation.distance(attitude.earthToBody(t, Vector3D.ZERO), motion.toBody(t))))
                .max()
                .orElseThrow();
    }

    private TurnRows read(String text) throws IOException, InputException {
        return read(text, BodyAxes.Y_UP);
    }

    private TurnRows read(String text, BodyAxes axes) throws IOException, InputException {
        return FlightFiles.turns(
                Files.writeString(folder.resolve("attitude.txt"), text),
                new FileOptions(TableOptions.NONE, FileFrame.EARTH_FIXED, axes, null),
                DATA);
    }

    private static String cells(double... numbers) {
        return DoubleStream.of(numbers).mapToObj(String::valueOf).collect(Collectors.joining(" "));
    }

    private static String rows(int first, int last, DoubleFunction<String> row) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(t -> row.apply(t) + "\n")
                .collect(Collectors.joining());
    }

    private static String table(DoubleFunction<String> row) {
        return TABLE + rows(0, 4, t -> t + " " + row.apply(t)).replace(' ', ',');
    }

    private static String stk(String keywords, DoubleFunction<String> row) {
        return "stk.v.11.0\nBEGIN Attitude\nScenarioEpoch 1 Jan 2020 00:00:00\nCoordinateAxes Fixed\n"
                + keywords.replace(';', '\n') + "\n" + rows(0, 4, t -> t + " " + row.apply(t)) + "END Attitude\n";
    }

    private static String date(double second) {
        return "2020-01-01T00:00:0" + second;
    }

    private static String header(int version) {
        return "CCSDS_AEM_VERS = " + version + ".0\nCREATION_DATE = " + date(0) + "\nORIGINATOR = TEST\n";
    }

    private static String meta(String more, int first, int last) {
        return "OBJECT_NAME = R;OBJECT_ID = 1;TIME_SYSTEM = UTC;START_TIME = " + date(first) + ";STOP_TIME = "
                + date(last) + ";" + more;
    }

    private static String segment(String more, int first, int last, DoubleFunction<String> row) {
        return "META_START\n" + meta(more, first, last).replace(';', '\n') + "\nMETA_STOP\nDATA_START\n"
                + rows(first, last, t -> date(t) + " " + row.apply(t)) + "DATA_STOP\n";
    }

    private static String aem(int version, String more, DoubleFunction<String> row) {
        return header(version) + segment(more, 0, 4, row);
    }

    private static String elements(String pairs) {
        return pairs.replaceAll("(\\w+) = ([^;]+);?", "<$1>$2</$1>");
    }

    private static String xml(int version, String more, String kind, DoubleFunction<String> row) {
        return "<aem id=\"CCSDS_AEM_VERS\" version=\"" + version + ".0\"><header>"
                + elements("CREATION_DATE = " + date(0) + ";ORIGINATOR = TEST") + "</header><body><segment><metadata>"
                + elements(meta(more, 0, 4)) + "</metadata><data>\n"
                + rows(
                        0,
                        4,
                        t -> "<attitudeState><" + kind + ">" + elements("EPOCH = " + date(t)) + row.apply(t) + "</"
                                + kind + "></attitudeState>")
                + "</data></segment></body></aem>";
    }
}
