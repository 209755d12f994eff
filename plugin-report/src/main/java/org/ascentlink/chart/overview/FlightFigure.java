package org.ascentlink.chart.overview;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.map.GroundTrack;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.timeline.Lane;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.jfree.chart.JFreeChart;

/** The figures that show the flight with all its stations. */
public enum FlightFigure {
    /** Its plot is a {@link TimelinePlot}. */
    TIMELINE(Caption.TIMELINE),
    /** Its plot is a {@link MapPlot}. */
    MAP(Caption.MAP);

    private final Caption title;

    FlightFigure(Caption title) {
        this.title = title;
    }

    /** In the user's language. */
    public String title() {
        return title.text();
    }

    public JFreeChart draw(AnalysisResult result, Theme theme) {
        return Charts.of(this == MAP ? new MapPlot(result, theme) : new TimelinePlot(result, theme), title(), theme);
    }

    /** The timeline has a row for each arc, and the map one for each point of the ground track. */
    public List<DataColumn> data(AnalysisResult result) {
        return this == MAP ? new GroundTrack(result.scenario()).data(LinkState.stretches(result)) : Lane.data(result);
    }
}
