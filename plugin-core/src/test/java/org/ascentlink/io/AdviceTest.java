package org.ascentlink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.mask.MaskTable;
import org.ascentlink.io.plume.PlumeFiles;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.setup.FileKind;
import org.ascentlink.setup.Inspection;
import org.ascentlink.setup.StationList;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.station.library.StationLibrary;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Meets each refusal, does what it advises, and finds the right value. In the tables, a slash ends a line. */
class AdviceTest {
    private static final String SCENARIO = """
            launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90}
            trajectory:
              file: path.csv
            stations:
              - {name: Hill, latitude: 1, longitude: 0, height: 0}
            """;
    private static final String PVGIS = "A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\t\tA_sun(s)\t\tH_sun(s)\r\n";
    private static final String PVGIS_ROWS =
            "-180.0 1.0 -180 0 -180 0/-90.0 7.0 -70 0 -100 9/0.0 3.0 0 20 0 60/90.0 2.0 70 0 100 9/180.0 1.0 180 0 180 0/"
                    .replace(" ", "\t\t");

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheFlight() throws IOException {
        write("path.csv", "t,x,y,z,vx,vy,vz/0,6378137,0,0,0,0,0/1,6378147,0,0,20,0,0/2,6378177,0,0,40,0,0/");
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    private Scenario read(String text) throws InputException {
        return new ScenarioReader().read(folder.resolve("s.ascent"), text);
    }

    private static String masked(String keys) {
        return SCENARIO.replace("name: Hill,", "name: Hill, mask: data, " + (keys.isEmpty() ? "" : keys + ","));
    }

    private Scenario withPattern(String keys) throws InputException {
        return read(SCENARIO + "antennas:\n  - {name: A, elevation: 90, azimuth: 0, pattern: data, " + keys + "}\n");
    }

    private static void assertEastIsSevenDegrees(Scenario scenario) {
        assertThat(Math.toDegrees(
                        scenario.stations().get(0).skyline().orElseThrow().elevationAt(Math.PI / 2)))
                .isCloseTo(7, within(1e-9));
    }

    private static void assertSideHasThreeDbi(Scenario scenario) {
        GainPattern pattern = scenario.antennas().get(0).pattern();
        assertThat(((GainPattern.AboutBoresight) pattern).grid().gainDbi(Math.PI / 2, 0))
                .isCloseTo(3, within(1e-6));
    }

    /** Any option that it names must be named in Chinese too, and none may be a flight file's. */
    private static void assertAdvises(ThrowingCallable reading, String advice) {
        assertThatThrownBy(reading).isInstanceOfSatisfying(InputException.class, fault -> {
            assertThat(fault.fault().toString())
                    .contains(advice)
                    .doesNotContainPattern("option (columns|sheet|decimal)|its encoding|\\{\\d");
            assertThat(fault.fault().text(Locale.CHINESE))
                    .containsPattern("\\p{IsHan}")
                    .contains(advice.matches("\\w+_\\w+") ? advice : "");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ridge,Compass/1,0/7,90/2,180 | mask_columns: {azimuth: Compass, elevation: Ridge}
            azimuth,Ridge/0,1/90,7/180,2 | mask_columns: {elevation: Ridge}
            az,el,el/0,0,1/90,0,7/180,0,2 | mask_columns: {azimuth: 1, elevation: 3}
            5,1,0/5,7,90/5,2,180 | mask_columns: {azimuth: 3, elevation: 2}
            """)
    void aMaskTakesItsColumns(String table, String option) throws Exception {
        write("data", table);

        assertAdvises(() -> read(masked("")), "mask_columns");
        assertEastIsSevenDegrees(read(masked(option)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{azimuth: 1}", "{azimuth: az, elevation: el}", "{azimuth: 1, elevation: 1}"})
    void wrongMaskColumnsAreMended(String columns) throws Exception {
        write("data", "0,1/90,7/180,2");

        assertAdvises(() -> read(masked("mask_columns: " + columns)), "mask_columns");
        assertEastIsSevenDegrees(read(masked("mask_columns: {azimuth: 1, elevation: 2}")));
    }

    @Test
    void anElevationInMetresBesideAnAltitudeIsTheHillsHeight() throws Exception {
        write("data", "azimuth (°),altitude (°),distance (m),elevation (m amsl)/0,1,900,30/90,7,400,60");
        assertEastIsSevenDegrees(read(masked("")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Azimuth from south,el/0,1/90,7 | 1
            Azimuth (0 = S)/az,el/0,1/90,7 | 1
            Azimuth (0 = N, 180 = S)/az,el/0,1/90,7 | 0
            """)
    void aMaskThatSpeaksOfSouthGivesAWarning(String table, long count) throws Exception {
        List<Message> warnings = new ArrayList<>();
        MaskTable.read(
                write("data", table),
                TableOptions.NONE.with(Map.of("azimuth", "1"), List.of()),
                reading -> warnings.addAll(reading.warnings()));
        assertThat(warnings.stream()
                        .filter(warning -> warning.toString().contains("add 180°"))
                        .count())
                .isEqualTo(count);
    }

    @Test
    void aMaskWithDoubtfulCommasIsWrittenWithPoints() throws Exception {
        write("data", "az\tel/0\t1,000/90\t7,000");
        assertAdvises(() -> read(masked("")), "decimal points");

        write("data", "az\tel/0\t1.000/90\t7.000");
        assertEastIsSevenDegrees(read(masked("")));
    }

    private void workbook(String... sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("data"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (int index = 0; index < sheets.length; index++) {
                Worksheet sheet = book.newWorksheet("S" + (index + 1));
                String[] rows = sheets[index].split("/", -1);
                for (int row = 0; row < rows.length; row++) {
                    String[] cells = rows[row].split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
    }

    @Test
    void aWorkbooksSheetAndColumnsAreChosen() throws Exception {
        workbook("az,el/0,0/90,0", "az,el/0,1/90,7");
        assertAdvises(() -> read(masked("")), "mask_sheet");
        assertEastIsSevenDegrees(read(masked("mask_sheet: S2")));

        workbook("Phi[deg],Theta[deg],dB(GainTotal)/0,0,6/0,180,0");
        assertAdvises(() -> withPattern(""), "pattern_columns");
        assertSideHasThreeDbi(withPattern("pattern_columns: {gain: dB(GainTotal)}"));

        workbook("beta,gain_dbi/0,0/180,0", "beta,gain_dbi/0,6/180,0");
        assertAdvises(() -> withPattern(""), "as CSV");
        write("data", "beta,gain_dbi/0,6/180,0");
        assertSideHasThreeDbi(withPattern(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Off axis,Level (dB)/0,6/180,0 | | pattern_columns | pattern_columns: {beta: Off axis, gain: Level}
            El,Az,G (dBi)/0,0,6/180,0,0 | | pattern_columns | pattern_columns: {theta: El, phi: Az, gain: 3}
            0,7/180,-1 | | pattern_columns | pattern_columns: {beta: 1, gain: 2}
            0,7/180,-1 | pattern_columns: {beta: 1, phi: 2} | or beta | pattern_columns: {beta: 1, gain: 2}
            0,0,7/180,0,-1/0,90,7/180,90,-9 | phi_zero: +x | pattern_columns | phi_zero: +x, gain_outside: -9 dBi, pattern_columns: {theta: 1, phi: 2, gain: 3}
            0,0,7/180,0,-1/0,180,7/180,180,-9/0,360,7/180,360,-1 | phi_zero: +x | positions of theta | phi_zero: +x, pattern_columns: {theta: 1, phi: 2, gain: 3}
            Theta[deg],Roll[deg],dB(GainTotal)/0,0,6/180,0,0 | | pattern_columns | pattern_columns: {phi: Roll}
            Theta[deg],Phi[deg],dB(GainTheta)/0,0,6/180,0,0 | | pattern_columns | pattern_columns: {gain: dB(GainTheta)}
            Theta[deg],Theta[deg],Phi[deg],dB(GainTotal)/0,0,0,6/90,180,0,0 | | pattern_columns | pattern_columns: {theta: 2}
            Theta[deg],Phi[deg],dB(GainTotal),dB(GainTotal)/0,0,9,6/180,0,0,0 | | pattern_columns | pattern_columns: {gain: 4}
            beta,gain_rhcp_dbi/0,6/180,0 | | pattern_columns | pattern_columns: {gain: gain_rhcp_dbi}
            beta,gain_dbi/0,6/90,3 | | gain_outside | gain_outside: -9 dBi
            theta,phi,gain_dbi/0,0,6/180,0,0/0,180,6/180,180,1 | | phi_zero | phi_zero: +x
            Freq[GHz],Theta[deg],Phi[deg],dB(GainTotal)/1,0,0,0/1,180,0,0/2,0,0,6/2,180,0,0 | | pattern_frequency | pattern_frequency: 2 GHz
            """)
    void aPatternTakesTheAdvisedOption(String table, String before, String advice, String after) throws Exception {
        write("data", table);

        assertAdvises(() -> withPattern(before == null ? "" : before), advice);
        assertSideHasThreeDbi(withPattern(after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta,gain/0,4/180,1 | in dBi | beta,gain_dbi/0,6/180,0
            beta,gain_dbi/0,6/0,5/180,0 | keep one pattern | beta,gain_dbi/0,6/180,0
            theta,phi,gain_dbi/0,0,6/180,0,0/0,180,6 | every pair | theta,phi,gain_dbi/0,0,6/180,0,0/0,180,6/180,180,0
            theta,phi,gain_dbi/90,0,3/90,180,3 | whole sphere | theta,phi,gain_dbi/0,0,3/180,0,3/0,180,3/180,180,3
            A/0 180 2 0 1 1 2/1 0 0 0/1 0 0 0/B/0 180 2 0 1 1 2/1.4125375 0 0 0/1.4125375 0 0 0 | 2.2 GHz | 1 GHz/0 180 2 0 1 1 2/1 0 0 0/1 0 0 0/2.2 GHz/0 180 2 0 1 1 2/1.4125375 0 0 0/1.4125375 0 0 0
            NAME Patch/GAIN 6 dBi/HORIZONTAL 360/0 0/180 6/ | MSI | beta,gain_dbi/0,6/180,0
            """)
    void aPatternIsRewrittenAsAdvised(String refused, String advice, String mended) throws Exception {
        String keys = "phi_zero: +x, pattern_frequency: 2.2 GHz";
        write("data", refused);
        assertAdvises(() -> withPattern(keys), advice);

        write("data", mended);
        assertSideHasThreeDbi(withPattern(keys));
    }

    @Test
    void aPlumeAndAStationListGetTheAdvisedHeaders() throws Exception {
        assertAdvises(() -> PlumeFiles.read(write("data", "a,b/0,9/20,0")), "tail_angle_deg, loss_db");
        assertThat(PlumeFiles.read(write("data", "tail_angle_deg,loss_db/0,9/20,0"))
                        .size())
                .isEqualTo(2);

        assertAdvises(() -> StationList.parse("who,lat,lon,height\nA,1,2,3\n"), "name, latitude, longitude, height");
        assertThat(StationList.parse("name,latitude,longitude,height\nA,1,2,3\n")
                        .stations()
                        .get(0))
                .containsEntry("height", "3 m");
    }

    @Test
    void aPvgisHorizonCountsFromSouthHoweverItsColumnsAreFound() throws Exception {
        write(
                "data",
                "Latitude (deg.): 1.000/Longitude (deg.): 0.000//" + PVGIS + PVGIS_ROWS
                        + "/A: Azimuth (0 = S, 90 = W, -90 = E) (degree)/H_hor: Horizon height (degree)//PVGIS, 2001-2025");
        for (String option : List.of("", "mask_columns: {azimuth: A, elevation: H_hor}")) {
            assertEastIsSevenDegrees(read(masked(option)));
            assertThat(read(masked(option)).warnings()).isEmpty();
        }

        for (String header : List.of(PVGIS.toLowerCase(Locale.ROOT), PVGIS.replaceAll("(A|hor)\t", "$1 (deg)\t"))) {
            write("data", header + PVGIS_ROWS);
            assertEastIsSevenDegrees(read(masked("")));
        }

        write("data", PVGIS_ROWS);
        for (String option : List.of("", "mask_columns: {azimuth: 1, elevation: 3}")) {
            assertEastIsSevenDegrees(read(masked(option)));
            assertThat(read(masked(option)).warnings())
                    .singleElement()
                    .asString()
                    .contains("head the two columns");
        }

        write(
                "data",
                "azimuth\t\televation" + "\t\tother".repeat(4) + "/"
                        + PVGIS_ROWS.replace("2.0", "7.0").replace("-90.0\t\t7", "-90.0\t\t2"));
        assertEastIsSevenDegrees(read(masked("")));
    }

    @Test
    void anAltitudeBesideAnElevationIsNotTheAngle() throws Exception {
        write("data", "azimuth,altitude,elevation/0,40,1/90,50,7");

        assertEastIsSevenDegrees(read(masked("")));
    }

    @Test
    void maskColumnsSurviveTheLibraryAndServeInspect() throws Exception {
        Path mask = write("data", "\"Ridge, °\",Compass/1,0/7,90");
        String keys = "mask_columns: {azimuth: 2, elevation: 'Ridge, °'}";
        Path scenario = folder.resolve("s.ascent");
        Address first = Address.of(Keys.STATIONS).item(0);
        StationLibrary library = new StationLibrary(folder.resolve("library.yaml"));

        library.keep(PortableStation.of(ScenarioText.of(masked(keys), scenario), first, scenario));
        ScenarioText bare = ScenarioText.of(SCENARIO.substring(0, SCENARIO.indexOf("stations")), scenario);

        assertEastIsSevenDegrees(read(
                library.stations().get(0).unpackedBeside(scenario).addedTo(bare).text()));
        assertThat(Inspection.ofAnyKind(mask, Map.of("mask_columns", Map.of("azimuth", "2", "elevation", "1"))))
                .map(Inspection::kind)
                .containsExactly(FileKind.MASK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <?xml version="1.0"?><kml xmlns="k"><coordinates>/0,0,0/0,0,10/0,0,40/ | this is KML
            <?xml version="1.0"?>/<gpx version="1.1">/<trk> | this is GPX
            {"outputs": {"horizon_profile": []}} | this is JSON
            [/  {"t": 0},/  {"t": 1}/] | this is JSON
            CM Dipole/CE/GW 1 11 0 0 -1 0 0 1 0.001/GE 0/ | NEC model
            Field data in grid/++++/1/ 1 3 2 1/0 0/ | GRASP grid
            """)
    void aKnownFormatIsNamedWhereverItStands(String text, String name) throws Exception {
        Path file = write("data", text);

        assertAdvises(() -> read(masked("")), name);
        assertAdvises(() -> withPattern(""), name);
        assertAdvises(() -> read(SCENARIO.replace("path.csv", "data")), name);
        assertAdvises(() -> Inspection.ofAnyKind(file, Map.of()), name);
    }

    @ParameterizedTest
    @CsvSource({"content.xml, .ods", "doc.kml, KMZ", "rocket.ork, OpenRocket design"})
    void aZippedFormatIsNamed(String entry, String name) throws Exception {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("data")))) {
            zip.putNextEntry(new ZipEntry(entry));
        }

        assertAdvises(() -> read(SCENARIO.replace("path.csv", "data")), name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '  file'     | '\tfile'            | 3 | a tab
            '  file'     | '\u00a0\u00a0file'  | 3 | U+00A0
            '  file'     | '\u3000\u3000file'  | 3 | U+3000
            'file: '     | 'file:\u00a0'       | 2 | U+00A0
            'launch: '   | 'launch:\u00a0'     | 1 | U+00A0
            '- {'        | '-\u00a0{'          | 5 | U+00A0
            ', azimuth'  | ',\u00a0azimuth'    | 1 | U+00A0
            ' '          | '\u00a0'            | 1 | U+00A0
            'launch'     | '```yaml/launch'    | 1 | Markdown fence
            """)
    void pastedTextIsNamedWithItsLine(String right, String wrong, int line, String advice) throws Exception {
        String pasted = SCENARIO.replace(right, wrong.replace('/', '\n'));

        assertAdvises(() -> read(pasted), advice);
        assertThatThrownBy(() -> read(pasted)).hasMessageContaining("s.ascent:" + line);
        assertThat(read(pasted.replaceAll("\\h", " ").replace("```yaml", "")).stations())
                .hasSize(1);
    }

    private String nameSavedIn(String charset, String name) throws Exception {
        Path file =
                Files.writeString(folder.resolve("s.ascent"), SCENARIO.replace("Hill", name), Charset.forName(charset));
        return new ScenarioReader().read(file).stations().get(0).name();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Байконур Омск ОМСК Плесецк Юг Восточный ИП-1 Київ",
        "windows-31j, 種子島 内之浦 ロケット 東京 北 大樹町 うちのうら 能代",
        // Alone in a file, this is also valid UTF-8.
        "GBK, 太原",
        "x-windows-949, 나로 고흥 제주추적소 로켓 대전 팔라우 나로우주센터 똠방"
    })
    void aScenarioInAnotherCodePageIsSavedAsUtf8(String charset, String names) throws Exception {
        for (String name : names.split(" ", -1)) {
            assertAdvises(() -> nameSavedIn(charset, name), "save it as UTF-8");
            assertThat(nameSavedIn("UTF-8", name)).isEqualTo(name);
        }
    }

    @Test
    void aNameThatIsAsLikelyKoreanOpensWithBothReadings() throws Exception {
        Path file = folder.resolve("s.ascent");
        nameSavedIn("GBK", "青岛");
        assertThat(new ScenarioReader().read(file).warnings().toString()).contains("'青岛'", "'행돎'");
        nameSavedIn("GBK", "厦门");
        assertThat(new ScenarioReader().read(file).warnings().toString()).doesNotContain("GBK");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 测量船 西昌 文昌 酒泉站 三亚 渭南 喀什 北京 岢岚 山顶站 厦门 青岛 甲 海南 长春 南宁 桂林 佳木斯",
        "windows-1252, Andøya Alcântara São_João Kärnä Île Großenhain Estação Sääksjärvi l’Été 28°N Å"
    })
    void aScenarioInGbkOrWindows1252StillOpens(String charset, String names) throws Exception {
        for (String name : names.split(" ", -1)) {
            assertThat(nameSavedIn(charset, name)).isEqualTo(name);
        }
    }
}
