package org.ascentlink.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ascentlink.aspect.AntennaSet;
import org.ascentlink.aspect.BeamReach;
import org.ascentlink.aspect.Preference;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.aspect.SphereShares;
import org.ascentlink.aspect.WorstDirections;
import org.ascentlink.link.Plume;
import org.jspecify.annotations.Nullable;

/** What is fixed in the rocket's axes takes milliseconds to survey, so all stations and flights of a run share it. */
final class SphereSurveys {
    private record Worst(
            List<Radiator> antennas,
            Preference preference,
            @Nullable Plume plume) {}

    private record Share(List<Radiator> antennas, Preference preference, double share) {}

    private final Map<Worst, WorstDirections> worst = new ConcurrentHashMap<>();
    private final Map<List<Radiator>, BeamReach> reaches = new ConcurrentHashMap<>();
    private final Map<Share, Double> shares = new ConcurrentHashMap<>();

    /** With the plume that burns, if one does. */
    WorstDirections worst(List<Radiator> antennas, Preference preference, @Nullable Plume plume) {
        return worst.computeIfAbsent(
                new Worst(antennas, preference, plume),
                any -> new WorstDirections(new AntennaSet(antennas, preference), plume));
    }

    BeamReach reach(List<Radiator> antennas) {
        return reaches.computeIfAbsent(antennas, BeamReach::new);
    }

    /** The gain less the polarisation's loss that is exceeded over a share of the sphere; NaN where the beams cover less. */
    double exceeded(List<Radiator> antennas, Preference preference, double share) {
        return shares.computeIfAbsent(
                new Share(antennas, preference, share),
                any -> new SphereShares(new AntennaSet(antennas, preference)).exceededOver(share));
    }
}
