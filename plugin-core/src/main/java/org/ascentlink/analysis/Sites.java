package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.orekit.bodies.GeodeticPoint;

/** What a {@link SiteSearch} found, by the index of a node in its grid. */
public final class Sites {
    private static final int LEFT_OUT = -1;

    private final SiteGrid grid;
    private final double step;
    private final double counted;
    private final int[] closedRows;

    /** The closed time (s) in the steps that a row cannot stand for. */
    private final double[] closedBetween;

    private final double[] leastMargins;

    private final double height;

    /** The ground's height above the ellipsoid; empty without terrain. */
    private final double[] levels;

    private final BitSet skylines = new BitSet();

    Sites(SiteGrid grid, double step, double counted, double height, boolean onTerrain) {
        this.grid = grid;
        this.height = height;
        levels = new double[onTerrain ? (int) grid.size() : 0];
        this.step = step;
        this.counted = counted;
        closedRows = new int[(int) grid.size()];
        closedBetween = new double[closedRows.length];
        leastMargins = new double[closedRows.length];
        Arrays.fill(leastMargins, Double.POSITIVE_INFINITY);
    }

    // The search fills it in, each node by one thread at a time.

    void leaveOut(int node) {
        closedRows[node] = LEFT_OUT;
    }

    void setOn(int node, double level) {
        levels[node] = level;
    }

    void restartWithSkyline(int node) {
        skylines.set(node);
        closedRows[node] = 0;
        closedBetween[node] = 0;
        leastMargins[node] = Double.POSITIVE_INFINITY;
    }

    void add(int node, int rows, double time, double marginDb) {
        closedRows[node] += rows;
        closedBetween[node] += time;
        leastMargins[node] = Math.min(leastMargins[node], marginDb);
    }

    public SiteGrid grid() {
        return grid;
    }

    /** The nodes that were not left out, in the grid's order. */
    public IntStream nodes() {
        return IntStream.range(0, closedRows.length).filter(this::has);
    }

    public boolean has(int node) {
        return closedRows[node] != LEFT_OUT;
    }

    public boolean isOnTerrain() {
        return levels.length > 0;
    }

    /** Where the station stood at a node that was searched. */
    public GeodeticPoint place(int node) {
        return new GeodeticPoint(
                Math.toRadians(grid.latitude(node)),
                Math.toRadians(grid.longitude(node)),
                height + (isOnTerrain() ? levels[node] : 0));
    }

    /** Whether a node was counted with its own skyline. The time of any other is the most that it could have. */
    public boolean hasSkyline(int node) {
        return skylines.get(node);
    }

    /** The time (s) that was counted, and so the most that a node can cover. */
    public double countedTime() {
        return counted;
    }

    /**
     * The step times the number of counted rows in which the link is closed, in seconds. A step in which the body
     * turns by more than 10° counts instead for the time that the link is closed in it.
     */
    public double coveredTime(int node) {
        return step * Math.max(0, closedRows[node]) + closedBetween[node];
    }

    /** The least in that time; empty where there is none. */
    public OptionalDouble leastMarginDb(int node) {
        return coveredTime(node) > 0 ? OptionalDouble.of(leastMargins[node]) : OptionalDouble.empty();
    }

    /** At most so many of the nodes that cover anything: the longest cover first, and then the higher margin. On terrain, only of those that have their skylines. */
    public List<Integer> best(int count) {
        return leading(isOnTerrain() ? skylines.stream() : nodes(), count);
    }

    List<Integer> leading(IntStream among, int count) {
        Comparator<Integer> merit = Comparator.comparingLong((Integer node) -> Math.round(1e6 * coveredTime(node)))
                .thenComparingDouble(node -> leastMargins[node])
                .thenComparingInt(node -> -node);
        PriorityQueue<Integer> kept = new PriorityQueue<>(merit);
        among.filter(node -> coveredTime(node) > 0).forEach(node -> {
            kept.add(node);
            if (kept.size() > count) {
                kept.remove();
            }
        });
        return kept.stream().sorted(merit.reversed()).toList();
    }
}
