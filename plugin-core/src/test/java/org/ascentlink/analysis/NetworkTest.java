package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Limit;
import org.ascentlink.station.Skyline;
import org.ascentlink.station.Station;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;

/** A level flight at 1 km/s and 10 km up, over stations whose range limits give each a chosen arc. */
class NetworkTest {
    private static final Flight FLIGHT = Flight.of(Flights.eastward(0, 1e4, 0), Flights.upright(0, 100));

    private static Station station(String name, double from, double until) {
        double longitude = (from + until) / 2 * 1e3 / 6378137;
        double below = 6378137 + 1e4 - 6378137 * Math.cos(longitude);
        double half = until * 1e3 - 6378137 * Math.sin(longitude);
        return Station.builder(name, new GeodeticPoint(0, longitude, 0))
                .eirpDbw(60)
                .limit(Limit.RANGE, Math.hypot(below, half))
                .build();
    }

    private static AnalysisResult run(Link.Builder link, Station... stations) {
        Scenario.Builder scenario = Scenario.builder("net", Flights.SITE, FLIGHT)
                .add(new Antenna("A", 0, 0, Math.PI, 0))
                .add(link.build());
        Stream.of(stations).forEach(scenario::add);
        return Analysis.run(scenario.build());
    }

    private static Link.Builder link() {
        return Link.up("TC", 2e9, -112);
    }

    private static List<String> told(Network network) {
        return Stream.of(
                        network.services().stream().map(each -> "%s %d-%d"
                                .formatted(each.station(), Math.round(each.start()), Math.round(each.end()))),
                        network.handovers().stream()
                                .map(each -> "%s>%s %d".formatted(each.from(), each.to(), Math.round(each.overlap()))),
                        network.gaps().stream().map(each -> "gap %d-%d %s"
                                .formatted(
                                        Math.round(each.start()),
                                        Math.round(each.end()),
                                        each.cause().key())))
                .flatMap(lines -> lines)
                .toList();
    }

    @Test
    void servesWithFewHandoversAndNamesEachGap() {
        AnalysisResult result = run(
                link().cover(new Interval(10, 90)),
                station("A", 5, 30),
                station("Short", 20, 40),
                station("B", 28, 60),
                station("C", 70, 95));
        Network network = result.networks().get(0);

        assertThat(told(network))
                .containsExactly(
                        "A 5-30",
                        "B 30-60",
                        "C 70-95",
                        "A>B 2",
                        "gap 0-5 range",
                        "gap 60-70 range",
                        "gap 95-100 range");
        Check cover = network.checks().get(0);
        assertThat(cover.name()).isEqualTo("cover[TC]");
        assertThat(cover.worst().orElseThrow()).isCloseTo(10, within(0.01));
        assertThat(cover.failure().orElseThrow().sentence().toString())
                .startsWith("TC: no station covers T0+60.0 s to T0+70.0 s");
        assertThat(result.passed()).isFalse();
    }

    /** The stations lie evenly about the flight's middle, so the margins cross between two rows, at 50.37 s. */
    @Test
    void theLeastMarginIsWhereTwoStationsAreEquallyFar() {
        double angle = 3e4 / 6378137;
        Scenario.Builder scenario = Scenario.builder(
                        "net", Flights.SITE, Flight.of(Flights.eastward(0, 1e4, 50.37), Flights.upright(0, 100)))
                .add(new Antenna("A", 0, 0, Math.PI, 0))
                .add(link().cover(new Interval(10, 90)).build());
        for (int side : new int[] {-1, 1}) {
            scenario.add(Station.builder("S" + side, new GeodeticPoint(0, side * angle, 0))
                    .eirpDbw(60)
                    .build());
        }
        double range = Math.hypot(6378137 * Math.sin(angle), 6378137 + 1e4 - 6378137 * Math.cos(angle));

        Network.LeastMargin least =
                Analysis.run(scenario.build()).networks().get(0).leastMargin().orElseThrow();

        assertThat(least.time()).isCloseTo(50.37, within(1e-4));
        assertThat(least.marginDb())
                .isCloseTo(90 + 112 - 20 * Math.log10(4 * Math.PI * range * 2e9 / 299792458), within(1e-4));
    }

    @Test
    void takesAnExtraStationToKeepTheOverlap() {
        Network network = run(
                        link().minOverlap(5).cover(new Interval(10, 50)),
                        station("A", 5, 30),
                        station("Short", 20, 40),
                        station("B", 28, 60))
                .networks()
                .get(0);

        assertThat(told(network)).contains("A>Short 10", "Short>B 12");
        assertThat(network.passed()).isTrue();
    }

    @Test
    void aGapIsAnOverlapBelowZeroAndTimeBeyondTheDataIsUncovered() {
        List<Check> checks = run(
                        link().minOverlap(0).cover(new Interval(20, 130)), station("A", 5, 30), station("B", 34, 110))
                .networks()
                .get(0)
                .checks();

        assertThat(checks.stream()
                        .mapToDouble(check -> check.worst().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {34, -4}, within(0.01));
        assertThat(checks).noneMatch(Check::passed);
    }

    /** The wall sinks below the vehicle at 8 s, the beam takes the station in at 30 s, and Far is always hidden. */
    @Test
    void aGapHasItsCausesInOrderOfTime() {
        Skyline wall = new Skyline(List.of(new Skyline.Node(0, Math.atan2(10, 42))));
        Scenario.Builder scenario = Passes.scenario(
                        Flight.of(Flights.eastward(0, 1e4, 50), Flights.upright(0, 100)),
                        Passes.station().eirpDbw(60).skyline(wall))
                .add(Station.builder("Far", new GeodeticPoint(0, 0.04, 0))
                        .minElevation(0.03)
                        .eirpDbw(60)
                        .build())
                .add(new Antenna("Down", 0, Math.PI, Math.atan2(20, 10), 0))
                .add(link().build());

        Network network = Analysis.run(scenario.build()).networks().get(0);

        assertThat(network.describe(network.gaps().get(0))).hasToString("S: skyline until 8 s, then out of beam");
        assertThat(network.causes(network.gaps().get(0)))
                .extracting(cause -> Math.round(cause.end()), Network.Hindrance::cause)
                .containsExactly(tuple(8L, Cause.SKYLINE), tuple(30L, Cause.BEAM));
    }

    /** The station is ahead, along +y, until 50 s. The beams overlap by 20°, and the switch belongs in the middle. */
    @Test
    void aProposedScheduleKeepsTheLinkClosed() {
        Scenario.Builder bare = Passes.scenario(
                        Flight.of(Flights.eastward(0, 1e4, 50), Flights.upright(0, 100)),
                        Passes.station().eirpDbw(60))
                .add(new Antenna("Fore", 0, Math.PI / 2, Math.toRadians(100), 0))
                .add(new Antenna("Aft", 0, -Math.PI / 2, Math.toRadians(100), 0));
        Link link = link().build();
        Scenario scenario = bare.build().toBuilder().add(link).build();

        Switching best = Switching.propose(scenario, link, 10, Progress.NONE);
        Switching slow = Switching.propose(scenario, link, 70, Progress.NONE);

        assertThat(best.schedule()).containsExactly(new Switch(0, "Fore"), new Switch(50, "Aft"));
        assertThat(Passes.run(bare.add(link().schedule(best.schedule()).build()))
                        .closedArcs()
                        .get("TC"))
                .singleElement()
                .extracting(Arc::duration)
                .isEqualTo(100.0);
        assertThat(slow.schedule()).containsExactly(new Switch(0, "Fore"), new Switch(70, "Aft"));
        assertThat(slow.closedTime()).isCloseTo(50 + 10 * Math.tan(Math.toRadians(10)) + 30, within(0.1));
    }
}
