package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.flight.Flights;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Ridges;
import org.ascentlink.station.Skylines;
import org.ascentlink.station.Station;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;

/** Relays, ships and ridges, and a cover by several of them. */
class ObserversTest {
    private static final Path FILE =
            Path.of(System.getProperty("ascentlink.root"), "cli/src/test/resources/inputs/links/test.ascent");

    private static Scenario read(String link, String rest) throws InputException {
        return new ScenarioReader().read(FILE, """
                launch: {latitude: 19.614, longitude: 110.951, height: 240, azimuth: 100}
                trajectory: {file: trajectory.csv}
                antennas: [{name: A, elevation: 0, azimuth: 0, gain: 0 dBi}]
                links: [{name: L, direction: down, frequency: 26 GHz, power: 1 kW, threshold: 20 dBHz%s}]
                %s
                """.formatted(link, rest));
    }

    /** A station on the pad that looks at the relay has the same air in its way. */
    @Test
    void aRelayHasGasLossOnlyWhileItsLineIsInTheAir() throws InputException {
        AnalysisResult result = Analysis.run(
                read(
                        ", availability: 99.9 %",
                        "atmosphere: {gas: true, sky_noise: true, scintillation: true}\nrelays: [{name: R, longitude: 110.951, g_over_t: 10 dB/K}]"));
        StationResult relay = result.stations().get(0);
        // On its meridian, a geostationary satellite stands 67.0° high at 19.6° of latitude.
        assertThat(relay.sightingAt(0).get(Quantity.GAS_LOSS, "L"))
                .isCloseTo(
                        GasLoss.at(26e9).lossDb(240, Math.PI / 2, Double.POSITIVE_INFINITY)
                                / Math.sin(Math.toRadians(67.0)),
                        within(1e-3));
        assertThat(relay.sightingAt(500).get(Quantity.GAS_LOSS, "L")).isLessThan(1e-6);
        assertThat(relay.column(Quantity.SKY_NOISE_LOSS, "L").toArray()).containsOnly(0);
        assertThat(relay.column(Quantity.SCINTILLATION_LOSS, "L").toArray()).containsOnly(0);
        assertThat(relay.column(Quantity.ELEVATION).toArray()).containsOnly(Double.NaN);
        assertThat(result.warnings().toString()).doesNotContain("rain");
        assertThat(result.assumptions().toString()).contains("do not apply");
    }

    @Test
    void aLineThatGrazesTheEarthPassesMuchAir() throws InputException {
        StationResult relay = Analysis.run(
                        read("", "atmosphere: {gas: true}\nrelays: [{name: R, longitude: -151, g_over_t: 10 dB/K}]"))
                .stations()
                .get(0);
        double rises = relay.visibleArcs().get(0).start();
        assertThat(relay.sightingAt(rises).get(Quantity.GAS_LOSS, "L")).isBetween(0.3, 30.0);
        assertThat(relay.sightingAt(720).get(Quantity.GAS_LOSS, "L")).isLessThan(1e-6);
    }

    @Test
    void aScenarioNeedsAStationOrARelayAndTheirNamesDiffer() {
        assertThatThrownBy(() -> read("", "stations: []")).hasMessageContaining("at least one station or relay");
        assertThatThrownBy(
                        () -> read(
                                "",
                                "stations: [{name: X, latitude: 0, longitude: 0, height: 0}]\nrelays: [{name: X, longitude: 0}]"))
                .hasMessageContainingAll("relays[1].name", "X");
        assertThatThrownBy(() -> read(", cover: {from: 0, stations: 1.5}", "relays: [{name: X, longitude: 0}]"))
                .hasMessageContaining("whole number");
    }

    @Test
    void whatIsLostWithoutEachStationFollowsFromTheArcs() throws InputException {
        AnalysisResult result = Analysis.run(
                read(
                        ", cover: {from: 10 s, until: 700 s, stations: 2}",
                        "relays: [{name: Above, longitude: 131, g_over_t: 10 dB/K}, {name: Rising, longitude: -151, clearance: 50 km, g_over_t: 10 dB/K}]"));
        Network network = result.networks().get(0);
        double rises = result.stations().get(1).visibleArcs().get(0).start();
        assertThat(network.gaps()).isEmpty();
        assertThat(network.shortfalls()).containsExactly(new Interval(10, rises));
        assertThat(network.lostWithout("Above", 2)).containsExactly(new Interval(rises, 700));
        assertThat(network.lostWithout("Above", 1)).containsExactly(new Interval(10, rises));
        assertThat(network.lostWithout("Rising", 1)).isEmpty();
    }

    @Test
    void aWallAtTheBowTurnsWithTheShip() {
        Station ship = Station.builder("S", Flights.ORIGIN)
                .skyline(Skylines.degrees(0, 20, 10, 20, 10, 2, 360, 2))
                .heading(Math.toRadians(355))
                .build();
        assertThat(DoubleStream.of(354.9, 355.1, 4.9, 5.1)
                        .map(azimuth -> Math.toDegrees(ship.maskAt(Math.toRadians(azimuth))))
                        .toArray())
                .containsExactly(new double[] {2, 20, 20, 2}, within(1e-9));
    }

    @Test
    void onlyGroundThatIsNearerHides() {
        double[] distances = {100, 1000, 8000, 9000};
        Station station = Station.builder("S", Flights.ORIGIN)
                .terrain(new Ridges(
                        new double[][] {distances, distances}, new double[][] {{0, 0.1, 0.1, 0.3}, {0, 0.2, 0.2, 0.2}}))
                .build();
        assertThat(new double[] {
                    station.maskAt(0, 50), station.maskAt(0, 550), station.maskAt(Math.PI / 2, 5000), station.maskAt(0)
                })
                .containsExactly(new double[] {0, 0.05, 0.15, 0.3}, within(1e-12));
    }
}
