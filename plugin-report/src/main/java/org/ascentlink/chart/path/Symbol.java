package org.ascentlink.chart.path;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.jfree.chart.LegendItem;

/** The shapes that mark a point. */
public enum Symbol {
    DOT,
    DISC,
    DIAMOND,
    TRIANGLE,
    SQUARE,
    /** A body between two solar panels. */
    SATELLITE,
    /** A ship from above, with its bow up. */
    HULL;

    public Shape at(Point2D point) {
        Shape shape =
                switch (this) {
                    case DOT -> new Ellipse2D.Double(-2, -2, 4, 4);
                    case DISC -> new Ellipse2D.Double(-4, -4, 8, 8);
                    case DIAMOND -> new Polygon(new int[] {0, 4, 0, -4}, new int[] {-4, 0, 4, 0}, 4);
                    case TRIANGLE -> new Polygon(new int[] {0, 6, -6}, new int[] {-6, 5, 5}, 3);
                    case SQUARE -> new Rectangle2D.Double(-4, -4, 8, 8);
                    case SATELLITE -> satellite();
                    case HULL -> new Polygon(new int[] {0, 4, 4, -4, -4}, new int[] {-10, -3, 7, 7, -3}, 5);
                };
        return AffineTransform.getTranslateInstance(point.getX(), point.getY()).createTransformedShape(shape);
    }

    private static Shape satellite() {
        Path2D parts = new Path2D.Double(new Rectangle2D.Double(-2.5, -5, 5, 10));
        parts.append(new Rectangle2D.Double(-10, -3, 7, 6), false);
        parts.append(new Rectangle2D.Double(3, -3, 7, 6), false);
        return parts;
    }

    /** With its top towards another point. */
    public Shape at(Point2D point, Point2D towards) {
        return AffineTransform.getRotateInstance(
                        point.getY() - towards.getY(), towards.getX() - point.getX(), point.getX(), point.getY())
                .createTransformedShape(at(point));
    }

    public void draw(Graphics2D g, Point2D point, Color fill, Color edge) {
        draw(g, at(point), fill, edge);
    }

    public static void draw(Graphics2D g, Shape shape, Color fill, Color edge) {
        g.setPaint(fill);
        g.fill(shape);
        g.setPaint(edge);
        g.setStroke(Theme.HAIRLINE);
        g.draw(shape);
    }

    /** For a legend, in ink. */
    public LegendItem explained(String text, Theme theme) {
        LegendItem item = Charts.patch(text, theme.ink(), Theme.HAIRLINE, theme.paper());
        item.setShape(at(new Point2D.Double(), this == HULL ? new Point2D.Double(1, 0) : new Point2D.Double(0, -1)));
        return item;
    }
}
