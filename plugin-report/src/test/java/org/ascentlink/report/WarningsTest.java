package org.ascentlink.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.checks.Doubt;
import org.ascentlink.text.Message;
import org.ascentlink.text.time.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningsTest {
    @Test
    void aHoleInTheTrajectoryLeadsToItsStartAndOtherWarningsNowhere(@TempDir Path folder) throws Exception {
        List<String> rows = new ArrayList<>(Files.readAllLines(
                Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/trajectory.csv")));
        // A row for each second under the heading, so this leaves none between 299 s and 340 s.
        rows.subList(301, 341).clear();
        Files.write(folder.resolve("holed.csv"), rows);
        AnalysisResult result = Analysis.run(new ScenarioReader().read(folder.resolve("a.ascent"), """
                launch: {latitude: 28.246, longitude: 102.027, height: 1825, azimuth: 104}
                trajectory: {file: holed.csv}
                links: [{name: TC, direction: up, frequency: 2050 MHz, threshold: -112 dBm}]
                stations: [{name: Hill, latitude: 28.1, longitude: 102, height: 2000, eirp: 53 dBW}]
                """));
        assertThat(result.warnings())
                .map(Warnings::moment)
                .containsOnly(OptionalDouble.of(299), OptionalDouble.empty());
    }

    @Test
    void onlyAnArgumentTellsTheMoment() {
        assertThat(Warnings.moment(Doubt.UNDERGROUND.with("T0+1.0 s", 12.5, 80.0, "check it")))
                .isEmpty();
        Message within = Doubt.UNDERGROUND.with("a.csv", Moment.seconds(12.5), 80.0, "check it");
        assertThat(within.toString()).contains("at 12.5 s it is");
        assertThat(Warnings.moment(Doubt.LATE_LIFT_OFF.with("high", 0.0, within)))
                .hasValue(12.5);
    }
}
