package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.flight.Flight;

/**
 * Finds one station's edges and worst values on the continuous flight, a block of the search grid at a time. Each block
 * starts with the instant that ended the one before.
 */
final class Search {

    /** Edges are found to this many seconds. */
    static final double RESOLUTION = 1e-5;

    private final Observer observer;
    private final StationChecks checks;
    private final Bends bends;
    private final History.Builder sight = new History.Builder();
    private final History.Builder tracking = new History.Builder();
    private final List<History.Builder> beams = new ArrayList<>();
    private final List<History.Builder> links = new ArrayList<>();

    Search(Observer observer) {
        this.observer = observer;
        checks = new StationChecks(observer);
        bends = new Bends(observer);
        observer.antennas().forEach(antenna -> beams.add(new History.Builder()));
        observer.links.forEach(link -> links.add(new History.Builder()));
    }

    /** The table holds the block, and gains the rows that the search looks at. The probe is a second one, to work in. */
    void through(Sightings table, Sightings probe) {
        Track track = new Track(observer, checks.criteria(), table);
        EdgeFinder edges = new EdgeFinder(observer, checks, bends, track);
        edges.refine(0);
        int firstTop = table.size();
        new PeakFinder(observer, bends, track, probe).climb(checks.criteria());
        edges.refine(firstTop);

        passEdge(track, 0);
        for (int a = 0, b = track.next(0); b != Track.END; a = b, b = track.next(a)) {
            if (track.changes(a, b) || track.next(b) == Track.END) {
                passEdge(track, a);
                passEdge(track, b);
            }
        }
    }

    private void passEdge(Track track, int row) {
        Sightings table = track.table;
        double time = track.time(row);
        Cause hidden = table.cause(observer.sight.inWayOfSight, row);
        sight.add(time, hidden);
        tracking.add(time, table.cause(observer.sight.inWayOfTracking, row));
        for (int k = 0; k < beams.size(); k++) {
            double room = table.get(observer.views.get(k).room, row);
            Cause outside = room == AntennaView.OFF ? Cause.OFF : Cause.BEAM;
            beams.get(k).add(time, hidden != null ? hidden : room >= 0 ? null : outside);
        }
        for (int l = 0; l < links.size(); l++) {
            links.get(l).add(time, table.cause(observer.links.get(l).inWay, row));
        }
        for (Criterion criterion : checks.criteria()) {
            criterion.passEdge(table, row, track.phase(row) == 0, hidden == null);
        }
    }

    StationResult.Histories histories(Flight flight) {
        return new StationResult.Histories(
                sight.build(),
                tracking.build(),
                beams.stream().map(History.Builder::build).toList(),
                IntStream.range(0, links.size())
                        .mapToObj(link -> links.get(link)
                                .build()
                                .lockingFor(observer.links.get(link).choice.feed.lockTime, flight.start()))
                        .toList());
    }

    List<Check> checks(Flight flight, StationResult.Histories histories) {
        List<Check> all = checks.checks(flight);
        for (int link = 0; link < links.size(); link++) {
            LockCheck.addTo(
                    all,
                    observer.links.get(link).link,
                    observer.station(),
                    histories.links().get(link));
        }
        return all;
    }
}
