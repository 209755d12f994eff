package org.ascentlink.atmosphere;

/**
 * The bent ray between two places, for sums along it. By Snell's law n r cos(elevation) is the same all along a ray, as
 * r cos(elevation) is along a straight line. So the ray has a straight image, in which each radius r is the optical
 * radius n r. The image's ends are known, and only its length has to be found: that which stretches to the range. The
 * ray itself is longer than the range by some metres, which is left out.
 */
final class Ray {
    /** A source this far (m) is as good as infinitely far. */
    private static final double FAR = 1e13;

    private static final Profile EXTRA_LENGTH = new Profile(height -> Refractivity.stretch(height) - 1, 8);

    private final double range;
    private final double startSquared;

    /** The rise of the squared optical radius from end to end, less the squared range. */
    private final double rise;

    /** By how much the image is shorter than the range. */
    private final double shortening;

    /** From a height to a place at this geometric elevation and a range above 0, which may be infinite. */
    Ray(double height, double elevation, double range) {
        this.range = Math.min(range, FAR);
        double radius = Air.RADIUS + height;
        double straightRise = 2 * radius * this.range * Math.sin(elevation);
        double endRadius = Math.sqrt(Math.max(0, radius * radius + straightRise + this.range * this.range));
        double swelling = swelling(height);
        startSquared = radius * radius + swelling;
        rise = straightRise + swelling(endRadius - Air.RADIUS) - swelling;
        shortening = aim();
    }

    /** The integral over the ray's image. A profile that is to count per metre of the ray includes the stretch. */
    double sum(Profile profile) {
        return sum(profile, shortening);
    }

    private double sum(Profile profile, double shortBy) {
        double length = range - shortBy;
        double from = (rise + shortBy * (range + length)) / (2 * length);
        return profile.sum(startSquared - from * from, from, from + length);
    }

    /** A shorter image lies higher and stretches less, so there is one root. The Pegasus method keeps it bracketed. */
    private double aim() {
        double tolerance = 1e-8 * Math.min(range, 100e3);
        double other = 0;
        double otherMiss = sum(EXTRA_LENGTH, 0);
        double best = otherMiss;
        double miss = sum(EXTRA_LENGTH, best) - best;
        for (int aim = 0; aim < 50 && Math.abs(miss) > tolerance; aim++) {
            double next = best - miss * (best - other) / (miss - otherMiss);
            double nextMiss = sum(EXTRA_LENGTH, next) - next;
            if (nextMiss * miss < 0) {
                other = best;
                otherMiss = miss;
            } else {
                otherMiss *= miss / (miss + nextMiss);
            }
            best = next;
            miss = nextMiss;
        }
        return best;
    }

    /** (n r)² - r², in a form that stays precise far away. */
    private static double swelling(double height) {
        double radius = Air.RADIUS + height;
        double refractivity = Refractivity.at(height);
        return radius * radius * refractivity * (2 + refractivity);
    }
}
