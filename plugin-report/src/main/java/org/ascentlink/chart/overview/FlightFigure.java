package org.ascentlink.chart.overview;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.MissionCurves;
import org.ascentlink.chart.map.GroundTrack;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.scene.GlobePlot;
import org.ascentlink.chart.scene.Pose;
import org.ascentlink.chart.scene.VehiclePlot;
import org.ascentlink.chart.timeline.Lane;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.jfree.chart.JFreeChart;

/** The figures that show the flight with all its stations. */
public enum FlightFigure {
    /** Its plot is a {@link TimelinePlot}. */
    TIMELINE(Caption.TIMELINE),
    /** Its plot is a {@link MapPlot}. */
    MAP(Caption.MAP),
    /** A strip for each link. Its plot is a {@link TimelinePlot}, whose {@code fullHeight} it needs. */
    STRIPS(Caption.STRIPS),
    ELEVATIONS(Caption.ELEVATIONS),
    PROFILE(Caption.PROFILE),
    /** Its plot is a {@link org.ascentlink.chart.scene.Scene}, as is the vehicle's. */
    GLOBE(Caption.GLOBE),
    VEHICLE(Caption.VEHICLE);

    private final Caption title;

    FlightFigure(Caption title) {
        this.title = title;
    }

    /** In the user's language. */
    public String title() {
        return title.text();
    }

    public JFreeChart draw(AnalysisResult result, Theme theme) {
        return switch (this) {
            case TIMELINE -> Charts.of(new TimelinePlot(result, theme), title(), theme);
            case MAP -> Charts.of(new MapPlot(result, theme), title(), theme);
            case GLOBE -> Charts.of(new GlobePlot(result, theme), title(), theme);
            case VEHICLE -> Charts.of(new VehiclePlot(result, theme), title(), theme);
            case STRIPS -> Charts.of(TimelinePlot.strips(result, result.networks(), theme), title(), theme);
            case ELEVATIONS -> MissionCurves.elevations(result, title()).draw(theme);
            case PROFILE -> MissionCurves.profile(result, title()).draw(theme);
        };
    }

    /** The timeline and the strips have a row for each arc, and the map one for each point of the ground track. */
    public List<DataColumn> data(AnalysisResult result) {
        return switch (this) {
            case TIMELINE -> Lane.data(result, result.stations(), result.networks());
            case MAP, GLOBE -> new GroundTrack(result.scenario()).data(LinkState.stretches(result));
            case VEHICLE -> Pose.data(result.scenario());
            case STRIPS -> Lane.data(result, List.of(), result.networks());
            case ELEVATIONS -> MissionCurves.elevations(result, title()).data();
            case PROFILE -> MissionCurves.profile(result, title()).data();
        };
    }
}
