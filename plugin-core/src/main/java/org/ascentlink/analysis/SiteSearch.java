package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
    static final int NEIGHBOURS = 32;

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
     * Each node is a station like this one, at height 0 and with no skyline but a ship's own, unless a height or terrain is given.
     *
     * @throws IllegalArgumentException without a fixed step, for a relay, where the link is not analysed at that station, or for more
     *     than {@link SiteGrid#MOST_NODES}
     */
    public SiteSearch(Scenario scenario, Station like, Link link, SiteGrid grid) {
        if (!(scenario.step() instanceof Step.Fixed)
                || like.isRelay()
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
        SiteCount counting = new SiteCount(scenario, link, like.minElevation(), during, onlyUncovered, progress);
        Sites sites = new Sites(grid, counting.step, counting.duration(), height, terrain != null);
        int nodes = (int) grid.size();
        int jobs = (nodes + NEIGHBOURS - 1) / NEIGHBOURS;
        double first = (double) jobs * (1 + counting.parts());
        // A skyline takes about as long as so many jobs.
        double skyline = terrain == null ? 0 : 100;
        Work work = new Work(progress, first + skyline * MOST_SKYLINES);
        work.share(jobs, nodes, 1, job -> nodesOf(job).filter(wanted.negate()).forEach(sites::leaveOut));
        if (terrain != null) {
            setOnGround(terrain, sites, work);
        }
        counting.addTo(
                sites,
                jobs,
                job -> nodesOf(job).filter(sites::has).toArray(),
                node -> like.movedTo(sites.place(node)),
                work,
                1);
        if (terrain != null) {
            rankAgain(terrain, counting, sites, work, skyline);
        }
        return sites;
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
    private void rankAgain(Terrain ground, SiteCount counting, Sites sites, Work work, double worth) {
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
            counting.addTo(sites, 1, job -> nodes, node -> Objects.requireNonNull(stations.get(node)), work, 0);
            tried += nodes.length;
        }
    }

    private IntStream nodesOf(int job) {
        return IntStream.range(job * NEIGHBOURS, (int) Math.min(grid.size(), (job + 1L) * NEIGHBOURS));
    }
}
