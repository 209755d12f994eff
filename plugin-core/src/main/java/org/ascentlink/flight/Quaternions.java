package org.ascentlink.flight;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Rotations in place, as four values in an array with the scalar first. They mean what Hipparchus's do. */
final class Quaternions {
    private Quaternions() {}

    static void put(Rotation rotation, double[] q, int at) {
        q[at] = rotation.getQ0();
        q[at + 1] = rotation.getQ1();
        q[at + 2] = rotation.getQ2();
        q[at + 3] = rotation.getQ3();
    }

    static Rotation get(double[] q, int at) {
        return new Rotation(q[at], q[at + 1], q[at + 2], q[at + 3], false);
    }

    /** Makes the rotation at {@code at} into one that applies {@code first}, and then what it was. */
    static void after(Rotation first, double[] q, int at) {
        after(first.getQ0(), first.getQ1(), first.getQ2(), first.getQ3(), q, at);
    }

    /** Puts first a share of the body's turn, which is an axis times an angle. */
    static void after(Vector3D turn, double share, double[] q, int at) {
        double angle = turn.getNorm();
        if (angle > 0) {
            double half = share * angle / 2;
            double scale = Math.sin(half) / angle;
            after(Math.cos(half), scale * turn.getX(), scale * turn.getY(), scale * turn.getZ(), q, at);
        }
    }

    static void after(double w, double x, double y, double z, double[] q, int at) {
        double q0 = q[at];
        double q1 = q[at + 1];
        double q2 = q[at + 2];
        double q3 = q[at + 3];
        q[at] = w * q0 - (x * q1 + y * q2 + z * q3);
        q[at + 1] = x * q0 + w * q1 + (y * q3 - z * q2);
        q[at + 2] = y * q0 + w * q2 + (z * q1 - x * q3);
        q[at + 3] = z * q0 + w * q3 + (x * q2 - y * q1);
    }

    /** Writes the matrix over the quaternion, in nine values row by row. */
    static void toMatrix(double[] q, int at) {
        double w = q[at];
        double x = q[at + 1];
        double y = q[at + 2];
        double z = q[at + 3];
        q[at] = 2 * (w * w + x * x) - 1;
        q[at + 1] = 2 * (x * y + w * z);
        q[at + 2] = 2 * (x * z - w * y);
        q[at + 3] = 2 * (x * y - w * z);
        q[at + 4] = 2 * (w * w + y * y) - 1;
        q[at + 5] = 2 * (y * z + w * x);
        q[at + 6] = 2 * (x * z + w * y);
        q[at + 7] = 2 * (y * z - w * x);
        q[at + 8] = 2 * (w * w + z * z) - 1;
    }
}
