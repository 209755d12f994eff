package org.ascentlink.analysis;

import java.util.List;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.antenna.MountedAntenna;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.numeric.Arctangent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Where a station lies as seen from the rocket's body: α, the cone angle, and β and the gain of each antenna. */
final class AspectAngles {

    /** Without this (rad), a station on the edge that two hemispheres share could be in neither. */
    static final double ROUNDING = 1e-12;

    private final Vector3D station;
    private final Antenna[] antennas;
    private final MountedAntenna[] mounted;

    AspectAngles(Vector3D station, List<Antenna> antennas, BodyAngles mounting) {
        this.station = station;
        this.antennas = antennas.toArray(Antenna[]::new);
        mounted = antennas.stream().map(antenna -> antenna.mounted(mounting)).toArray(MountedAntenna[]::new);
    }

    void fill(FlightSamples flight, int i, Sighting out) {
        double dx = station.getX() - flight.state[9 * i];
        double dy = station.getY() - flight.state[9 * i + 1];
        double dz = station.getZ() - flight.state[9 * i + 2];
        double[] m = flight.earthToBody;
        int at = 9 * i;
        double x = m[at] * dx + m[at + 1] * dy + m[at + 2] * dz;
        double y = m[at + 3] * dx + m[at + 4] * dy + m[at + 5] * dz;
        double z = m[at + 6] * dx + m[at + 7] * dy + m[at + 8] * dz;

        out.bodyX = x;
        out.bodyY = y;
        out.bodyZ = z;
        out.set(Quantity.ALPHA, LookAngles.bearing(z, y));
        out.set(Quantity.CONE, angle(Vector3D.PLUS_I, x, y, z));
        for (int k = 0; k < antennas.length; k++) {
            double beta = angle(mounted[k].boresight(), x, y, z);
            out.set(Quantity.BETA, k, beta);
            out.set(Quantity.IN_BEAM, k, beta <= antennas[k].halfBeam() + ROUNDING);
            out.set(
                    Quantity.GAIN,
                    k,
                    mounted[k].gainDbi(x, y, z, out.get(Quantity.ALPHA), out.get(Quantity.CONE), beta));
        }
    }

    /** Without an attitude, for the antennas that are the same in every direction. */
    void fillUnaimed(Sighting out) {
        for (int k = 0; k < antennas.length; k++) {
            if (antennas[k].pattern() instanceof GainPattern.Uniform uniform) {
                out.set(Quantity.IN_BEAM, k, true);
                out.set(Quantity.GAIN, k, uniform.gainDbi());
            }
        }
    }

    /** The index of the best of some antennas: those in beam first, then the highest gain, then the smallest β. */
    static int best(int[] candidates, Sighting sighting) {
        int best = candidates[0];
        for (int k : candidates) {
            if (isBetter(k, best, sighting)) {
                best = k;
            }
        }
        return best;
    }

    private static boolean isBetter(int k, int other, Sighting sighting) {
        if (sighting.is(Quantity.IN_BEAM, k) != sighting.is(Quantity.IN_BEAM, other)) {
            return sighting.is(Quantity.IN_BEAM, k);
        }
        if (sighting.get(Quantity.GAIN, k) != sighting.get(Quantity.GAIN, other)) {
            return sighting.get(Quantity.GAIN, k) > sighting.get(Quantity.GAIN, other);
        }
        return sighting.get(Quantity.BETA, k) < sighting.get(Quantity.BETA, other);
    }

    // atan2 of cross and dot keeps its precision near 0 and pi, where arccos loses it.
    private static double angle(Vector3D axis, double x, double y, double z) {
        double cx = axis.getY() * z - axis.getZ() * y;
        double cy = axis.getZ() * x - axis.getX() * z;
        double cz = axis.getX() * y - axis.getY() * x;
        return Arctangent.of(
                Math.sqrt(cx * cx + cy * cy + cz * cz), axis.getX() * x + axis.getY() * y + axis.getZ() * z);
    }
}
