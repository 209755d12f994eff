package org.ascentlink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.FlightFiles;
import org.ascentlink.io.flight.StateRows;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.setup.Inspection;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each flight climbs from a pad at 0°, 0° for 54 s, which is 0.000625 days. T0 is 2031-05-17T09:00:00Z: JD 2463003.875,
 * and Unix time 1936774800. TAI is then 37 s ahead of UTC, TT 69.184 s, GPS time 18 s and A.1 37.0343817 s.
 */
class FileTimesTest {
    private static final String T0 = "2031-05-17T09:00:00Z";

    @TempDir
    Path folder;

    private Path file(String lines) throws Exception {
        return Files.writeString(folder.resolve("f.txt"), lines.replace('¶', '\n'));
    }

    private Scenario scenario(String lines, String options, boolean dated) throws Exception {
        file(lines);
        return new ScenarioReader().read(Files.writeString(folder.resolve("s.ascent"), """
                        format: 1
                        launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90%s}
                        trajectory: {file: f.txt, %s}
                        stations: [{name: A, latitude: 0.1, longitude: 0, height: 0}]
                        """.formatted(
                        dated ? ", t0: " + T0 : "", options)));
    }

    private static String table(String header, String first, String last) {
        return header + ",x_m,y_m,z_m¶" + first + ",6378137,0,0¶" + last + ",6380137,0,0";
    }

    private static String oem(String system, String first, String last) {
        return """
                CCSDS_OEM_VERS = 2.0
                CREATION_DATE = 2030-05-01T00:00:00
                ORIGINATOR = TEST
                META_START
                OBJECT_NAME = ROCKET
                OBJECT_ID = 1
                CENTER_NAME = EARTH
                REF_FRAME = ITRF2020
                TIME_SYSTEM = %s
                START_TIME = %s
                STOP_TIME = %s
                META_STOP
                %2$s 6378.137 0 0 0 0 0
                %3$s 6380.137 0 0 0.074 0 0
                """.formatted(system, first, last);
    }

    private static void assertClimbs(Scenario scenario) {
        Trajectory path = scenario.flight().trajectory();
        assertThat(path.start()).isZero();
        assertThat(path.end()).isCloseTo(54, within(1e-6));
        assertThat(path.at(path.end()).getPosition().getX()).isCloseTo(6380137, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JD                  | 2463003.875          | 2463003.875625
            time                | 2463003.875          | 2463003.875625
            Julian Date (days)  | 2463003.875          | 2463003.875625
            MJD                 | 63003.375            | 63003.375625
            t                   | 63003.375            | 63003.375625
            简化儒略日           | 63003.375            | 63003.375625
            jd_tt               | 2463003.87580074     | 2463003.87642574
            Time (MJD TAI)      | 63003.3754282407     | 63003.3760532407
            UNIXTIME            | 1936774800           | 1936774854
            timestamp           | 1936774800000        | 1936774854000
            unix_ms             | 1936774800000        | 1936774854000
            time (s)            | 1936774800.0004      | 1936774854
            Sat.A1ModJulian     | 33003.87542863868    | 33003.87605363868
            Sat.UTCModJulian    | 33003.875            | 33003.875625
            Sat.TAIGregorian    | 17 May 2031 09:00:37.000 | 17 May 2031 09:01:31.000
            Sat.ElapsedDays     | 0                    | 0.000625
            GPST                | 2031/05/17 09:00:18  | 2031/05/17 09:01:12
            Time (TDTG)         | 17 May 2031 09:01:09.184 | 17 May 2031 09:02:03.184
            UTCTIME             | May 17 2031 09:00:00.000 UTC | May 17 2031 09:00:54.000 UTC
            DATE,TIME           | 5/17/2031,09:00:00   | 5/17/2031,09:00:54
            t                   | 17/05/2031 09:00:00  | 17/05/2031 09:00:54
            DATE,TIME           | 2031-05-17,09:00:00  | 2031-05-17,09:00:54
            时间,日期            | 9:00:00 AM,17.05.2031 | 9:00:54 AM,17.05.2031
            """)
    void readsDates(String header, String first, String last) throws Exception {
        assertClimbs(scenario(table(header, first, last), "", true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t         | 1234.5              | 1288.5              | 1234.5
            t (ms)    | 1234500             | 1288500             | 1234.5 s
            t (ms)    | 1234500             | 1288500             | 1234500
            t         | 1936774800.1        | 1936774854.1        | 1936774800.1 s
            JD        | 2463003.875         | 2463003.875625      | 2463003.875
            JD        | 2463003.875         | 2463003.875625      | 2031-05-17T09:00:00
            t         | 23:59:30            | 00:00:24            | 23:59:30
            t         | 2031-05-17 17:00:00 | 2031-05-17 17:00:54 | 17:00:00
            date,time | 2031-05-17,23:59:30 | 2031-05-18,00:00:24 | 2031-05-17 23:59:30
            """)
    void countsFromTheStatedLiftOff(String header, String first, String last, String liftOff) throws Exception {
        assertClimbs(scenario(table(header, first, last), "lift_off: " + liftOff, false));
        assertClimbs(scenario(table(header, first, last), "lift_off: " + liftOff, true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t          | 1836774800 | 1836774854 | ''                     | more than a day from launch.t0
            Julian day | 137.375    | 137.376    | ''                     | no date from 1941
            t          | 09:00:00   | 09:00:54   | ''                     | lift_off: 09:00:00
            t          | 0          | 54         | lift_off: 2 min        | ends before its lift-off
            t          | 0          | 54         | lift_off: soon         | is no time
            t          | 0          | 54         | lift_off: 2031-05-17   | are no dates
            t          | 2031-05-17 09:00:00 | 2031-05-17 09:00:54 | lift_off: 3 s | 2031-05-17T09:00:00
            id,t       | A1,0       | B7,54      | 'where: {id: C}'       | the rows have A1, B7
            id,t       | A1,0       | B7,54      | 'where: {unit: A1}'    | not among the headers
            id,t       | A1,0       | B7,54      | 'where: [A1]'          | each header with its value
            """)
    void refusesWhatDoesNotFit(String header, String first, String last, String options, String cause) {
        assertThatThrownBy(() -> scenario(table(header, first, last), options, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void keepsSecondsThatAreNoDateNearT0() throws Exception {
        assertThat(scenario(table("t", "63003", "63057"), "", true).flight().start())
                .isEqualTo(63003);
    }

    @Test
    void joinsADayAndItsTimeBetweenSpacesOrByPosition() throws Exception {
        String rows = "2031-05-17 09:00:00 6378137 0 0¶2031-05-17 09:00:54 6380137 0 0";

        assertClimbs(scenario("Date Time x y z¶" + rows, "", true));
        assertClimbs(scenario(rows.replace(' ', ','), "columns: {time: 2, x: 3, y: 4, z: 5}", true));
    }

    @Test
    void advisesWhereForALogOfSeveralTrackers() throws Exception {
        StringBuilder log = new StringBuilder("Tracker,t,x_m,y_m,z_m");
        for (int step = 0; step <= 4; step++) {
            log.append("¶A1," + 13.5 * step + "," + (6378137 + 500 * step) + ",0,0¶B7," + 13.5 * step + ",6378137,9,0");
        }

        assertThatThrownBy(() -> scenario(log.toString(), "", false)).hasMessageContaining("where: {Tracker: A1}");
        assertClimbs(scenario(log.toString(), "where: {Tracker: A1}", false));
        assertClimbs(scenario(log.toString(), "where: 1=A1", false));
    }

    @Test
    void takesWhereAsItIsTypedInTheEditor() throws Exception {
        ScenarioText text = ScenarioText.blank().with(Address.of(Keys.TRAJECTORY), Map.of("file", "f.txt"));
        Slot slot = Slot.nearest(Address.of(Keys.TRAJECTORY).key(FileKeys.WHERE), text);
        Entry typed = new Entry(new Entry(text, slot, folder).typed("UNIT=007, FIX: 3"), slot, folder);

        assertThat(typed.shown()).isEqualTo("{UNIT: 007, FIX: 3}");
        assertThat(typed.fault()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MET | 0000-000T00:00:00   | 0000-000T00:00:54.000 | ''
            MRT | 0000-00-00T00:00:00 | 0000-00-00T00:00:54   | ''
            MET | 0.0                 | 5.4e1                 | ''
            MET | 0000-000T23:59:30   | 0000-001T00:00:24     | lift_off: 86370 s
            TAI | 2031-05-17T10:00:00 | 2031-05-17T10:00:54   | lift_off: 2031-05-17T10:00:00
            """)
    void readsTheElapsedTimeOfAMessage(String system, String first, String last, String options) throws Exception {
        Scenario undated = scenario(oem(system, first, last), options, false);

        assertClimbs(undated);
        assertThat(undated.t0()).isEmpty();
        assertClimbs(scenario(oem(system, first, last), options, true));
    }

    @Test
    void doubtsCalendarDatesInElapsedTime() throws Exception {
        Scenario scenario = scenario(oem("MET", "2031-05-17T09:00:00", "2031-05-17T09:00:54"), "", true);

        assertClimbs(scenario);
        assertThat(scenario.warnings().toString()).contains("taken as UTC");
    }

    @Test
    void inspectionTellsWhyAMessageIsRefused() throws Exception {
        Path attitude = file(oem("SCLK", "0", "54").replace("OEM", "AEM").replace("REF_FRAME", "REF_FRAME_A"));

        assertThatThrownBy(() -> Inspection.ofAnyKind(attitude, Map.of())).hasMessageContainingAll(":9", "SCLK");
    }

    private StateRows report(String headers) throws Exception {
        List<String> names = List.of(headers.split(" ", -1));
        String numbers = "   7000   1   2".repeat(names.size() / 3);
        Path file =
                file("Sat.A1ModJulian   " + String.join("   ", names) + "¶33003.5" + numbers + "¶33003.6" + numbers);
        return FlightFiles.states(file, FileOptions.NONE, OrekitData.builtIn());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sat.X Sat.Y Sat.Z Sat.VX Sat.VY Sat.VZ                               | EME2000     | 7e6
            Sat.EarthICRF.X Sat.EarthICRF.Y Sat.EarthICRF.Z                      | GCRF        | 0
            Sat.EarthFixed.X Sat.EarthFixed.Y Sat.EarthFixed.Z Sat.VX Sat.VY Sat.VZ | EARTH_FIXED | 0
            """)
    void takesAGmatReportsFrameFromItsHeaders(String headers, FileFrame frame, double speed) throws Exception {
        StateRows rows = report(headers);

        assertThat(rows.frame()).isEqualTo(frame);
        assertThat(rows.state(0).getPosition().toArray()).containsExactly(7e6, 1e3, 2e3);
        assertThat(rows.state(0).getVelocity().getX()).isEqualTo(speed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sat.Mine.X Sat.Mine.Y Sat.Mine.Z                            | state the option frame
            Sat.EarthMJ2000Ec.X Sat.EarthMJ2000Ec.Y Sat.EarthMJ2000Ec.Z | EarthFixed.X
            Sat.X Sat.Y Sat.Z Two.X Two.Y Two.Z                         | (column 5)
            Sat.EarthFixed.X Sat.Y Sat.Z                                | in the same frame
            """)
    void refusesAGmatReportThatIsUnclear(String headers, String advice) {
        assertThatThrownBy(() -> report(headers)).hasMessageContaining(advice);
    }

    @Test
    void readsAGmatReportInAFrameOfTheUsersOrInLatitudeAndLongitude() throws Exception {
        String named = "S.ElapsedSecs S.Mine.X S.Mine.Y S.Mine.Z¶0 6378.137 0 0¶54 6380.137 0 0";

        assertClimbs(scenario(named, "frame: earth-fixed", false));
        assertClimbs(scenario(
                "S.UTCGregorian,S.ElapsedSecs,S.Earth.Latitude,S.Earth.Longitude,S.Earth.Altitude¶"
                        + "17 May 2031 09:00:00.000,0,0,0,0¶17 May 2031 09:00:54.000,54,0,0,2",
                "",
                true));
    }
}
