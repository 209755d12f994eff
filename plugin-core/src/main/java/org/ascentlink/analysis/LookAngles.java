package org.ascentlink.analysis;

import org.ascentlink.numeric.Arctangent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** Azimuth, elevation and range from a station, with their true time derivatives. */
final class LookAngles {

    /** Shorter lengths (m) are rounding errors of Earth-fixed coordinates, and have no direction. */
    static final double NO_LENGTH = 1e-6;

    private final Vector3D origin;
    private final Vector3D toNorth;
    private final Vector3D toEast;
    private final Vector3D toZenith;

    // The line of sight in the station's axes. The ground distance is its horizontal part.
    private final Series north;
    private final Series east;
    private final Series up;
    final Series ground;
    final Series range;

    final Series azimuth;
    final Series elevation;

    final Series rangeRate;
    final Series rangeAcceleration;
    final Series azimuthRate;
    final Series azimuthAcceleration;
    final Series elevationRate;
    final Series elevationAcceleration;

    LookAngles(GeodeticPoint location, Vector3D origin, Stage.Layout layout) {
        this.origin = origin;
        toNorth = location.getNorth();
        toEast = location.getEast();
        toZenith = location.getZenith();
        Stage place = layout.stage(this::place);
        north = place.series();
        east = place.series();
        up = place.series();
        ground = place.series();
        range = place.series();
        azimuth = layout.series(this::azimuth);
        elevation = layout.series(this::elevation);
        Stage rates = layout.stage(this::rates);
        rangeRate = rates.series();
        rangeAcceleration = rates.series();
        azimuthRate = rates.series();
        azimuthAcceleration = rates.series();
        elevationRate = rates.series();
        elevationAcceleration = rates.series();
    }

    private void place(Sightings table, int from, int to) {
        double[] states = table.flight().states();
        double[] n = table.room(north);
        double[] e = table.room(east);
        double[] u = table.room(up);
        double[] g = table.room(ground);
        double[] r = table.room(range);
        for (int i = from; i < to; i++) {
            double x = states[9 * i] - origin.getX();
            double y = states[9 * i + 1] - origin.getY();
            double z = states[9 * i + 2] - origin.getZ();
            n[i] = along(toNorth, x, y, z);
            e[i] = along(toEast, x, y, z);
            u[i] = along(toZenith, x, y, z);
        }
        lengths(n, e, from, to, g);
        lengths(g, u, from, to, r);
    }

    static void lengths(double[] x, double[] y, int from, int to, double[] length) {
        for (int i = from; i < to; i++) {
            length[i] = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
        }
    }

    private void azimuth(Sightings table, int from, int to) {
        double[] n = table.get(north);
        double[] e = table.get(east);
        double[] g = table.get(ground);
        double[] angle = table.room(azimuth);
        for (int i = from; i < to; i++) {
            angle[i] = g[i] < NO_LENGTH ? leaving(table.flight().states(), i) : bearing(e[i], n[i]);
        }
    }

    /** Straight overhead the line of sight has no direction, so the azimuth is the one that the vehicle leaves along. */
    private double leaving(double[] states, int i) {
        return bearing(along(toEast, states, 9 * i + 3), along(toNorth, states, 9 * i + 3));
    }

    private void elevation(Sightings table, int from, int to) {
        double[] u = table.get(up);
        double[] g = table.get(ground);
        double[] r = table.get(range);
        double[] angle = table.room(elevation);
        for (int i = from; i < to; i++) {
            angle[i] = r[i] < NO_LENGTH ? 0 : Arctangent.of(u[i], g[i]);
        }
    }

    private void rates(Sightings table, int from, int to) {
        double[] states = table.flight().states();
        double[] ns = table.get(north);
        double[] es = table.get(east);
        double[] us = table.get(up);
        double[] grounds = table.get(ground);
        double[] ranges = table.get(range);
        double[] rangeRates = table.room(rangeRate);
        double[] rangeAccelerations = table.room(rangeAcceleration);
        double[] azimuthRates = table.room(azimuthRate);
        double[] azimuthAccelerations = table.room(azimuthAcceleration);
        double[] elevationRates = table.room(elevationRate);
        double[] elevationAccelerations = table.room(elevationAcceleration);
        for (int i = from; i < to; i++) {
            double n = ns[i];
            double e = es[i];
            double u = us[i];
            double g = grounds[i];
            double vn = along(toNorth, states, 9 * i + 3);
            double ve = along(toEast, states, 9 * i + 3);
            double vu = along(toZenith, states, 9 * i + 3);
            double an = along(toNorth, states, 9 * i + 6);
            double ae = along(toEast, states, 9 * i + 6);
            double au = along(toZenith, states, 9 * i + 6);

            boolean overhead = g < NO_LENGTH;
            double perGround = overhead ? 0 : 1 / g;
            double cos = overhead ? Math.cos(leaving(states, i)) : n * perGround;
            double sin = overhead ? Math.sin(leaving(states, i)) : e * perGround;
            double groundRate = cos * vn + sin * ve;
            double swing = (cos * ve - sin * vn) * perGround;
            double groundAcceleration = cos * an + sin * ae + g * swing * swing;

            double perRange = ranges[i] < NO_LENGTH ? 0 : 1 / ranges[i];
            double recession = (g * groundRate + u * vu) * perRange;
            double rise = (g * vu - u * groundRate) * perRange * perRange;

            rangeRates[i] = recession;
            rangeAccelerations[i] =
                    (vn * vn + ve * ve + vu * vu + n * an + e * ae + u * au - recession * recession) * perRange;
            azimuthRates[i] = swing;
            azimuthAccelerations[i] = (cos * ae - sin * an - 2 * swing * groundRate) * perGround;
            elevationRates[i] = rise;
            elevationAccelerations[i] =
                    ((g * au - u * groundAcceleration) * perRange - 2 * rise * recession) * perRange;
        }
    }

    /** atan2 in [0, 2 pi), and 0 for a vector of no length. */
    static double bearing(double y, double x) {
        if (Math.abs(x) + Math.abs(y) < NO_LENGTH / 2) {
            return 0;
        }
        double angle = Arctangent.of(y, x);
        double wrapped = angle < 0 ? angle + 2 * Math.PI : angle;
        return wrapped < 2 * Math.PI ? wrapped : 0;
    }

    private static double along(Vector3D axis, double[] values, int at) {
        return along(axis, values[at], values[at + 1], values[at + 2]);
    }

    private static double along(Vector3D axis, double x, double y, double z) {
        return axis.getX() * x + axis.getY() * y + axis.getZ() * z;
    }
}
