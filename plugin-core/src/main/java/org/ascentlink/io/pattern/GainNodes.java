package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** Gathers a pattern's nodes, in any order, into a grid with no holes. */
final class GainNodes {
    private static final long HALF_TURN = key(Math.PI);

    private final Path file;
    private final NavigableMap<Long, NavigableMap<Long, Double>> rings = new TreeMap<>();

    GainNodes(Path file) {
        this.file = file;
    }

    /** A node may come twice, but only with one gain. */
    void add(double polar, double around, double gainDbi, Place place) throws InputException {
        Double earlier =
                rings.computeIfAbsent(key(polar), ring -> new TreeMap<>()).put(key(around), gainDbi);
        if (earlier != null && earlier != gainDbi) {
            throw new InputException(place, PatternFault.TWO_GAINS.with(degrees(key(polar)), degrees(key(around))));
        }
    }

    /** Whole micro-degrees, so that an angle written twice is one angle. */
    private static long key(double angle) {
        return Math.round(Math.toDegrees(angle) * 1e6);
    }

    private static double degrees(long key) {
        return key / 1e6;
    }

    /** (-θ, φ) is (θ, φ + 180°). Where a file has both, the one with the positive θ holds. */
    private void fold() {
        long least =
                rings.values().stream().mapToLong(NavigableMap::firstKey).min().orElseThrow();
        Map<Long, NavigableMap<Long, Double>> signed = new TreeMap<>(rings).descendingMap();
        rings.clear();
        signed.forEach((polar, gains) -> {
            Map<Long, Double> ring = rings.computeIfAbsent(Math.abs(polar), key -> new TreeMap<>());
            LongConsumer put = turn -> gains.forEach((around, gain) ->
                    ring.putIfAbsent(least + Math.floorMod(around + turn - least, 2 * HALF_TURN), gain));
            put.accept(polar < 0 ? HALF_TURN : 0);
            // A pole lies on both halves of its cut.
            if (polar % HALF_TURN == 0) {
                put.accept(polar < 0 ? 0 : HALF_TURN);
            }
        });
    }

    GainGrid grid(OptionalDouble outsideDbi) throws InputException {
        if (!rings.isEmpty() && rings.firstKey() < 0) {
            fold();
        }
        NavigableSet<Long> arounds = new TreeSet<>();
        rings.values().forEach(ring -> arounds.addAll(ring.keySet()));
        if (rings.size() < 2 || degrees(arounds.last() - arounds.first()) > 360.001) {
            throw new InputException(Place.of(file), PatternFault.BAD_SPAN.with());
        }
        List<double[]> gains = new ArrayList<>();
        for (Map.Entry<Long, NavigableMap<Long, Double>> ring : rings.entrySet()) {
            for (long around : arounds) {
                if (!ring.getValue().containsKey(around)) {
                    throw new InputException(
                            Place.of(file), PatternFault.HOLE.with(degrees(ring.getKey()), degrees(around)));
                }
            }
            gains.add(
                    ring.getValue().values().stream().mapToDouble(gain -> gain).toArray());
        }
        double[] polar = radians(rings.keySet());
        double[] around = radians(arounds);
        if (outsideDbi.isEmpty() && !GainGrid.coversSphere(polar, around)) {
            throw new InputException(Place.of(file), PatternFault.PARTIAL.with());
        }
        return new GainGrid(polar, around, gains.toArray(double[][]::new), outsideDbi);
    }

    private static double[] radians(Set<Long> keys) {
        return keys.stream().mapToDouble(key -> Math.toRadians(degrees(key))).toArray();
    }
}
