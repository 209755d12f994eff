package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.Network;
import org.ascentlink.cli.Results.Json;
import org.ascentlink.io.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelaysAndShipsTest {
    private static final Path INPUTS = Cases.FOLDER.resolveSibling("inputs/network");
    private static final Path EXAMPLE = Cases.PARKING_ORBIT.getParent().resolveSibling("relay/scenario.ascent");
    private static final String SHIP = """
            stations:
              - {name: Ship, latitude: 18.4602, longitude: 122.6597, height: 12, g_over_t: 21 dB/K, heading: 171 deg}
            """;

    @TempDir
    Path folder;

    /** Two relays, with some more keys. */
    private Path relays(String more) throws IOException {
        for (String file : new String[] {"trajectory.csv", "attitude.csv"}) {
            Files.copy(INPUTS.resolve(file), folder.resolve(file));
        }
        return Files.writeString(folder.resolve("s.ascent"), Files.readString(INPUTS.resolve("relays.ascent")) + more);
    }

    private Path analysed(Path scenario) {
        Path out = folder.resolve("out");
        Run run = Run.of("analyze", scenario, "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).doesNotContain("NaN");
        return out;
    }

    @Test
    void relaysAloneHaveAReportAndNoPointingTables() throws IOException {
        Path out = analysed(relays(""));

        assertThat(Files.readString(out.resolve("report.html")))
                .contains(
                        "A geostationary relay at longitude -151°, with a clearance of 50 km",
                        "rain, scintillation and sky noise do not apply")
                .doesNotContain("NaN", "Sky plot", "Elevation and mask");
        assertThat(out.resolve("pointing")).doesNotExist();
    }

    @Test
    void theExamplesRelayClosesTheGapAfterTheShip() throws Exception {
        Json summary = Results.summary(analysed(EXAMPLE));
        String text = Files.readString(EXAMPLE);
        Network without = Analysis.run(new ScenarioReader().read(EXAMPLE, text.substring(0, text.indexOf("\nrelays:"))))
                .networks()
                .get(0);

        assertThat(summary.text("verdict")).isEqualTo("pass");
        assertThat(summary.get("warnings").items()).isEmpty();
        assertThat(summary.get("network").items().get(0).get("gaps").items()).isEmpty();
        assertThat(without.passed()).isFalse();
        List<Json> shipArcs =
                summary.get("stations").named("Ship").get("visible_arcs").items();
        assertThat(without.gaps()).singleElement().satisfies(gap -> {
            assertThat(gap.start()).isCloseTo(shipArcs.get(shipArcs.size() - 1).number("end_s"), within(1e-3));
            assertThat(gap.end()).isEqualTo(1400);
        });
    }

    @Test
    void theManualsSweepOfTheHeadingIsWhatTheCommandPrints() throws IOException {
        Run run = Run.of("sweep", EXAMPLE, "--vary", "stations[Ship].heading=0:315:45 deg", "--out", folder);

        assertThat(Files.readAllLines(EXAMPLE.resolveSibling("../../docs/relays-and-ships.md")))
                .containsSequence(run.out().lines().limit(12).toList());
    }

    private Run search(Path scenario, String like) {
        return Run.of(
                "site-search",
                scenario,
                "--like",
                like,
                "--link",
                "TM",
                "--area",
                "15,20,110,125",
                "--grid",
                "5",
                "--from",
                "0",
                "--until",
                "700",
                "--uncovered",
                "--out",
                folder.resolve("sites"));
    }

    @Test
    void aSiteSearchCountsARelaysCoverAndCannotCopyIt() throws IOException {
        Path scenario = relays(SHIP);

        Run refused = search(scenario, "Above");
        assertThat(refused.status()).isEqualTo(ExitStatus.BAD_INPUT.code());
        assertThat(refused.err()).contains("Above is a relay");
        // Above has the link from lift-off to the end.
        assertThat(search(scenario, "Ship").out()).contains(RunSummary.NO_TIME.text());
    }

    @Test
    void theKmlOpensOnTheFlightAndHasTheRelaysInOrbit() throws IOException {
        Run run = Run.of("export", relays(""), "--format", "kml", "--out", folder.resolve("kml"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readString(folder.resolve("kml/flight.kml")))
                .contains("<LookAt>\n<longitude>110.951<", "<name>Relays<", "131.0000000,0.0000000,35785")
                .doesNotContain("<name>Stations<");
    }

    @Test
    void theTimeWithTooFewStationsIsListedAndAddsUpToTheCheck() throws IOException {
        Run run = Run.of("analyze", INPUTS.resolve("cover-by-two.ascent"), "--out", folder);

        Json network = Results.summary(folder).get("network").items().get(0);
        assertThat(network.get("too_few").items().stream()
                        .mapToDouble(few -> few.number("duration_s"))
                        .sum())
                .isPositive()
                .isCloseTo(network.get("checks").named("cover[TM]").number("worst"), within(1e-3));
        assertThat(run.out()).contains("fewer than 2 stations have the link");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("Too few stations");
    }

    @Test
    void aRelayHasAStationsColumnsAndNoAzimuthsInItsPasses() throws IOException {
        Path out = analysed(relays(SHIP + """
                        dispersed: [{name: Same, trajectory: trajectory.csv, attitude: attitude.csv}]
                        coast: {until: 2000 s, attitude: earth-pointing}
                        """));

        Json stations = Results.summary(out).get("stations");
        assertThat(stations.items()).extracting(each -> each.text("kind")).containsExactly("station", "relay", "relay");
        Json rise = stations.named("Rising").get("passes").items().get(0).get("acquisition");
        assertThat(rise.get("azimuth_from_deg").value()).isNull();
        assertThat(rise.get("azimuth_spread_deg").value()).isNull();
        Map<String, String> relay = Results.table(out.resolve("Above.csv")).get(100);
        Map<String, String> ship = Results.table(out.resolve("Ship.csv")).get(100);
        assertThat(ship.keySet())
                .filteredOn(column -> !relay.containsKey(column))
                .containsExactly("bearing_deg");
        assertThat(relay).containsEntry("azimuth_deg", "").containsEntry("mask_deg", "");
        assertThat(Files.readString(out.resolve("report.html"))).doesNotContain("NaN");
        assertThat(Results.contents(out.resolve("pointing"))).containsOnlyKeys("Ship.csv");
        assertThat(Results.table(out.resolve("pointing/Ship.csv"))).isNotEmpty().allSatisfy(row -> assertThat(
                        Double.parseDouble(row.get("bearing_deg")))
                .isCloseTo((Double.parseDouble(row.get("azimuth_deg")) - 171 + 360) % 360, within(0.0015)));
    }
}
