package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.ascentlink.text.Message;

/** What a scenario asks for and the analysis must leave out. */
final class Omissions {

    /** Two files that are written at different rates may start or end this far apart (s). */
    private static final double RAGGED_END = 1;

    private final Scenario scenario;
    private final Flight flight;

    Omissions(Scenario scenario) {
        this.scenario = scenario;
        flight = scenario.flight();
    }

    /** Whether the vehicle's end of the link is known: an antenna, and its attitude if that matters. */
    boolean allow(Link link) {
        return !scenario.antennas().isEmpty() && (flight.attitude().isPresent() || !needsAttitude(link));
    }

    /** At some station. */
    boolean isAnalysed(Link link) {
        return allow(link) && scenario.stations().stream().anyMatch(link::reaches);
    }

    private boolean needsAttitude(Link link) {
        return link.plume().isPresent()
                || scenario.antennas().stream().anyMatch(antenna -> link.mayUse(antenna.name()) && isAimed(antenna));
    }

    private static boolean isAimed(Antenna antenna) {
        return antenna.hasPattern() || antenna.halfBeam() < Math.PI;
    }

    /** Whether all of the station's checks are made, over all of its time. */
    boolean spare(Station station) {
        List<Link> links =
                scenario.links().stream().filter(link -> link.reaches(station)).toList();
        return links.stream().allMatch(this::allow)
                && (!links.isEmpty() || unaimedAntennas().isEmpty())
                && !isCutShort(station);
    }

    /** Likewise for the checks of a link's network. */
    boolean spare(Link link) {
        return isAnalysed(link) && !isCutShort(link);
    }

    private List<Antenna> unaimedAntennas() {
        return flight.attitude().isPresent()
                ? List.of()
                : scenario.antennas().stream().filter(Omissions::isAimed).toList();
    }

    // A stated time beyond the data fails its check, so only an open end can be cut short in silence.

    private boolean isCutShort(Station station) {
        boolean hasMoreThanVisibility =
                !station.limits().isEmpty() || !scenario.antennas().isEmpty();
        return hasMoreThanVisibility && station.taskArc().isEmpty() && (startsLate() || endsEarly());
    }

    private boolean isCutShort(Link link) {
        Interval judged = link.cover().orElse(Interval.ALWAYS);
        return Network.isJudged(link)
                && ((Double.isInfinite(judged.from()) && startsLate())
                        || (Double.isInfinite(judged.until()) && endsEarly()));
    }

    /** Time on the pad before lift-off is no part of the ascent. */
    private boolean startsLate() {
        return flight.start() > Math.max(0, flight.trajectory().start()) + RAGGED_END;
    }

    private boolean endsEarly() {
        return flight.end() < flight.trajectory().end() - RAGGED_END;
    }

    /** Each says what to add. */
    List<Message> sentences() {
        List<Message> sentences = new ArrayList<>();
        for (Link link : scenario.links()) {
            if (!allow(link)) {
                sentences.add(
                        (scenario.antennas().isEmpty() ? Finding.NO_ANTENNAS : Finding.NO_ATTITUDE).with(link.name()));
            }
            if (scenario.stations().stream().noneMatch(link::reaches)) {
                boolean up = link.direction() == Direction.UP;
                sentences.add((up ? Finding.NO_UPLINK_STATION : Finding.NO_DOWNLINK_STATION).with(link.name()));
            }
        }
        for (Antenna antenna : unaimedAntennas()) {
            if (scenario.links().stream().noneMatch(link -> link.mayUse(antenna.name()))) {
                sentences.add(Finding.UNAIMED_ANTENNA.with(antenna.name()));
            }
        }
        if (scenario.stations().stream().anyMatch(this::isCutShort)
                || scenario.links().stream().anyMatch(this::isCutShort)) {
            sentences.add(Finding.SHORT_ATTITUDE.with(
                    flight.start(),
                    flight.end(),
                    flight.trajectory().start(),
                    flight.trajectory().end()));
        }
        return sentences;
    }
}
