package org.ascentlink.analysis;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;

/** Looks for the shift of a record's clock at which one of its quantities scatters least about the prediction. */
final class ClockSearch {
    private static final double WINDOW = 30;

    /** The whole window is tried in these steps (s), on so many rows; the best dips are then refined on more. */
    private static final double STEP = 0.1;

    private static final int ROUGH_ROWS = 500;
    private static final int FINE_ROWS = 20_000;
    private static final int DIPS = 3;
    private static final double RESOLUTION = 1e-4;

    /** A shift must lower the standard deviation to this share. */
    private static final double WORTH_IT = 0.9;

    /** A shift that leaves more than this share on some of the rows is not tried on them all. */
    private static final double WORTH_ALL_ROWS = 0.97;

    /** The shift (s), and the standard deviation that it leaves. */
    record Best(double shift, double scatter) {}

    private final StationRecord record;
    private final Measured measured;
    private final Expectation expectation;
    private final int[] heard;

    ClockSearch(StationRecord record, Measured measured, Expectation expectation) {
        this.record = record;
        this.measured = measured;
        this.expectation = expectation;
        // The rows that some shift can bring into the flight.
        heard = IntStream.range(0, record.size())
                .filter(row ->
                        !Double.isNaN(record.value(measured, row)) && expectation.isNear(record.time(row), WINDOW))
                .toArray();
    }

    /** Beside the standard deviation with no shift. */
    Optional<Best> best(double present, Work work) {
        if (!(present > 0)) {
            return Optional.empty();
        }
        Trial rough = new Trial(ROUGH_ROWS);
        int steps = (int) Math.round(WINDOW / STEP);
        double[] scatters = new double[2 * steps + 1];
        work.share(
                scatters.length,
                (long) scatters.length * rough.rows.length,
                0,
                step -> scatters[step] = rough.scatter((step - steps) * STEP));
        Trial fine = new Trial(FINE_ROWS);
        return IntStream.range(0, scatters.length)
                .filter(step -> scatters[step] < Double.MAX_VALUE
                        && scatters[step] <= scatters[Math.max(0, step - 1)]
                        && scatters[step] <= scatters[Math.min(2 * steps, step + 1)])
                .boxed()
                .sorted(Comparator.comparingDouble(step -> scatters[step]))
                .limit(DIPS)
                .map(step -> fine.bottom((step - steps) * STEP))
                .min(Comparator.comparingDouble(Best::scatter))
                .filter(best -> Math.abs(best.shift) < WINDOW - 10 * RESOLUTION)
                .filter(best -> heard.length <= FINE_ROWS || best.scatter <= WORTH_ALL_ROWS * fine.scatter(0))
                .map(best -> heard.length <= FINE_ROWS
                        ? best
                        : new Best(best.shift, new Trial(heard.length).scatter(best.shift)))
                .filter(best -> best.scatter <= WORTH_IT * present);
    }

    /** Some of the rows, spread evenly. */
    private final class Trial {
        final int[] rows;

        /** A shift that loses most rows would scatter little for that reason alone. */
        private final long leastRows;

        Trial(int most) {
            int count = Math.min(most, heard.length);
            rows = IntStream.range(0, count)
                    .map(index -> heard[(int) ((long) index * heard.length / count)])
                    .toArray();
            leastRows = Math.max(3, residuals(0).length / 2);
        }

        private double[] residuals(double shift) {
            Quantity quantity = Expectation.quantity(measured);
            double[] predicted = new double[rows.length];
            expectation.predict(
                    index -> record.time(rows[index]) + shift,
                    0,
                    rows.length,
                    Map.of(expectation.predicted(measured), predicted));
            return IntStream.range(0, rows.length)
                    .filter(index -> Double.isFinite(predicted[index]))
                    .mapToDouble(index -> Residuals.between(
                            quantity, quantity.fromSi(record.value(measured, rows[index])), predicted[index]))
                    .toArray();
        }

        double scatter(double shift) {
            double[] residuals = residuals(shift);
            return residuals.length < leastRows ? Double.MAX_VALUE : new StandardDeviation().evaluate(residuals);
        }

        /** With more rows the dip may lie some steps away, so it is walked to first. */
        Best bottom(double start) {
            double shift = start;
            double here = scatter(shift);
            for (double stride = 16 * STEP; stride >= STEP; stride /= 2) {
                for (int way = -1; way <= 1; way += 2) {
                    for (double next = inWindow(shift + way * stride), there = scatter(next); there < here; ) {
                        shift = next;
                        here = there;
                        next = inWindow(shift + way * stride);
                        there = scatter(next);
                    }
                }
            }
            UnivariatePointValuePair best = new BrentOptimizer(1e-9, RESOLUTION)
                    .optimize(
                            MaxEval.unlimited(),
                            new UnivariateObjectiveFunction(this::scatter),
                            GoalType.MINIMIZE,
                            new SearchInterval(inWindow(shift - STEP), inWindow(shift + STEP), shift));
            return new Best(best.getPoint(), best.getValue());
        }
    }

    private static double inWindow(double shift) {
        return Math.max(-WINDOW, Math.min(WINDOW, shift));
    }
}
