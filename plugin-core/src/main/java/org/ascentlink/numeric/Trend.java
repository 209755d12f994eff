package org.ascentlink.numeric;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** The mean of scattered values against an angle, through a stretch of angles in which there are values. */
public final class Trend {

    /** In degrees: the least width of a bin, and the widest gap that a trend bridges. */
    private static final double BIN = 2;

    private static final double GAP = 10;

    private static final int LEAST_ROWS = 5;

    /** The means of a bin's rows. */
    public record Node(double angle, double value) {}

    private final List<Node> nodes = new ArrayList<>();
    private final double from;
    private double until;
    private Bin open = new Bin();

    private static final class Bin {
        final DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
        double sum;
    }

    private Trend(double from) {
        this.from = from;
    }

    /** In order of the angle, which is in degrees. Rows whose angle is NaN do not count, nor do a few that stand apart. */
    public static List<Trend> of(int rows, IntToDoubleFunction angles, IntToDoubleFunction values) {
        Map<Integer, Bin> bins = new TreeMap<>();
        for (int row = 0; row < rows; row++) {
            double angle = angles.applyAsDouble(row);
            if (!Double.isNaN(angle)) {
                Bin bin = bins.computeIfAbsent((int) Math.floor(angle / BIN), any -> new Bin());
                bin.angles.accept(angle);
                bin.sum += values.applyAsDouble(row);
            }
        }
        List<Trend> trends = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (Bin bin : bins.values()) {
            if (bin.angles.getMin() - last > GAP) {
                trends.add(new Trend(bin.angles.getMin()));
            }
            trends.get(trends.size() - 1).take(bin);
            last = bin.angles.getMax();
        }
        trends.removeIf(trend -> trend.nodes.isEmpty());
        return trends;
    }

    /** Bins join until they have enough rows. */
    private void take(Bin bin) {
        open.angles.combine(bin.angles);
        open.sum += bin.sum;
        if (open.angles.getCount() >= LEAST_ROWS) {
            nodes.add(new Node(open.angles.getAverage(), open.sum / open.angles.getCount()));
            until = open.angles.getMax();
            open = new Bin();
        }
    }

    public List<Node> nodes() {
        return List.copyOf(nodes);
    }

    /** The least angle of its rows. */
    public double from() {
        return from;
    }

    /** The greatest angle of its rows. */
    public double until() {
        return until;
    }

    /** Linear between the nodes, and the nearest one's beyond them. */
    public double at(double angle) {
        Node below = nodes.get(0);
        for (Node node : nodes) {
            if (node.angle >= angle) {
                double width = node.angle - below.angle;
                return width == 0
                        ? node.value
                        : below.value + (node.value - below.value) * (angle - below.angle) / width;
            }
            below = node;
        }
        return below.value;
    }
}
