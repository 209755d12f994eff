package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.checks.Doubt;
import org.ascentlink.scenario.Scenario;
import org.junit.jupiter.api.Test;

class SoundingRocketTest {
    @Test
    void theExampleIsReadWithNoOptionsAndPasses() throws Exception {
        Scenario scenario = new ScenarioReader()
                .read(Cases.PARKING_ORBIT.getParent().resolveSibling("sounding-rocket/scenario.ascent"));
        Trajectory path = scenario.flight().trajectory();
        double highest = Arrays.stream(path.times())
                .map(time -> scenario.site()
                        .earth()
                        .geodetic(path.at(time).getPosition())
                        .getAltitude())
                .max()
                .orElseThrow();

        // The pad's height, the file's greatest Up, and 1 m by which the Earth falls away below it.
        assertThat(highest).isCloseTo(1200 + 14146.7 + 1, within(0.5));
        assertThat(Doubt.among(scenario.warnings())).isEmpty();
        assertThat(Analysis.run(scenario).verdict()).isEqualTo(Verdict.PASS);
    }
}
