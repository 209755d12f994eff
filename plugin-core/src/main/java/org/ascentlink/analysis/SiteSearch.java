package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Station;
import org.orekit.bodies.GeodeticPoint;

/** Where to put one more station: for each node of a grid, how long a link is closed there, and with what margin. */
public final class SiteSearch {
    private static final int NODES_IN_A_JOB = 64;

    private final Scenario scenario;
    private final Station like;
    private final Link link;
    private final SiteGrid grid;
    private Interval during = Interval.ALWAYS;
    private boolean onlyUncovered;
    private IntPredicate wanted = node -> true;

    /**
     * Each node is a station like this one, at height 0 and with no skyline.
     *
     * @throws IllegalArgumentException without a fixed step, where the link is not analysed at that station, or for more
     *     than {@link SiteGrid#MOST_NODES}
     */
    public SiteSearch(Scenario scenario, Station like, Link link, SiteGrid grid) {
        if (!(scenario.step() instanceof Step.Fixed)
                || grid.size() > SiteGrid.MOST_NODES
                || !(scenario.links().contains(link) && link.reaches(like) && new Omissions(scenario).allow(link))) {
            throw new IllegalArgumentException(
                    "a search needs a fixed step, a link that the station has, and a grid within the limit");
        }
        this.scenario = scenario;
        this.like = like;
        this.link = link;
        this.grid = grid;
    }

    /** Counts only the rows in this time. */
    public SiteSearch during(Interval during) {
        this.during = during;
        return this;
    }

    /** Counts only the rows in which none of the scenario's stations has the link. */
    public SiteSearch onlyUncovered() {
        onlyUncovered = true;
        return this;
    }

    /** Leaves out the other nodes. Any thread may ask. */
    public SiteSearch onlyAt(IntPredicate nodes) {
        wanted = nodes;
        return this;
    }

    /** Throws {@link CancellationException} soon after {@code progress} says that it is cancelled. */
    public Sites run(Progress progress) {
        double step = ((Step.Fixed) scenario.step()).seconds();
        Map<Link, GasLoss> gas = Observer.gasLosses(scenario);
        List<Observer> present = onlyUncovered ? Observer.of(link, scenario, gas) : List.of();
        Flight flight = scenario.flight();
        FastTurns fast = new FastTurns(flight);
        double[] rows = scenario.step().times(flight);
        double[] times = Arrays.stream(rows)
                .filter(time -> during.contains(time) && !fast.inStep(time, step))
                .filter(time -> present.stream()
                        .noneMatch(observer -> observer.sightingAt(flight, time).is(Quantity.CLOSED)))
                .toArray();
        Spans spinning = spinning(rows, step, fast);
        SpanSearch before = new SpanSearch(scenario, spinning);
        Spans counted = spinning.without(before.closedAtAny(present, new Work(progress, Double.POSITIVE_INFINITY)));
        SpanSearch search = new SpanSearch(scenario, counted);

        Sites sites = new Sites(grid, step, step * times.length + counted.duration());
        int nodes = (int) grid.size();
        int jobs = (nodes + NODES_IN_A_JOB - 1) / NODES_IN_A_JOB;
        int blocks = Math.max(1, (times.length + FlightSamples.BLOCK - 1) / FlightSamples.BLOCK);
        Work work = new Work(progress, (double) jobs * (blocks + search.pieces()));
        for (int block = 0; block < blocks + search.pieces(); block++) {
            boolean first = block == 0;
            boolean ofRows = block < blocks;
            FlightSamples samples =
                    ofRows ? new FlightSamples(flight, FlightSamples.BLOCK) : search.sample(block - blocks);
            if (ofRows) {
                samples.sample(times, block * FlightSamples.BLOCK);
            }
            work.share(jobs, (long) nodes * samples.size(), 1, job -> {
                for (int node = job * NODES_IN_A_JOB; node < Math.min(nodes, (job + 1) * NODES_IN_A_JOB); node++) {
                    if (first && !wanted.test(node)) {
                        sites.leaveOut(node);
                    }
                    if (sites.has(node)) {
                        Observer observer = new Observer(scenario, station(node), List.of(link), gas);
                        if (ofRows) {
                            tally(observer, samples, node, sites);
                        } else {
                            SpanSearch.Closed closed = search.closed(observer, samples);
                            sites.add(node, 0, closed.spans().duration(), closed.leastMarginDb());
                        }
                    }
                }
            });
        }
        return sites;
    }

    /** The steps in which the body turns fast. A row stands for the step after it, and the first also for the time before. */
    private Spans spinning(double[] rows, double step, FastTurns fast) {
        Flight flight = scenario.flight();
        return Spans.union(IntStream.range(-1, rows.length).boxed().flatMap(row -> {
                    double from = row < 0 ? flight.start() : Math.max(flight.start(), rows[row]);
                    double until = row + 1 < rows.length ? rows[row + 1] : flight.end();
                    return fast.inStep(row < 0 ? from : rows[row], step) ? Spans.between(from, until) : Stream.empty();
                }))
                .within(during.from(), Math.min(during.until(), flight.end()));
    }

    private static void tally(Observer observer, FlightSamples samples, int node, Sites sites) {
        Sighting sighting = observer.newSighting();
        for (int i = 0; i < samples.size(); i++) {
            if (observer.maySee(samples, i)) {
                observer.observe(samples, i, sighting);
                if (sighting.is(Quantity.CLOSED)) {
                    sites.add(node, 1, 0, sighting.get(Quantity.MARGIN));
                }
            }
        }
    }

    private Station station(int node) {
        return like.movedTo(
                new GeodeticPoint(Math.toRadians(grid.latitude(node)), Math.toRadians(grid.longitude(node)), 0));
    }
}
