package org.ascentlink.numeric;

import java.util.Arrays;

/** How much a column of values scatters about a smooth curve: by its rounding, and by what its differences show. */
public final class Noise {
    /** Differences of this order hold next to nothing of a flight. */
    private static final int ORDER = 6;

    /** With fewer differences, a few steps in thrust would pass for noise. */
    private static final int FEWEST = 20;

    private static final int BLOCK = 60;
    private static final int MOST_DECIMALS = 12;

    /** The median and the lower quartile of |x|, for a normal x of deviation 1. */
    private static final double MEDIAN = 0.6745;

    private static final double QUARTILE = 0.3186;

    private Noise() {}

    /**
     * The step to which each value was rounded, be it to decimals or to significant digits; zero where none shows.
     *
     * @param units the sizes of those in which the values may have been written
     */
    public static double[] steps(double[] values, double... units) {
        double stair = stair(values);
        return Arrays.stream(decimalSteps(values, units))
                .map(step -> Math.max(step, stair))
                .toArray();
    }

    /** As {@link #steps}, by the digits alone. */
    public static double[] decimalSteps(double[] values, double... units) {
        double[] steps = new double[values.length];
        for (double unit : units) {
            int decimals = 0;
            int digits = 0;
            for (int row = 0; row < values.length && decimals <= MOST_DECIMALS; row++) {
                double written = values[row] / unit;
                int own = decimals(written);
                decimals = Math.max(decimals, own);
                digits = written == 0 ? digits : Math.max(digits, own + wholeDigits(written));
            }
            for (int row = 0; row < values.length && decimals <= MOST_DECIMALS; row++) {
                int own = values[row] == 0 ? decimals : Math.min(decimals, digits - wholeDigits(values[row] / unit));
                steps[row] = Math.max(steps[row], unit * Math.pow(10, -own));
            }
        }
        return steps;
    }

    private static int wholeDigits(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    }

    private static int decimals(double value) {
        int decimals = 0;
        // A change of unit and back costs a few bits.
        for (double scale = 1;
                decimals <= MOST_DECIMALS
                        && Math.abs(value * scale - Math.rint(value * scale)) > 2e-15 * Math.abs(value * scale);
                scale *= 10) {
            decimals++;
        }
        return decimals;
    }

    /** Values that were rounded before they were converted still climb by stairs, of which this is the lowest. */
    private static double stair(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        int landings = 0;
        for (int row = 1; row + 1 < values.length; row++) {
            if (values[row] != values[row - 1]) {
                least = Math.min(least, Math.abs(values[row] - values[row - 1]));
                landings += values[row + 1] == values[row] ? 1 : 0;
            }
        }
        return landings < 5 ? 0 : least;
    }

    /**
     * The deviation about each row, since a jitter in time scatters a fast vehicle more than a slow one. The times
     * must rise. It is zero throughout unless three quarters of the rows show a deviation above {@code least}.
     */
    static double[] scatter(double[] times, double[] values, double least) {
        double[] scatter = new double[times.length];
        double[] sizes = differences(times, values, ORDER);
        if (sizes.length < FEWEST) {
            return scatter;
        }
        // Noise is as large in each order, while what is left of a curve fades.
        double floor = quantile(sizes, 0.25);
        if (floor / QUARTILE <= least || floor < 0.4 * quantile(differences(times, values, ORDER - 2), 0.25)) {
            return scatter;
        }
        int blocks = Math.max(1, sizes.length / BLOCK);
        double[] medians = new double[blocks];
        Arrays.setAll(
                medians,
                block -> quantile(
                        Arrays.copyOfRange(
                                sizes, block * BLOCK, block + 1 == blocks ? sizes.length : (block + 1) * BLOCK),
                        0.5));
        Arrays.setAll(scatter, row -> {
            int block = Math.min(row / BLOCK, blocks - 1);
            double beside = Math.max(medians[Math.max(0, block - 1)], medians[Math.min(blocks - 1, block + 1)]);
            return Math.max(medians[block], (medians[block] + beside) / 2) / MEDIAN;
        });
        return scatter;
    }

    /** The sizes of the divided differences, each scaled to have the deviation of one value. */
    private static double[] differences(double[] times, double[] values, int order) {
        double[] sizes = new double[Math.max(0, times.length - order)];
        double[] weights = new double[order + 1];
        for (int first = 0; first < sizes.length; first++) {
            double sum = difference(times, values, first, weights);
            double norm = 0;
            for (double weight : weights) {
                norm += weight * weight;
            }
            sizes[first] = Math.abs(sum) / Math.sqrt(norm);
        }
        return sizes;
    }

    /** The divided difference of as many rows as there are weights, which it fills in. */
    static double difference(double[] times, double[] values, int first, double[] weights) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double product = 1;
            for (int j = 0; j < weights.length; j++) {
                product *= i == j ? 1 : times[first + i] - times[first + j];
            }
            weights[i] = 1 / product;
            sum += weights[i] * (values[first + i] - values[first]);
        }
        return sum;
    }

    static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) (share * sorted.length)];
    }
}
