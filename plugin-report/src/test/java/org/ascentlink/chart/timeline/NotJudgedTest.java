package org.ascentlink.chart.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.time.BarKind;
import org.ascentlink.io.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no attitude, a link through the all-round antenna is analysed, and one through the beam is left out. */
class NotJudgedTest {
    @TempDir
    Path folder;

    private AnalysisResult withBeamed(String link) throws Exception {
        Files.copy(
                Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/trajectory.csv"),
                folder.resolve("trajectory.csv"));
        String scenario = """
                launch: {latitude: 28.246, longitude: 102.027, height: 1825, azimuth: 104}
                trajectory: {file: trajectory.csv}
                stations:
                  - {name: Coast, latitude: 23.427, longitude: 116.3081, height: 60, g_over_t: 21 dB/K}
                antennas:
                  - {name: Omni, elevation: 0, azimuth: 0, gain: 0 dBi}
                  - {name: Beam, elevation: 90, azimuth: 0, half_beam: 80, gain: 0 dBi}
                links:
                  - {name: A, direction: down, frequency: 2 GHz, power: 2 W, threshold: 51 dBHz, antennas: [Omni]}
                  - {name: B, frequency: 2 GHz, antennas: [Beam], cover: {from: 0 s}, LINK}
                """;
        Path file = Files.writeString(folder.resolve("scenario.ascent"), scenario.replace("LINK", link));
        return Analysis.run(new ScenarioReader().read(file));
    }

    private AnalysisResult withBeamedDownlink() throws Exception {
        return withBeamed("direction: down, power: 2 W, threshold: 51 dBHz");
    }

    private static List<LinkState> states(AnalysisResult result) {
        return LinkState.stretches(result.scenario(), result.stations().get(0)).stream()
                .map(LinkState.Stretch::state)
                .toList();
    }

    @Test
    void theTimelineShowsNeitherAFailureNorALackOfGaps() throws Exception {
        List<Lane> lanes = Lane.all(withBeamedDownlink());

        assertThat(lanes).extracting(Lane::title).containsExactly("A network", "? B network", "? Coast");
        assertThat(lanes.get(0).rows()).extracting(Lane.Row::kind).contains(BarKind.GAP);
        assertThat(lanes.get(1).rows()).extracting(Lane.Row::kind).doesNotContain(BarKind.GAP);
    }

    @Test
    void onlyTheLinkThatIsLeftOutShowsAVerdict() throws Exception {
        AnalysisResult result = withBeamedDownlink();

        assertThat(result.scenario().links())
                .extracting(link -> Verdicts.shown(result, link))
                .containsExactly(Optional.empty(), Optional.of(Verdict.NOT_JUDGED));
    }

    @Test
    void aPassDoesNotHaveEveryLinkClosedWhileOneIsLeftOut() throws Exception {
        assertThat(states(withBeamedDownlink()))
                .contains(LinkState.PARTLY_CLOSED)
                .doesNotContain(LinkState.CLOSED);
    }

    @Test
    void aStationThatOnlyReceivesNeedsNoUplinkClosed() throws Exception {
        assertThat(states(withBeamed("direction: up, threshold: -112 dBm")))
                .contains(LinkState.CLOSED)
                .doesNotContain(LinkState.PARTLY_CLOSED);
    }
}
