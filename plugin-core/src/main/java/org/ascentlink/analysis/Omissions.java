package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Station;
import org.ascentlink.text.Message;

/** What a scenario asks for and the analysis must leave out. */
final class Omissions {

    private final Scenario scenario;
    private final Flight flight;

    private final BlindTimes blind;

    /** The antennas that need the attitude, or its roll, where that is not known. */
    private final List<Radiator> unaimed;

    Omissions(Scenario scenario) {
        this(scenario, Radiator.all(scenario), scenario.flight());
    }

    /** The scenario's flight may be a dispersed one. */
    Omissions(Scenario scenario, List<Radiator> radiators, Flight nominal) {
        this.scenario = scenario;
        flight = scenario.flight();
        Attitude attitude = flight.attitude().orElse(null);
        boolean rollMatters = attitude != null
                && attitude.basis() == Attitude.Basis.ASSUMED_WITHOUT_ROLL
                && scenario.attitudeError().roll() < Math.PI;
        unaimed = radiators.stream()
                .filter(antenna -> attitude == null ? antenna.isAimed() : rollMatters && !RollSymmetry.of(antenna))
                .toList();
        blind = new BlindTimes(
                scenario,
                nominal,
                radiators.stream().anyMatch(Radiator::isAimed)
                        || scenario.links().stream()
                                .anyMatch(link -> link.plume().isPresent()));
    }

    /** Whether the vehicle's end of the link is known: an antenna, and its attitude if that matters. */
    boolean isKnown(Link link) {
        return !scenario.antennas().isEmpty()
                && (flight.attitude().isPresent() || link.plume().isEmpty())
                && (link.gainCoverage().isPresent()
                        || unaimed.stream().noneMatch(antenna -> link.mayUse(antenna.name())));
    }

    /** At some station. */
    boolean isAnalysed(Link link) {
        return isKnown(link) && scenario.stations().stream().anyMatch(link::reaches);
    }

    /** Whether all of the station's checks are made, over all of its time. */
    boolean isWhole(Station station) {
        List<Link> links =
                scenario.links().stream().filter(link -> link.reaches(station)).toList();
        return links.stream().allMatch(this::isKnown)
                && (!links.isEmpty() || aimAllAntennas())
                && blindTimes(station).isEmpty();
    }

    /** Likewise for the checks of a link's network. */
    boolean isWhole(Link link) {
        return isAnalysed(link) && isInFlight(link) && blindTimes(link).isEmpty();
    }

    /** Whether it is known of every antenna where it points, as far as that matters. */
    boolean aimAllAntennas() {
        return unaimed.isEmpty();
    }

    private List<Message> blindTimes(Station station) {
        // Without a task arc any pass will do for visibility, so only the other checks need the whole flight.
        boolean judged = station.taskArc().isPresent()
                || !station.limits().isEmpty()
                || !scenario.antennas().isEmpty();
        return judged
                ? blind.within(station.taskArc()
                        .map(task -> new Interval(task.from(), task.until()))
                        .orElse(Interval.ALWAYS))
                : List.of();
    }

    private List<Message> blindTimes(Link link) {
        return Network.isJudged(link)
                ? blind.within(link.cover().flatMap(link.during()::and).orElse(link.during()))
                : List.of();
    }

    private boolean isInFlight(Link link) {
        return link.during().from() <= flight.end() && link.during().until() > flight.start();
    }

    /** Each says what to add. */
    List<Message> sentences() {
        return Stream.of(
                        leftOut().stream(),
                        scenario.stations().stream().flatMap(station -> blindTimes(station).stream()),
                        scenario.links().stream().flatMap(link -> blindTimes(link).stream()))
                .flatMap(sentences -> sentences)
                .distinct()
                .toList();
    }

    /** The links that no station is judged on, since none sees their time, and that ask nothing of their network. */
    List<Message> unchecked(List<StationResult> stations) {
        return scenario.links().stream()
                .filter(link -> !link.during().isAlways()
                        && link.cover().isEmpty()
                        && isWhole(link)
                        && stations.stream().allMatch(station -> station.check(Quantity.MARGIN, link)
                                .isEmpty()))
                .map(link -> Finding.LINK_UNSEEN.with(link.name()))
                .toList();
    }

    private Message unserved(Link link) {
        boolean up = link.direction() == Direction.UP;
        boolean hasGain = scenario.stations().stream()
                .anyMatch(station ->
                        station.radioAt(link.frequency()).get(Radio.Figure.GAIN).isPresent());
        String key = up ? "eirp" : link.isJudgedByLevel() ? "gain" : hasGain ? "noise_temperature" : "g_over_t";
        return scenario.stations().stream().allMatch(station -> station.bands().isEmpty())
                ? (up ? Finding.NO_UPLINK_STATION : Finding.NO_DOWNLINK_STATION).with(link.name(), key)
                : Finding.NO_BAND.with(link.name(), key, link.frequency() / 1e6);
    }

    /** The sentences about whole links and antennas. */
    List<Message> leftOut() {
        boolean hasAttitude = flight.attitude().isPresent();
        List<Message> sentences = new ArrayList<>();
        for (Link link : scenario.links()) {
            if (!isKnown(link)) {
                sentences.add((scenario.antennas().isEmpty()
                                ? Finding.NO_ANTENNAS
                                : hasAttitude ? Finding.NO_ROLL : Finding.NO_ATTITUDE)
                        .with(link.name()));
            }
            if (scenario.stations().stream().noneMatch(link::reaches)) {
                sentences.add(unserved(link));
            }
            if (!isInFlight(link)) {
                sentences.add(Finding.LINK_OUTSIDE_FLIGHT.with(link.name(), flight.start(), flight.end()));
            }
        }
        for (Radiator antenna : unaimed) {
            if (scenario.links().stream().noneMatch(link -> link.mayUse(antenna.name()))) {
                sentences.add((hasAttitude ? Finding.UNROLLED_ANTENNA : Finding.UNAIMED_ANTENNA).with(antenna.name()));
            }
        }
        return sentences;
    }
}
