package org.ascentlink.arcs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.ascentlink.analysis.Arc;
import org.ascentlink.link.Interval;
import org.jfree.data.Range;

/** The flight time that some arcs cover between them. */
public final class Spans {
    private final NavigableMap<Double, Double> endByStart = new TreeMap<>();

    private Spans() {}

    public static Spans of(List<Arc> arcs) {
        Spans spans = new Spans();
        arcs.stream().sorted(Comparator.comparingDouble(Arc::start)).forEach(arc -> {
            double start = spans.contains(arc.start()) ? spans.endByStart.lastKey() : arc.start();
            spans.endByStart.merge(start, arc.end(), Math::max);
        });
        return spans;
    }

    /** All time before an interval and after it. */
    public static Spans outside(Interval interval) {
        Spans spans = new Spans();
        if (Double.isFinite(interval.from())) {
            spans.endByStart.put(Double.NEGATIVE_INFINITY, interval.from());
        }
        if (Double.isFinite(interval.until())) {
            spans.endByStart.put(interval.until(), Double.POSITIVE_INFINITY);
        }
        return spans;
    }

    /** The time that these cover and the others do not. */
    public Spans without(Spans others) {
        Spans rest = new Spans();
        endByStart.forEach((start, end) -> {
            double from =
                    others.contains(start) ? others.endByStart.floorEntry(start).getValue() : start;
            for (Map.Entry<Double, Double> other :
                    others.endByStart.subMap(start, false, end, false).entrySet()) {
                rest.endByStart.put(from, other.getKey());
                from = other.getValue();
            }
            if (from < end) {
                rest.endByStart.put(from, end);
            }
        });
        return rest;
    }

    public boolean contains(double time) {
        Map.Entry<Double, Double> before = endByStart.floorEntry(time);
        return before != null && time <= before.getValue();
    }

    /** In order, and apart from each other. */
    public List<Range> ranges() {
        return endByStart.entrySet().stream()
                .map(span -> new Range(span.getKey(), span.getValue()))
                .toList();
    }

    public DoubleStream edges() {
        return endByStart.entrySet().stream().flatMapToDouble(span -> DoubleStream.of(span.getKey(), span.getValue()));
    }
}
