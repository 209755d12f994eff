package org.ascentlink.io.flight;

import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** How a file lays the axes in the vehicle. */
public enum BodyAxes {
    /** x to the nose and z to the right; pitch about z, then yaw, then roll. Results are always in these axes. */
    Y_UP,
    /** x to the nose and y to the right; yaw about z, then pitch, then roll. */
    Z_DOWN,
    /** The x, y and z of y-up axes are this one's z, x and y. No order of pitch, yaw and roll goes with it. */
    Z_NOSE;

    /** As a scenario spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Vector3D nose() {
        return this == Z_NOSE ? Vector3D.PLUS_K : Vector3D.PLUS_I;
    }

    /** The angles about z, y and x that lead from a frame to these axes. */
    double[] inSequence(double pitch, double yaw, double roll) {
        return this == Y_UP ? new double[] {pitch, yaw, roll} : new double[] {yaw, pitch, roll};
    }

    /** From a frame to y-up axes. */
    Rotation yUp(Rotation frameToThese) {
        // No constant: an idle host lists these axes, and must load no Hipparchus class for that.
        return switch (this) {
            case Y_UP -> frameToThese;
            case Z_DOWN ->
                new Rotation(Vector3D.PLUS_I, -Math.PI / 2, RotationConvention.FRAME_TRANSFORM).applyTo(frameToThese);
            case Z_NOSE ->
                new Rotation(Vector3D.PLUS_K, Vector3D.PLUS_I, Vector3D.PLUS_I, Vector3D.PLUS_J).applyTo(frameToThese);
        };
    }
}
