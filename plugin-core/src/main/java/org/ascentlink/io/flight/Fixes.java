package org.ascentlink.io.flight;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Picks the rows of a log that tell where the vehicle was: each fix once, and every row while it rests. */
final class Fixes {
    /** The usual interval is that among so many fixes to each side, since a logger slows down after apogee. */
    private static final int NEIGHBOURS = 8;

    /** No vehicle comes to rest from this speed (m/s) between two fixes, or leaves it faster (m/s²). */
    private static final double FASTEST_STOP = 100;

    private static final double FASTEST_START = 500;

    /** The most (m) by which two fixes of one place differ. */
    private static final double SCATTER = 30;

    /** The longest time (s) for which rounding hides a motion. */
    private static final double LONGEST_STAIR = 2;

    private final FileTimes times;
    private final IntFunction<Vector3D> position;
    private final double stair;

    /** The first row of each fix, and then the number of rows. */
    private final int[] starts;

    private final boolean rowForEachFix;
    private final boolean estimated;
    private final IntStream.Builder kept = IntStream.builder();
    private int dropped;
    private int staleRow;
    private double staleFor;

    /**
     * @param isNew whether a row, from the second on, has another fix than the one before
     * @param stair how far (m) one step of rounding in each coordinate moves a position
     * @param estimated whether the velocities will come from the positions
     */
    Fixes(FileTimes times, IntFunction<Vector3D> position, IntPredicate isNew, double stair, boolean estimated) {
        this.times = times;
        this.position = position;
        this.stair = stair;
        this.estimated = estimated;
        starts = IntStream.rangeClosed(0, times.size())
                .filter(row -> row == 0 || row == times.size() || isNew.test(row))
                .toArray();
        rowForEachFix = 2
                        * IntStream.range(1, starts.length)
                                .filter(fix -> starts[fix] - starts[fix - 1] == 1)
                                .count()
                >= starts.length;
    }

    /** In order. A row comes twice where rest begins or ends, so that no estimate of a velocity reaches across it. */
    int[] rows(Cleaning cleaning) {
        for (int fix = 0; fix + 1 < starts.length; fix++) {
            int first = starts[fix];
            int last = starts[fix + 1] - 1;
            if (first == last || isStair(fix)) {
                IntStream.rangeClosed(first, last).forEach(kept);
                continue;
            }
            int end = lastTrueRow(fix);
            boolean rests = estimated && time(end) > time(first);
            if (rests && first > 0 && time(first + 1) > time(first)) {
                kept.add(first);
            }
            IntStream.rangeClosed(first, end).forEach(kept);
            if (rests && last + 1 < times.size() && time(end - 1) < time(end)) {
                kept.add(end);
            }
            dropped += last - end;
        }
        if (dropped > 0) {
            cleaning.note(LogText.HELD.with(dropped));
        }
        if (staleFor > 0) {
            cleaning.note(LogText.STALE.with(
                    Math.rint(100 * staleFor) / 100, times.place(staleRow).line()));
        }
        return kept.build().toArray();
    }

    /** Whether rounding alone has made a few rows alike, each of which is then as true as any other. */
    private boolean isStair(int fix) {
        int last = Math.min(starts[fix + 1], times.size() - 1);
        return rowForEachFix
                && fix > 0
                && time(last) - time(starts[fix]) < LONGEST_STAIR
                && isSmallStep(starts[fix])
                && isSmallStep(last);
    }

    private boolean isSmallStep(int row) {
        return row < times.size() && position.apply(row).distance(position.apply(row - 1)) <= stair;
    }

    /** The last of a fix's rows at whose time the vehicle is known to have been there. */
    private int lastTrueRow(int fix) {
        int first = starts[fix];
        int next = starts[fix + 1];
        if (starts.length == 2) {
            return next - 1;
        }
        boolean holds =
                usual(fix, each -> starts[each + 1] - starts[each]) > 1 && !(rowForEachFix && isSmallStep(next));
        if (!holds && time(next - 1) == time(first)) {
            // Staging.
            return next - 1;
        }
        double interval = usualInterval(fix);
        double until = time(next - 1);
        if (holds && next < times.size()) {
            // The last fix of this place came an interval before the next.
            until = Math.min(until, time(next) - interval);
        }
        if (holds && until - time(first) < (next < times.size() ? 0.5 : 1.01) * interval) {
            return first;
        }
        if (moves(fix, until)) {
            double held = time(Math.min(next, times.size() - 1));
            // Whatever the receiver did later, the vehicle stood still until lift-off.
            until = times.date(0).isEmpty() && held > 0 ? Math.max(0, time(first)) : time(first);
            if (held - until > Math.max(staleFor, shortest(fix))) {
                staleFor = held - until;
                staleRow = first;
            }
        }
        int end = first;
        while (end + 1 < next && until > time(first) && time(end + 1) <= until + interval / 100) {
            end++;
        }
        return end;
    }

    /** Whether the fixes around a held one show that it is no rest, but a lost lock or a stair of the rounding. */
    private boolean moves(int fix, double until) {
        int first = starts[fix];
        int next = starts[fix + 1];
        Vector3D here = position.apply(first);
        int before = starts[Math.max(0, fix - 1)];
        Vector3D entry = here.subtract(position.apply(before));
        Vector3D velocity =
                time(first) > time(before) ? entry.scalarMultiply(1 / (time(first) - time(before))) : Vector3D.ZERO;
        double speed = entry.getNorm() > stair ? velocity.getNorm() : 0;
        if (next == times.size()) {
            return (speed > FASTEST_STOP && entry.getNorm() > SCATTER / 3)
                    || (speed == 0 && until - time(first) < LONGEST_STAIR);
        }
        Vector3D exit = position.apply(next).subtract(here);
        double jump = exit.getNorm();
        double held = time(next) - time(first);
        return (fix > 0 && held < shortest(fix))
                || jump > SCATTER + stair + FASTEST_START * Math.pow(time(next) - until, 2) / 2
                || (jump > SCATTER && speed > FASTEST_STOP / 3 && time(first) > 0)
                || (speed > 1 && exit.distance(velocity.scalarMultiply(held)) < jump / 2);
    }

    /** Between two other fixes, a briefer hold (s) comes of rounding, or of rows that are out of step with the fixes. */
    private double shortest(int fix) {
        return Math.max(LONGEST_STAIR, 2.5 * usualInterval(fix));
    }

    private double usualInterval(int fix) {
        return usual(fix, each -> time(starts[each + 1]) - time(starts[each]));
    }

    /** The lower median of a measure of the fixes around one, of which the log's last has none. */
    private double usual(int fix, IntToDoubleFunction measure) {
        int from = Math.max(0, fix - NEIGHBOURS);
        double[] sizes = new double[Math.min(fix + NEIGHBOURS, starts.length - 2) - from];
        Arrays.setAll(sizes, at -> measure.applyAsDouble(from + at));
        Arrays.sort(sizes);
        return sizes[(sizes.length - 1) / 2];
    }

    private double time(int row) {
        return times.seconds(row);
    }
}
