package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ascentlink.flight.Flight;
import org.ascentlink.station.Skyline;
import org.ascentlink.station.TaskArc;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds one station's edges and worst values on the continuous flight. It walks the search grid and cuts up each
 * interval in which anything changes: where a straight line puts the change at first, and then in halves, which a wall
 * in the skyline or a switch of antenna cannot mislead. Then it climbs every peak that might hide an edge or a worse value.
 */
final class Search {

    /** Edges are found to this many seconds. */
    static final double RESOLUTION = 1e-5;

    /** Two beams that miss each other by less time than this (s) are taken to meet. */
    private static final double FINEST = 1e-9;

    /** The line of sight is followed in steps of this angle at most, which resolves a pass near the zenith. */
    private static final double LARGEST_TURN = Math.toRadians(2);

    /** A pattern is followed in half its own steps, but in none below this. */
    private static final double LEAST_ASPECT_TURN = Math.toRadians(0.05);

    /** So many cuts in a row may follow a straight line. A smooth edge needs five or six. */
    private static final int GUESSES = 8;

    private final Observer observer;
    private final Flight flight;
    private final @Nullable Skyline skyline;
    private final Gauges gauges;
    private final Watch[] watches;
    private final FlightSamples probe;
    private final int links;
    private final Bends bends;
    private final double largestAspectTurn;

    /** The first and last instants, and those on both sides of each change. */
    private final NavigableMap<Double, Sighting> edges = new TreeMap<>();

    /** Several watches ask for the same instant beside a peak. */
    private final Map<Double, Sighting> besidePeaks = new HashMap<>();

    private Sighting last;
    private Sighting next;

    /** How many watches followed the last instant. */
    private int following;

    private double leastClosedMarginDb = Double.POSITIVE_INFINITY;

    Search(Observer observer, Flight flight) {
        this.observer = observer;
        this.flight = flight;
        skyline = observer.station().skyline().orElse(null);
        gauges = new Gauges(observer);
        watches = gauges.all().toArray(Watch[]::new);
        bends = observer.bends();
        largestAspectTurn = Math.max(LEAST_ASPECT_TURN, bends.finestStep() / 2);
        links = observer.links().size();
        probe = new FlightSamples(flight, 1);
        last = observer.newSighting(watches.length);
        next = observer.newSighting(watches.length);
    }

    /** The sighting to fill for {@link #take}. */
    Sighting spare() {
        return next;
    }

    /** Takes the spare sighting as the next instant of the grid. */
    void take() {
        read(next);
        if (edges.isEmpty()) {
            keep(next);
            follow(next);
        } else if (changes(last, next) || mayHideChange(last, next)) {
            bisect(last, next, GUESSES, true);
        } else {
            follow(next);
        }
        Sighting spare = last;
        last = next;
        next = spare;
    }

    Verdicts finish() {
        keep(last);
        for (Watch watch : watches) {
            watch.stop();
            for (Watch.Peak peak : watch.peaks()) {
                if (watch.matters(peak)) {
                    // Each side by itself, since the flight may bend at a row and have a peak on both.
                    climb(watch.gauge(), peak, peak.before());
                    climb(watch.gauge(), peak, peak.after());
                }
            }
        }
        return new Verdicts(observer, flight, gauges, edges);
    }

    /** Of the first link, among the instants that were looked at. */
    double leastClosedMarginDb() {
        return leastClosedMarginDb;
    }

    /** Looks at every instant after {@code a} that matters, up to {@code b}; the watches may follow them in order. */
    private void bisect(Sighting a, Sighting b, int guesses, boolean followed) {
        double span = b.time() - a.time();
        boolean changes = changes(a, b);
        if ((span > RESOLUTION && (changes || mayHideChange(a, b))) || (span > FINEST && mayHideDropOut(a, b))) {
            double share = guesses > 0 && span > RESOLUTION ? shareBefore(a, b) : Double.NaN;
            // A cut a little past the change, towards the middle, leaves it in the shorter part.
            double past = Math.max(0.4 * RESOLUTION / span, Math.min(0.02, 0.005 * span));
            double cut =
                    a.time() + span * (Math.abs(share - 0.5) > past ? share + Math.copySign(past, 0.5 - share) : 0.5);
            double bend = changes || !Double.isNaN(share) ? Double.NaN : bendShare(a, b);
            if (!Double.isNaN(bend)) {
                cut = a.time() + span * bend;
            }
            if (cut > a.time() && cut < b.time()) {
                Sighting between = sightingAt(cut);
                int left = Double.isNaN(share) ? guesses : guesses - 1;
                bisect(a, between, left, followed);
                bisect(between, b, left, followed);
                return;
            }
        }
        if (span <= RESOLUTION && b.is(Quantity.VISIBLE) && crossesZenith(a, b)) {
            // Dead overhead the azimuth jumps, with no rate on either side; no mount can follow that.
            b.set(Quantity.AZIMUTH_RATE, azimuthTurn(a, b) / span);
            read(b);
            changes = true;
        }
        if (changes) {
            keep(a);
            keep(b);
        }
        if (followed) {
            follow(b);
        }
    }

    private boolean changes(Sighting a, Sighting b) {
        if (a.is(Quantity.VISIBLE) != b.is(Quantity.VISIBLE) || a.phase != b.phase) {
            return true;
        }
        return a.is(Quantity.VISIBLE) && (crossed(a, b) >= 0 || switched(a, b) >= 0);
    }

    /** The first watch that has a reading at both instants, on either side of its limit; or -1. */
    private static int crossed(Sighting a, Sighting b) {
        for (int watch = 0; watch < a.slacks.length; watch++) {
            if (a.slacks[watch] < 0 ? b.slacks[watch] >= 0 : b.slacks[watch] < 0 && a.slacks[watch] >= 0) {
                return watch;
            }
        }
        return -1;
    }

    /** The first link whose antenna changes; or -1. */
    private int switched(Sighting a, Sighting b) {
        for (int link = 0; link < links; link++) {
            if (a.get(Quantity.ANTENNA, link) != b.get(Quantity.ANTENNA, link)) {
                return link;
            }
        }
        return -1;
    }

    /** The share of an interval that a straight line puts before a change in it; NaN where none suggests itself. */
    private double shareBefore(Sighting a, Sighting b) {
        int watch = crossed(a, b);
        if (watch >= 0) {
            return zero(a.slacks[watch], b.slacks[watch]);
        }
        if (a.phase != b.phase) {
            TaskArc task = observer.station().taskArc().orElseThrow();
            double edge = a.phase < 0 ? task.from() : task.until();
            return zero(a.time() - edge, b.time() - edge);
        }
        int link = a.is(Quantity.VISIBLE) && b.is(Quantity.VISIBLE) ? switched(a, b) : -1;
        if (link >= 0) {
            int one = (int) a.get(Quantity.ANTENNA, link);
            int other = (int) b.get(Quantity.ANTENNA, link);
            Quantity merit = a.get(Quantity.GAIN, one) == a.get(Quantity.GAIN, other) ? Quantity.BETA : Quantity.GAIN;
            return zero(a.get(merit, one) - a.get(merit, other), b.get(merit, one) - b.get(merit, other));
        }
        return skyline == null ? Double.NaN : skyline.bendBetween(a.get(Quantity.AZIMUTH), b.get(Quantity.AZIMUTH));
    }

    private static double zero(double first, double second) {
        return first * second <= 0 ? first / (first - second) : Double.NaN;
    }

    private boolean mayHideChange(Sighting a, Sighting b) {
        double low = Math.min(a.get(Quantity.ELEVATION), b.get(Quantity.ELEVATION));
        double high = Math.max(a.get(Quantity.ELEVATION), b.get(Quantity.ELEVATION));
        double turn = Math.max(high - low, azimuthTurn(a, b));
        if (high + turn < observer.station().minElevation() && a.phase != 0) {
            return false;
        }
        return turn > LARGEST_TURN
                || (!bends.isEmpty() && b.is(Quantity.VISIBLE) && aspectTurn(a, b) > largestAspectTurn)
                || !Double.isNaN(bendShare(a, b))
                || (skyline != null
                        && !Double.isNaN(skyline.bendBetween(a.get(Quantity.AZIMUTH), b.get(Quantity.AZIMUTH))));
    }

    /** Whether a link changes from a beam that has lost the station to one that did not have it yet. */
    private boolean mayHideDropOut(Sighting a, Sighting b) {
        for (int link = 0; link < links && a.is(Quantity.VISIBLE) && b.is(Quantity.VISIBLE); link++) {
            int one = (int) a.get(Quantity.ANTENNA, link);
            int other = (int) b.get(Quantity.ANTENNA, link);
            if (a.is(Quantity.IN_BEAM, one)
                    && !b.is(Quantity.IN_BEAM, one)
                    && !a.is(Quantity.IN_BEAM, other)
                    && b.is(Quantity.IN_BEAM, other)) {
                return true;
            }
        }
        return false;
    }

    private double bendShare(Sighting a, Sighting b) {
        return bends.isEmpty() || !b.is(Quantity.VISIBLE) ? Double.NaN : bends.shareBefore(a, b);
    }

    /** A vehicle that leaves a plumb line, as over a station on the pad, had no azimuth to swing from. */
    private static boolean crossesZenith(Sighting a, Sighting b) {
        return azimuthTurn(a, b) > Math.PI / 2
                && a.get(Quantity.RANGE) * Math.cos(a.get(Quantity.ELEVATION)) >= LookAngles.NO_LENGTH;
    }

    private static double azimuthTurn(Sighting a, Sighting b) {
        return turn(Quantity.AZIMUTH, a, b);
    }

    private static double aspectTurn(Sighting a, Sighting b) {
        return Math.max(turn(Quantity.ALPHA, a, b), turn(Quantity.CONE, a, b));
    }

    private static double turn(Quantity angle, Sighting a, Sighting b) {
        return Math.PI - Math.abs(Math.PI - Math.abs(b.get(angle) - a.get(angle)));
    }

    /** From a sampled peak towards one of its neighbours, unless the first step shows that it leads down. */
    private void climb(Gauge gauge, Watch.Peak peak, double neighbour) {
        double span = neighbour - peak.at();
        double step = Math.copySign(RESOLUTION, span);
        if (Math.abs(span) <= 2 * RESOLUTION
                || !(peak.sign()
                                * (gauge.slack(besidePeaks.computeIfAbsent(peak.at() + step, this::sightingAt))
                                        - peak.slack())
                        < 0)) {
            return;
        }
        // The optimiser's tolerance is relative, so it works on the offset from the sampled peak.
        UnivariateObjectiveFunction depth = new UnivariateObjectiveFunction(offset -> {
            double slack = gauge.slack(sightingAt(peak.at() + offset, next));
            return peak.sign() * (Double.isNaN(slack) ? peak.slack() : slack);
        });
        SearchInterval side = new SearchInterval(Math.min(0, span), Math.max(0, span), step);
        double offset = new BrentOptimizer(1e-9, RESOLUTION)
                .optimize(MaxEval.unlimited(), depth, GoalType.MINIMIZE, side)
                .getPoint();
        Sighting top = sightingAt(peak.at() + offset);
        bisect(sightingAt(Math.min(peak.at(), neighbour)), top, GUESSES, false);
        bisect(top, sightingAt(Math.max(peak.at(), neighbour)), GUESSES, false);
    }

    private Sighting sightingAt(double time) {
        return sightingAt(time, observer.newSighting(watches.length));
    }

    private Sighting sightingAt(double time, Sighting sighting) {
        probe.sample(time);
        observer.observe(probe, 0, sighting);
        read(sighting);
        return sighting;
    }

    private void read(Sighting sighting) {
        int count = readable(sighting);
        for (int watch = 0; watch < count; watch++) {
            sighting.slacks[watch] = watches[watch].read(sighting);
        }
        Arrays.fill(sighting.slacks, count, watches.length, Double.NaN);
        if (sighting.is(Quantity.CLOSED)) {
            leastClosedMarginDb = Math.min(leastClosedMarginDb, sighting.get(Quantity.MARGIN));
        }
    }

    private void follow(Sighting sighting) {
        int count = readable(sighting);
        for (int watch = 0; watch < count; watch++) {
            watches[watch].follow(sighting, sighting.slacks[watch]);
        }
        for (int watch = count; watch < following; watch++) {
            watches[watch].stop();
        }
        following = count;
    }

    private int readable(Sighting sighting) {
        return sighting.is(Quantity.VISIBLE) ? watches.length : gauges.alwaysRead();
    }

    private void keep(Sighting sighting) {
        edges.putIfAbsent(sighting.time(), sighting.copy());
    }
}
