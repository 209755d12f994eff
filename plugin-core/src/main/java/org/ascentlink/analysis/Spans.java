package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.link.Interval;

/** A set of flight times, as intervals in order that do not touch. */
record Spans(List<Interval> parts) {

    static Spans union(Stream<Interval> intervals) {
        List<Interval> parts = new ArrayList<>();
        intervals.sorted(Comparator.comparingDouble(Interval::from)).forEachOrdered(next -> {
            Interval last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
            if (last == null || next.from() > last.until()) {
                parts.add(next);
            } else if (next.until() > last.until()) {
                parts.set(parts.size() - 1, new Interval(last.from(), next.until()));
            }
        });
        return new Spans(parts);
    }

    /** The times that are in so many of these sets, or more. */
    static Spans atLeast(int count, List<Spans> sets) {
        double[] starts = sets.stream()
                .flatMap(set -> set.parts.stream())
                .mapToDouble(Interval::from)
                .sorted()
                .toArray();
        double[] ends = sets.stream()
                .flatMap(set -> set.parts.stream())
                .mapToDouble(Interval::until)
                .sorted()
                .toArray();
        // A time is in that many just if so many more have started than have ended.
        return union(IntStream.range(count - 1, starts.length)
                .boxed()
                .flatMap(start -> between(starts[start], ends[start - count + 1])));
    }

    static Spans of(List<Arc> arcs) {
        return union(arcs.stream().flatMap(arc -> between(arc.start(), arc.end())));
    }

    /** Nothing, unless it ends after it starts. */
    static Stream<Interval> between(double from, double until) {
        return from < until ? Stream.of(new Interval(from, until)) : Stream.empty();
    }

    Spans common(Spans other) {
        return new Spans(parts.stream()
                .flatMap(part -> other.within(part.from(), part.until()).parts().stream())
                .toList());
    }

    Spans without(Spans other) {
        List<Interval> left = new ArrayList<>();
        for (Interval part : parts) {
            double from = part.from();
            for (Interval hole : other.within(part.from(), part.until()).parts()) {
                between(from, hole.from()).forEach(left::add);
                from = hole.until();
            }
            between(from, part.until()).forEach(left::add);
        }
        return new Spans(left);
    }

    boolean contains(double time) {
        int first = firstEndingAfter(time);
        return first < parts.size() && parts.get(first).contains(time);
    }

    private int firstEndingAfter(double from) {
        int low = 0;
        for (int high = parts.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (parts.get(middle).until() <= from) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Spans within(double from, double until) {
        List<Interval> inside = new ArrayList<>();
        for (int index = firstEndingAfter(from);
                index < parts.size() && parts.get(index).from() < until;
                index++) {
            Interval part = parts.get(index);
            between(Math.max(from, part.from()), Math.min(until, part.until())).forEach(inside::add);
        }
        return new Spans(inside);
    }

    double duration() {
        return parts.stream().mapToDouble(part -> part.until() - part.from()).sum();
    }
}
