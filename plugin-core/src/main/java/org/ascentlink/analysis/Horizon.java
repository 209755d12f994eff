package org.ascentlink.analysis;

import org.ascentlink.frames.Earth;
import org.ascentlink.station.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/**
 * The Earth as an obstacle between a station and the vehicle. The line between them must stay above a floor: the
 * ellipsoid or a relay's clearance above it, or a little below the line's lower end if that is lower. Stretching the z axis makes the floor a sphere.
 */
final class Horizon {
    /** In metres. With it, a pad or a station below the ellipsoid is still above the floor. */
    private static final double LEEWAY = 10;

    private final double equatorial;
    private final double polar;
    private final double ceiling;
    private final GeodeticPoint location;
    private final Vector3D station;

    Horizon(Earth earth, Station observer, Vector3D station) {
        equatorial = earth.equatorialRadius();
        polar = equatorial * (1 - earth.flattening());
        location = observer.location();
        ceiling = observer.clearance();
        this.station = station;
    }

    /** The floor's height for a vehicle that is well above the ground. */
    double floor() {
        return Math.min(ceiling, location.getAltitude() - LEEWAY);
    }

    /** The floor's height for the vehicle at an Earth-fixed position. */
    double floor(double x, double y, double z) {
        double stretch = equatorial / polar;
        double radius = Math.sqrt(x * x + y * y + z * z * stretch * stretch);
        double slope = Math.sqrt(x * x + y * y + z * z * Math.pow(stretch, 4)) / radius;
        // First order in the height, which counts only near the ellipsoid.
        return Math.min(floor(), (radius - equatorial) / slope - LEEWAY);
    }

    /** About how far (m) the line's lowest point is above the floor; below zero while the Earth hides the vehicle. */
    double clearance(double floor, double x, double y, double z) {
        double stretch = stretch(floor);
        double share = shareToLowest(stretch, x, y, z);
        double lx = station.getX() + share * (x - station.getX());
        double ly = station.getY() + share * (y - station.getY());
        double lz = stretch * (station.getZ() + share * (z - station.getZ()));
        return Math.sqrt(lx * lx + ly * ly + lz * lz) - (equatorial + floor);
    }

    private double shareToLowest(double stretch, double x, double y, double z) {
        double sz = station.getZ() * stretch;
        double dx = x - station.getX();
        double dy = y - station.getY();
        double dz = z * stretch - sz;
        double descent = -(station.getX() * dx + station.getY() * dy + sz * dz);
        return descent > 0 ? Math.min(1, descent / (dx * dx + dy * dy + dz * dz)) : 0;
    }

    /** The line's point that is nearest to the ellipsoid. */
    Vector3D lowest(Vector3D vehicle) {
        double share = shareToLowest(stretch(0), vehicle.getX(), vehicle.getY(), vehicle.getZ());
        return new Vector3D(1 - share, station, share, vehicle);
    }

    /** As the vehicle sees them: the angle between the station and the floor's limb, on either side of it. */
    double fromLimb(double floor, double x, double y, double z) {
        double stretch = stretch(floor);
        Vector3D vehicle = new Vector3D(x, y, z * stretch);
        double limb = Math.asin(Math.min(1, (equatorial + floor) / vehicle.getNorm()));
        return Math.abs(Vector3D.angle(vehicle, vehicle.subtract(stretched(station, stretch))) - limb);
    }

    /** The elevation, always below zero, of the line that touches the floor at an azimuth. */
    double elevation(double floor, double azimuth) {
        double stretch = stretch(floor);
        Vector3D place = stretched(station, stretch);
        Vector3D up = stretched(location.getZenith(), stretch);
        Vector3D level = stretched(
                new Vector3D(Math.cos(azimuth), location.getNorth(), Math.sin(azimuth), location.getEast()), stretch);
        double power = place.getNormSq() - Math.pow(equatorial + floor, 2);
        // The direction level + t up touches the sphere where a t² + 2 b t + c = 0.
        double a = Math.pow(place.dotProduct(up), 2) - power * up.getNormSq();
        double b = place.dotProduct(level) * place.dotProduct(up) - power * level.dotProduct(up);
        double c = Math.pow(place.dotProduct(level), 2) - power * level.getNormSq();
        return Math.atan2(-b - Math.sqrt(b * b - a * c), a);
    }

    private double stretch(double floor) {
        return (equatorial + floor) / (polar + floor);
    }

    private static Vector3D stretched(Vector3D vector, double stretch) {
        return new Vector3D(vector.getX(), vector.getY(), vector.getZ() * stretch);
    }
}
