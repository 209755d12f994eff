package org.ascentlink.chart.overview;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.MissionCurves;
import org.ascentlink.chart.timeline.Lane;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.jfree.chart.JFreeChart;

/** The figures that show one link across all stations. */
public enum LinkFigure {
    /** Who serves when, and the gaps. Its plot is a {@link TimelinePlot}, whose {@code fullHeight} it needs. */
    STRIP(Caption.STRIP),
    /** Every station's margin, with the serving station's in bold. */
    MARGINS(Caption.MARGINS);

    private final Caption title;

    LinkFigure(Caption title) {
        this.title = title;
    }

    /** In the user's language. */
    public String title(Network network) {
        return title.text(Caption.fit(network.link().name(), Caption.SUBJECT_LENGTH));
    }

    public JFreeChart draw(AnalysisResult result, Network network, Theme theme) {
        return this == STRIP
                ? Charts.of(TimelinePlot.strips(result, List.of(network), theme), title(network), theme)
                : MissionCurves.margins(result, network, title(network)).draw(theme);
    }

    public List<DataColumn> data(AnalysisResult result, Network network) {
        return this == STRIP
                ? Lane.data(result, List.of(), List.of(network))
                : MissionCurves.margins(result, network, title(network)).data();
    }
}
