package org.ascentlink.chart.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.ascentlink.chart.Theme;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Draws points of space round the vehicle, which is at the origin. */
record Pen(Graphics2D g, Camera camera, AffineTransform toScreen) {

    private static final double HEAD_PIXELS = 8;
    private static final float WIDTH = 1.6f;

    /** A path's dash, for a line of sight. */
    static Stroke thinner(Stroke stroke) {
        return new BasicStroke(
                WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, ((BasicStroke) stroke).getDashArray(), 0);
    }

    Pen in(Rotation toAxes) {
        return new Pen(g, camera.in(toAxes), toScreen);
    }

    Point2D at(Vector3D point) {
        return toScreen.transform(camera.plane(point), null);
    }

    Path2D line(List<Vector3D> points) {
        return through(points.stream().map(this::at).toList());
    }

    static Path2D through(List<? extends Point2D> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        return path;
    }

    void draw(Shape shape, Stroke stroke, Color colour) {
        g.setStroke(stroke);
        g.setPaint(colour);
        g.draw(shape);
    }

    void fill(Shape shape, Color colour) {
        g.setPaint(colour);
        g.fill(shape);
    }

    /** The head is filled if the arrow comes towards the eye, and hollow if it goes away. Returns the shaft. */
    Shape arrow(Vector3D from, Vector3D to, Stroke stroke, Color colour, Color paper) {
        Point2D tail = at(from);
        Point2D tip = at(to);
        Shape shaft = new Line2D.Double(tail, tip);
        draw(shaft, stroke, colour);
        Path2D head = through(List.of(
                new Point2D.Double(-HEAD_PIXELS, -0.4 * HEAD_PIXELS),
                new Point2D.Double(1, 0),
                new Point2D.Double(-HEAD_PIXELS, 0.4 * HEAD_PIXELS)));
        head.closePath();
        head.transform(AffineTransform.getRotateInstance(tip.getX() - tail.getX(), tip.getY() - tail.getY()));
        head.transform(AffineTransform.getTranslateInstance(tip.getX(), tip.getY()));
        fill(head, camera.nearness(to) >= 0 ? colour : paper);
        draw(head, Theme.HAIRLINE, colour);
        return shaft;
    }
}
