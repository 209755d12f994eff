package org.ascentlink.frames.named;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/**
 * Mean sea level: the EGM96 geoid, bilinear in its grid of 15′. The resource has a signed byte for each node, in rows
 * from the south pole that run east from 180° W. It is the rise from the node before, or from zero, in {@link #STEP}s.
 */
public final class Geoid {
    private static final int ROWS = 721;
    private static final int COLUMNS = 1440;
    private static final double NODES_PER_DEGREE = 4;

    /** In m. */
    private static final double STEP = 0.25;

    private static final short[] NODES = read();

    private Geoid() {}

    /** Above the WGS 84 ellipsoid, in m. */
    public static double height(double latitude, double longitude) {
        double north = (Math.toDegrees(latitude) + 90) * NODES_PER_DEGREE;
        double east = (Math.toDegrees(longitude) + 180) * NODES_PER_DEGREE;
        int row = Math.max(0, Math.min((int) north, ROWS - 2));
        double south = along(row, east);
        return STEP * (south + (north - row) * (along(row + 1, east) - south));
    }

    private static double along(int row, double east) {
        int column = (int) Math.floor(east);
        int west = NODES[row * COLUMNS + Math.floorMod(column, COLUMNS)];
        return west + (east - column) * (NODES[row * COLUMNS + Math.floorMod(column + 1, COLUMNS)] - west);
    }

    private static short[] read() {
        try (InputStream in =
                new GZIPInputStream(Objects.requireNonNull(Geoid.class.getResourceAsStream("egm96.gz")))) {
            byte[] rises = in.readAllBytes();
            short[] nodes = new short[ROWS * COLUMNS];
            int level = 0;
            for (int node = 0; node < nodes.length; node++) {
                level += rises[node];
                nodes[node] = (short) level;
            }
            return nodes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
