package org.ascentlink.io.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** Where the nose must point, as far as the trajectory shows it: up on the pad, and into the wind in the dense air. */
final class NoseDirections {

    private static final double MOST_TILT = Math.toRadians(10);

    /** Of the mean angle of attack. Wind and steering make a few degrees. */
    private static final double MOST_ATTACK = Math.toRadians(10);

    /** The dense air ends at this height (m), and below this speed (m/s) the wind matters more than the flight. */
    private static final double AIR_HEIGHT = 40_000;

    private static final double AIR_SPEED = 150;

    /** In s. Any ascent has left the dense air by then. */
    private static final double LONGEST = 300;

    /** A row of the attitude, with the vehicle's Earth-fixed state. */
    record Sample(int row, double time, PVCoordinates state) {}

    /** An Earth-fixed direction at each sample. */
    interface Nose extends Function<Sample, Vector3D> {}

    private final List<Sample> air = new ArrayList<>();
    private final Vector3D up;
    private @Nullable Sample pad;
    private Vector3D thrust;

    /** Takes the times of the attitude's rows, and samples at most one in each second. */
    NoseDirections(Trajectory path, double[] times, Earth earth) {
        up = earth.geodetic(path.row(0).getPosition()).getZenith();
        thrust = up;
        double next = Math.max(0, path.start());
        for (int row = 0; row < times.length && times[row] <= Math.min(LONGEST, path.end()); row++) {
            if (times[row] < next) {
                continue;
            }
            next = times[row] + 1;
            Sample sample = new Sample(row, times[row], path.at(times[row]));
            Vector3D velocity = sample.state().getVelocity();
            if (earth.geodetic(sample.state().getPosition()).getAltitude() > AIR_HEIGHT) {
                break;
            }
            if (velocity.getNorm() > AIR_SPEED && velocity.dotProduct(up) > 0) {
                air.add(sample);
            } else if (pad == null && air.isEmpty() && velocity.getNorm() < FileTrajectory.AT_REST) {
                pad = sample;
                double later = Math.min(next + 1, path.end());
                Vector3D gained = path.at(later).getVelocity().subtract(velocity);
                thrust = gained.add(Constants.G0_STANDARD_GRAVITY * Math.max(1, later - times[row]), up);
            }
        }
    }

    Vector3D up() {
        return up;
    }

    /** A rocket on a slanted rail points where its thrust takes it. */
    boolean standsUp(Nose nose) {
        return pad == null || tilt(nose) <= MOST_TILT || angle(nose.apply(pad), thrust) <= MOST_TILT;
    }

    double tilt(Nose nose) {
        return pad == null ? 0 : angle(nose.apply(pad), up);
    }

    double attack(Nose nose) {
        return air.stream()
                .mapToDouble(sample -> angle(nose.apply(sample), sample.state().getVelocity()))
                .average()
                .orElse(0);
    }

    boolean fit(Nose nose) {
        return standsUp(nose) && attack(nose) <= MOST_ATTACK;
    }

    /** The turn about the vertical, clockwise from above, that brings the nose nearest to the velocity. */
    double veer(Nose nose) {
        double sine = 0;
        double cosine = 0;
        for (Sample sample : air) {
            Vector3D from = nose.apply(sample);
            Vector3D to = sample.state().getVelocity().normalize();
            sine += Vector3D.crossProduct(to, from).dotProduct(up);
            cosine += from.dotProduct(to) - from.dotProduct(up) * to.dotProduct(up);
        }
        return Math.atan2(sine, cosine);
    }

    private static double angle(Vector3D one, Vector3D other) {
        return Math.atan2(Vector3D.crossProduct(one, other).getNorm(), one.dotProduct(other));
    }
}
