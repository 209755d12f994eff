package org.ascentlink.analysis;

import java.util.Arrays;
import org.ascentlink.flight.Flight;
import org.jspecify.annotations.Nullable;

/**
 * What one observer sees at some instants of a flight, as columns in SI units and radians. A column is worked out when
 * it is first asked for, and then for all new rows in one loop; so what nobody reads costs nothing. One table serves
 * many observers in turn and keeps its arrays, which a caller must ask for anew after adding rows.
 */
final class Sightings {
    private static final Cause[] CAUSES = Cause.values();

    /** In a column of causes: nothing is in the way. */
    static final double CLEAR = 0;

    private final FlightSamples samples = new FlightSamples();
    private int size;
    private int capacity;
    private double[][] columns = {};

    /** For each stage, how many rows are worked out. */
    private int[] filled = {};

    /** Starts anew, with no rows. */
    Sightings of(Observer observer, Flight flight) {
        Stage.Layout layout = observer.layout();
        if (columns.length < layout.slots()) {
            int known = columns.length;
            columns = Arrays.copyOf(columns, layout.slots());
            for (int slot = known; slot < columns.length; slot++) {
                columns[slot] = new double[capacity];
            }
        }
        if (filled.length < layout.stages()) {
            filled = new int[layout.stages()];
        }
        samples.of(flight);
        clear();
        return this;
    }

    void clear() {
        samples.clear();
        size = 0;
        Arrays.fill(filled, 0);
    }

    int size() {
        return size;
    }

    /** Adds a row, and answers with its index. */
    int add(double time) {
        samples.add(time);
        resize();
        return size - 1;
    }

    /** Adds rows that are sampled already. */
    void add(FlightSamples shared, int from, int to) {
        samples.add(shared, from, to);
        resize();
    }

    private void resize() {
        size = samples.size();
        if (size > capacity) {
            capacity = samples.times().length;
            Arrays.setAll(columns, slot -> Arrays.copyOf(columns[slot], capacity));
        }
    }

    FlightSamples flight() {
        return samples;
    }

    double time(int row) {
        return samples.times()[row];
    }

    double[] get(Series series) {
        Stage stage = series.stage();
        int from = filled[stage.index];
        if (from < size()) {
            filled[stage.index] = size();
            stage.fill(this, from, size());
        }
        return room(series);
    }

    double get(Series series, int row) {
        return get(series)[row];
    }

    /** The array that a formula writes. */
    double[] room(Series series) {
        return room(series.slot());
    }

    double[] room(int slot) {
        return columns[slot];
    }

    /** How a column of causes holds one. */
    @SuppressWarnings("EnumOrdinal") // a code is never stored, and never compared by size
    static double code(Cause cause) {
        return cause.ordinal() + 1;
    }

    /** Null where nothing is in the way. */
    @Nullable
    Cause cause(Series causes, int row) {
        double code = get(causes, row);
        return code == CLEAR ? null : CAUSES[(int) code - 1];
    }
}
