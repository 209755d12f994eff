package org.ascentlink.chart.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Flights;
import org.ascentlink.chart.OpenLinks;
import org.ascentlink.chart.Svg;
import org.ascentlink.chart.Theme;
import org.ascentlink.io.ScenarioReader;
import org.junit.jupiter.api.Test;

class MissionFiguresTest {
    private static final Path EXAMPLE =
            Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/scenario.ascent");

    private static List<?> cells(List<DataColumn> data, String name) {
        return data.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow()
                .cells();
    }

    /** A degree in 20 s on a circle of 6571 km. */
    @Test
    void theProfileOfACircleIsLevel() {
        AnalysisResult result = Analysis.run(Flights.from(0, 0, 90).build());
        List<DataColumn> data = FlightFigure.PROFILE.data(result);
        // It has no station, and still every figure can be drawn.
        Stream.of(FlightFigure.values())
                .forEach(figure -> assertThat(Svg.of(figure.draw(result, Theme.LIGHT), 800, 300, "x"))
                        .contains(figure.title()));
        assertThat(data).extracting(DataColumn::name).containsExactly("t_s", "height_km", "speed_m_s");
        assertThat((Double) cells(data, "height_km").get(300)).isCloseTo(200, within(1e-6));
        assertThat((Double) cells(data, "speed_m_s").get(300)).isCloseTo(6_571_000 * Math.PI / 3600, within(0.01));
    }

    @Test
    void theProfileHasTheAnglesOfALaunchInertialFile() throws Exception {
        AnalysisResult result = OpenLinks.example();
        List<DataColumn> data = FlightFigure.PROFILE.data(result);
        int row = cells(data, "t_s").indexOf(400.0);
        String[] stated = Files.readAllLines(EXAMPLE.resolveSibling("attitude.csv"))
                .get(401)
                .split(",", -1);
        assertThat(Double.parseDouble(stated[0])).isEqualTo(400);
        List<String> names = List.of("pitch_deg", "yaw_deg", "roll_deg");
        for (int i = 0; i < names.size(); i++) {
            assertThat((Double) cells(data, names.get(i)).get(row))
                    .isCloseTo(Double.parseDouble(stated[i + 1]), within(1e-6));
        }
    }

    @Test
    void aStripIsBlankOutsideItsLinksTime() throws Exception {
        AnalysisResult result = Analysis.run(new ScenarioReader().read(EXAMPLE, """
                launch: {latitude: 28.246, longitude: 102.027, height: 1825, azimuth: 104}
                trajectory: {file: trajectory.csv}
                antennas: [{name: Omni, elevation: 0, azimuth: 0, gain: 0 dBi}]
                links:
                  - {name: TC, direction: up, frequency: 2050 MHz, threshold: -112 dBm, from: 100 s, until: 200 s}
                stations:
                  - {name: Hill, latitude: 28.1, longitude: 102, height: 2000, eirp: 53 dBW}
                """));
        List<DataColumn> data = LinkFigure.STRIP.data(result, result.networks().get(0));
        assertThat(data.stream().<Object>map(column -> column.cells()))
                .containsExactly(List.of("Hill"), List.of("serving"), List.of("TC"), List.of(100.0), List.of(200.0));
        assertThat(Svg.of(FlightFigure.STRIPS.draw(result, Theme.LIGHT), 800, 200, "x"))
                .contains(">Hill<")
                .doesNotContain(">Gap<");
    }

    @Test
    void everyStationHasACurveAndOnlyThoseThatServeAreBold() throws Exception {
        AnalysisResult result = OpenLinks.example();
        Network network = result.networks().get(0);
        assertThat(LinkFigure.MARGINS.data(result, network)).hasSize(1 + 4);
        assertThat(FlightFigure.ELEVATIONS.data(result))
                .extracting(DataColumn::name)
                .contains("elevation_deg[Ship]");
        String svg = Svg.of(LinkFigure.MARGINS.draw(result, network, Theme.LIGHT), 800, 300, "x");
        long serving = network.services().stream()
                .map(Network.Service::station)
                .distinct()
                .count();
        // The legend has one more.
        assertThat(Pattern.compile("<(?!text)[^>]*stroke-width\\W+4")
                        .matcher(svg)
                        .results()
                        .count())
                .isEqualTo(serving + 1);
    }
}
