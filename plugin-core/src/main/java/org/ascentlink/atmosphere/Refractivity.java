package org.ascentlink.atmosphere;

/** The mean refractivity of ITU-R P.453, as n - 1 at a height in metres. */
final class Refractivity {
    private static final double AT_SEA_LEVEL = 315e-6;
    private static final double SCALE_HEIGHT = 7350;

    private Refractivity() {}

    static double at(double height) {
        return AT_SEA_LEVEL * Math.exp(-Math.max(Air.BOTTOM, height) / SCALE_HEIGHT);
    }

    /** Per metre of height. */
    static double slope(double height) {
        return -at(height) / SCALE_HEIGHT;
    }

    /** The metres of a {@link Ray} to a metre of its image, dr / d(n r). */
    static double stretch(double height) {
        return 1 / (1 + at(height) + (Air.RADIUS + height) * slope(height));
    }

    /** n r. */
    static double opticalRadius(double height) {
        return (Air.RADIUS + height) * (1 + at(height));
    }

    /** The inverse of {@link #opticalRadius}, by Newton's method. */
    static double height(double opticalRadius) {
        double height = opticalRadius - Air.RADIUS;
        for (int step = 0; step < 5; step++) {
            height += (opticalRadius - opticalRadius(height)) * stretch(height);
        }
        return height;
    }
}
