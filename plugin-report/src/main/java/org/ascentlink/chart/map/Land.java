package org.ascentlink.chart.map;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * The world's land, from Natural Earth's outlines at 1:50 million, which are good to a few kilometres. The script
 * src/build/land.py makes the resource, and describes its form.
 */
public final class Land {
    /** The resource's unit, in radians. */
    private static final double UNIT = Math.toRadians(0.01);

    private static final List<List<LatLon>> RINGS = read();
    private static final List<List<Vector3D>> SHORES = RINGS.stream()
            .map(ring -> ring.stream().map(LatLon::vertical).toList())
            .toList();

    private record Edge(LatLon from, LatLon to) {}

    /** The edges that touch each degree of longitude. A class of its own, so that only a test for land builds it. */
    private static final class Strips {
        private static final int COUNT = 360;
        private static final List<List<Edge>> EDGES = sorted();

        static List<Edge> at(double longitude) {
            return EDGES.get(Math.floorMod(strip(longitude), COUNT));
        }

        private static int strip(double longitude) {
            return (int) Math.floor(Math.toDegrees(longitude));
        }

        private static List<List<Edge>> sorted() {
            List<List<Edge>> strips =
                    Stream.<List<Edge>>generate(ArrayList::new).limit(COUNT).toList();
            for (List<LatLon> ring : RINGS) {
                for (int i = 1; i < ring.size(); i++) {
                    Edge edge = new Edge(ring.get(i - 1), ring.get(i));
                    double from = edge.from().longitude();
                    double to = from + eastOf(edge.from(), edge.to());
                    // A unit to either side, lest rounding lose an edge that ends on a whole degree.
                    for (int s = strip(Math.min(from, to) - UNIT); s <= strip(Math.max(from, to) + UNIT); s++) {
                        strips.get(Math.floorMod(s, COUNT)).add(edge);
                    }
                }
            }
            return strips;
        }
    }

    private Land() {}

    /** Each as the verticals along it, with the first repeated at the end. */
    public static List<List<Vector3D>> shores() {
        return SHORES;
    }

    /** The North Pole is at sea, so a place is on land if the way due north crosses an odd number of shores. */
    public static boolean contains(LatLon place) {
        boolean land = false;
        for (Edge edge : Strips.at(place.longitude())) {
            double from = eastOf(place, edge.from());
            double to = eastOf(place, edge.to());
            if ((from > 0) != (to > 0) && Math.abs(to - from) < Math.PI) {
                double before = edge.from().latitude();
                land ^= before + (edge.to().latitude() - before) * from / (from - to) > place.latitude();
            }
        }
        return land;
    }

    private static double eastOf(LatLon place, LatLon other) {
        return MathUtils.normalizeAngle(other.longitude() - place.longitude(), 0);
    }

    private static List<List<LatLon>> read() {
        try (InputStream in = Objects.requireNonNull(Land.class.getResourceAsStream("land.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .map(Land::ring)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<LatLon> ring(String line) {
        String[] steps = line.split(" ", -1);
        List<LatLon> ring = new ArrayList<>();
        int longitude = 0;
        int latitude = 0;
        for (int i = 0; i < steps.length; i += 2) {
            longitude += Integer.parseInt(steps[i]);
            latitude += Integer.parseInt(steps[i + 1]);
            ring.add(new LatLon(latitude * UNIT, longitude * UNIT));
        }
        ring.add(ring.get(0));
        return ring;
    }
}
