package org.ascentlink.io.flight;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.io.units.Unit;
import org.ascentlink.numeric.Noise;
import org.ascentlink.numeric.Smoother;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** Smooths a file's positions, and tells in one warning of all that was done to its rows. */
final class Cleaning {
    private final List<Message> done = new ArrayList<>();

    /** The square of how far each row has moved. */
    private double[] moved = {};

    void note(Message what) {
        done.add(what);
    }

    /** The steps to which lengths (m) were rounded. */
    static double[] lengthSteps(double[] lengths) {
        return Noise.steps(lengths, 1, Unit.FOOT.toSi(1));
    }

    /** Smooths x, y, z triples in place. */
    void smooth(FileTimes times, double[] positions) {
        for (int axis : new int[] {0, 1, 2}) {
            double[] values = new double[times.size()];
            Arrays.setAll(values, row -> positions[3 * row + axis]);
            smooth(times, values, lengthSteps(values), 1);
            IntStream.range(0, values.length).forEach(row -> positions[3 * row + axis] = values[row]);
        }
    }

    /** Smooths one coordinate in place. One of its units is so many {@code metres}. */
    void smooth(FileTimes times, double[] values, double[] steps, double metres) {
        double[] corrections = Smoother.corrections(
                IntStream.range(0, times.size()).mapToDouble(times::seconds).toArray(),
                Arrays.stream(values).map(value -> (value - values[0]) * metres).toArray(),
                Arrays.stream(steps).map(step -> step * metres).toArray());
        moved = Arrays.copyOf(moved, values.length);
        for (int row = 0; row < values.length; row++) {
            values[row] += corrections[row] / metres;
            moved[row] += corrections[row] * corrections[row];
        }
    }

    List<Message> warnings(Path file) {
        List<Message> all = new ArrayList<>(done);
        DoubleSummaryStatistics squares = Arrays.stream(moved).summaryStatistics();
        if (squares.getMax() > 1e-12) {
            all.add(LogText.SMOOTHED.with(rough(Math.sqrt(squares.getMax())), rough(Math.sqrt(squares.getAverage()))));
        }
        return all.stream().reduce(LogText.AND::with).map(what -> LogText.CLEANED.with(Place.of(file), what)).stream()
                .toList();
    }

    private static double rough(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(2)).doubleValue() : value;
    }
}
