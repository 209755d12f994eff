package org.ascentlink.station;

import org.orekit.bodies.GeodeticPoint;

/**
 * The ground of a region. Any thread may ask. One that reads files as it needs them may fail with a mistake that
 * {@link org.ascentlink.text.InputException#behind} finds.
 */
public interface Terrain {
    /** Above mean sea level, in metres; NaN where it is not known. */
    double heightAt(double latitude, double longitude);

    /** What the ground hides from a place. */
    Ridges ridgesAt(GeodeticPoint place);
}
