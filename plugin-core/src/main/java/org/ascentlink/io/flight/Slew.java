package org.ascentlink.io.flight;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ascentlink.flight.turn.Sweep;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/**
 * How the body gets from one row to the next, as far as the file tells.
 *
 * @param sweep {@link Sweep#NONE} for the short way
 * @param doubt what to warn of
 */
record Slew(Sweep sweep, @Nullable FlightFault doubt) {
    static final Slew SHORT = new Slew(Sweep.NONE, null);

    static Slew between(Pose from, Pose to, double seconds) {
        if (seconds == 0) {
            return SHORT;
        }
        Pose.Angles first = from.angles();
        Pose.Angles second = to.angles();
        boolean alike = first != null && second != null && first.columns().order == second.columns().order;
        double apart = Rotation.distance(from.frameToBody(), to.frameToBody());
        Slew byRows = first != null && second != null && alike ? byAngles(first, second, apart) : shortWay(apart);
        return from.rates() == null || to.rates() == null
                ? byRows
                : new RateFit(from, to, seconds, from.rates(), to.rates()).settle(byRows.sweep, alike);
    }

    private static Slew shortWay(double turn) {
        return turn > Sweep.PLAIN ? new Slew(Sweep.NONE, FlightFault.UNTOLD_TURN) : SHORT;
    }

    private static Slew byAngles(Pose.Angles from, Pose.Angles to, double apart) {
        EulerColumns columns = from.columns();
        if (IntStream.range(0, 3).noneMatch(columns::countsTurns)) {
            return shortWay(apart);
        }
        double[] steps = steps(from, to);
        double[] wrapped = new double[3];
        Arrays.setAll(wrapped, column -> columns.countsTurns(column) ? 0 : steps[column]);
        double counted = size(steps) - size(wrapped);
        // Where the first and the third axis meet, both angles may leap while the body hardly moves.
        boolean leap = apart <= Sweep.PLAIN && size(wrapped) > Sweep.PLAIN && counted <= Math.PI + 1e-6;
        if (leap || (counted <= Sweep.PLAIN && apart <= Sweep.PLAIN)) {
            return SHORT;
        }
        return counted == 0
                ? shortWay(apart)
                : new Slew(
                        columns.sweep(from.values(), steps),
                        shortWay(columns.sweep(from.values(), wrapped).at(1).getAngle()).doubt);
    }

    /** As the numbers run in a column that counts turns, and the short way in the others. */
    static double[] steps(Pose.Angles from, Pose.Angles to) {
        double[] steps = new double[3];
        Arrays.setAll(steps, column -> {
            double step = to.values()[column] - from.values()[column];
            return from.columns().countsTurns(column) ? step : MathUtils.normalizeAngle(step, 0);
        });
        return steps;
    }

    private static double size(double[] steps) {
        return Arrays.stream(steps).map(Math::abs).sum();
    }
}
