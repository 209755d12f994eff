package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
import org.jspecify.annotations.Nullable;

/** Which antennas may carry a link when. In each phase of the flight that is one set: its schedule's, or all that are on. */
final class Feed {
    /** Null for the vehicle's antennas as a whole, which a station with no links is judged by. */
    final @Nullable Link link;

    /** All that it ever may use. */
    final List<Radiator> candidates;

    final double lockTime;
    private final List<Switch> schedule;

    /** Of each phase but the first. */
    private final double[] starts;

    private final List<List<Radiator>> sets = new ArrayList<>();
    private final boolean everWithoutAntenna;
    private final boolean hasEdge;

    private Feed(@Nullable Link link, List<Radiator> candidates, List<Switch> schedule, double lockTime) {
        this.link = link;
        this.candidates = candidates;
        this.schedule = schedule;
        this.lockTime = lockTime;
        TreeMap<Double, String> switches = new TreeMap<>();
        schedule.forEach(entry -> switches.put(entry.from() + 0.0, entry.antenna()));
        TreeSet<Double> times = new TreeSet<>(switches.keySet());
        candidates.forEach(each -> each.during().ends().forEach(time -> times.add(time + 0.0)));
        starts = times.stream().mapToDouble(time -> time).toArray();
        for (int phase = 0; phase <= starts.length; phase++) {
            double start = during(phase).from();
            Map.Entry<Double, String> entry = switches.floorEntry(start);
            sets.add(candidates.stream()
                    .filter(each -> each.during().contains(start)
                            && (entry == null || entry.getValue().equals(each.name())))
                    .toList());
        }
        everWithoutAntenna = sets.contains(List.<Radiator>of());
        hasEdge = candidates.stream().anyMatch(Radiator::hasEdge);
    }

    static Feed of(Link link, List<Radiator> radiators) {
        return new Feed(
                link,
                radiators.stream().filter(each -> link.mayUse(each.name())).toList(),
                link.schedule(),
                link.lockTime());
    }

    static Feed ofAll(List<Radiator> radiators) {
        return new Feed(null, radiators, List.of(), 0);
    }

    /** On one antenna alone, and with this lock time. */
    Feed through(Radiator antenna, double lock) {
        return new Feed(link, List.of(antenna), List.of(), lock);
    }

    Feed scheduled(List<Switch> other) {
        return new Feed(link, candidates, other, lockTime);
    }

    /** The link's own time. */
    Interval during() {
        return link == null ? Interval.ALWAYS : link.during();
    }

    int phases() {
        return sets.size();
    }

    int phaseAt(double time) {
        return starts.length == 0 ? 0 : Math.abs(Arrays.binarySearch(starts, time + 0.0) + 1);
    }

    Interval during(int phase) {
        return new Interval(
                phase == 0 ? Double.NEGATIVE_INFINITY : starts[phase - 1],
                phase == starts.length ? Double.POSITIVE_INFINITY : starts[phase]);
    }

    /** The part of a phase that is in the link's time and in the flight. */
    Optional<Interval> inFlight(int phase, Flight flight) {
        return during(phase).and(during()).flatMap(new Interval(flight.start(), Math.nextUp(flight.end()))::and);
    }

    /** May be empty. */
    List<Radiator> antennas(int phase) {
        return sets.get(phase);
    }

    boolean isEverWithoutAntenna() {
        return everWithoutAntenna;
    }

    boolean hasEdge() {
        return hasEdge;
    }

    boolean isScheduled(double time) {
        return !schedule.isEmpty() && time >= schedule.get(0).from();
    }

    /** Whether the link takes its gain from a share of the sphere, whatever the station's direction. */
    boolean isByShare() {
        return link != null && link.gainCoverage().isPresent();
    }
}
