package org.ascentlink.analysis;

import java.util.List;
import java.util.Optional;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** One link across all stations: who serves when, how each hands over to the next, and where none does. */
public final class Network {

    /** A station's turn, in flight time. It keeps the link for as long as it can. */
    public record Service(String station, double start, double end) {}

    /** The link is closed at both stations from {@code start} until {@code end}, when the first loses it. */
    public record Handover(String from, String to, double start, double end) {
        public double overlap() {
            return end - start;
        }
    }

    /**
     * A time in which the link is closed at no station.
     *
     * @param station the one that comes nearest to closing it, in the middle of the gap
     * @param cause what is in that station's way then; {@link #causes} has the whole story
     */
    public record Gap(double start, double end, String station, Cause cause) {
        public double duration() {
            return end - start;
        }
    }

    /** A part of a gap, with the station that then comes nearest to having the link, and what is in its way. */
    public record Hindrance(double start, double end, String station, Cause cause) {}

    /** A link's weakest moment: the flight time, the station that has the best margin then, and that margin. */
    public record LeastMargin(double time, String station, double marginDb) {}

    private final Link link;
    private final Vehicle vehicle;
    private final List<Service> services;
    private final List<Handover> handovers;
    private final List<Gap> gaps;
    private final GapCauses causes;
    private final Cover cover;
    private final List<Check> checks;
    private final boolean whole;

    /** Null until it is asked for; then it has one at most. */
    private @Nullable List<LeastMargin> least;

    Network(
            Link link,
            Vehicle vehicle,
            List<Service> services,
            List<Handover> handovers,
            List<Gap> gaps,
            GapCauses causes,
            Cover cover,
            List<Check> checks,
            boolean whole) {
        this.causes = causes;
        this.cover = cover;
        this.whole = whole;
        this.link = link;
        this.vehicle = vehicle;
        this.services = List.copyOf(services);
        this.handovers = List.copyOf(handovers);
        this.gaps = List.copyOf(gaps);
        this.checks = List.copyOf(checks);
    }

    /** Whether the link asks anything of its network. */
    static boolean isJudged(Link link) {
        return link.cover().isPresent() || link.minOverlap().isPresent();
    }

    public Link link() {
        return link;
    }

    /** In order of time, and as few as will do. With the gaps, they fill the link's time in the flight. */
    public List<Service> services() {
        return services;
    }

    public List<Handover> handovers() {
        return handovers;
    }

    /** Those before the first station and after the last are among them. */
    public List<Gap> gaps() {
        return gaps;
    }

    /** Why there is one of the {@link #gaps()}, in order of time. They fill it, unless no station has the link at all. */
    public List<Hindrance> causes(Gap gap) {
        return causes.of(gap);
    }

    /** The first few {@link #causes} in words, such as "Coast: skyline until 8 s, then out of beam". */
    public Message describe(Gap gap) {
        return causes.describe(gap);
    }

    /**
     * The least over time of the best margin among the stations that have the vehicle in sight and in beam, within the
     * link's cover and its own time. Tracking limits and the lock time play no part, and a time with no such station is
     * passed over, so read it with the {@link #gaps()}. Empty if there never is one. The first call searches the flight.
     */
    public synchronized Optional<LeastMargin> leastMargin() {
        if (least == null) {
            least = BestMargins.least(vehicle, link).stream().toList();
        }
        return least.stream().findFirst();
    }

    /** The times of the flight, in the link's cover if it has one, at which fewer stations have it than that asks for. */
    public List<Interval> shortfalls() {
        return cover.shortfalls();
    }

    /**
     * The cover that is lost if a station fails: the times, in the link's cover if it has one, at which so many stations
     * have the link only with this one.
     */
    public List<Interval> lostWithout(String station, int stations) {
        if (stations < 1) {
            throw new IllegalArgumentException("a cover needs one station or more");
        }
        return cover.lostWithout(station, stations);
    }

    /** {@code cover[LINK]} and {@code overlap[LINK]}, in seconds, where the link asks for them. */
    public List<Check> checks() {
        return checks;
    }

    /** Whether nothing was left out, and every check passes. */
    public boolean passed() {
        return verdict() == Verdict.PASS;
    }

    Verdict verdict() {
        return Verdict.of(checks.stream().allMatch(Check::passed), whole);
    }
}
