package org.ascentlink.analysis;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ascentlink.flight.Flight;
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
        DoubleStream.Builder all = DoubleStream.builder().add(flight.start()).add(flight.end());
        double step = Math.max(LONGEST_STEP, (flight.end() - flight.start()) / MOST_STEPS);
        double[] rows = flight.trajectory().times();
        divide(flight, rows, row -> (rows[row + 1] - rows[row]) / step, all);
        flight.attitude()
                .ifPresent(attitude ->
                        divide(flight, attitude.times(), row -> attitude.turnAfter(row) / LARGEST_TURN, all));

        scenario.links().stream().flatMapToDouble(Link::breaks).forEach(time -> all.add(time - JUST_BEFORE)
                .add(time));

        double[] sorted = all.build()
                .filter(time -> time >= flight.start() && time <= flight.end())
                .sorted()
                .toArray();
        DoubleStream.Builder distinct = DoubleStream.builder();
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || sorted[i] > sorted[i - 1]) {
                distinct.add(sorted[i]);
            }
        }
        return distinct.build().toArray();
    }

    private static void divide(Flight flight, double[] rows, IntToDoubleFunction parts, DoubleStream.Builder out) {
        for (int row = 0; row + 1 < rows.length; row++) {
            double from = Math.max(rows[row], flight.start());
            double span = Math.min(rows[row + 1], flight.end()) - from;
            out.add(span == 0 ? from - JUST_BEFORE : from);
            int count = span > 0 ? (int) Math.min(MOST_STEPS, Math.ceil(parts.applyAsDouble(row) - 1e-6)) : 0;
            for (int part = 1; part < count; part++) {
                out.add(from + span * part / count);
            }
        }
    }
}
