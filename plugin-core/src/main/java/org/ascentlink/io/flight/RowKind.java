package org.ascentlink.io.flight;

import java.util.Arrays;
import org.ascentlink.flight.Trajectory;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.frames.Transform;
import org.orekit.utils.PVCoordinates;

/** What the numbers of a segment's row are. */
enum RowKind {
    POSITION(3),
    /** Position, then velocity. */
    STATE(6),
    /** Hipparchus's quaternion of the rotation from the frame to the body. */
    TURN(4);

    final int width;

    RowKind(int width) {
        this.width = width;
    }

    static double[] of(Rotation turn) {
        return new double[] {turn.getQ0(), turn.getQ1(), turn.getQ2(), turn.getQ3()};
    }

    static double[] of(PVCoordinates state) {
        double[] row = new double[6];
        StateRows.put(state.getPosition(), row, 0);
        StateRows.put(state.getVelocity(), row, 1);
        return row;
    }

    static Rotation turn(double[] q, int row) {
        return new Rotation(q[4 * row], q[4 * row + 1], q[4 * row + 2], q[4 * row + 3], true);
    }

    double[] transformed(double[] row, Transform transform) {
        return switch (this) {
            case POSITION ->
                transform.transformPosition(StateRows.vector(row, 0)).toArray();
            case STATE ->
                of(transform.transformPVCoordinates(
                        new PVCoordinates(StateRows.vector(row, 0), StateRows.vector(row, 1))));
            case TURN -> of(turn(row, 0).applyTo(transform.getRotation().revert()));
        };
    }

    /** The position or state at a time after {@code first}, where {@code second} is a step after it. */
    double[] between(double[] first, double[] second, double step, double time) {
        double[] times = {0, step};
        Trajectory path = this == STATE
                ? Trajectory.of(times, pair(first, second, 0), pair(first, second, 1))
                : Trajectory.ofPositions(times, pair(first, second, 0));
        return Arrays.copyOf(of(path.at(time)), width);
    }

    private static double[] pair(double[] first, double[] second, int vector) {
        return of(new PVCoordinates(StateRows.vector(first, vector), StateRows.vector(second, vector)));
    }
}
