package org.ascentlink.setup;

import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/**
 * Some hundred points of a path, enough to draw it.
 *
 * @param downrange whether north stands for a launch azimuth that is not known yet
 */
public record Sketch(List<Offset> points, boolean downrange) {
    private static final int MOST_POINTS = 400;

    /** In m. East and north give the bearing from the origin and the distance over the ground. */
    public record Offset(double east, double north, double up) {
        static Offset of(Vector3D position, GeodeticPoint origin, double heading, Earth earth) {
            GeodeticPoint point = earth.geodetic(position);
            Vector3D from = earth.position(origin);
            Vector3D below =
                    earth.position(new GeodeticPoint(point.getLatitude(), point.getLongitude(), origin.getAltitude()));
            Vector3D chord = below.subtract(from);
            double bearing =
                    Math.atan2(chord.dotProduct(origin.getEast()), chord.dotProduct(origin.getNorth())) - heading;
            double distance = from.getNorm() * Vector3D.angle(from, below);
            return new Offset(
                    distance * Math.sin(bearing),
                    distance * Math.cos(bearing),
                    point.getAltitude() - origin.getAltitude());
        }

        public double distance() {
            return Math.hypot(east, north);
        }
    }

    /** The bearing {@code heading} is drawn as north. */
    static Sketch of(Trajectory path, GeodeticPoint origin, double heading, Earth earth, boolean downrange) {
        long last = path.times().length - 1L;
        int steps = (int) Math.min(last, MOST_POINTS);
        return new Sketch(
                IntStream.rangeClosed(0, steps)
                        .mapToObj(step ->
                                Offset.of(path.row((int) (step * last / steps)).getPosition(), origin, heading, earth))
                        .toList(),
                downrange);
    }
}
