package org.ascentlink.terrain;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.named.Geoid;
import org.ascentlink.station.Ridges;
import org.ascentlink.station.Terrain;
import org.orekit.bodies.GeodeticPoint;

/** Some tiles as one surface. Where they overlap the finest holds, and where there is none it is the sea. */
public final class Ground implements Terrain {
    /** A quarter of a degree apart, which at 20 km is the spacing of 3″ posts. */
    public static final int RAYS = 1440;

    private static final double RADIUS = Earth.WGS84.equatorialRadius() * 1.004;

    private final List<Tile> tiles;

    /**
     * What the ground hides from a place.
     *
     * @param read the tiles that could matter
     */
    public record Sight(Ridges ridges, List<Tile> read) {}

    public Ground(Collection<Tile> tiles) {
        this.tiles = tiles.stream()
                .sorted(Comparator.comparingDouble((Tile tile) -> tile.grid().rowStep())
                        .thenComparing(Tile::file))
                .toList();
    }

    /** A terrain's height above the ellipsoid, in metres. Where it is not known, it is the sea's. */
    public static double level(Terrain terrain, double latitude, double longitude) {
        double height = terrain.heightAt(latitude, longitude);
        return Geoid.height(latitude, longitude) + (Double.isNaN(height) ? 0 : height);
    }

    /** How far (m) the highest ground on Earth can show above the sea's horizon, from a height above the ellipsoid. */
    public static double reach(double height) {
        return toHorizon(height) + toHorizon(Tile.HIGHEST);
    }

    /** At most, wherever the geoid lies. */
    static double toHorizon(double height) {
        return Math.sqrt(2 * RADIUS * Math.max(0, height + 110));
    }

    /** The degrees of latitude in so many metres, at most. */
    public static double latitudes(double distance) {
        return distance / Grid.DEGREE;
    }

    /** The degrees of longitude on each side of a place at a latitude (deg) that hold all within a distance (m). */
    public static double longitudes(double distance, double latitude) {
        double nearestPole = Math.min(90, Math.abs(latitude) + latitudes(distance));
        return Math.min(180, latitudes(distance) / Math.cos(Math.toRadians(nearestPole)));
    }

    /** The finest first. */
    public List<Tile> tiles() {
        return tiles;
    }

    /** Whether there is a tile at a place in degrees. It reads none. */
    public boolean covers(double latitude, double longitude) {
        return tiles.stream().anyMatch(tile -> tile.grid().touches(latitude, longitude, 0, 0));
    }

    /** Whether the tile that holds at a place in degrees had a void there. */
    boolean isFilled(double latitude, double longitude) {
        for (Tile tile : tiles) {
            double row = tile.grid().row(latitude);
            double column = tile.grid().column(longitude);
            if (tile.grid().holds(row, column)) {
                return tile.voids() > 0 && tile.posts().isFilled(row, column);
            }
        }
        return false;
    }

    @Override
    public double heightAt(double latitude, double longitude) {
        return height(Math.toDegrees(latitude), Math.toDegrees(longitude), tile -> {});
    }

    /** At a place in degrees. In the seam between tiles that share no posts, it is bilinear between their edges. */
    double height(double latitude, double longitude, Consumer<Tile> read) {
        for (Tile tile : tiles) {
            double row = tile.grid().row(latitude);
            double column = tile.grid().column(longitude);
            if (tile.grid().holds(row, column)) {
                read.accept(tile);
                return tile.posts().at(row, column);
            }
        }
        double sum = 0;
        double weights = 0;
        // Of two tiles on one grid only the first holds, here too.
        Set<Grid> met = new HashSet<>();
        for (Tile tile : tiles) {
            Grid grid = tile.grid();
            if (grid.touches(latitude, longitude, 0, 0) && met.add(grid)) {
                double row = Math.max(0, Math.min(grid.rows() - 1, grid.row(latitude)));
                double column = Math.max(0, Math.min(grid.columns() - 1, grid.column(longitude)));
                double weight =
                        (1 - Math.abs(row - grid.row(latitude))) * (1 - Math.abs(column - grid.column(longitude)));
                read.accept(tile);
                sum += weight * tile.posts().at(row, column);
                weights += weight;
            }
        }
        return weights > 0 ? sum / weights : Double.NaN;
    }

    @Override
    public Ridges ridgesAt(GeodeticPoint place) {
        return sightFrom(place, RAYS).ridges();
    }

    public Sight sightFrom(GeodeticPoint place, int rays) {
        Walk walk = new Walk(this, place);
        double[][] distances = new double[rays][];
        double[][] elevations = new double[rays][];
        for (int ray = 0; ray < rays; ray++) {
            Profile profile = walk.towards(2 * Math.PI * ray / rays);
            distances[ray] = profile.distances();
            elevations[ray] = profile.elevations();
        }
        return new Sight(
                new Ridges(distances, elevations),
                tiles.stream().filter(walk::hasRead).toList());
    }
}
