package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import org.ascentlink.aspect.Preference;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.budget.Mismatch;

/** With an attitude that is known: the best of the antennas that may carry the link, towards the station. */
final class BestAntenna extends AntennaChoice {
    private final Columns own;

    BestAntenna(Feed feed, Preference preference, Observer observer) {
        super(feed, preference, observer);
        Series cone = observer.aspect.cone;
        if (feed.candidates.size() == 1 && feed.phases() == 1 && feed.during().isAlways()) {
            // With nothing to choose, no angle is worked out until it is read.
            AntennaView only = view(feed.candidates.get(0));
            Stage.Layout layout = observer.layout();
            Series antenna =
                    layout.stageWhileVisible(observer.sight, this::name).series();
            Series loss = layout.series((table, from, to) -> loss(only, table, from, to));
            own = new Columns(antenna, antenna, only.beta, only.room, only.gain, loss, cone, antenna);
        } else {
            Stage stage = stage();
            Series antenna = stage.series();
            own = new Columns(
                    antenna,
                    antenna,
                    stage.series(),
                    stage.series(),
                    stage.series(),
                    stage.series(),
                    cone,
                    feed.phases() == 1 ? antenna : stage.series());
        }
    }

    @Override
    Columns columns() {
        return own;
    }

    private AntennaView view(Radiator radiator) {
        return observer.views.get(radiator.index());
    }

    private void name(Sightings table, int from, int to) {
        Arrays.fill(table.room(own.antenna()), from, to, feed.candidates.get(0).index());
    }

    private void loss(AntennaView view, Sightings table, int from, int to) {
        double[] losses = table.room(own.polarizationLoss());
        if (preference.mismatch().isNone()) {
            Arrays.fill(losses, from, to, 0);
            return;
        }
        double[] waves = table.get(view.circularity);
        for (int i = from; i < to; i++) {
            losses[i] = preference.mismatch().lossDb(waves[i]);
        }
    }

    @Override
    void choose(int phase, Sightings table, int from, int to) {
        List<Radiator> antennas = feed.antennas(phase);
        AntennaView first = view(antennas.get(0));
        Arrays.fill(table.room(own.antenna()), from, to, antennas.get(0).index());
        System.arraycopy(table.get(first.beta), from, table.room(own.beta()), from, to - from);
        System.arraycopy(table.get(first.room), from, table.room(own.room()), from, to - from);
        System.arraycopy(table.get(first.gain), from, table.room(own.gain()), from, to - from);
        loss(first, table, from, to);
        for (int other = 1; other < antennas.size(); other++) {
            useWhereBetter(view(antennas.get(other)), table, from, to);
        }
        if (feed.phases() > 1) {
            System.arraycopy(table.room(own.antenna()), from, table.room(own.state()), from, to - from);
        }
    }

    private void useWhereBetter(AntennaView view, Sightings table, int from, int to) {
        double[] itsBeta = table.get(view.beta);
        double[] itsRoom = table.get(view.room);
        double[] itsGain = table.get(view.gain);
        double[] itsWave = preference.mismatch().isNone() ? null : table.get(view.circularity);
        double[] inUse = table.room(own.antenna());
        double[] betas = table.room(own.beta());
        double[] rooms = table.room(own.room());
        double[] gains = table.room(own.gain());
        double[] losses = table.room(own.polarizationLoss());
        int index = view.radiator.index();
        for (int i = from; i < to; i++) {
            double loss = itsWave == null ? 0 : preference.mismatch().lossDb(itsWave[i]);
            double merit = preference.merit(itsGain[i], loss);
            if (Preference.prefers(
                    itsRoom[i], merit, itsBeta[i], rooms[i], preference.merit(gains[i], losses[i]), betas[i])) {
                inUse[i] = index;
                betas[i] = itsBeta[i];
                rooms[i] = itsRoom[i];
                gains[i] = itsGain[i];
                losses[i] = loss;
            }
        }
    }

    /** Between two nodes, a pattern's polarisation may pass the one that the station rejects. */
    @Override
    List<Criterion> watched() {
        return preference.mismatch().isNone()
                ? List.of()
                : feed.candidates.stream()
                        .filter(Radiator::hasHands)
                        .map(each -> new Criterion(
                                view(each).circularity,
                                false,
                                Check.Bound.AT_LEAST,
                                preference.mismatch().worstWave()))
                        .toList();
    }

    @Override
    double shareBefore(Sightings table, int a, int b) {
        double[] inUse = table.get(own.antenna());
        if (!(Math.abs(inUse[a] - inUse[b]) > 0)) {
            return Double.NaN;
        }
        AntennaView one = observer.views.get((int) inUse[a]);
        AntennaView other = observer.views.get((int) inUse[b]);
        double lead = merit(one, table, a) - merit(other, table, a);
        return lead == 0
                ? EdgeFinder.zero(
                        table.get(one.beta, a) - table.get(other.beta, a),
                        table.get(one.beta, b) - table.get(other.beta, b))
                : EdgeFinder.zero(lead, merit(one, table, b) - merit(other, table, b));
    }

    private double merit(AntennaView view, Sightings table, int row) {
        Mismatch mismatch = preference.mismatch();
        return preference.merit(
                table.get(view.gain, row), mismatch.isNone() ? 0 : mismatch.lossDb(table.get(view.circularity, row)));
    }

    @Override
    boolean mayHideDropOut(Sightings table, int a, int b) {
        double[] inUse = table.get(own.antenna());
        if (!(Math.abs(inUse[a] - inUse[b]) > 0)) {
            return false;
        }
        double[] one = table.get(observer.views.get((int) inUse[a]).room);
        double[] other = table.get(observer.views.get((int) inUse[b]).room);
        return one[a] >= 0 && one[b] < 0 && other[a] < 0 && other[b] >= 0;
    }
}
