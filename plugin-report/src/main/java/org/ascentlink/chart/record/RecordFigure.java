package org.ascentlink.chart.record;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.RecordCurves;
import org.ascentlink.chart.pass.PassFigure;
import org.ascentlink.chart.time.FigureAxis;
import org.ascentlink.numeric.Trend;
import org.ascentlink.text.Phrase;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The figures of a record's residual. They tell apart a wrong loss, multipath, a wrong pattern and the plume. */
public enum RecordFigure implements Phrase {
    TIME("Record and residual: {0}"),
    ELEVATION("Against elevation: {0}"),
    ALPHA("Against α: {0}"),
    TAIL_ANGLE("Against tail angle: {0}"),
    ASPECT("On the aspect plot: {0}");

    private final String english;

    RecordFigure(String english) {
        this.english = english;
    }

    /** All need rows, and the last three an attitude. A relay has no elevation. */
    public boolean appliesTo(Residuals residuals) {
        return residuals.size() > 0 && !Double.isNaN(dots(residuals).x().applyAsDouble(0));
    }

    public String title(RecordComparison record, Residuals residuals) {
        String link = record.record()
                .link()
                .filter(any -> residuals.quantity().scope() == Quantity.Scope.LINK)
                .map(name -> Caption.fit(name, Caption.SUBJECT_LENGTH) + " ")
                .orElse("");
        return text(Caption.fit(record.record().station(), Caption.SUBJECT_LENGTH) + ", " + link
                + residuals.quantity().text());
    }

    /** The residual against this figure's time or angle; on the aspect plot, against α. */
    public Dots dots(Residuals residuals) {
        IntToDoubleFunction across =
                switch (this) {
                    case TIME -> residuals::time;
                    case ELEVATION -> row -> residuals.angle(Quantity.ELEVATION, row);
                    case ALPHA, ASPECT -> row -> residuals.angle(Quantity.ALPHA, row);
                    case TAIL_ANGLE -> residuals::tailAngle;
                };
        return new Dots(residuals.size(), across, residuals::residual);
    }

    /** A new chart, of residuals that this figure {@link #appliesTo}. */
    public JFreeChart draw(AnalysisResult result, RecordComparison record, Residuals residuals, Theme theme) {
        Plot plot =
                switch (this) {
                    case TIME ->
                        RecordCurves.of(result.scenario(), record, residuals, scatter(residuals, theme), theme);
                    case ASPECT ->
                        PassFigure.ASPECT.plot(
                                result, station(result, record), new ResidualBeads(residuals, theme), theme);
                    default -> againstAngle(residuals, theme);
                };
        return Charts.of(plot, title(record, residuals), theme);
    }

    public static StationResult station(AnalysisResult result, RecordComparison record) {
        return result.stations().stream()
                .filter(each -> each.station().name().equals(record.record().station()))
                .findFirst()
                .orElseThrow();
    }

    /** With lines at no residual and at the bias, and as yet no axis across. */
    private XYPlot scatter(Residuals residuals, Theme theme) {
        Dots dots = dots(residuals);
        Quantity unit = Amounts.ofDifference(residuals.quantity());
        Range scale = Dots.scale(Range.expandToInclude(dots.up(), 0));
        XYPlot plot = new XYPlot(
                null,
                null,
                FigureAxis.of(Caption.RESIDUAL.text(), unit, scale, theme),
                new XYLineAndShapeRenderer(true, false));
        plot.getRenderer().addAnnotation(dots.layer(theme.ink()), Layer.BACKGROUND);
        double bias = residuals.bias().orElseThrow();
        plot.addRangeMarker(new ValueMarker(0, theme.faint(), Theme.HAIRLINE), Layer.BACKGROUND);
        plot.addRangeMarker(new ValueMarker(bias, theme.colour(2), Theme.dash(1)));
        LegendItemCollection items = new LegendItemCollection();
        items.add(Charts.line(Caption.BIAS.text(Amounts.measured(bias, 0, unit)), Theme.dash(1), theme.colour(2)));
        plot.setFixedLegendItems(items);
        return plot;
    }

    private XYPlot againstAngle(Residuals residuals, Theme theme) {
        Dots dots = dots(residuals);
        XYPlot plot = scatter(residuals, theme);
        Phrase name = this == ELEVATION ? Quantity.ELEVATION : this == ALPHA ? Quantity.ALPHA : Caption.TAIL_ANGLE;
        FigureAxis axis = FigureAxis.of("", Quantity.ALPHA, Dots.scale(dots.across()), theme);
        axis.setLabel(name.text() + " (" + Quantity.ALPHA.unit() + ")");
        plot.setDomainAxis(axis);
        Charts.frame(plot, theme);
        XYSeries means = new XYSeries("means");
        for (Trend trend : Trend.of(dots.size(), dots.x(), dots.y())) {
            trend.nodes().forEach(node -> means.add(node.angle(), node.value()));
            means.add(trend.until(), null);
        }
        plot.setDataset(new XYSeriesCollection(means));
        plot.getRenderer().setSeriesPaint(0, theme.colour(1));
        plot.getRenderer().setSeriesStroke(0, Theme.dash(0));
        plot.getFixedLegendItems().add(Charts.line(Caption.MEAN.text(), Theme.dash(0), theme.colour(1)));
        return plot;
    }

    /** The rows behind each of these figures. */
    public static List<DataColumn> data(Residuals residuals) {
        int size = residuals.size();
        return List.of(
                DataColumn.of(Quantity.TIME.header(), size, residuals::time),
                DataColumn.of("recorded", size, residuals::recorded),
                DataColumn.of("predicted", size, residuals::predicted),
                DataColumn.of("residual", size, residuals::residual),
                DataColumn.of(Quantity.ELEVATION.header(), size, row -> residuals.angle(Quantity.ELEVATION, row)),
                DataColumn.of(Quantity.ALPHA.header(), size, row -> residuals.angle(Quantity.ALPHA, row)),
                DataColumn.of("tail_angle_deg", size, residuals::tailAngle));
    }

    @Override
    public String english() {
        return english;
    }
}
