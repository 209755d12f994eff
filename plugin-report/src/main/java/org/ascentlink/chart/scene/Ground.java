package org.ascentlink.chart.scene;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.map.Graticule;
import org.ascentlink.chart.map.Land;
import org.ascentlink.chart.map.LatLon;
import org.ascentlink.chart.path.PixelPath;
import org.ascentlink.chart.path.PlaneTrack;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** The Earth as a unit sphere of verticals: sea, land, meridians and parallels. */
final class Ground {

    /** The far side of a shore is laid on a circle of this radius, outside the Earth's disc, and then covered. */
    private static final double OUTSIDE = 1.1;

    /** The longest chord of that circle, which keeps clear of the disc. */
    private static final double CHORD = 0.5;

    private static final double LEAST_ISLAND_PIXELS = 2;
    private static final double GRID_PIXELS = 60;
    private static final int GRID_PIECES = 72;
    private static final int MOST_GRID_LINES = 18;

    /** A shore, all of which is within a reach of its first point. */
    private record Shore(List<Vector3D> points, double reach) {}

    private static final List<Shore> SHORES = Land.shores().stream()
            .map(ring -> new Shore(
                    ring, ring.stream().mapToDouble(ring.get(0)::distance).max().orElse(0)))
            .toList();

    private final Camera camera;
    private final AffineTransform toScreen;
    private final Rectangle2D area;
    private final Shape disc;
    private final Path2D land;
    private final Path2D grid;

    Ground(Camera camera, AffineTransform toScreen, Rectangle2D area, Vector3D middle) {
        this.camera = camera;
        this.toScreen = toScreen;
        this.area = area;
        disc = toScreen.createTransformedShape(new Ellipse2D.Double(-1, -1, 2, 2));
        land = traceLand();
        grid = traceGrid(middle);
    }

    static boolean hides(Camera camera, Vector3D point) {
        return camera.nearness(point) < 0 && camera.plane(point).distanceSq(0, 0) < 1;
    }

    boolean isFor(Camera other, AffineTransform transform, Rectangle2D bounds) {
        return camera.equals(other) && toScreen.equals(transform) && area.equals(bounds);
    }

    /** In pixels. It is true within the Earth's disc alone. */
    Shape land() {
        return land;
    }

    void draw(Graphics2D g, Theme theme) {
        g.setPaint(Theme.veiled(theme.colour(0), 0.1));
        g.fill(area);
        g.setPaint(Theme.veiled(theme.shore(), 0.6));
        g.fill(land);
        g.setStroke(Theme.HAIRLINE);
        g.setPaint(theme.mesh());
        g.draw(grid);
        if (!disc.contains(area)) {
            Path2D sky = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            sky.append(area, false);
            sky.append(disc, false);
            g.setPaint(theme.paper());
            g.fill(sky);
            g.setPaint(theme.shore());
            g.draw(disc);
        }
    }

    private Path2D traceLand() {
        Vector3D antipode = camera.eye().negate();
        PixelPath sketch = new PixelPath(toScreen, area);
        for (Shore shore : SHORES) {
            Vector3D first = shore.points().get(0);
            boolean seen = camera.nearness(first) > -shore.reach()
                    && shore.reach() * toScreen.getScaleX() >= LEAST_ISLAND_PIXELS;
            if (seen || first.distance(antipode) <= shore.reach()) {
                trace(shore.points(), sketch);
            }
        }
        Path2D path = sketch.path();
        // A shore round the far side's middle goes round the whole disc, and so swaps land and sea.
        if (Land.contains(LatLon.of(antipode))) {
            path.append(area, false);
        }
        return path;
    }

    private void trace(List<Vector3D> shore, PixelPath sketch) {
        Point2D last = laid(shore.get(0));
        sketch.moveTo(last.getX(), last.getY());
        for (int i = 1; i < shore.size(); i++) {
            Point2D next = laid(shore.get(i));
            if (camera.nearness(shore.get(i)) >= 0 || camera.nearness(shore.get(i - 1)) >= 0) {
                sketch.lineTo(last.getX(), last.getY());
                sketch.lineTo(next.getX(), next.getY());
                last = next;
            } else if (last.distance(next) > CHORD / 2
                    || i == shore.size() - 1
                    || camera.nearness(shore.get(i + 1)) >= 0) {
                Point2D before = laid(shore.get(i - 1));
                sketch.lineTo(before.getX(), before.getY());
                goRound(before, next, sketch);
                last = next;
            }
        }
    }

    private Point2D laid(Vector3D vertical) {
        Point2D point = camera.plane(vertical);
        return camera.nearness(vertical) >= 0 ? point : outside(point.getX(), point.getY());
    }

    private static Point2D outside(double x, double y) {
        double length = Math.sqrt(x * x + y * y);
        return length == 0
                ? new Point2D.Double(OUTSIDE, 0)
                : new Point2D.Double(OUTSIDE * x / length, OUTSIDE * y / length);
    }

    private static void goRound(Point2D from, Point2D to, PixelPath sketch) {
        double start = Math.atan2(from.getY(), from.getX());
        double turn = MathUtils.normalizeAngle(Math.atan2(to.getY(), to.getX()) - start, 0);
        int steps = (int) Math.ceil(Math.abs(turn) * OUTSIDE / CHORD);
        for (int step = 1; step <= steps; step++) {
            double angle = start + turn * step / steps;
            sketch.lineTo(OUTSIDE * Math.cos(angle), OUTSIDE * Math.sin(angle));
        }
    }

    /** Round a place, as far as the picture may reach. */
    private Path2D traceGrid(Vector3D middle) {
        double step = Math.toRadians(Graticule.step(Math.toDegrees(GRID_PIXELS / toScreen.getScaleX())));
        double across =
                Math.toRadians(Graticule.step(Math.toDegrees(step) / Math.max(1e-6, Math.cos(middle.getDelta()))));
        double latitude = step * Math.round(middle.getDelta() / step);
        double longitude = across * Math.round(middle.getAlpha() / across);
        double south = Math.max(-Math.PI / 2, latitude - MOST_GRID_LINES * step);
        double north = Math.min(Math.PI / 2, latitude + MOST_GRID_LINES * step);
        double half = Math.min(Math.PI, MOST_GRID_LINES * across);
        PixelPath sketch = new PixelPath(toScreen, area);
        for (int n = -MOST_GRID_LINES; n <= MOST_GRID_LINES; n++) {
            double parallel = latitude + n * step;
            double meridian = longitude + n * across;
            if (Math.abs(parallel) < Math.PI / 2) {
                traceLine(share -> new Vector3D(longitude + half * (2 * share - 1), parallel), sketch);
            }
            if (Math.abs(n * across) <= half) {
                traceLine(share -> new Vector3D(meridian, south + share * (north - south)), sketch);
            }
        }
        return sketch.path();
    }

    private void traceLine(DoubleFunction<Vector3D> line, PixelPath sketch) {
        double[] shares = IntStream.rangeClosed(0, GRID_PIECES)
                .mapToDouble(i -> (double) i / GRID_PIECES)
                .toArray();
        inSight(camera, shares, Arrays.stream(shares).mapToObj(line).toList()).trace(0, 1, sketch);
    }

    /** A line through some points, with gaps where the Earth hides it. */
    static PlaneTrack inSight(Camera camera, double[] times, List<Vector3D> points) {
        PlaneTrack.Builder track = new PlaneTrack.Builder();
        for (int i = 0; i < times.length; i++) {
            if (hides(camera, points.get(i))) {
                track.gap();
            } else {
                track.add(times[i], camera.plane(points.get(i)));
            }
        }
        return track.build();
    }
}
