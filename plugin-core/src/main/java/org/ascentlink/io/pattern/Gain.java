package org.ascentlink.io.pattern;

import org.jspecify.annotations.Nullable;

/** What a file says of one direction: the total, the components, or both. */
record Gain(double totalDbi, @Nullable Components components) {

    /** Rounding stays well within this. */
    private static final double ALLOWED_DB = 0.2;

    /** Below this, solvers clip the total and its components at different floors. */
    private static final double FAINT_DBI = -40;

    static Gain of(double totalDbi) {
        return new Gain(totalDbi, null);
    }

    static Gain of(Components components) {
        return new Gain(components.totalDbi(), components);
    }

    /** With the polarisation of a field that is in any unit. */
    Gain polarisedAs(Components field) {
        return new Gain(
                totalDbi,
                field.scaledTo(Components.ofGains(Components.Basis.POWERS, sumDbi(), Double.NEGATIVE_INFINITY)));
    }

    @Nullable
    Hands hands() {
        return components == null ? null : components.hands();
    }

    double sumDbi() {
        return components == null ? totalDbi : components.totalDbi();
    }

    boolean isFaint() {
        return Math.max(totalDbi, sumDbi()) <= FAINT_DBI;
    }

    /** Whether the total is not the sum of the components. */
    boolean disagrees() {
        return !isFaint() && Math.abs(totalDbi - sumDbi()) > ALLOWED_DB;
    }
}
