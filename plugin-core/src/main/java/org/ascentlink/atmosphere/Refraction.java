package org.ascentlink.atmosphere;

/**
 * The bending of a radio ray, in the mean atmosphere of ITU-R P.453. The ray is traced as a small offset from the
 * straight line, and aimed anew until it meets the vehicle; so the vehicle may be at any height.
 */
public final class Refraction {
    /** No ray bends by this much (rad). */
    private static final double MOST = 0.04;

    /** A station's own height may be this far (m) off the surface that the ray must clear. */
    private static final double LEEWAY = 1;

    private final double radius;
    private final double sin;
    private final double cos;
    private final double range;
    private double lowest;

    private Refraction(double height, double elevation, double range) {
        radius = Air.RADIUS + height;
        sin = Math.sin(elevation);
        cos = Math.cos(elevation);
        this.range = range;
    }

    /** The elevation at which a station at this height sees the vehicle; NaN where the sea is in the ray's way. */
    public static double apparentElevation(double height, double elevation, double range) {
        if (range < 1) {
            return elevation;
        }
        double floor = Math.min(0, height) - LEEWAY;
        if (elevation + MOST < -Math.acos((Air.RADIUS + floor) / (Air.RADIUS + height)) && range > 500e3) {
            return Double.NaN;
        }
        Refraction ray = new Refraction(height, elevation, range);
        double slope = 0;
        double miss = ray.miss(slope);
        // The secant method; the miss grows about as fast as the slope does.
        double gain = 1;
        for (int aim = 0; aim < 20 && Math.abs(miss) > 1e-9; aim++) {
            double step = -miss / gain;
            slope += step;
            double next = ray.miss(slope);
            gain = Math.max(1, (next - miss) / step);
            miss = next;
        }
        return ray.lowest < floor ? Double.NaN : elevation + Math.atan(slope);
    }

    /** How far above the vehicle a ray passes that leaves at this slope to the line, over the range. */
    private double miss(double start) {
        double along = 0;
        double offset = 0;
        double slope = start;
        lowest = radius - Air.RADIUS;
        while (along < range) {
            double x = radius * sin + along;
            double y = radius * cos + offset;
            double distance = Math.sqrt(x * x + y * y);
            double height = distance - Air.RADIUS;
            double climb = (x + slope * y) / distance;
            lowest = Math.min(lowest, height);
            if (height > Air.TOP && climb > 0) {
                return (offset + slope * (range - along)) / range;
            }
            // Each step rises by a small part of the scale height at most.
            double step = Math.min(range - along, (300 + Math.max(0, height) / 10) / (Math.abs(climb) + 0.03));
            double bend = curvature(x + step / 2, y + slope * step / 2);
            offset += step * (slope + bend * step / 2);
            slope += bend * step;
            along += step;
        }
        return offset / range;
    }

    /** The refractive index's slope across the line, at a place counted from the Earth's centre along and across it. */
    private static double curvature(double x, double y) {
        double distance = Math.sqrt(x * x + y * y);
        return Refractivity.slope(distance - Air.RADIUS) * y / distance;
    }
}
