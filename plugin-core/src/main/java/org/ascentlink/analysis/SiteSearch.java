package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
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
import org.ascentlink.station.Terrain;
import org.ascentlink.terrain.Ground;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** Where to put one more station: for each node of a grid, how long a link is closed there, and with what margin. */
public final class SiteSearch {
    /** So many nodes side by side are one neighbourhood, and one job. */
    private static final int NEIGHBOURS = 32;

    /** On terrain, nodes get their own skylines until so many of the best have them, or until the most have been tried. */
    private static final int LEADERS = 10;

    private static final int MOST_SKYLINES = 300;

    private final Scenario scenario;
    private final Station like;
    private final Link link;
    private final SiteGrid grid;
    private Interval during = Interval.ALWAYS;
    private boolean onlyUncovered;
    private double height;
    private @Nullable Terrain terrain;
    private IntPredicate wanted = node -> true;

    /**
     * Each node is a station like this one, at height 0 and with no skyline, unless a height or terrain is given.
     *
     * @throws IllegalArgumentException without a fixed step, for a relay, where the link is not analysed at that station, or for more
     *     than {@link SiteGrid#MOST_NODES}
     */
    public SiteSearch(Scenario scenario, Station like, Link link, SiteGrid grid) {
        if (!(scenario.step() instanceof Step.Fixed)
                || like.kind() != Station.Kind.STATION
                || grid.size() > SiteGrid.MOST_NODES
                || !(scenario.links().contains(link) && link.reaches(like) && new Omissions(scenario).isKnown(link))) {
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

    /** Counts only the rows in which fewer of the scenario's stations have the link than its cover asks for, or none. */
    public SiteSearch onlyUncovered() {
        onlyUncovered = true;
        return this;
    }

    /** Sets each node so many metres above the ellipsoid, or on terrain above the ground. */
    public SiteSearch atHeight(double height) {
        if (!Double.isFinite(height)) {
            throw new IllegalArgumentException("a search needs a finite height");
        }
        this.height = height;
        return this;
    }

    /** Sets each node on the ground, and counts the best ones again with their own skylines. */
    public SiteSearch on(Terrain terrain) {
        this.terrain = terrain;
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
        Vehicle vehicle = Vehicle.of(scenario, List.of(link));
        List<Observer> present = onlyUncovered ? vehicle.servedObservers() : List.of();
        Flight flight = scenario.flight();
        FastTurns fast = new FastTurns(flight);
        double[] rows = scenario.step().times(flight);
        double[] calm = Arrays.stream(rows)
                .filter(time -> during.contains(time) && link.during().contains(time) && !fast.inStep(time, step))
                .toArray();
        Spans spinning = spinning(rows, step, fast)
                .within(link.during().from(), link.during().until());
        SpanSearch searched =
                new SpanSearch(scenario, link, link.lockTime() > 0 ? between(flight.start(), flight.end()) : spinning);
        double[] times = uncovered(calm, present, searched);
        Spans counted = spinning.without(searched.over(spinning)
                .closedAt(link.coverStations(), present, new Work(progress, Double.POSITIVE_INFINITY)));
        SpanSearch search = searched.over(counted);
        Sites sites = new Sites(grid, step, step * times.length + counted.duration(), height, terrain != null);
        Counting counting = new Counting(vehicle, times, searched, search, sites);
        int nodes = (int) grid.size();
        int jobs = (nodes + NEIGHBOURS - 1) / NEIGHBOURS;
        int blocks = (times.length + FlightSamples.BLOCK - 1) / FlightSamples.BLOCK;
        double first = (double) jobs * (1 + blocks + search.pieces());
        // A skyline takes about as long as so many jobs.
        double skyline = terrain == null ? 0 : 100;
        Work work = new Work(progress, first + skyline * MOST_SKYLINES);
        work.share(jobs, nodes, 1, job -> nodesOf(job).filter(wanted.negate()).forEach(sites::leaveOut));
        if (terrain != null) {
            setOnGround(terrain, sites, work);
        }
        count(
                counting,
                jobs,
                job -> nodesOf(job).filter(sites::has).toArray(),
                node -> like.movedTo(sites.place(node)),
                work,
                1);
        if (terrain != null) {
            rankAgain(terrain, counting, work, skyline);
        }
        return sites;
    }

    /** The rows that count, the search of all times and of those that no row stands for, and where the sums go. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Counting(Vehicle vehicle, double[] times, SpanSearch all, SpanSearch between, Sites sites) {}

    /** Each job has some nodes, and is worth so much of the work for each block and piece. */
    private void count(
            Counting counting,
            int jobs,
            IntFunction<int[]> nodes,
            IntFunction<Station> stations,
            Work work,
            double worth) {
        long most = (long) jobs * NEIGHBOURS;
        for (int from = 0; from < counting.times().length; from += FlightSamples.BLOCK) {
            FlightSamples samples = block(counting.times(), from);
            Function<Observer, @Nullable Spans> locks = locks(counting.all(), samples);
            Footprint footprint = new Footprint(counting.vehicle(), like.minElevation(), samples);
            work.share(
                    jobs,
                    most * samples.size(),
                    worth,
                    job -> countRows(nodes.apply(job), stations, counting, samples, footprint, locks));
        }
        for (int piece = 0; piece < counting.between().pieces(); piece++) {
            SpanSearch.Piece samples = counting.between().sample(piece);
            work.share(jobs, most * samples.samples().size(), worth, job -> {
                for (int node : nodes.apply(job)) {
                    SpanSearch.Closed closed =
                            counting.between().closed(new Observer(counting.vehicle(), stations.apply(node)), samples);
                    counting.sites().add(node, 0, closed.spans().duration(), closed.leastMarginDb());
                }
            });
        }
    }

    /** In strips a degree wide, so that few tiles are needed at a time. */
    private void setOnGround(Terrain ground, Sites sites, Work work) {
        int columns = (int) grid.columns();
        int width = (int) Math.min(columns, Math.ceil(1 / grid.spacing()));
        for (int west = 0; west < columns; west += width) {
            int start = west;
            int end = Math.min(columns, west + width);
            work.share((int) grid.rows(), 0, 0, row -> IntStream.range(row * columns + start, row * columns + end)
                    .filter(sites::has)
                    .forEach(node -> sites.setOn(
                            node,
                            Ground.level(
                                    ground,
                                    Math.toRadians(grid.latitude(node)),
                                    Math.toRadians(grid.longitude(node))))));
        }
    }

    /** A skyline can only take time away, so leaders that have theirs are ahead of every node that has none. */
    private void rankAgain(Terrain ground, Counting counting, Work work, double worth) {
        Sites sites = counting.sites();
        List<Integer> candidates = sites.leading(sites.nodes(), MOST_SKYLINES);
        int tried = 0;
        while (true) {
            int[] nodes = sites.leading(candidates.stream().mapToInt(node -> node), LEADERS).stream()
                    .mapToInt(node -> node)
                    .filter(node -> !sites.hasSkyline(node))
                    .toArray();
            if (nodes.length == 0) {
                work.share(1, 0, worth * (MOST_SKYLINES - tried), job -> {});
                return;
            }
            Map<Integer, Station> stations = new ConcurrentHashMap<>();
            work.share(nodes.length, Long.MAX_VALUE, worth, job -> {
                GeodeticPoint place = sites.place(nodes[job]);
                stations.put(nodes[job], like.movedTo(place).withTerrain(ground.ridgesAt(place)));
            });
            Arrays.stream(nodes).forEach(sites::restartWithSkyline);
            count(counting, 1, job -> nodes, node -> Objects.requireNonNull(stations.get(node)), work, 0);
            tried += nodes.length;
        }
    }

    private IntStream nodesOf(int job) {
        return IntStream.range(job * NEIGHBOURS, (int) Math.min(grid.size(), (job + 1L) * NEIGHBOURS));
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

    /** Both ends are included. */
    private static Spans between(double first, double last) {
        return Spans.union(Spans.between(first, Math.nextUp(last)));
    }

    /** Tells an observer when, in the time of some samples, its receiver is locked; null without a lock time. */
    private Function<Observer, @Nullable Spans> locks(SpanSearch search, FlightSamples samples) {
        if (link.lockTime() == 0) {
            return observer -> null;
        }
        SpanSearch part = search.over(between(samples.times()[0], samples.times()[samples.size() - 1]));
        List<SpanSearch.Piece> pieces =
                IntStream.range(0, part.pieces()).mapToObj(part::sample).toList();
        return observer -> part.closed(observer, pieces);
    }

    private double[] uncovered(double[] times, List<Observer> present, SpanSearch search) {
        int[] covers = new int[times.length];
        for (int from = 0; from < times.length && !present.isEmpty(); from += FlightSamples.BLOCK) {
            FlightSamples samples = block(times, from);
            Function<Observer, @Nullable Spans> locks = locks(search, samples);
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
            Counting counting,
            FlightSamples samples,
            Footprint footprint,
            Function<Observer, @Nullable Spans> locks) {
        Sites sites = counting.sites();
        List<Neighbourhood> points = new ArrayList<>();
        for (int node : nodes) {
            GeodeticPoint place = sites.place(node);
            points.add(new Neighbourhood(scenario.site().earth().position(place), place.getZenith(), 0, 0));
        }
        int[] nearby = nodes.length == 0 ? new int[0] : footprint.reaching(Neighbourhood.of(points));
        for (int index = 0; index < nodes.length && nearby.length > 0; index++) {
            int[] rows = footprint.reaching(points.get(index), nearby);
            if (rows.length > 0) {
                Observer observer = new Observer(counting.vehicle(), stations.apply(nodes[index]));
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
