package org.ascentlink.aspect;

import org.ascentlink.numeric.BodyDirections;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A circle on the unit sphere: the points centre + u cos s + v sin s. */
record Circle(Vector3D centre, Vector3D u, Vector3D v) {
    /** A circle round a pole keeps this radius, so that each of its points has an angle around. */
    static final double LEAST_RADIUS = 1e-7;

    /** At a cone angle, with α for s. */
    static Circle ring(double cone) {
        return about(Vector3D.PLUS_I, Vector3D.PLUS_J, cone);
    }

    /** At α, with the cone angle for s. */
    static Circle meridian(double alpha) {
        return new Circle(Vector3D.ZERO, Vector3D.PLUS_I, BodyDirections.of(alpha, Math.PI / 2));
    }

    static Circle about(Vector3D axis, double radius) {
        return about(axis, axis.orthogonal(), radius);
    }

    private static Circle about(Vector3D axis, Vector3D side, double radius) {
        double angle = offPoles(radius);
        double across = Math.sin(angle);
        return new Circle(
                axis.scalarMultiply(Math.cos(angle)),
                side.scalarMultiply(across),
                axis.crossProduct(side).scalarMultiply(across));
    }

    static double offPoles(double polar) {
        return Math.max(LEAST_RADIUS, Math.min(Math.PI - LEAST_RADIUS, polar));
    }

    Vector3D at(double s) {
        double cos = Math.cos(s);
        double sin = Math.sin(s);
        return new Vector3D(
                centre.getX() + cos * u.getX() + sin * v.getX(),
                centre.getY() + cos * u.getY() + sin * v.getY(),
                centre.getZ() + cos * u.getZ() + sin * v.getZ());
    }
}
