package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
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

    private static final int STEPS = (int) Math.round(WINDOW / STEP);
    private static final int ROUGH_ROWS = 500;
    private static final int FINE_ROWS = 20_000;
    private static final int DIPS = 3;
    private static final double RESOLUTION = 1e-4;

    /** About how many shifts the refining tries. */
    private static final int FINE_TRIALS = 40;

    /** A shift must lower the standard deviation to this share. */
    private static final double WORTH_IT = 0.9;

    /** A shift that leaves more than this share on some of the rows is not tried on them all. */
    private static final double WORTH_ALL_ROWS = 0.97;

    /** A dip this near to the window's edge (s) is the edge's, unless the scatter there is larger by this factor. */
    private static final double NEAR_EDGE = 1;

    private static final double ABOVE_DIP = 1.02;

    /** The shift (s), and the standard deviation that it leaves. */
    record Best(double shift, double scatter) {
        /** Then the true one may lie beyond. */
        boolean isAtEdge() {
            return Math.abs(shift) >= WINDOW - 10 * RESOLUTION;
        }
    }

    private final StationRecord record;
    private final Measured measured;
    private final Expectation expectation;
    private final Work work;
    private final int[] heard;

    ClockSearch(StationRecord record, Measured measured, Expectation expectation, Work work) {
        this.work = work;
        this.record = record;
        this.measured = measured;
        this.expectation = expectation;
        // The rows that some shift can bring into the flight.
        heard = IntStream.range(0, record.size())
                .filter(row ->
                        !Double.isNaN(record.value(measured, row)) && expectation.isNear(record.time(row), WINDOW))
                .toArray();
    }

    /** About how many predictions the search costs on so many rows. */
    static double samples(int rows) {
        return (2.0 * STEPS + 1) * Math.min(rows, ROUGH_ROWS) + (double) FINE_TRIALS * Math.min(rows, FINE_ROWS);
    }

    /** Beside the standard deviation with no shift. */
    Optional<Best> best(double present) {
        if (!(present > 0)) {
            return Optional.empty();
        }
        Trial rough = new Trial(ROUGH_ROWS);
        double[] scatters = new double[2 * STEPS + 1];
        work.share(
                scatters.length,
                (long) scatters.length * rough.rows.length,
                0,
                step -> scatters[step] = rough.scatter((step - STEPS) * STEP));
        Trial fine = new Trial(FINE_ROWS);
        return IntStream.range(0, scatters.length)
                .filter(step -> scatters[step] < Double.MAX_VALUE
                        && scatters[step] <= scatters[Math.max(0, step - 1)]
                        && scatters[step] <= scatters[Math.min(2 * STEPS, step + 1)])
                .boxed()
                .sorted(Comparator.comparingDouble(step -> scatters[step]))
                .limit(DIPS)
                .map(step -> fine.downhill(step - STEPS))
                .distinct()
                .map(fine::bottom)
                .min(Comparator.comparingDouble(Best::scatter))
                .filter(best -> heard.length <= FINE_ROWS || best.scatter <= WORTH_ALL_ROWS * fine.atStep(0))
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

        /** By step, since the walks from several dips often meet. */
        private final Map<Integer, Double> known = new HashMap<>();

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
                    rows.length,
                    Map.of(expectation.predicted(measured), predicted),
                    work,
                    0);
            double[] residuals = new double[rows.length];
            int count = 0;
            for (int index = 0; index < rows.length; index++) {
                if (Double.isFinite(predicted[index])) {
                    residuals[count++] = Residuals.between(
                            quantity, quantity.fromSi(record.value(measured, rows[index])), predicted[index]);
                }
            }
            return Arrays.copyOf(residuals, count);
        }

        double scatter(double shift) {
            double[] residuals = residuals(shift);
            return residuals.length < leastRows ? Double.MAX_VALUE : new StandardDeviation().evaluate(residuals);
        }

        double atStep(int step) {
            return Math.abs(step) > STEPS
                    ? Double.MAX_VALUE
                    : known.computeIfAbsent(step, each -> scatter(each * STEP));
        }

        /** With more rows the dip may lie some steps away. */
        int downhill(int start) {
            int step = start;
            for (int stride = 16; stride >= 1; stride /= 2) {
                for (int way = -stride; way <= stride; way += 2 * stride) {
                    while (atStep(step + way) < atStep(step)) {
                        step += way;
                    }
                }
            }
            return step;
        }

        Best bottom(int step) {
            double shift = inWindow(step * STEP);
            UnivariatePointValuePair best = new BrentOptimizer(1e-9, RESOLUTION)
                    .optimize(
                            MaxEval.unlimited(),
                            new UnivariateObjectiveFunction(this::scatter),
                            GoalType.MINIMIZE,
                            new SearchInterval(inWindow(shift - STEP), inWindow(shift + STEP), shift));
            // Rows come into sight and leave it as the shift grows, which makes small false dips in a slope.
            int edge = step < 0 ? -STEPS : STEPS;
            return WINDOW - Math.abs(best.getPoint()) < NEAR_EDGE && atStep(edge) <= ABOVE_DIP * best.getValue()
                    ? new Best(edge * STEP, atStep(edge))
                    : new Best(best.getPoint(), best.getValue());
        }
    }

    private static double inWindow(double shift) {
        return Math.max(-WINDOW, Math.min(WINDOW, shift));
    }
}
