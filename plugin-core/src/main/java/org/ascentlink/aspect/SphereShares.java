package org.ascentlink.aspect;

import java.util.Arrays;
import org.ascentlink.aspect.AntennaSet.Use;
import org.ascentlink.numeric.BodyDirections;

/** What a set of antennas exceeds over each share of the sphere, with the best of them in each direction. */
public final class SphereShares {
    /** The points of a Fibonacci lattice stand for equal areas. So many are 0.4° apart. */
    private static final int POINTS = 1 << 18;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A beam's share is known no better, so one that is stated as the very share must not fail by it. */
    private static final double LEEWAY = 2e-5;

    private final AntennaSet antennas;

    /** Of the points that are in a beam, rising. */
    private final double[] merits;

    public SphereShares(AntennaSet antennas) {
        this.antennas = antennas;
        double[] all = new double[POINTS];
        int inBeam = 0;
        for (int point = 0; point < POINTS; point++) {
            Use use = antennas.inUse(
                    BodyDirections.of(GOLDEN_ANGLE * point % (2 * Math.PI), Math.acos(1 - (2.0 * point + 1) / POINTS)));
            if (use.room() >= 0) {
                all[inBeam++] = use.merit();
            }
        }
        merits = Arrays.copyOf(all, inBeam);
        Arrays.sort(merits);
    }

    /** The share of the sphere that is in a beam. */
    public double inBeam() {
        return (double) merits.length / POINTS;
    }

    /** The gain less the polarisation's loss, in dB; NaN where the beams cover less than the share. */
    public double exceededOver(double share) {
        if (share > 1 - LEEWAY) {
            // The least of all may lie in a null, or in a gap between beams, that is narrower than the lattice.
            Use worst = new WorstDirections(antennas, null).anywhere().use();
            return worst.room() < 0 ? Double.NaN : worst.merit();
        }
        return merits.length == 0 || share > inBeam() + LEEWAY
                ? Double.NaN
                : merits[(int) Math.max(0, merits.length - Math.ceil(share * POINTS))];
    }
}
