package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Check.Failure;
import org.ascentlink.flight.Flight;
import org.ascentlink.station.TaskArc;
import org.ascentlink.text.Numerals;
import org.jspecify.annotations.Nullable;

/** Reads a station's arcs and checks off a finished search. */
final class Verdicts {

    private final Observer observer;
    private final String station;
    private final Flight flight;
    private final Gauges gauges;
    private final NavigableMap<Double, Sighting> edges;

    Verdicts(Observer observer, Flight flight, Gauges gauges, NavigableMap<Double, Sighting> edges) {
        this.observer = observer;
        this.flight = flight;
        this.gauges = gauges;
        this.edges = edges;
        station = observer.station().name();
    }

    StationResult.Histories histories() {
        return new StationResult.Histories(
                new History(edges.values(), observer::inWayOfSight),
                new History(edges.values(), observer::inWayOfTracking),
                IntStream.range(0, observer.antennas().size())
                        .mapToObj(k -> new History(edges.values(), sighting -> observer.inWayOfBeam(k, sighting)))
                        .toList(),
                IntStream.range(0, observer.links().size())
                        .mapToObj(this::ofLink)
                        .toList());
    }

    History ofLink(int link) {
        return new History(edges.values(), sighting -> observer.inWayOfLink(link, sighting));
    }

    List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        checks.add(visibility());
        for (Gauges.Judged judged : gauges.judged()) {
            Watch watch = judged.watch();
            checks.add(new Check(watch.gauge(), watch.worst(), failure(watch, judged.wording())));
        }
        return checks;
    }

    private Check visibility() {
        Watch clearance = gauges.clearance();
        TaskArc task = observer.station().taskArc().orElse(null);
        if (task == null) {
            Watch.Reading summit = gauges.summit().worst();
            return new Check(clearance.gauge(), summit, summit.value() >= 0 ? null : unseen());
        }
        Failure failure;
        boolean early = task.from() < flight.start() - Warnings.LEAST_CUT;
        if (early || task.until() > flight.end() + Warnings.LEAST_CUT) {
            double time = early ? flight.start() : flight.end();
            failure = new Failure(
                    Finding.TASK_BEYOND_DATA.with(station, flight.start(), flight.end()), OptionalDouble.of(time));
        } else {
            failure = failure(
                    clearance,
                    (before, first) -> Finding.HIDDEN.with(
                            station,
                            Numerals.flightTime(first.time()),
                            Objects.requireNonNull(observer.inWayOfSight(first))));
        }
        return new Check(clearance.gauge(), clearance.worst(), failure);
    }

    private @Nullable Failure failure(Watch watch, Gauges.Wording wording) {
        if (Double.isNaN(watch.worst().time())) {
            return unseen();
        }
        Gauge gauge = watch.gauge();
        Sighting before = null;
        for (Sighting sighting : edges.values()) {
            if (gauge.fails(sighting)) {
                return new Failure(wording.of(before, sighting), OptionalDouble.of(sighting.time()));
            }
            before = gauge.counts(sighting) && sighting.is(Quantity.VISIBLE) ? sighting : null;
        }
        return null;
    }

    // With nothing to judge, a check fails: a pass would read as a station that can be relied on.
    private Failure unseen() {
        Finding finding = observer.station().taskArc().isPresent() ? Finding.UNSEEN_IN_TASK : Finding.UNSEEN;
        return new Failure(finding.with(station), OptionalDouble.empty());
    }
}
