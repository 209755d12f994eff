package org.ascentlink.numeric;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Directions in the rocket's axes. */
public final class BodyDirections {
    private BodyDirections() {}

    /** The unit vector at a cone angle from +x, and at α from +y towards +z. */
    public static Vector3D of(double alpha, double cone) {
        double across = Math.sin(cone);
        return new Vector3D(Math.cos(cone), across * Math.cos(alpha), across * Math.sin(alpha));
    }

    /** Within a half turn of 0. */
    public static double alpha(Vector3D towards) {
        return Arctangent.of(towards.getZ(), towards.getY());
    }

    public static double cone(Vector3D towards) {
        return angle(Vector3D.PLUS_I, towards.getX(), towards.getY(), towards.getZ());
    }

    /** The paper's Eq. 10, as atan2 of the cross and dot products: an arccosine loses its precision near 0 and π. */
    public static double angle(Vector3D axis, double x, double y, double z) {
        double cx = axis.getY() * z - axis.getZ() * y;
        double cy = axis.getZ() * x - axis.getX() * z;
        double cz = axis.getX() * y - axis.getY() * x;
        return Arctangent.of(
                Math.sqrt(cx * cx + cy * cy + cz * cz), axis.getX() * x + axis.getY() * y + axis.getZ() * z);
    }
}
