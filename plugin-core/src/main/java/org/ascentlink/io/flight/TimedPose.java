package org.ascentlink.io.flight;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;

/** A row of a segment as it was read. It knows the row after it, so the way there outlasts any cut between them. */
final class TimedPose {
    private final double time;
    private final Pose pose;
    private @Nullable TimedPose next;

    TimedPose(double time, Pose pose, @Nullable TimedPose previous) {
        this.time = time;
        this.pose = pose;
        if (previous != null) {
            previous.next = this;
        }
    }

    /** From the segment's frame to the body, at a time before the next row. */
    Rotation at(double later) {
        if (next == null) {
            return pose.frameToBody();
        }
        return way(next)
                .sweep()
                .closed(pose.frameToBody(), next.pose.frameToBody())
                .at((later - time) / (next.time - time))
                .applyTo(pose.frameToBody());
    }

    /** The way between two of the joined rows, of which the first is this one or was cut from the step after it. */
    Slew way(double from, Rotation start, TimedPose other, double until, Rotation end) {
        if (next == null || from == until || (other != this && other != next)) {
            return Slew.between(poseAt(from, start), other.poseAt(until, end), until - from);
        }
        Slew whole = way(next);
        double step = next.time - time;
        return new Slew(whole.sweep().part((from - time) / step, (until - time) / step), whole.doubt());
    }

    private Slew way(TimedPose following) {
        return Slew.between(pose, following.pose, following.time - time);
    }

    /** The angles hold at the row's own time only. */
    private Pose poseAt(double when, Rotation frameToBody) {
        return new Pose(frameToBody, Math.abs(when - time) <= Segment.SAME_TIME ? pose.angles() : null, pose.rates());
    }
}
