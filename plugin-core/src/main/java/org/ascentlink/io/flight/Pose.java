package org.ascentlink.io.flight;

import org.ascentlink.flight.turn.Sweep;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * All that one row says of the body: how it is turned and, in some files, by which angles and how fast.
 *
 * @param rates the turns that it would make in a second
 */
record Pose(
        Rotation frameToBody,
        @Nullable Angles angles,
        @Nullable Sweep rates) {

    /** In rad and rad/s. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Angles(EulerColumns columns, double[] values, double @Nullable [] rates) {}

    static Pose of(Rotation frameToBody) {
        return new Pose(frameToBody, null, null);
    }

    static Pose of(EulerColumns columns, double[] angles, double @Nullable [] rates) {
        columns.note(angles);
        return new Pose(
                columns.rotation(angles),
                new Angles(columns, angles, rates),
                rates == null ? null : columns.sweep(angles, rates));
    }

    /** With an angular velocity in body coordinates. */
    Pose turning(Vector3D rate) {
        return new Pose(frameToBody, angles, Sweep.of(rate));
    }
}
