package org.ascentlink.chart.map;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ascentlink.chart.path.PlaneTrack;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Lambert's azimuthal equal-area projection of a unit sphere, with east along x and north along y at its centre. It has
 * no seam, and no trouble with the poles; the point opposite the centre is spread over the rim.
 */
final class Projection {
    static final double RIM = 2;

    /** The longest straight piece of a line, in Earth radii. */
    private static final double PIECE = 0.02;

    private final Vector3D centre;
    private final Vector3D east;
    private final Vector3D north;

    Projection(LatLon middle) {
        centre = middle.vertical();
        east = new Vector3D(middle.longitude() + Math.PI / 2, 0);
        north = centre.crossProduct(east);
    }

    LatLon antipode() {
        return LatLon.of(centre.negate());
    }

    Point2D plane(Vector3D vertical) {
        double x = vertical.dotProduct(east);
        double y = vertical.dotProduct(north);
        double aside = Math.sqrt(x * x + y * y);
        // The distance from the middle of the map is the chord.
        double chord = vertical.distance(centre);
        return aside == 0 ? new Point2D.Double(chord, 0) : new Point2D.Double(x / aside * chord, y / aside * chord);
    }

    /** Empty beyond the rim. */
    Optional<LatLon> place(Point2D point) {
        double square = point.distanceSq(0, 0);
        if (!(square <= RIM * RIM)) {
            return Optional.empty();
        }
        double scale = Math.sqrt(1 - square / 4);
        return Optional.of(LatLon.of(
                new Vector3D(1 - square / 2, centre, scale * point.getX(), east, scale * point.getY(), north)));
    }

    /** The line through some verticals along great circles, which bend sharply near the rim. */
    PlaneTrack line(double[] times, List<Vector3D> verticals) {
        PlaneTrack.Builder line = new PlaneTrack.Builder();
        line.add(times[0], plane(verticals.get(0)));
        for (int i = 1; i < times.length; i++) {
            extend(line, times[i - 1], verticals.get(i - 1), times[i], verticals.get(i));
        }
        return line.build();
    }

    /** For a line that has no times: they count its points. */
    PlaneTrack line(List<Vector3D> verticals) {
        return line(IntStream.range(0, verticals.size()).asDoubleStream().toArray(), verticals);
    }

    private void extend(PlaneTrack.Builder line, double start, Vector3D from, double end, Vector3D to) {
        Point2D point = plane(to);
        if (plane(from).distance(point) > PIECE && from.distance(to) > 1e-9) {
            Vector3D half = from.add(to).normalize();
            extend(line, start, from, (start + end) / 2, half);
            extend(line, (start + end) / 2, half, end, to);
        } else {
            line.add(end, point);
        }
    }
}
