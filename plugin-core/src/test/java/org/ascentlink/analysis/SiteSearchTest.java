package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Station;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;

class SiteSearchTest {

    private static Scenario example() throws InputException {
        return new ScenarioReader()
                .read(Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/scenario.ascent"));
    }

    /** With a step that takes two blocks of samples. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNodeIsAStationPlacedThere(boolean onlyUncovered) throws InputException {
        Scenario example = example();
        Link link = example.links().get(1);
        Scenario.Builder few = Scenario.builder("few", example.site(), example.flight())
                .mounting(example.mounting())
                .step(Step.every(0.2))
                .add(Effect.GAS)
                .add(link)
                .add(example.stations().get(1));
        example.antennas().forEach(few::add);
        Station like = example.stations().get(2);
        SiteGrid grid = new SiteGrid(10, 34, 100, 140, 8);
        SiteSearch search = new SiteSearch(few.build(), like, link, grid)
                .during(new Interval(100, 700))
                .onlyAt(node -> node != 3);
        Sites sites = (onlyUncovered ? search.onlyUncovered() : search).run(Progress.NONE);

        sites.nodes().forEach(node -> {
            Station.Builder there = Station.builder(
                            "N" + node,
                            new GeodeticPoint(
                                    Math.toRadians(10 + 8 * (node / 6)), Math.toRadians(100 + 8 * (node % 6)), 0))
                    .minElevation(like.minElevation())
                    .gOverTDbPerK(like.gOverTDbPerK().orElseThrow());
            like.limits().forEach(there::limit);
            few.add(there.build());
        });
        List<StationResult> stations = Analysis.run(few.build()).stations();
        int[] nodes = sites.nodes().toArray();
        for (int index = 0; index < nodes.length; index++) {
            StationResult station = stations.get(1 + index);
            double[] margins = IntStream.range(500, 3500)
                    .filter(row -> station.column(Quantity.CLOSED, "TM").get(row) == 1)
                    .filter(row -> !onlyUncovered
                            || stations.get(0).column(Quantity.CLOSED, "TM").get(row) == 0)
                    .mapToDouble(station.column(Quantity.MARGIN, "TM")::get)
                    .toArray();
            assertThat(sites.coveredTime(nodes[index])).isEqualTo(0.2 * margins.length);
            assertThat(sites.leastMarginDb(nodes[index]))
                    .isEqualTo(Arrays.stream(margins).min());
        }
        assertThat(nodes).hasSize(23).doesNotContain(3);
        assertThat(sites.best(3).stream().map(sites::coveredTime))
                .hasSize(3)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .first()
                .isEqualTo(sites.nodes().mapToDouble(sites::coveredTime).max().orElseThrow());
    }

    /** Whatever is ruled out for a neighbourhood or a node would have been open there. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.5, 40})
    void nothingThatIsClosedIsRuledOut(double spacing) {
        int closed = 0;
        for (int seed = 0; seed < 40; seed++) {
            Scenario mission = new RandomMission(seed).scenario(0.005);
            Link link = mission.links().get(1);
            Station like = mission.stations().get(0);
            double latitude = Math.rint(Math.toDegrees(mission.site().pad().getLatitude()) * 100) / 100;
            double longitude = Math.rint(Math.toDegrees(mission.site().pad().getLongitude()) * 100) / 100;
            SiteGrid grid = new SiteGrid(latitude, latitude, longitude - 2 * spacing, longitude + 2 * spacing, spacing);

            Sites sites = new SiteSearch(mission, like, link, grid)
                    .during(new Interval(30, 40))
                    .run(Progress.NONE);

            for (int node = 0; node < grid.size(); node++) {
                Station there = like.movedTo(
                        new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(grid.longitude(node)), 0));
                Scenario.Builder alone = Scenario.builder("node", mission.site(), mission.flight())
                        .step(mission.step())
                        .mounting(mission.mounting())
                        .add(link)
                        .add(there);
                mission.antennas().forEach(alone::add);
                mission.atmosphere().forEach(alone::add);
                double rows = Arrays.stream(
                                Passes.run(alone).column(Quantity.CLOSED, "TM").toArray(), 6000, 8000)
                        .sum();
                assertThat(sites.coveredTime(node)).as("seed %d", seed).isEqualTo(0.005 * rows);
                closed += rows > 0 ? 1 : 0;
            }
        }
        assertThat(closed).isGreaterThan(10);
    }

    @Test
    void aGridCrossesTheDateLineAndKeepsItsLastNode() {
        SiteGrid grid = new SiteGrid(0, 0.3, 179.9, -179.8, 0.1);

        assertThat(grid.size()).isEqualTo(16);
        assertThat(IntStream.range(0, 4).mapToDouble(grid::longitude).toArray())
                .containsExactly(179.9, 180, -179.9, -179.8);
        assertThat(grid.latitude(15)).isEqualTo(0.3);
        assertThat(new SiteGrid(-90, 90, -180, 180, 1e-300).size()).isGreaterThan(SiteGrid.MOST_NODES);
    }
}
