package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Network.LeastMargin;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least of a link's best margin among the stations. It starts from every instant that any station's own search
 * looks at, which has both sides of each edge, and then closes in on each dip and each change of the best station.
 */
final class BestMargins {
    /** A dip that cannot be this much (dB) below the least so far is left alone. */
    private static final double NEGLIGIBLE = 1e-6;

    /** With no station in sight and in beam, the station is null and the margin infinite. */
    private record Best(double time, @Nullable String station, double marginDb) {}

    private final Flight flight;
    private final List<Observer> observers;
    private Best least = new Best(Double.NaN, null, Double.POSITIVE_INFINITY);

    private BestMargins(Vehicle vehicle) {
        flight = vehicle.scenario().flight();
        observers = vehicle.servedObservers();
    }

    static Optional<LeastMargin> least(Vehicle vehicle, Link link) {
        BestMargins margins = new BestMargins(vehicle.only(link));
        Spans judged = Spans.union(link.cover().orElse(Interval.ALWAYS).and(link.during()).stream())
                .within(margins.flight.start(), margins.flight.end());
        SpanSearch search = new SpanSearch(vehicle.scenario(), link, judged);
        for (int piece = 0; piece < search.pieces(); piece++) {
            margins.search(search.sample(piece));
        }
        Best least = margins.least;
        return Optional.ofNullable(least.station).map(station -> new LeastMargin(least.time, station, least.marginDb));
    }

    private void search(SpanSearch.Piece piece) {
        List<Best> known = new ArrayList<>();
        for (double[] times = searched(piece); times.length > 0; times = cuts(known)) {
            known.addAll(at(times));
            known.sort(Comparator.comparingDouble(Best::time));
        }
    }

    /** In order, and each once. */
    private double[] searched(SpanSearch.Piece piece) {
        DoubleStream.Builder all = DoubleStream.builder().add(piece.during().from());
        Arrays.stream(piece.samples().times(), 0, piece.samples().size()).forEach(all);
        for (Observer observer : observers) {
            try (Desk desk = Desk.of(observer, flight)) {
                desk.table.add(piece.samples(), 0, piece.samples().size());
                new Search(observer).through(desk.table, desk.probe);
                Arrays.stream(desk.table.flight().times(), piece.samples().size(), desk.table.size())
                        .forEach(all);
            }
        }
        double[] times = all.build().filter(piece.during()::contains).sorted().toArray();
        return IntStream.range(0, times.length)
                .filter(index -> index == 0 || times[index] > times[index - 1])
                .mapToDouble(index -> times[index])
                .toArray();
    }

    private List<Best> at(double[] times) {
        Best[] best = new Best[times.length];
        Arrays.setAll(best, row -> new Best(times[row], null, Double.POSITIVE_INFINITY));
        FlightSamples samples = FlightSamples.at(flight, times, 0, times.length);
        for (Observer observer : observers) {
            try (Desk desk = Desk.of(observer, flight)) {
                desk.table.add(samples, 0, times.length);
                StationLink link = observer.links.get(0);
                double[] hidden = desk.table.get(observer.sight.inWayOfSight);
                double[] room = link.choice.hasEdge()
                        ? desk.table.get(link.choice.columns().room())
                        : null;
                double[] margin = desk.table.get(link.margin);
                for (int row = 0; row < times.length; row++) {
                    if (hidden[row] == Sightings.CLEAR
                            && !(room != null && room[row] < 0)
                            && StationLink.isSignal(margin[row])
                            && (best[row].station == null || margin[row] > best[row].marginDb)) {
                        best[row] = new Best(times[row], observer.station().name(), margin[row]);
                    }
                }
            }
        }
        for (Best each : best) {
            least = each.marginDb < least.marginDb ? each : least;
        }
        return List.of(best);
    }

    /** The middle of each interval that may hide a lower margin. */
    private double[] cuts(List<Best> known) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        for (int index = 0; index + 1 < known.size(); index++) {
            Best a = known.get(index);
            Best b = known.get(index + 1);
            if (b.time - a.time > Search.RESOLUTION
                    && a.station != null
                    && b.station != null
                    && (!a.station.equals(b.station)
                            || mayDip(index > 0 ? known.get(index - 1) : null, a, b)
                            || mayDip(index + 2 < known.size() ? known.get(index + 2) : null, b, a))) {
                cuts.add((a.time + b.time) / 2);
            }
        }
        return cuts.build().toArray();
    }

    /** Whether the margin falls towards an instant from both sides, steeply enough to go below the least beyond it. */
    private boolean mayDip(@Nullable Best before, Best low, Best beyond) {
        if (beyond.marginDb < low.marginDb) {
            return false;
        }
        // Beside an edge nothing bounds the fall.
        double fall = before == null
                ? Double.POSITIVE_INFINITY
                : (before.marginDb - low.marginDb) * (beyond.time - low.time) / (low.time - before.time);
        return fall >= 0 && low.marginDb - fall < least.marginDb - NEGLIGIBLE;
    }
}
