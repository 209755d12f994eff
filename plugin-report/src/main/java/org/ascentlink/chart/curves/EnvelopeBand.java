package org.ascentlink.chart.curves;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.ValueAxis;

/** The area between the least and the greatest value of all flights, in pixels. Each side is thinned as a curve is. */
final class EnvelopeBand {
    private static final double FILL_OPACITY = 0.2;
    private static final double EDGE_OPACITY = 0.4;

    /** In pixels. One flight's infinite value must not undo the whole shape. */
    private static final double FAR = 1e6;

    private final Path2D shape = new Path2D.Double();

    /** The two sides break at the same rows. */
    EnvelopeBand(List<Trace> sides, Rectangle2D area, ValueAxis timeAxis, ValueAxis valueAxis) {
        TraceDataset data = new TraceDataset(sides);
        List<List<Point2D>> lows = stretches(new PixelSeries(data, 0, area, timeAxis, valueAxis));
        List<List<Point2D>> highs = stretches(new PixelSeries(data, 1, area, timeAxis, valueAxis));
        for (int stretch = 0; stretch < lows.size(); stretch++) {
            List<Point2D> round = lows.get(stretch);
            Collections.reverse(round);
            round.addAll(highs.get(stretch));
            shape.moveTo(round.get(0).getX(), round.get(0).getY());
            round.stream().skip(1).forEach(point -> shape.lineTo(point.getX(), point.getY()));
            shape.closePath();
        }
    }

    private static List<List<Point2D>> stretches(PixelSeries side) {
        List<List<Point2D>> stretches = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator path = side.line().getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(at) == PathIterator.SEG_MOVETO) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(new Point2D.Double(at[0], Math.max(-FAR, Math.min(FAR, at[1]))));
        }
        return stretches;
    }

    Path2D shape() {
        return shape;
    }

    /** With an edge, without which a peak of one row would be too thin to see. */
    void draw(Graphics2D g, Color colour) {
        g.setPaint(Theme.veiled(colour, FILL_OPACITY));
        g.fill(shape);
        g.setPaint(Theme.veiled(colour, EDGE_OPACITY));
        g.setStroke(Theme.HAIRLINE);
        g.draw(shape);
    }

    static LegendItem legendItem(Color colour) {
        return Charts.patch(
                Caption.ENVELOPE.text(),
                Theme.veiled(colour, FILL_OPACITY),
                Theme.HAIRLINE,
                Theme.veiled(colour, EDGE_OPACITY));
    }
}
