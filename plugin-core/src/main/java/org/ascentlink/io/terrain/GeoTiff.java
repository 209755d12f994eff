package org.ascentlink.io.terrain;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.frames.named.Geoid;
import org.ascentlink.io.units.Unit;
import org.ascentlink.terrain.Grid;
import org.ascentlink.terrain.Posts;
import org.ascentlink.terrain.Tile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** What a GeoTIFF says of its place and its heights, by OGC 19-008r4 and GDAL's own two tags. */
final class GeoTiff {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int KEYS = 34735;
    private static final int METADATA = 42112;
    private static final int NO_DATA = 42113;

    // The keys.
    private static final int MODEL = 1024;
    private static final int RASTER = 1025;
    private static final int GEOGRAPHIC_SYSTEM = 2048;
    private static final int ANGLE_UNIT = 2054;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_UNIT = 4099;

    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_POINT = 2;

    // EPSG codes.
    private static final int WGS_84 = 4326;
    private static final Set<Integer> DEGREES = Set.of(9102, 9122);
    private static final Set<Integer> ELLIPSOIDAL = Set.of(4979, 5030);
    private static final Set<Integer> SYSTEMS_IN_FEET = Set.of(5702, 6360, 8050, 8052, 8228);

    /** Within a few metres of WGS 84: NAD83, ETRS89, CGCS2000, GDA, JGD and the like. */
    private static final Set<Integer> LIKE_WGS_84 =
            Set.of(WGS_84, 4979, 4269, 6318, 4617, 4258, 4171, 4490, 4283, 7844, 4167, 4612, 6668, 4674);

    /** Degrees, about a centimetre. A finer grid is a mistake, and its walk would not end. */
    private static final double FINEST = 1e-7;

    private final Path file;
    private final TiffTags tags;
    private final TiffRaster raster;
    private final Map<Integer, Integer> keys = new HashMap<>();
    private final Grid grid;
    private final boolean southFirst;

    private GeoTiff(Path file, FileChannel channel) throws IOException, InputException {
        this.file = file;
        tags = new TiffTags(file, channel);
        raster = new TiffRaster(tags);
        readKeys();
        double[] matrix = matrix();
        // The raster's coordinates count from a pixel's corner, unless the pixel is a point.
        double middle = keys.getOrDefault(RASTER, 1) == PIXEL_IS_POINT ? 0 : 0.5;
        southFirst = matrix[5] > 0;
        double north = matrix[7] + matrix[5] * (middle + (southFirst ? raster.rows - 1 : 0));
        double west = matrix[3] + matrix[0] * middle;
        grid = new Grid(north, west, Math.abs(matrix[5]), matrix[0], raster.rows, raster.columns);
        if (matrix[1] != 0 || matrix[4] != 0 || matrix[0] < 0) {
            throw TerrainFault.ROTATED.in(file);
        }
        if (!(grid.rowStep() >= FINEST && grid.columnStep() >= FINEST)) {
            throw tags.fault(PIXEL_SCALE);
        }
        if (!(north < 90.001
                && north - (grid.rows() - 1) * grid.rowStep() > -90.001
                && Math.abs(west) <= 361
                && (grid.columns() - 1) * grid.columnStep() <= 361)) {
            throw TerrainFault.PROJECTED.in(file);
        }
    }

    /** Reads its tags, and leaves the heights for later. */
    static Tile open(Path file) throws InputException {
        try (FileChannel channel = FileChannel.open(file)) {
            GeoTiff tiff = new GeoTiff(file, channel);
            int system = tiff.keys.getOrDefault(GEOGRAPHIC_SYSTEM, WGS_84);
            Grid grid = tiff.grid;
            return new Tile(
                    file,
                    grid,
                    LIKE_WGS_84.contains(system)
                            ? List.of()
                            : List.of(TerrainFault.OTHER_DATUM.with(Place.of(file), system)),
                    () -> read(file, grid));
        } catch (IOException failure) {
            throw TerrainFault.unreadable(file, failure);
        }
    }

    private static Posts read(Path file, Grid expected) throws InputException {
        try (FileChannel channel = FileChannel.open(file)) {
            GeoTiff tiff = new GeoTiff(file, channel);
            if (!tiff.grid.equals(expected)) {
                throw tiff.tags.fault(TIE_POINTS);
            }
            return Heights.posts(tiff.heights(), expected.columns(), file);
        } catch (IOException failure) {
            throw TerrainFault.unreadable(file, failure);
        }
    }

    private void readKeys() throws IOException, InputException {
        if (!tags.has(KEYS) || !(tags.has(TRANSFORMATION) || tags.has(PIXEL_SCALE))) {
            throw TerrainFault.NOT_PLACED.in(file);
        }
        double[] directory = tags.numbers(KEYS, 4);
        for (int at = 4; at + 3 < directory.length; at += 4) {
            if (directory[at + 1] == 0) {
                keys.put((int) directory[at], (int) directory[at + 3]);
            }
        }
        if (keys.containsKey(PROJECTED_SYSTEM)
                || keys.getOrDefault(MODEL, GEOGRAPHIC) != GEOGRAPHIC
                || !DEGREES.contains(keys.getOrDefault(ANGLE_UNIT, 9102))) {
            throw TerrainFault.PROJECTED.in(file);
        }
        if (!keys.containsKey(MODEL) && !keys.containsKey(GEOGRAPHIC_SYSTEM)) {
            throw TerrainFault.NOT_PLACED.in(file);
        }
    }

    /** The first two rows of the matrix from a column and a row to a longitude and a latitude. */
    private double[] matrix() throws IOException, InputException {
        if (!tags.has(PIXEL_SCALE)) {
            return tags.numbers(TRANSFORMATION, 16);
        }
        double[] scale = tags.numbers(PIXEL_SCALE, 2);
        double[] tie = tags.numbers(TIE_POINTS, 6);
        return new double[] {scale[0], 0, 0, tie[3] - tie[0] * scale[0], 0, -scale[1], 0, tie[4] + tie[1] * scale[1]};
    }

    /** In metres above the sea, from the north. */
    private float[] heights() throws IOException, InputException {
        String metadata = tags.text(METADATA);
        float noData = (float) number(tags.text(NO_DATA), Double.NaN, NO_DATA);
        double unit = unit(item(metadata, "unittype"));
        double scale = unit * number(item(metadata, "scale"), 1, METADATA);
        double offset = unit * number(item(metadata, "offset"), 0, METADATA);
        // Not refused on opening, since a folder may hold a tile's masks beside it, which are never read.
        if (raster.hasBytes() && scale == 1 && item(metadata, "unittype").isEmpty()) {
            throw TerrainFault.SHADES.in(file);
        }
        boolean ellipsoidal =
                ELLIPSOIDAL.contains(keys.getOrDefault(VERTICAL_SYSTEM, keys.getOrDefault(GEOGRAPHIC_SYSTEM, WGS_84)));
        float[] heights = raster.read();
        int columns = grid.columns();
        for (int row = 0; southFirst && row < grid.rows() / 2; row++) {
            float[] first = Arrays.copyOfRange(heights, row * columns, (row + 1) * columns);
            System.arraycopy(heights, (grid.rows() - 1 - row) * columns, heights, row * columns, columns);
            System.arraycopy(first, 0, heights, (grid.rows() - 1 - row) * columns, columns);
        }
        for (int post = 0; post < heights.length; post++) {
            double sea = ellipsoidal ? seaAt(post / columns, post % columns) : 0;
            heights[post] = heights[post] == noData ? Float.NaN : (float) (heights[post] * scale + offset - sea);
        }
        return heights;
    }

    private double seaAt(int row, int column) {
        return Geoid.height(
                Math.toRadians(grid.north() - row * grid.rowStep()),
                Math.toRadians(grid.west() + column * grid.columnStep()));
    }

    /** The text of GDAL's item with a role; empty if there is none. */
    private static String item(String metadata, String role) {
        Matcher item = Pattern.compile("role=\"" + role + "\"[^<>]{0,200}>([^<]{0,100})<")
                .matcher(metadata);
        return item.find() ? item.group(1).strip() : "";
    }

    private double number(String text, double otherwise, int tag) throws InputException {
        try {
            return text.isEmpty() || text.matches("(?i)-?nan")
                    ? otherwise
                    : Double.parseDouble(text.replaceFirst("(?i)inf$", "Infinity"));
        } catch (NumberFormatException noNumber) {
            throw tags.fault(tag);
        }
    }

    /** In metres. The survey foot differs from the foot by 2 cm on the highest mountain, which is left out. */
    private double unit(String named) throws InputException {
        int code = keys.getOrDefault(
                VERTICAL_UNIT, SYSTEMS_IN_FEET.contains(keys.getOrDefault(VERTICAL_SYSTEM, 0)) ? 9002 : 9001);
        String name = named.isEmpty() ? "EPSG " + code : named;
        if (name.matches("(?i)m|met(?:er|re)s?|EPSG 9001")) {
            return 1;
        }
        if (name.matches("(?i)(?:us[ _-]?(?:survey[ _]?)?|international )?(?:ft|foot|feet)(?:_?us)?|EPSG 900[23]")) {
            return Unit.FOOT.toSi(1);
        }
        throw TerrainFault.UNIT.in(file, name);
    }
}
