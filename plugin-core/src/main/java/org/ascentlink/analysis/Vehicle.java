package org.ascentlink.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.antenna.MountedAntenna;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
import org.ascentlink.scenario.Scenario;

/** The vehicle's end of the links that can be analysed, which all observers share. */
final class Vehicle {

    /** A link, with the indices of the antennas that may carry it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Feed(Link link, int[] candidates, List<Switch> schedule) {}

    private final Scenario scenario;
    private final Omissions omissions;
    private final boolean hasAttitude;
    private final List<MountedAntenna> mounted;
    private final List<Feed> feeds;

    private Vehicle(Scenario scenario, Omissions omissions, List<Feed> feeds) {
        this.omissions = omissions;
        this.scenario = scenario;
        this.feeds = feeds;
        hasAttitude = scenario.flight().attitude().isPresent();
        mounted = scenario.antennas().stream()
                .map(antenna -> antenna.mounted(scenario.mounting()))
                .toList();
    }

    static Vehicle of(Scenario scenario) {
        return of(scenario, scenario.links());
    }

    /** With only some of the scenario's links. */
    static Vehicle of(Scenario scenario, List<Link> links) {
        Omissions omissions = new Omissions(scenario);
        return new Vehicle(
                scenario,
                omissions,
                links.stream()
                        .filter(omissions::allow)
                        .map(link -> new Feed(
                                link,
                                IntStream.range(0, scenario.antennas().size())
                                        .filter(k -> link.mayUse(
                                                scenario.antennas().get(k).name()))
                                        .toArray(),
                                link.schedule()))
                        .toList());
    }

    /** With its links on one antenna for the whole flight. */
    Vehicle through(int antenna) {
        return new Vehicle(
                scenario,
                omissions,
                feeds.stream()
                        .map(feed -> new Feed(feed.link(), new int[] {antenna}, List.of()))
                        .toList());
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

    boolean hasAttitude() {
        return hasAttitude;
    }

    /** Whether the beams of all antennas together can be judged. */
    boolean hasKnownBeams() {
        return hasAttitude && !mounted.isEmpty() && omissions.aimAllAntennas();
    }

    MountedAntenna mounted(int antenna) {
        return mounted.get(antenna);
    }

    List<Feed> feeds() {
        return feeds;
    }
}
