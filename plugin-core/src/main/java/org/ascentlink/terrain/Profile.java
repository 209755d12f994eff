package org.ascentlink.terrain;

import java.util.Arrays;
import org.ascentlink.numeric.Arctangent;

/** The highest line of sight to the ground so far along one ray, and the points at which it rose. */
final class Profile {
    /** The slope of a line that is as good as straight down. */
    private static final double DOWN = -1e6;

    private double[] distances = new double[256];
    private double[] elevations = new double[distances.length];
    private int size;
    private double slope = DOWN;
    private boolean rising;

    void clear() {
        size = 0;
        slope = DOWN;
    }

    double slope() {
        return slope;
    }

    /** Ground that lies so many metres ahead of the eye and above it, one step after the last. */
    void meet(double ahead, double above, double step) {
        if (above <= slope * ahead) {
            rising = false;
            return;
        }
        if (!rising && size > 0) {
            add((ahead - step) * Math.sqrt(1 + slope * slope), elevations[size - 1]);
        }
        rising = true;
        slope = above / ahead;
        add(Math.sqrt(ahead * ahead + above * above), Arctangent.of(above, ahead));
    }

    /** Some ground was passed over as too low. */
    void skip() {
        rising = false;
    }

    private void add(double distance, double elevation) {
        if (size == distances.length) {
            distances = Arrays.copyOf(distances, 2 * size);
            elevations = Arrays.copyOf(elevations, 2 * size);
        }
        // Under a mast, ground that is further out may be nearer to the eye.
        distances[size] = size > 0 && distances[size - 1] > distance ? distances[size - 1] : distance;
        elevations[size] = size > 0 && elevations[size - 1] > elevation ? elevations[size - 1] : elevation;
        size++;
    }

    double[] distances() {
        return Arrays.copyOf(distances, size);
    }

    double[] elevations() {
        return Arrays.copyOf(elevations, size);
    }
}
