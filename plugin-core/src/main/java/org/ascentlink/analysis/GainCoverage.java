package org.ascentlink.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ascentlink.aspect.AntennaSet;
import org.ascentlink.aspect.Preference;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.aspect.SphereShares;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;

/** The gain that a link's antennas exceed over each share of the sphere, with the best of them in each direction. */
public final class GainCoverage {
    private final List<Radiator> antennas;
    private final SphereShares shares;

    private GainCoverage(List<Radiator> antennas, SphereShares shares) {
        this.antennas = antennas;
        this.shares = shares;
    }

    /**
     * One for each set of antennas that the link has in the flight, in order of time. Each takes some tens of milliseconds.
     * No polarisation is counted.
     */
    public static List<GainCoverage> of(Scenario scenario, Link link) {
        Feed feed = Feed.of(link, Radiator.all(scenario));
        Flight flight = scenario.flight();
        Map<List<Radiator>, GainCoverage> curves = new LinkedHashMap<>();
        for (int phase = 0; phase < feed.phases(); phase++) {
            List<Radiator> set = feed.antennas(phase);
            if (!set.isEmpty() && feed.inFlight(phase, flight).isPresent()) {
                curves.computeIfAbsent(
                        set, any -> new GainCoverage(set, new SphereShares(new AntennaSet(set, Preference.BY_GAIN))));
            }
        }
        return List.copyOf(curves.values());
    }

    public List<String> antennas() {
        return antennas.stream().map(Radiator::name).toList();
    }

    /** The share of the sphere that is in a beam, from 0 to 1. */
    public double inBeam() {
        return shares.inBeam();
    }

    /** For a share above 0, up to 1; empty where the beams cover less. */
    public OptionalDouble gainDbi(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new IllegalArgumentException("a share must be above 0, and 1 at most");
        }
        double gain = shares.exceededOver(share);
        return Double.isNaN(gain) ? OptionalDouble.empty() : OptionalDouble.of(gain);
    }
}
