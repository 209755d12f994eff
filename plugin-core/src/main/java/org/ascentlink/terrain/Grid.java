package org.ascentlink.terrain;

/**
 * Where a tile's posts stand, in degrees: in rows from the north, each running east.
 *
 * @param north the first post's latitude
 * @param west the first post's longitude
 */
public record Grid(double north, double west, double rowStep, double columnStep, int rows, int columns) {
    /** The shortest degree of latitude, in metres. */
    static final double DEGREE = 110_574;

    /** With a fraction between posts, and outside their range off the tile. */
    double row(double latitude) {
        return (north - latitude) / rowStep;
    }

    /** Likewise, by the shorter way round from the middle of the tile. */
    double column(double longitude) {
        double middle = (columns - 1) / 2.0;
        return middle + shortWay(longitude - west - middle * columnStep) / columnStep;
    }

    static double shortWay(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }

    boolean holds(double row, double column) {
        return row >= 0 && row <= rows - 1 && column >= 0 && column <= columns - 1;
    }

    /** Whether a box of so many degrees on each side of a place comes within one spacing of the posts. */
    public boolean touches(double latitude, double longitude, double halfHeight, double halfWidth) {
        double down = (rows - 1) / 2.0 * rowStep;
        double along = (columns - 1) / 2.0 * columnStep;
        return Math.abs(north - down - latitude) < down + rowStep + halfHeight
                && Math.abs(shortWay(west + along - longitude)) < along + columnStep + halfWidth;
    }

    /** The lesser distance (m) between posts, which at a pole would be none. */
    double spacing() {
        double fromEquator = Math.max(Math.abs(north), Math.abs(north - (rows - 1) * rowStep));
        return DEGREE * Math.min(rowStep, columnStep * Math.max(0.02, Math.cos(Math.toRadians(fromEquator))));
    }
}
