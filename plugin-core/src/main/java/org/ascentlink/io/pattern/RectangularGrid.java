package org.ascentlink.io.pattern;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ascentlink.antenna.GainGrid;
import org.hipparchus.analysis.interpolation.BilinearInterpolatingFunction;

/**
 * Gains against STK's rectangular angles. With z the boresight and x at φ = 0, the azimuth is that of a direction's
 * projection on the zx plane, from z towards +x; the elevation is that of its projection on the zy plane, towards −y.
 */
final class RectangularGrid {
    private static final double RIGHT_ANGLE = Math.PI / 2;
    private static final double ROUNDING = 1e-6;
    private static final int MOST_RINGS = 720;
    private static final int SPOKES = 360;

    private final double[] elevations;
    private final double[] azimuths;
    private final BilinearInterpolatingFunction gains;

    /** Each kind of angle has two values or more, which rise. */
    RectangularGrid(double[] elevations, double[] azimuths, double[][] gainsDbi) {
        this.elevations = elevations.clone();
        this.azimuths = azimuths.clone();
        gains = new BilinearInterpolatingFunction(elevations, azimuths, gainsDbi);
    }

    /** Behind the antenna both angles are beyond ±90°, so rows with only one such angle stand for no direction. */
    boolean hasRowsOfNoDirection() {
        return isBehind(elevations) != isBehind(azimuths);
    }

    boolean coversSphere() {
        return holds(elevations, -Math.PI)
                && holds(elevations, Math.PI)
                && holds(azimuths, -Math.PI)
                && holds(azimuths, Math.PI);
    }

    /** Against θ and φ. The gain outside is needed unless it covers the sphere. */
    GainGrid resampled(OptionalDouble outsideDbi) {
        double[] thetas = rings();
        double[] phis = spokes();
        double[][] sampled = Arrays.stream(thetas)
                .mapToObj(theta -> Arrays.stream(phis)
                        .map(phi -> gainDbi(theta, phi).orElseGet(outsideDbi::orElseThrow))
                        .toArray())
                .toArray(double[][]::new);
        return new GainGrid(thetas, phis, sampled, outsideDbi);
    }

    /** The θ of each ring on which it is sampled: half its own step apart, and a degree at most. */
    private double[] rings() {
        double widest = isBehind(elevations) && isBehind(azimuths)
                ? Math.PI
                : Math.atan(Math.hypot(Math.tan(reachInFront(elevations)), Math.tan(reachInFront(azimuths))));
        double step = Math.min(Math.toRadians(1), Math.min(finestStep(elevations), finestStep(azimuths)) / 2);
        int count = (int) Math.max(1, Math.min(MOST_RINGS, Math.ceil(widest / step - ROUNDING)));
        return IntStream.rangeClosed(0, count)
                .mapToDouble(ring -> widest * ring / count)
                .toArray();
    }

    private static double[] spokes() {
        return IntStream.range(0, SPOKES)
                .mapToDouble(spoke -> 2 * Math.PI * spoke / SPOKES)
                .toArray();
    }

    /** Empty beyond the rows. */
    private OptionalDouble gainDbi(double theta, double phi) {
        double z = Math.cos(theta);
        double azimuth = Math.atan2(Math.sin(theta) * Math.cos(phi), z);
        double elevation = Math.atan2(-Math.sin(theta) * Math.sin(phi), z);
        return holds(elevations, elevation) && holds(azimuths, azimuth)
                ? OptionalDouble.of(gains.value(within(elevations, elevation), within(azimuths, azimuth)))
                : OptionalDouble.empty();
    }

    private static boolean holds(double[] nodes, double angle) {
        return Math.abs(within(nodes, angle) - angle) < ROUNDING;
    }

    private static double within(double[] nodes, double angle) {
        return Math.max(nodes[0], Math.min(nodes[nodes.length - 1], angle));
    }

    private static boolean isBehind(double[] nodes) {
        return reach(nodes) > RIGHT_ANGLE + ROUNDING;
    }

    private static double reachInFront(double[] nodes) {
        return Math.min(RIGHT_ANGLE, reach(nodes));
    }

    private static double reach(double[] nodes) {
        return Arrays.stream(nodes).map(Math::abs).max().orElseThrow();
    }

    private static double finestStep(double[] nodes) {
        return IntStream.range(1, nodes.length)
                .mapToDouble(node -> nodes[node] - nodes[node - 1])
                .min()
                .orElseThrow();
    }
}
