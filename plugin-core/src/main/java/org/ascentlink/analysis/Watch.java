package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;

/** Follows one gauge through a search: keeps its worst reading, and notes where it may hide a worse one. */
final class Watch {

    /** Time and value are NaN where no instant was judged. */
    record Reading(double time, double value, double limit) {}

    /**
     * Three successive instants, the middle one a local extreme of the slack. Where the readings start or stop, two
     * of them are the same.
     *
     * @param sign 1 for a dip and -1 for a crest
     * @param reach the furthest that the slack can go between them, if it bends one way only
     */
    record Peak(double before, double at, double after, int sign, double slack, double reach, boolean judged) {

        boolean mayCrossLimit() {
            return (slack < 0) != (reach < 0);
        }
    }

    private final Gauge gauge;

    // Most gauges are one slot against one limit. With those at hand, a reading takes a few instructions.
    private final int slot;
    private final boolean absolute;
    private final double sense;
    private final double limit;
    private final double rounding;
    private final boolean judged;

    private final List<Peak> peaks = new ArrayList<>();

    private double worstSlack = Double.POSITIVE_INFINITY;
    private double worstTime = Double.NaN;
    private double worstValue = Double.NaN;
    private double worstLimit;

    // The last two instants that were followed.
    private double time0;
    private double slack0 = Double.NaN;
    private double time1;
    private double slack1 = Double.NaN;
    private int phase1;

    Watch(Gauge gauge) {
        this.gauge = gauge;
        absolute = gauge.kind() == Gauge.Kind.ABSOLUTE;
        slot = absolute || gauge.kind() == Gauge.Kind.PLAIN ? Sighting.slot(gauge.quantity(), gauge.subject()) : -1;
        sense = gauge.bound() == Check.Bound.AT_LEAST ? 1 : -1;
        limit = gauge.limits()[0];
        rounding = gauge.rounding();
        judged = gauge.judged();
        worstLimit = limit;
    }

    /** Sets the limit that is reported if no instant is ever judged. */
    void limitUnseen(double unseen) {
        worstLimit = unseen;
    }

    Gauge gauge() {
        return gauge;
    }

    /** Takes an instant at which the gauge has a value, in any order, and answers with its slack. */
    double read(Sighting sighting) {
        double slack = slot < 0
                ? gauge.slack(sighting)
                : sense * ((absolute ? Math.abs(sighting.at(slot)) : sighting.at(slot)) - limit - rounding);
        if (slack < worstSlack && judged && sighting.phase == 0) {
            worstSlack = slack;
            worstTime = sighting.time();
            worstValue = slot < 0 ? gauge.value(sighting) : absolute ? Math.abs(sighting.at(slot)) : sighting.at(slot);
            worstLimit = slot < 0 ? gauge.limit(sighting) : limit;
        }
        return slack;
    }

    /** Takes the next instant in order of time, with its slack. */
    void follow(Sighting sighting, double slack) {
        double time = sighting.time();
        double before = slack1 - slack0;
        double after = slack - slack1;
        if (!(before * after > 0)) {
            turn(time, slack, before, after);
        }
        time0 = time1;
        slack0 = slack1;
        time1 = time;
        slack1 = slack;
        phase1 = sighting.phase;
    }

    /** The readings start, or stop going one way. */
    private void turn(double time, double slack, double before, double after) {
        if (Double.isNaN(slack0)) {
            noteEnd(time1, time, slack);
        } else if (before != 0) {
            int sign = before < 0 ? 1 : -1;
            double stretch = (time - time1) / (time1 - time0);
            double depth = Math.max(Math.abs(before) * stretch, Math.abs(after) / stretch);
            note(new Peak(time0, time1, time, sign, slack1, slack1 - sign * depth, judged && phase1 == 0));
        }
    }

    /** Takes it that no reading follows the last one. */
    void stop() {
        noteEnd(time0, time1, slack0);
        slack0 = Double.NaN;
        slack1 = Double.NaN;
    }

    /** A first or last reading has one neighbour, so nothing bounds a peak between the two. */
    private void noteEnd(double before, double after, double neighbour) {
        if (neighbour >= slack1) {
            note(new Peak(before, time1, after, 1, slack1, Double.NEGATIVE_INFINITY, judged && phase1 == 0));
        }
        if (neighbour <= slack1) {
            note(new Peak(before, time1, after, -1, slack1, Double.POSITIVE_INFINITY, judged && phase1 == 0));
        }
    }

    private void note(Peak peak) {
        if (matters(peak)) {
            peaks.add(peak);
        }
    }

    List<Peak> peaks() {
        return peaks;
    }

    /** Whether the peak may hide an arc's edge, or a worse reading than any so far. */
    boolean matters(Peak peak) {
        return peak.mayCrossLimit() || (peak.sign() > 0 && peak.judged() && peak.reach() < worstSlack);
    }

    Reading worst() {
        return new Reading(worstTime, worstValue, worstLimit);
    }
}
