package org.ascentlink.io.flight;

import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.flight.turn.Sweep;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Three columns of angles (rad) that lead from a frame to the body, each about the axis that those before it left. */
final class EulerColumns {
    /** No wrapped column runs beyond this, even when rounded. */
    private static final double WRAPPED = Math.toRadians(361) + 1e-12;

    final RotationOrder order;
    private final boolean[] counting = new boolean[3];

    EulerColumns(RotationOrder order) {
        this.order = order;
    }

    /** Every row must be noted before {@link #countsTurns} is asked. */
    void note(double[] angles) {
        for (int column = 0; column < 3; column++) {
            counting[column] |= Math.abs(angles[column]) > WRAPPED;
        }
    }

    boolean countsTurns(int column) {
        return counting[column];
    }

    Rotation rotation(double[] angles) {
        return new Rotation(order, RotationConvention.FRAME_TRANSFORM, angles[0], angles[1], angles[2]);
    }

    /** Of the three angles, in body coordinates. */
    List<Vector3D> axes(double[] angles) {
        return List.of(
                rotation(angles).applyTo(order.getA1()),
                rotation(new double[] {0, 0, angles[2]}).applyTo(order.getA2()),
                order.getA3());
    }

    /** The way on which each angle changes evenly by its step. */
    Sweep sweep(double[] angles, double[] steps) {
        List<Vector3D> axes = axes(angles);
        return new Sweep(IntStream.range(0, 3)
                .mapToObj(column -> axes.get(column).scalarMultiply(steps[column]))
                .toList());
    }
}
