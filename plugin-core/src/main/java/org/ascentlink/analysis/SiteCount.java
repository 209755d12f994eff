package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Footprint.Neighbourhood;
import org.ascentlink.analysis.StationLink.Tally;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Station;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** The time that a site search counts, and for how much of it a link is closed at a place. */
final class SiteCount {
    final double step;
    private final Scenario scenario;
    private final Link link;
    private final double minElevation;
    private final Vehicle vehicle;

    /** Over all times that may have to be searched. */
    private final SpanSearch whole;

    /** Of the rows that each stand for a step. */
    private final double[] rowTimes;

    /** The counted time that no row can stand for, and its search. */
    private final Spans spinning;

    private final SpanSearch spins;

    SiteCount(
            Scenario scenario,
            Link link,
            double minElevation,
            Interval during,
            boolean onlyUncovered,
            Progress progress) {
        this.scenario = scenario;
        this.link = link;
        this.minElevation = minElevation;
        step = ((Step.Fixed) scenario.step()).seconds();
        vehicle = Vehicle.of(scenario, List.of(link));
        List<Observer> present = onlyUncovered ? vehicle.servedObservers() : List.of();
        Flight flight = scenario.flight();
        FastTurns fast = new FastTurns(flight);
        double[] rows = scenario.step().times(flight);
        Spans turning = spinning(rows, fast, during)
                .within(link.during().from(), link.during().until());
        whole = new SpanSearch(scenario, link, link.lockTime() > 0 ? fromTo(flight.start(), flight.end()) : turning);
        rowTimes = uncovered(
                Arrays.stream(rows)
                        .filter(time ->
                                during.contains(time) && link.during().contains(time) && !fast.inStep(time, step))
                        .toArray(),
                present);
        spinning = turning.without(whole.over(turning)
                .closedAt(link.coverStations(), present, new Work(progress, Double.POSITIVE_INFINITY)));
        spins = whole.over(spinning);
    }

    double duration() {
        return step * rowTimes.length + spinning.duration();
    }

    /** How many blocks of rows and pieces of search that takes. */
    int parts() {
        return (rowTimes.length + FlightSamples.BLOCK - 1) / FlightSamples.BLOCK + spins.pieces();
    }

    /** Each job has some nodes, and is worth so much of the work for each part. */
    void addTo(
            Sites sites, int jobs, IntFunction<int[]> nodes, IntFunction<Station> stations, Work work, double worth) {
        long most = (long) jobs * SiteSearch.NEIGHBOURS;
        for (int from = 0; from < rowTimes.length; from += FlightSamples.BLOCK) {
            FlightSamples samples = block(rowTimes, from);
            Function<Observer, @Nullable Spans> locks = locks(samples);
            Footprint footprint = new Footprint(vehicle, minElevation, samples);
            work.share(
                    jobs,
                    most * samples.size(),
                    worth,
                    job -> countRows(nodes.apply(job), stations, sites, samples, footprint, locks));
        }
        for (int piece = 0; piece < spins.pieces(); piece++) {
            SpanSearch.Piece samples = spins.sample(piece);
            work.share(jobs, most * samples.samples().size(), worth, job -> {
                for (int node : nodes.apply(job)) {
                    SpanSearch.Closed closed = spins.closed(new Observer(vehicle, stations.apply(node)), samples);
                    sites.add(node, 0, closed.spans().duration(), closed.leastMarginDb());
                }
            });
        }
    }

    /** The steps in which the body turns fast. A row stands for the step after it, and the first also for the time before. */
    private Spans spinning(double[] rows, FastTurns fast, Interval during) {
        Flight flight = scenario.flight();
        return Spans.union(IntStream.range(-1, rows.length).boxed().flatMap(row -> {
                    double from = row < 0 ? flight.start() : Math.max(flight.start(), rows[row]);
                    double until = row + 1 < rows.length ? rows[row + 1] : flight.end();
                    return fast.inStep(row < 0 ? from : rows[row], step) ? Spans.between(from, until) : Stream.empty();
                }))
                .within(during.from(), Math.min(during.until(), flight.end()));
    }

    /** Both ends are included. */
    private static Spans fromTo(double first, double last) {
        return Spans.union(Spans.between(first, Math.nextUp(last)));
    }

    /** Tells an observer when, in the time of some samples, its receiver is locked; null without a lock time. */
    private Function<Observer, @Nullable Spans> locks(FlightSamples samples) {
        if (link.lockTime() == 0) {
            return observer -> null;
        }
        SpanSearch part = whole.over(fromTo(samples.times()[0], samples.times()[samples.size() - 1]));
        List<SpanSearch.Piece> pieces =
                IntStream.range(0, part.pieces()).mapToObj(part::sample).toList();
        return observer -> part.closed(observer, pieces);
    }

    private double[] uncovered(double[] times, List<Observer> present) {
        int[] covers = new int[times.length];
        for (int from = 0; from < times.length && !present.isEmpty(); from += FlightSamples.BLOCK) {
            FlightSamples samples = block(times, from);
            Function<Observer, @Nullable Spans> locks = locks(samples);
            for (Observer observer : present) {
                Spans locked = locks.apply(observer);
                try (Desk desk = Desk.of(observer, scenario.flight())) {
                    desk.table.add(samples, 0, samples.size());
                    for (int row = 0; row < samples.size(); row++) {
                        if (desk.table.cause(observer.links.get(0).inWay, row) == null
                                && (locked == null || locked.contains(times[from + row]))) {
                            covers[from + row]++;
                        }
                    }
                }
            }
        }
        return IntStream.range(0, times.length)
                .filter(row -> covers[row] < link.coverStations())
                .mapToDouble(row -> times[row])
                .toArray();
    }

    private FlightSamples block(double[] times, int from) {
        return FlightSamples.at(scenario.flight(), times, from, Math.min(times.length, from + FlightSamples.BLOCK));
    }

    /** What is ruled out for all of the nodes is not looked at for each. */
    private void countRows(
            int[] nodes,
            IntFunction<Station> stations,
            Sites sites,
            FlightSamples samples,
            Footprint footprint,
            Function<Observer, @Nullable Spans> locks) {
        List<Neighbourhood> points = new ArrayList<>();
        for (int node : nodes) {
            GeodeticPoint place = sites.place(node);
            points.add(new Neighbourhood(scenario.site().earth().position(place), place.getZenith(), 0, 0));
        }
        int[] nearby = nodes.length == 0 ? new int[0] : footprint.reaching(Neighbourhood.of(points));
        for (int index = 0; index < nodes.length && nearby.length > 0; index++) {
            int[] rows = footprint.reaching(points.get(index), nearby);
            if (rows.length > 0) {
                Observer observer = new Observer(vehicle, stations.apply(nodes[index]));
                Tally tally = tally(observer, samples, rows, locks.apply(observer));
                sites.add(nodes[index], tally.rows(), 0, tally.leastMarginDb());
            }
        }
    }

    private Tally tally(Observer observer, FlightSamples samples, int[] rows, @Nullable Spans locked) {
        try (Desk desk = Desk.of(observer, scenario.flight())) {
            for (int first = 0, end = 1; first < rows.length; first = end++) {
                while (end < rows.length && rows[end] == rows[end - 1] + 1) {
                    end++;
                }
                desk.table.add(samples, rows[first], rows[end - 1] + 1);
            }
            return observer.links.get(0).tally(desk.table, locked);
        }
    }
}
