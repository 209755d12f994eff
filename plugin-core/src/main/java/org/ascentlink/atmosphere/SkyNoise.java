package org.ascentlink.atmosphere;

/** The noise that absorbing air and rain send into a station's antenna, as in ITU-R P.618-14, section 3. */
public final class SkyNoise {
    /** The mean temperature (K) at which the air radiates. */
    private static final double AIR = 275;

    private static final double COSMIC_BACKGROUND = 2.7;

    private SkyNoise() {}

    /** The sky's temperature (K) along a path to space that has this loss. */
    public static double temperature(double lossDb) {
        double passed = Math.pow(10, -lossDb / 10);
        return AIR * (1 - passed) + COSMIC_BACKGROUND * passed;
    }

    /** The fall of G/T along a path to space, for a system whose temperature (K) is that at the zenith in clear air. */
    public static double lossDb(double pathLossDb, double clearZenithLossDb, double systemTemperature) {
        double excess = Math.max(0, temperature(pathLossDb) - temperature(clearZenithLossDb));
        return 10 * Math.log10(1 + excess / systemTemperature);
    }
}
