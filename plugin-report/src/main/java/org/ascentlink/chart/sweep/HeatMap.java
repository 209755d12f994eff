package org.ascentlink.chart.sweep;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToIntFunction;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.FigureAxis;
import org.ascentlink.trade.Run;
import org.ascentlink.trade.Variation;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** Two keys' runs as cells, coloured as they are ranked: warm by the gap, and where there is none, blue by the margin. */
final class HeatMap extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    /** From one colour at the lower end to another at the upper. */
    private record Ramp(Range range, Color low, Color high) implements PaintScale {
        @Override
        public double getLowerBound() {
            return range.getLowerBound();
        }

        @Override
        public double getUpperBound() {
            return range.getUpperBound();
        }

        @Override
        public Color getPaint(double value) {
            double share = (range.constrain(value) - range.getLowerBound()) / range.getLength();
            ToIntFunction<ToIntFunction<Color>> mixed =
                    part -> (int) Math.round(part.applyAsInt(low) * (1 - share) + part.applyAsInt(high) * share);
            return new Color(
                    mixed.applyAsInt(Color::getRed),
                    mixed.applyAsInt(Color::getGreen),
                    mixed.applyAsInt(Color::getBlue));
        }
    }

    private final transient List<Variation> variations;
    private final transient List<Run> runs;
    private final transient Ramp gaps;
    private final transient Ramp margins;
    private final Theme theme;

    private HeatMap(List<Variation> variations, List<Run> runs, Theme theme) {
        this.variations = variations;
        this.runs = runs;
        this.theme = theme;
        gaps = new Ramp(
                SweepParts.scale(runs.stream().filter(HeatMap::hasGap).mapToDouble(Run::gap)),
                new Color(0xFDE3C0),
                new Color(0xA63603));
        margins = new Ramp(
                SweepParts.scale(runs.stream().filter(HeatMap::hasMarginOnly).mapToDouble(Run::spareDb)),
                new Color(0xC6DBEF),
                new Color(0x08519C));
    }

    static JFreeChart draw(List<Variation> variations, List<Run> runs, String title, Theme theme) {
        HeatMap cells = new HeatMap(variations, runs, theme);
        XYPlot plot = new XYPlot(
                null,
                SweepParts.axis(variations.get(0), " ", theme),
                SweepParts.axis(variations.get(1), "\n", theme),
                null);
        Charts.frame(plot, theme);
        plot.addAnnotation(cells);
        plot.setFixedLegendItems(cells.legend());
        JFreeChart chart = Charts.of(plot, title, theme);
        if (runs.stream().anyMatch(HeatMap::hasMarginOnly)) {
            chart.addSubtitle(cells.bar(cells.margins, SweepText.SPARE_MARGIN));
        }
        if (runs.stream().anyMatch(HeatMap::hasGap)) {
            chart.addSubtitle(cells.bar(cells.gaps, SweepText.ALL_GAPS));
        }
        return chart;
    }

    private static boolean hasGap(Run run) {
        return run.gap() > 0;
    }

    private static boolean hasMarginOnly(Run run) {
        return !hasGap(run) && !Double.isNaN(run.spareDb());
    }

    private PaintScaleLegend bar(Ramp ramp, SweepText label) {
        PaintScaleLegend bar = new PaintScaleLegend(ramp, FigureAxis.labelled(label.text(), ramp.range, theme));
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        bar.setStripWidth(10);
        bar.setMargin(8, 10, 36, 0);
        bar.setBackgroundPaint(theme.paper());
        return bar;
    }

    private LegendItemCollection legend() {
        LegendItemCollection items = new LegendItemCollection();
        items.add(new LegendItem(
                SweepText.BEST.text(),
                null,
                null,
                null,
                new Rectangle2D.Double(-5, -5, 10, 10),
                theme.paper(),
                new BasicStroke(2),
                theme.ink()));
        if (runs.stream().anyMatch(run -> run.verdict() == Verdict.PASS)) {
            items.add(new LegendItem(
                    Verdict.PASS.text(),
                    null,
                    null,
                    null,
                    SweepParts.disc(3),
                    Color.WHITE,
                    Theme.HAIRLINE,
                    Color.BLACK));
        }
        return items;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int renderer,
            @Nullable PlotRenderingInfo info) {
        Graphics2D g = (Graphics2D) graphics.create();
        // Smoothed edges would leave seams between the cells.
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        for (Run run : runs) {
            g.setPaint(
                    hasGap(run)
                            ? gaps.getPaint(run.gap())
                            : hasMarginOnly(run) ? margins.getPaint(run.spareDb()) : theme.land());
            g.fill(SweepParts.cell(variations, area, run));
        }
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setStroke(Theme.HAIRLINE);
        runs.stream()
                .filter(run -> run.verdict() == Verdict.PASS)
                .forEach(run -> dot(g, SweepParts.cell(variations, area, run)));
        Rectangle2D best = SweepParts.cell(variations, area, SweepParts.best(runs));
        g.setPaint(theme.paper());
        g.setStroke(new BasicStroke(4));
        g.draw(best);
        g.setPaint(theme.ink());
        g.setStroke(new BasicStroke(2));
        g.draw(best);
        g.dispose();
    }

    private static void dot(Graphics2D g, Rectangle2D cell) {
        double radius = Math.min(3, Math.min(cell.getWidth(), cell.getHeight()) / 4);
        Shape dot =
                new Ellipse2D.Double(cell.getCenterX() - radius, cell.getCenterY() - radius, 2 * radius, 2 * radius);
        g.setPaint(Color.WHITE);
        g.fill(dot);
        if (radius > 1.5) {
            g.setPaint(Color.BLACK);
            g.draw(dot);
        }
    }
}
