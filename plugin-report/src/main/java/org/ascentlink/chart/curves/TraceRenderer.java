package org.ascentlink.chart.curves;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.TimeBars;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** Draws each series as one thinned path, so that its dashes run on from row to row. */
final class TraceRenderer extends AbstractXYItemRenderer {
    private static final long serialVersionUID = 1L;

    /** Every band first, so that none veils a line. */
    @Override
    public int getPassCount() {
        return 2;
    }

    @Override
    public void drawItem(
            Graphics2D g,
            XYItemRendererState state,
            Rectangle2D area,
            @Nullable PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis timeAxis,
            ValueAxis valueAxis,
            XYDataset data,
            int series,
            int item,
            @Nullable CrosshairState crosshair,
            int pass) {
        if (item != state.getFirstItemIndex() || !isSeriesVisible(series)) {
            return;
        }
        Trace trace = ((TraceDataset) data).traces().get(series);
        if (pass == 0) {
            List<Trace> sides = trace.sides();
            if (!sides.isEmpty()) {
                new EnvelopeBand(sides, area, timeAxis, valueAxis).draw(g, (Color) lookupSeriesPaint(series));
            }
        } else {
            PixelSeries outline = new PixelSeries(data, series, area, timeAxis, valueAxis);
            List<TimeBars.Bar> open =
                    TimeBars.of(trace.outages().map(Outages::pieces).orElse(List.of()), timeAxis, area);
            Color colour = (Color) lookupSeriesPaint(series);
            trace.turns()
                    .ifPresent(turns ->
                            drawWithin(g, TimeBars.of(turns, timeAxis, area), area, outline, colour, Theme.SERVING));
            if (open.isEmpty()) {
                draw(g, outline, colour, lookupSeriesStroke(series));
                return;
            }
            draw(g, outline, Theme.veiled(colour, Theme.OPEN_OPACITY * colour.getAlpha() / 255), Theme.OPEN);
            drawWithin(g, TimeBars.between(open, area), area, outline, colour, lookupSeriesStroke(series));
        }
    }

    private static void drawWithin(
            Graphics2D g,
            List<TimeBars.Bar> times,
            Rectangle2D area,
            PixelSeries outline,
            Color colour,
            Stroke stroke) {
        Path2D within = TimeBars.shape(times, area.getY(), area.getHeight());
        if (within.getCurrentPoint() != null) {
            Graphics2D clipped = (Graphics2D) g.create();
            clipped.clip(within);
            draw(clipped, outline, colour, stroke);
            clipped.dispose();
        }
    }

    private static void draw(Graphics2D g, PixelSeries outline, Color colour, Stroke stroke) {
        g.setPaint(colour);
        g.setStroke(stroke);
        g.draw(outline.line());
        if (outline.dots().getCurrentPoint() != null) {
            g.fill(outline.dots());
        }
    }
}
