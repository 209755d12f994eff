package org.ascentlink.chart.curves;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.LabelRoom;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.BarKind;
import org.ascentlink.chart.time.TimeBars;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Draws a panel's limits and its links' outages, and writes each label where it covers no other and no curve. */
final class PanelMarks extends AbstractXYAnnotation {
    /** The height of a link's strip of outages, in pixels. */
    private static final double STRIP = 12;

    private final List<LimitLine> rules;
    private final List<Trace> links;
    private final double footShare;
    private final String note;
    private final Theme theme;

    /** @param note stands in the middle of the panel, unless it is empty */
    PanelMarks(Panel panel, String note, Theme theme) {
        rules = panel.rules();
        links = panel.openLinks();
        footShare = panel.footShare();
        this.note = note;
        this.theme = theme;
    }

    @Override
    public void draw(
            Graphics2D g,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis timeAxis,
            ValueAxis valueAxis,
            int rendererIndex,
            @Nullable PlotRenderingInfo info) {
        Labels labels = new Labels(g, area, theme);
        LabelRoom space = labels.space();
        // A pinned result's curves are a second set.
        for (int set = 0; set < plot.getDatasetCount(); set++) {
            for (int series = 0; series < plot.getDataset(set).getSeriesCount(); series++) {
                PixelSeries outline = new PixelSeries(plot.getDataset(set), series, area, timeAxis, valueAxis);
                space.avoid(outline.line());
                space.avoid(outline.dots());
            }
        }
        drawOutages(g, area, timeAxis, space);
        g.setStroke(Theme.LIMIT);
        for (LimitLine rule : rules) {
            g.setPaint(theme.colour(rule.pen()));
            for (double y : heights(rule, area, valueAxis)) {
                Line2D line = new Line2D.Double(area.getMinX(), y, area.getMaxX(), y);
                g.draw(line);
                space.avoid(line);
            }
        }
        if (!note.isEmpty()) {
            labels.note(note);
        }
        for (LimitLine rule : rules) {
            label(rule, area, valueAxis, labels);
        }
    }

    /** A strip for each link along the panel's foot, drawn as the timeline draws a gap. */
    private void drawOutages(Graphics2D g, Rectangle2D area, ValueAxis time, LabelRoom space) {
        double height =
                Math.min(STRIP, Math.max(2, (area.getHeight() * footShare - 1) / Math.max(1, links.size()) - 1));
        double top = area.getMaxY() - links.size() * (height + 1);
        for (Trace link : links) {
            Outages open = link.outages().orElseThrow();
            List<TimeBars.Bar> bars = TimeBars.of(open.pieces(), time, area);
            TimeBars.draw(g, bars, BarKind.GAP, top + height / 2, height, open::wordings, theme);
            space.avoid(TimeBars.shape(bars, top, height));
            top += height + 1;
        }
    }

    private void label(LimitLine rule, Rectangle2D area, ValueAxis axis, Labels labels) {
        List<String> wordings = List.of(rule.label(), rule.brief());
        double[] heights = heights(rule, area, axis);
        if (heights.length == 0) {
            boolean above = rule.value() > axis.getUpperBound();
            Caption offScale = above ? Caption.ABOVE_SCALE : Caption.BELOW_SCALE;
            wordings = wordings.stream().map(offScale::text).toList();
            heights = new double[] {above ? area.getMinY() : area.getMaxY()};
        }
        labels.beside(wordings, heights);
    }

    /** Of those of its lines that are on the scale. */
    private static double[] heights(LimitLine rule, Rectangle2D area, ValueAxis axis) {
        return Arrays.stream(rule.levels())
                .filter(axis.getRange()::contains)
                .map(level -> axis.valueToJava2D(level, area, RectangleEdge.LEFT))
                .toArray();
    }
}
