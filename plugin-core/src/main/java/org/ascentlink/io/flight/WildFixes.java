package org.ascentlink.io.flight;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Finds the fixes of a log that lie far off the path which their neighbours agree on. */
final class WildFixes {
    /** A fix that is nearer (m) to the line between its neighbours is noise. */
    private static final double FAR = 200;

    /** A real corner bends the path of its neighbours too, by a third as much or more. */
    private static final double ALONE = 10;

    /** No vehicle holds this acceleration (m/s²) over such a distance. */
    private static final double IMPOSSIBLE = 1000;

    private final FileTimes times;
    private final IntFunction<Vector3D> position;

    /** The first row of each fix. */
    private final int[] starts;

    WildFixes(FileTimes times, IntFunction<Vector3D> position, IntPredicate isNew) {
        this.times = times;
        this.position = position;
        starts = IntStream.range(0, times.size())
                .filter(row -> row == 0 || isNew.test(row))
                .toArray();
    }

    /** The rows of all other fixes. A log that leaps to and fro throughout is no single vehicle's, and is refused. */
    int[] tameRows(Cleaning cleaning) throws InputException {
        int last = starts.length - 1;
        BitSet wild = new BitSet();
        int[] far = IntStream.range(1, last)
                .filter(fix -> last > 3 && miss(fix - 1, fix, fix + 1) > FAR)
                .toArray();
        for (int fix : far) {
            double around = Math.max(bend(fix - 2, fix - 1, fix + 1), bend(fix - 1, fix + 1, fix + 2));
            if (bend(fix - 1, fix, fix + 1) > ALONE * around) {
                wild.set(fix);
            } else if (isLeap(fix) && fix == 1 && bend(0, 1, 2) > ALONE * bend(1, 2, 3)) {
                wild.set(0);
            } else if (isLeap(fix)
                    && fix == last - 1
                    && bend(fix - 1, fix, last) > ALONE * bend(fix - 2, fix - 1, fix)) {
                wild.set(last);
            }
        }
        int[] leaps = IntStream.of(far)
                .filter(fix -> isLeap(fix) && wild.get(fix - 1, fix + 2).isEmpty())
                .toArray();
        if (wild.cardinality() + leaps.length > Math.max(8, starts.length / 20)) {
            throw new InputException(times.place(starts[far[0]]), LogText.TO_AND_FRO.with());
        }
        if (!wild.isEmpty()) {
            cleaning.note(LogText.WILD.with(wild.cardinality(), line(wild.nextSetBit(0))));
        }
        if (leaps.length > 0) {
            cleaning.note(LogText.LEAPS.with(line(leaps[0])));
        }
        return IntStream.rangeClosed(0, last)
                .filter(fix -> !wild.get(fix))
                .flatMap(fix -> IntStream.range(starts[fix], fix == last ? times.size() : starts[fix + 1]))
                .toArray();
    }

    private boolean isLeap(int fix) {
        return bend(fix - 1, fix, fix + 1) > IMPOSSIBLE;
    }

    /** The acceleration (m/s²) that leads through three fixes; zero beyond the log's ends. */
    private double bend(int before, int fix, int after) {
        return before < 0 || after >= starts.length
                ? 0
                : 2 * miss(before, fix, after) / ((time(fix) - time(before)) * (time(after) - time(fix)));
    }

    /** From where an even motion between two others would put a fix (m). NaN where two share a time. */
    private double miss(int before, int fix, int after) {
        double share = (time(fix) - time(before)) / (time(after) - time(before));
        return share > 0 && share < 1
                ? at(fix).distance(new Vector3D(1 - share, at(before), share, at(after)))
                : Double.NaN;
    }

    private Vector3D at(int fix) {
        return position.apply(starts[fix]);
    }

    private double time(int fix) {
        return times.seconds(starts[fix]);
    }

    private int line(int fix) {
        return times.place(starts[fix]).line();
    }
}
