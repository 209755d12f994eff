package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.budget.Mismatch;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Whether an antenna serves a station alike however the vehicle is rolled. */
final class RollSymmetry {
    /** A solver's pattern of a round antenna varies by its rounding (dB). */
    private static final double RIPPLE = 0.01;

    private RollSymmetry() {}

    static boolean of(Radiator antenna) {
        boolean axial =
                antenna.mounted().boresight().crossProduct(Vector3D.PLUS_I).getNorm() < 1e-6;
        GainGrid grid = antenna.grid();
        boolean inBodyAxes = antenna.antenna().pattern() instanceof GainPattern.InBodyAxes;
        return (axial || !antenna.hasEdge()) && (grid == null || ((axial || inBodyAxes) && isRound(grid)));
    }

    private static boolean isRound(GainGrid grid) {
        return isRound(grid, grid::gainDbi)
                && (!grid.hasHands()
                        || isRound(grid, (polar, around) -> Mismatch.circularity(grid.rightOverLeftDb(polar, around))));
    }

    /** Also just past the last node, where a grid that does not go round has another value. */
    private static boolean isRound(GainGrid grid, DoubleBinaryOperator value) {
        double[] around = grid.aroundAngles();
        double beyond = (around[around.length - 1] + around[0] + 2 * Math.PI) / 2;
        return Arrays.stream(grid.polarAngles()).allMatch(polar -> Arrays.stream(around)
                .allMatch(angle ->
                        Math.abs(value.applyAsDouble(polar, angle) - value.applyAsDouble(polar, beyond)) <= RIPPLE));
    }
}
