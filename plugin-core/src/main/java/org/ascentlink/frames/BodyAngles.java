package org.ascentlink.frames;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Euler angles of y-up body axes, in radians: pitch about z, then yaw about y, then roll about x. */
public record BodyAngles(double pitch, double yaw, double roll) {

    public static final BodyAngles ZERO = new BodyAngles(0, 0, 0);

    public BodyAngles {
        if (!Double.isFinite(pitch + yaw + roll)) {
            throw new IllegalArgumentException("angles must be finite");
        }
    }

    /** The angles of a {@link #rotation}, with the yaw within ±90°. At ±90° the pitch is 0 and the roll takes it all. */
    public static BodyAngles of(Rotation toBody) {
        BodyAngles nose = towards(toBody.applyInverseTo(Vector3D.PLUS_I), 0);
        // The roll is what those two leave, so the three stay true together where the pitch is mostly noise.
        Vector3D up = nose.rotation().applyTo(toBody.applyInverseTo(Vector3D.PLUS_J));
        return new BodyAngles(nose.pitch, nose.yaw, Math.atan2(up.getZ(), up.getY()));
    }

    /** With the nose along a vector in reference coordinates, and the yaw within ±90°. */
    public static BodyAngles towards(Vector3D nose, double roll) {
        double level = Math.hypot(nose.getX(), nose.getY());
        double pitch = level < 1e-12 ? 0 : Math.atan2(nose.getY(), nose.getX());
        return new BodyAngles(pitch, Math.atan2(-nose.getZ(), level), roll);
    }

    /** The paper's Eq. 4, Rx(roll) Ry(yaw) Rz(pitch): {@code applyTo} turns reference coordinates into body coordinates. */
    public Rotation rotation() {
        return new Rotation(RotationOrder.ZYX, RotationConvention.FRAME_TRANSFORM, pitch, yaw, roll);
    }
}
