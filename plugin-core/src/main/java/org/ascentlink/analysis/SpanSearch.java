package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;

/** The analysis's own search, over some spans of a flight only and for observers that have one link. */
final class SpanSearch {
    /** When the link is closed, and the least margin that the search met in that time. */
    record Closed(Spans spans, double leastMarginDb) {}

    /** Any number of observers may share one. Its samples start a lock time before the time that it answers for. */
    record Piece(FlightSamples samples, Interval during) {}

    private final Flight flight;
    private final double lockTime;
    private final double[] grid;

    /** Each is searched by itself, and fits a block of samples. */
    private final List<Interval> pieces = new ArrayList<>();

    SpanSearch(Scenario scenario, Link link, Spans spans) {
        this(
                scenario.flight(),
                link.lockTime(),
                spans.parts().isEmpty() ? new double[0] : SearchGrid.times(scenario),
                spans);
    }

    private SpanSearch(Flight flight, double lockTime, double[] grid, Spans spans) {
        this.flight = flight;
        this.lockTime = lockTime;
        this.grid = grid;
        for (Interval span : spans.parts()) {
            double[] times = gridIn(span);
            for (int first = 0; first + 1 < times.length; first += FlightSamples.BLOCK - 1) {
                int last = first + FlightSamples.BLOCK - 1;
                pieces.add(
                        new Interval(times[first], last + 1 < times.length ? Math.nextUp(times[last]) : span.until()));
            }
        }
    }

    /** Over some of this one's time. */
    SpanSearch over(Spans spans) {
        return new SpanSearch(flight, lockTime, grid, spans);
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

    Piece sample(int piece) {
        Interval own = pieces.get(piece);
        // A little more than the lock time, so that a link which holds all along is locked when the piece starts.
        double lead = lockTime == 0 ? own.from() : Math.max(flight.start(), own.from() - lockTime - Search.RESOLUTION);
        double[] times = gridIn(new Interval(Math.min(lead, own.from()), own.until()));
        return new Piece(FlightSamples.at(flight, times, 0, times.length), own);
    }

    Closed closed(Observer observer, Piece piece) {
        Search search = new Search(observer);
        try (Desk desk = Desk.of(observer, flight)) {
            desk.table.add(piece.samples, 0, piece.samples.size());
            search.through(desk.table, desk.probe);
            double last = Math.nextDown(piece.during.until());
            Spans closed = Spans.union(search.histories(flight).links().get(0).arcs().stream()
                            .flatMap(arc ->
                                    Spans.between(arc.start(), arc.end() == last ? piece.during.until() : arc.end())))
                    .within(piece.during.from(), piece.during.until());
            if (lockTime > 0) {
                // The margin may be least at the moment of lock, which the search has not looked at.
                closed.parts().forEach(part -> desk.table.add(part.from()));
            }
            return new Closed(
                    closed,
                    observer.links
                            .get(0)
                            .tally(desk.table, lockTime > 0 ? closed : null)
                            .leastMarginDb());
        }
    }

    Spans closed(Observer observer, List<Piece> some) {
        return Spans.union(some.stream().flatMap(piece -> closed(observer, piece).spans().parts().stream()));
    }

    /** When the link is closed for so many of them at once. Each piece is one unit of the work. */
    Spans closedAt(int count, List<Observer> observers, Work work) {
        Spans[] closed = new Spans[observers.isEmpty() ? 0 : pieces.size()];
        work.share(closed.length, (long) grid.length * observers.size(), 1, index -> {
            Piece piece = sample(index);
            closed[index] = Spans.atLeast(
                    count,
                    observers.stream()
                            .map(observer -> closed(observer, piece).spans())
                            .toList());
        });
        return Spans.union(Stream.of(closed).flatMap(spans -> spans.parts().stream()));
    }
}
