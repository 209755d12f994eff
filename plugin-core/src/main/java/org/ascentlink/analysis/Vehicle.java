package org.ascentlink.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;

/** The vehicle's end of the links that can be analysed, which all observers share. */
final class Vehicle {
    private final Scenario scenario;
    private final Omissions omissions;
    private final List<Radiator> radiators;
    private final List<Feed> feeds;
    private final SphereSurveys surveys;

    private Vehicle(
            Scenario scenario, Omissions omissions, List<Radiator> radiators, List<Feed> feeds, SphereSurveys surveys) {
        this.scenario = scenario;
        this.omissions = omissions;
        this.radiators = radiators;
        this.feeds = feeds.stream()
                .filter(feed -> omissions.isKnown(Objects.requireNonNull(feed.link)))
                .toList();
        this.surveys = surveys;
    }

    static Vehicle of(Scenario scenario) {
        return of(scenario, scenario.links());
    }

    /** With only some of the scenario's links. */
    static Vehicle of(Scenario scenario, List<Link> links) {
        List<Radiator> radiators = Radiator.all(scenario);
        return new Vehicle(
                scenario,
                new Omissions(scenario, radiators, scenario.flight()),
                radiators,
                links.stream().map(link -> Feed.of(link, radiators)).toList(),
                new SphereSurveys());
    }

    /** On a dispersed flight, with all links. */
    Vehicle flying(Flight flight) {
        Scenario flown = scenario.withFlight(flight);
        return new Vehicle(
                flown,
                new Omissions(flown, radiators, scenario.flight()),
                radiators,
                scenario.links().stream().map(link -> Feed.of(link, radiators)).toList(),
                surveys);
    }

    /** With its links on other antennas. */
    Vehicle with(UnaryOperator<Feed> change) {
        return new Vehicle(
                scenario, omissions, radiators, feeds.stream().map(change).toList(), surveys);
    }

    /** With one of its links alone. */
    Vehicle only(Link link) {
        return new Vehicle(
                scenario,
                omissions,
                radiators,
                feeds.stream().filter(feed -> link.equals(feed.link)).toList(),
                surveys);
    }

    /** One for each of the scenario's stations that has any of its links. */
    List<Observer> servedObservers() {
        return scenario.stations().stream()
                .map(station -> new Observer(this, station))
                .filter(observer -> !observer.links.isEmpty())
                .toList();
    }

    Scenario scenario() {
        return scenario;
    }

    Omissions omissions() {
        return omissions;
    }

    boolean hasAttitude() {
        return scenario.flight().attitude().isPresent();
    }

    /** Whether the beams of all antennas together can be judged. */
    boolean hasKnownBeams() {
        return hasAttitude() && !radiators.isEmpty() && omissions.aimAllAntennas();
    }

    List<Radiator> radiators() {
        return radiators;
    }

    List<Feed> feeds() {
        return feeds;
    }

    SphereSurveys surveys() {
        return surveys;
    }
}
