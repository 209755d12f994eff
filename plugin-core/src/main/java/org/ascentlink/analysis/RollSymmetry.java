package org.ascentlink.analysis;

import java.util.Arrays;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.frames.BodyAngles;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Whether an antenna serves a station alike however the vehicle is rolled. */
final class RollSymmetry {

    /** A solver's pattern of a round antenna varies by its rounding (dB). */
    private static final double RIPPLE = 0.01;

    private RollSymmetry() {}

    static boolean of(Antenna antenna, BodyAngles mounting) {
        boolean axial =
                antenna.boresight(mounting).crossProduct(Vector3D.PLUS_I).getNorm() < 1e-6;
        if (!axial && antenna.halfBeam() < Math.PI) {
            return false;
        }
        if (antenna.pattern() instanceof GainPattern.InBodyAxes body) {
            return isRound(body.grid());
        }
        return antenna.pattern() instanceof GainPattern.AboutBoresight about
                ? axial && isRound(about.grid())
                : !antenna.hasPattern();
    }

    /** Also just past the last node, where a grid that does not go round has another gain. */
    private static boolean isRound(GainGrid grid) {
        double[] around = grid.aroundAngles();
        double beyond = (around[around.length - 1] + around[0] + 2 * Math.PI) / 2;
        return Arrays.stream(grid.polarAngles()).allMatch(polar -> Arrays.stream(around)
                .allMatch(angle -> Math.abs(grid.gainDbi(polar, angle) - grid.gainDbi(polar, beyond)) <= RIPPLE));
    }
}
