package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ascentlink.aspect.BeamReach;
import org.ascentlink.aspect.Preference;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.aspect.WorstDirections;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.link.Plume;
import org.jspecify.annotations.Nullable;

/** With an attitude's error: the figures of the worst direction that the station may lie in. */
final class WorstOfBand extends AntennaChoice {
    private final Columns own;
    private final AttitudeError error;

    /** The least room in each beam by itself. The margin may jump where the band first reaches into a weaker one. */
    private final Map<Radiator, Series> rooms = new LinkedHashMap<>();

    WorstOfBand(Feed feed, Preference preference, Observer observer) {
        super(feed, preference, observer);
        error = observer.attitudeError();
        own = Columns.of(stage());
        for (Radiator each : feed.candidates) {
            if (each.hasEdge() && feed.candidates.size() > 1) {
                Stage.Formula room = (table, from, to) -> room(each, table, from, to);
                rooms.put(
                        each,
                        observer.layout()
                                .stageWhileVisible(observer.sight, room)
                                .series());
            }
        }
    }

    @Override
    Columns columns() {
        return own;
    }

    @Override
    void choose(int phase, Sightings table, int from, int to) {
        List<Radiator> antennas = feed.antennas(phase);
        double[] alpha = table.get(observer.aspect.alpha);
        double[] cone = table.get(observer.aspect.cone);
        BeamReach reach = observer.surveys().reach(antennas);
        for (int i = from; i < to; i++) {
            WorstDirections.Worst worst = observer.surveys()
                    .worst(antennas, preference, plumeAt(table.time(i)))
                    .within(error, alpha[i], cone[i]);
            BeamReach.Least least = reach.within(error, alpha[i], cone[i]);
            table.room(own.antenna())[i] = worst.use().radiator().index();
            table.room(own.gain())[i] = worst.use().gainDbi();
            table.room(own.polarizationLoss())[i] = worst.use().lossDb();
            table.room(own.cone())[i] = worst.cone();
            table.room(own.beam())[i] = least.antenna();
            table.room(own.room())[i] = least.room();
            table.room(own.beta())[i] =
                    observer.views.get(least.antenna()).radiator.edge() - least.room();
            // Not the antenna: where two are equal in the worst direction, rounding decides between them.
            table.room(own.state())[i] = 2 * phase + (error.goesRoundAt(cone[i]) ? 1 : 0);
        }
    }

    private @Nullable Plume plumeAt(double time) {
        return feed.link == null
                ? null
                : feed.link.plume().filter(plume -> plume.isBurning(time)).orElse(null);
    }

    private void room(Radiator antenna, Sightings table, int from, int to) {
        BeamReach reach = observer.surveys().reach(List.of(antenna));
        double[] alpha = table.get(observer.aspect.alpha);
        double[] cone = table.get(observer.aspect.cone);
        double[] room = table.room(Objects.requireNonNull(rooms.get(antenna)));
        for (int i = from; i < to; i++) {
            room[i] = reach.within(error, alpha[i], cone[i]).room();
        }
    }

    @Override
    List<Criterion> watched() {
        List<Criterion> watched = new ArrayList<>();
        rooms.values().forEach(room -> watched.add(new Criterion(room, false, Check.Bound.AT_LEAST, 0)));
        if (error.pointing() > 0) {
            // The band widens to every α, however briefly it passes the nose or the tail.
            watched.add(new Criterion(observer.aspect.cone, false, Check.Bound.AT_LEAST, error.pointing()));
            watched.add(new Criterion(observer.aspect.cone, false, Check.Bound.AT_MOST, Math.PI - error.pointing()));
        }
        return watched;
    }
}
