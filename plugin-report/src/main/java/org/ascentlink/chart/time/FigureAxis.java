package org.ascentlink.chart.time;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Theme;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** An axis that returns to its own scale after a zoom, and whose numbers are the same in every locale. */
public sealed class FigureAxis extends NumberAxis permits TimeAxis {
    private static final long serialVersionUID = 1L;

    private final Range scale;

    FigureAxis(String label, Quantity quantity, Range scale, Theme theme) {
        this(label, ticks(quantity == Quantity.ALPHA || quantity == Quantity.BETA), scale, theme);
    }

    private FigureAxis(String label, TickUnits ticks, Range scale, Theme theme) {
        super(label);
        this.scale = scale;
        setStandardTickUnits(ticks);
        setLabelFont(Theme.TEXT);
        setTickLabelFont(Theme.TEXT);
        setLabelPaint(theme.ink());
        setTickLabelPaint(theme.ink());
        setTickMarkPaint(theme.faint());
        setAxisLineVisible(false);
        setLabelInsets(RectangleInsets.ZERO_INSETS);
        autoAdjustRange();
    }

    /** The unit has a line of its own, since a panel may be lower than the whole label is long. */
    public static FigureAxis of(String name, Quantity quantity, Range scale, Theme theme) {
        String label = name + "\n(" + quantity.unit() + ")";
        FigureAxis axis = new FigureAxis(label, quantity, scale, theme);
        axis.setTickLabelInsets(new RectangleInsets(2, 4, 2, 4));
        return axis;
    }

    /** From 0 to 100. */
    public static FigureAxis percent(String label, Theme theme) {
        return new FigureAxis(label, ticks(false), new Range(0, 100), theme);
    }

    /** For a number of any kind, whose label has its unit. */
    public static FigureAxis labelled(String label, Range scale, Theme theme) {
        return new FigureAxis(label, Quantity.TIME, scale, theme);
    }

    /** For values that come in steps, so that no tick stands between two of them. */
    public void tickAtMultiples(BigDecimal step) {
        TickUnits ticks = new TickUnits();
        for (int power = 0; power <= 5; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal size =
                        step.multiply(BigDecimal.valueOf(digit, -power)).stripTrailingZeros();
                ticks.add(new Step(size.doubleValue(), Math.max(0, size.scale())));
            }
        }
        setStandardTickUnits(ticks);
    }

    @Override
    protected void autoAdjustRange() {
        setRange(scale, false, false);
    }

    @Override
    protected Rectangle2D getLabelEnclosure(Graphics2D g, RectangleEdge edge) {
        double thickness = getLabel() == null
                ? 0
                : getLabel().lines().count() * g.getFontMetrics(getLabelFont()).getHeight();
        return new Rectangle2D.Double(0, 0, thickness, thickness);
    }

    @Override
    protected AxisState drawLabel(
            @Nullable String label,
            Graphics2D g,
            Rectangle2D plotArea,
            Rectangle2D dataArea,
            RectangleEdge edge,
            AxisState state) {
        List<String> lines = label == null ? List.of() : label.lines().toList();
        if (edge.equals(RectangleEdge.LEFT)) {
            // From the plot's edge, so that the labels of stacked panels stand in one line.
            state.setCursor(plotArea.getMinX() + getLabelEnclosure(g, edge).getWidth());
        }
        for (int i = lines.size() - 1; i >= 0; i--) {
            super.drawLabel(lines.get(i), g, plotArea, dataArea, edge, state);
        }
        return state;
    }

    private static TickUnits ticks(boolean turn) {
        TickUnits ticks = new TickUnits();
        for (int power = -9; power <= (turn ? 0 : 12); power++) {
            for (int digit : new int[] {1, 2, 5}) {
                ticks.add(new Step(digit * Math.pow(10, power), Math.max(0, -power)));
            }
        }
        if (turn) {
            IntStream.of(10, 15, 30, 45, 90, 180, 360).forEach(degrees -> ticks.add(new Step(degrees, 0)));
        }
        return ticks;
    }

    private static final class Step extends NumberTickUnit {
        private static final long serialVersionUID = 1L;

        private final int decimals;

        Step(double size, int decimals) {
            super(size);
            this.decimals = decimals;
        }

        @Override
        public String valueToString(double value) {
            return Amounts.rounded(value, decimals).toPlainString();
        }
    }
}
