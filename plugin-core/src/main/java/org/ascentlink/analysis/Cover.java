package org.ascentlink.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ascentlink.analysis.Network.Gap;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;

/** Whether enough stations have a link at once, in the time that its cover asks for. */
final class Cover {
    private final Link link;
    private final Flight flight;
    private final List<StationResult> stations;
    private final double from;
    private final double until;

    /** The stations are those that have the link. Without a cover, all of the link's time in the flight counts. */
    Cover(Link link, Flight flight, List<StationResult> stations) {
        this.link = link;
        this.flight = flight;
        this.stations = stations;
        Interval asked = link.cover().orElse(Interval.ALWAYS);
        from = Math.max(link.during().from(), Double.isFinite(asked.from()) ? asked.from() : flight.start());
        until = Math.min(link.during().until(), Double.isFinite(asked.until()) ? asked.until() : flight.end());
    }

    /** An arc's start is found a little late, so a time with too few stations that is no longer than that is looked at once more. */
    boolean isShort(int needed, double start, double end) {
        return end - start > Search.RESOLUTION
                || (end > start
                        && stations.stream()
                                        .filter(station ->
                                                station.inWay(link, start).isEmpty())
                                        .count()
                                < needed);
    }

    private Spans closedAt(int count, Predicate<StationResult> among) {
        return Spans.atLeast(
                count,
                stations.stream()
                        .filter(among)
                        .map(station -> Spans.of(station.history(link).arcs()))
                        .toList());
    }

    /** Within the flight. */
    List<Interval> shortfalls() {
        return Spans.union(Spans.between(Math.max(from, flight.start()), Math.min(until, flight.end())))
                .without(closedAt(link.coverStations(), any -> true))
                .parts()
                .stream()
                .filter(part -> isShort(link.coverStations(), part.from(), part.until()))
                .toList();
    }

    List<Interval> lostWithout(String station, int needed) {
        return closedAt(needed, any -> true)
                .without(closedAt(needed, other -> !other.station().name().equals(station)))
                .within(from, until)
                .parts()
                .stream()
                .filter(part -> part.until() - part.from() > Search.RESOLUTION)
                .toList();
    }

    Check check(List<Gap> gaps, GapCauses causes) {
        List<Gap> inFlight = link.coverStations() == 1
                ? gaps
                : shortfalls().stream()
                        .map(part -> new Gap(part.from(), part.until(), "", Cause.DATA))
                        .toList();
        List<Gap> missed = Stream.of(
                        List.of(new Gap(Double.NEGATIVE_INFINITY, flight.start(), "", Cause.DATA)),
                        inFlight,
                        List.of(new Gap(flight.end(), Double.POSITIVE_INFINITY, "", Cause.DATA)))
                .flatMap(List::stream)
                .map(gap ->
                        new Gap(Math.max(from, gap.start()), Math.min(until, gap.end()), gap.station(), gap.cause()))
                .filter(gap -> isBeyondData(gap)
                        ? gap.duration() > Warnings.LEAST_CUT
                        : isShort(link.coverStations(), gap.start(), gap.end()))
                .toList();
        // An open end does not excuse a start that the flight never reaches.
        if (from >= until) {
            missed = List.of(new Gap(until, from, "", Cause.DATA));
        }
        double total = missed.stream().mapToDouble(Gap::duration).sum();
        double first = missed.isEmpty() ? Double.NaN : missed.get(0).start();
        return new Check(
                Column.name("cover", link.name()),
                link.coverStations() == 1
                        ? Finding.COVER.with(link.name())
                        : Finding.COVER_BY_SEVERAL.with(link.name(), link.coverStations()),
                Quantity.TIME,
                Check.Bound.AT_MOST,
                new Check.Measure(first, total, 0),
                missed.isEmpty()
                        ? null
                        : new Check.Failure(uncovered(missed, total, causes), OptionalDouble.of(first)));
    }

    private boolean isBeyondData(Gap gap) {
        return gap.start() >= flight.end() || gap.end() <= flight.start();
    }

    private Message uncovered(List<Gap> missed, double total, GapCauses causes) {
        Message first = told(missed.get(0), causes);
        Finding several = link.coverStations() == 1 ? Finding.FIRST_OF_GAPS : Finding.FIRST_OF_SHORTFALLS;
        return missed.size() == 1 ? first : several.with(first, missed.size(), rounded(total));
    }

    private Message told(Gap gap, GapCauses causes) {
        String start = Numerals.flightTime(gap.start());
        if (link.coverStations() > 1 && !isBeyondData(gap)) {
            return Finding.TOO_FEW_STATIONS.with(link.name(), link.coverStations(), start, rounded(gap.duration()));
        }
        Message why = isBeyondData(gap) ? Cause.DATA.with() : causes.describe(gap);
        return gap.duration() < 0.1
                ? Finding.BRIEFLY_UNCOVERED.with(link.name(), start, rounded(1e3 * gap.duration()), why)
                : Finding.UNCOVERED.with(link.name(), start, Numerals.flightTime(gap.end()), why);
    }

    private static double rounded(double value) {
        return new BigDecimal(value, new MathContext(value < 100 ? 3 : 5)).doubleValue();
    }
}
