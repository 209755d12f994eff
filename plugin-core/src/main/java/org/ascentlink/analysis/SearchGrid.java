package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;

/** The times from which arcs and worst values are searched. They follow the flight's rows, never the output step. */
final class SearchGrid {

    private static final double LONGEST_STEP = 1;
    static final double LARGEST_TURN = Math.toRadians(10);

    /** Bounds the work on a flight of months. */
    private static final double MOST_STEPS = 2e6;

    /** How long before staging, or a jump in a budget, the earlier side is looked at (s). */
    private static final double JUST_BEFORE = 1e-6;

    private SearchGrid() {}

    static double[] times(Scenario scenario) {
        Flight flight = scenario.flight();
        double step = Math.max(LONGEST_STEP, (flight.end() - flight.start()) / MOST_STEPS);
        double[] rows = flight.trajectory().times();
        double[] grid = divided(flight, rows, row -> (rows[row + 1] - rows[row]) / step);
        Attitude attitude = flight.attitude().orElse(null);
        if (attitude != null) {
            grid = merged(
                    flight, grid, divided(flight, attitude.times(), row -> attitude.turnAfter(row) / LARGEST_TURN));
        }
        return merged(
                flight,
                grid,
                DoubleStream.concat(
                                DoubleStream.of(flight.start(), flight.end()),
                                DoubleStream.concat(
                                                scenario.links().stream().flatMapToDouble(Link::breaks),
                                                scenario.antennas().stream()
                                                        .map(scenario::during)
                                                        .flatMapToDouble(Interval::ends))
                                        .flatMap(time -> DoubleStream.of(time - JUST_BEFORE, time)))
                        .sorted()
                        .toArray());
    }

    private static double[] divided(Flight flight, double[] rows, IntToDoubleFunction parts) {
        double start = flight.start();
        double end = flight.end();
        double[] times = new double[rows.length];
        int size = 0;
        for (int row = 0; row + 1 < rows.length; row++) {
            double from = Math.max(rows[row], start);
            double span = Math.min(rows[row + 1], end) - from;
            int count =
                    span > 0 ? (int) Math.max(1, Math.min(MOST_STEPS, Math.ceil(parts.applyAsDouble(row) - 1e-6))) : 1;
            if (size + count > times.length) {
                times = Arrays.copyOf(times, 2 * (size + count));
            }
            times[size++] = span == 0 ? from - JUST_BEFORE : from;
            for (int part = 1; part < count; part++) {
                times[size++] = from + span * part / count;
            }
        }
        // They are in order but for rows closer than an instant before staging, so this is quick.
        Arrays.sort(times, 0, size);
        return Arrays.copyOf(times, size);
    }

    /** Those of both that lie in the flight, each once. Both are in order. */
    private static double[] merged(Flight flight, double[] some, double[] others) {
        double start = flight.start();
        double end = flight.end();
        double[] all = new double[some.length + others.length];
        int size = 0;
        for (int one = 0, other = 0; one + other < all.length; ) {
            double time = other == others.length || (one < some.length && some[one] <= others[other])
                    ? some[one++]
                    : others[other++];
            if (time >= start && time <= end && (size == 0 || time > all[size - 1])) {
                all[size++] = time;
            }
        }
        return Arrays.copyOf(all, size);
    }
}
