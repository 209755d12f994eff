package org.ascentlink.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.Polarization;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.flight.DispersedFlight;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.flight.Flights;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.station.Band;
import org.ascentlink.station.Limit;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Rain;
import org.ascentlink.station.Ridges;
import org.ascentlink.station.Skylines;
import org.ascentlink.station.Station;
import org.ascentlink.station.TaskArc;
import org.ascentlink.terrain.Ground;
import org.ascentlink.text.Phrase;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/** The fields are found by reflection, so a new one fails here until it has a value below. */
class CopiesTest {
    private static final Flight FLIGHT = flight(100);

    private enum Remark implements Phrase {
        ANY;

        @Override
        public String english() {
            return "{0}";
        }
    }

    private static Station.Builder station() {
        return Station.builder("S", Flights.ORIGIN)
                .minElevation(0.1)
                .skyline(Skylines.degrees(0, 2))
                .eirpDbw(53)
                .gOverTDbPerK(21)
                .band(new Band(2e9, 3e9, Radio.NONE))
                .wetRefractivity(95)
                .heading(1)
                .terrain(new Ridges(new double[][] {{1}}, new double[][] {{0}}))
                .taskArc(new TaskArc(1, 2))
                .rain(new Rain(40, 4000))
                .limit(Limit.RANGE, 1e6);
    }

    private static Scenario.Builder addTo(Scenario.Builder builder, String name) {
        Antenna antenna = new Antenna(name, 0, 0, 1, 0);
        return builder.t0(Instant.EPOCH)
                .attitudeError(new AttitudeError(0.1, 0.2))
                .polarization(antenna, new Polarization(Polarization.Kind.RHCP, 1))
                .during(antenna, new Interval(1, 2))
                .orekitData(OrekitData.builtIn())
                .step(Step.every(2))
                .mounting(new BodyAngles(0, 0, 1))
                .add(Effect.valueOf(name))
                .add(antenna)
                .add(Link.up(name, 2e9, -112).build())
                .add(Station.builder(name, Flights.ORIGIN).build())
                .add(new FlightEvent(name, 5))
                .add(new DispersedFlight(name, () -> FLIGHT))
                .add(StationRecord.builder(name, name, new double[] {1}).build())
                .terrain(new Ground(List.of()))
                .input(Path.of(name))
                .warning(Remark.ANY.with("doubt " + name))
                .assumption(Remark.ANY.with("assumed " + name));
    }

    private static Scenario.Builder bare() {
        return Scenario.builder("test", Flights.SITE, FLIGHT);
    }

    @Test
    void theExamplesSetEveryField() throws Exception {
        Station station = station().build();
        assertThat(differences(station, Station.builder("S", Flights.ORIGIN).build()))
                .containsExactlyInAnyOrderElementsOf(allBut(station, "name", "location", "kind", "clearance"));
        Station relay = Station.relay("R", 1, 50e3).build();
        assertThat(differences(relay, station)).contains("kind", "clearance");
        Scenario scenario = addTo(bare(), "GAS").build().withSource(new Source("text", Map.of()));
        assertThat(differences(scenario, scenario.toBuilder().build())).containsExactly("source");
        assertThat(differences(scenario, bare().build()))
                .containsExactlyInAnyOrderElementsOf(allBut(scenario, "name", "site", "flight"));
    }

    @Test
    void aMovedStationLosesOnlyWhatBelongsToItsPlace() throws Exception {
        Station station = station().build();
        GeodeticPoint place = new GeodeticPoint(0.1, 0.2, 30);
        Station moved = station.movedTo(place);

        assertThat(differences(station, moved))
                .containsExactlyInAnyOrder("location", "trueSkyline", "terrain", "taskArc");
        assertThat(moved.location()).isSameAs(place);
        assertThat(moved.skyline().orElseThrow().nodes())
                .isEqualTo(station.skyline().orElseThrow().nodes());
        assertThat(Station.builder("ashore", Flights.ORIGIN)
                        .skyline(Skylines.degrees(0, 2))
                        .build()
                        .movedTo(place)
                        .skyline())
                .isEmpty();
        assertThat(moved.taskArc()).isEmpty();
    }

    @Test
    void aScenarioIsCopiedWhole() throws Exception {
        Scenario scenario = addTo(bare(), "GAS").build();
        Flight other = flight(50);
        Scenario flown = scenario.withFlight(other);

        assertThat(differences(scenario, scenario.toBuilder().build())).isEmpty();
        assertThat(differences(scenario, flown)).containsExactlyInAnyOrder("flight", "dispersed");
        assertThat(flown.flight()).isSameAs(other);
        assertThat(flown.dispersed()).isEmpty();
    }

    @Test
    void noBuilderChangesWhatWasBuilt() throws Exception {
        Scenario.Builder builder = addTo(bare(), "GAS");
        Scenario scenario = builder.build();
        String before = fields(scenario).toString();
        addTo(builder, "REFRACTION");
        assertThat(addTo(scenario.toBuilder(), "REFRACTION").build().links()).hasSize(2);
        assertThat(fields(scenario)).hasToString(before);

        Station.Builder stations = station();
        Station station = stations.build();
        stations.limit(Limit.RANGE_RATE, 1).minElevation(0);
        assertThat(station.limits()).containsOnlyKeys(Limit.RANGE);
        assertThat(station.minElevation()).isEqualTo(0.1);
    }

    private static List<String> allBut(Object value, String... names) throws Exception {
        return fields(value).keySet().stream()
                .filter(name -> !List.of(names).contains(name))
                .toList();
    }

    private static List<String> differences(Object one, Object other) throws Exception {
        Map<String, Object> ours = fields(one);
        Map<String, Object> theirs = fields(other);
        return ours.keySet().stream()
                .filter(name -> !Objects.equals(ours.get(name), theirs.get(name)))
                .toList();
    }

    private static Map<String, Object> fields(Object value) throws Exception {
        Map<String, Object> outer = declared(value);
        assertThat(outer).as("a field beside these would not be copied").containsOnlyKeys("fields");
        return declared(outer.get("fields"));
    }

    private static Map<String, Object> declared(Object value) throws Exception {
        Map<String, Object> values = new HashMap<>();
        for (Field field : Stream.of(value.getClass().getDeclaredFields())
                .filter(each -> !Modifier.isStatic(each.getModifiers()))
                .toList()) {
            field.setAccessible(true);
            values.put(field.getName(), field.get(value));
        }
        return values;
    }

    private static Flight flight(double end) {
        return Flight.of(Flights.sample(new double[] {0, end}, t -> PVCoordinates.ZERO));
    }
}
