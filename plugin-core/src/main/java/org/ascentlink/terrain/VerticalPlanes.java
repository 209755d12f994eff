package org.ascentlink.terrain;

import org.ascentlink.frames.Earth;
import org.ascentlink.frames.named.Geoid;
import org.ascentlink.numeric.Arctangent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** Where the vertical planes through a place cut the ellipsoid. */
final class VerticalPlanes {
    private static final double RADIUS = Earth.WGS84.equatorialRadius();

    /** The square of the ratio of the equatorial radius to the polar one. */
    private static final double STRETCH = 1 / Math.pow(1 - Earth.WGS84.flattening(), 2);

    /**
     * A point of the ellipsoid in one plane.
     *
     * @param ahead level from the place, in metres
     * @param latitude in degrees
     * @param longitude in degrees
     * @param geoid the sea's height there, in metres
     * @param bend how far it is under the tangent plane, over the square of {@code ahead}
     * @param lean the part of its vertical that points ahead
     * @param upright the part that points up
     */
    record Knot(
            double ahead, double latitude, double longitude, double geoid, double bend, double lean, double upright) {}

    private final GeodeticPoint place;
    private final Vector3D foot;
    private final Vector3D up;

    VerticalPlanes(GeodeticPoint place) {
        this.place = place;
        foot = Earth.WGS84.position(new GeodeticPoint(place.getLatitude(), place.getLongitude(), 0));
        up = place.getZenith();
    }

    /** The level unit vector. */
    Vector3D towards(double azimuth) {
        return new Vector3D(Math.cos(azimuth), place.getNorth(), Math.sin(azimuth), place.getEast());
    }

    Knot start() {
        return new Knot(
                0,
                Math.toDegrees(place.getLatitude()),
                Math.toDegrees(place.getLongitude()),
                Geoid.height(place.getLatitude(), place.getLongitude()),
                0.5 / RADIUS,
                0,
                1);
    }

    Knot knot(Vector3D way, double ahead) {
        // The drop from the tangent plane solves a quadratic, in the form that loses no digits.
        double half = stretched(foot, up) + ahead * stretched(way, up);
        double rest = ahead * ahead * stretched(way, way);
        double drop = rest / (half + Math.sqrt(half * half - stretched(up, up) * rest));
        double x = foot.getX() + ahead * way.getX() - drop * up.getX();
        double y = foot.getY() + ahead * way.getY() - drop * up.getY();
        double z = STRETCH * (foot.getZ() + ahead * way.getZ() - drop * up.getZ());
        double latitude = Arctangent.of(z, Math.sqrt(x * x + y * y));
        double longitude = Arctangent.of(y, x);
        double length = Math.sqrt(x * x + y * y + z * z);
        return new Knot(
                ahead,
                Math.toDegrees(latitude),
                Math.toDegrees(longitude),
                Geoid.height(latitude, longitude),
                drop / (ahead * ahead),
                (x * way.getX() + y * way.getY() + z * way.getZ()) / length,
                (x * up.getX() + y * up.getY() + z * up.getZ()) / length);
    }

    /** The scalar product in which the ellipsoid is a sphere. */
    private static double stretched(Vector3D one, Vector3D other) {
        return one.getX() * other.getX() + one.getY() * other.getY() + STRETCH * one.getZ() * other.getZ();
    }
}
