package org.ascentlink.numeric;

/** Ratios of power. */
public final class Decibels {
    private Decibels() {}

    public static double of(double ratio) {
        return 10 * Math.log10(ratio);
    }

    /** The ratio of powers that so many decibels stand for. */
    public static double ratio(double decibels) {
        return Math.exp(decibels * (Math.log(10) / 10));
    }
}
