package org.ascentlink.io.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.ascentlink.station.Terrain;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;

/** On tiles that GDAL wrote, by {@code make.sh} beside them. */
class GeoTiffTest {
    @TempDir
    Path folder;

    private static double post(int row, int column) {
        return (row * row * 131 + column * column * 17 + row * column * 7) % 3001 - 200;
    }

    private static byte[] bytes(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(GeoTiffTest.class.getResourceAsStream(name + ".tif"))) {
            return in.readAllBytes();
        }
    }

    private Path copy(String name) throws IOException {
        return Files.write(folder.resolve(name + ".tif"), bytes(name));
    }

    private static double at(Terrain terrain, double row, double column) {
        return Tiles.height(terrain, -10 - row / 100, -20 + column / 100);
    }

    @ParameterizedTest
    @CsvSource({
        "plain,1,0",
        "point,1,0",
        "lzw,1,0",
        "lzw-predictor-big-endian,1,0",
        "packbits,1,0",
        "int32-bigtiff,1,0",
        "float-predictor,1,0",
        "double,1,0",
        "feet,0.3048,0",
        "scaled,0.5,100"
    })
    void readsEveryPostAndFillsTheVoid(String name, double scale, double offset) throws IOException, InputException {
        TerrainFiles terrain = TerrainFiles.open(copy(name));
        double ring = IntStream.range(0, 9)
                .filter(way -> way != 4)
                .mapToDouble(way -> post(19 + way / 3, 29 + way % 3))
                .average()
                .orElseThrow();
        for (int row = 0; row < 50; row++) {
            for (int column = 0; column < 70; column++) {
                double stored = row == 20 && column == 30 ? ring : post(row, column);
                assertThat(at(terrain, row, column)).isCloseTo(scale * stored + offset, within(1e-3));
            }
        }
        assertThat(at(terrain, -1.5, 3)).isNaN();
    }

    @Test
    void heightsAboveTheEllipsoidStayThere() throws IOException, InputException {
        assertThat(Tiles.above(TerrainFiles.open(copy("ellipsoidal")), -10.03, -19.95, 0)
                        .getAltitude())
                .isCloseTo(post(3, 5), within(1e-3));
    }

    @Test
    void theSeamBetweenTilesIsBilinearAndLeavesTheirMasksOut() throws IOException, InputException {
        copy("west");
        copy("east");
        Files.write(folder.resolve("west_mask.tif"), bytes("shaded"));
        assertThat(at(TerrainFiles.open(folder), 1.5, 34.25))
                .isCloseTo(0.375 * (post(1, 34) + post(2, 34)) + 0.125 * (post(1, 35) + post(2, 35)), within(1e-3));
    }

    @Test
    void warnsOfAnotherDatumAndOfATwin() throws IOException, InputException {
        Files.copy(copy("tokyo"), folder.resolve("tokyo_num.tif"));
        TerrainFiles terrain = TerrainFiles.open(folder);
        assertThat(terrain.surroundings(Tiles.above(terrain, -10.01, -19.99, 5))
                        .warnings("A")
                        .toString())
                .contains("EPSG 4301", "tokyo_num.tif covers the same ground");
    }

    @ParameterizedTest
    @CsvSource({
        "projected,is projected",
        "picture,several bands",
        "shaded,8 bits",
        "zstd,compression 50000",
        "unplaced,where it lies"
    })
    void refusesWithTheCause(String name, String cause) throws IOException {
        assertRefused(bytes(name), cause);
    }

    private void assertRefused(byte[] content, String cause) throws IOException {
        Path file = Files.write(Files.createTempFile(folder, "bad", ".tif"), content);
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }

    private static GeodeticPoint read(Path file) throws InputException {
        return TerrainFiles.open(file).above(Math.toRadians(-10.01), Math.toRadians(-19.99), 0);
    }

    /** A little-endian tile with another value in a tag of one number. */
    private static byte[] with(byte[] tile, int tag, int value) {
        ByteBuffer bytes = ByteBuffer.wrap(tile).order(ByteOrder.LITTLE_ENDIAN);
        int at = bytes.getInt(4) + 2;
        while (bytes.getShort(at) != tag) {
            at += 12;
        }
        bytes.putShort(at + 2, (short) 4).putInt(at + 8, value);
        return tile;
    }

    @Test
    void refusesWhatIsDamagedOrTooLarge() throws IOException {
        assertRefused(Arrays.copyOf(bytes("plain"), 5000), "cut short");
        assertRefused(new byte[0], "neither a GeoTIFF");
        assertRefused(with(with(bytes("plain"), 256, 100_000), 257, 100_000), "at most 125 million");
        assertRefused(with(bytes("lzw"), 256, 60), "unpack to more");
        assertRefused(with(bytes("point"), 256, 60), "unpack to more");
        assertRefused(with(bytes("packbits"), 323, 1 << 20), "tag 322");
        byte[] flipped = bytes("point");
        flipped[flipped.length - 100] ^= 1;
        assertRefused(flipped, "damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lzw", "packbits", "int32-bigtiff", "float-predictor"})
    void damageIsNeverAnInternalFault(String name) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] content = bytes(name);
            content[random.nextInt(700)] = (byte) random.nextInt();
            try {
                read(Files.write(folder.resolve(trial + ".tif"), content));
            } catch (InputException withItsCause) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(30);
    }
}
