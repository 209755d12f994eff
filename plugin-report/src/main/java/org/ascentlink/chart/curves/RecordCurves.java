package org.ascentlink.chart.curves;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.EventAxis;
import org.ascentlink.chart.time.FigureAxis;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** A record over what was to be expected at its times, and its residual below. */
public final class RecordCurves {

    /** The expected curve breaks where the record pauses for so many of its mean steps. */
    private static final int PAUSE = 10;

    private RecordCurves() {}

    /** With its drop-outs shaded. */
    public static Plot of(
            Scenario scenario, RecordComparison record, Residuals residuals, XYPlot residual, Theme theme) {
        int size = residuals.size();
        // An azimuth then lies beside its prediction, whichever turn the mount counts it in.
        Dots recorded = new Dots(size, residuals::time, row -> residuals.predicted(row) + residuals.residual(row));
        Quantity quantity = residuals.predictedQuantity();
        Samples values = new Samples(quantity.header(), quantity, "", size, residuals::predicted);
        Range scale = Dots.scale(Range.combine(recorded.up(), Dots.extent(size, values.values())));
        XYPlot both = new XYPlot(
                null, null, FigureAxis.of(quantity.text(), quantity, scale, theme), new XYLineAndShapeRenderer());
        both.getRenderer().addAnnotation(recorded.layer(theme.ink()), Layer.BACKGROUND);
        TraceRenderer renderer = new TraceRenderer();
        renderer.setSeriesPaint(0, theme.colour(0));
        renderer.setSeriesStroke(0, Theme.dash(0));
        // Not the first dataset, which the cursor reads by the result's rows.
        both.setDataset(1, new TraceDataset(List.of(expected(residuals, values))));
        both.setRenderer(1, renderer);

        CombinedDomainXYPlot stack = new PanelStack(scenario.flight(), theme);
        for (XYPlot plot : List.of(both, residual)) {
            Charts.dress(plot, scenario, theme);
            plot.addAnnotation(shade(record.dropOuts(), theme));
            stack.add(plot);
        }
        LegendItemCollection items = new LegendItemCollection();
        items.add(Dots.legendItem(Caption.RECORDED.text(), theme.ink()));
        items.add(Charts.line(Caption.EXPECTED.text(), Theme.dash(0), theme.colour(0)));
        items.addAll(residual.getFixedLegendItems());
        if (!record.dropOuts().isEmpty()) {
            items.add(Charts.patch(Caption.DROP_OUT.text(), dropOut(theme), Theme.HAIRLINE, dropOut(theme)));
        }
        Charts.addBackground(items, false, scenario.flight(), theme);
        stack.setFixedLegendItems(items);
        EventAxis.addTo(stack, scenario.events(), theme);
        return stack;
    }

    private static Trace expected(Residuals residuals, Samples values) {
        int size = residuals.size();
        double longest = PAUSE * (residuals.time(size - 1) - residuals.time(0)) / size;
        int[] resumed = IntStream.range(1, size)
                .filter(row -> residuals.time(row) - residuals.time(row - 1) > longest)
                .toArray();
        Samples times = new Samples(Quantity.TIME.header(), Quantity.TIME, "", size, residuals::time);
        return new Trace(
                Caption.EXPECTED.text(), 0, times, values, row -> Math.abs(Arrays.binarySearch(resumed, row) + 1));
    }

    private static Color dropOut(Theme theme) {
        return Theme.veiled(theme.colour(1), 0.25);
    }

    /** By columns of pixels, since there may be a great many. */
    private static XYAnnotation shade(List<Interval> dropOuts, Theme theme) {
        return new AbstractXYAnnotation() {
            private static final long serialVersionUID = 1L;

            @Override
            public void draw(
                    Graphics2D g,
                    XYPlot plot,
                    Rectangle2D area,
                    ValueAxis time,
                    ValueAxis values,
                    int index,
                    @Nullable PlotRenderingInfo info) {
                BitSet columns = new BitSet();
                Range range = time.getRange();
                double scale = area.getWidth() / range.getLength();
                for (Interval each : dropOuts) {
                    if (range.intersects(each.from(), each.until())) {
                        columns.set(
                                (int) ((range.constrain(each.from()) - range.getLowerBound()) * scale),
                                (int) ((range.constrain(each.until()) - range.getLowerBound()) * scale) + 1);
                    }
                }
                g.setPaint(dropOut(theme));
                for (int first = columns.nextSetBit(0);
                        first >= 0;
                        first = columns.nextSetBit(columns.nextClearBit(first))) {
                    g.fill(new Rectangle2D.Double(
                            area.getX() + first,
                            area.getY(),
                            (double) columns.nextClearBit(first) - first,
                            area.getHeight()));
                }
            }
        };
    }
}
