package org.ascentlink.terrain;

import java.util.BitSet;

/** A tile's heights above the sea (m), with the highest in squares of each size, so that a walk can skip low ground. */
public final class Posts {
    /** The smallest squares have 2 to this power of cells on a side. */
    private static final int FINEST = 2;

    /** No dry land is this low, in metres. The shore of the Dead Sea is at about -440 m. */
    private static final float SEA_FLOOR = -500;

    private final float[] heights;
    private final int rows;
    private final int columns;
    private final boolean flooded;
    private final BitSet voids;

    /** By the power of 2 on a square's side. */
    private final float[][] tops;

    /** Takes over the heights, row by row, and fills those that are NaN. One at least must be known. */
    public Posts(float[] heights, int columns) {
        this.heights = heights;
        this.columns = columns;
        rows = heights.length / columns;
        flooded = flood(heights);
        voids = Voids.fill(heights, columns);
        tops = new float[Math.max(FINEST, power(Math.max(rows, columns))) + 1][];
        tops[FINEST] = squares(heights, columns, 1 << FINEST, 1);
        for (int level = FINEST + 1; level < tops.length; level++) {
            tops[level] = squares(tops[level - 1], across(level - 1), 2, 0);
        }
    }

    /** If the heights show the sea floor, raises all that are below the sea to its surface, and says so. */
    private static boolean flood(float[] heights) {
        for (float height : heights) {
            if (height <= SEA_FLOOR) {
                for (int post = 0; post < heights.length; post++) {
                    heights[post] = Math.max(0, heights[post]);
                }
                return true;
            }
        }
        return false;
    }

    /** The least power of 2 that is above a number. */
    private static int power(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }

    private int across(int level) {
        return ((columns - 1) >> level) + 1;
    }

    /** The highest in each square, which shares so many rows and columns with the next. */
    private static float[] squares(float[] values, int width, int side, int shared) {
        int height = values.length / width;
        int across = (width + side - 1) / side;
        float[] squares = new float[across * ((height + side - 1) / side)];
        float[] band = new float[width];
        for (int top = 0; top < height; top += side) {
            System.arraycopy(values, top * width, band, 0, width);
            for (int row = top + 1; row < Math.min(height, top + side + shared); row++) {
                for (int column = 0; column < width; column++) {
                    band[column] = Math.max(band[column], values[row * width + column]);
                }
            }
            for (int square = 0; square < across; square++) {
                float most = band[square * side];
                for (int column = square * side + 1; column < Math.min(width, (square + 1) * side + shared); column++) {
                    most = Math.max(most, band[column]);
                }
                squares[top / side * across + square] = most;
            }
        }
        return squares;
    }

    int voids() {
        return voids.cardinality();
    }

    boolean flooded() {
        return flooded;
    }

    /** Whether the nearest post was a void. */
    boolean isFilled(double row, double column) {
        return voids.get((int) Math.round(row) * columns + (int) Math.round(column));
    }

    /** Bilinear. */
    double at(double row, double column) {
        int top = Math.min((int) row, rows - 2);
        int left = Math.min((int) column, columns - 2);
        int post = top * columns + left;
        double east = column - left;
        double upper = heights[post] + east * (heights[post + 1] - heights[post]);
        double lower = heights[post + columns] + east * (heights[post + columns + 1] - heights[post + columns]);
        return upper + (row - top) * (lower - upper);
    }

    /** No ground between two corners is higher. */
    double highest(int row, int column, int otherRow, int otherColumn) {
        int level = Math.max(FINEST, power(Math.max(Math.abs(row - otherRow), Math.abs(column - otherColumn))));
        float[] squares = tops[level];
        int one = (row >> level) * across(level);
        int other = (otherRow >> level) * across(level);
        return Math.max(
                Math.max(squares[one + (column >> level)], squares[one + (otherColumn >> level)]),
                Math.max(squares[other + (column >> level)], squares[other + (otherColumn >> level)]));
    }
}
