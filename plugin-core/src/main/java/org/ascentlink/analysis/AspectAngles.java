package org.ascentlink.analysis;

import org.ascentlink.numeric.BodyDirections;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Where a station lies as seen from the rocket's body. */
final class AspectAngles {

    private final Vector3D station;

    // From the vehicle to the station, in the rocket's axes.
    final Series x;
    final Series y;
    final Series z;

    final Series alpha;
    final Series cone;

    AspectAngles(Vector3D station, Stage.Layout layout) {
        this.station = station;
        Stage direction = layout.stage(this::direction);
        x = direction.series();
        y = direction.series();
        z = direction.series();
        alpha = layout.series(this::alpha);
        cone = layout.series(this::cone);
    }

    /** The paper's Eq. 7 and Eq. 8: the line from the vehicle to the station, turned into the rocket's axes. */
    private void direction(Sightings table, int from, int to) {
        double[] states = table.flight().states();
        double[] m = table.flight().earthToBody();
        double[] xs = table.room(x);
        double[] ys = table.room(y);
        double[] zs = table.room(z);
        for (int i = from; i < to; i++) {
            int at = 9 * i;
            double dx = station.getX() - states[at];
            double dy = station.getY() - states[at + 1];
            double dz = station.getZ() - states[at + 2];
            xs[i] = m[at] * dx + m[at + 1] * dy + m[at + 2] * dz;
            ys[i] = m[at + 3] * dx + m[at + 4] * dy + m[at + 5] * dz;
            zs[i] = m[at + 6] * dx + m[at + 7] * dy + m[at + 8] * dz;
        }
    }

    /** The paper's Eq. 9. */
    private void alpha(Sightings table, int from, int to) {
        double[] ys = table.get(y);
        double[] zs = table.get(z);
        double[] angle = table.room(alpha);
        for (int i = from; i < to; i++) {
            angle[i] = LookAngles.bearing(zs[i], ys[i]);
        }
    }

    private void cone(Sightings table, int from, int to) {
        angleFrom(Vector3D.PLUS_I, table, from, to, table.room(cone));
    }

    void angleFrom(Vector3D axis, Sightings table, int from, int to, double[] angle) {
        double[] xs = table.get(x);
        double[] ys = table.get(y);
        double[] zs = table.get(z);
        for (int i = from; i < to; i++) {
            angle[i] = BodyDirections.angle(axis, xs[i], ys[i], zs[i]);
        }
    }
}
