package org.ascentlink.chart.curves;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;

/**
 * A series in pixels. Of the points in each column of pixels it keeps the first, the highest, the lowest and the last,
 * which draw the same picture as all of them. It is made anew for each size and zoom.
 */
final class PixelSeries {
    private static final double DOT_RADIUS = 2.5;

    private final XYDataset data;
    private final int series;
    private final Rectangle2D area;
    private final ValueAxis timeAxis;
    private final ValueAxis valueAxis;
    private final Path2D line = new Path2D.Double();
    private final Path2D dots = new Path2D.Double();

    PixelSeries(XYDataset data, int series, Rectangle2D area, ValueAxis timeAxis, ValueAxis valueAxis) {
        this.data = data;
        this.series = series;
        this.area = area;
        this.timeAxis = timeAxis;
        this.valueAxis = valueAxis;
        int count = data.getItemCount(series);
        int first = 0;
        for (int item = 0; item <= count; item++) {
            if (item == count || Double.isNaN(value(item))) {
                if (item > first) {
                    addStretch(first, item - 1);
                }
                first = item + 1;
            }
        }
    }

    Path2D line() {
        return line;
    }

    /** Stand for the stretches that are too short to be seen as lines. */
    Path2D dots() {
        return dots;
    }

    private void addStretch(int first, int last) {
        if (Math.hypot(x(last) - x(first), y(last) - y(first)) < DOT_RADIUS) {
            double size = 2 * DOT_RADIUS;
            dots.append(new Ellipse2D.Double(x(first) - DOT_RADIUS, y(first) - DOT_RADIUS, size, size), false);
        }
        line.moveTo(x(first), y(first));
        for (int from = first + 1; from <= last; ) {
            from = addColumn(from, last) + 1;
        }
    }

    /** Returns the last item in the column. */
    private int addColumn(int from, int last) {
        int to = lastInColumn(from, last);
        int lowest = from;
        int highest = from;
        double least = value(from);
        double most = least;
        for (int item = from + 1; item <= to; item++) {
            double value = value(item);
            if (value < least) {
                least = value;
                lowest = item;
            } else if (value > most) {
                most = value;
                highest = item;
            }
        }
        int drawn = -1;
        for (int item : new int[] {from, Math.min(lowest, highest), Math.max(lowest, highest), to}) {
            if (item > drawn) {
                line.lineTo(x(item), y(item));
                drawn = item;
            }
        }
        return to;
    }

    /** By bisection, since turning each time into pixels would cost more than all the rest. */
    private int lastInColumn(int from, int last) {
        double column = column(from);
        int inside = from;
        int beyond = last + 1;
        while (beyond - inside > 1) {
            int middle = (inside + beyond) >>> 1;
            if (column(middle) == column) {
                inside = middle;
            } else {
                beyond = middle;
            }
        }
        return inside;
    }

    /** All that lies beyond either side counts as one column. */
    private double column(int item) {
        return Math.floor(Math.max(area.getMinX() - 1, Math.min(area.getMaxX() + 1, x(item))));
    }

    private double value(int item) {
        return data.getYValue(series, item);
    }

    private double x(int item) {
        return timeAxis.valueToJava2D(data.getXValue(series, item), area, RectangleEdge.BOTTOM);
    }

    private double y(int item) {
        return valueAxis.valueToJava2D(value(item), area, RectangleEdge.LEFT);
    }
}
