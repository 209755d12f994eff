package org.ascentlink.io.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ascentlink.frames.Earth;
import org.ascentlink.station.Ridges;
import org.ascentlink.station.Terrain;
import org.ascentlink.terrain.Ground;
import org.ascentlink.terrain.Tile;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;

class TerrainFilesTest {
    @TempDir
    Path folder;

    private Path zip(String name, String entry, byte[] content) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.setLevel(1);
            out.putNextEntry(new ZipEntry(entry));
            out.write(content);
        }
        return folder.resolve(name);
    }

    @Test
    void readsASouthWesternTileZippedOrNot() throws IOException, InputException {
        Path tile = Tiles.write(folder, -34, -71, 1201, (north, east) -> 1200 * (north + 34) + 2400 * (east + 71));
        for (Path file : List.of(tile, zip("S34W071.SRTMGL3.hgt.zip", "a/s34w071.HGT", Files.readAllBytes(tile)))) {
            assertThat(Tiles.height(TerrainFiles.open(file), -33.7503, -70.4001))
                    .isCloseTo(1200 * 0.2497 + 2400 * 0.5999, within(1e-6));
        }
    }

    @Test
    void fillsVoidsFromTheirRim() throws IOException, InputException {
        TerrainFiles terrain = TerrainFiles.open(Tiles.write(
                folder, 5, 5, 1201, (north, east) -> Math.hypot(north - 5.5, east - 5.5) < 0.02 ? -32768 : 700));
        assertThat(Tiles.height(terrain, 5.5, 5.5)).isEqualTo(700);
        assertThat(terrain.surroundings(Tiles.above(terrain, 5.5, 5.5, 1))
                        .assumptions()
                        .toString())
                .contains("N05E005.hgt: voids are filled");
    }

    @ParameterizedTest
    @CsvSource({"0.002,0", "0.008,1"})
    void warnsOfAVoidThatCouldHoldARidge(double radius, int warnings) throws IOException, InputException {
        TerrainFiles terrain = TerrainFiles.open(Tiles.write(
                folder, -6, -6, 1201, (north, east) -> Math.hypot(north + 5.5, east + 5.4) < radius ? -32768 : 700));
        assertThat(terrain.surroundings(Tiles.above(terrain, -5.5, -5.5, 1)).warnings("A"))
                .hasSize(warnings)
                .allMatch(warning -> warning.toString().contains("latitude -5.5° and longitude -5.4°"));
    }

    @ParameterizedTest
    @CsvSource({"-3000,0,1", "-430,-430,0"})
    void theSeaCoversItsFloorButNotDryLand(double lowest, double surface, int warnings)
            throws IOException, InputException {
        TerrainFiles terrain =
                TerrainFiles.open(Tiles.write(folder, 0, 0, 1201, (north, east) -> east < 0.6 ? lowest : 80));
        assertThat(Tiles.height(terrain, 0.5, 0.5)).isEqualTo(surface);
        assertThat(Tiles.height(terrain, 0.5, 0.7)).isEqualTo(80);
        assertThat(terrain.surroundings(Tiles.above(terrain, 0.5, 0.5, 20)).warnings("A"))
                .hasSize(warnings)
                .allMatch(warning -> warning.toString().contains("sea floor"));
    }

    private record Top(double elevation, double distance) {}

    /** By brute force, with Orekit's ellipsoid: the highest ground up to each of some distances. */
    private static Top[] tops(Terrain terrain, GeodeticPoint place, double azimuth, double step, double... distances) {
        Earth earth = Earth.WGS84;
        Vector3D eye = earth.position(place);
        Vector3D way = new Vector3D(Math.cos(azimuth), place.getNorth(), Math.sin(azimuth), place.getEast());
        Top[] tops = new Top[distances.length];
        Arrays.fill(tops, new Top(-2, 0));
        for (double ahead = step; ahead < distances[distances.length - 1]; ahead += step) {
            GeodeticPoint under = earth.geodetic(eye.add(ahead, way));
            Vector3D sight = earth.position(new GeodeticPoint(
                            under.getLatitude(),
                            under.getLongitude(),
                            Ground.level(terrain, under.getLatitude(), under.getLongitude())))
                    .subtract(eye);
            double elevation = Math.PI / 2 - Vector3D.angle(sight, place.getZenith());
            for (int index = 0; index < tops.length; index++) {
                if (sight.getNorm() <= distances[index] && elevation > tops[index].elevation()) {
                    tops[index] = new Top(elevation, sight.getNorm());
                }
            }
        }
        return tops;
    }

    @ParameterizedTest
    @CsvSource({"-17,179,-16.52,179.96,3601", "69,15,69.41,15.9,1201"})
    void theWalkAgreesWithBruteForceAcrossTiles(int south, int west, double latitude, double longitude, int side)
            throws IOException, InputException {
        Tiles.write(folder, south, west, 1201, Tiles::hills);
        Tiles.write(
                folder,
                south,
                west == 179 ? -180 : west + 1,
                side,
                (north, east) -> east < 0 ? 1300 + 900 * (east + 180) : Tiles.hills(north, east));
        TerrainFiles terrain = TerrainFiles.open(folder);
        GeodeticPoint place = Tiles.above(terrain, latitude, longitude, 150);
        Ridges ridges = terrain.ridgesAt(place);
        double[] distances = {2000, 7000, 20_000, 100_000};
        for (int degrees = 0; degrees < 360; degrees += 45) {
            // A crest may lie half a step, up to 15 m, from the nearest step, on slopes of about a third.
            Top[] tops = tops(terrain, place, Math.toRadians(degrees), 8, distances);
            for (int index = 0; index < tops.length; index++) {
                assertThat(ridges.elevationAt(Math.toRadians(degrees), distances[index]))
                        .as("towards %s°, up to %s m", degrees, distances[index])
                        .isCloseTo(tops[index].elevation(), within(5 / tops[index].distance()));
            }
        }
    }

    @Test
    void aFarPeakShowsOverTheSeaAndOnlyNeededTilesAreRead() throws IOException, InputException {
        Path peak = Tiles.write(folder, 0, 12, 1201, (north, east) -> east >= 12.5 ? 8000 : 0);
        Files.writeString(folder.resolve("N40E100.hgt"), "damaged, but far away");
        TerrainFiles terrain = TerrainFiles.open(folder);
        GeodeticPoint place = Tiles.above(terrain, 0.5, 10, 100);
        Surroundings around = terrain.surroundings(place);
        for (double azimuth : new double[] {Math.PI / 2, Math.PI}) {
            assertThat(around.ridges().skyline().elevationAt(azimuth))
                    .isCloseTo(tops(terrain, place, azimuth, 40, 290_000)[0].elevation(), within(2e-5));
        }
        assertThat(around.ridges().skyline().distanceAt(Math.PI / 2)).isCloseTo(278_500, within(300.0));
        assertThat(around.ground().tiles()).extracting(Tile::file).containsExactly(peak);
        assertThat(around.warnings("Ship")).singleElement().asString().contains("50 km of Ship", "N00E009, N00E010,");
    }

    @Test
    void warnsOfAStationUnderTheGroundAndOfATileMissingWithin50Km() throws IOException, InputException {
        TerrainFiles terrain = TerrainFiles.open(Tiles.write(folder, 0, 0, 1201, (north, east) -> 300));
        assertThat(terrain.surroundings(Tiles.above(terrain, 0.5, 0.54, 0)).warnings("A"))
                .isEmpty();
        assertThat(terrain.surroundings(Tiles.above(terrain, 0.5, 0.56, 0)).warnings("A"))
                .singleElement()
                .asString()
                .contains("in N00E001,");
        assertThat(terrain.surroundings(Tiles.above(terrain, 0.5, 0.5, -12)).warnings("A"))
                .singleElement()
                .asString()
                .contains("A is 12 m under the ground, which is 300 m");
    }

    @Test
    void worksASkylineOutAgainOnlyForAChangedTile() throws IOException, InputException {
        Tiles.write(folder, 0, 0, 1201, (north, east) -> 300);
        GeodeticPoint place = new GeodeticPoint(0.01, 0.01, 400);
        Ridges first = TerrainFiles.open(folder).surroundings(place).ridges();
        Files.writeString(folder.resolve("notes.txt"), "no tile");
        assertThat(TerrainFiles.open(folder).surroundings(place).ridges()).isSameAs(first);
        Files.setLastModifiedTime(
                Tiles.write(folder, 0, 0, 1201, (north, east) -> north > 0.6 ? 900 : 300), FileTime.fromMillis(0));
        assertThat(first.skyline().elevationAt(0)).isNegative();
        assertThat(TerrainFiles.open(folder)
                        .surroundings(place)
                        .ridges()
                        .skyline()
                        .elevationAt(0))
                .isPositive();
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> TerrainFiles.open(file).surroundings(new GeodeticPoint(0.01, 0.01, 400)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }

    @Test
    void refusesWithTheCause() throws IOException {
        int size = 2 * 1201 * 1201;
        assertRefused(folder, "no tile");
        assertRefused(folder.resolve("N00E000.hgt"), "no such file");
        assertRefused(Files.write(folder.resolve("N00E000.hgt"), new byte[1000]), "1000 bytes");
        assertRefused(folder, "1000 bytes");
        assertRefused(Files.write(folder.resolve("hills.hgt"), new byte[size]), "south-west corner");
        assertRefused(Tiles.write(folder, 0, 0, 1201, (north, east) -> 20_000), "no ground is that high");
        assertRefused(Tiles.write(folder, 0, 0, 1201, (north, east) -> -32768), "no height at all");
        assertRefused(zip("N00E000.zip", "N01E000.hgt", new byte[size]), "same corner");
        assertRefused(Files.writeString(folder.resolve("N00E000.a.zip"), "<html>"), "damaged");

        Path swollen = zip("N00E000.hgt.zip", "N00E000.hgt", new byte[2 * size]);
        assertRefused(swollen, 2 * size + " bytes");
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(swollen)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(bytes.getInt(bytes.limit() - 6) + 24, size);
        assertRefused(Files.write(folder.resolve("N00E000.b.zip"), bytes.array()), "unpack to more");
    }
}
