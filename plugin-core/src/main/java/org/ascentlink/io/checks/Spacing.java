package org.ascentlink.io.checks;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.time.Moment;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Estimates the error of interpolating between a file's rows, from how the neighbouring rows bend. */
enum Spacing implements Phrase {
    POSITIONS("{0}: rows are too far apart for the tolerance of {1} m: between {2} s and {3} s the position may be off"
            + " by {4} m, and more at a step in thrust (such steps: {5}); ask for rows 1 s apart"),
    ATTITUDES("{0}: rows are too far apart for the tolerance of {1}°: between {2} s and {3} s the attitude may be off"
            + " by {4}° (such steps: {5}); ask for rows 1 s apart");

    /** The tolerances are stated for rows a second apart, so closer ones always pass. */
    private static final double CLOSE = 1.05;

    private static final double METRES = 0.01;
    private static final double DEGREES = 1e-4;

    private final String english;

    Spacing(String english) {
        this.english = english;
    }

    /** A Hermite cubic is off by x⁗ h⁴ / 384 or, on velocities from three positions, by x‴ h³ / 62. */
    static Optional<Message> of(FileTrajectory track) {
        double[] times = track.times();
        boolean estimated = track.path().velocitiesEstimated();
        return POSITIONS.worst(track.name(), times, METRES, row -> {
            double step = times[row + 1] - times[row];
            double bend = leastDifference(
                    times, row, estimated ? 2 : 3, at -> track.path().row(at).getVelocity());
            return estimated ? 2 * bend * Math.pow(step, 3) / 62 : 6 * bend * Math.pow(step, 4) / 384;
        });
    }

    /** An even turn is off by the angular acceleration times h² / 8. */
    static Optional<Message> of(TurnRows rows, double[] times) {
        return ATTITUDES.worst(Doubt.name(rows.reading()), times, DEGREES, row -> {
            // As for positions, a kink on one row does no harm, so the smoother end counts.
            double acceleration = IntStream.of(row, row + 1)
                    .filter(at ->
                            at > 0 && at + 1 < times.length && times[at - 1] < times[at] && times[at] < times[at + 1])
                    .mapToDouble(at -> 2
                            * rate(rows, times, at, 0).distance(rate(rows, times, at - 1, 1))
                            / (times[at + 1] - times[at - 1]))
                    .min()
                    .orElse(0);
            return Math.toDegrees(acceleration * Math.pow(times[row + 1] - times[row], 2) / 8);
        });
    }

    /** The angular velocity in body coordinates, at a share of the step after a row. */
    private static Vector3D rate(TurnRows rows, double[] times, int row, double share) {
        return rows.sweeps()
                .get(row)
                .closed(rows.frameToBody().apply(row), rows.frameToBody().apply(row + 1))
                .pace(share)
                .scalarMultiply(1 / (times[row + 1] - times[row]));
    }

    private Optional<Message> worst(String file, double[] times, double tolerance, IntToDoubleFunction errorAfter) {
        int count = 0;
        int worst = 0;
        double most = 0;
        for (int row = 0; row + 1 < times.length; row++) {
            double error = times[row + 1] - times[row] > CLOSE ? errorAfter.applyAsDouble(row) : 0;
            count += error > tolerance ? 1 : 0;
            if (error > most) {
                most = error;
                worst = row;
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(with(
                        file, tolerance, Moment.seconds(times[worst]), times[worst + 1], Doubt.rough(most), count));
    }

    /**
     * The least divided difference of an order, among the runs of rows that hold the step after a row. So a kink on a
     * row, which does no harm, is left out. Zero where staging leaves too few rows to tell.
     */
    private static double leastDifference(double[] times, int row, int order, IntFunction<Vector3D> values) {
        return IntStream.rangeClosed(Math.max(0, row + 1 - order), Math.min(row, times.length - 1 - order))
                .filter(first -> IntStream.range(first, first + order).allMatch(at -> times[at + 1] > times[at]))
                .mapToDouble(
                        first -> difference(times, first, first + order, values).getNorm())
                .min()
                .orElse(0);
    }

    private static Vector3D difference(double[] times, int first, int last, IntFunction<Vector3D> values) {
        return first == last
                ? values.apply(first)
                : difference(times, first + 1, last, values)
                        .subtract(difference(times, first, last - 1, values))
                        .scalarMultiply(1 / (times[last] - times[first]));
    }

    @Override
    public String english() {
        return english;
    }
}
