package org.ascentlink.atmosphere;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The loss in oxygen and water vapour at one frequency, along the bent ray from a station to the vehicle. */
public final class GasLoss {
    /** The frequencies (Hz) for which P.676 holds. */
    public static final double LOWEST = 1e9;

    public static final double HIGHEST = 1e12;

    private static final int POINTS = 36;

    private static final int MOST_KEPT = 256;
    private static final Map<Double, GasLoss> KEPT = new ConcurrentHashMap<>();

    private final Profile absorption;

    /** The table takes milliseconds to make, so the last few are kept. */
    public static GasLoss at(double frequency) {
        GasLoss known = KEPT.get(frequency);
        if (known == null && KEPT.size() >= MOST_KEPT) {
            KEPT.clear();
        }
        return known != null ? known : KEPT.computeIfAbsent(frequency, GasLoss::new);
    }

    /** The elevation, not above 0, of the straight line from a height that gets no lower than another. */
    public static double elevationDownTo(double height, double lowest) {
        return -Math.acos(Math.min(1, (Air.RADIUS + lowest) / (Air.RADIUS + height)));
    }

    private GasLoss(double frequency) {
        absorption = new Profile(
                height ->
                        Absorption.dbPerKm(frequency / 1e9, Air.standard(height)) / 1e3 * Refractivity.stretch(height),
                POINTS);
    }

    /**
     * From any height, to a place at this geometric elevation. The ray may dip below its start, and may end inside the
     * atmosphere. The range of a far source is infinite.
     */
    public double lossDb(double height, double elevation, double range) {
        return range == 0 ? 0 : new Ray(height, elevation, range).sum(absorption);
    }
}
