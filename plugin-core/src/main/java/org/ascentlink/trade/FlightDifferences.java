package org.ascentlink.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.flight.Flight;
import org.ascentlink.text.Numerals;

/** How far apart two nominal flights are, at the rows of either in the time that both have. */
final class FlightDifferences {
    /** In metres, and in degrees: less would be shown as zero. */
    private static final double LEAST = 0.005;

    private FlightDifferences() {}

    static List<Difference> of(Flight a, Flight b) {
        List<Difference> found = new ArrayList<>();
        SpanDifferences.of(
                        TradeText.FLIGHT_TIME.text(),
                        new SpanDifferences.Span(a.start(), a.end()),
                        new SpanDifferences.Span(b.start(), b.end()))
                .ifPresent(found::add);
        greatest(
                        TradeText.DISTANCE,
                        "m",
                        common(a, b, flight -> flight.trajectory().times()),
                        time -> a.trajectory()
                                .at(time)
                                .getPosition()
                                .distance(b.trajectory().at(time).getPosition()))
                .ifPresent(found::add);
        if (a.attitude().isPresent() && b.attitude().isPresent()) {
            greatest(
                            TradeText.TURN,
                            "°",
                            common(a, b, flight -> flight.attitude()
                                    .orElseThrow()
                                    .times()),
                            time -> Math.toDegrees(turn(a, b, time)))
                    .ifPresent(found::add);
        }
        return found;
    }

    private static DoubleStream common(Flight a, Flight b, Function<Flight, double[]> rows) {
        return Stream.of(a, b)
                .flatMapToDouble(flight -> Arrays.stream(rows.apply(flight)))
                .filter(time -> time >= Math.max(a.start(), b.start()) && time <= Math.min(a.end(), b.end()));
    }

    private static Optional<Difference> greatest(
            TradeText subject, String unit, DoubleStream times, DoubleUnaryOperator size) {
        return times.mapToObj(time -> Map.entry(time, size.applyAsDouble(time)))
                .max(Map.Entry.comparingByValue())
                .filter(most -> most.getValue() >= LEAST)
                .map(most -> new Difference(
                        subject.text(),
                        "",
                        "",
                        TradeText.AT.text(
                                Difference.amount(most.getValue(), unit), Numerals.flightTime(most.getKey()))));
    }

    /** From the trace of the rotation that takes one body into the other. */
    private static double turn(Flight a, Flight b, double time) {
        double[] one = earthToBody(a, time);
        double[] other = earthToBody(b, time);
        double trace = IntStream.range(0, 9)
                .mapToDouble(cell -> one[cell] * other[cell])
                .sum();
        return Math.acos(Math.max(-1, Math.min(1, (trace - 1) / 2)));
    }

    private static double[] earthToBody(Flight flight, double time) {
        double[] state = new double[9];
        double[] matrix = new double[9];
        flight.trajectory().at(time, state, 0);
        flight.attitude().orElseThrow().earthToBody(time, state, matrix, 0);
        return matrix;
    }
}
