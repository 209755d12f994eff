package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.aspect.Radiator;
import org.jspecify.annotations.Nullable;

/** One of the vehicle's antennas towards one station. */
final class AntennaView {
    /** As the room of an antenna that is outside its time: less than any angle gives. */
    static final double OFF = -2 * Math.PI;

    final Radiator radiator;
    final Antenna antenna;
    private final @Nullable AspectAngles aspect;
    final Series beta;

    /** The angle by which the station is inside the beam's edge; below zero outside it. */
    final Series room;

    final Series gain;

    /** Of its wave, as a {@link Mismatch} takes it. */
    final Series circularity;

    /** With no aspect, for want of an attitude, it is right only for an antenna that is the same in every direction. */
    AntennaView(Radiator radiator, @Nullable AspectAngles aspect, Stage.Layout layout) {
        this.radiator = radiator;
        this.aspect = aspect;
        antenna = radiator.antenna();
        Stage angles = layout.stage(this::angles);
        beta = angles.series();
        room = angles.series();
        gain = layout.series(this::gain);
        circularity = layout.series(this::circularity);
    }

    private void angles(Sightings table, int from, int to) {
        double[] betas = table.room(beta);
        double[] rooms = table.room(room);
        if (aspect == null) {
            Arrays.fill(betas, from, to, 0);
        } else {
            aspect.angleFrom(radiator.mounted().boresight(), table, from, to, betas);
        }
        double edge = radiator.edge();
        for (int i = from; i < to; i++) {
            rooms[i] = edge - betas[i];
        }
        for (int i = isTimed() ? from : to; i < to; i++) {
            rooms[i] = radiator.during().contains(table.time(i)) ? rooms[i] : OFF;
        }
    }

    boolean isTimed() {
        return !radiator.during().isAlways();
    }

    private void gain(Sightings table, int from, int to) {
        if (antenna.pattern() instanceof GainPattern.Uniform uniform) {
            Arrays.fill(table.room(gain), from, to, uniform.gainDbi());
        } else {
            lookUp(radiator.mounted()::gainDbi, table, from, to, table.room(gain));
        }
    }

    private void circularity(Sightings table, int from, int to) {
        if (radiator.hasHands()) {
            lookUp(radiator::circularity, table, from, to, table.room(circularity));
        } else {
            Arrays.fill(table.room(circularity), from, to, radiator.statedCircularity());
        }
    }

    @FunctionalInterface
    private interface Pattern {
        double at(double x, double y, double z, double alpha, double cone, double beta);
    }

    private void lookUp(Pattern pattern, Sightings table, int from, int to, double[] values) {
        if (aspect != null) {
            double[] x = table.get(aspect.x);
            double[] y = table.get(aspect.y);
            double[] z = table.get(aspect.z);
            double[] alpha = table.get(aspect.alpha);
            double[] cone = table.get(aspect.cone);
            double[] betas = table.get(beta);
            for (int i = from; i < to; i++) {
                values[i] = pattern.at(x[i], y[i], z[i], alpha[i], cone[i], betas[i]);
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
