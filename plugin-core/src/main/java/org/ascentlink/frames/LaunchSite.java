package org.ascentlink.frames;

import static org.hipparchus.geometry.euclidean.threed.RotationConvention.FRAME_TRANSFORM;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/**
 * A pad and a launch azimuth, and the rotations that follow from them with no launch date.
 *
 * <p>The launch frame is fixed to the Earth at the pad: x horizontal along the azimuth, y up the ellipsoid's normal,
 * z to the right of downrange. The launch-inertial frame is the launch frame as it stood at flight time 0. For each
 * rotation here, {@code applyTo} turns a vector's coordinates in the first frame into those in the second.
 */
public final class LaunchSite {

    private final GeodeticPoint pad;
    private final double azimuth;
    private final Earth earth;
    private final Rotation earthToLaunch;
    private final Vector3D pole;

    /** On WGS 84, with the azimuth in radians clockwise from north. */
    public LaunchSite(GeodeticPoint pad, double azimuth) {
        this(pad, azimuth, Earth.WGS84);
    }

    public LaunchSite(GeodeticPoint pad, double azimuth, Earth earth) {
        if (!Double.isFinite(azimuth + pad.getLatitude() + pad.getLongitude() + pad.getAltitude())) {
            throw new IllegalArgumentException("the pad and the azimuth must be finite");
        }
        this.pad = pad;
        this.azimuth = azimuth;
        this.earth = earth;
        earthToLaunch = launchAxes(pad, azimuth);
        pole = earthToLaunch.applyTo(Vector3D.PLUS_K);
    }

    /** The paper's Eq. 1: Ry(-90° - azimuth) Rx(latitude) Rz(longitude - 90°). */
    private static Rotation launchAxes(GeodeticPoint pad, double azimuth) {
        double quarter = Math.PI / 2;
        return new Rotation(
                RotationOrder.ZXY,
                FRAME_TRANSFORM,
                pad.getLongitude() - quarter,
                pad.getLatitude(),
                -quarter - azimuth);
    }

    public GeodeticPoint pad() {
        return pad;
    }

    public double azimuth() {
        return azimuth;
    }

    public Earth earth() {
        return earth;
    }

    /** The pad in Earth-fixed coordinates. */
    public Vector3D padPosition() {
        return earth.position(pad);
    }

    /** The Earth's angular velocity, whose coordinates are the same in the launch and launch-inertial frames. */
    public Vector3D spin() {
        return pole.scalarMultiply(earth.spin());
    }

    public Rotation earthToLaunch() {
        return earthToLaunch;
    }

    /** The paper's Eq. 2: the Earth's turn about its pole since flight time 0. */
    public Rotation inertialToLaunch(double flightTime) {
        return new Rotation(pole, earth.spin() * flightTime, FRAME_TRANSFORM);
    }

    /** The paper's Eq. 3, the inverse of {@link #inertialToLaunch}, after {@link #earthToLaunch}. */
    public Rotation earthToInertial(double flightTime) {
        return inertialToLaunch(flightTime).applyInverseTo(earthToLaunch);
    }
}
