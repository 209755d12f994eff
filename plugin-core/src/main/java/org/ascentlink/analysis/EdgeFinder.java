package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts up each interval of a track in which anything changes, or might: where a straight line puts the change at first,
 * and then in halves, which a wall in the skyline or a switch of antenna cannot mislead. All intervals get their next cut
 * together, so that the new rows are worked out in one loop.
 */
final class EdgeFinder {

    /** Two beams that miss each other by less time than this (s) are taken to meet. */
    private static final double FINEST = 1e-9;

    /** The line of sight is followed in steps of this angle at most, which resolves a pass near the zenith. */
    private static final double LARGEST_TURN = Math.toRadians(2);

    /** So many cuts in a row may follow a straight line. A smooth edge needs five or six. */
    private static final int GUESSES = 8;

    /** Of the interval that follows a row, with the guesses that are left after it. */
    private record Cut(int after, double time, int guesses) {}

    private final Observer observer;
    private final StationChecks checks;
    private final Bends bends;
    private final Track track;
    private final Sightings table;
    private final boolean hasSkyline;
    private final double lowestMask;
    private final double highestMask;
    private final List<Integer> overZenith = new ArrayList<>();

    // Of the rows that are read.
    private double[] azimuth = {};
    private double[] elevation = {};

    EdgeFinder(Observer observer, StationChecks checks, Bends bends, Track track) {
        this.observer = observer;
        this.checks = checks;
        this.bends = bends;
        this.track = track;
        table = track.table;
        lowestMask = observer.station().minElevation();
        highestMask = observer.sight.highestMask();
        hasSkyline = observer.sight.hasSkyline();
    }

    /** Looks into the intervals on both sides of each row from this one on. */
    void refine(int firstNew) {
        List<Cut> cuts = new ArrayList<>();
        read();
        for (int a = 0, b = track.next(0); b != Track.END; a = b, b = track.next(a)) {
            if ((a >= firstNew || b >= firstNew) && needsCut(a, b)) {
                plan(a, GUESSES, cuts);
            }
        }
        while (!cuts.isEmpty()) {
            List<Cut> made = cuts;
            cuts = new ArrayList<>();
            made.forEach(cut -> track.insert(cut.after(), cut.time()));
            read();
            for (Cut cut : made) {
                for (int a = cut.after(), half = 0; half < 2; a = track.next(a), half++) {
                    if (needsCut(a, track.next(a))) {
                        plan(a, cut.guesses(), cuts);
                    }
                }
            }
        }
        markZenith();
    }

    private void read() {
        track.read();
        azimuth = table.get(observer.look.azimuth);
        elevation = table.get(observer.look.elevation);
    }

    private boolean needsCut(int a, int b) {
        return track.changes(a, b) || mayHideChange(a, b);
    }

    private void plan(int a, int guesses, List<Cut> cuts) {
        int b = track.next(a);
        double span = track.time(b) - track.time(a);
        double share = 0.5;
        int left = guesses;
        if (span > Search.RESOLUTION) {
            double guess = guesses > 0 ? shareBefore(a, b) : Double.NaN;
            double bend = track.changes(a, b) || !Double.isNaN(guess) ? Double.NaN : bendShare(a, b);
            // A cut a little past the change, towards the middle, leaves it in the shorter part.
            double past = Math.max(0.4 * Search.RESOLUTION / span, Math.min(0.02, 0.005 * span));
            share = !Double.isNaN(bend)
                    ? bend
                    : Math.abs(guess - 0.5) > past ? guess + Math.copySign(past, 0.5 - guess) : 0.5;
            left -= Double.isNaN(guess) ? 0 : 1;
        } else if (span <= FINEST || !mayHideDropOut(a, b)) {
            if (crossesZenith(a, b)) {
                overZenith.add(a);
            }
            return;
        }
        double time = track.time(a) + span * share;
        if (time > track.time(a) && time < track.time(b)) {
            cuts.add(new Cut(a, time, left));
        }
    }

    /** The share of an interval that a straight line puts before a change in it; NaN where none suggests itself. */
    private double shareBefore(int a, int b) {
        boolean seen = track.isVisible(a) && track.isVisible(b);
        for (Criterion criterion : checks.criteria()) {
            if (seen || criterion.whileHidden) {
                double first = criterion.slack(table, a);
                double second = criterion.slack(table, b);
                if ((first < 0) != (second < 0)) {
                    return zero(first, second);
                }
            }
        }
        if (track.phase(a) != track.phase(b)) {
            return zero(track.time(a) - track.taskEdgeAfter(a), track.time(b) - track.taskEdgeAfter(a));
        }
        for (int link = 0; seen && link < observer.links.size(); link++) {
            double share = observer.links.get(link).choice.shareBefore(table, a, b);
            if (!Double.isNaN(share)) {
                return share;
            }
        }
        return observer.sight.bendBetween(azimuth[a], azimuth[b]);
    }

    static double zero(double first, double second) {
        return first * second <= 0 ? first / (first - second) : Double.NaN;
    }

    private boolean mayHideChange(int a, int b) {
        double rise = Math.abs(elevation[b] - elevation[a]);
        double swing = turn(azimuth[a], azimuth[b]);
        double middle = (elevation[a] + elevation[b]) / 2;
        double turn = rise > swing ? rise : swing;
        if (track.isVisible(b) && (turn > LARGEST_TURN || (!bends.isEmpty() && bends.mayHideChange(table, a, b)))) {
            return true;
        }
        return (turn > LARGEST_TURN || hasSkyline)
                && clearanceMatters(a, middle - 1.5 * turn - highestMask, middle + 1.5 * turn - lowestMask)
                && (turn > LARGEST_TURN || !Double.isNaN(observer.sight.bendBetween(azimuth[a], azimuth[b])));
    }

    /** Whether an elevation above the mask within these bounds could make an edge, or a new worst value. */
    private boolean clearanceMatters(int row, double least, double most) {
        Criterion clearance = checks.clearance();
        return (least <= 0 && most >= 0)
                || (track.phase(row) == 0
                        && (clearance.slack(least) < clearance.worstSlack
                                || clearance.slack(most) < clearance.worstSlack));
    }

    private double bendShare(int a, int b) {
        return track.isVisible(b) ? bends.shareBefore(table, a, b) : Double.NaN;
    }

    private boolean mayHideDropOut(int a, int b) {
        for (int link = 0; link < observer.links.size() && track.isVisible(a) && track.isVisible(b); link++) {
            if (observer.links.get(link).choice.mayHideDropOut(table, a, b)) {
                return true;
            }
        }
        return false;
    }

    /** A vehicle that leaves a plumb line, as over a station on the pad, had no azimuth to swing from. */
    private boolean crossesZenith(int a, int b) {
        return track.isVisible(b)
                && turn(azimuth[a], azimuth[b]) > Math.PI / 2
                && table.get(observer.look.ground, a) >= LookAngles.NO_LENGTH;
    }

    /** Dead overhead the azimuth and the rate of elevation jump, with no sign of it on either side. */
    private void markZenith() {
        for (int a : overZenith) {
            int b = track.next(a);
            LookAngles look = observer.look;
            double span = track.time(b) - track.time(a);
            double swing = turn(azimuth[a], azimuth[b]) / span;
            double reversal = (table.get(look.elevationRate, b) - table.get(look.elevationRate, a)) / span;
            int between = track.insert(a, track.time(a) + span / 2);
            table.get(look.azimuthRate)[between] = swing;
            table.get(look.azimuthAcceleration)[between] = swing / span;
            table.get(look.elevationAcceleration)[between] = reversal;
            read();
        }
        overZenith.clear();
    }

    /** The short way between two angles within one turn. */
    static double turn(double from, double to) {
        return Math.PI - Math.abs(Math.PI - Math.abs(to - from));
    }
}
