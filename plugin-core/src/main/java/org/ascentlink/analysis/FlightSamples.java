package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.Objects;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.jspecify.annotations.Nullable;

/** A growing list of a flight's Earth-fixed states. */
final class FlightSamples {
    /** So many samples, with all that a station makes of them, stay in a core's cache. */
    static final int BLOCK = 1024;

    private double[] times = {};
    private double[] states = {};
    private double[] earthToBody = {};
    private int size;

    private @Nullable Flight flight;
    private @Nullable Attitude attitude;

    static FlightSamples at(Flight flight, double[] times, int from, int to) {
        FlightSamples samples = new FlightSamples();
        samples.of(flight);
        samples.makeRoom(to - from);
        for (int i = from; i < to; i++) {
            samples.add(times[i]);
        }
        return samples;
    }

    void of(Flight sampled) {
        flight = sampled;
        attitude = sampled.attitude().orElse(null);
    }

    /** Lets go of the flight, which may be large. */
    void forget() {
        flight = null;
        attitude = null;
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    double[] times() {
        return times;
    }

    /** Nine values to a sample: the position, the velocity and the acceleration. */
    double[] states() {
        return states;
    }

    /** Nine values to a sample: the matrix, row by row. */
    double[] earthToBody() {
        return earthToBody;
    }

    void add(double time) {
        Flight sampled = Objects.requireNonNull(flight);
        makeRoom(1);
        times[size] = time;
        // A step's multiple may lie a rounding error outside the data.
        double inside = Math.max(sampled.start(), Math.min(sampled.end(), time));
        sampled.trajectory().at(inside, states, 9 * size);
        if (attitude != null) {
            attitude.earthToBody(inside, states, earthToBody, 9 * size);
        }
        size++;
    }

    void add(FlightSamples other, int from, int to) {
        int count = to - from;
        makeRoom(count);
        System.arraycopy(other.times, from, times, size, count);
        System.arraycopy(other.states, 9 * from, states, 9 * size, 9 * count);
        System.arraycopy(other.earthToBody, 9 * from, earthToBody, 9 * size, 9 * count);
        size += count;
    }

    private void makeRoom(int more) {
        if (size + more > times.length) {
            int capacity = Math.max(size + more, 2 * size);
            times = Arrays.copyOf(times, capacity);
            states = Arrays.copyOf(states, 9 * capacity);
            earthToBody = Arrays.copyOf(earthToBody, 9 * capacity);
        }
    }
}
