package org.ascentlink.numeric;

/** Ratios of power. */
public final class Decibels {
    private Decibels() {}

    public static double of(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
