package org.ascentlink.flight;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.ascentlink.flight.turn.Sweep;
import org.ascentlink.frames.LaunchSite;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * How the rocket's body (x to the nose, y up, z to the right) is turned, against flight time. Between two rows it
 * turns evenly against its reference axes: the short way round, unless its turns are stated. Repeated times are as in
 * {@link Trajectory}.
 */
public final class Attitude {

    /** Where an attitude comes from. */
    public enum Basis {
        STATED,
        /** From the trajectory, and a stated roll. */
        ASSUMED,
        /** From the trajectory alone. Its roll is 0, and no verdict rests on that. */
        ASSUMED_WITHOUT_ROLL
    }

    private final Basis basis;
    private final ReferenceAxes axes;
    private final RowTimes times;
    private final double statedEnd;
    private final double[] quaternions;

    /** From each row to the next: half of the body's turn. On the short way, the angle between their quaternions. */
    private final double[] halfTurns;

    /** From each row to the next: null for the short way. */
    private final @Nullable Sweep[] sweeps;

    private Attitude(
            Basis basis,
            ReferenceAxes axes,
            double[] times,
            double lawFrom,
            IntFunction<Rotation> axesToBody,
            IntFunction<@Nullable Sweep> sweepAfter) {
        this.basis = basis;
        this.axes = axes;
        this.times = new RowTimes(times);
        statedEnd = Math.min(lawFrom, this.times.end());
        double[] parts = new double[4 * times.length];
        for (int row = 0; row < times.length; row++) {
            Quaternions.put(axesToBody.apply(row), parts, 4 * row);
        }
        quaternions = this.times.checked(parts, 4);
        halfTurns = new double[times.length - 1];
        sweeps = new Sweep[times.length - 1];
        for (int row = 0; row < sweeps.length; row++) {
            Sweep sweep = times[row] < times[row + 1] ? sweepAfter.apply(row) : null;
            sweeps[row] = sweep;
            halfTurns[row] = (sweep == null ? Rotation.distance(rotation(row), rotation(row + 1)) : sweep.angle()) / 2;
            if (sweep != null && !Double.isFinite(halfTurns[row])) {
                throw new IllegalArgumentException("turns must be finite, after row " + row);
            }
        }
    }

    /** For each row, {@code axesToBody} gives the rotation whose {@code applyTo} yields body coordinates. */
    public static Attitude of(ReferenceAxes axes, double[] times, IntFunction<Rotation> axesToBody) {
        return new Attitude(Basis.STATED, axes, times, Double.POSITIVE_INFINITY, axesToBody, row -> null);
    }

    /**
     * As {@link #of}, for a body that may turn by any angle between rows.
     *
     * @param turnsAfter for each row but the last, the turns on the way to the next. Each is an axis, in that row's body
     *     coordinates, times a right-handed angle: (4π, 0, 0) is two rolls. They run evenly and all at once, and each
     *     carries the axes of those after it, as Euler angles do. What they leave to do is done the short way round.
     */
    public static Attitude withTurns(
            ReferenceAxes axes,
            double[] times,
            IntFunction<Rotation> axesToBody,
            IntFunction<List<Vector3D>> turnsAfter) {
        return new Attitude(Basis.STATED, axes, times, Double.POSITIVE_INFINITY, axesToBody, row -> {
            List<Vector3D> turns = turnsAfter.apply(row);
            return turns.isEmpty() ? null : new Sweep(turns).closed(axesToBody.apply(row), axesToBody.apply(row + 1));
        });
    }

    /**
     * With the nose along the velocity over the ground, and a roll against the launch frame. Until the vehicle first
     * reaches 5 m/s it points as it does then, or straight up if it never does.
     */
    public static Attitude alongVelocity(Trajectory path, LaunchSite site, OptionalDouble roll) {
        AlongVelocity rows = new AlongVelocity(path, site.earthToLaunch(), roll.orElse(0));
        return new Attitude(
                roll.isPresent() ? Basis.ASSUMED : Basis.ASSUMED_WITHOUT_ROLL,
                ReferenceAxes.steady(site.earthToLaunch(), 0),
                rows.times(),
                Double.POSITIVE_INFINITY,
                rows::row,
                row -> null);
    }

    /** These rows and then further ones, from a law that gives the Earth-to-body rotation along a trajectory. */
    public Attitude followedBy(double[] later, Trajectory path, DoubleFunction<Rotation> earthToBody) {
        int known = times.size();
        IntFunction<Rotation> axesToBody = row -> {
            if (row < known) {
                return rotation(row);
            }
            double time = later[row - known];
            return earthToBody
                    .apply(time)
                    .applyTo(axes.fromEarthFixed(time, path.at(time).getPosition())
                            .revert());
        };
        return new Attitude(
                basis,
                axes,
                RowTimes.joined(times(), later),
                statedEnd,
                axesToBody,
                row -> row < sweeps.length ? sweeps[row] : null);
    }

    public Basis basis() {
        return basis;
    }

    public double start() {
        return times.start();
    }

    public double end() {
        return times.end();
    }

    /** The time of the last row that does not {@linkplain #followedBy follow from a law}. */
    public double statedEnd() {
        return statedEnd;
    }

    /** The time of each row, repeated ones included. */
    public double[] times() {
        return times.toArray();
    }

    /**
     * The angle through which the body turns against its reference axes, from a row to the next, whole turns included.
     * Turns about several axes are added up, which may give more.
     */
    public double turnAfter(int row) {
        return 2 * halfTurns[row];
    }

    /** Turns Earth-fixed coordinates into body coordinates, for the vehicle at an Earth-fixed position. */
    public Rotation earthToBody(double time, Vector3D position) {
        double[] q = new double[4];
        turn(time, position.toArray(), q, 0);
        return Quaternions.get(q, 0);
    }

    /**
     * As {@link #earthToBody(double, Vector3D)}, with the position read from an index on, and the matrix written there
     * row by row. It allocates nothing against {@linkplain ReferenceAxes#steady steady} axes.
     */
    public void earthToBody(double time, double[] position, double[] matrix, int index) {
        turn(time, position, matrix, index);
        Quaternions.toMatrix(matrix, index);
    }

    /** As {@link #earthToBody}, in a row of {@link #times()}. At staging, the only way to the earlier of the two. */
    public Rotation earthToBodyAtRow(int row, Vector3D position) {
        return rotation(row).applyTo(axes.fromEarthFixed(times.get(row), position));
    }

    /**
     * The paper's Eq. 5, for any reference axes: from the Earth to those, and on to the body. For steady axes, the
     * Earth's turn is undone first, about its own z, which gives the same product.
     */
    private void turn(double time, double[] position, double[] q, int index) {
        axesToBody(time, q, index);
        if (axes instanceof SteadyAxes steady) {
            double half = -steady.spin() * time / 2;
            Quaternions.after(steady.atZero(), q, index);
            Quaternions.after(Math.cos(half), 0, 0, Math.sin(half), q, index);
        } else {
            Quaternions.after(
                    axes.fromEarthFixed(time, new Vector3D(position[index], position[index + 1], position[index + 2])),
                    q,
                    index);
        }
    }

    private void axesToBody(double time, double[] q, int index) {
        int row = times.rowAt(time);
        int at = 4 * row;
        if (time == times.get(row) || halfTurns[row] == 0) {
            System.arraycopy(quaternions, at, q, index, 4);
            return;
        }
        double share = (time - times.get(row)) / (times.get(row + 1) - times.get(row));
        Sweep sweep = sweeps[row];
        if (sweep != null) {
            Quaternions.put(Rotation.IDENTITY, q, index);
            for (int each = sweep.turns().size() - 1; each >= 0; each--) {
                Quaternions.after(sweep.turns().get(each), share, q, index);
            }
            Quaternions.after(quaternions[at], quaternions[at + 1], quaternions[at + 2], quaternions[at + 3], q, index);
            return;
        }
        double dot = 0;
        for (int part = 0; part < 4; part++) {
            dot += quaternions[at + part] * quaternions[at + 4 + part];
        }
        double sine = Math.sin(halfTurns[row]);
        double before = Math.sin((1 - share) * halfTurns[row]) / sine;
        // Of a rotation's two quaternions, the nearer one leads the short way round.
        double after = Math.copySign(Math.sin(share * halfTurns[row]) / sine, dot);
        for (int part = 0; part < 4; part++) {
            q[index + part] = before * quaternions[at + part] + after * quaternions[at + 4 + part];
        }
    }

    private Rotation rotation(int row) {
        return Quaternions.get(quaternions, 4 * row);
    }
}
