package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ascentlink.analysis.Network.Gap;
import org.ascentlink.analysis.Network.Handover;
import org.ascentlink.analysis.Network.Service;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.text.Numerals;
import org.jspecify.annotations.Nullable;

/** Passes one link from station to station through the flight, and judges that. */
final class HandoverPlanner {

    private final Link link;
    private final Flight flight;
    private final List<StationResult> stations;
    private final GapCauses causes;
    private final Cover cover;
    private final Sightings table = new Sightings();
    private final List<Service> services = new ArrayList<>();
    private final List<Handover> handovers = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();

    private HandoverPlanner(Link link, Flight flight, List<StationResult> all) {
        this.link = link;
        this.flight = flight;
        stations =
                all.stream().filter(station -> station.links().contains(link)).toList();
        causes = new GapCauses(link, stations);
        cover = new Cover(link, flight, stations);
    }

    static Network of(Link link, Vehicle vehicle, List<StationResult> stations) {
        Omissions omissions = vehicle.omissions();
        HandoverPlanner planner = new HandoverPlanner(link, vehicle.scenario().flight(), stations);
        List<Check> checks = new ArrayList<>();
        if (omissions.isKnown(link)) {
            planner.run();
            link.cover().ifPresent(asked -> checks.add(planner.cover.check(planner.gaps, planner.causes)));
            if (!planner.stations.isEmpty()) {
                link.minOverlap().ifPresent(least -> checks.add(planner.overlap(least)));
            }
        }
        return new Network(
                link,
                vehicle,
                planner.services,
                planner.handovers,
                planner.gaps,
                planner.causes,
                planner.cover,
                checks,
                omissions.isWhole(link));
    }

    private void run() {
        List<Service> arcs = stations.stream()
                .flatMap(station -> station.history(link).arcs().stream()
                        .map(arc -> new Service(station.station().name(), arc.start(), arc.end())))
                .sorted(Comparator.comparingDouble(Service::start))
                .toList();
        List<Service> begun = new ArrayList<>();
        int coming = 0;
        Service last = null;
        double end = Math.min(flight.end(), link.during().until());
        for (double now = Math.max(flight.start(), link.during().from()); now < end; ) {
            double time = now;
            while (coming < arcs.size()
                    && !cover.isShort(1, time, arcs.get(coming).start())) {
                begun.add(arcs.get(coming++));
            }
            begun.removeIf(arc -> arc.end() <= time);
            Service next = next(begun, now, last);
            if (next == null) {
                now = coming < arcs.size() ? arcs.get(coming).start() : end;
                gaps.add(gap(time, now));
            } else {
                if (last != null && !last.station().equals(next.station())) {
                    handovers.add(new Handover(
                            last.station(), next.station(), Math.min(now, Math.max(last.start(), next.start())), now));
                }
                services.add(new Service(next.station(), now, next.end()));
                now = next.end();
            }
            last = next;
        }
    }

    /** The arc that lasts longest, of those that give the required overlap if any does. */
    private @Nullable Service next(List<Service> begun, double now, @Nullable Service last) {
        double readyBy = now - (last == null ? 0 : link.minOverlap().orElse(0)) + Search.RESOLUTION;
        return begun.stream()
                .max(Comparator.comparing((Service arc) -> arc.start() <= readyBy)
                        .thenComparingDouble(Service::end)
                        .thenComparingDouble(arc -> -arc.start()))
                .orElse(null);
    }

    private Gap gap(double start, double end) {
        Gap nearest = new Gap(start, end, "", Cause.DATA);
        double highest = Double.NEGATIVE_INFINITY;
        double middle = (start + end) / 2;
        for (StationResult station : stations) {
            Visibility sight = station.observer().sight;
            Cause cause = Objects.requireNonNullElse(station.history(link).at(middle), Cause.MARGIN);
            if (10 * GapCauses.stage(cause) + Math.PI < highest) {
                continue;
            }
            station.tableAt(middle, table);
            cause = Objects.requireNonNullElse(table.cause(sight.inWayOfSight, 0), cause);
            // Of two stations that get as far, the nearer is the one that has the vehicle higher over its mask.
            double height = 10 * GapCauses.stage(cause) + table.get(sight.clearance, 0);
            if (height > highest) {
                highest = height;
                nearest = new Gap(start, end, station.station().name(), cause);
            }
        }
        return nearest;
    }

    /** A gap between two stations counts as an overlap below zero. */
    private Check overlap(double least) {
        List<Handover> changes = new ArrayList<>(handovers);
        for (int turn = 1; turn < services.size(); turn++) {
            Service before = services.get(turn - 1);
            Service after = services.get(turn);
            if (after.start() > before.end() && !after.station().equals(before.station())) {
                changes.add(new Handover(before.station(), after.station(), after.start(), before.end()));
            }
        }
        Interval judged = link.cover().orElse(Interval.ALWAYS);
        Optional<Handover> worst = changes.stream()
                .filter(change -> judged.contains(change.end()))
                .min(Comparator.comparingDouble(Handover::overlap));
        return new Check(
                Column.name("overlap", link.name()),
                Finding.OVERLAP.with(link.name()),
                Quantity.TIME,
                Check.Bound.AT_LEAST,
                new Check.Measure(
                        worst.map(Handover::end).orElse(Double.NaN),
                        worst.map(Handover::overlap).orElse(Double.NaN),
                        least),
                worst.filter(change -> change.overlap() < Math.max(0, least - Search.RESOLUTION))
                        .map(change -> new Check.Failure(
                                Finding.SHORT_OVERLAP.with(
                                        link.name(),
                                        change.from(),
                                        change.to(),
                                        Numerals.flightTime(change.end()),
                                        least),
                                OptionalDouble.of(change.end())))
                        .orElse(null));
    }
}
