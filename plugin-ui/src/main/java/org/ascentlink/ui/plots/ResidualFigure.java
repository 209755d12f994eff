package org.ascentlink.ui.plots;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalDouble;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.chart.record.RecordFigure;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.cursor.TimeCursor;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

/** A record's residual against time or an angle, or on the aspect plot. */
final class ResidualFigure implements Figure {

    private final RecordFigure kind;
    private final Residuals residuals;
    private final StationResult station;
    private final JFreeChart chart;
    private final String title;

    ResidualFigure(
            RecordFigure kind, AnalysisResult result, RecordComparison record, Residuals residuals, Theme theme) {
        this.kind = kind;
        this.residuals = residuals;
        station = RecordFigure.station(result, record);
        chart = kind.draw(result, record, residuals, theme);
        title = kind.title(record, residuals);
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
        return RecordFigure.data(residuals);
    }

    @Override
    public void mark(CursorMarks marks, Picture picture, TimeCursor cursor) {
        if (kind == RecordFigure.TIME) {
            marks.across(cursor.time(), station, cursor.rowIn(station));
            return;
        }
        int row = rowNear(cursor.time());
        if (chart.getPlot() instanceof PathPlot path) {
            path.pointAt(residuals.time(row), picture.area()).ifPresent(marks::ring);
        } else {
            Dots dots = kind.dots(residuals);
            marks.ring(toScreen(picture)
                    .transform(new Point2D.Double(dots.x().applyAsDouble(row), residuals.residual(row)), null));
        }
        marks.footer(
                Numerals.flightTime(residuals.time(row)),
                Caption.RESIDUAL.text() + " "
                        + Amounts.measured(residuals.residual(row), 0, Amounts.ofDifference(residuals.quantity())));
    }

    private int rowNear(double time) {
        int low = 0;
        int high = residuals.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (residuals.time(middle) < time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return time - residuals.time(low) < residuals.time(high) - time ? low : high;
    }

    private AffineTransform toScreen(Picture picture) {
        XYPlot plot = chart.getXYPlot();
        return Dots.toScreen(
                plot.getDomainAxis().getRange(), plot.getRangeAxis().getRange(), picture.area());
    }

    @Override
    public OptionalDouble timeAt(Picture picture, Point2D point) {
        if (kind == RecordFigure.TIME || !picture.area().contains(point)) {
            return picture.timeAt(point);
        }
        if (chart.getPlot() instanceof PathPlot path) {
            return path.timeNear(point, picture.area());
        }
        double[] best = {Double.POSITIVE_INFINITY, residuals.time(0)};
        kind.dots(residuals).forEach(toScreen(picture), picture.area(), (row, x, y) -> {
            if (point.distanceSq(x, y) < best[0]) {
                best[0] = point.distanceSq(x, y);
                best[1] = residuals.time(row);
            }
        });
        return OptionalDouble.of(best[1]);
    }
}
