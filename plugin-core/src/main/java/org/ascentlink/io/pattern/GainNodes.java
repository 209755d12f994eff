package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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

    /** Hands this close make an axial ratio of over 40 dB. */
    private static final double LINEAR_DB = 0.1;

    /** What a node's two angles are. */
    enum Angles {
        /** From an axis, and around it. */
        POLAR,
        /** From an axis, about which the file says that the gain is symmetric. */
        SYMMETRIC,
        /** The elevation and azimuth of a {@link RectangularGrid}. */
        RECTANGULAR
    }

    private record Node(double totalDbi, @Nullable Hands hands) {
        /** A null has no polarisation. */
        Hands handsOrHalves() {
            return hands != null ? hands : new Hands(totalDbi + Hands.HALF_DB, totalDbi + Hands.HALF_DB);
        }
    }

    private final Path file;
    private final Angles angles;
    private final NavigableMap<Long, NavigableMap<Long, Node>> rings = new TreeMap<>();
    private @Nullable Message disagreement;
    private @Nullable Message twoPolarisations;

    GainNodes(Path file, Angles angles) {
        this.file = file;
        this.angles = angles;
    }

    /** A node may come twice, but only with one gain. */
    void add(double polar, double around, Gain gain, Place place) throws InputException {
        Hands hands = gain.hands();
        Node earlier = rings.computeIfAbsent(key(polar), ring -> new TreeMap<>())
                .putIfAbsent(key(around), new Node(gain.totalDbi(), hands));
        if (earlier != null && Math.abs(earlier.totalDbi() - gain.totalDbi()) > SAME_DB) {
            throw new InputException(place, PatternFault.TWO_GAINS.with(node(key(polar), key(around))));
        }
        if (earlier != null && hands != null && !gain.isFaint() && hands.differsFrom(earlier.handsOrHalves())) {
            twoPolarisations = PatternText.TWO_POLARISATIONS.with(place, node(key(polar), key(around)));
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
        Map<Long, NavigableMap<Long, Node>> signed = new TreeMap<>(rings).descendingMap();
        rings.clear();
        signed.forEach((polar, gains) -> {
            Map<Long, Node> ring = rings.computeIfAbsent(Math.abs(polar), key -> new TreeMap<>());
            LongConsumer put = turn -> gains.forEach((around, gain) ->
                    ring.putIfAbsent(least + Math.floorMod(around + turn - least, 2 * HALF_TURN), gain));
            put.accept(polar < 0 ? HALF_TURN : 0);
            // A pole lies on both halves of its cut.
            if (polar % HALF_TURN == 0) {
                put.accept(polar < 0 ? 0 : HALF_TURN);
            }
        });
    }

    /**
     * With both hands, where the file gives them.
     *
     * @param summed whether the gain between the nodes is the sum of the hands, and not the interpolated total
     */
    GainGrid grid(OptionalDouble outsideDbi, boolean summed, Consumer<Message> assumptions, Consumer<Message> warnings)
            throws InputException {
        Stream.of(disagreement, twoPolarisations).filter(Objects::nonNull).forEach(warnings);
        if (angles != Angles.RECTANGULAR && !rings.isEmpty() && rings.firstKey() < 0) {
            fold();
        }
        NavigableSet<Long> arounds = new TreeSet<>();
        rings.values().forEach(ring -> arounds.addAll(ring.keySet()));
        checkGrid(arounds);
        checkCover(arounds, outsideDbi.isPresent(), warnings);
        GainGrid total = layer(arounds, Node::totalDbi, outsideDbi);
        Hands peak = nodes().max(Comparator.comparingDouble(Node::totalDbi))
                .orElseThrow()
                .hands();
        if (peak == null
                || twoPolarisations != null
                || nodes().anyMatch(node -> node.hands() == null && node.totalDbi() > FLOOR_DBI)) {
            return total;
        }
        assumptions.accept(polarisation(peak));
        OptionalDouble half =
                outsideDbi.stream().map(dbi -> dbi + Hands.HALF_DB).findAny();
        GainGrid right = layer(arounds, node -> node.handsOrHalves().rightDbi(), half);
        GainGrid left = layer(arounds, node -> node.handsOrHalves().leftDbi(), half);
        return summed ? GainGrid.ofHands(right, left) : total.withHands(right, left);
    }

    private Stream<Node> nodes() {
        return rings.values().stream().flatMap(ring -> ring.values().stream());
    }

    private static Message polarisation(Hands peak) {
        double lead = peak.rightDbi() - peak.leftDbi();
        PatternText text = Math.abs(lead) < LINEAR_DB
                ? PatternText.NEITHER_HAND
                : lead > 0 ? PatternText.RIGHT_HAND : PatternText.LEFT_HAND;
        return text.with(shown(peak.rightDbi()), shown(peak.leftDbi()));
    }

    private void checkGrid(NavigableSet<Long> arounds) throws InputException {
        if (rings.size() < 2
                || degrees(arounds.last() - arounds.first()) > 360.001
                || (angles == Angles.RECTANGULAR && arounds.size() < 2)) {
            throw new InputException(Place.of(file), PatternFault.BAD_SPAN.with());
        }
        for (Map.Entry<Long, NavigableMap<Long, Node>> ring : rings.entrySet()) {
            for (long around : arounds) {
                if (!ring.getValue().containsKey(around)) {
                    throw new InputException(Place.of(file), PatternFault.HOLE.with(node(ring.getKey(), around)));
                }
            }
        }
    }

    private void checkCover(NavigableSet<Long> arounds, boolean hasOutside, Consumer<Message> warnings)
            throws InputException {
        RectangularGrid rectangular = angles == Angles.RECTANGULAR ? rectangular(arounds, Node::totalDbi) : null;
        boolean whole = rectangular != null
                ? rectangular.coversSphere()
                : GainGrid.coversSphere(radians(rings.keySet()), radians(arounds));
        if (!whole && !hasOutside) {
            throw new InputException(Place.of(file), PatternFault.PARTIAL.with());
        }
        if (rectangular != null && rectangular.hasRowsOfNoDirection()) {
            warnings.accept(PatternText.NO_DIRECTION.with(Place.of(file)));
        }
        if (angles == Angles.POLAR && arounds.stream().allMatch(each -> (each - arounds.first()) % HALF_TURN == 0)) {
            boolean halves = arounds.contains(arounds.first() + HALF_TURN);
            warnings.accept((halves ? PatternText.TWO_HALVES : PatternText.ONE_CUT).with(Place.of(file)));
        }
    }

    /** The total, or one hand. */
    private GainGrid layer(Set<Long> arounds, ToDoubleFunction<Node> gain, OptionalDouble outsideDbi) {
        return angles == Angles.RECTANGULAR
                ? rectangular(arounds, gain).resampled(outsideDbi)
                : new GainGrid(radians(rings.keySet()), radians(arounds), gains(gain), outsideDbi);
    }

    private RectangularGrid rectangular(Set<Long> arounds, ToDoubleFunction<Node> gain) {
        return new RectangularGrid(radians(rings.keySet()), radians(arounds), gains(gain));
    }

    private double[][] gains(ToDoubleFunction<Node> gain) {
        return rings.values().stream()
                .map(ring -> ring.values().stream().mapToDouble(gain).toArray())
                .toArray(double[][]::new);
    }

    private static double[] radians(Set<Long> keys) {
        return keys.stream().mapToDouble(key -> Math.toRadians(degrees(key))).toArray();
    }
}
