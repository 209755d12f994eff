package org.ascentlink.io.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ascentlink.io.terrain.Hgt.Corner;
import org.ascentlink.station.Ridges;
import org.ascentlink.terrain.Ground;
import org.ascentlink.terrain.Tile;
import org.ascentlink.terrain.WideVoid;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** The terrain round one place: what it hides, which tiles that took, and what is doubtful or assumed. */
public final class Surroundings {
    /** A missing tile or a wide void within so many metres is warned of. */
    private static final double NEAR = 50_000;

    /** Less than this under the ground is rounding, in metres. */
    private static final double SHALLOW = 0.05;

    private final Path path;
    private final Ridges ridges;
    private final Ground read;
    private final double height;
    private final double depth;
    private final List<String> missing;
    private final Optional<WideVoid> wideVoid;
    private final List<Message> doubts = new ArrayList<>();

    Surroundings(Path path, Ground ground, GeodeticPoint place) {
        this.path = path;
        Ground.Sight sight = ground.sightFrom(place, Ground.RAYS);
        ridges = sight.ridges();
        read = new Ground(sight.read());
        height = ground.heightAt(place.getLatitude(), place.getLongitude());
        depth = Ground.level(ground, place.getLatitude(), place.getLongitude()) - place.getAltitude();
        missing = missing(ground, place);
        wideVoid =
                WideVoid.nearest(read, Math.toDegrees(place.getLatitude()), Math.toDegrees(place.getLongitude()), NEAR);
        for (Tile tile : read.tiles()) {
            doubts.addAll(tile.warnings());
            if (tile.flooded()) {
                doubts.add(TerrainFault.SEA_FLOOR.with(Place.of(tile.file())));
            }
            ground.tiles().stream()
                    .filter(other -> other.grid().equals(tile.grid()) && !isCopy(other.file(), tile.file()))
                    .filter(other -> other.file().compareTo(tile.file()) > 0)
                    .forEach(
                            other -> doubts.add(TerrainFault.TWIN.with(Place.of(other.file()), Place.of(tile.file()))));
        }
    }

    /** A zip beside what was unpacked from it is no surprise. */
    private static boolean isCopy(Path one, Path other) {
        return Hgt.isZip(one) != Hgt.isZip(other);
    }

    /** The square degrees that lack ground on rings round a place. */
    private static List<String> missing(Ground ground, GeodeticPoint place) {
        Set<Corner> squares = new HashSet<>();
        for (int ring = 0; ring <= 10; ring++) {
            for (int point = 0; point <= 18 * ring; point++) {
                double azimuth = 2 * Math.PI * point / (18 * ring + 1);
                double angle = NEAR * ring / 10 / 6_371_000;
                Vector3D vertical = new Vector3D(
                        1,
                        place.getZenith(),
                        angle * Math.cos(azimuth),
                        place.getNorth(),
                        angle * Math.sin(azimuth),
                        place.getEast());
                double latitude = Math.toDegrees(vertical.getDelta());
                double longitude = Math.toDegrees(vertical.getAlpha());
                if (!ground.covers(latitude, longitude)) {
                    squares.add(Corner.at(latitude, longitude));
                }
            }
        }
        return squares.stream().map(Corner::name).sorted().toList();
    }

    public Ridges ridges() {
        return ridges;
    }

    /** The tiles that were read, and no others. */
    public Ground ground() {
        return read;
    }

    /** For a station or a place of this name, which is text or a message. */
    public List<Message> warnings(Object name) {
        List<Message> warnings = new ArrayList<>(doubts);
        if (depth > SHALLOW) {
            warnings.add(TerrainFault.UNDERGROUND.with(
                    name, Math.rint(10 * depth) / 10, Double.isNaN(height) ? 0.0 : Math.rint(10 * height) / 10));
        }
        if (!missing.isEmpty()) {
            warnings.add(TerrainFault.MISSING_TILE.with(Place.of(path), name, missing));
        }
        wideVoid.ifPresent(at -> warnings.add(TerrainFault.WIDE_VOID.with(
                Place.of(path), name, Math.rint(100 * at.latitude()) / 100, Math.rint(100 * at.longitude()) / 100)));
        return warnings;
    }

    public List<Message> assumptions() {
        return Stream.concat(
                        Stream.of(TerrainFault.WALKED.with(360.0 / Ground.RAYS)),
                        read.tiles().stream()
                                .filter(tile -> tile.voids() > 0)
                                .map(tile -> TerrainFault.VOIDS.with(
                                        String.valueOf(tile.file().getFileName()),
                                        tile.voids(),
                                        tile.grid().rows() * tile.grid().columns())))
                .toList();
    }
}
