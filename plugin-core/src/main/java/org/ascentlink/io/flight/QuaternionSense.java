package org.ascentlink.io.flight;

import java.util.Locale;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Rotation;

/** Which coordinates Hamilton's q v q* turns into which. */
public enum QuaternionSense {
    BODY_TO_FRAME,
    FRAME_TO_BODY;

    /** A flight computer's filter lets the length drift this far from 1; anything worse is no quaternion. */
    private static final double LARGEST_FLAW = 0.05 + 1e-9;

    static void checkLength(double w, double x, double y, double z, Place place) throws InputException {
        double length = Math.sqrt(w * w + x * x + y * y + z * z);
        if (!(Math.abs(length - 1) <= LARGEST_FLAW)) {
            throw new InputException(place, FlightFault.QUATERNION_LENGTH.with(length));
        }
    }

    /** As a scenario spells it. */
    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Rotation frameToBody(double w, double x, double y, double z) {
        // Hipparchus applies q* v q.
        Rotation inverse = new Rotation(w, x, y, z, true);
        return this == BODY_TO_FRAME ? inverse : inverse.revert();
    }
}
