package org.ascentlink.station;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The elevation of the terrain round a station: linear in azimuth, and wrapping through north. Nodes at one azimuth
 * make a vertical wall, on which the higher holds. With distances, it hides only what is further away.
 */
public final class Skyline {

    /** Azimuth clockwise from north, from 0 to a full turn inclusive. */
    public record Node(double azimuth, double elevation) {
        public Node {
            if (!(azimuth >= 0 && azimuth <= TURN && Math.abs(elevation) <= Math.PI / 2)) {
                throw new IllegalArgumentException("not a direction: " + azimuth + ", " + elevation);
            }
        }
    }

    private static final double TURN = 2 * Math.PI;

    private final List<Node> nodes;
    private final double[] azimuths;
    private final double[] elevations;
    private final double[] distances;
    private final boolean hasDistances;
    private final double highest;

    /** The nodes may come in any order, but those of one wall in clockwise order. */
    public Skyline(List<Node> nodes) {
        this(nodes, new double[nodes.size()]);
    }

    /** With the slant distance (m) of each node, which is linear in azimuth too. At 0 it hides at any range. */
    public Skyline(List<Node> nodes, double[] distances) {
        if (nodes.isEmpty()) {
            throw new IllegalArgumentException("a skyline needs a node");
        }
        if (distances.length != nodes.size()
                || !Arrays.stream(distances).allMatch(each -> each >= 0 && Double.isFinite(each))) {
            throw new IllegalArgumentException("a skyline needs a finite distance that is not negative for each node");
        }
        hasDistances = Arrays.stream(distances).anyMatch(distance -> distance > 0);
        highest = nodes.stream().mapToDouble(Node::elevation).max().orElseThrow();
        List<Node> given = List.copyOf(nodes);
        List<Integer> order = IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparingDouble(node -> given.get(node).azimuth()))
                .toList();
        this.nodes = order.stream().map(given::get).toList();
        // The last node is repeated a turn earlier and the first a turn later, so that no search has to wrap.
        int count = nodes.size();
        azimuths = new double[count + 2];
        elevations = new double[count + 2];
        this.distances = new double[count + 2];
        for (int i = -1; i <= count; i++) {
            Node node = this.nodes.get(Math.floorMod(i, count));
            azimuths[i + 1] = node.azimuth() + TURN * Math.floorDiv(i, count);
            elevations[i + 1] = node.elevation();
            this.distances[i + 1] = distances[order.get(Math.floorMod(i, count))];
        }
    }

    /** In order of azimuth. */
    public List<Node> nodes() {
        return nodes;
    }

    public double elevationAt(double azimuth) {
        double wrapped = wrap(azimuth);
        int node = nodeBefore(wrapped);
        double share = (wrapped - azimuths[node]) / (azimuths[node + 1] - azimuths[node]);
        double elevation = elevations[node] + share * (elevations[node + 1] - elevations[node]);
        for (int wall = node - 1; wall >= 0 && azimuths[wall] == wrapped; wall--) {
            elevation = Math.max(elevation, elevations[wall]);
        }
        return elevation;
    }

    /** The elevation of its highest node. */
    public double highest() {
        return highest;
    }

    public boolean hasDistances() {
        return hasDistances;
    }

    /** The slant distance in metres; 0 where none is stated. */
    public double distanceAt(double azimuth) {
        double wrapped = wrap(azimuth);
        int node = nodeBefore(wrapped);
        double share = (wrapped - azimuths[node]) / (azimuths[node + 1] - azimuths[node]);
        return distances[node] + share * (distances[node + 1] - distances[node]);
    }

    /** Turned clockwise. */
    Skyline turned(double angle) {
        // The nodes at a full turn come before those at 0, as the two sides of a wall through north.
        int last = (int) nodes.stream().filter(node -> node.azimuth() == TURN).count();
        int[] order = IntStream.range(0, nodes.size())
                .map(node -> Math.floorMod(node - last, nodes.size()))
                .toArray();
        return new Skyline(
                Arrays.stream(order)
                        .mapToObj(nodes::get)
                        .map(node -> new Node(wrap(wrap(node.azimuth()) + angle), node.elevation()))
                        .toList(),
                Arrays.stream(order).mapToDouble(node -> distances[node + 1]).toArray());
    }

    /** The share of the short way between two azimuths that lies before a node, or north; NaN if it meets none. */
    public double bendBetween(double azimuth, double other) {
        double from = wrap(azimuth);
        double to = wrap(other);
        if (Math.abs(to - from) > Math.PI) {
            return (from > to ? TURN - from : from) / (TURN - Math.abs(to - from));
        }
        int node = nodeBefore(Math.max(from, to));
        return azimuths[node] > Math.min(from, to) ? (azimuths[node] - from) / (to - from) : Double.NaN;
    }

    private static double wrap(double azimuth) {
        double wrapped = azimuth - TURN * Math.floor(azimuth / TURN);
        return wrapped >= 0 && wrapped < TURN ? wrapped : 0;
    }

    private int nodeBefore(double azimuth) {
        int found = Arrays.binarySearch(azimuths, azimuth);
        int node = found >= 0 ? found : -found - 2;
        while (azimuths[node + 1] == azimuth) {
            node++;
        }
        return node;
    }
}
