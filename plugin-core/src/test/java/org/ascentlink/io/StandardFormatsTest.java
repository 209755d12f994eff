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
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.ccsds.EphemerisWriter;
import org.ascentlink.ccsds.Notation;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.io.flight.BodyAxes;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.FlightFiles;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.flight.QuaternionSense;
import org.ascentlink.io.flight.StateRows;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.io.mask.MaskTable;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.units.Unit;
import org.ascentlink.station.Skyline;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedAngularCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

class StandardFormatsTest {
    private static final OrekitData DATA = OrekitData.builtIn();
    private static final Launch LAUNCH =
            new Launch(new LaunchSite(new GeodeticPoint(0, 0, 0), 0), Instant.parse("2016-12-31T23:59:50Z"), DATA);
    private static final String HEAD = "CREATION_DATE = 2020-01-01T00:00:00\nORIGINATOR = TEST\n";
    private static final String OEM = "CCSDS_OEM_VERS = 2.0\n" + HEAD;
    private static final String EPOCH = "ScenarioEpoch 31 Dec 2016 23:59:50.000\n";

    /** A third of a turn about (1, 1, 1) lays the body's x along the frame's y, and its y along z. */
    private static final String THIRD = "0.5 0.5 0.5 0.5";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("flight.txt"), text);
    }

    private StateRows states(String text) throws IOException, InputException {
        return FlightFiles.states(file(text), FileOptions.NONE, DATA);
    }

    private TurnRows turns(String text) throws IOException, InputException {
        return FlightFiles.turns(file(text), FileOptions.NONE, DATA);
    }

    private static String date(int second) {
        return String.format(Locale.ROOT, "2017-01-01T00:00:%02d", second);
    }

    private static String meta(String more, int start, int stop) {
        return "META_START\nOBJECT_NAME = R\nOBJECT_ID = 1\nCENTER_NAME = Earth\nTIME_SYSTEM = UTC\nSTART_TIME = "
                + date(start) + "\nSTOP_TIME = " + date(stop) + "\n" + more + "META_STOP\n";
    }

    /** A climb at 1 km/s along x, at a distance y (km) that tells the segments apart. */
    private static String segment(String more, int y, int... seconds) {
        return meta("REF_FRAME = ITRF-97\n" + more, seconds[0], seconds[seconds.length - 1])
                + IntStream.of(seconds)
                        .mapToObj(second -> date(second) + " " + (7000 + second) + " " + y + " 0 1 0 0\n")
                        .collect(Collectors.joining());
    }

    private static String aem(int version, String more, String values) {
        String frames = more.contains("REF_FRAME_A") ? "" : "REF_FRAME_A = ICRF\nREF_FRAME_B = SC_BODY_1\n";
        return "CCSDS_AEM_VERS = " + version + ".0\n" + HEAD + meta(frames + more.replace(";", "\n") + "\n", 0, 1)
                + "DATA_START\n" + date(0) + " " + values + "\n" + date(1) + " " + values + "\nDATA_STOP\n";
    }

    private static String stk(String kind, String keywords, String... rows) {
        return "stk.v.11.0\nBEGIN " + kind + "\n" + EPOCH + keywords.replace(";", "\n") + "\n" + String.join("\n", rows)
                + "\nEND " + kind + "\n";
    }

    /** The same message in XML, for metadata whose values have no spaces. */
    private static String xml(String root, String text, String data) {
        String about = text.substring(text.indexOf("META_START") + 11, text.indexOf("META_STOP"));
        return "<" + root + " id=\"" + text.substring(0, 14) + "\" version=\"" + text.substring(17, 20) + "\"><header>"
                + elements(HEAD) + "</header><body><segment><metadata>" + elements(about) + "</metadata><data>\n"
                + data.replace("@", date(0)) + "\n" + data.replace("@", date(1)) + "\n</data></segment></body></" + root
                + ">";
    }

    private static String elements(String pairs) {
        return pairs.replaceAll("(\\w+) = (\\S+)", "<$1>$2</$1>");
    }

    private static void near(Vector3D actual, double x, double y, double z, double tolerance) {
        assertThat(actual.toArray()).containsExactly(new double[] {x, y, z}, within(tolerance));
    }

    private void turnsAThird(String text) throws IOException, InputException {
        Rotation turn = turns(text).frameToBody().apply(1);
        near(turn.applyInverseTo(Vector3D.PLUS_I), 0, 1, 0, 1e-12);
        near(turn.applyInverseTo(Vector3D.PLUS_J), 0, 0, 1, 1e-12);
    }

    private void refused(String text, String... parts) {
        assertThatThrownBy(() -> {
                    if (text.contains("AEM") || text.contains("Attitude")) {
                        turns(text);
                    } else {
                        states(text);
                    }
                })
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void datesCountTheLeapSecondInAnyTimeSystem() throws Exception {
        String text = OEM + segment("", 0, 40, 50);
        assertThat(states(text).trajectory(LAUNCH).times()).containsExactly(51, 61);
        assertThat(states(text.replace("UTC", "TAI")).trajectory(LAUNCH).times())
                .containsExactly(14, 24);
        assertThat(states(text.replace("UTC", "GPS")).trajectory(LAUNCH).times())
                .containsExactly(33, 43);
        assertThat(states(text.replace(date(40), "2016-366T23:59:60.5Z"))
                        .trajectory(LAUNCH)
                        .start())
                .isEqualTo(10.5);
    }

    @Test
    void segmentsThatTouchOverlapOrLeaveAGap() throws Exception {
        StateRows rows = states(
                OEM + segment("", 0, 0, 2) + segment("", 1, 2, 4, 6) + segment("", 2, 5, 7) + segment("", 3, 30, 32));
        Trajectory path = rows.trajectory(LAUNCH);
        assertThat(path.times()).containsExactly(11, 13, 13, 15, 16, 16, 18, 41, 43);
        near(path.row(4).getPosition(), 7005e3, 1e3, 0, 1e-6);
        near(path.at(16).getPosition(), 7005e3, 2e3, 0, 1e-6);
        assertThat(rows.reading().warnings()).hasSize(2).asString().contains("starts 1 s before", "no data for 23 s");
    }

    @Test
    void onlyTheUseableTimesAreUsed() throws Exception {
        StateRows rows = states(OEM
                + segment(
                        "USEABLE_START_TIME = " + date(3) + "\nUSEABLE_STOP_TIME = " + date(6) + "\n",
                        0,
                        0,
                        2,
                        4,
                        6,
                        8));
        assertThat(rows.trajectory(LAUNCH).times()).containsExactly(14, 15, 17);
        near(rows.trajectory(LAUNCH).at(14).getPosition(), 7003e3, 0, 0, 1e-6);
        assertThat(rows.reading().warnings()).asString().contains("(rows: 3)");
    }

    @Test
    void commentsCovariancesAndFortranExponentsDoNoHarm() throws Exception {
        StateRows rows = states(
                "\n" + OEM + segment("", 0, 0, 1).replace("7000 0 0 1 0 0\n", "7.0D+03 0 0 1 0 0\nCOMMENT staging\n")
                        + "COVARIANCE_START\nEPOCH = " + date(0) + "\nCOV_REF_FRAME = RTN\n1.0\nCOVARIANCE_STOP\n"
                        + segment("", 0, 1, 2));
        near(rows.trajectory(LAUNCH).at(11).getPosition(), 7e6, 0, 0, 0);
        assertThat(rows.reading().rows()).isEqualTo(4);
        assertThat(rows.reading().warnings()).isEmpty();
    }

    @Test
    void everyWayOfStatingOneAttitudeInAnAem() throws Exception {
        String quaternion = "ATTITUDE_TYPE = QUATERNION;";
        String swapped = "REF_FRAME_A = SC_BODY;REF_FRAME_B = ICRF;";
        turnsAThird(aem(1, quaternion + "ATTITUDE_DIR = A2B;QUATERNION_TYPE = FIRST", THIRD));
        turnsAThird(aem(1, quaternion + "ATTITUDE_DIR = B2A;QUATERNION_TYPE = FIRST", "-" + THIRD));
        turnsAThird(aem(1, quaternion + "ATTITUDE_DIR = B2A;QUATERNION_TYPE = LAST", "0.5 0.5 0.5 -0.5"));
        turnsAThird(aem(1, swapped + quaternion + "ATTITUDE_DIR = B2A;QUATERNION_TYPE = LAST", THIRD));
        turnsAThird(aem(2, swapped + quaternion, "0.5 0.5 0.5 -0.5"));
        turnsAThird(aem(2, swapped + "ATTITUDE_TYPE = QUATERNION/DERIVATIVE", "0.5 0.5 0.5 -0.5 0 0 0 0"));
        turnsAThird(
                aem(2, swapped + "ATTITUDE_TYPE = QUATERNION/ANGVEL;ANGVEL_FRAME = SC_BODY", "0.5 0.5 0.5 -0.5 0 0 0"));
        turnsAThird(aem(2, "ATTITUDE_TYPE = QUATERNION/ANGVEL;ANGVEL_FRAME = ICRF", THIRD + " 0 0 0"));
        turnsAThird(aem(1, "ATTITUDE_TYPE = EULER_ANGLE;ATTITUDE_DIR = A2B;EULER_ROT_SEQ = 321", "90 0 90"));
        turnsAThird(aem(1, "ATTITUDE_TYPE = EULER_ANGLE;ATTITUDE_DIR = B2A;EULER_ROT_SEQ = 123", "-90 0 -90"));
        turnsAThird(aem(
                1,
                "ATTITUDE_TYPE = EULER_ANGLE/RATE;ATTITUDE_DIR = B2A;EULER_ROT_SEQ = 123;RATE_FRAME = REF_FRAME_B",
                "-90 0 -90 1 2 3"));
        turnsAThird(aem(2, "ATTITUDE_TYPE = EULER_ANGLE/DERIVATIVE;EULER_ROT_SEQ = ZXZ", "90 90 0 1 2 3"));
        turnsAThird(aem(2, "ATTITUDE_TYPE = SPIN", "0 0 0 1"));
    }

    @Test
    void xmlAloneOrCombined() throws Exception {
        String oem = xml(
                "oem",
                OEM + segment("", 0, 0, 1),
                "<stateVector>" + elements("EPOCH = @ X = 7000 Y = 1 Z = 2 X_DOT = 3 Y_DOT = 4 Z_DOT = 5")
                        + "</stateVector>");
        String aem = xml(
                "aem",
                aem(1, "ATTITUDE_TYPE = QUATERNION;ATTITUDE_DIR = B2A;QUATERNION_TYPE = FIRST", ""),
                "<attitudeState><quaternionState><EPOCH>@</EPOCH><quaternion>"
                        + elements("Q1 = 0.5 Q2 = 0.5 Q3 = 0.5 QC = -0.5")
                        + "</quaternion></quaternionState></attitudeState>");
        String both = "<?xml version=\"1.0\"?>\n<ndm>" + oem + aem + "</ndm>";
        String qualified =
                oem.replaceAll("<(/?)", "<$1n:").replaceFirst(" id=", " xmlns:n=\"urn:ccsds:schema:ndmxml\" id=");
        for (String text : List.of(oem, both, qualified)) {
            near(states(text).trajectory(LAUNCH).row(1).getVelocity(), 3e3, 4e3, 5e3, 0);
        }
        turnsAThird(aem);
        turnsAThird(both);
        refused(aem.replace("-0.5", "-5"), "length");
        refused(oem.replace("<Y>1</Y>", ""), "flight.txt:11");
        refused(oem.replace("</body>", ""), "flight.txt:13");
        refused("<ndm>" + oem + oem + "</ndm>", "second message");
        assertThatThrownBy(() -> turns("<ndm>" + oem + "</ndm>")).hasMessageContaining("no attitude");
        Path entity = Files.writeString(folder.resolve("centre.txt"), "Earth");
        refused(
                "<!DOCTYPE oem [<!ENTITY c SYSTEM \"" + entity.toUri() + "\">]>" + oem.replace("Earth", "&c;"),
                "DOCTYPE");
    }

    @Test
    void ourOwnMessagesReadBack() throws Exception {
        List<AbsoluteDate> dates =
                Stream.of(0, 20).map(DATA.date(LAUNCH.t0())::shiftedBy).toList();
        List<TimeStampedPVCoordinates> path = dates.stream()
                .map(date -> new TimeStampedPVCoordinates(date, new Vector3D(7e6, 1, 2), Vector3D.PLUS_K))
                .toList();
        List<TimeStampedAngularCoordinates> third = dates.stream()
                .map(date -> new TimeStampedAngularCoordinates(
                        date, new Rotation(1, 1, 1, 1, true), Vector3D.ZERO, Vector3D.ZERO))
                .toList();
        for (Notation notation : Notation.values()) {
            EphemerisWriter writer = new EphemerisWriter(DATA, notation, "Rocket");
            StringBuilder oem = new StringBuilder();
            writer.writeOem(
                    FrameName.EARTH_FIXED,
                    List.of(new EphemerisWriter.Block<>(path, List.of("ascent"))),
                    List.of("note"),
                    oem);
            StateRows rows = states(oem.toString());
            near(rows.trajectory(LAUNCH).at(20).getPosition(), 7e6, 1, 2, 1e-6);
            assertThat(rows.reading().warnings()).isEmpty();
            StringBuilder aem = new StringBuilder();
            writer.writeAem(
                    FrameName.GCRF,
                    List.of(new EphemerisWriter.Block<>(third, List.of("ascent"))),
                    List.of("note"),
                    aem);
            turnsAThird(aem.toString());
        }
    }

    @Test
    void aMessageIsRefusedWithItsLineAndCause() {
        String good = OEM + segment("", 0, 0, 1, 2);
        refused(good.replace("Earth", "MOON"), ":7: ", "MOON");
        refused(good.replace("UTC", "SCLK"), ":8: ", "SCLK");
        refused(good.replace("ITRF-97", "RTN"), ":11: ", "RTN");
        refused(good.replace("7001 0", "7001"), ":14: ", "6 values");
        refused(good.replace("7001", "NaN"), ":14: ", "NaN");
        refused(good.replace(date(1), date(9)), ":15: ", "backwards");
        refused(good.replace(date(1), "noon"), ":14: ");
        refused(good + segment("", 0, 0, 1), "same times");
        refused(good.replace("OEM", "OPM"), "no trajectory");
        refused(aem(2, "ATTITUDE_TYPE = QUATERNION", "1 1 0 0"), ":16: ", "length");
        refused(aem(1, "ATTITUDE_TYPE = QUATERNION;ATTITUDE_DIR = A2B", THIRD), "QUATERNION_TYPE");
        refused(aem(1, "ATTITUDE_TYPE = QUATERNION;QUATERNION_TYPE = LAST", THIRD), "ATTITUDE_DIR");
        refused(aem(2, "REF_FRAME_A = ICRF;REF_FRAME_B = ITRF;ATTITUDE_TYPE = QUATERNION", THIRD), "vehicle's body");
    }

    @Test
    void theFileOverrulesAnOptionWithAWarning() throws Exception {
        TableOptions metres = new TableOptions(Map.of("x", "2"), List.of(Unit.METRE), null, null, null);
        StateRows rows = FlightFiles.states(
                file(OEM + segment("", 0, 0, 1)), new FileOptions(metres, FileFrame.GCRF, null, null), DATA);
        near(rows.trajectory(LAUNCH).row(0).getPosition(), 7e6, 0, 0, 0);
        assertThat(rows.reading().warnings())
                .hasSize(3)
                .asString()
                .contains("columns", "length_unit", "frame says gcrf");
        Path attitude = file(aem(2, "ATTITUDE_TYPE = QUATERNION", THIRD));
        assertThat(FlightFiles.turns(attitude, FileOptions.NONE, DATA).reading().assumptions())
                .asString()
                .contains("y-up");
        TurnRows turns = FlightFiles.turns(
                attitude,
                new FileOptions(TableOptions.NONE, FileFrame.GCRF, BodyAxes.Z_DOWN, QuaternionSense.FRAME_TO_BODY),
                DATA);
        assertThat(turns.bodyAxes()).isEqualTo(BodyAxes.Z_DOWN);
        assertThat(turns.reading().warnings()).hasSize(1).asString().contains("frame-to-body");
    }

    @Test
    void framesOfDateAndOfEpoch() throws Exception {
        // Greenwich mean sidereal time by the IAU 1982 formula, at T0.
        double days = 2457754.5 - 10 / 86_400.0 - 2451545;
        double sidereal = toRadians(280.46061837 + 360.98564736629 * days + 0.000387933 * Math.pow(days / 36_525, 2));
        String[] rows = {"0 7e6 0 0 0 0 0", "5 7e6 0 0 0 0 0"};
        Trajectory teme = states(stk("Ephemeris", "CoordinateSystem TEMEOfDate;EphemerisTimePosVel", rows))
                .trajectory(LAUNCH);
        near(teme.row(0).getPosition(), 7e6 * cos(sidereal), -7e6 * sin(sidereal), 0, 3);
        TurnRows level =
                turns(stk("Attitude", "CoordinateAxes TEMEOfDate;AttitudeTimeQuaternions", "0 " + THIRD, "5 " + THIRD));
        near(
                level.attitude(LAUNCH).earthToBody(0, Vector3D.PLUS_I).applyInverseTo(Vector3D.PLUS_I),
                sin(sidereal),
                cos(sidereal),
                0,
                1e-6);
        String aligned = "CoordinateSystem AlignmentAtEpoch;" + EPOCH.replace("Scenario", "CoordinateSystem")
                + "EphemerisTimePosVel";
        Trajectory frozen = states(stk("Ephemeris", aligned, rows)).trajectory(LAUNCH);
        double spin = 7.292115e-5;
        near(frozen.row(1).getPosition(), 7e6 * cos(5 * spin), -7e6 * sin(5 * spin), 0, 0.01);
        near(frozen.row(0).getVelocity(), 0, -7e6 * spin, 0, 0.001);
    }

    @Test
    void stkLatitudesWithTheirRates() throws Exception {
        Trajectory lla = states(stk(
                        "Ephemeris",
                        "DistanceUnit Kilometers;EphemerisLLATimePosVel",
                        "0 0 90 1 0.01 0.02 0.3",
                        "1 90 0 0 0 0 0"))
                .trajectory(LAUNCH);
        near(lla.row(0).getPosition(), 0, 6_379_137, 0, 1e-6);
        near(lla.row(0).getVelocity(), -6_379_137 * toRadians(0.02), 300, 6_336_439.327 * toRadians(0.01), 1e-6);
        near(lla.row(1).getPosition(), 0, 0, 6_356_752.314, 1e-3);
        Trajectory llr = states(stk("Ephemeris", "EphemerisLLRTimePos", "0 30 0 7e6", "1 30 0 7e6"))
                .trajectory(LAUNCH);
        near(llr.row(0).getPosition(), 7e6 * Math.sqrt(0.75), 0, 3.5e6, 1e-6);
    }

    @Test
    void stkTimeFormats() throws Exception {
        for (String times : List.of(
                "EpMin,0.5,1",
                "UTCG,1 Jan 2017 00:00:19.0,\"1 Jan 2017 00:00:49\"",
                "TAIG,1 Jan 2017 00:00:56,1 Jan 2017 00:01:26",
                "ISO-YMD,2017-01-01T00:00:19,2017-01-01T00:00:49Z",
                "JDate,2457754.500219907407407,2457754.500567129629630")) {
            String[] part = times.split(",", -1);
            String text = stk(
                    "Ephemeris",
                    "TimeFormat " + part[0] + ";EphemerisTimePos",
                    part[1] + " 7e6 0 0",
                    part[2] + " 7e6 0 0");
            assertThat(states(text).trajectory(LAUNCH).times()).as(times).containsExactly(30, 60);
        }
    }

    @Test
    void stkRowsAreAllReadWhateverTheCountSays() throws Exception {
        Reading reading = states(stk(
                        "Ephemeris",
                        "NumberOfEphemerisPoints 2;CoordinateSystem Fixed;Colour red;EphemerisTimePos",
                        "0 7e6 0 0",
                        "1 7e6 0 0 # staging",
                        "2 7e6 0 0",
                        "CovarianceTimePos",
                        "0 1 0 0 1 0 1"))
                .reading();
        assertThat(reading.rows()).isEqualTo(3);
        assertThat(reading.warnings()).hasSize(2).asString().contains("2 rows are declared, but there are 3", "Colour");
    }

    @Test
    void everyWayOfStatingOneAttitudeInStk() throws Exception {
        for (String form : List.of(
                "AttitudeTimeQuaternions,-0.5 -0.5 -0.5 -0.5", "AttitudeTimeEulerAngles,90 90 0",
                "Sequence 321;AttitudeTimeEulerAnglesAndRates,90 0 90 1 2 3",
                        "Sequence 123;AttitudeTimeYPRAngles,90 0 90",
                "Sequence 321;AttitudeTimeYPRAngles,0 90 90", "AttitudeTimeDCM,0 1 0 0 0 1 1 0 0")) {
            String[] part = form.split(",", -1);
            turnsAThird(stk("Attitude", part[0], "0 " + part[1], "1 " + part[1]));
        }
        Rotation first = turns(stk("Attitude", "AttitudeTimeQuatScalarFirst", "0 0.8 0 0 0.6", "1 1 0 0 0"))
                .frameToBody()
                .apply(0);
        near(first.applyInverseTo(Vector3D.PLUS_I), 0.28, 0.96, 0, 1e-12);
    }

    @Test
    void anStkFileIsRefusedWithItsLineAndCause() {
        String good = stk("Ephemeris", "CoordinateSystem Fixed;EphemerisLLATimePos", "0 1 2 3", "1 10 20 30");
        refused(good.replace("CoordinateSystem Fixed", "CentralBody Mars"), ":4: ", "Mars");
        refused(good.replace("Fixed", "Custom Topo Facility/Pad"), ":4: ", "Custom Topo");
        refused(good.replace("Fixed", "J2000"), ":5: ", "J2000");
        refused(good.replace("Fixed", "TrueOfEpoch"), "CoordinateSystemEpoch");
        refused(good.replace("LLA", "MSLLLA"), ":5: ", "MSLLLA");
        refused(good.replace("10", "100"), ":7: ", "±90°");
        refused(good.replace("30", "1,234"), ":7: ", "not a number");
        refused(good.replace("1 10", "NaN 10"), ":7: ", "not a number");
        refused(good + "DistanceUnit Kilometers", ":9: ", "above the rows");
        refused(stk("Attitude", "AttitudeTimeAngVels", "0 1 2 3"), "AttitudeTimeAngVels cannot");
        refused(stk("Attitude", "AttitudeTimeDCM", "0 1 0 0 0 1 0 0 0 -1"), "not a rotation");
    }

    @Test
    void damageGivesAResultOrOurOwnError() throws Exception {
        Random random = new Random(5);
        int refusals = 0;
        for (String text : List.of(
                OEM + segment("USEABLE_START_TIME = " + date(1) + "\n", 0, 0, 2, 4) + segment("", 0, 3, 5),
                aem(2, "ATTITUDE_TYPE = QUATERNION", THIRD),
                stk("Ephemeris", "DistanceUnit Meters;EphemerisLLATimePos", "0 1 2 3", "1 10 20 30"),
                stk("Attitude", "Sequence 321;AttitudeTimeYPRAngles", "0 1 2 3", "1 1 2 3"))) {
            for (int trial = 0; trial < 200; trial++) {
                int at = random.nextInt(text.length());
                String damaged = text.substring(0, at)
                        + List.of("", "\n", " ", "9", "e99", "=", "-").get(random.nextInt(7))
                        + text.substring(Math.min(text.length(), at + random.nextInt(1 << random.nextInt(8))));
                try {
                    boolean turn = text.contains("AEM") || text.contains("Attitude");
                    assertThat((turn
                                            ? turns(damaged).reading()
                                            : states(damaged).reading())
                                    .rows())
                            .isGreaterThan(1);
                } catch (InputException e) {
                    refusals++;
                }
            }
        }
        assertThat(refusals).isBetween(400, 799);
    }

    @Test
    void masks() throws Exception {
        for (String text : List.of(
                "$ a hill in the east\nAzimuthElevationAngles\n0 2\n90 8\n360 2\n",
                "stk.v.9.0\nBEGIN AzElMask\nNumberOfPoints 3\nBEGIN AzElMaskData\n0 2\n90 8\n360 2\nEND AzElMaskData\nEND AzElMask")) {
            Skyline skyline = MaskTable.read(file(text), TableOptions.NONE, reading -> assertThat(reading.warnings())
                    .isEmpty());
            assertThat(toDegrees(skyline.elevationAt(toRadians(30)))).isCloseTo(4, within(1e-9));
        }
        assertThatThrownBy(() -> MaskTable.read(file("ConeClockAngles\n10 0\n10 90"), TableOptions.NONE, reading -> {}))
                .hasMessageContaining("no skyline");
    }
}
