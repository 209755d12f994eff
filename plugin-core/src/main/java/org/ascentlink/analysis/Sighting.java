package org.ascentlink.analysis;

import java.util.Arrays;

/**
 * Every quantity at one station and one instant, in SI units and radians. It is filled in place, so that a sample
 * allocates nothing. An antenna's or link's quantities are found by its index.
 */
final class Sighting {

    private static final int STRIDE = Quantity.values().length;

    /** -1 before the station's task arc, 0 in it or without one, and 1 after it. */
    int phase;

    /** 20 log10 of the range in metres, which all links share; set while the vehicle is visible. */
    double rangeDb;

    /** How far (m) the line of sight clears the Earth; set only at a station that looks below the level. */
    double overEarth;

    // From the vehicle to the station, in the rocket's axes.
    double bodyX;
    double bodyY;
    double bodyZ;

    /** For each of a search's watches, how far it is on the good side of its limit. */
    final double[] slacks;

    private final double[] values;

    /** With room for this many antennas, as many links, and so many watches. */
    Sighting(int subjects, int watches) {
        this(new double[STRIDE * Math.max(1, subjects)], new double[watches]);
    }

    private Sighting(double[] values, double[] slacks) {
        this.values = values;
        this.slacks = slacks;
    }

    Sighting copy() {
        Sighting copy = new Sighting(values.clone(), slacks.clone());
        copy.phase = phase;
        copy.rangeDb = rangeDb;
        copy.overEarth = overEarth;
        copy.bodyX = bodyX;
        copy.bodyY = bodyY;
        copy.bodyZ = bodyZ;
        return copy;
    }

    /** By a {@link #slot}. */
    double at(int slot) {
        return values[slot];
    }

    double time() {
        return get(Quantity.TIME);
    }

    /** The elevation above the mask. */
    double clearance() {
        return get(Quantity.ELEVATION) - get(Quantity.MASK);
    }

    double get(Quantity quantity) {
        return get(quantity, 0);
    }

    double get(Quantity quantity, int subject) {
        return values[slot(quantity, subject)];
    }

    boolean is(Quantity flag) {
        return is(flag, 0);
    }

    boolean is(Quantity flag, int subject) {
        return get(flag, subject) == 1;
    }

    void set(Quantity quantity, double value) {
        set(quantity, 0, value);
    }

    void set(Quantity quantity, int subject, double value) {
        values[slot(quantity, subject)] = value;
    }

    void set(Quantity flag, int subject, boolean holds) {
        set(flag, subject, holds ? 1 : 0);
    }

    /** Empties the quantities from one to another, both included. */
    void clear(Quantity first, Quantity last, int subject) {
        Arrays.fill(values, slot(first, subject), slot(last, subject) + 1, Double.NaN);
    }

    @SuppressWarnings("EnumOrdinal") // the slots are never stored
    static int slot(Quantity quantity, int subject) {
        return subject * STRIDE + quantity.ordinal();
    }
}
