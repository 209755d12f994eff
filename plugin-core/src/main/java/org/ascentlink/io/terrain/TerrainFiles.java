package org.ascentlink.io.terrain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.io.terrain.Hgt.Corner;
import org.ascentlink.station.Ridges;
import org.ascentlink.station.Terrain;
import org.ascentlink.terrain.Ground;
import org.ascentlink.terrain.Tile;
import org.ascentlink.text.InputException;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** A tile or a folder of tiles. It reads those that are needed, and remembers what it found while memory lasts. */
public final class TerrainFiles implements Terrain {
    /** More than twice the land tiles of the Earth. */
    private static final int MOST_FILES = 100_000;

    /** By the path as it was named, which messages repeat. It is shared, since each edit and each run reads anew. */
    private static final Map<Path, SoftReference<TerrainFiles>> OPENED = new ConcurrentHashMap<>();

    private final Path path;
    private final Map<Path, List<Object>> stamps;

    /** Those whose names say where they lie, and which are not opened unless that is near. */
    private final Map<Corner, List<Path>> named = new HashMap<>();

    private final List<Tile> placed = new ArrayList<>();
    private final Map<Path, Tile> opened = new ConcurrentHashMap<>();
    private final Map<Corner, Ground> squares = new ConcurrentHashMap<>();
    private final Map<List<Double>, SoftReference<Surroundings>> seen = new ConcurrentHashMap<>();

    private TerrainFiles(Path path, Map<Path, List<Object>> stamps) throws InputException {
        this.path = path;
        this.stamps = stamps;
        for (Path file : stamps.keySet()) {
            Optional<Corner> corner = Hgt.corner(String.valueOf(file.getFileName()));
            if (corner.isPresent() && !file.equals(path)) {
                named.computeIfAbsent(corner.get(), any -> new ArrayList<>()).add(file);
            } else {
                placed.add(corner.isPresent() || Hgt.isZip(file) ? Hgt.open(file) : GeoTiff.open(file));
            }
        }
    }

    /** The same as the last time, unless a tile has changed, come or gone. */
    public static TerrainFiles open(Path path) throws InputException {
        Map<Path, List<Object>> stamps = new TreeMap<>();
        for (Path file : tilesIn(path)) {
            try {
                BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
                if (!about.isRegularFile()) {
                    throw TerrainFault.NOT_A_TILE.in(file);
                }
                stamps.put(file, List.of(about.lastModifiedTime(), about.size(), String.valueOf(about.fileKey())));
            } catch (IOException failure) {
                throw TerrainFault.unreadable(file, failure);
            }
        }
        TerrainFiles terrain = recalled(OPENED, path);
        if (terrain == null || !terrain.stamps.equals(stamps)) {
            terrain = new TerrainFiles(path, stamps);
            OPENED.put(path, new SoftReference<>(terrain));
        }
        return terrain;
    }

    private static <K, V> @Nullable V recalled(Map<K, SoftReference<V>> memory, K key) {
        memory.values().removeIf(kept -> kept.refersTo(null));
        SoftReference<V> kept = memory.get(key);
        return kept == null ? null : kept.get();
    }

    private static List<Path> tilesIn(Path path) throws InputException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> all;
        try (Stream<Path> files = Files.list(path)) {
            all = files.limit(MOST_FILES + 1).toList();
        } catch (IOException failure) {
            throw TerrainFault.unreadable(path, failure);
        }
        if (all.size() > MOST_FILES) {
            throw TerrainFault.TOO_MANY_FILES.in(path, MOST_FILES);
        }
        // An .hgt that is named otherwise is listed too, and so refused: it must not pass for sea.
        Pattern tile = Pattern.compile("(?i)[^.].*\\.(?:tiff?|hgt|hgt\\.zip)");
        List<Path> tiles = all.stream()
                .filter(file -> {
                    String name = String.valueOf(file.getFileName());
                    return (tile.matcher(name).matches() || Hgt.corner(name).isPresent()) && !Files.isDirectory(file);
                })
                .toList();
        if (tiles.isEmpty()) {
            throw TerrainFault.NO_TILES.in(path);
        }
        return tiles;
    }

    /** The tiles that come within so many degrees of a place in degrees. */
    private Ground near(double latitude, double longitude, double halfHeight, double halfWidth) {
        Set<Tile> tiles = new HashSet<>();
        for (double south = Math.floor(latitude - halfHeight); south <= latitude + halfHeight; south++) {
            for (double west = Math.floor(longitude - halfWidth); west <= longitude + halfWidth; west++) {
                for (Path file : named.getOrDefault(Corner.at(south, west), List.of())) {
                    tiles.add(opened.computeIfAbsent(file, TerrainFiles::openNamed));
                }
            }
        }
        placed.stream()
                .filter(tile -> tile.grid().touches(latitude, longitude, halfHeight, halfWidth))
                .forEach(tiles::add);
        return new Ground(tiles);
    }

    private static Tile openNamed(Path file) {
        try {
            return Hgt.open(file);
        } catch (InputException mistake) {
            throw Tile.unchecked(mistake);
        }
    }

    /** Whether there is a tile at a place in degrees. */
    public boolean covers(double latitude, double longitude) {
        return square(latitude, longitude).covers(latitude, longitude);
    }

    @Override
    public double heightAt(double latitude, double longitude) {
        return square(Math.toDegrees(latitude), Math.toDegrees(longitude)).heightAt(latitude, longitude);
    }

    private Ground square(double latitude, double longitude) {
        // A little more than the square, for a place on the edge of a tile that has no neighbour.
        return squares.computeIfAbsent(
                Corner.at(latitude, longitude),
                corner -> near(corner.south() + 0.5, corner.west() + 0.5, 0.501, 0.501));
    }

    /** These are not remembered, since a search asks for many places, once each. */
    @Override
    public Ridges ridgesAt(GeodeticPoint place) {
        return inReach(place).ridgesAt(place);
    }

    private Ground inReach(GeodeticPoint place) {
        double latitude = Math.toDegrees(place.getLatitude());
        double reach = Ground.reach(place.getAltitude());
        return near(
                latitude,
                Math.toDegrees(place.getLongitude()),
                Ground.latitudes(reach),
                Ground.longitudes(reach, latitude));
    }

    /** A place so many metres above the ground. */
    public GeodeticPoint above(double latitude, double longitude, double height) throws InputException {
        return checked(() -> new GeodeticPoint(latitude, longitude, Ground.level(this, latitude, longitude) + height));
    }

    public Surroundings surroundings(GeodeticPoint place) throws InputException {
        return checked(() -> around(place));
    }

    private static <T> T checked(Supplier<T> work) throws InputException {
        try {
            return work.get();
        } catch (UncheckedIOException failure) {
            throw InputException.behind(failure).orElseThrow(() -> failure);
        }
    }

    private Surroundings around(GeodeticPoint place) {
        List<Double> key = List.of(place.getLatitude(), place.getLongitude(), place.getAltitude());
        Surroundings found = recalled(seen, key);
        if (found == null) {
            found = new Surroundings(path, inReach(place), place);
            seen.put(key, new SoftReference<>(found));
        }
        return found;
    }
}
