package org.ascentlink.frames;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.utils.AngularCoordinates;
import org.orekit.utils.Constants;

/**
 * An ellipsoid that spins evenly about its z axis. Earth-fixed coordinates are geocentric, with z to the pole and x
 * to the Greenwich meridian.
 *
 * @param equatorialRadius in m
 * @param spin in rad/s
 */
public record Earth(double equatorialRadius, double flattening, double spin) {

    public static final Earth WGS84 = new Earth(
            Constants.WGS84_EARTH_EQUATORIAL_RADIUS,
            Constants.WGS84_EARTH_FLATTENING,
            Constants.WGS84_EARTH_ANGULAR_VELOCITY);

    public Earth {
        if (!(equatorialRadius > 0 && flattening >= 0 && flattening < 1 && Double.isFinite(spin))) {
            throw new IllegalArgumentException("not a spinning ellipsoid");
        }
    }

    /** The paper's Eq. 6: the Earth-fixed position of a point. */
    public Vector3D position(GeodeticPoint point) {
        return shape().transform(point);
    }

    /** The geodetic coordinates of an Earth-fixed position. */
    public GeodeticPoint geodetic(Vector3D position) {
        return shape().transform(position, Frame.getRoot(), null);
    }

    /**
     * From Earth-fixed coordinates into those of the geocentric inertial frame that was Earth-fixed at flight time 0,
     * with the rate.
     */
    public AngularCoordinates fixedToInertial(double flightTime) {
        return new AngularCoordinates(
                new Rotation(Vector3D.PLUS_K, -spin * flightTime, RotationConvention.FRAME_TRANSFORM),
                new Vector3D(0, 0, -spin));
    }

    // The frame is a placeholder: positions go in and come out in the ellipsoid's own axes, so no date is read.
    private OneAxisEllipsoid shape() {
        return new OneAxisEllipsoid(equatorialRadius, flattening, Frame.getRoot());
    }
}
