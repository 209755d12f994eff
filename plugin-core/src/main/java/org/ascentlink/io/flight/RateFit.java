package org.ascentlink.io.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.flight.turn.Sweep;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** Finds the way between two rows that their rates call for. The rows fix its ends, and the rates its whole turns. */
final class RateFit {
    /** Rates agree with the rows within this angle and this share of the turn, besides their own change. */
    private static final double SLACK = Math.toRadians(10);

    private static final double SHARE = 0.01;

    /** Each round takes a third or more off the error in the axis of a half turn, and far more of a longer one. */
    private static final int ROUNDS = 12;

    /** A way, and the angle by which the rates miss it. */
    private record Fit(Sweep sweep, double miss) {}

    private final Pose from;
    private final Pose to;
    private final double seconds;

    /** What the first row's rates would make of the step. */
    private final Sweep held;

    /** Each row's angular velocity, times the step. */
    private final Vector3D first;

    private final Vector3D last;
    private final Vector3D mean;

    RateFit(Pose from, Pose to, double seconds, Sweep firstRates, Sweep lastRates) {
        this.from = from;
        this.to = to;
        this.seconds = seconds;
        held = firstRates.part(0, seconds);
        first = held.pace(0);
        last = lastRates.part(0, seconds).pace(0);
        mean = new Vector3D(0.5, first, 0.5, last);
    }

    /** Takes the way that the rows alone give, and whether both have angles of one sequence. */
    Slew settle(Sweep byRows, boolean alike) {
        if (!Double.isFinite(first.getNorm() + last.getNorm())) {
            return new Slew(byRows, FlightFault.RATES_DISAGREE);
        }
        Pose.Angles start = alike ? from.angles() : null;
        Pose.Angles end = to.angles();
        boolean counted = !byRows.turns().isEmpty();
        List<Fit> fits = new ArrayList<>();
        if (start != null && end != null && start.rates() != null && end.rates() != null) {
            fits.add(ofColumns(start, end, start.rates(), end.rates()));
        }
        if (counted || mean.getNorm() <= Sweep.PLAIN) {
            fits.add(ofPace(byRows));
        }
        if (held.turns().size() > 1) {
            fits.add(new Fit(held, Math.max(rest(held).getNorm(), ofPace(held).miss)));
        }
        fits.add(mean.getNorm() > Sweep.PLAIN ? ofSpin() : ofPace(Sweep.NONE));

        double slack = Math.min(Sweep.PLAIN, SLACK + SHARE * mean.getNorm() + first.distance(last) / 2);
        Fit fit = fits.stream().filter(each -> each.miss <= slack).findFirst().orElse(null);
        if (fit == null) {
            Sweep near = fits.stream()
                    .filter(each -> !counted && each.miss <= Sweep.PLAIN)
                    .map(Fit::sweep)
                    .findFirst()
                    .orElse(byRows);
            return new Slew(unlessPlain(near), FlightFault.RATES_DISAGREE);
        }
        if (start != null && end != null && contradicts(fit.sweep, start, end)) {
            // Rates of zero are often there only to fill their columns.
            return new Slew(mean.getNorm() == 0 ? byRows : unlessPlain(fit.sweep), FlightFault.RATES_DISAGREE);
        }
        return new Slew(unlessPlain(fit.sweep), null);
    }

    /** Each angle's own rate picks its whole turns. */
    private Fit ofColumns(Pose.Angles start, Pose.Angles end, double[] firstRates, double[] lastRates) {
        double[] steps = new double[3];
        double miss = 0;
        for (int column = 0; column < 3; column++) {
            double expected = (firstRates[column] + lastRates[column]) / 2 * seconds;
            steps[column] = MathUtils.normalizeAngle(end.values()[column] - start.values()[column], expected);
            miss = Math.max(miss, Math.abs(steps[column] - expected));
        }
        return new Fit(start.columns().sweep(start.values(), steps), miss);
    }

    /** A spin about an axis in the body, while that axis drifts the short way. */
    private Fit ofSpin() {
        Vector3D spin = mean;
        for (int round = 0; round < ROUNDS; round++) {
            Sweep sweep = Sweep.of(spin);
            Vector3D axis = spin.normalize();
            Vector3D rest = rest(sweep);
            double along = rest.dotProduct(axis);
            Vector3D drift = rest.subtract(along, axis);
            // The rates hold the drift too. Left in the spin, it would tilt the axis and make the body cone.
            Vector3D aim = mean.subtract(0.5, drift.add(sweep.at(1).applyTo(drift)));
            Vector3D next = aim.scalarMultiply((spin.getNorm() + along) / aim.getNorm());
            if (!(next.getNorm() > 0 && next.distance(spin) > 1e-9)) {
                break;
            }
            spin = next;
        }
        return ofPace(Sweep.of(spin));
    }

    /** A steady change in the pace misses the two ends by opposite angles along the turn, which is no miss. */
    private Fit ofPace(Sweep sweep) {
        Sweep whole = sweep.closed(from.frameToBody(), to.frameToBody());
        Vector3D early = first.subtract(whole.pace(0));
        Vector3D late = last.subtract(whole.pace(1));
        Vector3D uneven = new Vector3D(0.5, early, -0.5, late);
        double across = mean.getNorm() > Sweep.PLAIN
                ? uneven.crossProduct(mean.normalize()).getNorm()
                : 0;
        return new Fit(sweep, Math.max(early.add(late).getNorm() / 2, across));
    }

    /** Whether a column that counts turns has another number of them. */
    private boolean contradicts(Sweep sweep, Pose.Angles start, Pose.Angles end) {
        EulerColumns columns = start.columns();
        Vector3D excess = sweep.closed(from.frameToBody(), to.frameToBody())
                .pace(0)
                .subtract(columns.sweep(start.values(), Slew.steps(start, end)).pace(0));
        List<Vector3D> axes = columns.axes(start.values());
        return IntStream.range(0, 3)
                .anyMatch(column ->
                        columns.countsTurns(column) && Math.abs(excess.dotProduct(axes.get(column))) > Math.PI);
    }

    private Vector3D rest(Sweep sweep) {
        return sweep.rest(from.frameToBody(), to.frameToBody());
    }

    private static Sweep unlessPlain(Sweep sweep) {
        return sweep.angle() > Sweep.PLAIN ? sweep : Sweep.NONE;
    }
}
