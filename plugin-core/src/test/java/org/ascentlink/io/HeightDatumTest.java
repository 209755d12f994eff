package org.ascentlink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ascentlink.flight.Flight;
import org.ascentlink.frames.Earth;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.setup.StationList;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.station.library.StationLibrary;
import org.ascentlink.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;

/** The pad is one of NGA's check points, where the sea lies 31.6 m below the ellipsoid. */
class HeightDatumTest {
    private static final String PLACE = "latitude: 38.628155, longitude: -90.220845";
    private static final String AT_PAD = "38.628155,-90.220845,";
    private static final String LISTED = "columns: {time: 1, latitude: 2, longitude: 3, height: 4}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "height | 200 | | 200 |",
                "height | 208 | | 208 |",
                "height | 290 | | 290 |",
                "height | 231.6 | | 200 | count from sea level",
                "height | 0 | | 200 | count from the pad",
                "alt | 0 | | 200 | state length_unit: ft, or length_unit: m",
                "height | 237 | | 237 | fits with the trajectory's height_above: sea",
                "height | 260 | | 260 |",
                "height | 231.6 | height_above: sea | 200 |",
                "height | 0 | height_above: pad, length_unit: m | 200 |",
                "height | 0 | height_above: ellipsoid | 0 | fits with the trajectory's height_above: pad",
                "height | 120 | | 120 | check launch.height",
                "height | 760 | length_unit: m | 760 | does not start at the pad",
                "height | 760 | length_unit: ft, height_above: sea | 200 |",
                "Altitude ASL | 231.6 | | 200 |",
                "Altitude (m MSL) | 231.6 | | 200 |",
                "Alt (ft, AMSL) | 760 | | 200 |",
                "Altitude [mASL] | 231.6 | | 200 |",
                "alt_msl_ft | 760 | | 200 |",
                "alt_ft_msl | 760 | | 200 |",
                "hMSL (m) | 231.6 | | 200 |",
                "Altitude above sea level (m) | 231.6 | | 200 |",
                "海拔（米） | 231.6 | | 200 |",
                "Alt AGL (ft) | 10 | | 203 |",
                "Height (AGL) | 0 | | 200 | feet would fit as well",
                "Alt AGL | 200 | | 400 | fits with the trajectory's height_above: ellipsoid",
                "Alt AGL | 200 | height_above: ellipsoid | 200 |",
                "Alt AGL | 231.6 | height_above: sea | 200 | but height_above: sea holds",
                "Altitude ASL | 200 | | 168.4 | height_above: sea for the launch",
                "大地高 | 231.6 | | 231.6 | fits with the trajectory's height_above: sea",
                "Altitude ASL | 200 | " + LISTED + " | 200 | are taken so",
                "Altitude ASL | 231.6 | " + LISTED + " | 200 |"
            })
    void theOptionHoldsAndThenTheHeaderAndThenTheFirstRow(
            String header, double first, String options, double height, String warning) throws Exception {
        Scenario scenario = read("t,lat,lon,\"" + header + "\"", AT_PAD, first, options, "height: 200");

        assertThat(start(scenario.flight()).getAltitude()).isCloseTo(height, within(0.2));
        assertThat(scenario.assumptions()).anyMatch(said -> said.toString().contains("count from"));
        assertWarns(scenario, warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Latitude (° N),Longitude (° W) | 38.628155,90.220845, | | -90.220845 |",
                "Latitude (°S),Longitude (deg E) | -38.628155,-90.220845, | | -90.220845 |",
                "lat_deg_N,lon_W | 38.628155,90.220845, | | -90.220845 |",
                "北纬,西经 | 38.628155,90.220845, | | -90.220845 |",
                "Lat (deg N/S),Lon (deg E/W) | " + AT_PAD + " | | -90.220845 |",
                "Latitude (° N),Longitude (° W) | " + AT_PAD + " | | 90.220845 | only the unchanged sign fits",
                "lat_N,lon_W | " + AT_PAD + " | " + LISTED + " | -90.220845 | and is taken"
            })
    void aHeaderGivesTheHemisphere(String headers, String place, String options, double longitude, String warning)
            throws Exception {
        Scenario scenario = read("t," + headers + ",h", place, 200, options, "height: 200");

        assertThat(Math.toDegrees(start(scenario.flight()).getLatitude())).isCloseTo(38.628155, within(1e-7));
        assertThat(Math.toDegrees(start(scenario.flight()).getLongitude())).isCloseTo(longitude, within(1e-7));
        assertWarns(scenario, warning);
    }

    /** The heights are 10 t² more than the first, so they climb at 20 t of their unit a second. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Alt AGL      | 0   | Vertical speed (m/s)  | 6.096 | only feet agree      | length_unit: ft
            Alt AGL      | 0   | climb_rate (ft/s)     | 20    | only feet agree      | length_unit: ft
            Alt AGL      | 0   | vz                    | 6.096 | only feet agree      | length_unit: ft
            Alt AGL      | 0   | Speed (mph)           | 1     | is not metric        | length_unit: ft
            Altitude ASL | 760 | sats                  | 0     | 528 m above the pad  | length_unit: ft, height_above: sea
            alt          | 760 | sats                  | 0     | 560 m above the pad  | length_unit: ft, height_above: sea
            alt          | 656 | sats                  | 0     | 456 m above the pad  | length_unit: ft, height_above: ellipsoid
            """)
    void feetAreRefusedWithAdviceThatWorks(
            String header, double first, String other, double climb, String why, String advice) throws Exception {
        assertThatThrownBy(() -> beside(header, first, other, climb, "", 200)).hasMessageContainingAll(why, advice);
        Scenario mended = beside(header, first, other, climb, advice, 200);

        assertThat(Earth.WGS84
                        .geodetic(mended.flight().trajectory().at(10).getPosition())
                        .getAltitude())
                .isCloseTo(200 + 304.8, within(0.3));
        assertWarns(mended, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Alt AGL      | 0   | Vertical speed (m/s) | 20 | 200 |
            Alt AGL      | 0   | Vertical speed       | 20 | 200 | feet would fit as well
            Altitude ASL | 5   | sats                 | 0  | -27 | feet would fit as well
            alt          | 200 | Speed (mph)          | 1  | 200 |
            alt          | 3   | Speed (mph)          | 1  | 3   | is not metric
            alt          | 60  | sats                 | 0  | 18  | length_unit: ft
            """)
    void metresHoldWithAWarningWhereNothingRulesFeetOut(
            String header, double first, String other, double climb, double pad, String warning) throws Exception {
        assertWarns(beside(header, first, other, climb, "", pad), warning);
    }

    private Scenario beside(String header, double first, String other, double climb, String options, double pad)
            throws Exception {
        StringBuilder table = new StringBuilder("t,lat,lon," + header + "," + other);
        for (int t = 0; t < 15; t++) {
            table.append("\n" + t + "," + AT_PAD + (first + 10 * t * t) + "," + climb * t);
        }
        return read(table, options, "height: " + pad);
    }

    @Test
    void aFurtherHeightChangesNothing() throws Exception {
        Scenario scenario = read("t,lat,lon,Alt AGL,alt", AT_PAD + "0,", 200, null, "height: 200");

        assertThat(start(scenario.flight()).getAltitude()).isCloseTo(200, within(1e-3));
    }

    @Test
    void aTrackersOwnColumnsAreTakenInFeet() throws Exception {
        Scenario scenario = read(
                "TIME,GS Lat,GS Lon,GS Alt asl,HORZV,VERTV,Alt AGL (ft),TRACKER Lat,TRACKER Lon,TRACKER Alt asl",
                "38.6,-90.2,700,0,0,60," + AT_PAD,
                760,
                null,
                "height: 200");

        assertThat(start(scenario.flight()).getAltitude()).isCloseTo(200, within(0.2));
    }

    @Test
    void thePadMayStandAboveTheSea() throws Exception {
        Scenario scenario = read("t,lat,lon,Altitude ASL", AT_PAD, 200, LISTED, "height: 200, height_above: sea");

        assertThat(scenario.site().pad().getAltitude()).isCloseTo(168.4, within(0.2));
        assertThat(start(scenario.flight()).getAltitude()).isCloseTo(168.4, within(0.2));
        assertWarns(scenario, null);
        assertThatThrownBy(() -> read("t,lat,lon,h", AT_PAD, 0, null, "height: 0, height_above: pad"))
                .hasMessageContainingAll("launch.height_above", "ellipsoid, sea");
    }

    @Test
    void aDispersedFlightHasTheNominalDatum() throws Exception {
        read("t,lat,lon,h", AT_PAD, 3, "height_above: pad", "height: 200");
        Path file = folder.resolve("s.ascent");
        Files.copy(folder.resolve("t.csv"), folder.resolve("other.csv"));

        Scenario scenario =
                new ScenarioReader().read(file, Files.readString(file) + "dispersed: [{trajectory: other.csv}]");

        assertThat(start(scenario.dispersed().get(0).flight().get()).getAltitude())
                .isCloseTo(203, within(1e-3));
    }

    @Test
    void aStationKeepsItsDatumThroughTheLibrary() throws Exception {
        read("t,lat,lon,h", AT_PAD, 200, null, "height: 200");
        Path file = folder.resolve("s.ascent");
        ScenarioText text = ScenarioText.of(Files.readString(file), file);
        StationLibrary library = new StationLibrary(folder.resolve("library.yaml"));
        library.keep(PortableStation.of(text, Address.of(Keys.STATIONS).item(0), file));
        StationLibrary.export(library.stations(), folder.resolve("export.yaml"));
        StationLibrary other = new StationLibrary(folder.resolve("other.yaml"));
        other.importFrom(folder.resolve("export.yaml"));

        Scenario scenario = new ScenarioReader()
                .read(file, other.stations().get(0).addedTo(text).text());

        assertThat(scenario.stations()).hasSize(2).allSatisfy(station -> assertThat(
                        station.location().getAltitude())
                .isCloseTo(68.4, within(0.2)));
    }

    @Test
    void aStationListsHeaderGivesTheDatum() throws Exception {
        assertThat(StationList.parse("name,lat,lon,height (m ASL)\nA,1,2,30")
                        .stations()
                        .get(0))
                .containsEntry("height_above", "sea");
        assertThat(StationList.parse("name,lat,lon,height (m)\nA,1,2,30")
                        .stations()
                        .get(0))
                .doesNotContainKey("height_above");
        assertThatThrownBy(() -> StationList.parse("name,lat,lon,height (m AGL)\nA,1,2,30"))
                .hasMessageContaining("count from the ground");
    }

    private static void assertWarns(Scenario scenario, String warning) {
        List<String> warnings =
                scenario.warnings().stream().map(Message::toString).toList();
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).anyMatch(text -> text.contains(warning));
        }
    }

    private static GeodeticPoint start(Flight flight) {
        return Earth.WGS84.geodetic(flight.trajectory().at(0).getPosition());
    }

    private Scenario read(String header, String place, double first, String options, String pad) throws Exception {
        StringBuilder table = new StringBuilder(header);
        for (int t = 0; t < 6; t++) {
            table.append("\n" + t + "," + place + (first + 10 * t * t));
        }
        return read(table, options, pad);
    }

    private Scenario read(CharSequence table, String options, String pad) throws Exception {
        Files.writeString(folder.resolve("t.csv"), table);
        return new ScenarioReader().read(Files.writeString(folder.resolve("s.ascent"), """
                launch: {%s, azimuth: 90, %s}
                trajectory: {file: t.csv, %s}
                stations:
                  - {name: A, %s, height: 100, height_above: sea}
                """.formatted(
                        PLACE, pad, options == null ? "" : options, PLACE)));
    }
}
