package org.ascentlink.terrain;

import org.ascentlink.terrain.VerticalPlanes.Knot;

/** A piece of a ray that is short enough to be straight in latitude and longitude. A share runs from 0 to 1 along it. */
final class Leg {
    private final Knot start;
    private final Knot end;
    private final double eye;
    private final double eastwards;

    /** The eye is so many metres above the ellipsoid. */
    Leg(Knot start, Knot end, double eye) {
        this.start = start;
        this.end = end;
        this.eye = eye;
        eastwards = Grid.shortWay(end.longitude() - start.longitude());
    }

    private static double between(double first, double last, double share) {
        return first + share * (last - first);
    }

    /** In metres, along the ellipsoid. */
    double length() {
        return (end.ahead() - start.ahead()) / end.upright();
    }

    double latitude(double share) {
        return between(start.latitude(), end.latitude(), share);
    }

    double longitude(double share) {
        return start.longitude() + share * eastwards;
    }

    boolean touches(Grid grid, double from, double to) {
        double half = (to - from) / 2;
        return grid.touches(
                latitude(from + half),
                longitude(from + half),
                half * Math.abs(end.latitude() - start.latitude()),
                half * Math.abs(eastwards));
    }

    /** How far (m) ground of a height above the sea lies ahead of the eye, on the level. */
    double ahead(double share, double height) {
        return between(start.ahead(), end.ahead(), share)
                + level(share, height) * between(start.lean(), end.lean(), share);
    }

    /** How far it lies above the eye's level plane. */
    double above(double share, double height) {
        double foot = between(start.ahead(), end.ahead(), share);
        return level(share, height) * between(start.upright(), end.upright(), share)
                - between(start.bend(), end.bend(), share) * foot * foot
                - eye;
    }

    private double level(double share, double height) {
        return height + between(start.geoid(), end.geoid(), share);
    }

    /** Whether ground of a height stays under a line of sight of some slope, all through a part. */
    boolean staysUnder(double slope, double height, double from, double to) {
        double span = (to - from) * (end.ahead() - start.ahead());
        double bulge = end.bend() * span * span / 3;
        return above(from, height) + bulge < slope * ahead(from, height)
                && above(to, height) + bulge < slope * ahead(to, height);
    }

    /** Whether such ground has sunk under that line for good by the end. */
    boolean hasSunk(double slope, double height) {
        return end.lean() > 1e-4 - slope && above(1, height) < slope * ahead(1, height);
    }
}
