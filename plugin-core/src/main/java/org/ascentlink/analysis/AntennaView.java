package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.antenna.MountedAntenna;
import org.jspecify.annotations.Nullable;

/** One of the vehicle's antennas towards one station. */
final class AntennaView {

    /** Without this (rad), a station on the edge that two hemispheres share could be in neither. */
    private static final double ROUNDING = 1e-12;

    final Antenna antenna;
    final MountedAntenna mounted;
    private final @Nullable AspectAngles aspect;

    final Series beta;

    /** The angle by which the station is inside the beam's edge; below zero outside it. */
    final Series room;

    final Series gain;

    /** With no aspect, for want of an attitude, the antenna must be one that is the same in every direction. */
    AntennaView(Antenna antenna, MountedAntenna mounted, @Nullable AspectAngles aspect, Stage.Layout layout) {
        this.antenna = antenna;
        this.mounted = mounted;
        this.aspect = aspect;
        Stage angles = layout.stage(this::angles);
        beta = angles.series();
        room = angles.series();
        gain = layout.series(this::gain);
    }

    private void angles(Sightings table, int from, int to) {
        double[] betas = table.room(beta);
        double[] rooms = table.room(room);
        if (aspect == null) {
            Arrays.fill(betas, from, to, 0);
        } else {
            aspect.angleFrom(mounted.boresight(), table, from, to, betas);
        }
        double edge = antenna.halfBeam() + ROUNDING;
        for (int i = from; i < to; i++) {
            rooms[i] = edge - betas[i];
        }
    }

    private void gain(Sightings table, int from, int to) {
        double[] gains = table.room(gain);
        if (antenna.pattern() instanceof GainPattern.Uniform uniform) {
            Arrays.fill(gains, from, to, uniform.gainDbi());
        } else if (aspect != null) {
            double[] x = table.get(aspect.x);
            double[] y = table.get(aspect.y);
            double[] z = table.get(aspect.z);
            double[] alpha = table.get(aspect.alpha);
            double[] cone = table.get(aspect.cone);
            double[] betas = table.get(beta);
            for (int i = from; i < to; i++) {
                gains[i] = mounted.gainDbi(x[i], y[i], z[i], alpha[i], cone[i], betas[i]);
            }
        }
    }

    /** In the order of the result's columns. The gain has one only with a pattern. */
    Map<Quantity, Reading> quantities() {
        Map<Quantity, Reading> all = new LinkedHashMap<>();
        all.put(Quantity.BETA, Reading.of(beta));
        all.put(Quantity.IN_BEAM, Reading.isInside(room));
        all.put(Quantity.GAIN, Reading.of(gain));
        return all;
    }
}
