package org.ascentlink.flight.turn;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The body's way from one row to the next: even turns that all run at once, like those of nested gimbals, where each
 * carries the axes of those after it.
 *
 * @param turns each is an axis, in body coordinates at the start, times a right-handed angle
 */
public record Sweep(List<Vector3D> turns) {
    public static final Sweep NONE = new Sweep(List.of());

    /** A larger turn between two rows could as well have gone the other way round. The excess allows for rounding. */
    public static final double PLAIN = Math.toRadians(90.01);

    /** Between rows that are added to show a turn. */
    private static final double SHOWN = Math.toRadians(30);

    public static Sweep of(Vector3D turn) {
        return new Sweep(List.of(turn));
    }

    /** The times between two rows at which more are needed, if rows alone are to show a turn through an angle. */
    public static DoubleStream timesToShow(double angle, double from, double until) {
        int parts = angle > PLAIN && until > from ? (int) Math.ceil(angle / SHOWN - 1e-6) : 1;
        return IntStream.range(1, parts).mapToDouble(part -> from + (until - from) * part / parts);
    }

    /** The short turn that, put before these, makes them lead from one frame-to-body rotation to another. */
    public Vector3D rest(Rotation from, Rotation to) {
        Rotation rest = at(1).applyInverseTo(to).applyTo(from.revert());
        return rest.getAxis(RotationConvention.FRAME_TRANSFORM).scalarMultiply(rest.getAngle());
    }

    /** These turns, after their {@link #rest}. */
    public Sweep closed(Rotation from, Rotation to) {
        return new Sweep(
                Stream.concat(Stream.of(rest(from, to)), turns.stream()).toList());
    }

    /** Turns body coordinates at the start into those after a share of the way. */
    public Rotation at(double share) {
        return carried(0, share);
    }

    /** The way between two shares of this one. */
    public Sweep part(double from, double until) {
        return new Sweep(IntStream.range(0, turns.size())
                .mapToObj(
                        each -> carried(each + 1, from).applyTo(turns.get(each).scalarMultiply(until - from)))
                .toList());
    }

    /** The angular velocity in body coordinates, after a share of the way, times the way's duration. */
    public Vector3D pace(double share) {
        return part(share, share + 1).turns.stream().reduce(Vector3D.ZERO, Vector3D::add);
    }

    /** No less than the body turns through. */
    public double angle() {
        return turns.stream().mapToDouble(Vector3D::getNorm).sum();
    }

    private Rotation carried(int first, double share) {
        Rotation all = Rotation.IDENTITY;
        for (Vector3D turn : turns.subList(first, turns.size())) {
            double angle = turn.getNorm();
            if (angle > 0) {
                all = new Rotation(turn, share * angle, RotationConvention.FRAME_TRANSFORM).applyTo(all);
            }
        }
        return all;
    }
}
