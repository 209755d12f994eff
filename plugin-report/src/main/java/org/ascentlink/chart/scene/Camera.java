package org.ascentlink.chart.scene;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An orthographic projection. Right, up and the direction to the eye are right-handed, so nothing is mirrored. */
record Camera(Vector3D right, Vector3D up, Vector3D eye) {

    /** With the zenith upright in the picture. */
    static Camera of(Vector3D north, Vector3D zenith, Viewpoint from) {
        Vector3D level =
                new Vector3D(Math.cos(from.bearing()), north, Math.sin(from.bearing()), north.crossProduct(zenith));
        Vector3D eye = new Vector3D(Math.cos(from.elevation()), level, Math.sin(from.elevation()), zenith);
        Vector3D right = zenith.crossProduct(level);
        return new Camera(right, eye.crossProduct(right), eye);
    }

    /** The same camera, for points that are given in other axes. */
    Camera in(Rotation toAxes) {
        return new Camera(toAxes.applyTo(right), toAxes.applyTo(up), toAxes.applyTo(eye));
    }

    /** With x to the right and y up. */
    Point2D plane(Vector3D point) {
        return new Point2D.Double(along(right, point), along(up, point));
    }

    /** Greater for a point that is nearer to the eye. */
    double nearness(Vector3D point) {
        return along(eye, point);
    }

    // The library's product is exact to the last bit, and too slow for every point of every coast.
    private static double along(Vector3D axis, Vector3D point) {
        return axis.getX() * point.getX() + axis.getY() * point.getY() + axis.getZ() * point.getZ();
    }

    /** From the plane to pixels, with a point of the plane in the middle of an area. */
    static AffineTransform toScreen(Point2D middle, double scale, Rectangle2D area) {
        AffineTransform toScreen = new AffineTransform(scale, 0, 0, -scale, area.getCenterX(), area.getCenterY());
        toScreen.translate(-middle.getX(), -middle.getY());
        return toScreen;
    }
}
