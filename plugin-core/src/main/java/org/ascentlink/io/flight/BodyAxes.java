package org.ascentlink.io.flight;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** How a file lays the axes in the vehicle. Both have x to the nose. */
public enum BodyAxes {
    /** z to the right; pitch about z, then yaw, then roll. Results are always in these axes. */
    Y_UP,
    /** y to the right; yaw about z, then pitch, then roll. */
    Z_DOWN;

    /** The angles about z, y and x that lead from a frame to these axes. */
    double[] inSequence(double pitch, double yaw, double roll) {
        return this == Y_UP ? new double[] {pitch, yaw, roll} : new double[] {yaw, pitch, roll};
    }

    /** From a frame to y-up axes. */
    Rotation yUp(Rotation frameToThese) {
        // No constant: an idle host lists these axes, and must load no Hipparchus class for that.
        return this == Y_UP
                ? frameToThese
                : new Rotation(Vector3D.PLUS_I, -Math.PI / 2, RotationConvention.FRAME_TRANSFORM).applyTo(frameToThese);
    }
}
