package org.ascentlink.chart.scene;

/**
 * Where the eye is, as seen from what it looks at.
 *
 * @param bearing clockwise from north
 * @param elevation above the horizontal
 * @param zoom 1 for the view that is fitted
 */
record Viewpoint(double bearing, double elevation, double zoom) {

    private static final double TURN_PER_PIXEL = Math.toRadians(0.4);

    /** The eye goes against the drag, and no lower than an elevation. */
    Viewpoint turned(double right, double down, double lowest) {
        return new Viewpoint(
                bearing + right * TURN_PER_PIXEL,
                Math.max(lowest, Math.min(Math.PI / 2, elevation + down * TURN_PER_PIXEL)),
                zoom);
    }

    Viewpoint zoomed(double factor, double least, double most) {
        return new Viewpoint(bearing, elevation, Math.max(least, Math.min(most, zoom * factor)));
    }
}
