package org.ascentlink.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ascentlink.analysis.Quantity;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Draws a panel's limits and its links' outages, and writes each label where it covers no other and as little of the curves as it can. */
final class Lettering extends AbstractXYAnnotation {
    /** The height of a link's strip of outages, in pixels. */
    private static final double STRIP = 4;

    private final List<Rule> rules;
    private final List<Trace> links;
    private final String note;
    private final Theme theme;

    /** @param note stands in the middle of the panel, unless it is empty */
    Lettering(Panel panel, String note, Theme theme) {
        rules = panel.rules();
        links = panel.quantity() == Quantity.MARGIN ? panel.traces() : List.of();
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
        FreeSpace space = labels.space();
        for (int series = 0; series < plot.getDataset().getSeriesCount(); series++) {
            Outline outline = new Outline(plot.getDataset(), series, area, timeAxis, valueAxis);
            space.avoid(outline.line());
            space.avoid(outline.dots());
        }
        g.setStroke(Theme.LIMIT);
        for (Rule rule : rules) {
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
        for (Rule rule : rules) {
            label(g, rule, area, valueAxis, labels);
        }
        drawOutages(g, area, timeAxis, labels);
    }

    /** A strip for each link along the panel's foot. Where there is room, a bar has its cause beside it. */
    private void drawOutages(Graphics2D g, Rectangle2D area, ValueAxis time, Labels labels) {
        List<Runnable> captions = new ArrayList<>();
        double top = area.getMaxY();
        for (Trace link : links) {
            Outages open = link.outages().orElseThrow();
            List<Bars.Bar> bars = Bars.of(open.pieces(), time, area);
            if (bars.isEmpty()) {
                continue;
            }
            top -= STRIP + 1;
            Path2D strip = Bars.shape(bars, top, STRIP);
            g.setPaint(theme.colour(link.pen()));
            g.fill(strip);
            labels.space().avoid(strip);
            for (Bars.Bar bar : bars) {
                if (!bar.crowded() && bar.width() >= 2 * Labels.HEIGHT) {
                    Point2D middle = new Point2D.Double(bar.left() + bar.width() / 2, top);
                    captions.add(() -> labels.around(open.text(List.of(open.cause(bar.first()))), middle, 2 * STRIP));
                }
            }
        }
        captions.forEach(Runnable::run);
    }

    private void label(Graphics2D g, Rule rule, Rectangle2D area, ValueAxis axis, Labels labels) {
        String text = rule.label();
        double[] heights = heights(rule, area, axis);
        if (heights.length == 0) {
            boolean above = rule.value() > axis.getUpperBound();
            text = (above ? Caption.ABOVE_SCALE : Caption.BELOW_SCALE).text(text);
            heights = new double[] {above ? area.getMinY() : area.getMaxY()};
        }
        labels.write(text, labels.space().beside(Labels.width(g, text), Labels.HEIGHT, heights));
    }

    /** Of those of its lines that are on the scale. */
    private static double[] heights(Rule rule, Rectangle2D area, ValueAxis axis) {
        return Arrays.stream(rule.levels())
                .filter(axis.getRange()::contains)
                .map(level -> axis.valueToJava2D(level, area, RectangleEdge.LEFT))
                .toArray();
    }
}
