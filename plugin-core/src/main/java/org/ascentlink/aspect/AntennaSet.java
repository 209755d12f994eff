package org.ascentlink.aspect;

import java.util.List;
import java.util.Objects;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.numeric.BodyDirections;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Antennas that may carry a link at the same time, as one station's polarisation finds them from any direction. */
public final class AntennaSet {
    /**
     * One antenna towards one direction.
     *
     * @param room the angle by which the direction is inside the beam's edge
     * @param circularity of the antenna's wave
     * @param merit what it adds to the margin, in dB
     */
    public record Use(
            Radiator radiator,
            double beta,
            double room,
            double gainDbi,
            double circularity,
            double lossDb,
            double merit) {}

    private final List<Radiator> radiators;
    private final Preference preference;
    private final boolean inBodyAxes;

    /** Of one antenna at least. */
    public AntennaSet(List<Radiator> radiators, Preference preference) {
        this.radiators = radiators;
        this.preference = preference;
        inBodyAxes = radiators.stream().anyMatch(each -> each.antenna().pattern() instanceof GainPattern.InBodyAxes);
    }

    List<Radiator> radiators() {
        return radiators;
    }

    Preference preference() {
        return preference;
    }

    /** The one that the link uses towards a direction in the rocket's axes. */
    public Use inUse(Vector3D towards) {
        double x = towards.getX();
        double y = towards.getY();
        double z = towards.getZ();
        double alpha = inBodyAxes ? BodyDirections.alpha(towards) : 0;
        double cone = inBodyAxes ? BodyDirections.cone(towards) : 0;
        Use best = null;
        for (Radiator each : radiators) {
            double beta = BodyDirections.angle(each.mounted().boresight(), x, y, z);
            double room = each.edge() - beta;
            if (best != null && room < 0 && best.room >= 0) {
                continue;
            }
            double gain = each.mounted().gainDbi(x, y, z, alpha, cone, beta);
            double wave = preference.mismatch().isNone() ? Double.NaN : each.circularity(x, y, z, alpha, cone, beta);
            double loss = preference.mismatch().lossDb(wave);
            double merit = preference.merit(gain, loss);
            if (best == null || Preference.prefers(room, merit, beta, best.room, best.merit, best.beta)) {
                best = new Use(each, beta, room, gain, wave, loss, merit);
            }
        }
        return Objects.requireNonNull(best);
    }
}
