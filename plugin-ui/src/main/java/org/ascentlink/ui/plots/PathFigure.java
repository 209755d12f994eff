package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.pass.PassFigure;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.ui.cursor.TimeCursor;
import org.jfree.chart.JFreeChart;

/** A station's pass as a path, along which the cursor is a ring. */
record PathFigure(PassFigure kind, StationResult station, JFreeChart chart) implements Figure {
    static FigureWindow.Figures of(PassFigure kind) {
        return (selection, theme, earlier) -> kind.appliesTo(selection.station())
                ? List.of(new PathFigure(
                        kind, selection.station(), kind.draw(selection.result(), selection.station(), theme)))
                : List.of();
    }

    private PathPlot plot() {
        return (PathPlot) chart.getPlot();
    }

    @Override
    public String title() {
        return station.station().name() + " - " + kind.title();
    }

    @Override
    public List<DataColumn> data() {
        return kind.data(station);
    }

    @Override
    public void mark(CursorMarks marks, Picture picture, TimeCursor cursor) {
        plot().pointAt(cursor.time(), picture.area()).ifPresent(marks::ring);
        marks.footer(
                station,
                cursor.rowIn(station),
                kind == PassFigure.SKY
                        ? Stream.of(Quantity.AZIMUTH, Quantity.BEARING, Quantity.ELEVATION)
                                .filter(station::has)
                                .toList()
                        : List.of(Quantity.ALPHA, Quantity.CONE));
    }

    @Override
    public OptionalDouble timeAt(Picture picture, Point2D point) {
        return picture.area().contains(point) ? plot().timeNear(point, picture.area()) : OptionalDouble.empty();
    }
}
