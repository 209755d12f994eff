package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** One quantity of a record against its prediction, in the unit of its column. Its rows are those that could be compared. */
public final class Residuals {
    /** Why a row of the record is left out. */
    public enum LeftOut {
        NO_VALUE,
        OUTSIDE_FLIGHT,
        /** Heard while the vehicle was predicted to be hidden, which shows a mask that is too high. */
        HIDDEN,
        /** Heard while nothing was predicted, as outside the link's time. */
        NO_SIGNAL
    }

    private final StationRecord record;
    private final Measured measured;
    private final Quantity quantity;
    private final Quantity column;

    /** For every row of the record. */
    private final Map<Quantity, double[]> predictions;

    private final double[] predicted;
    private final int[] rows;
    private final Map<LeftOut, Integer> leftOut = new EnumMap<>(LeftOut.class);
    private final StreamingStatistics moments = new StreamingStatistics();
    private final double percentile5;
    private final double percentile95;
    private final Optional<ClockSearch.Best> best;

    Residuals(
            StationRecord record,
            Measured measured,
            Quantity column,
            Map<Quantity, double[]> predictions,
            DoubleFunction<Optional<ClockSearch.Best>> bestBeside) {
        this.record = record;
        this.measured = measured;
        this.column = column;
        this.predictions = predictions;
        quantity = Expectation.quantity(measured);
        predicted = Objects.requireNonNull(predictions.get(column));
        int[] kept = new int[record.size()];
        int count = 0;
        for (int row = 0; row < record.size(); row++) {
            LeftOut why = whyLeftOut(record.value(measured, row), predicted[row]);
            if (why == null) {
                kept[count++] = row;
            } else {
                leftOut.merge(why, 1, Integer::sum);
            }
        }
        rows = Arrays.copyOf(kept, count);
        double[] residuals =
                IntStream.range(0, rows.length).mapToDouble(this::residual).toArray();
        Arrays.stream(residuals).forEach(moments);
        Percentile ranks = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        ranks.setData(residuals);
        percentile5 = ranks.evaluate(5);
        percentile95 = ranks.evaluate(95);
        best = bestBeside.apply(standardDeviation().orElse(Double.NaN));
    }

    private static @Nullable LeftOut whyLeftOut(double value, double prediction) {
        if (Double.isNaN(value)) {
            return LeftOut.NO_VALUE;
        }
        if (Double.isInfinite(prediction)) {
            return prediction == Expectation.HIDDEN ? LeftOut.HIDDEN : LeftOut.OUTSIDE_FLIGHT;
        }
        return Double.isNaN(prediction) ? LeftOut.NO_SIGNAL : null;
    }

    /** An azimuth's is taken the short way. */
    static double between(Quantity quantity, double recorded, double predicted) {
        return quantity == Quantity.AZIMUTH ? Math.IEEEremainder(recorded - predicted, 360) : recorded - predicted;
    }

    /** The column whose name and unit a record's quantity has. */
    public static Quantity quantityOf(Measured measured) {
        return Expectation.quantity(measured);
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Whether it is a level or a C/N0, which a loss would change. */
    public boolean isLevel() {
        return measured == Measured.LEVEL || measured == Measured.CN0;
    }

    /** What it is held against: the same quantity, but the apparent elevation where refraction is on. */
    public Quantity predictedQuantity() {
        return column;
    }

    public int size() {
        return rows.length;
    }

    /** The flight time. The rows are in order of it. */
    public double time(int row) {
        return record.time(rows[row]);
    }

    public double recorded(int row) {
        return quantity.fromSi(record.value(measured, rows[row]));
    }

    public double predicted(int row) {
        return predicted[rows[row]];
    }

    /** The recorded value less the predicted one. */
    public double residual(int row) {
        return between(quantity, recorded(row), predicted(row));
    }

    /**
     * The predicted {@link Quantity#ELEVATION}, {@link Quantity#ALPHA} or {@link Quantity#CONE} of a row, in degrees. The
     * last two are NaN without an attitude.
     */
    public double angle(Quantity angle, int row) {
        double[] values = predictions.get(angle);
        return values == null ? Double.NaN : values[rows[row]];
    }

    /** The station's angle from the rocket's tail, in degrees; NaN without an attitude. */
    public double tailAngle(int row) {
        return 180 - angle(Quantity.CONE, row);
    }

    /** How many of the record's rows are left out for this reason. */
    public int leftOut(LeftOut why) {
        return leftOut.getOrDefault(why, 0);
    }

    /** The mean residual. This and the other figures are empty with no rows. */
    public OptionalDouble bias() {
        return known(moments.getMean(), 1);
    }

    /** Over n − 1, and so empty with one row. */
    public OptionalDouble standardDeviation() {
        return known(moments.getStandardDeviation(), 2);
    }

    public OptionalDouble rms() {
        return known(moments.getQuadraticMean(), 1);
    }

    /** Linear between the sorted residuals, of which the first is 0 % and the last 100 %. */
    public OptionalDouble percentile5() {
        return known(percentile5, 1);
    }

    public OptionalDouble percentile95() {
        return known(percentile95, 1);
    }

    private OptionalDouble known(double figure, int leastRows) {
        return rows.length < leastRows ? OptionalDouble.empty() : OptionalDouble.of(figure);
    }

    /**
     * The record's time offset, within 30 s of its present one, that gives the least standard deviation. It is empty if it
     * lies at that window's edge, or gains less than a tenth.
     */
    public OptionalDouble bestTimeOffset() {
        return best.stream()
                .filter(each -> !each.isAtEdge())
                .mapToDouble(each -> record.timeOffset() + each.shift())
                .findFirst();
    }

    /** The best shift of the clock (s), also if it lies at the window's edge; 0 without one. */
    double shift() {
        return best.map(ClockSearch.Best::shift).orElse(0.0);
    }

    /** The share of the standard deviation that this shift leaves. */
    double shareLeft() {
        return best.map(each -> each.scatter() / moments.getStandardDeviation()).orElse(1.0);
    }
}
