package org.ascentlink.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** Rows at rising times. Staging ends a segment, and so does the start of a coast. */
record Segment(List<Row> rows, boolean coast) {

    /** A row of a trajectory or an attitude, or a time between two of them. */
    record Row(double time, OptionalInt index) {
        /** The time as a date states it. Rows that it cannot tell apart are at one time. */
        long nanoseconds() {
            return Math.round(time * 1e9);
        }
    }

    /**
     * The rows from one time to another, and more at the times added. Where a bound or the coast's start falls between
     * rows, it becomes one.
     */
    static List<Segment> of(double[] times, DoubleStream added, double from, double until, OptionalDouble coastStart) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < times.length; index++) {
            if (times[index] >= from && times[index] <= until) {
                rows.add(new Row(times[index], OptionalInt.of(index)));
            }
        }
        added.forEach(time -> rows.add(new Row(time, OptionalInt.empty())));
        double coast = coastStart.orElse(Double.POSITIVE_INFINITY);
        ensure(1, from, rows);
        ensure(1, until, rows);
        if (coast > from && coast < until) {
            ensure(2, coast, rows);
        }
        // Adding 0 keeps -0 from sorting before 0.
        rows.sort(Comparator.comparingDouble(row -> row.time() + 0.0));

        List<Segment> segments = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < rows.size(); last++) {
            Row end = rows.get(last);
            if (last + 1 == rows.size() || rows.get(last + 1).nanoseconds() == end.nanoseconds()) {
                segments.add(new Segment(rows.subList(first, last + 1), end.time() > coast));
                first = last + 1;
            }
        }
        return segments;
    }

    private static void ensure(int count, double time, List<Row> rows) {
        for (long n = rows.stream().filter(row -> row.time() == time).count(); n < count; n++) {
            rows.add(new Row(time, OptionalInt.empty()));
        }
    }
}
