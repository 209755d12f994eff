package org.ascentlink.setup;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.units.Coordinates;
import org.ascentlink.io.units.Measure;
import org.ascentlink.text.Numerals;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** The pad and the launch azimuth, as far as a trajectory shows them. */
final class LaunchProposal {
    /** A vehicle that is faster (m/s) or higher (m) in its first row has left the pad. */
    private static final double PAD_SPEED = 30;

    private static final double PAD_HEIGHT = 6000;

    /** Level speed (m/s) from thrust: enough to outweigh wind and rounding, and reached before a dogleg starts. */
    private static final double ENOUGH_SPEED = 600;

    /** With less than this (m/s), the flight is vertical and shows no azimuth. */
    private static final double LEAST_SPEED = 30;

    /** In s. No ascent takes longer to turn downrange. */
    private static final int LONGEST = 300;

    private LaunchProposal() {}

    /** The text of each key of {@code launch} that can be proposed; none if the trajectory starts in flight. */
    static Map<Key, String> of(Trajectory path, Earth earth, HeightDatum datum) {
        PVCoordinates first = path.row(0);
        GeodeticPoint pad = earth.geodetic(first.getPosition());
        Map<Key, String> keys = new LinkedHashMap<>();
        if (first.getVelocity().getNorm() <= PAD_SPEED && pad.getAltitude() <= PAD_HEIGHT) {
            keys.put(Keys.LATITUDE, Coordinates.write(pad.getLatitude(), Measure.LATITUDE, ""));
            keys.put(Keys.LONGITUDE, Coordinates.write(pad.getLongitude(), Measure.LONGITUDE, ""));
            if (datum != HeightDatum.PAD) {
                double height = pad.getAltitude() - datum.level(pad.getLatitude(), pad.getLongitude(), 0);
                keys.put(Keys.HEIGHT, Numerals.plain(Math.rint(10 * height) / 10) + " m");
            }
            if (datum == HeightDatum.SEA) {
                keys.put(Keys.HEIGHT_ABOVE, datum.key());
            }
            azimuth(path, earth, pad).ifPresent(azimuth -> keys.put(Keys.AZIMUTH, written(azimuth)));
        }
        return keys;
    }

    /** For a path that counts east and north from the pad: the bearing of its top, before a parachute drifts. */
    static Map<Key, String> of(Sketch sketch) {
        Sketch.Offset top = Collections.max(sketch.points(), Comparator.comparingDouble(Sketch.Offset::up));
        return Map.of(Keys.AZIMUTH, written(top.distance() < 1 ? 0 : Math.atan2(top.east(), top.north())));
    }

    /**
     * For a launch-inertial path that was read at any site: a northern one at which its first row is at rest. That row
     * moves east with the ground, so its speed gives the latitude and its direction the azimuth.
     */
    static Optional<LaunchSite> atRest(Trajectory path, LaunchSite readAt) {
        PVCoordinates first = path.row(0);
        Earth earth = readAt.earth();
        Vector3D velocity = readAt.earthToInertial(path.start())
                .applyTo(earth.fixedToInertial(0).applyTo(first).getVelocity());
        double level = Math.hypot(velocity.getX(), velocity.getZ());
        double equator = earth.spin() * earth.equatorialRadius();
        if (Math.abs(velocity.getY()) > PAD_SPEED || level < PAD_SPEED || level > equator + PAD_SPEED) {
            return Optional.empty();
        }
        return Optional.of(new LaunchSite(
                new GeodeticPoint(Math.acos(Math.min(1, level / equator)), 0, 0),
                Math.atan2(velocity.getX(), velocity.getZ()),
                earth));
    }

    private static String written(double azimuth) {
        return Numerals.plain(Math.floorMod(Math.round(10 * Math.toDegrees(azimuth)), 3600) / 10.0) + " deg";
    }

    /**
     * The rocket steers in a plane that is fixed in inertial space, while the Coriolis effect bends its ground track by
     * a degree or more. So this takes the direction of the inertial velocity gained, less what gravity gave.
     */
    private static OptionalDouble azimuth(Trajectory path, Earth earth, GeodeticPoint pad) {
        double start = Math.min(Math.max(0, path.start()), path.end());
        PVCoordinates before = inertial(path, earth, start, 0);
        Vector3D unpowered = before.getVelocity();
        double north = 0;
        double east = 0;
        for (int second = 1;
                second <= LONGEST && start + second <= path.end() && Math.hypot(north, east) < ENOUGH_SPEED;
                second++) {
            PVCoordinates now = inertial(path, earth, start, second);
            unpowered = unpowered.add(0.5, gravity(before, earth).add(gravity(now, earth)));
            Vector3D gained = now.getVelocity().subtract(unpowered);
            north = gained.dotProduct(pad.getNorth());
            east = gained.dotProduct(pad.getEast());
            before = now;
        }
        return Math.hypot(north, east) < LEAST_SPEED
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.atan2(east, north));
    }

    private static PVCoordinates inertial(Trajectory path, Earth earth, double start, double elapsed) {
        return earth.fixedToInertial(elapsed).applyTo(path.at(start + elapsed));
    }

    private static Vector3D gravity(PVCoordinates state, Earth earth) {
        Vector3D position = state.getPosition();
        return J2OnlyPerturbation.computeAccelerationInJ2Frame(
                        position, Constants.WGS84_EARTH_MU, earth.equatorialRadius(), -Constants.WGS84_EARTH_C20)
                .add(-Constants.WGS84_EARTH_MU / Math.pow(position.getNorm(), 3), position);
    }
}
