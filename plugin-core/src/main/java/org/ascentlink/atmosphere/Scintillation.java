package org.ascentlink.atmosphere;

/** The fade by turbulence that is exceeded for a share of the time, as in ITU-R P.618-14, section 2.4.1. */
public final class Scintillation {
    /** The frequencies (Hz) for which P.618 holds. */
    public static final double LOWEST = 4e9;

    public static final double HIGHEST = 55e9;

    /** The availabilities for which P.618 holds. */
    public static final double LEAST_AVAILABILITY = 0.5;

    public static final double MOST_AVAILABILITY = 0.9999;

    /** The least elevation for which P.618 holds. */
    public static final double LEAST_ELEVATION = Math.toRadians(5);

    /** The mean atmosphere's, in N-units. */
    public static final double DEFAULT_WET_REFRACTIVITY = 47.5;

    /** The formula grows without bound towards the horizon, so lower paths have the fade of this one. */
    private static final double HELD_BELOW = Math.toRadians(1);

    private static final double EFFICIENCY = 0.5;
    private static final double TURBULENCE_HEIGHT = 1000;

    /** The length of path (m) at which the Recommendation's x is 1. */
    private final double aperture;

    /** At the zenith, for an antenna too small to average anything. */
    private final double fadeDb;

    /** The availability is a share of 1, and the wet refractivity is in N-units. */
    public Scintillation(double frequency, double availability, double diameter, double wetRefractivity) {
        double gigahertz = frequency / 1e9;
        double log = Math.log10(100 * (1 - availability));
        double deviations = Math.max(0, ((-0.061 * log + 0.072) * log - 1.71) * log + 3);
        aperture = 1.22 * EFFICIENCY * diameter * diameter * gigahertz;
        fadeDb = deviations * (3.6e-3 + 1e-4 * wetRefractivity) * Math.pow(gigahertz, 7.0 / 12);
    }

    /** At a geometric elevation. A dish wide enough to average the turbulence out has none. */
    public double lossDb(double elevation) {
        double sin = Math.sin(Math.max(HELD_BELOW, elevation));
        double path = 2 * TURBULENCE_HEIGHT / (Math.sqrt(sin * sin + 2.35e-4) + sin);
        double x = aperture / path;
        double averagingSquared = 3.86 * Math.pow(x * x + 1, 11.0 / 12) * Math.sin(11.0 / 6 * Math.atan(1 / x))
                - 7.08 * Math.pow(x, 5.0 / 6);
        return fadeDb * Math.sqrt(Math.max(0, averagingSquared)) / Math.pow(sin, 1.2);
    }
}
