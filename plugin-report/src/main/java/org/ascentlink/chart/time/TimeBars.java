package org.ascentlink.chart.time;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;

/**
 * Spans of time in pixels. None is narrower than a pixel, and those that crowd each other are joined, so that a spinning
 * stage's thousands of arcs make no more bars than there are pixels.
 */
public final class TimeBars {
    /** In pixels: the least room for a bar and a break after it. */
    private static final double PITCH = 2;

    /** How much of its colour a bar keeps where it stands for many arcs. */
    private static final double CROWDED = 0.45;

    /**
     * One span, or several that crowd each other.
     *
     * @param first the index of its first span
     * @param crowded whether it stands for several spans, with breaks that cannot be drawn
     */
    public record Bar(double left, double right, int first, boolean crowded) {
        public double width() {
            return right - left;
        }
    }

    private TimeBars() {}

    /** The spans must be in order of their starts. */
    public static List<Bar> of(List<Range> spans, ValueAxis time, Rectangle2D area) {
        List<Bar> bars = new ArrayList<>();
        Range view = time.getRange();
        for (int i = 0; i < spans.size(); i++) {
            Range span = spans.get(i);
            if (span.getUpperBound() < view.getLowerBound() || span.getLowerBound() > view.getUpperBound()) {
                continue;
            }
            double left = time.valueToJava2D(view.constrain(span.getLowerBound()), area, RectangleEdge.BOTTOM);
            double right = time.valueToJava2D(view.constrain(span.getUpperBound()), area, RectangleEdge.BOTTOM);
            Bar bar = new Bar(left, Math.max(left + 1, right), i, false);
            int last = bars.size() - 1;
            if (last >= 0 && crowds(bars.get(last), bar)) {
                Bar before = bars.get(last);
                bars.set(last, new Bar(before.left(), Math.max(before.right(), bar.right()), before.first(), true));
            } else {
                bars.add(bar);
            }
        }
        return bars;
    }

    private static boolean crowds(Bar before, Bar next) {
        return next.width() < PITCH && (before.crowded() || before.width() < PITCH) && next.left() < before.right() + 1;
    }

    /** What some bars leave free. */
    public static List<Bar> between(List<Bar> bars, Rectangle2D area) {
        List<Bar> free = new ArrayList<>();
        double left = area.getMinX();
        for (Bar bar : bars) {
            free.add(new Bar(left, bar.left(), bar.first(), false));
            left = Math.max(left, bar.right());
        }
        free.add(new Bar(left, area.getMaxX(), 0, false));
        free.removeIf(bar -> bar.width() <= 0);
        return free;
    }

    /**
     * Draws a row of bars, each short of its end so that no brief break is lost.
     *
     * @param notes the wordings of what to write in a span's bar, by its index: the first that fits, or the last cut short
     */
    public static void draw(
            Graphics2D g,
            List<Bar> bars,
            BarKind kind,
            double middle,
            double thickness,
            IntFunction<List<String>> notes,
            Theme theme) {
        List<Bar> single = bars.stream()
                .filter(bar -> !bar.crowded())
                .map(bar -> new Bar(bar.left(), Math.max(bar.left() + 1, bar.right() - 1), bar.first(), false))
                .toList();
        Path2D shape = shape(single, middle - thickness / 2, thickness);
        Color edge = kind.edge(theme);
        boolean hollow = kind.isHollow() && thickness >= 3;
        g.setPaint(hollow ? kind.fill(theme) : edge);
        g.fill(shape);
        if (hollow) {
            g.setPaint(edge);
            g.setStroke(Theme.HAIRLINE);
            g.draw(shape);
        }
        // Many gaps make a thin bar, which leaves in sight what they interrupt; many arcs make a pale one.
        double crowd = kind == BarKind.GAP ? thickness / 2 : thickness;
        g.setPaint(kind == BarKind.GAP ? edge : Theme.veiled(edge, CROWDED));
        g.fill(shape(bars.stream().filter(Bar::crowded).toList(), middle - crowd / 2, crowd));
        for (Bar bar : single) {
            if (thickness >= Theme.TEXT.getSize() - 1 && bar.width() >= 2 * Labels.HEIGHT) {
                write(g, notes.apply(bar.first()), bar, middle, theme);
            }
        }
    }

    private static void write(Graphics2D g, List<String> wordings, Bar bar, double middle, Theme theme) {
        if (!wordings.isEmpty()) {
            double room = bar.width() - 2;
            String text = wordings.stream()
                    .filter(wording -> Labels.width(g, wording) <= room)
                    .findFirst()
                    .orElse(wordings.get(wordings.size() - 1));
            Labels.print(g, Labels.cut(g, text, room), bar.left() + 1, middle, theme.ink());
        }
    }

    public static Path2D shape(List<Bar> bars, double top, double height) {
        Path2D shape = new Path2D.Double();
        bars.forEach(bar -> shape.append(new Rectangle2D.Double(bar.left(), top, bar.width(), height), false));
        return shape;
    }
}
