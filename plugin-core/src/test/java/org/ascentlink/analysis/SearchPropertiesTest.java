package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ascentlink.scenario.Step;

class SearchPropertiesTest {

    @Property(seed = "8", tries = 10, shrinking = ShrinkingMode.OFF)
    void arcsAndVerdictsDoNotDependOnTheStep(@ForAll long seed) {
        RandomAscent ascent = new RandomAscent(seed);
        List<Object> expected = findings(ascent.analyse(Step.INPUT));

        assertThat(findings(ascent.analyse(Step.every(0.7)))).isEqualTo(expected);
        assertThat(findings(ascent.analyse(Step.every(60)))).isEqualTo(expected);
    }

    private static List<Object> findings(StationResult result) {
        return List.of(
                result.visibleArcs(),
                result.trackableArcs(),
                result.beamArcs(),
                result.closedArcs(),
                result.checks().stream()
                        .map(check -> List.of(check.worst(), check.at(), check.failure()))
                        .toList());
    }
}
