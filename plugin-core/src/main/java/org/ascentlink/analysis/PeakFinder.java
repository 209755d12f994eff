package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Climbs each peak of a criterion's slack that might hide an edge or a worse value, and adds its top to the track. */
final class PeakFinder {

    /**
     * An interval that may hold a peak, to be entered from one of its rows.
     *
     * @param sign 1 for a dip and -1 for a crest
     */
    private record Slope(Criterion criterion, int sign, int from, int towards) {}

    private final Observer observer;
    private final Track track;
    private final Sightings table;
    private final Sightings probe;
    private final int[] order;
    private final boolean hasBends;
    private final List<Slope> slopes = new ArrayList<>();

    PeakFinder(Observer observer, Bends bends, Track track, Sightings probe) {
        hasBends = !bends.isEmpty();
        this.observer = observer;
        this.track = track;
        this.probe = probe;
        table = track.table;
        order = track.inOrder();
    }

    /** The new rows are not yet read. */
    void climb(List<Criterion> criteria) {
        for (int first = 0, end = 0; first < order.length; first = end) {
            boolean visible = track.isVisible(order[first]);
            while (end < order.length && track.isVisible(order[end]) == visible) {
                end++;
            }
            for (Criterion criterion : criteria) {
                if (visible && !criterion.whileHidden) {
                    scan(criterion, first, end - 1);
                }
            }
        }
        for (Criterion criterion : criteria) {
            if (criterion.whileHidden) {
                scan(criterion, 0, order.length - 1);
            }
        }
        // The first steps into all of them are worked out together. Most lead down.
        int[] steps = new int[slopes.size()];
        for (int index = 0; index < steps.length; index++) {
            Slope slope = slopes.get(index);
            steps[index] = track.insert(
                    earlier(slope), table.time(slope.from()) + Math.copySign(Search.RESOLUTION, span(slope)));
        }
        double[] tops = new double[steps.length];
        for (int index = 0; index < steps.length; index++) {
            tops[index] = top(slopes.get(index), steps[index]);
        }
        for (int index = 0; index < steps.length; index++) {
            track.insert(earlier(slopes.get(index)), tops[index]);
        }
    }

    private double span(Slope slope) {
        return table.time(slope.towards()) - table.time(slope.from());
    }

    private int earlier(Slope slope) {
        return span(slope) > 0 ? slope.from() : slope.towards();
    }

    /** Over the places in the order from one to another, as far as they are in the criterion's time. */
    private void scan(Criterion criterion, int from, int to) {
        int first = from;
        int last = to;
        while (first < last && time(first) < criterion.during.from()) {
            first++;
        }
        while (first < last && time(last) >= criterion.during.until()) {
            last--;
        }
        if (first == last) {
            return;
        }
        double[] values = table.get(criterion.series);
        noteEnd(criterion, first, rise(criterion, values, first), first, last);
        for (int place = nextTurn(criterion, values, first + 1, last);
                place < last;
                place = nextTurn(criterion, values, place + 1, last)) {
            double before = rise(criterion, values, place - 1);
            double stretch = (time(place + 1) - time(place)) / (time(place) - time(place - 1));
            // The furthest that the slack can go between the neighbours, if it bends one way only.
            double depth = Math.max(Math.abs(before) * stretch, Math.abs(rise(criterion, values, place)) / stretch);
            note(criterion, before < 0 ? 1 : -1, place, depth, first, last);
        }
        noteEnd(criterion, last, -rise(criterion, values, last - 1), first, last);
    }

    /** Of the slack, from a place to the next. */
    private double rise(Criterion criterion, double[] values, int place) {
        return criterion.slack(values[order[place + 1]]) - criterion.slack(values[order[place]]);
    }

    /** The first place from this one on at which the value stops going one way; or the last. */
    private int nextTurn(Criterion criterion, double[] values, int from, int last) {
        int[] rows = order;
        boolean absolute = criterion.absolute;
        double value = absolute ? Math.abs(values[rows[from]]) : values[rows[from]];
        double before = value - (absolute ? Math.abs(values[rows[from - 1]]) : values[rows[from - 1]]);
        for (int place = from; place < last; place++) {
            double next = absolute ? Math.abs(values[rows[place + 1]]) : values[rows[place + 1]];
            double after = next - value;
            if (before * after <= 0 && before != 0) {
                return place;
            }
            before = after;
            value = next;
        }
        return last;
    }

    private double time(int place) {
        return track.time(order[place]);
    }

    /** A first or last value has one neighbour, so nothing bounds a peak between the two. */
    private void noteEnd(Criterion criterion, int place, double riseToNeighbour, int first, int last) {
        for (int sign = -1; sign <= 1; sign += 2) {
            if (sign * riseToNeighbour >= 0) {
                note(criterion, sign, place, Double.POSITIVE_INFINITY, first, last);
            }
        }
    }

    private void note(Criterion criterion, int sign, int place, double depth, int first, int last) {
        double slack = criterion.slack(table, order[place]);
        double reach = slack - sign * depth;
        boolean mayBeWorst =
                sign > 0 && criterion.isJudged() && track.phase(order[place]) == 0 && reach < criterion.worstSlack;
        if (!mayBeWorst && (slack < 0) == (reach < 0)) {
            return;
        }
        // The flight or a pattern may bend at a row, and then has a peak on each side of it: so also beyond a
        // neighbour.
        for (int way = -1; way <= 1; way += 2) {
            for (int from = place, taken = 0; taken < 2 && from + way >= first && from + way <= last; from += way) {
                if (Math.abs(time(from + way) - time(from)) > 2 * Search.RESOLUTION) {
                    slopes.add(new Slope(criterion, sign, order[from], order[from + way]));
                    // A line of sight that grazes a ring of nodes bends twice between two rows.
                    if (hasBends) {
                        slopes.add(new Slope(criterion, sign, order[from + way], order[from]));
                    }
                }
                taken++;
            }
        }
    }

    /** The time of the peak; or that of the first step, if it leads down. */
    private double top(Slope slope, int step) {
        Criterion criterion = slope.criterion();
        double start = table.time(slope.from());
        double slack = criterion.slack(table, slope.from());
        double firstStep = table.time(step) - start;
        double gradient = (criterion.slack(table, step) - slack) / firstStep;
        if (!(slope.sign() * gradient * firstStep < 0)) {
            return table.time(step);
        }
        // The optimiser's tolerance is relative, so it works on the offset from the row.
        UnivariateObjectiveFunction depth = new UnivariateObjectiveFunction(offset -> {
            probe.clear();
            probe.add(start + offset);
            boolean known = criterion.whileHidden || observer.sight.isVisible(probe, 0);
            return slope.sign() * (known ? criterion.slack(probe, 0) : slack);
        });
        double span = span(slope);
        double rise = criterion.slack(table, slope.towards()) - slack;
        double vertex = gradient * span / (2 * (gradient * span - rise));
        double guess = vertex > 0 && vertex < 1 ? vertex * span : span / 2;
        if (depth.getObjectiveFunction().value(guess) >= slope.sign() * slack) {
            guess = firstStep;
        }
        return start
                + new BrentOptimizer(1e-9, Search.RESOLUTION)
                        .optimize(
                                MaxEval.unlimited(),
                                depth,
                                GoalType.MINIMIZE,
                                new SearchInterval(Math.min(0, span), Math.max(0, span), guess))
                        .getPoint();
    }
}
