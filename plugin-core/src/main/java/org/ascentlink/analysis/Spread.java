package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Dispersion.Edge;
import org.ascentlink.analysis.Dispersion.Envelope;
import org.ascentlink.analysis.Dispersion.Pass;
import org.ascentlink.analysis.Dispersion.Worst;
import org.hipparchus.util.MathUtils;

/** Gathers what one station sees of each flight, and keeps only the extremes. */
final class Spread {

    /** The times of one of the nominal flight's edges, and its azimuths less the nominal one. */
    private record Edges(double time, double azimuth, DoubleSummaryStatistics times, DoubleSummaryStatistics turns) {
        Edge edge() {
            return new Edge(
                    time,
                    times.getMin(),
                    times.getMax(),
                    MathUtils.reduce(azimuth + turns.getMin(), 360, 0),
                    turns.getMax() - turns.getMin(),
                    (int) times.getCount());
        }
    }

    private final StationResult nominal;
    private final Map<String, Worst> checks = new LinkedHashMap<>();
    private final List<Edges> acquisitions;
    private final List<Edges> losses;
    private final Map<String, double[][]> envelopes = new HashMap<>();
    private Verdict verdict = Verdict.PASS;

    Spread(StationResult nominal) {
        this.nominal = nominal;
        acquisitions = edges(Arc::start);
        losses = edges(Arc::end);
        nominal.columns().stream()
                .filter(column -> !column.quantity().unit().isEmpty() && column.quantity() != Quantity.TIME)
                .forEach(column -> envelopes.put(column.name(), new double[][] {column.toArray(), column.toArray()}));
    }

    private List<Edges> edges(ToDoubleFunction<Arc> end) {
        return nominal.visibleArcs().stream()
                .mapToDouble(end)
                .mapToObj(time -> new Edges(
                        time, azimuth(nominal, time), new DoubleSummaryStatistics(), new DoubleSummaryStatistics()))
                .toList();
    }

    private static double azimuth(StationResult station, double time) {
        return station.sightingAt(time).get(Quantity.AZIMUTH);
    }

    /** The flight's rows are the nominal ones, from {@code firstRow} for as long as it lasts. */
    void add(String flight, StationResult result, int firstRow) {
        Dispersion.keepWorst(checks, result.checks(), flight);
        verdict = verdict.and(result.verdict());
        match(acquisitions, result, Arc::start);
        match(losses, result, Arc::end);
        for (Column column : result.columns()) {
            double[][] envelope = envelopes.get(column.name());
            if (envelope != null) {
                widen(envelope[0], envelope[1], column, firstRow);
            }
        }
    }

    private void widen(double[] low, double[] high, Column column, int firstRow) {
        boolean wraps =
                List.of(Quantity.AZIMUTH, Quantity.BEARING, Quantity.ALPHA).contains(column.quantity());
        Column centre = wraps ? nominal.column(column.quantity()) : null;
        for (int row = 0; row < column.size(); row++) {
            int at = firstRow + row;
            double value = centre == null ? column.get(row) : centre.get(at) + turn(centre.get(at), column.get(row));
            // An empty cell is NaN, and any number takes its place.
            low[at] = value < low[at] || Double.isNaN(low[at]) ? value : low[at];
            high[at] = value > high[at] || Double.isNaN(high[at]) ? value : high[at];
        }
    }

    /** Two edges match if each is the other's nearest. So a blockage that only one flight has spreads no other edge. */
    private static void match(List<Edges> nominal, StationResult result, ToDoubleFunction<Arc> end) {
        double[] own = nominal.stream().mapToDouble(Edges::time).toArray();
        double[] theirs = result.visibleArcs().stream().mapToDouble(end).toArray();
        for (Edges edges : nominal) {
            double time = nearest(theirs, edges.time());
            if (nearest(own, time) == edges.time() && !Double.isNaN(time)) {
                edges.times().accept(time);
                edges.turns().accept(turn(edges.azimuth(), azimuth(result, time)));
            }
        }
    }

    private static double nearest(double[] times, double to) {
        return Arrays.stream(times)
                .reduce((one, other) -> Math.abs(other - to) < Math.abs(one - to) ? other : one)
                .orElse(Double.NaN);
    }

    private static double turn(double from, double to) {
        // The remainder is a call into C, and is seldom needed.
        return Math.abs(to - from) <= 180 ? to - from : Math.IEEEremainder(to - from, 360);
    }

    List<Worst> checks() {
        return List.copyOf(checks.values());
    }

    Verdict verdict() {
        return verdict;
    }

    List<Pass> passes() {
        return IntStream.range(0, losses.size())
                .mapToObj(arc ->
                        new Pass(acquisitions.get(arc).edge(), losses.get(arc).edge()))
                .toList();
    }

    Optional<Envelope> envelope(Column column) {
        return Optional.ofNullable(envelopes.get(column.name()))
                .map(sides -> new Envelope(
                        new Column(column.quantity(), column.subject(), sides[0]),
                        new Column(column.quantity(), column.subject(), sides[1])));
    }
}
