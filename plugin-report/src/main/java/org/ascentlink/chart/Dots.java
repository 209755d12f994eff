package org.ascentlink.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** Recorded points. However many there are, no more are drawn than the pixels can show. A point with a NaN is none. */
public record Dots(int size, IntToDoubleFunction x, IntToDoubleFunction y) {

    /** In pixels. */
    private static final double DIAMETER = 3.4;

    private static final double CELL = 1.5;

    /** More points than this fill the cells that they fall in. */
    private static final int MOST_DRAWN = 1500;

    private static final double OPACITY = 0.6;

    /** Hears of a point in an area, by its row and its pixels. */
    public interface Visitor {
        void visit(int row, double x, double y);
    }

    public void forEach(AffineTransform toScreen, Rectangle2D area, Visitor visitor) {
        for (int row = 0; row < size; row++) {
            double across = toScreen.getScaleX() * x.applyAsDouble(row) + toScreen.getTranslateX();
            if (across >= area.getMinX() && across <= area.getMaxX()) {
                double down = toScreen.getScaleY() * y.applyAsDouble(row) + toScreen.getTranslateY();
                if (down >= area.getMinY() && down <= area.getMaxY()) {
                    visitor.visit(row, across, down);
                }
            }
        }
    }

    public void draw(Graphics2D g, AffineTransform toScreen, Rectangle2D area, Color colour) {
        g.setPaint(Theme.veiled(colour, OPACITY));
        g.fill(shape(toScreen, area));
    }

    Path2D shape(AffineTransform toScreen, Rectangle2D area) {
        // Each column ends in an empty cell, so that no run goes on into the next.
        int height = (int) (area.getHeight() / CELL) + 2;
        BitSet cells = new BitSet();
        List<Shape> few = new ArrayList<>();
        forEach(toScreen, area, (row, across, down) -> {
            int cell = ((int) ((across - area.getX()) / CELL)) * height + (int) ((down - area.getY()) / CELL);
            if (few.size() <= MOST_DRAWN && !cells.get(cell)) {
                few.add(dot(across, down, DIAMETER));
            }
            cells.set(cell);
        });
        Path2D shape = new Path2D.Double();
        if (few.size() <= MOST_DRAWN) {
            few.forEach(dot -> shape.append(dot, false));
            return shape;
        }
        for (int first = cells.nextSetBit(0); first >= 0; ) {
            int end = cells.nextClearBit(first);
            int column = first / height;
            shape.append(
                    new Rectangle2D.Double(
                            area.getX() + column * CELL,
                            area.getY() + (first % height) * CELL,
                            CELL,
                            (end - first) * CELL),
                    false);
            first = cells.nextSetBit(end);
        }
        return shape;
    }

    public static Shape dot(double x, double y, double diameter) {
        return new Ellipse2D.Double(x - diameter / 2, y - diameter / 2, diameter, diameter);
    }

    public static LegendItem legendItem(String label, Color colour) {
        return new LegendItem(label, null, null, null, dot(0, 0, 6), colour);
    }

    /** From the values on two axes to pixels. */
    public static AffineTransform toScreen(Range across, Range up, Rectangle2D area) {
        double scaleX = area.getWidth() / across.getLength();
        double scaleY = -area.getHeight() / up.getLength();
        return new AffineTransform(
                scaleX,
                0,
                0,
                scaleY,
                area.getMinX() - scaleX * across.getLowerBound(),
                area.getMaxY() - scaleY * up.getLowerBound());
    }

    /** For a plot with two axes. */
    public XYAnnotation layer(Color colour) {
        return new AbstractXYAnnotation() {
            private static final long serialVersionUID = 1L;

            /** A zoom in time draws every chart again, and changes none that has an angle across. */
            private transient List<Object> view = List.of();

            private transient Path2D drawn = new Path2D.Double();

            @Override
            public void draw(
                    Graphics2D g,
                    XYPlot plot,
                    Rectangle2D area,
                    ValueAxis across,
                    ValueAxis up,
                    int index,
                    @Nullable PlotRenderingInfo info) {
                AffineTransform toScreen = toScreen(across.getRange(), up.getRange(), area);
                List<Object> now = List.of(toScreen, area.getBounds2D());
                if (!now.equals(view)) {
                    view = now;
                    drawn = shape(toScreen, area);
                }
                g.setPaint(Theme.veiled(colour, OPACITY));
                g.fill(drawn);
            }
        };
    }

    /** From the least to the greatest of so many values. NaN is none, and no values at all give 0. */
    public static Range extent(int size, IntToDoubleFunction values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            double value = values.applyAsDouble(row);
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        return least <= most ? new Range(least, most) : new Range(0, 0);
    }

    /** With a margin, and never without length. */
    public static Range scale(Range extent) {
        double margin = extent.getLength() > 1e-6 ? extent.getLength() / 16 : 1;
        return new Range(extent.getLowerBound() - margin, extent.getUpperBound() + margin);
    }

    public Range across() {
        return extent(size, x);
    }

    public Range up() {
        return extent(size, y);
    }
}
