package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** Gathers a pattern's nodes, in any order, into a grid with no holes. */
final class GainNodes {
    /** Files mark a perfect null with -9999 or a field of zero. */
    static final double FLOOR_DBI = -200;

    private static final long HALF_TURN = key(Math.PI);

    /** A direction that a solver reaches twice, as at 0° and 360°, may differ in the last digit. */
    private static final double SAME_DB = 0.011;

    /** What a node's two angles are. */
    enum Angles {
        /** From an axis, and around it. */
        POLAR,
        /** From an axis, about which the file says that the gain is symmetric. */
        SYMMETRIC,
        /** The elevation and azimuth of a {@link RectangularGrid}. */
        RECTANGULAR
    }

    private final Path file;
    private final Angles angles;
    private final NavigableMap<Long, NavigableMap<Long, Double>> rings = new TreeMap<>();
    private @Nullable Message disagreement;

    GainNodes(Path file, Angles angles) {
        this.file = file;
        this.angles = angles;
    }

    /** A node may come twice, but only with one gain. */
    void add(double polar, double around, Gain gain, Place place) throws InputException {
        Double earlier =
                rings.computeIfAbsent(key(polar), ring -> new TreeMap<>()).putIfAbsent(key(around), gain.totalDbi());
        if (earlier != null && Math.abs(earlier - gain.totalDbi()) > SAME_DB) {
            throw new InputException(place, PatternFault.TWO_GAINS.with(node(key(polar), key(around))));
        }
        if (disagreement == null && gain.disagrees()) {
            disagreement = PatternText.DISAGREES.with(place, shown(gain.totalDbi()), shown(gain.sumDbi()));
        }
    }

    private static double shown(double gainDbi) {
        return Math.round(100 * Math.max(FLOOR_DBI, gainDbi)) / 100.0;
    }

    private Message node(long polar, long around) {
        return (angles == Angles.RECTANGULAR ? PatternText.RECTANGULAR_NODE : PatternText.POLAR_NODE)
                .with(degrees(polar), degrees(around));
    }

    /** Whole micro-degrees, so that an angle written twice is one angle, whatever its sign. */
    private static long key(double angle) {
        return (long) Math.rint(Math.toDegrees(angle) * 1e6);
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

    /** Tells {@code warnings} of what is doubtful. */
    GainGrid grid(OptionalDouble outsideDbi, Consumer<Message> warnings) throws InputException {
        if (disagreement != null) {
            warnings.accept(disagreement);
        }
        boolean rectangular = angles == Angles.RECTANGULAR;
        if (!rectangular && !rings.isEmpty() && rings.firstKey() < 0) {
            fold();
        }
        NavigableSet<Long> arounds = new TreeSet<>();
        rings.values().forEach(ring -> arounds.addAll(ring.keySet()));
        if (rings.size() < 2
                || degrees(arounds.last() - arounds.first()) > 360.001
                || (rectangular && arounds.size() < 2)) {
            throw new InputException(Place.of(file), PatternFault.BAD_SPAN.with());
        }
        double[][] gains = gains(arounds);
        double[] polar = radians(rings.keySet());
        double[] around = radians(arounds);
        if (rectangular) {
            return resampled(new RectangularGrid(polar, around, gains), outsideDbi, warnings);
        }
        if (outsideDbi.isEmpty() && !GainGrid.coversSphere(polar, around)) {
            throw new InputException(Place.of(file), PatternFault.PARTIAL.with());
        }
        if (angles == Angles.POLAR && arounds.stream().allMatch(each -> (each - arounds.first()) % HALF_TURN == 0)) {
            boolean halves = arounds.contains(arounds.first() + HALF_TURN);
            warnings.accept((halves ? PatternText.TWO_HALVES : PatternText.ONE_CUT).with(Place.of(file)));
        }
        return new GainGrid(polar, around, gains, outsideDbi);
    }

    private double[][] gains(Set<Long> arounds) throws InputException {
        List<double[]> gains = new ArrayList<>();
        for (Map.Entry<Long, NavigableMap<Long, Double>> ring : rings.entrySet()) {
            for (long around : arounds) {
                if (!ring.getValue().containsKey(around)) {
                    throw new InputException(Place.of(file), PatternFault.HOLE.with(node(ring.getKey(), around)));
                }
            }
            gains.add(
                    ring.getValue().values().stream().mapToDouble(gain -> gain).toArray());
        }
        return gains.toArray(double[][]::new);
    }

    private GainGrid resampled(RectangularGrid grid, OptionalDouble outsideDbi, Consumer<Message> warnings)
            throws InputException {
        if (outsideDbi.isEmpty() && !grid.coversSphere()) {
            throw new InputException(Place.of(file), PatternFault.PARTIAL.with());
        }
        if (grid.hasRowsOfNoDirection()) {
            warnings.accept(PatternText.NO_DIRECTION.with(Place.of(file)));
        }
        double[] thetas = grid.rings();
        double[] phis = RectangularGrid.spokes();
        double[][] gains = Arrays.stream(thetas)
                .mapToObj(theta -> Arrays.stream(phis)
                        .map(phi -> grid.gainDbi(theta, phi).orElseGet(outsideDbi::orElseThrow))
                        .toArray())
                .toArray(double[][]::new);
        return new GainGrid(thetas, phis, gains, outsideDbi);
    }

    private static double[] radians(Set<Long> keys) {
        return keys.stream().mapToDouble(key -> Math.toRadians(degrees(key))).toArray();
    }
}
