package org.ascentlink.terrain;

import java.util.HashSet;
import java.util.Set;
import org.ascentlink.terrain.VerticalPlanes.Knot;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** Walks outwards from a place, one ray at a time. It skips only ground that cannot rise above what is nearer. */
final class Walk {
    private static final int STEPS_TO_A_POST = 3;

    /** So few steps are quicker taken than ruled out. */
    private static final int FEW = 12;

    // A leg's length at the equator, in metres. It strays from the ray by about a metre at most.
    private static final double SHORTEST_LEG = 1000;
    private static final double LONGEST_LEG = 8000;

    private final Ground ground;
    private final VerticalPlanes planes;
    private final double eye;
    private final double lastOfAll;
    private final Set<Tile> read = new HashSet<>();
    private final Profile profile = new Profile();

    Walk(Ground ground, GeodeticPoint place) {
        this.ground = ground;
        planes = new VerticalPlanes(place);
        eye = place.getAltitude();
        double furthest = ground.tiles().stream()
                .mapToDouble(tile -> furthest(tile.grid(), place))
                .max()
                .orElse(0);
        lastOfAll = Math.min(Ground.reach(eye), Math.max(furthest, Ground.toHorizon(eye)));
    }

    /** No part of a tile is further away, in metres. */
    private static double furthest(Grid grid, GeodeticPoint place) {
        double row = grid.row(Math.toDegrees(place.getLatitude()));
        double column = grid.column(Math.toDegrees(place.getLongitude()));
        return 1.02
                * Grid.DEGREE
                * Math.hypot(
                        grid.rowStep() * Math.max(row + 1, grid.rows() - row),
                        grid.columnStep() * Math.max(column + 1, grid.columns() - column));
    }

    boolean hasRead(Tile tile) {
        return read.contains(tile);
    }

    /** The answer holds until the next call. */
    Profile towards(double azimuth) {
        profile.clear();
        Vector3D way = planes.towards(azimuth);
        Knot start = planes.start();
        while (true) {
            double length = Math.max(SHORTEST_LEG, Math.min(LONGEST_LEG, start.ahead()))
                    * Math.max(0.05, Math.min(1, (90 - Math.abs(start.latitude())) / 45));
            Knot end = planes.knot(way, start.ahead() + length);
            Leg leg = new Leg(start, end, eye);
            cross(leg, 0, 1);
            if (end.ahead() > lastOfAll || leg.hasSunk(profile.slope(), Tile.HIGHEST)) {
                return profile;
            }
            start = end;
        }
    }

    /** Halves a part of a leg until it lies on one tile, or on none. */
    private void cross(Leg leg, double from, double to) {
        Tile finest = null;
        double spacing = Double.POSITIVE_INFINITY;
        for (Tile tile : ground.tiles()) {
            if (leg.touches(tile.grid(), from, to)) {
                finest = finest == null ? tile : finest;
                spacing = Math.min(spacing, tile.spacing());
            }
        }
        if (finest == null) {
            sail(leg, from, to);
            return;
        }
        if (leg.staysUnder(profile.slope(), Tile.HIGHEST, from, to)) {
            profile.skip();
            return;
        }
        Grid grid = finest.grid();
        double row = grid.row(leg.latitude(from));
        double column = grid.column(leg.longitude(from));
        double down = grid.row(leg.latitude(to)) - row;
        double along = (leg.longitude(to) - leg.longitude(from)) / grid.columnStep();
        double length = (to - from) * leg.length();
        if (grid.holds(row, column) && grid.holds(row + down, column + along)) {
            read.add(finest);
            int steps = (int) Math.ceil(STEPS_TO_A_POST * length / finest.spacing());
            double share = (to - from) / steps;
            new Steps(leg, finest.posts(), from, share, row, down / steps, column, along / steps).take(0, steps);
        } else if (STEPS_TO_A_POST * length <= spacing) {
            double height = ground.height(leg.latitude(to), leg.longitude(to), read::add);
            meet(leg, to, Double.isNaN(height) ? 0 : height, length);
        } else {
            cross(leg, from, (from + to) / 2);
            cross(leg, (from + to) / 2, to);
        }
    }

    /** The sea is smooth, so the steps grow with the distance. */
    private void sail(Leg leg, double from, double to) {
        if (leg.staysUnder(profile.slope(), 0, from, to)) {
            profile.skip();
            return;
        }
        double share = from;
        while (share < to) {
            double step = Math.min(Math.max(10, leg.ahead(share, 0) / 16) / leg.length(), to - share);
            share = step == to - share ? to : share + step;
            meet(leg, share, 0, step * leg.length());
        }
    }

    private void meet(Leg leg, double share, double height, double step) {
        profile.meet(leg.ahead(share, height), leg.above(share, height), step);
    }

    /** Even steps across one tile: the share of the leg, the row and the column at the start, and their gains in a step. */
    private final class Steps {
        private final Leg leg;
        private final Posts posts;
        private final double share;
        private final double onwards;
        private final double row;
        private final double down;
        private final double column;
        private final double along;

        Steps(
                Leg leg,
                Posts posts,
                double share,
                double onwards,
                double row,
                double down,
                double column,
                double along) {
            this.leg = leg;
            this.posts = posts;
            this.share = share;
            this.onwards = onwards;
            this.row = row;
            this.down = down;
            this.column = column;
            this.along = along;
        }

        /** Those after one step, up to another. */
        void take(int after, int last) {
            double highest = posts.highest(
                    (int) (row + after * down), (int) (column + after * along), (int) (row + last * down), (int)
                            (column + last * along));
            if (leg.staysUnder(profile.slope(), highest, share + after * onwards, share + last * onwards)) {
                profile.skip();
            } else if (last - after > FEW) {
                take(after, (after + last) / 2);
                take((after + last) / 2, last);
            } else {
                double length = onwards * leg.length();
                for (int step = after + 1; step <= last; step++) {
                    meet(leg, share + step * onwards, posts.at(row + step * down, column + step * along), length);
                }
            }
        }
    }
}
