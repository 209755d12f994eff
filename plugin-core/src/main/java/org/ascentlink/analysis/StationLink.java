package org.ascentlink.analysis;

import static org.ascentlink.analysis.Sightings.CLEAR;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ascentlink.budget.BudgetTerm;
import org.ascentlink.budget.LinkEquation;
import org.ascentlink.budget.SignalPath;
import org.ascentlink.budget.TermSum;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.link.Tolerance;
import org.jspecify.annotations.Nullable;

/** One link at one station: its budget through the antenna in use, its Doppler shift, and whether it is closed. */
final class StationLink {
    /** A level with no signal (dB). It is a number, so that a search can treat it as a jump; its cells are empty. */
    static final double NO_SIGNAL = -1e6;

    /** The rows in which a link is closed, and its least margin in those. */
    record Tally(int rows, double leastMarginDb) {}

    final Link link;
    final LinkEquation equation;
    final AntennaChoice choice;
    private final Observer observer;

    /** For the terms that have a column, in the budget's order. */
    private final Map<BudgetTerm, Series> sizes = new LinkedHashMap<>();

    /** The level or the C/N0, whichever the margin is of. */
    final Total judged;

    /** The other of those two, where the station states enough for it. */
    private final @Nullable Total other;

    final Series margin;
    private final Series doppler;
    private final Series dopplerRate;

    /** With tolerances. */
    private final Map<Quantity, Series> margins = new EnumMap<>(Quantity.class);

    /** But for the lock time, which only a {@link History} can tell. */
    final Series inWay;

    /** A sum of terms, as a stage. The terms with no column of their own take turns in a spare one. */
    final class Total {
        final Quantity quantity;
        final TermSum sum;
        final Series series;

        /** The sum less what the receiver needs; it means something only for the judged one. */
        private final Series margin;

        private final Series spare;
        private final Map<BudgetTerm, Series> own = new HashMap<>();

        Total(Quantity quantity, TermSum sum) {
            this.quantity = quantity;
            this.sum = sum;
            Stage stage = stage(this::add);
            series = stage.series();
            margin = stage.series();
            spare = stage.series();
            for (BudgetTerm term : sum.terms()) {
                if (term.hasColumn() && !sizes.containsKey(term)) {
                    own.put(term, stage.series());
                    sizes.put(term, own.get(term));
                }
            }
        }

        private void add(Sightings table, int from, int to) {
            double[] total = table.room(series);
            sum.add(path(table), from, to, term -> table.room(own.getOrDefault(term, spare)), total);
            if (choice.mayBeSilent()) {
                double[] gain = table.get(choice.columns().gain());
                for (int i = from; i < to; i++) {
                    total[i] = Double.isNaN(gain[i]) ? NO_SIGNAL : total[i];
                }
            }
            scale(total, 1, equation.needs().fixed(), from, to, table.room(margin));
        }
    }

    StationLink(Link link, LinkEquation equation, AntennaChoice choice, Observer observer) {
        this.link = link;
        this.equation = equation;
        this.choice = choice;
        this.observer = observer;
        boolean byLevel = link.isJudgedByLevel();
        judged = new Total(byLevel ? Quantity.LEVEL : Quantity.CN0, equation.judged());
        other = (byLevel ? equation.cn0() : equation.level())
                .map(sum -> new Total(byLevel ? Quantity.CN0 : Quantity.LEVEL, sum))
                .orElse(null);
        margin = judged.margin;
        Stage shifts = stage(this::shifts);
        doppler = shifts.series();
        dopplerRate = shifts.series();
        if (!link.tolerances().isEmpty()) {
            Stage tolerated = stage(this::tolerate);
            margins.put(Quantity.MARGIN_3SIGMA, tolerated.series());
            margins.put(Quantity.MARGIN_RSS, tolerated.series());
        }
        inWay = observer.layout().series(this::inWay);
    }

    private void shifts(Sightings table, int from, int to) {
        scale(table.get(observer.look.rangeRate), link.doppler(1), 0, from, to, table.room(doppler));
        scale(table.get(observer.look.rangeAcceleration), link.doppler(1), 0, from, to, table.room(dopplerRate));
    }

    private void tolerate(Sightings table, int from, int to) {
        margins.forEach((quantity, series) -> {
            double offset = quantity == Quantity.MARGIN_RSS
                    ? Tolerance.rssDb(link.tolerances())
                    : Tolerance.threeSigmaDb(link.tolerances());
            scale(table.get(margin), 1, offset, from, to, table.room(series));
        });
    }

    private static void scale(double[] source, double factor, double offset, int from, int to, double[] values) {
        for (int i = from; i < to; i++) {
            values[i] = factor * source[i] + offset;
        }
    }

    private Stage stage(Stage.Formula formula) {
        return observer.layout().stageWhileVisible(observer.sight, link.during(), formula);
    }

    static boolean isSignal(double level) {
        return level > NO_SIGNAL / 2;
    }

    /** The margins less the tolerances; none without those. */
    Map<Quantity, Series> marginsWithTolerances() {
        return margins;
    }

    /** In the order of the result's columns. */
    Map<Quantity, Reading> quantities() {
        Reading.Kind signal = choice.mayBeSilent() ? Reading.Kind.SIGNAL : Reading.Kind.VALUE;
        Map<Quantity, Reading> all = new LinkedHashMap<>();
        all.put(Quantity.ANTENNA, Reading.of(choice.columns().antenna()));
        if (link.direction() == Direction.DOWN) {
            // Every downlink has this column, in this place.
            all.put(Quantity.CN0, new Reading(judged.series, Reading.Kind.EMPTY));
        }
        all.put(judged.quantity, new Reading(judged.series, signal));
        all.put(Quantity.MARGIN, new Reading(margin, signal));
        all.put(Quantity.DOPPLER, Reading.of(doppler));
        all.put(Quantity.CLOSED, Reading.isClear(inWay));
        all.put(Quantity.DOPPLER_RATE, Reading.of(dopplerRate));
        sizes.forEach((term, size) -> all.put(Quantity.of(term.name()), Reading.of(size)));
        if (other != null) {
            all.put(other.quantity, new Reading(other.series, signal));
        }
        margins.forEach((quantity, series) -> all.put(quantity, new Reading(series, signal)));
        return all;
    }

    /** The link is closed while the vehicle is trackable, in the beam of the antenna in use, and has its margin. */
    private void inWay(Sightings table, int from, int to) {
        double[] before = table.get(observer.sight.inWayOfTracking);
        double[] room = choice.hasEdge() ? table.get(choice.columns().room()) : null;
        double[] values = table.get(margin);
        double[] causes = table.room(inWay);
        double required = link.requiredMarginDb();
        double none = Sightings.code(Cause.NO_ANTENNA);
        double beam = Sightings.code(Cause.BEAM);
        double weak = Sightings.code(Cause.MARGIN);
        for (int i = from; i < to; i++) {
            causes[i] = before[i] != CLEAR
                    ? before[i]
                    : room != null && room[i] < 0 ? beam : values[i] >= required ? CLEAR : weak;
        }
        for (int i = from; room != null && choice.mayBeSilent() && i < to; i++) {
            causes[i] = causes[i] == beam && room[i] == AntennaView.OFF ? none : causes[i];
        }
        for (int i = isTimed() ? from : to; i < to; i++) {
            causes[i] = link.during().contains(table.time(i)) ? causes[i] : Sightings.code(Cause.OFF);
        }
    }

    boolean isTimed() {
        return !link.during().isAlways();
    }

    /** Over all of a table's rows; with a lock time, over those in the spans in which the receiver is locked. */
    Tally tally(Sightings table, @Nullable Spans locked) {
        double[] causes = table.get(inWay);
        double[] values = table.get(margin);
        int closed = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < table.size(); i++) {
            if (causes[i] == CLEAR && (locked == null || locked.contains(table.time(i)))) {
                closed++;
                least = values[i] < least ? values[i] : least;
            }
        }
        return new Tally(closed, least);
    }

    SignalPath path(Sightings table) {
        return new SignalPath() {
            @Override
            public double[] time() {
                return table.flight().times();
            }

            @Override
            public double[] range() {
                return table.get(observer.look.range);
            }

            @Override
            public double[] rangeDb() {
                return table.get(observer.rangeDb);
            }

            @Override
            public double[] height() {
                return table.get(observer.airHeight);
            }

            @Override
            public double[] elevation() {
                return table.get(observer.airElevation);
            }

            @Override
            public double[] cone() {
                return table.get(choice.columns().cone());
            }

            @Override
            public double[] gainDbi() {
                return table.get(choice.columns().gain());
            }

            @Override
            public double[] polarizationLossDb() {
                return table.get(choice.columns().polarizationLoss());
            }
        };
    }
}
