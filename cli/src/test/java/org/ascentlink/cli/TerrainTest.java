package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.ascentlink.frames.named.Geoid;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.mask.MaskTable;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.station.Skyline;
import org.ascentlink.station.Station;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.station.library.StationLibrary;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plain 100 m above the sea round the pad, with a wall of 400 m along a meridian. */
class TerrainTest {
    @TempDir
    Path folder;

    private Path wallAt(double longitude) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int post = 0; post < 1201 * 1201; post++) {
            bytes.putShort((short) (Math.abs(110 + post % 1201 / 1200.0 - longitude) < 0.001 ? 500 : 100));
        }
        Path tiles = Files.createDirectories(folder.resolve("tiles"));
        Files.write(tiles.resolve("N19E110.hgt"), bytes.array());
        Files.writeString(tiles.resolve("N50E010.hgt"), "never read");
        return tiles;
    }

    private Path scenario(String keys) throws IOException {
        Path inputs = Cases.FOLDER.resolveSibling("inputs/network");
        return Files.writeString(
                folder.resolve("hills.ascent"),
                Files.readString(inputs.resolve("pad-before-the-ridge.ascent"))
                        .replace("file: ", "file: " + inputs.toAbsolutePath() + "/")
                        .replace("height: 210, g_over_t: 21 dB/K, mask: ridge.csv", "g_over_t: 21 dB/K, " + keys));
    }

    private Station station(String keys) throws IOException, InputException {
        return new ScenarioReader().read(scenario(keys)).stations().get(0);
    }

    private Map<String, String> firstRow(String keys) throws IOException {
        Run run = Run.of("analyze", scenario(keys), "--no-report", "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
        return Results.table(folder.resolve("out/Valley.csv")).get(0);
    }

    @Test
    void aNearRidgeHidesThePad() throws IOException {
        wallAt(110.94);
        Map<String, String> row = firstRow("height: 20, height_above: ground, terrain: tiles");
        assertThat(row.get("visible")).isEqualTo("0");
        // The wall's top begins 0.01104° to the east, which is 1158 m, and the pad lies at an azimuth of 53.1°.
        assertThat(Double.parseDouble(row.get("mask_deg")))
                .isCloseTo(Math.toDegrees(Math.atan(380 / (1158 / Math.sin(Math.toRadians(53.1))))), within(0.2));
    }

    @Test
    void aRidgeBeyondThePadDoesNotButAMinimumElevationDoes() throws IOException {
        wallAt(110.96);
        assertThat(firstRow("height: 20, height_above: ground, terrain: tiles")).containsEntry("visible", "1");
        assertThat(firstRow("height: 20, height_above: ground, terrain: tiles, min_elevation: 4"))
                .containsEntry("visible", "0");
    }

    @Test
    void aMastStandsOnTheGroundAndAnEditElsewhereKeepsTheSkyline() throws IOException, InputException {
        wallAt(110.96);
        Station mast = station("height: 20, height_above: ground, terrain: tiles");
        assertThat(mast.location().getAltitude())
                .isCloseTo(station("height: 120, height_above: sea").location().getAltitude(), within(1e-9));
        assertThat(station("height: 20, height_above: ground, terrain: tiles, eirp: 50 dBW")
                        .terrain())
                .containsSame(mast.terrain().orElseThrow());
        assertThatThrownBy(() -> station("height: 20, height_above: ground"))
                .hasMessageContaining("stations[1].height_above: a height above the ground needs");
    }

    @Test
    void aShipsDistancesTurnWithItsBow() throws IOException {
        Files.writeString(
                folder.resolve("deck.csv"), "azimuth_deg,elevation_deg,distance_m\n0,8,50\n90,8,9000\n270,8,9000\n");
        // The pad is 3 km away, at an azimuth of 53°.
        assertThat(firstRow("height: 210, heading: 53, mask: deck.csv")).containsEntry("visible", "0");
        assertThat(firstRow("height: 210, heading: 233, mask: deck.csv")).containsEntry("visible", "1");
    }

    @Test
    void theReportNamesTheTilesThatWereReadAndWarns() throws IOException {
        wallAt(110.96);
        Run run = Run.of(
                "analyze", scenario("height: 60, height_above: sea, terrain: tiles"), "--out", folder.resolve("out"));
        assertThat(run.err()).contains("Valley is 40 m under the ground", "N19E111");
        assertThat(folder.resolve("out/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("tiles/N19E110.hgt", "bilinear between posts", "data:image/png;base64,")
                .doesNotContain("N50E010");
    }

    @Test
    void theLibraryKeepsThePathAndNotTheTiles() throws IOException, InputException {
        Path tiles = wallAt(110.96);
        Path file = scenario("height: 20, terrain: tiles");
        PortableStation kept = PortableStation.of(
                ScenarioText.of(Files.readString(file), file),
                Address.of(Keys.STATIONS).item(0),
                file);
        StationLibrary library = new StationLibrary(folder.resolve("stations.yaml"));
        library.keep(kept);
        PortableStation back = library.stations().get(0);
        assertThat(back.files()).isEmpty();
        Path other = folder.resolve("other/mission.ascent");
        assertThat(NamedFiles.resolve(back.unpackedBeside(other).text(Keys.TERRAIN), other))
                .isEqualTo(tiles.toRealPath());
    }

    /** Two nodes: the nearer to the pad is behind the wall, and the other is in the open. */
    private Run search(Object... options) throws IOException {
        return Run.of(Stream.concat(
                        Stream.of(
                                "site-search",
                                scenario("height: 0"),
                                "--like=Valley",
                                "--link=TM",
                                "--area=19.61,19.61,110.935,110.98",
                                "--grid=0.045",
                                "--from=0",
                                "--until=30",
                                "--out",
                                folder),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aSearchOnTerrainRanksItsSitesAsAnAnalysisWould() throws IOException {
        assertThat(search("--height=120").out()).containsPattern("(?s)110\\.935 +30\\.00.*110\\.98 +30\\.00");
        Run run = search("--terrain", wallAt(110.94), "--height=20");
        assertThat(run.out()).as(run.err()).containsPattern("(?s)110\\.98 +30\\.00.*110\\.935 ");
        assertThat(run.err()).contains("50 km of site 1").doesNotContain("underground");
        Map<String, String> hidden = Results.table(folder.resolve("sites.csv")).get(0);
        assertThat(hidden).containsEntry("own_skyline", "1");
        assertThat(Double.parseDouble(hidden.get("height_m")))
                .isCloseTo(120 + Geoid.height(Math.toRadians(19.61), Math.toRadians(110.935)), within(0.01));

        Path file = scenario("height: 20, height_above: ground, terrain: tiles");
        Files.writeString(
                file, Files.readString(file).replace("19.597739", "19.61").replace("110.928124", "110.935"));
        Run.of("analyze", file, "--no-report", "--out", folder.resolve("out"));
        long visible = Results.table(folder.resolve("out/Valley.csv")).stream()
                .limit(30)
                .filter(row -> "1".equals(row.get("visible")))
                .count();
        assertThat(Double.parseDouble(hidden.get("covered_s")))
                .isEqualTo((double) visible)
                .isBetween(1.0, 29.0);

        search();
        assertThat(folder.resolve("sites.csv.bak")).doesNotExist();
    }

    @Test
    void aSearchWithoutTerrainWarnsOfInlandNodes() throws IOException {
        assertThat(search().err()).contains("inland nodes at height 0 are underground");
        assertThat(search("--only=sea").err()).doesNotContain("underground");
    }

    private Skyline skyline(Path terrain, String place) throws IOException, InputException {
        Run run = Run.of("skyline", "--terrain", terrain, "--at=" + place, "--above-ground", "20");
        assertThat(run.out()).as(run.err()).startsWith("azimuth_deg,elevation_deg,distance_m");
        return mask(Files.writeString(folder.resolve("printed.csv"), run.out()));
    }

    private static Skyline mask(Path file) throws InputException {
        return MaskTable.read(file, TableOptions.NONE, reading -> assertThat(reading.warnings())
                .isEmpty());
    }

    @Test
    void theSkylineReadsBackAsAMask() throws IOException, InputException {
        Skyline skyline = skyline(wallAt(110.94), "19.6,110.9");
        // 0.03917° of longitude are 4109 m there, over which the Earth falls away by 1.3 m.
        assertThat(skyline.elevationAt(Math.PI / 2)).isCloseTo(Math.atan(378.7 / 4109), within(1e-3));
        assertThat(skyline.distanceAt(Math.PI / 2)).isCloseTo(Math.hypot(4109, 379), within(30.0));
    }

    @Test
    void theSkylineAgreesWithAnIndependentOne() throws IOException, InputException {
        Path shared = Path.of(System.getProperty("ascentlink.shared", ""));
        assumeTrue(Files.isDirectory(shared.resolve("samples/srtm")), () -> "the SRTM sample is not under " + shared);
        Skyline ours = skyline(shared.resolve("samples/srtm/N43E007.hgt.zip"), "43.79,7.20");
        double[] misses = mask(shared.resolve("inputs/network/skyline-43.79-7.20.csv")).nodes().stream()
                .mapToDouble(node -> Math.toDegrees(Math.abs(node.elevation() - ours.elevationAt(node.azimuth()))))
                .sorted()
                .toArray();
        assertThat(misses[misses.length / 2]).isLessThan(0.05);
        assertThat(misses[misses.length * 9 / 10]).isLessThan(0.3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "19.6|20|not a place",
                "95,110|20|--at",
                "19.6,110.9|-1|--above-ground",
                "50.5,10.5|20|N50E010.hgt: the tile is damaged"
            })
    void theSkylineRefusesBadInput(String place, String height, String cause) throws IOException {
        Run run = Run.of("skyline", "--terrain", wallAt(110.94), "--at=" + place, "--above-ground=" + height);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
