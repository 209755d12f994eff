package org.ascentlink.analysis;

import java.util.OptionalDouble;
import org.ascentlink.analysis.Check.Bound;
import org.ascentlink.analysis.Check.Failure;
import org.ascentlink.analysis.Check.Measure;
import org.ascentlink.link.Interval;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A column against a limit. The search finds where it crosses that limit and, if it is judged, keeps its worst value and
 * its first failure. Its slack is how far the value is on the good side.
 */
final class Criterion {

    /** Words a failure that starts in a row; {@code before} is the row just before if that was judged, or else -1. */
    @FunctionalInterface
    interface Wording {
        Message of(Sightings table, int before, int first);
    }

    /** What a check shows of a row, if that is not the column and its limit. */
    @FunctionalInterface
    interface Display {
        Measure of(Sightings table, int row);
    }

    final Series series;
    final boolean absolute;
    final double sense;
    final double limit;

    /** Whether it has a value while the vehicle is hidden. */
    boolean whileHidden;

    /** Outside this time it has no value. */
    Interval during = Interval.ALWAYS;

    private @Nullable Wording wording;
    private @Nullable Display display;

    double worstSlack = Double.POSITIVE_INFINITY;
    private Measure worst;
    private @Nullable Failure failure;
    private int judgedBefore = -1;

    Criterion(Series series, boolean absolute, Bound bound, double limit) {
        this.series = series;
        this.absolute = absolute;
        this.limit = limit;
        sense = bound == Bound.AT_LEAST ? 1 : -1;
        worst = new Measure(Double.NaN, Double.NaN, limit);
    }

    Criterion alsoWhileHidden() {
        whileHidden = true;
        return this;
    }

    Criterion during(Interval time) {
        during = time;
        return this;
    }

    Criterion judged(Wording words) {
        wording = words;
        return this;
    }

    /** {@code unseenLimit} is the limit that is shown if no instant is ever judged. */
    Criterion shownAs(Display shown, double unseenLimit) {
        display = shown;
        worst = new Measure(Double.NaN, Double.NaN, unseenLimit);
        return this;
    }

    boolean isJudged() {
        return wording != null;
    }

    double slack(double value) {
        return slack(value, absolute, sense, limit);
    }

    /** For a loop that keeps the criterion's figures in registers. */
    static double slack(double value, boolean absolute, double sense, double limit) {
        return sense * ((absolute ? Math.abs(value) : value) - limit);
    }

    double slack(Sightings table, int row) {
        return slack(table.get(series, row));
    }

    void keepWorst(Sightings table, int row) {
        double value = table.get(series, row);
        worstSlack = slack(value);
        worst = display != null
                ? display.of(table, row)
                : new Measure(table.time(row), absolute ? Math.abs(value) : value, limit);
    }

    /** Takes the first and last rows of a block, and those on both sides of each change, in order. */
    void passEdge(Sightings table, int row, boolean inTask, boolean visible) {
        if (wording != null && failure == null && inTask && (visible || whileHidden) && slack(table, row) < 0) {
            failure = new Failure(wording.of(table, judgedBefore, row), OptionalDouble.of(table.time(row)));
        }
        judgedBefore = inTask && visible && during.contains(table.time(row)) ? row : -1;
    }

    Measure worst() {
        return worst;
    }

    @Nullable
    Failure failure() {
        return failure;
    }
}
