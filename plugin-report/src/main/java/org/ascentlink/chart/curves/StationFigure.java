package org.ascentlink.chart.curves;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Theme;
import org.ascentlink.link.Direction;
import org.jfree.chart.JFreeChart;

/** The paper's seven figures of one station, in its order; then Doppler, and a ship's bearing. */
public enum StationFigure {
    ELEVATION(Caption.ELEVATION),
    RANGE(Caption.RANGE),
    ANGULAR_RATES(Caption.ANGULAR_RATES),
    ANGULAR_ACCELERATIONS(Caption.ANGULAR_ACCELERATIONS),
    ANTENNA_ANGLES(Caption.ANTENNA_ANGLES),
    UPLINK(Caption.UPLINK),
    DOWNLINK(Caption.DOWNLINK),
    DOPPLER(Caption.DOPPLER),
    BEARING(Caption.BEARING);

    private final Caption title;

    StationFigure(Caption title) {
        this.title = title;
    }

    /** In the user's language. */
    public String title() {
        return title.text();
    }

    /** Whether the station has what this figure shows: look angles, a heading, an attitude, an uplink, a downlink or a limit on Doppler. */
    public boolean appliesTo(StationResult station) {
        return switch (this) {
            case ELEVATION, ANGULAR_RATES, ANGULAR_ACCELERATIONS ->
                !station.station().isRelay();
            case ANTENNA_ANGLES -> station.has(Quantity.ALPHA);
            case UPLINK -> !Panels.links(station, Direction.UP).isEmpty();
            case DOWNLINK -> !Panels.links(station, Direction.DOWN).isEmpty();
            case DOPPLER -> !Panels.withDopplerLimits(station).isEmpty();
            case BEARING -> station.has(Quantity.BEARING);
            case RANGE -> true;
        };
    }

    /**
     * A new chart, whose plot is a {@link CombinedDomainXYPlot} with a subplot for each unit.
     *
     * @throws IllegalArgumentException unless this figure {@link #appliesTo} the station
     */
    public JFreeChart draw(AnalysisResult result, StationResult station, Theme theme) {
        if (!appliesTo(station)) {
            throw new IllegalArgumentException(
                    this + " does not apply to station '" + station.station().name() + "'");
        }
        return new TimeChart(result.scenario(), station, theme)
                .draw(
                        title(),
                        panels(new Panels(station, result.dispersion())).stream()
                                .map(panel -> panel.withRecords(result, station))
                                .toList());
    }

    private List<Panel> panels(Panels station) {
        return switch (this) {
            case ELEVATION -> station.elevation();
            case BEARING -> station.bearing();
            case RANGE -> station.range();
            case ANGULAR_RATES -> station.angularRates();
            case ANGULAR_ACCELERATIONS -> station.angularAccelerations();
            case ANTENNA_ANGLES -> station.antennaAngles();
            case UPLINK -> station.budget(Direction.UP);
            case DOWNLINK -> station.budget(Direction.DOWN);
            case DOPPLER -> station.doppler();
        };
    }
}
