package org.ascentlink.analysis;

import static org.ascentlink.analysis.Sightings.CLEAR;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ascentlink.budget.BudgetTerm;
import org.ascentlink.budget.LinkEquation;
import org.ascentlink.budget.SignalPath;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;

/** One link at one station: its budget through the antenna in use, its Doppler shift, and whether it is closed. */
final class StationLink {

    /** The rows in which a link is closed, and its least margin in those. */
    record Tally(int rows, double leastMarginDb) {}

    final Link link;
    final LinkEquation equation;
    final AntennaChoice choice;
    private final Observer observer;

    /** For the terms that have a column. The others take turns in the spare one. */
    private final Map<BudgetTerm, Series> sizes = new HashMap<>();

    private final Series spare;
    final Series level;
    final Series margin;
    final Series doppler;
    final Series dopplerRate;
    final Series inWay;

    StationLink(Link link, LinkEquation equation, AntennaChoice choice, Observer observer) {
        this.link = link;
        this.equation = equation;
        this.choice = choice;
        this.observer = observer;
        Stage.Layout layout = observer.layout();
        Stage budget = layout.stageWhileVisible(observer.sight, this::budget);
        level = budget.series();
        margin = budget.series();
        spare = budget.series();
        for (BudgetTerm term : equation.toLevel()) {
            if (term.hasColumn()) {
                sizes.put(term, budget.series());
            }
        }
        Stage shifts = layout.stageWhileVisible(observer.sight, this::shifts);
        doppler = shifts.series();
        dopplerRate = shifts.series();
        inWay = layout.series(this::inWay);
    }

    Quantity levelQuantity() {
        return link.direction() == Direction.UP ? Quantity.LEVEL : Quantity.CN0;
    }

    /** In the order of the result's columns. */
    Map<Quantity, Reading> quantities() {
        Map<Quantity, Reading> all = new LinkedHashMap<>();
        all.put(Quantity.ANTENNA, Reading.of(choice.antenna));
        all.put(levelQuantity(), Reading.of(level));
        all.put(Quantity.MARGIN, Reading.of(margin));
        all.put(Quantity.DOPPLER, Reading.of(doppler));
        all.put(Quantity.CLOSED, Reading.isClear(inWay));
        all.put(Quantity.DOPPLER_RATE, Reading.of(dopplerRate));
        for (BudgetTerm term : equation.toLevel()) {
            if (term.hasColumn()) {
                all.put(Quantity.of(term.name()), Reading.of(sizes.getOrDefault(term, spare)));
            }
        }
        return all;
    }

    private void budget(Sightings table, int from, int to) {
        equation.level(path(table), from, to, term -> table.room(sizes.getOrDefault(term, spare)), table.room(level));
        equation.margin(table.room(level), from, to, table.room(margin));
    }

    private void shifts(Sightings table, int from, int to) {
        shift(table.get(observer.look.rangeRate), from, to, table.room(doppler));
        shift(table.get(observer.look.rangeAcceleration), from, to, table.room(dopplerRate));
    }

    private void shift(double[] speeds, int from, int to, double[] hertz) {
        double perSpeed = link.doppler(1);
        for (int i = from; i < to; i++) {
            hertz[i] = perSpeed * speeds[i];
        }
    }

    /** The link is closed while the vehicle is trackable, in the beam of the antenna in use, and has its margin. */
    private void inWay(Sightings table, int from, int to) {
        double[] before = table.get(observer.sight.inWayOfTracking);
        double[] room = choice.hasEdge() ? table.get(choice.room) : null;
        double[] margins = table.get(margin);
        double[] causes = table.room(inWay);
        double required = link.requiredMarginDb();
        double beam = Sightings.code(Cause.BEAM);
        double weak = Sightings.code(Cause.MARGIN);
        for (int i = from; i < to; i++) {
            causes[i] = before[i] != CLEAR
                    ? before[i]
                    : room != null && room[i] < 0 ? beam : margins[i] >= required ? CLEAR : weak;
        }
    }

    /** Over all of a table's rows. */
    Tally tally(Sightings table) {
        double[] causes = table.get(inWay);
        double[] margins = table.get(margin);
        int closed = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < table.size(); i++) {
            if (causes[i] == CLEAR) {
                closed++;
                least = margins[i] < least ? margins[i] : least;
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
            public double[] elevation() {
                return table.get(observer.look.elevation);
            }

            @Override
            public double[] cone() {
                return table.get(observer.aspect.cone);
            }

            @Override
            public double[] gainDbi() {
                return table.get(choice.gain);
            }
        };
    }
}
