package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.workspace.Selection;
import org.jfree.chart.JFreeChart;

/** Some of a station's columns against time. */
final class CurveFigure implements Figure {
    private final StationResult station;
    private final JFreeChart chart;
    private final String title;

    CurveFigure(StationFigure kind, Selection selection, Theme theme) {
        station = selection.station();
        chart = kind.draw(selection.result(), station, theme);
        title = station.station().name() + " - " + kind.title();
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<DataColumn> data() {
        return Picture.data(chart, station);
    }

    @Override
    public int leastHeight() {
        return Figure.super.leastHeight() + Charts.extraHeight(chart);
    }

    @Override
    public void mark(CursorMarks marks, Picture picture, TimeCursor cursor) {
        marks.across(cursor.time(), station, cursor.rowIn(station));
    }

    @Override
    public Optional<String> explain(Picture picture, Point2D point) {
        return picture.outagesAt(point);
    }

    @Override
    public OptionalDouble timeAt(Picture picture, Point2D point) {
        return picture.timeAt(point);
    }
}
