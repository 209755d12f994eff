package org.ascentlink.chart.timeline;

import static org.ascentlink.chart.OpenLinks.example;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.chart.time.BarKind;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class CompactLaneTest {
    @Test
    void noCompactLaneIsClosedDuringAGap() throws Exception {
        AnalysisResult result = example();
        List<Range> closed = Lane.all(result).stream()
                .flatMap(lane -> lane.summary().stream())
                .filter(row -> row.kind() == BarKind.CLOSED)
                .flatMap(row -> row.spans().stream())
                .toList();
        List<Network.Gap> gaps = result.networks().stream()
                .flatMap(network -> network.gaps().stream())
                .toList();

        assertThat(closed).isNotEmpty();
        assertThat(gaps).isNotEmpty().allSatisfy(gap -> assertThat(closed)
                .noneMatch(span -> span.getLowerBound() < gap.end() && span.getUpperBound() > gap.start()));
    }
}
