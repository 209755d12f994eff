package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.ascentlink.analysis.Check.Bound;
import org.ascentlink.analysis.Check.Failure;
import org.ascentlink.analysis.Check.Measure;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.LinkLimit;
import org.ascentlink.station.TaskArc;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.jspecify.annotations.Nullable;

/** The criteria that a search follows for one station, and the checks that come of them. */
final class StationChecks {

    private record Judged(String name, Message title, Quantity quantity, Bound bound, Criterion criterion) {}

    private final String station;
    private final boolean relay;
    private final @Nullable TaskArc task;
    private final List<Criterion> criteria = new ArrayList<>();
    private final List<Judged> judged = new ArrayList<>();

    /** Keeps the least elevation above the mask in the task arc, or without one the greatest. */
    private final Criterion clearance;

    StationChecks(Observer observer) {
        station = observer.station().name();
        relay = observer.station().isRelay();
        task = observer.station().taskArc().orElse(null);
        Visibility sight = observer.sight;
        clearance = new Criterion(sight.clearance, false, task == null ? Bound.AT_MOST : Bound.AT_LEAST, 0)
                .alsoWhileHidden()
                .judged((table, before, first) -> Finding.HIDDEN.with(
                        station,
                        when(table, first),
                        Objects.requireNonNullElse(table.cause(sight.inWayOfSight, first), Cause.DATA)));
        criteria.add(clearance);
        sight.jumps()
                .forEach(series -> criteria.add(new Criterion(series, false, Bound.AT_LEAST, 0).alsoWhileHidden()));
        sight.limits().forEach(this::addLimit);
        for (AntennaView view : observer.antennas()) {
            if (view.radiator.hasEdge() || view.isTimed()) {
                criteria.add(new Criterion(view.room, false, Bound.AT_LEAST, 0));
            }
        }
        if (observer.bestOfAll != null) {
            addBeam("", Finding.BEAM.with(), observer.bestOfAll);
            criteria.addAll(observer.bestOfAll.watched());
        }
        for (StationLink each : observer.links) {
            if (observer.hasAttitude() && !each.choice.feed.isByShare()) {
                addBeam(each.link.name(), Finding.LINK_BEAM.with(each.link.name()), each.choice);
            }
            addMargin(each, Quantity.MARGIN, each.margin, each.link.requiredMarginDb());
            each.marginsWithTolerances().forEach((quantity, series) -> addMargin(each, quantity, series, 0));
            criteria.addAll(each.choice.watched());
            each.link.limits().forEach((limit, most) -> addLimit(each, limit, most));
        }
    }

    List<Criterion> criteria() {
        return criteria;
    }

    Criterion clearance() {
        return clearance;
    }

    private void addLimit(Visibility.TrackingLimit limit) {
        Quantity quantity = limit.quantity();
        judge(
                quantity.header(),
                quantity.with(),
                quantity,
                Bound.AT_MOST,
                new Criterion(limit.series(), true, Bound.AT_MOST, limit.most())
                        .judged((table, before, first) -> Finding.OVER_LIMIT.with(
                                station,
                                limit.cause(),
                                quantity.fromSi(limit.most()),
                                quantity.unit(),
                                when(table, first))));
    }

    private void addLimit(StationLink at, LinkLimit limit, double most) {
        Quantity quantity =
                switch (limit) {
                    case DOPPLER -> Quantity.DOPPLER;
                    case DOPPLER_RATE -> Quantity.DOPPLER_RATE;
                    case LEVEL -> Quantity.LEVEL;
                };
        Message title = Finding.LINK_LIMIT.with(at.link.name(), quantity);
        Series series = Objects.requireNonNull(at.quantities().get(quantity)).series();
        judge(
                Column.name(quantity.header(), at.link.name()),
                title,
                quantity,
                Bound.AT_MOST,
                new Criterion(series, limit != LinkLimit.LEVEL, Bound.AT_MOST, most)
                        .during(at.link.during())
                        .judged((table, before, first) -> Finding.OVER_LINK_LIMIT.with(
                                station, title, most, quantity.unit(), when(table, first))));
    }

    private void addBeam(String link, Message title, AntennaChoice choice) {
        AntennaChoice.Columns columns = choice.columns();
        Criterion.Wording wording = (table, before, first) -> {
            if (table.get(columns.room(), first) == AntennaView.OFF) {
                return link.isEmpty()
                        ? Finding.WITHOUT_ANTENNA.with(station, when(table, first))
                        : Finding.LINK_WITHOUT_ANTENNA.with(station, link, when(table, first));
            }
            // A schedule may switch to an antenna that was never in beam.
            boolean leaves = before >= 0
                    && (!choice.feed.isScheduled(table.time(first))
                            || table.get(columns.beam(), before) == table.get(columns.beam(), first))
                    && table.get(choice.observer.views.get((int) table.get(columns.beam(), before)).room, first)
                            != AntennaView.OFF;
            return (leaves ? Finding.LEAVES_BEAM : Finding.OUTSIDE_BEAM)
                    .with(station, choice.beam(table, leaves ? before : first).name(), when(table, first));
        };
        Criterion.Display beta = (table, row) -> new Measure(
                table.time(row),
                table.get(columns.beta(), row),
                choice.beam(table, row).halfBeam());
        judge(
                Column.name("beam", link),
                title,
                Quantity.BETA,
                Bound.AT_MOST,
                new Criterion(columns.room(), false, Bound.AT_LEAST, 0)
                        .during(choice.feed.during())
                        .judged(wording)
                        .shownAs(beta, choice.feed.candidates.get(0).antenna().halfBeam()));
    }

    private void addMargin(StationLink at, Quantity quantity, Series margin, double least) {
        String link = at.link.name();
        boolean plain = quantity == Quantity.MARGIN;
        Criterion.Wording wording = (table, before, first) -> {
            if (!StationLink.isSignal(table.get(margin, first))) {
                boolean off = table.get(at.choice.columns().room(), first) == AntennaView.OFF;
                return (off ? Finding.LINK_WITHOUT_ANTENNA : Finding.SHARE_UNCOVERED)
                        .with(station, link, when(table, first));
            }
            return plain
                    ? Finding.LOW_MARGIN.with(station, link, least, when(table, first))
                    : Finding.LOW_MARGIN_WITH_TOLERANCES.with(station, link, quantity, when(table, first));
        };
        judge(
                Column.name(quantity.header(), link),
                plain ? Finding.LINK_MARGIN.with(link) : Finding.LINK_LIMIT.with(link, quantity),
                quantity,
                Bound.AT_LEAST,
                new Criterion(margin, false, Bound.AT_LEAST, least)
                        .during(at.link.during())
                        .judged(wording));
    }

    private void judge(String name, Message title, Quantity quantity, Bound bound, Criterion criterion) {
        criteria.add(criterion);
        judged.add(new Judged(name, title, quantity, bound, criterion));
    }

    private static String when(Sightings table, int row) {
        return Numerals.flightTime(table.time(row));
    }

    /** Once the search is through the flight. Visibility comes first. */
    List<Check> checks(Flight flight) {
        List<Check> checks = new ArrayList<>();
        checks.add(new Check(
                "visibility",
                (task != null ? Finding.VISIBILITY : relay ? Finding.OVER_LIMB : Finding.SUMMIT).with(),
                Quantity.ELEVATION,
                Bound.AT_LEAST,
                clearance.worst(),
                visibilityFailure(flight)));
        for (Judged each : judged) {
            // A station that sees none of a link's own time has no check for it.
            if (!each.criterion().during.isAlways()
                    && Double.isNaN(each.criterion().worst().time())) {
                continue;
            }
            checks.add(new Check(
                    each.name(),
                    each.title(),
                    each.quantity(),
                    each.bound(),
                    each.criterion().worst(),
                    failure(each.criterion())));
        }
        return checks;
    }

    private @Nullable Failure visibilityFailure(Flight flight) {
        if (task == null) {
            return clearance.worst().value() >= 0 ? null : unseen();
        }
        boolean early = task.from() < flight.start() - Warnings.LEAST_CUT;
        return early || task.until() > flight.end() + Warnings.LEAST_CUT
                ? new Failure(
                        Finding.TASK_BEYOND_DATA.with(station, flight.start(), flight.end()),
                        OptionalDouble.of(early ? flight.start() : flight.end()))
                : failure(clearance);
    }

    private @Nullable Failure failure(Criterion criterion) {
        return Double.isNaN(criterion.worst().time()) ? unseen() : criterion.failure();
    }

    // With nothing to judge, a check fails: a pass would read as a station that can be relied on.
    private Failure unseen() {
        return new Failure(
                (task == null ? Finding.UNSEEN : Finding.UNSEEN_IN_TASK).with(station), OptionalDouble.empty());
    }
}
