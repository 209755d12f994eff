package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ascentlink.analysis.Network.Gap;
import org.ascentlink.analysis.Network.Hindrance;
import org.ascentlink.link.Link;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Why no station has a link. At each moment that is told of the station that gets furthest: sight, then tracking, then
 * the beam. Among equals it is the one that is nearest in time to having the link, or else to seeing the vehicle.
 */
final class GapCauses {

    /** A change of station, or of what hides the vehicle, is looked for each second, at most so often, and found to 10 ms. */
    private static final int LOOKS = 256;

    private static final double RESOLUTION = 0.01;

    /** A sentence tells of so many causes. */
    private static final int MOST_TOLD = 5;

    private final Link link;
    private final List<StationResult> stations;

    /** The stations are those that have the link. */
    GapCauses(Link link, List<StationResult> stations) {
        this.link = link;
        this.stations = stations;
    }

    /** How far a link gets before this cause stops it. */
    static int stage(Cause cause) {
        return switch (cause) {
            case DATA, OFF, MIN_ELEVATION, SKYLINE, EARTH -> 0;
            case RANGE, RANGE_RATE, AZIMUTH_RATE, ELEVATION_RATE, AZIMUTH_ACCELERATION, ELEVATION_ACCELERATION -> 1;
            case BEAM, NO_ANTENNA -> 2;
            case MARGIN -> 3;
            case LOCK -> 4;
        };
    }

    List<Hindrance> of(Gap gap) {
        List<Hindrance> causes = new ArrayList<>();
        for (double from = gap.start(); from < gap.end() && !stations.isEmpty(); ) {
            double start = from;
            int furthest = stations.stream()
                    .mapToInt(station -> stage(station, start))
                    .max()
                    .orElseThrow();
            List<StationResult> equals = stations.stream()
                    .filter(station -> stage(station, start) == furthest)
                    .toList();
            from = stations.stream()
                    .mapToDouble(station -> station.history(link).until(start))
                    .filter(until -> until > start)
                    .reduce(gap.end(), Math::min);
            follow(equals, start, from, causes);
        }
        return List.copyOf(causes);
    }

    private int stage(StationResult station, double time) {
        return stage(Objects.requireNonNullElse(station.history(link).at(time), Cause.MARGIN));
    }

    private void follow(List<StationResult> equals, double from, double until, List<Hindrance> causes) {
        int looks = (int) Math.min(LOOKS, Math.ceil(until - from));
        double last = Math.max(from, until - RESOLUTION);
        Hindrance before = at(equals, from, until);
        add(before, causes);
        for (int look = 1; look <= looks; look++) {
            Hindrance next = at(equals, from + (last - from) * look / looks, until);
            bisect(equals, before, next, causes);
            before = next;
        }
    }

    private void bisect(List<StationResult> equals, Hindrance a, Hindrance b, List<Hindrance> causes) {
        if (isSame(a, b)) {
            return;
        }
        if (b.start() - a.start() <= RESOLUTION) {
            add(b, causes);
            return;
        }
        Hindrance middle = at(equals, (a.start() + b.start()) / 2, b.end());
        bisect(equals, a, middle, causes);
        bisect(equals, middle, b, causes);
    }

    private Hindrance at(List<StationResult> equals, double time, double until) {
        boolean hidden = stage(equals.get(0), time) == 0;
        StationResult nearest = equals.stream()
                .min(Comparator.comparingDouble((StationResult station) ->
                                (hidden ? station.sight() : station.history(link)).timeToArc(time))
                        .thenComparingDouble(
                                station -> -station.tableAt(time).get(station.observer().sight.clearance, 0)))
                .orElseThrow();
        Cause known = Objects.requireNonNullElse(nearest.history(link).at(time), Cause.MARGIN);
        Cause cause = hidden ? nearest.tableAt(time).cause(nearest.observer().sight.inWayOfSight, 0) : known;
        return new Hindrance(time, until, nearest.station().name(), cause == null ? known : cause);
    }

    private static boolean isSame(Hindrance one, Hindrance other) {
        return one.station().equals(other.station()) && one.cause() == other.cause();
    }

    /** Ends the last one where this starts, or lets it run on if they are the same. */
    private static void add(Hindrance next, List<Hindrance> causes) {
        Hindrance last = causes.isEmpty() ? null : causes.remove(causes.size() - 1);
        if (last != null) {
            boolean same = isSame(last, next);
            causes.add(new Hindrance(last.start(), same ? next.end() : next.start(), last.station(), last.cause()));
            if (same) {
                return;
            }
        }
        causes.add(next);
    }

    Message describe(Gap gap) {
        List<Hindrance> causes = of(gap);
        if (causes.isEmpty()) {
            return Finding.NO_STATION.with();
        }
        int told = causes.size() > MOST_TOLD ? MOST_TOLD - 1 : causes.size();
        Message rest = told < causes.size() ? Finding.FURTHER_CAUSES.with(causes.size() - told) : null;
        for (int index = told - 1; index >= 0; index--) {
            rest = told(
                    causes.get(index), index == 0 ? "" : causes.get(index - 1).station(), rest);
        }
        return Objects.requireNonNull(rest);
    }

    private static Message told(Hindrance hindrance, String stationBefore, @Nullable Message rest) {
        Message cause = hindrance.cause().state();
        Message named =
                hindrance.station().equals(stationBefore) ? cause : Finding.ABOUT.with(hindrance.station(), cause);
        double scale = hindrance.end() - hindrance.start() < 0.2 ? 1000 : 10;
        return rest == null ? named : Finding.THEN.with(named, Math.rint(hindrance.end() * scale) / scale, rest);
    }
}
