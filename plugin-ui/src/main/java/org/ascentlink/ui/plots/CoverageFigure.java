package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalDouble;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.coverage.CoverageChart;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.ui.cursor.TimeCursor;
import org.jfree.chart.JFreeChart;

/** A link's gain against the share of the sphere. It has no time, and so no cursor. */
record CoverageFigure(CoverageChart curves, JFreeChart chart) implements Figure {
    static List<Figure> of(Scenario scenario, Theme theme) {
        return scenario.links().stream()
                .map(link -> new CoverageChart(scenario, link))
                .<Figure>map(curves -> new CoverageFigure(curves, curves.draw(theme)))
                .toList();
    }

    @Override
    public String title() {
        return curves.title();
    }

    @Override
    public List<DataColumn> data() {
        return curves.data();
    }

    @Override
    public void mark(CursorMarks marks, Picture picture, TimeCursor cursor) {
        marks.clearStrip();
    }

    @Override
    public OptionalDouble timeAt(Picture picture, Point2D point) {
        return OptionalDouble.empty();
    }
}
