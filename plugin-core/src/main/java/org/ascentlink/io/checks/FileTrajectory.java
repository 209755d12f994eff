package org.ascentlink.io.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.flight.StateRows;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** A trajectory both as its file has it and as it was understood. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record FileTrajectory(StateRows rows, Trajectory path, double[] times, Launch launch) {

    /** Slower than this (m/s), the vehicle has hardly left the pad. */
    static final double AT_REST = 50;

    /** Two rows, far enough apart that rounded positions still give a speed. */
    record Leg(int from, int to, double seconds) {}

    String name() {
        return Doubt.name(rows.reading());
    }

    /** A second or more each, and about a thousand at most. */
    List<Leg> legs() {
        List<Leg> legs = new ArrayList<>();
        int stride = Math.max(1, times.length / 1000);
        for (int from = 0, to = 1; to < times.length; to++) {
            if (times[to] - times[from] >= 1) {
                legs.add(new Leg(from, to, times[to] - times[from]));
                from = Math.max(to, from + stride);
                to = from;
            }
        }
        return legs;
    }

    /** The mean velocity that the positions give. */
    static Vector3D chord(Leg leg, IntFunction<PVCoordinates> states) {
        return states.apply(leg.to())
                .getPosition()
                .subtract(states.apply(leg.from()).getPosition())
                .scalarMultiply(1 / leg.seconds());
    }
}
