package org.ascentlink.atmosphere;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** A quantity that depends on height alone, tabled against the square of the optical radius for sums along a {@link Ray}. */
final class Profile {
    /** Each about 100 m thick. */
    private static final int LAYERS = 850;

    private static final double BOTTOM = Math.pow(Refractivity.opticalRadius(Air.BOTTOM), 2);
    private static final double TOP = Math.pow(Refractivity.opticalRadius(Air.TOP), 2);
    private static final double DENSITY = LAYERS / (TOP - BOTTOM);

    private final double[] values;
    private final double[] nodes;
    private final double[] weights;

    /** A sum takes this many of Gauss's points on each side of the ray's lowest place. */
    Profile(DoubleUnaryOperator atHeight, int points) {
        values = IntStream.rangeClosed(0, LAYERS)
                .mapToDouble(level -> Refractivity.height(Math.sqrt(BOTTOM + level / DENSITY)))
                .map(atHeight)
                .toArray();
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
        nodes = new double[points];
        weights = new double[points];
        for (int i = 0; i < points; i++) {
            // The points are drawn towards the low end, where the air is dense.
            double point = rule.getPoint(i);
            nodes[i] = point * (1 + 3 * point) / 4;
            weights[i] = rule.getWeight(i) * (1 + 6 * point) / 4;
        }
    }

    /** The integral along a straight line, between two distances from its lowest place, whose radius is given squared. */
    double sum(double lowestSquared, double from, double to) {
        if (lowestSquared >= TOP) {
            return 0;
        }
        double exit = Math.sqrt(TOP - lowestSquared);
        return rising(lowestSquared, from, to, exit) + rising(lowestSquared, -to, -from, exit);
    }

    private double rising(double lowestSquared, double from, double to, double exit) {
        double start = from > 0 ? from : 0;
        double length = (to < exit ? to : exit) - start;
        if (length <= 0) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            double along = start + length * nodes[i];
            sum += weights[i] * at(lowestSquared + along * along);
        }
        return sum * length;
    }

    private double at(double radiusSquared) {
        double level = (radiusSquared - BOTTOM) * DENSITY;
        if (level <= 0) {
            return values[0];
        }
        int below = Math.min((int) level, LAYERS - 1);
        return values[below] + (level - below) * (values[below + 1] - values[below]);
    }
}
