package org.ascentlink.station;

/** A station's equipment between two frequencies, in Hz and both included. */
public record Band(double minFrequency, double maxFrequency, Radio radio) {
    /** The same frequency in GHz and in MHz may differ by a rounding error. */
    private static final double ROUNDING = 1e-13;

    public Band {
        if (!(minFrequency > 0 && minFrequency <= maxFrequency * (1 + ROUNDING) && Double.isFinite(maxFrequency))) {
            throw new IllegalArgumentException("a band needs frequencies above zero, with the lower one first");
        }
    }

    public boolean holds(double frequency) {
        return frequency >= minFrequency * (1 - ROUNDING) && frequency <= maxFrequency * (1 + ROUNDING);
    }
}
