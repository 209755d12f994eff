package org.ascentlink.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** The mean of scattered values against an angle, through a stretch of angles in which there are values. */
public final class Trend {

    /** In degrees: the least width of a bin, and the widest gap that a trend bridges. */
    private static final double BIN = 2;

    private static final double GAP = 10;

    private static final double TURN = 360;
    private static final int LEAST_ROWS = 5;

    /** The means of a bin's rows. */
    public record Node(double angle, double value) {}

    private final List<Node> nodes = new ArrayList<>();
    private final double from;
    private double until;
    private Bin open = new Bin();

    private static final class Bin {
        int rows;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double angleSum;
        double sum;
    }

    private Trend(double from) {
        this.from = from;
    }

    /** In order of the angle, which is in degrees, within a turn of 0. Rows whose angle is NaN do not count, nor do a few that stand apart. */
    public static List<Trend> of(int rows, IntToDoubleFunction angles, IntToDoubleFunction values) {
        Bin[] bins =
                Stream.generate(Bin::new).limit((long) (2 * TURN / BIN) + 1).toArray(Bin[]::new);
        for (int row = 0; row < rows; row++) {
            double angle = angles.applyAsDouble(row);
            if (!Double.isNaN(angle)) {
                Bin bin = bins[(int) ((angle + TURN) / BIN)];
                bin.rows++;
                bin.least = angle < bin.least ? angle : bin.least;
                bin.most = angle > bin.most ? angle : bin.most;
                bin.angleSum += angle;
                bin.sum += values.applyAsDouble(row);
            }
        }
        List<Trend> trends = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (Bin bin : Stream.of(bins).filter(each -> each.rows > 0).toList()) {
            if (bin.least - last > GAP) {
                trends.add(new Trend(bin.least));
            }
            trends.get(trends.size() - 1).take(bin);
            last = bin.most;
        }
        trends.removeIf(trend -> trend.nodes.isEmpty());
        return trends;
    }

    /** Bins join until they have enough rows. */
    private void take(Bin bin) {
        open.rows += bin.rows;
        open.angleSum += bin.angleSum;
        open.sum += bin.sum;
        if (open.rows >= LEAST_ROWS) {
            nodes.add(new Node(open.angleSum / open.rows, open.sum / open.rows));
            until = bin.most;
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
