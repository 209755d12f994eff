package org.ascentlink.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ground round a station, as it hides the sky: in each direction, its highest elevation up to each slant distance. That
 * is linear between the points of a direction, and between the directions.
 */
public final class Ridges {
    private static final double TURN = 2 * Math.PI;

    private final double[][] distances;
    private final double[][] elevations;
    private final Skyline skyline;

    /**
     * For directions in even steps clockwise from north, each with one point or more. Neither the distances (m) nor the
     * elevations of a direction may fall. Before its first point it rises from the nadir, so the mask never jumps.
     */
    public Ridges(double[][] distances, double[][] elevations) {
        if (distances.length == 0 || distances.length != elevations.length) {
            throw new IllegalArgumentException("ridges need distances and elevations for the same directions");
        }
        this.distances = Stream.of(distances).map(double[]::clone).toArray(double[][]::new);
        this.elevations = Stream.of(elevations).map(double[]::clone).toArray(double[][]::new);
        List<Skyline.Node> tops = new ArrayList<>();
        double[] reaches = new double[distances.length];
        for (int ray = 0; ray < distances.length; ray++) {
            int last = distances[ray].length - 1;
            if (last < 0 || elevations[ray].length != last + 1 || falls(distances[ray]) || falls(elevations[ray])) {
                throw new IllegalArgumentException(
                        "a direction needs points whose distances and elevations never fall");
            }
            tops.add(new Skyline.Node(TURN * ray / distances.length, elevations[ray][last]));
            reaches[ray] = distances[ray][last];
        }
        skyline = new Skyline(tops, reaches);
    }

    private static boolean falls(double[] values) {
        for (int point = 1; point < values.length; point++) {
            if (!(values[point] >= values[point - 1])) {
                return true;
            }
        }
        return false;
    }

    /** What hides a vehicle that is beyond all of the ground, with the distance of each top. */
    public Skyline skyline() {
        return skyline;
    }

    public double elevationAt(double azimuth, double distance) {
        double place = (azimuth / TURN - Math.floor(azimuth / TURN)) * distances.length;
        int ray = (int) place;
        double before = along(ray % distances.length, distance);
        return before + (place - ray) * (along((ray + 1) % distances.length, distance) - before);
    }

    private double along(int ray, double distance) {
        double[] far = distances[ray];
        double[] high = elevations[ray];
        if (distance >= far[far.length - 1]) {
            return high[far.length - 1];
        }
        int found = Arrays.binarySearch(far, distance);
        int next = -found - 1;
        if (found >= 0 || next == 0) {
            return found >= 0 ? high[found] : distance / far[0] * (high[0] + Math.PI / 2) - Math.PI / 2;
        }
        return high[next - 1]
                + (distance - far[next - 1]) / (far[next] - far[next - 1]) * (high[next] - high[next - 1]);
    }
}
