package org.ascentlink.chart.pass;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.Overlay;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.scenario.Scenario;
import org.jfree.chart.JFreeChart;

/** The figures that show one station's pass as a path. The plot of each is a {@link PathPlot}. */
public enum PassFigure {
    SKY(Caption.SKY),
    ASPECT(Caption.ASPECT);

    private final Caption title;

    PassFigure(Caption title) {
        this.title = title;
    }

    /** In the user's language. */
    public String title() {
        return title.text();
    }

    /** A relay has no sky, and the aspect plot needs an attitude. */
    public boolean appliesTo(StationResult station) {
        return this == SKY ? !station.station().isRelay() : station.has(Quantity.ALPHA);
    }

    /** A new chart, of a station that this figure {@link #appliesTo}. */
    public JFreeChart draw(AnalysisResult result, StationResult station, Theme theme) {
        Overlay recorded = this == SKY ? RecordedSky.of(result, station, theme) : new RecordedSky(List.of(), theme);
        return Charts.of(plot(result, station, recorded, theme), Charts.heading(station, title()), theme);
    }

    /** Its plot alone, with something over the path. */
    public PathPlot plot(AnalysisResult result, StationResult station, Overlay overlay, Theme theme) {
        Scenario scenario = result.scenario();
        PathPlot plot = this == SKY
                ? new SkyPlot(scenario, station, theme)
                : new AspectPlot(scenario, station, station.antennas(), theme);
        plot.setOverlay(overlay);
        return plot;
    }

    /** The aspect plot over one antenna's gain alone, whose nulls the other antennas would fill. */
    public static JFreeChart aspect(AnalysisResult result, StationResult station, Antenna antenna, Theme theme) {
        return Charts.of(
                new AspectPlot(result.scenario(), station, List.of(antenna), theme),
                Charts.heading(station, Caption.PATTERN.text(Caption.fit(antenna.name(), Caption.SUBJECT_LENGTH))),
                theme);
    }

    /** The station's rows, in the columns that this figure shows. */
    public List<DataColumn> data(StationResult station) {
        Set<Quantity> shown = this == SKY
                ? EnumSet.of(Quantity.AZIMUTH, Quantity.BEARING, Quantity.ELEVATION, Quantity.MASK)
                : EnumSet.of(Quantity.ALPHA, Quantity.CONE, Quantity.BETA, Quantity.IN_BEAM, Quantity.GAIN);
        shown.addAll(List.of(Quantity.TIME, Quantity.VISIBLE, Quantity.TRACKABLE, Quantity.CLOSED));
        return station.columns().stream()
                .filter(column -> shown.contains(column.quantity()))
                .map(DataColumn::of)
                .toList();
    }
}
