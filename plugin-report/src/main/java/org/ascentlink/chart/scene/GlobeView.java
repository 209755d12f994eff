package org.ascentlink.chart.scene;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/**
 * What the globe's picture is turned about, and how much it takes in. Lengths are in Earth radii.
 *
 * @param home the middle of the fitted view
 * @param zenith the axis of a turn: the vertical there, or the Earth's axis if {@code home} is its centre
 * @param halfWidth of what the view is fitted to
 * @param target the middle of the picture
 */
record GlobeView(Vector3D home, Vector3D zenith, double halfWidth, double halfHeight, Vector3D target, Viewpoint from) {

    /** About 100 m. */
    private static final double LEAST_HALF = 1.5e-5;

    /** A flight that reaches further from its middle is shown with the whole Earth. */
    private static final double LOCAL = 0.6;

    /** Zoomed out, the picture takes in the geostationary ring. */
    private static final double MOST_HALF = 8;

    private static final double SLANT = Math.toRadians(30);
    private static final double LOWEST = Math.toRadians(2);
    private static final double MARGIN_PIXELS = 28;

    /** From the right of a flight that sets out from a pad at an azimuth, so that it runs from left to right. */
    static GlobeView around(List<Vector3D> points, GeodeticPoint pad, double azimuth) {
        Vector3D middle = new Vector3D(
                middle(points, Vector3D::getX), middle(points, Vector3D::getY), middle(points, Vector3D::getZ));
        Vector3D side = new Vector3D(-Math.sin(azimuth), pad.getNorth(), Math.cos(azimuth), pad.getEast());
        if (most(points, middle::distance) > LOCAL) {
            Vector3D eye = new Vector3D(Math.cos(SLANT), pad.getZenith(), Math.sin(SLANT), side);
            double half = Math.max(1, most(points, Vector3D::getNorm));
            Viewpoint from = new Viewpoint(-eye.getAlpha(), eye.getDelta(), 1);
            return new GlobeView(Vector3D.ZERO, Vector3D.PLUS_K, half, half, Vector3D.ZERO, from);
        }
        Vector3D zenith = middle.normalize();
        Vector3D north = north(zenith);
        Viewpoint from = new Viewpoint(
                Math.atan2(side.dotProduct(north.crossProduct(zenith)), side.dotProduct(north)), SLANT, 1);
        Camera camera = Camera.of(north, zenith, from);
        List<Point2D> flat = points.stream()
                .map(point -> camera.plane(point.subtract(middle)))
                .toList();
        return new GlobeView(
                middle,
                zenith,
                Math.max(LEAST_HALF, most(flat, point -> Math.abs(point.getX()))),
                Math.max(LEAST_HALF, most(flat, point -> Math.abs(point.getY()))),
                middle,
                from);
    }

    private static <T> double most(List<T> points, ToDoubleFunction<T> measure) {
        return points.stream().mapToDouble(measure).max().orElseThrow();
    }

    private static double middle(List<Vector3D> points, ToDoubleFunction<Vector3D> coordinate) {
        return (most(points, coordinate) - most(points, point -> -coordinate.applyAsDouble(point))) / 2;
    }

    /** At the pole, bearings count from the Greenwich meridian. */
    private static Vector3D north(Vector3D zenith) {
        return zenith.equals(Vector3D.PLUS_K)
                ? Vector3D.PLUS_I
                : new Vector3D(zenith.getAlpha(), zenith.getDelta() + Math.PI / 2);
    }

    Camera camera() {
        return Camera.of(north(zenith), zenith, from);
    }

    AffineTransform toScreen(Rectangle2D area) {
        return Camera.toScreen(camera().plane(target), scale(area), area);
    }

    private double scale(Rectangle2D area) {
        double margin = Math.min(MARGIN_PIXELS, 0.08 * Math.min(area.getWidth(), area.getHeight()));
        return from.zoom()
                * Math.min((area.getWidth() / 2 - margin) / halfWidth, (area.getHeight() / 2 - margin) / halfHeight);
    }

    /** The vertical about which the picture needs its grid. */
    Vector3D place() {
        return target.getNorm() > LOCAL ? target.normalize() : camera().eye();
    }

    GlobeView turned(double right, double down) {
        return moved(target, from.turned(right, down, home.equals(Vector3D.ZERO) ? -Math.PI / 2 : LOWEST));
    }

    /** In towards the ground at a point; out towards the fitted view, so that the flight cannot be lost. */
    GlobeView zoomed(double factor, Point2D about, Rectangle2D area) {
        double half = Math.max(halfWidth, halfHeight);
        Viewpoint next = from.zoomed(factor, Math.min(1, half / MOST_HALF), 4 * half / LEAST_HALF);
        if (next.zoom() <= 1) {
            return moved(home, next);
        }
        double kept = factor > 1 ? from.zoom() / next.zoom() : (1 - 1 / next.zoom()) / (1 - 1 / from.zoom());
        return moved(new Vector3D(kept, target, 1 - kept, factor > 1 ? under(about, area) : home), next);
    }

    /** On the ground; or, in the sky, at the depth of the limb. */
    private Vector3D under(Point2D point, Rectangle2D area) {
        Camera camera = camera();
        Point2D middle = camera.plane(target);
        double x = middle.getX() + (point.getX() - area.getCenterX()) / scale(area);
        double y = middle.getY() - (point.getY() - area.getCenterY()) / scale(area);
        return new Vector3D(x, camera.right(), y, camera.up(), Math.sqrt(Math.max(0, 1 - x * x - y * y)), camera.eye());
    }

    private GlobeView moved(Vector3D middle, Viewpoint eye) {
        return new GlobeView(home, zenith, halfWidth, halfHeight, middle, eye);
    }
}
