package org.ascentlink.io.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ascentlink.terrain.Grid;
import org.ascentlink.terrain.Posts;
import org.ascentlink.terrain.Tile;
import org.ascentlink.text.InputException;

/** An SRTM tile: a square degree of big-endian 16-bit heights, from the north. Only its name says where it lies. */
final class Hgt {
    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})(?:\\.\\w+)*?\\.(?:hgt|zip)");

    /** A tile's south-west corner, in degrees. */
    record Corner(int south, int west) {
        static Corner at(double latitude, double longitude) {
            return new Corner((int) Math.floor(latitude), Math.floorMod((int) Math.floor(longitude) + 180, 360) - 180);
        }

        String name() {
            return String.format(
                    Locale.ROOT,
                    "%s%02d%s%03d",
                    south < 0 ? "S" : "N",
                    Math.abs(south),
                    west < 0 ? "W" : "E",
                    Math.abs(west));
        }
    }

    private Hgt() {}

    static Optional<Corner> corner(String fileName) {
        Matcher name = NAME.matcher(fileName);
        if (!name.matches()) {
            return Optional.empty();
        }
        int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
        return south < -90 || south > 89 || Math.abs(west) > 180
                ? Optional.empty()
                : Optional.of(Corner.at(south, west));
    }

    static boolean isZip(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** A zip of any other name lies where the tile in it says. */
    static Tile open(Path file) throws InputException {
        String name = String.valueOf(file.getFileName());
        long size;
        try {
            if (isZip(file)) {
                try (ZipFile zip = zip(file)) {
                    ZipEntry entry = entry(zip, file);
                    size = entry.getSize();
                    name = nameOf(entry);
                }
            } else {
                size = Files.size(file);
            }
        } catch (IOException failure) {
            throw fault(file, failure);
        }
        Corner corner = corner(name).orElseThrow(() -> TerrainFault.NOT_A_TILE.in(file));
        int side = size == 2 * 1201 * 1201 ? 1201 : 3601;
        if (size != 2L * side * side) {
            throw TerrainFault.HGT_SIZE.in(file, Long.toString(size));
        }
        double step = 1.0 / (side - 1);
        return new Tile(
                file,
                new Grid(corner.south() + 1, corner.west(), step, step, side, side),
                List.of(),
                () -> read(file, side));
    }

    /** Every byte is a letter in this charset, so no name in the zip can be malformed. */
    private static ZipFile zip(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static String nameOf(ZipEntry entry) {
        return entry.getName().replaceFirst(".*[/\\\\]", "");
    }

    private static ZipEntry entry(ZipFile zip, Path file) throws InputException {
        List<? extends ZipEntry> tiles = zip.stream()
                .filter(entry -> nameOf(entry).matches("(?i)[^.].*\\.hgt"))
                .limit(2)
                .toList();
        Optional<Corner> named = corner(String.valueOf(file.getFileName()));
        if (tiles.size() != 1 || (named.isPresent() && !named.equals(corner(nameOf(tiles.get(0)))))) {
            throw TerrainFault.ZIP_CONTENT.in(file);
        }
        return tiles.get(0);
    }

    private static Posts read(Path file, int side) throws InputException {
        try {
            if (!isZip(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    return Heights.posts(heights(in, side, new CRC32(), file), side, file);
                }
            }
            try (ZipFile zip = zip(file)) {
                ZipEntry entry = entry(zip, file);
                CRC32 sum = new CRC32();
                float[] heights = heights(zip.getInputStream(entry), side, sum, file);
                if (sum.getValue() != entry.getCrc()) {
                    throw TerrainFault.BAD_CHECKSUM.damages(file);
                }
                return Heights.posts(heights, side, file);
            }
        } catch (IOException failure) {
            throw fault(file, failure);
        }
    }

    /** It reads one byte more than the tile has at most, whatever a zip claims. */
    private static float[] heights(InputStream in, int side, CRC32 sum, Path file) throws IOException, InputException {
        byte[] bytes = new byte[2 * side * side];
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw TerrainFault.CUT_SHORT.damages(file);
        }
        if (in.read() >= 0) {
            throw TerrainFault.TOO_MUCH.damages(file);
        }
        sum.update(bytes);
        ShortBuffer numbers = ByteBuffer.wrap(bytes).asShortBuffer();
        float[] heights = new float[side * side];
        for (int post = 0; post < heights.length; post++) {
            heights[post] = numbers.get(post);
        }
        return heights;
    }

    private static InputException fault(Path file, IOException failure) {
        return failure instanceof ZipException || failure instanceof EOFException
                ? TerrainFault.BAD_DATA.damages(file)
                : TerrainFault.unreadable(file, failure);
    }
}
