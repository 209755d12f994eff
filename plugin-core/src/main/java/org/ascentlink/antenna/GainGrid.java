package org.ascentlink.antenna;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.numeric.Decibels;
import org.jspecify.annotations.Nullable;

/**
 * Gains over a sphere, bilinear in dB between the nodes: against a polar angle from an axis, and an angle around it.
 * With one angle around, the gain is the same all the way round.
 */
public final class GainGrid {
    private static final double TURN = 2 * Math.PI;

    /** Files round their angles, in radians most of all. */
    private static final double ROUNDING = 1e-4;

    private final double[] polar;
    private final double[] around;
    private final double[][] gainsDbi;
    private final double outsideDbi;
    private final @Nullable Hands hands;

    /** @param summed whether the gain is their sum in power, and not interpolated on its own */
    private record Hands(GainGrid right, GainGrid left, boolean summed) {}

    /**
     * The angles rise; the polar ones lie within a half turn from 0, and the others span a turn at most.
     *
     * @param gainsDbi for each polar angle, the gain at each angle around
     * @param outsideDbi what holds beyond the nodes; needed unless they {@linkplain #coversSphere cover the sphere}
     */
    public GainGrid(double[] polar, double[] around, double[][] gainsDbi, OptionalDouble outsideDbi) {
        if (polar.length < 2
                || !rises(polar, 0, Math.PI)
                || around.length == 0
                || !rises(around, around[0], around[0] + TURN)) {
            throw new IllegalArgumentException("a pattern's angles must rise, and stay on the sphere");
        }
        if (gainsDbi.length != polar.length
                || !Stream.of(gainsDbi)
                        .allMatch(ring -> ring.length == around.length
                                && Arrays.stream(ring).allMatch(Double::isFinite))) {
            throw new IllegalArgumentException("a pattern needs a finite gain at each node");
        }
        if (!Double.isFinite(outsideDbi.orElse(coversSphere(polar, around) ? 0 : Double.NaN))) {
            throw new IllegalArgumentException("a pattern that covers part of the sphere needs a gain outside it");
        }
        this.polar = polar.clone();
        hands = null;
        this.outsideDbi = outsideDbi.orElse(Double.NaN);
        // The first node is repeated a turn later, so that no search has to wrap.
        int count = around.length + (goesRound(around) && gap(around) > ROUNDING ? 1 : 0);
        this.around = IntStream.range(0, count)
                .mapToDouble(node -> node < around.length ? around[node] : around[0] + TURN)
                .toArray();
        this.gainsDbi = Stream.of(gainsDbi)
                .map(ring -> IntStream.range(0, count)
                        .mapToDouble(node -> ring[node % ring.length])
                        .toArray())
                .toArray(double[][]::new);
    }

    private GainGrid(GainGrid total, Hands hands) {
        for (GainGrid hand : List.of(hands.right, hands.left)) {
            if (!Arrays.equals(hand.polar, total.polar) || !Arrays.equals(hand.around, total.around)) {
                throw new IllegalArgumentException("a pattern's two hands need the same nodes");
            }
        }
        polar = total.polar;
        around = total.around;
        gainsDbi = total.gainsDbi;
        outsideDbi = total.outsideDbi;
        this.hands = hands;
    }

    /** From the gains in right- and left-hand circular polarisation, on the same nodes. The gain is their sum in power. */
    public static GainGrid ofHands(GainGrid right, GainGrid left) {
        return new GainGrid(right, new Hands(right, left, true));
    }

    /** With this grid's gain, and with the polarisation that two hands on the same nodes give. */
    public GainGrid withHands(GainGrid right, GainGrid left) {
        return new GainGrid(this, new Hands(right, left, false));
    }

    /** Whether it states the antenna's polarisation. */
    public boolean hasHands() {
        return hands != null;
    }

    /** By how much the right hand's gain exceeds the left's; NaN unless it {@linkplain #hasHands has both}. */
    public double rightOverLeftDb(double polarAngle, double aroundAngle) {
        return hands == null
                ? Double.NaN
                : hands.right.gainDbi(polarAngle, aroundAngle) - hands.left.gainDbi(polarAngle, aroundAngle);
    }

    /** Whether the nodes reach both poles and go round, with no wider gap from the last to the first than elsewhere. */
    public static boolean coversSphere(double[] polar, double[] around) {
        return polar[0] <= ROUNDING && polar[polar.length - 1] >= Math.PI - ROUNDING && goesRound(around);
    }

    private static boolean goesRound(double[] around) {
        return gap(around) <= steps(around).max().orElse(TURN) + ROUNDING;
    }

    private static double gap(double[] around) {
        return around[0] + TURN - around[around.length - 1];
    }

    private static boolean rises(double[] angles, double least, double most) {
        return angles[0] >= least - ROUNDING
                && angles[angles.length - 1] <= most + ROUNDING
                && steps(angles).allMatch(step -> step > 0);
    }

    private static DoubleStream steps(double[] angles) {
        return IntStream.range(1, angles.length).mapToDouble(node -> angles[node] - angles[node - 1]);
    }

    /** Whether the gain depends on the polar angle alone. */
    public boolean isSymmetric() {
        return around.length == 2 && gap(around) < ROUNDING;
    }

    /** Those of the nodes, rising. */
    public double[] polarAngles() {
        return polar.clone();
    }

    /** Those of the nodes, rising. Where they go round, the first comes again a turn later. */
    public double[] aroundAngles() {
        return around.clone();
    }

    /** The least angle between two nodes. */
    public double finestStep() {
        return DoubleStream.concat(steps(polar), steps(around)).min().orElseThrow();
    }

    public double gainDbi(double polarAngle, double aroundAngle) {
        if (hands != null && hands.summed) {
            return Decibels.of(Decibels.ratio(hands.right.gainDbi(polarAngle, aroundAngle))
                    + Decibels.ratio(hands.left.gainDbi(polarAngle, aroundAngle)));
        }
        double turned = aroundAngle - TURN * Math.floor((aroundAngle - around[0] + ROUNDING) / TURN);
        if (isBeyond(polar, polarAngle) || (isBeyond(around, turned) && gap(around) > ROUNDING)) {
            return outsideDbi;
        }
        int ring = cell(polar, polarAngle);
        int node = cell(around, turned);
        double share = share(around, node, turned);
        double near = gainsDbi[ring][node] + share * (gainsDbi[ring][node + 1] - gainsDbi[ring][node]);
        double far = gainsDbi[ring + 1][node] + share * (gainsDbi[ring + 1][node + 1] - gainsDbi[ring + 1][node]);
        return near + share(polar, ring, polarAngle) * (far - near);
    }

    private static boolean isBeyond(double[] nodes, double angle) {
        return angle < nodes[0] - ROUNDING || angle > nodes[nodes.length - 1] + ROUNDING;
    }

    private static int cell(double[] nodes, double angle) {
        int found = Arrays.binarySearch(nodes, angle);
        return Math.max(0, Math.min(nodes.length - 2, found >= 0 ? found : -found - 2));
    }

    private static double share(double[] nodes, int cell, double angle) {
        return Math.max(0, Math.min(1, (angle - nodes[cell]) / (nodes[cell + 1] - nodes[cell])));
    }
}
