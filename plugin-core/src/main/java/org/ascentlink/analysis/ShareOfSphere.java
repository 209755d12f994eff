package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ascentlink.aspect.Preference;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.link.Link;
import org.ascentlink.link.Plume;

/** For a link with a gain coverage: what its antennas exceed over that share of the sphere, wherever the station is. */
final class ShareOfSphere extends AntennaChoice {
    private final Columns own;
    private final Link link;

    ShareOfSphere(Feed feed, Preference preference, Observer observer) {
        super(feed, preference, observer);
        link = Objects.requireNonNull(feed.link);
        own = Columns.of(stage());
    }

    @Override
    Columns columns() {
        return own;
    }

    @Override
    boolean mayBeSilent() {
        return true;
    }

    @Override
    void choose(int phase, Sightings table, int from, int to) {
        List<Radiator> antennas = feed.antennas(phase);
        double share = link.gainCoverage().orElseThrow();
        double gain = observer.surveys().exceeded(antennas, Preference.BY_GAIN, share);
        double antenna = antennas.size() == 1 ? antennas.get(0).index() : Double.NaN;
        // The loss is what it takes from the gain that is exceeded, since both vary with the direction.
        double loss = preference.mismatch().isNone()
                ? 0
                : (preference.countsGain() ? gain : 0) - observer.surveys().exceeded(antennas, preference, share);
        Arrays.fill(table.room(own.antenna()), from, to, antenna);
        Arrays.fill(table.room(own.beam()), from, to, antenna);
        Arrays.fill(table.room(own.beta()), from, to, 0);
        Arrays.fill(table.room(own.room()), from, to, Double.isNaN(gain) ? -1 : 1);
        Arrays.fill(table.room(own.gain()), from, to, gain);
        Arrays.fill(table.room(own.polarizationLoss()), from, to, Math.max(0, loss));
        Arrays.fill(table.room(own.state()), from, to, phase);
        copyCone(table, from, to);
        double pointing = observer.attitudeError().pointing();
        if (pointing > 0) {
            link.plume().ifPresent(plume -> aimAtPlume(plume, pointing, table, from, to));
        }
    }

    /** The plume still depends on the attitude, and so on its error. */
    private void aimAtPlume(Plume plume, double pointing, Sightings table, int from, int to) {
        double[] cone = table.room(own.cone());
        double[] nodes = plume.tailAngles();
        for (int i = from; i < to; i++) {
            double time = table.time(i);
            double least = Math.max(0, Math.PI - cone[i] - pointing);
            double most = Math.min(Math.PI, Math.PI - cone[i] + pointing);
            double worst = plume.lossDb(time, most) > plume.lossDb(time, least) ? most : least;
            for (double node : nodes) {
                // Just inside, as the loss ends beyond the last node.
                double inside = node - 1e-12;
                worst = inside > least && inside < most && plume.lossDb(time, inside) > plume.lossDb(time, worst)
                        ? inside
                        : worst;
            }
            cone[i] = Math.PI - worst;
        }
    }
}
