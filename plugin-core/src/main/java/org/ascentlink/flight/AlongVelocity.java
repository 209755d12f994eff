package org.ascentlink.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ascentlink.frames.BodyAngles;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The rows of an attitude whose nose follows the velocity over the ground, against the launch frame. */
final class AlongVelocity {

    /** Below this speed (m/s), a vehicle that is leaving the pad has no direction to speak of. */
    private static final double UNDER_WAY = 5;

    /** Nor has one at rest later on, which stays as it was. */
    private static final double AT_REST = 1e-3;

    /** Rows are added until an even turn between two is this close to the law, or they are this close in time (s). */
    private static final double TOLERANCE = Math.toRadians(0.002);

    private static final double CLOSEST = 0.01;

    private final Trajectory path;
    private final Rotation earthToLaunch;
    private final double roll;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final List<Rotation> rows = new ArrayList<>();
    private double lastTime;
    private Rotation last;

    AlongVelocity(Trajectory path, Rotation earthToLaunch, double roll) {
        this.path = path;
        this.earthToLaunch = earthToLaunch;
        this.roll = roll;
        double[] known = path.times();
        int first = 0;
        while (first < known.length && path.row(first).getVelocity().getNorm() < UNDER_WAY) {
            first++;
        }
        last = new BodyAngles(Math.PI / 2, 0, roll).rotation();
        if (first == known.length) {
            add(path.start(), last);
            add(path.end(), last);
            return;
        }
        double underWay = first == 0 ? path.start() : reached(known[first - 1], known[first]);
        Rotation leaving =
                along(first == 0 ? path.row(0).getVelocity() : path.at(underWay).getVelocity());
        add(path.start(), leaving);
        if (underWay > path.start()) {
            add(underWay, leaving);
        }
        for (int row = first; row < known.length; row++) {
            if (known[row] > underWay || (row > first && known[row] == known[row - 1])) {
                follow(known[row], along(path.row(row).getVelocity()));
            }
        }
    }

    private double reached(double slow, double fast) {
        while (fast - slow > 1e-6) {
            double middle = (slow + fast) / 2;
            if (path.at(middle).getVelocity().getNorm() < UNDER_WAY) {
                slow = middle;
            } else {
                fast = middle;
            }
        }
        return fast;
    }

    private Rotation along(Vector3D velocity) {
        return velocity.getNorm() < AT_REST
                ? last
                : BodyAngles.towards(earthToLaunch.applyTo(velocity), roll).rotation();
    }

    private void follow(double time, Rotation next) {
        if (time - lastTime > CLOSEST) {
            double middle = (lastTime + time) / 2;
            Rotation between = along(path.at(middle).getVelocity());
            // In an even turn, the first half done twice leads to the end.
            Rotation twice = between.applyTo(last.revert()).applyTo(between);
            if (Rotation.distance(twice, next) > 2 * TOLERANCE || Rotation.distance(last, next) > Math.toRadians(10)) {
                follow(middle, between);
                follow(time, next);
                return;
            }
        }
        add(time, next);
    }

    private void add(double time, Rotation launchToBody) {
        times.add(time);
        rows.add(launchToBody);
        lastTime = time;
        last = launchToBody;
    }

    /** Once. */
    double[] times() {
        return times.build().toArray();
    }

    Rotation row(int row) {
        return rows.get(row);
    }
}
