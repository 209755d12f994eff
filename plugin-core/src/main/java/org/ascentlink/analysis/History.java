package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What stands in the way of one condition through a searched time, as stretches in which that stays the same. */
final class History {

    /** Takes the first and last instants and those on both sides of each change, in order. */
    static final class Builder {
        private double[] times = new double[8];
        private final List<@Nullable Cause> causes = new ArrayList<>();

        void add(double time, @Nullable Cause cause) {
            if (causes.size() + 2 > times.length) {
                times = Arrays.copyOf(times, 2 * times.length);
            }
            times[causes.size()] = time;
            if (causes.isEmpty() || cause != causes.get(causes.size() - 1)) {
                causes.add(cause);
                times[causes.size()] = time;
            }
        }

        History build() {
            return new History(times, causes);
        }
    }

    /** Each stretch's start, and then the end of the last. */
    private final double[] times;

    /** Null where the condition holds. */
    private final List<@Nullable Cause> causes;

    private final List<Arc> arcs;

    private History(double[] times, List<@Nullable Cause> causes) {
        this.times = times;
        this.causes = causes;
        List<Arc> held = new ArrayList<>();
        for (int stretch = 0; stretch < causes.size(); stretch++) {
            if (causes.get(stretch) == null) {
                held.add(new Arc(times[stretch], times[stretch + 1], bound(stretch - 1), bound(stretch + 1)));
            }
        }
        arcs = List.copyOf(held);
    }

    private Cause bound(int stretch) {
        Cause cause = stretch < 0 || stretch == causes.size() ? null : causes.get(stretch);
        return cause == null ? Cause.DATA : cause;
    }

    /** With {@link Cause#LOCK} at the start of each stretch that holds, but for one that holds when the data start. */
    History lockingFor(double lockTime, double dataStart) {
        if (lockTime == 0) {
            return this;
        }
        Builder locking = new Builder();
        for (int stretch = 0; stretch < causes.size(); stretch++) {
            Cause cause = causes.get(stretch);
            boolean waits = cause == null && times[stretch] > dataStart;
            locking.add(times[stretch], waits ? Cause.LOCK : cause);
            if (waits && times[stretch] + lockTime < times[stretch + 1]) {
                locking.add(times[stretch] + lockTime, null);
            }
        }
        locking.add(times[causes.size()], locking.causes.get(locking.causes.size() - 1));
        return locking.build();
    }

    /** The stretches in which this stands in the way. */
    Spans during(Cause cause) {
        return Spans.union(IntStream.range(0, causes.size())
                .filter(stretch -> causes.get(stretch) == cause)
                .boxed()
                .flatMap(stretch -> Spans.between(times[stretch], times[stretch + 1])));
    }

    /** While the condition holds. */
    List<Arc> arcs() {
        return arcs;
    }

    /** From this time on. Why a vehicle is hidden is known only beside an edge, since the search does not follow it. */
    @Nullable
    Cause at(double time) {
        return causes.get(stretchAt(time));
    }

    /** When that next changes, or the end. */
    double until(double time) {
        return times[stretchAt(time) + 1];
    }

    private int stretchAt(double time) {
        int found = Arrays.binarySearch(times, 0, causes.size(), time);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    /** How long before or after this time the condition holds; infinite if it never does. */
    double timeToArc(double time) {
        int before = stretchAt(time);
        int after = before;
        while (before >= 0 && causes.get(before) != null) {
            before--;
        }
        while (after < causes.size() && causes.get(after) != null) {
            after++;
        }
        return Math.max(
                0,
                Math.min(
                        before < 0 ? Double.POSITIVE_INFINITY : time - times[before + 1],
                        after == causes.size() ? Double.POSITIVE_INFINITY : times[after] - time));
    }
}
