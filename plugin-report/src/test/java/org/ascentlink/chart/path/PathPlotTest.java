package org.ascentlink.chart.path;

import static org.ascentlink.chart.OpenLinks.dropOut;
import static org.ascentlink.chart.OpenLinks.picture;
import static org.assertj.core.api.Assertions.assertThat;

import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;

class PathPlotTest {
    @Test
    void aDropOutBetweenRowsShowsOnThePath() throws Exception {
        JFreeChart map = FlightFigure.MAP.draw(dropOut(), Theme.LIGHT);
        assertThat(((PathPlot) map.getPlot())
                        .beads(LinkState.PARTLY_CLOSED, picture(map, 400).area()))
                .hasSize(1);
    }
}
