package org.ascentlink.atmosphere;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The loss in oxygen and water vapour at one frequency, along the straight line from a station to the vehicle. */
public final class GasLoss {
    /** The frequencies (Hz) for which P.676 holds. */
    public static final double LOWEST = 1e9;

    public static final double HIGHEST = 1e12;

    private static final int SHELLS = 100;

    /** The shells are 7 m thick at the ground, and each is 7 % thicker than the one below. */
    private static final double SCALE = 100;

    private static final int MOST_KEPT = 256;
    private static final Map<Double, GasLoss> KEPT = new ConcurrentHashMap<>();

    private final double[] topsSquared = new double[SHELLS];

    /** By how much (dB/m) each shell absorbs more than the next. */
    private final double[] excess = new double[SHELLS];

    /** The table takes milliseconds to make, so the last few are kept. */
    public static GasLoss at(double frequency) {
        GasLoss known = KEPT.get(frequency);
        if (known == null && KEPT.size() >= MOST_KEPT) {
            KEPT.clear();
        }
        return known != null ? known : KEPT.computeIfAbsent(frequency, GasLoss::new);
    }

    private GasLoss(double frequency) {
        double above = 0;
        for (int shell = SHELLS - 1; shell >= 0; shell--) {
            double inside =
                    Absorption.dbPerKm(frequency / 1e9, Air.standard((bottom(shell) + bottom(shell + 1)) / 2)) / 1e3;
            topsSquared[shell] = Math.pow(Air.RADIUS + bottom(shell + 1), 2);
            excess[shell] = inside - above;
            above = inside;
        }
    }

    private static double bottom(int shell) {
        return SCALE * Math.expm1(Math.log1p(Air.TOP / SCALE) * shell / SHELLS);
    }

    /** From a station at this height. The line may dip below it, and may end inside the atmosphere. */
    public double lossDb(double height, double elevation, double range) {
        double radius = Air.RADIUS + height;
        double toLowest = -radius * Math.sin(elevation);
        double lowestSquared = radius * radius - toLowest * toLowest;
        double loss = 0;
        for (int shell = SHELLS - 1; shell >= 0 && topsSquared[shell] > lowestSquared; shell--) {
            double halfChord = Math.sqrt(topsSquared[shell] - lowestSquared);
            loss += excess[shell]
                    * Math.max(0, Math.min(range, toLowest + halfChord) - Math.max(0, toLowest - halfChord));
        }
        return loss;
    }
}
