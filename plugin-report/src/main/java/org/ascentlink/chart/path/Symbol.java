package org.ascentlink.chart.path;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.ascentlink.chart.Theme;

/** The shapes that mark a point. */
public enum Symbol {
    DOT,
    DISC,
    DIAMOND,
    TRIANGLE,
    SQUARE;

    public Shape at(Point2D point) {
        Shape shape =
                switch (this) {
                    case DOT -> new Ellipse2D.Double(-2, -2, 4, 4);
                    case DISC -> new Ellipse2D.Double(-4, -4, 8, 8);
                    case DIAMOND -> new Polygon(new int[] {0, 4, 0, -4}, new int[] {-4, 0, 4, 0}, 4);
                    case TRIANGLE -> new Polygon(new int[] {0, 6, -6}, new int[] {-6, 5, 5}, 3);
                    case SQUARE -> new Rectangle2D.Double(-4, -4, 8, 8);
                };
        return AffineTransform.getTranslateInstance(point.getX(), point.getY()).createTransformedShape(shape);
    }

    public void draw(Graphics2D g, Point2D point, Color fill, Color edge) {
        g.setPaint(fill);
        g.fill(at(point));
        g.setPaint(edge);
        g.setStroke(Theme.HAIRLINE);
        g.draw(at(point));
    }
}
