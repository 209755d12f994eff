package org.ascentlink.terrain;

import java.util.Optional;

/**
 * A place in a void that is a kilometre across or more, so that its filling may lack a whole ridge.
 *
 * @param latitude in degrees
 * @param longitude in degrees
 */
public record WideVoid(double latitude, double longitude) {
    /** Half of that width, in metres. */
    private static final double STEP = 500;

    /** The nearest within so many metres of a place in degrees, among the tiles that have been read. */
    public static Optional<WideVoid> nearest(Ground ground, double latitude, double longitude, double distance) {
        if (ground.tiles().stream().allMatch(tile -> tile.voids() == 0)) {
            return Optional.empty();
        }
        double north = Ground.latitudes(STEP);
        double east = Ground.longitudes(STEP, latitude);
        int steps = (int) (distance / STEP);
        int least = steps * steps;
        Optional<WideVoid> nearest = Optional.empty();
        for (int up = -steps; up <= steps; up++) {
            for (int along = -steps; along <= steps; along++) {
                WideVoid place = new WideVoid(latitude + up * north, Grid.shortWay(longitude + along * east));
                if (up * up + along * along < least && place.isFilledAround(ground, north, east)) {
                    least = up * up + along * along;
                    nearest = Optional.of(place);
                }
            }
        }
        return nearest;
    }

    private boolean isFilledAround(Ground ground, double north, double east) {
        return ground.isFilled(latitude, longitude)
                && ground.isFilled(latitude - north, longitude)
                && ground.isFilled(latitude + north, longitude)
                && ground.isFilled(latitude, longitude - east)
                && ground.isFilled(latitude, longitude + east);
    }
}
