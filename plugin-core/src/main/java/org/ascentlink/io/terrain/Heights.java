package org.ascentlink.io.terrain;

import java.nio.file.Path;
import org.ascentlink.terrain.Posts;
import org.ascentlink.terrain.Tile;
import org.ascentlink.text.InputException;

/** The checks that the heights of every kind of tile get. */
final class Heights {
    /** No sea is deeper, in metres. */
    private static final float DEEPEST = -11_500;

    /** Many files mark a void so without saying it. */
    private static final float USUAL_VOID = -9999;

    private Heights() {}

    /** From metres above the sea, in which NaN or an impossible depth is a void. */
    static Posts posts(float[] heights, int columns, Path file) throws InputException {
        int voids = 0;
        for (int post = 0; post < heights.length; post++) {
            float height = heights[post];
            if (height > Tile.HIGHEST) {
                throw TerrainFault.TOO_HIGH.in(file, (double) height);
            }
            if (!(height > DEEPEST) || height == USUAL_VOID) {
                heights[post] = Float.NaN;
                voids++;
            }
        }
        if (voids == heights.length) {
            throw TerrainFault.ALL_VOID.in(file);
        }
        return new Posts(heights, columns);
    }
}
