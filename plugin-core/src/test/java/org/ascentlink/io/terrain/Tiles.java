package org.ascentlink.io.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.ascentlink.station.Terrain;
import org.ascentlink.terrain.Ground;
import org.orekit.bodies.GeodeticPoint;

/** Made-up SRTM tiles. */
public final class Tiles {
    private Tiles() {}

    /** The heights go by latitude and longitude in degrees. */
    public static Path write(Path folder, int south, int west, int side, DoubleBinaryOperator heights)
            throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                bytes.putShort((short) Math.round(
                        heights.applyAsDouble(south + 1 - row / (side - 1.0), west + column / (side - 1.0))));
            }
        }
        String name = String.format(
                Locale.ROOT,
                "%s%02d%s%03d.hgt",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
        return Files.write(folder.resolve(name), bytes.array());
    }

    /** Steep hills of up to 2,500 m, with ridges a few kilometres apart. */
    public static double hills(double latitude, double longitude) {
        return 1200
                + 700 * Math.sin(31 * latitude) * Math.cos(23 * longitude)
                + 400 * Math.sin(97 * latitude + 71 * longitude)
                + 150 * Math.sin(331 * longitude - 173 * latitude)
                + 25 * Math.sin(1500 * latitude) * Math.sin(1300 * longitude);
    }

    public static GeodeticPoint above(Terrain terrain, double latitude, double longitude, double height) {
        double north = Math.toRadians(latitude);
        double east = Math.toRadians(longitude);
        return new GeodeticPoint(north, east, Ground.level(terrain, north, east) + height);
    }

    static double height(Terrain terrain, double latitude, double longitude) {
        return terrain.heightAt(Math.toRadians(latitude), Math.toRadians(longitude));
    }
}
