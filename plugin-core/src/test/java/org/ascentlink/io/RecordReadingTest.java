package org.ascentlink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vehicle climbs straight above the station, from 10 km at 0 s to 110 km at 100 s. */
class RecordReadingTest {

    private static final String SCENARIO = """
            launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90}
            trajectory: {file: path.oem}
            antennas: [{name: Omni, elevation: 0, azimuth: 0, gain: 0 dBi}]
            links: [{name: TM, direction: down, frequency: 2200 MHz, power: 1 W, threshold: 50 dBHz}]
            stations:
              - {name: Dish, latitude: 0, longitude: 0, height: 0, g_over_t: 10 dB/K, gain: 30 dBi}
              - {name: Bare, latitude: 0, longitude: 0, height: 0, g_over_t: 10 dB/K}
            relays: [{name: Sat, longitude: 10 deg, g_over_t: 10 dB/K}]
            records:
              - {file: record.csv, %s}
            """;

    private static final String DISH = "station: Dish, link: TM";

    @TempDir
    Path folder;

    /** A bar parts the table's lines. */
    private Path written(String keys, String table) throws IOException {
        Files.writeString(folder.resolve("path.oem"), """
                CCSDS_OEM_VERS = 2.0
                CREATION_DATE = 2025-01-01T00:00:00
                ORIGINATOR = TEST
                META_START
                OBJECT_NAME = R
                OBJECT_ID = 1
                CENTER_NAME = EARTH
                REF_FRAME = ITRF2014
                TIME_SYSTEM = UTC
                START_TIME = 2025-03-01T12:00:00
                STOP_TIME = 2025-03-01T12:01:40
                META_STOP
                2025-03-01T12:00:00 6388.137 0 0 1 0 0
                2025-03-01T12:01:40 6488.137 0 0 1 0 0
                """);
        Files.writeString(folder.resolve("record.csv"), table.replace('|', '\n'));
        return Files.writeString(folder.resolve("s.ascent"), SCENARIO.formatted(keys));
    }

    private Scenario read(String keys, String table) throws IOException, InputException {
        return new ScenarioReader().read(written(keys, table));
    }

    @ParameterizedTest
    @CsvSource({
        "RSSI (dBm), -80, LEVEL, -80, ''",
        "RSSI, -80, LEVEL, -80, taken to be in dBm",
        "接收电平/dBW, -110, LEVEL, -80, ''",
        "level_w, 1e-11, LEVEL, -80, ''",
        "AGC (dBm), -80, LEVEL, -80, ''",
        "agc_dbw, -110, LEVEL, -80, ''",
        "C/N0 [dB-Hz], 70, CN0, 70, ''",
        "cn0_db_hz, 70, CN0, 70, ''",
        "载噪比, 70, CN0, 70, taken to be in dBHz",
        "Doppler (kHz), -7.5, DOPPLER, -7500, ''",
        "方位角(°), 90, AZIMUTH, 1.5707963, ''",
        "el_rad, 1.5, ELEVATION, 1.5, ''",
        "El, 1.5, ELEVATION, 0.0261799, angle_unit: rad",
        "斜距 (km), 20, RANGE, 20000, ''",
        "Range, 20, RANGE, 20000, taken to be in km",
        "Range, 20100, RANGE, 20100, taken to be in m"
    })
    void knowsAColumnAndItsUnit(String header, String cell, Measured measured, double value, String warning)
            throws Exception {
        Scenario scenario = read(DISH, "t," + header + "|10," + cell + "|11," + cell);
        StationRecord record = scenario.records().get(0);
        assertThat(record.measured()).containsExactly(measured);
        assertThat(record.value(measured, 0)).isCloseTo(value, within(1e-6));
        assertThat(warnings(scenario)).contains(warning).matches(said -> said.isEmpty() == warning.isEmpty());
    }

    private static String warnings(Scenario scenario) {
        return scenario.warnings().stream()
                .map(Message::toString)
                .filter(text -> text.contains("record.csv"))
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"AGC", "AGC (V)", "SNR", "C/N (dB)", "Eb/N0", "载噪比 (dB)", "cn0_db", "RSSI (%)", "Elevation (m)"})
    void passesOverALookAlikeAndSaysSo(String header) throws Exception {
        Scenario scenario = read(DISH, "t,doppler_hz," + header + "|10,5,7|11,5,7");
        assertThat(scenario.records().get(0).measured()).containsExactly(Measured.DOPPLER);
        assertThat(warnings(scenario)).contains("'" + header + "' is not taken for");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "station: Dish, link: TM, columns: {cn0: SNR}; t,SNR|1,7|2,7; 'SNR' is not taken for cn0",
                "station: Dish, link: TM, columns: {level: AGC}; t,AGC|1,7|2,7; 'AGC' is not taken for level",
                "station: Dish, columns: {doppler: f}; t,f|1,7|2,7; needs the record's link",
                "station: Bare, link: TM, columns: {level: 2}; t,p|1,-7|2,-7; the station's gain",
                "station: Bare, link: TM; t,RSSI|1,-7|2,-7; no column can be compared",
                "station: Dish, link: TM; t,RSSI,level|1,-7,-8|2,-7,-8; could each be the level",
                "station: Dish, link: TM; 1,-70|2,-70; state the columns",
                "station: Dish; t,range|10,65617|11,68898; state length_unit",
                "station: Sat; t,az|1,70|2,70; a station on the ground",
                "station: Dish; t,az,el|1,70,20|2,20|3,70,20; record.csv:3",
                "station: Dsh; t,az|1,70|2,70; the stations are Dish, Bare",
                "station: Dish, link: TC; t,az|1,70|2,70; the links are TM",
                "station: Dish, time_offset: 5 s; t,az|200,70|300,70; from 205 s to 305 s and the flight from 0 s to 100 s",
                "station: Dish; t,az|-5,70|300,70; no common time",
                "station: Dish; t,az|1,70|2,seventy; seventy"
            })
    void refuses(String keys, String table, String cause) {
        assertThatThrownBy(() -> read(keys, table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void skipsAFoundColumnThatCannotBePredicted() throws Exception {
        Scenario scenario =
                read("station: Bare, link: TM, columns: {time: clock}", "clock,RSSI,az|1,weak,70|2,weak,71");
        assertThat(scenario.records().get(0).measured()).containsExactly(Measured.AZIMUTH);
        assertThat(warnings(scenario)).contains("RSSI cannot be predicted");
    }

    @Test
    void takesRowsWithNoValueAndInAnyOrder() throws Exception {
        Scenario scenario =
                read(DISH, "t,RSSI (dBm)|9,NaN|3,-70|3,-71|4|receiver restarted|5,N/A|6,-999|7,--|8,-inf|1,-72");
        StationRecord record = scenario.records().get(0);
        assertThat(IntStream.range(0, record.size())
                        .mapToObj(row -> record.time(row) + " " + record.value(Measured.LEVEL, row)))
                .containsExactly(
                        "1.0 -72.0",
                        "3.0 -70.0",
                        "3.0 -71.0",
                        "4.0 NaN",
                        "5.0 NaN",
                        "6.0 NaN",
                        "7.0 NaN",
                        "8.0 NaN",
                        "9.0 NaN");
        assertThat(warnings(scenario)).contains("no receiver measures in 1 rows");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "''; 2025-03-01T12:00:31Z; 2025-03-01T12:00:30Z",
                "''; 1740830430; 1740830431",
                "''; 01/03/2025 12:00:30; 01/03/2025 12:00:31",
                ", lift_off: \"20:00:00\"; 20:00:30; 20:00:31",
                ", lift_off: 500, time_offset: -2 s; 532; 533"
            })
    void countsTimesFromTheT0ThatTheTrajectoryGave(String keys, String one, String other) throws Exception {
        StationRecord record = read(DISH + keys, "time,az|" + one + ",70|" + other + ",70")
                .records()
                .get(0);
        assertThat(record.time(0)).isCloseTo(30, within(1e-6));
    }

    @Test
    void anEditorReadsTheFileAgainOnlyWhenItOrItsOptionsChange() throws Exception {
        Path file = written(DISH, "t,az_deg|1,70|2,70");
        Path table = folder.resolve("record.csv");
        ScenarioReader reader = new ScenarioReader().remembering();
        reader.read(file);
        FileTime stamp = Files.getLastModifiedTime(table);
        Files.setLastModifiedTime(Files.writeString(table, "t,az_deg\n3,70\n4,70"), stamp);
        assertThat(reader.read(file, "\n" + SCENARIO.formatted(DISH + ", time_offset: 10 s"))
                        .records()
                        .get(0)
                        .time(0))
                .isEqualTo(11);
        assertThat(reader.read(file, SCENARIO.formatted(DISH + ", lift_off: 1"))
                        .records()
                        .get(0)
                        .time(0))
                .isEqualTo(2);
        Files.delete(table);
        assertThatThrownBy(() -> reader.read(file, SCENARIO.formatted(DISH + ", lift_off: 1")))
                .isInstanceOf(InputException.class);
        assertThat(reader.withoutRecords().read(file).records()).isEmpty();
    }

    @Test
    void recordsFollowTheirStationAndLink() throws Exception {
        Path file = written(DISH, "t,az_deg|1,70|2,70");
        ScenarioText text = ScenarioText.of(Files.readString(file), file);
        for (Key list : List.of(Keys.STATIONS, Keys.LINKS)) {
            Slot item = Slot.of(list).item(0);
            ScenarioText renamed =
                    new Entry(text, Slot.nearest(item.address().key(Keys.NAME), text), file).typed("New");
            StationRecord record =
                    new ScenarioReader().read(file, renamed.text()).records().get(0);
            assertThat(list.equals(Keys.LINKS) ? record.link().orElseThrow() : record.station())
                    .isEqualTo("New");
            assertThat(Items.removed(text, item).text()).doesNotContain("record");
        }
    }

    @Test
    void aRecordFollowsItsRelay() throws Exception {
        Path file = written("station: Sat, link: TM", "t,doppler_hz|1,70|2,70");
        ScenarioText text = ScenarioText.of(Files.readString(file), file);
        Slot name = Slot.nearest(Address.of(Keys.RELAYS).item(0).key(Keys.NAME), text);
        Scenario renamed = new ScenarioReader()
                .read(file, new Entry(text, name, file).typed("New").text());
        assertThat(Analysis.run(renamed).records().get(0).record().station()).isEqualTo("New");
    }
}
