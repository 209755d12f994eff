package org.ascentlink.numeric;

import java.util.Arrays;

/**
 * Smooths a coordinate (m) against time (s) by least squares with a penalty on its jerk, after Whittaker. The kernel is
 * just wide enough to quiet the acceleration, and narrows wherever the curve leaves the rows by more than their noise,
 * as at a step in thrust. The work grows as the rows do; Hipparchus's smoothers have one width, or keep matrices for
 * each row.
 */
public final class Smoother {
    /** A deviation in acceleration (m/s²) that does no harm: 0.2 Hz/s at S band. */
    private static final double QUIET = 0.03;

    /** Three-point differences, taken twice, multiply a deviation by this over the step squared. */
    private static final double RAW_GAIN = Math.sqrt(6) / 4;

    /** A kernel of width w multiplies it by this times √(step / w⁵). */
    private static final double KERNEL_GAIN = Math.sqrt(1.0 / 18);

    private static final int FEWEST_ROWS = 8;
    private static final int BAND = 4;
    private static final int MOST_PASSES = 16;
    private static final double NARROWING = 0.7;

    /** A mean of residuals that is beyond so many of its own deviations is no chance. */
    private static final double CHANCE = 4;

    private final double[] times;
    private final double[] values;
    private final double[] rounding;
    private final double[] noise;
    private final double[] widths;

    private Smoother(double[] times, double[] values, double[] rounding) {
        this.times = times;
        this.values = values;
        this.rounding = rounding;
        double[] steps = new double[times.length];
        Arrays.setAll(steps, row -> {
            int first = Math.max(0, Math.min(row - 2, times.length - 5));
            return (times[first + 4] - times[first]) / 4;
        });
        double harmless = harmless(Noise.quantile(steps, 0.25));
        double coarsest = Arrays.stream(rounding).max().orElseThrow();
        // The scatter is only an estimate. It must be plainly harmful to count, and no echo of a harmless rounding.
        noise = Noise.scatter(
                times, values, 2 * Math.max(harmless, coarsest / Math.sqrt(12) <= harmless ? coarsest : 0));
        Arrays.setAll(noise, row -> Math.max(1e-9, Math.max(noise[row], rounding[row] / Math.sqrt(12))));
        widths = steps;
        Arrays.setAll(
                widths,
                row -> noise[row] <= harmless(steps[row])
                        ? 0
                        : Math.pow(KERNEL_GAIN * noise[row] * Math.sqrt(steps[row]) / QUIET, 0.4));
    }

    private static double harmless(double step) {
        return QUIET * step * step / RAW_GAIN;
    }

    /**
     * What to add to each value: zeros for exact ones. Nothing reaches across two rows at one time.
     *
     * @param rounding the step to which each value was rounded
     */
    public static double[] corrections(double[] times, double[] values, double[] rounding) {
        double[] corrections = new double[times.length];
        for (int from = 0, to = 1; to <= times.length; to++) {
            if (to == times.length || times[to] == times[to - 1]) {
                if (to - from >= FEWEST_ROWS) {
                    double[] own = new Smoother(part(times, from, to), part(values, from, to), part(rounding, from, to))
                            .corrections();
                    System.arraycopy(own, 0, corrections, from, own.length);
                }
                from = to;
            }
        }
        return corrections;
    }

    private static double[] part(double[] all, int from, int to) {
        return to - from == all.length ? all : Arrays.copyOfRange(all, from, to);
    }

    private double[] corrections() {
        double[] corrections = new double[times.length];
        // A few close rows among exact ones, as at an event, are no reason to touch a table.
        if (Arrays.stream(widths).filter(width -> width > 0).count() >= FEWEST_ROWS) {
            double[] band = new double[BAND * times.length];
            int passes = 0;
            do {
                solve(band, corrections);
            } while (++passes < MOST_PASSES && narrow(corrections));
        }
        return corrections;
    }

    /** By Givens rotations into a banded triangle, since the normal equations lose all digits at a high rate. */
    private void solve(double[] band, double[] corrections) {
        Arrays.setAll(band, at -> at % BAND == 0 ? 1 / noise[at / BAND] : 0);
        Arrays.fill(corrections, 0);
        double[] jerk = new double[BAND];
        for (int first = 0; first + BAND <= times.length; first++) {
            double width = Math.min(widths[first + 1], widths[first + 2]);
            double weight = 6 * width * width * width / noise[first + 1];
            double rest = -weight * Noise.difference(times, values, first, jerk);
            for (int i = 0; i < BAND; i++) {
                jerk[i] *= weight;
            }
            for (int i = 0; i < BAND; i++) {
                int row = first + i;
                double length = Math.sqrt(band[BAND * row] * band[BAND * row] + jerk[i] * jerk[i]);
                double cos = band[BAND * row] / length;
                double sin = jerk[i] / length;
                for (int j = i; j < BAND; j++) {
                    double held = band[BAND * row + j - i];
                    band[BAND * row + j - i] = cos * held + sin * jerk[j];
                    jerk[j] = cos * jerk[j] - sin * held;
                }
                double held = corrections[row];
                corrections[row] = cos * held + sin * rest;
                rest = cos * rest - sin * held;
            }
        }
        for (int row = times.length - 1; row >= 0; row--) {
            for (int j = 1; j < BAND && row + j < times.length; j++) {
                corrections[row] -= band[BAND * row + j] * corrections[row + j];
            }
            corrections[row] /= band[BAND * row];
        }
    }

    /** Narrows the kernel over each run of rows, of any length, that lies to one side of the curve. */
    private boolean narrow(double[] corrections) {
        boolean[] astray = new boolean[times.length];
        for (int length = 1; length <= Math.min(256, times.length); length *= 2) {
            // Single rows are many, and narrowing for one of them lets all its noise through.
            double chance = (length == 1 ? 1.25 : 1) * CHANCE / Math.sqrt(length);
            for (int from = 0; from + length <= times.length; from += (length + 1) / 2) {
                double sum = 0;
                double allowed = 0;
                for (int row = from; row < from + length; row++) {
                    sum += corrections[row];
                    // Rounding may err to one side for long, and pull the curve a whole step from the next rows.
                    allowed += Math.max(rounding[row], (chance + 0.25) * noise[row]);
                }
                if (Math.abs(sum) > allowed) {
                    Arrays.fill(astray, Math.max(0, from - 2), Math.min(times.length, from + length + 2), true);
                }
            }
        }
        boolean narrowed = false;
        for (int row = 0; row < times.length; row++) {
            if (astray[row]) {
                widths[row] *= NARROWING;
                narrowed = true;
            }
        }
        return narrowed;
    }
}
