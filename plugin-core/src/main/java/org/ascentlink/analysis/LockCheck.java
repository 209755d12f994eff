package org.ascentlink.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.ascentlink.link.Link;
import org.ascentlink.station.Station;
import org.ascentlink.station.TaskArc;
import org.ascentlink.text.Numerals;

/** Whether a link's lock time keeps a station from its task, though the beam and the margin hold. */
final class LockCheck {
    private LockCheck() {}

    /** Adds the check for a link that has a lock time, and that the station is judged on. */
    static void addTo(List<Check> checks, Link link, Station station, History history) {
        if (link.lockTime() == 0
                || checks.stream()
                        .noneMatch(check -> check.name().equals(Column.name(Quantity.MARGIN.header(), link.name())))) {
            return;
        }
        double from = station.taskArc().map(TaskArc::from).orElse(Double.NEGATIVE_INFINITY);
        double until = station.taskArc().map(TaskArc::until).orElse(Double.POSITIVE_INFINITY);
        boolean locks = !Spans.of(history.arcs()).within(from, until).parts().isEmpty();
        // No station can avoid the wait when it first sees the vehicle, unless it has a task; nor that when the link
        // comes on.
        Spans unlocked = new Spans(history.during(Cause.LOCK).parts().stream()
                        .filter(wait -> !locks
                                || (station.taskArc().isPresent()
                                        && wait.from() != link.during().from()))
                        .toList())
                .within(from, until);
        double first = unlocked.parts().isEmpty()
                ? Double.NaN
                : unlocked.parts().get(0).from();
        checks.add(new Check(
                Column.name("lock", link.name()),
                Finding.LOCK.with(link.name()),
                Quantity.TIME,
                Check.Bound.AT_MOST,
                new Check.Measure(first, unlocked.duration(), 0),
                Double.isNaN(first)
                        ? null
                        : new Check.Failure(
                                (locks ? Finding.UNLOCKED : Finding.NEVER_LOCKED)
                                        .with(station.name(), link.name(), Numerals.flightTime(first), link.lockTime()),
                                OptionalDouble.of(first))));
    }
}
