package org.ascentlink.atmosphere;

/**
 * The state of the air.
 *
 * @param dryPressure in hPa, without the water vapour's part
 * @param temperature in K
 * @param vapourDensity in g/m³
 */
record Air(double dryPressure, double temperature, double vapourDensity) {

    /** The Earth's mean radius (m), about which the air lies in shells. */
    static final double RADIUS = 6371e3;

    /** Lower than any land (m). A path that the Earth hides meets the air of this height wherever it is lower. */
    static final double BOTTOM = -1000;

    /** Where the table of temperatures ends (m). The air above it is a few millionths of the whole. */
    static final double TOP = 86e3;

    /** The geopotential heights (km) at which the temperature's slope changes, and the slopes (K/km) between them. */
    private static final double[] BENDS = {0, 11, 20, 32, 47, 51, 71, 85};

    private static final double[] SLOPES = {-6.5, 0, 1, 2.8, 0, -2.8, -2};

    /** g M / R, in K/km. */
    private static final double HYDROSTATIC = 34.1632;

    /** ITU-R P.835's mean annual global atmosphere, at a height in metres. Its lowest layer goes on below the sea. */
    static Air standard(double height) {
        double km = height / 1e3;
        double geopotential = 6356.766 * km / (6356.766 + km);
        double temperature = 288.15;
        double pressure = 1013.25;
        for (int layer = 0; layer < SLOPES.length && (layer == 0 || geopotential > BENDS[layer]); layer++) {
            double rise = Math.min(geopotential, BENDS[layer + 1]) - BENDS[layer];
            double above = temperature + SLOPES[layer] * rise;
            pressure *= SLOPES[layer] == 0
                    ? Math.exp(-HYDROSTATIC * rise / temperature)
                    : Math.pow(temperature / above, HYDROSTATIC / SLOPES[layer]);
            temperature = above;
        }
        // High up, the vapour keeps two millionths of the pressure.
        double hectopascalsPerDensity = new Air(0, temperature, 1).vapourPressure();
        double density = Math.max(7.5 * Math.exp(-km / 2), 2e-6 * pressure / hectopascalsPerDensity);
        return new Air(pressure - density * hectopascalsPerDensity, temperature, density);
    }

    /** In hPa. */
    double vapourPressure() {
        return vapourDensity * temperature / 216.7;
    }
}
