package org.ascentlink.link;

import java.util.Optional;
import java.util.stream.DoubleStream;

/** The flight times with from ≤ t &lt; until, in seconds. Either end may be infinite. */
public record Interval(double from, double until) {
    public static final Interval ALWAYS = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        if (!(from < until)) {
            throw new IllegalArgumentException("an interval must end after it starts");
        }
    }

    public boolean contains(double time) {
        return time >= from && time < until;
    }

    public boolean isAlways() {
        return from == Double.NEGATIVE_INFINITY && until == Double.POSITIVE_INFINITY;
    }

    /** The time that both hold; empty if there is none. */
    public Optional<Interval> and(Interval other) {
        double start = Math.max(from, other.from);
        double end = Math.min(until, other.until);
        return start < end ? Optional.of(new Interval(start, end)) : Optional.empty();
    }

    /** Those that are finite, in order. */
    public DoubleStream ends() {
        return DoubleStream.of(from, until).filter(Double::isFinite);
    }
}
