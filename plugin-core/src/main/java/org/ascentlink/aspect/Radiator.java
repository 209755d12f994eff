package org.ascentlink.aspect;

import java.util.ArrayList;
import java.util.List;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.antenna.MountedAntenna;
import org.ascentlink.budget.Mismatch;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One of the vehicle's antennas, with all that a scenario says of it.
 *
 * @param index among the scenario's antennas
 * @param grid of its pattern, if it has one
 * @param statedCircularity as a {@link Mismatch} takes it
 */
public record Radiator(
        int index,
        Antenna antenna,
        MountedAntenna mounted,
        @Nullable GainGrid grid,
        double statedCircularity,
        Interval during) {
    /** Without this (rad), a station on the edge that two hemispheres share could be in neither. */
    private static final double ROUNDING = 1e-12;

    public static List<Radiator> all(Scenario scenario) {
        List<Radiator> all = new ArrayList<>();
        for (Antenna antenna : scenario.antennas()) {
            all.add(new Radiator(
                    all.size(),
                    antenna,
                    antenna.mounted(scenario.mounting()),
                    gridOf(antenna.pattern()),
                    scenario.polarization(antenna).map(Mismatch::circularity).orElse(Double.NaN),
                    scenario.during(antenna)));
        }
        return all;
    }

    private static @Nullable GainGrid gridOf(GainPattern pattern) {
        if (pattern instanceof GainPattern.InBodyAxes body) {
            return body.grid();
        }
        return pattern instanceof GainPattern.AboutBoresight about ? about.grid() : null;
    }

    public String name() {
        return antenna.name();
    }

    /** The largest β that is in beam. */
    public double edge() {
        return antenna.halfBeam() + ROUNDING;
    }

    public boolean hasEdge() {
        return antenna.halfBeam() < Math.PI;
    }

    /** Whether a station's direction matters to it. */
    public boolean isAimed() {
        return grid != null || hasEdge();
    }

    public boolean hasHands() {
        return grid != null && grid.hasHands();
    }

    public boolean isPolarized() {
        return hasHands() || !Double.isNaN(statedCircularity);
    }

    /** Towards a direction that is given both as a vector and as its three angles. */
    public double circularity(double x, double y, double z, double alpha, double cone, double beta) {
        return hasHands()
                ? Mismatch.circularity(mounted.rightOverLeftDb(x, y, z, alpha, cone, beta))
                : statedCircularity;
    }
}
