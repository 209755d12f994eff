package org.ascentlink.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Fills the voids of a tile from their rims inwards: each post takes the mean of its neighbours that are known. */
final class Voids {
    private final float[] heights;
    private final int columns;
    private final int rows;

    private Voids(float[] heights, int columns) {
        this.heights = heights;
        this.columns = columns;
        rows = heights.length / columns;
    }

    /** Returns which heights were NaN. */
    static BitSet fill(float[] heights, int columns) {
        BitSet waiting = new BitSet();
        for (int post = 0; post < heights.length; post++) {
            if (Float.isNaN(heights[post])) {
                waiting.set(post);
            }
        }
        BitSet voids = BitSet.valueOf(waiting.toLongArray());
        new Voids(heights, columns).fill(waiting);
        return voids;
    }

    private void fill(BitSet waiting) {
        int[] rim = waiting.stream().filter(post -> !Double.isNaN(mean(post))).toArray();
        Arrays.stream(rim).forEach(waiting::clear);
        while (rim.length > 0) {
            double[] means = Arrays.stream(rim).mapToDouble(this::mean).toArray();
            IntStream.Builder next = IntStream.builder();
            for (int index = 0; index < rim.length; index++) {
                heights[rim[index]] = (float) means[index];
                for (int way = 0; way < 9; way++) {
                    int other = neighbour(rim[index], way);
                    if (other >= 0 && waiting.get(other)) {
                        waiting.clear(other);
                        next.add(other);
                    }
                }
            }
            rim = next.build().toArray();
        }
    }

    /** One of the nine posts round and at a post; -1 off the tile. */
    private int neighbour(int post, int way) {
        int row = post / columns + way / 3 - 1;
        int column = post % columns + way % 3 - 1;
        return row < 0 || row >= rows || column < 0 || column >= columns ? -1 : row * columns + column;
    }

    /** NaN if no neighbour is known. */
    private double mean(int post) {
        double sum = 0;
        int known = 0;
        for (int way = 0; way < 9; way++) {
            int other = neighbour(post, way);
            if (other >= 0 && !Float.isNaN(heights[other])) {
                sum += heights[other];
                known++;
            }
        }
        return sum / known;
    }
}
