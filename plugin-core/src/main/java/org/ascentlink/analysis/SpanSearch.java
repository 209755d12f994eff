package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;

/** The analysis's own search, over some spans of a flight only and for observers that have one link. */
final class SpanSearch {

    /** When the link is closed, and the least margin that the search met in that time. */
    record Closed(Spans spans, double leastMarginDb) {}

    private final Flight flight;
    private final double[] grid;

    /** Each is searched by itself, and fits a block of samples. */
    private final List<double[]> pieces = new ArrayList<>();

    SpanSearch(Scenario scenario, Spans spans) {
        flight = scenario.flight();
        grid = spans.parts().isEmpty() ? new double[0] : SearchGrid.times(scenario);
        for (Interval span : spans.parts()) {
            double[] times = gridIn(span);
            for (int first = 0; first + 1 < times.length; first += FlightSamples.BLOCK - 1) {
                pieces.add(Arrays.copyOfRange(times, first, Math.min(times.length, first + FlightSamples.BLOCK)));
            }
        }
    }

    /** The first and the last instant of a span, and the search grid's times between them. */
    double[] gridIn(Interval span) {
        double last = Math.nextDown(span.until());
        int from = Math.abs(Arrays.binarySearch(grid, span.from()) + 1);
        int found = Arrays.binarySearch(grid, last);
        int inside = Math.max(0, (found >= 0 ? found : -found - 1) - from);
        double[] times = new double[inside + 2];
        times[0] = span.from();
        System.arraycopy(grid, from, times, 1, inside);
        times[inside + 1] = last;
        return times;
    }

    int pieces() {
        return pieces.size();
    }

    /** Any number of observers may share these. */
    FlightSamples sample(int piece) {
        return FlightSamples.at(flight, pieces.get(piece), 0, pieces.get(piece).length);
    }

    Closed closed(Observer observer, FlightSamples piece) {
        Search search = new Search(observer);
        double leastMarginDb;
        try (Desk desk = Desk.of(observer, flight)) {
            desk.table.add(piece, 0, piece.size());
            search.through(desk.table, desk.probe);
            leastMarginDb = observer.links.get(0).tally(desk.table).leastMarginDb();
        }
        List<Arc> arcs = search.histories().links().get(0).arcs();
        double last = piece.times()[piece.size() - 1];
        return new Closed(
                Spans.union(arcs.stream()
                        .flatMap(arc -> Spans.between(arc.start(), arc.end() == last ? Math.nextUp(last) : arc.end()))),
                leastMarginDb);
    }

    /** When the link is closed for any of them. Each piece is one unit of the work. */
    Spans closedAtAny(List<Observer> observers, Work work) {
        Spans[] closed = new Spans[pieces.size()];
        work.share(pieces.size(), (long) grid.length * observers.size(), 1, piece -> {
            FlightSamples samples = sample(piece);
            closed[piece] = Spans.union(
                    observers.stream().flatMap(observer -> closed(observer, samples).spans().parts().stream()));
        });
        return Spans.union(Stream.of(closed).flatMap(spans -> spans.parts().stream()));
    }
}
