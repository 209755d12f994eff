package org.ascentlink.chart.time;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.Theme;
import org.ascentlink.frames.named.UtcClock;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** An axis of flight time, which can be labelled in UTC instead. */
public final class TimeAxis extends FigureAxis {
    private static final long serialVersionUID = 1L;
    private static final double DAY = 86_400;

    /** In seconds; each divides a day. */
    private static final double[] CLOCK_STEPS = {
        0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600,
        7200, 10_800, 21_600, 43_200
    };

    private transient @Nullable UtcClock clock;
    private transient List<Range> labelSpans = List.of();

    public TimeAxis(Range flight, Theme theme) {
        super(flightTime(), Quantity.TIME, flight, theme);
        setTickLabelInsets(new RectangleInsets(3, 16, 1, 16));
    }

    private static String flightTime() {
        return Quantity.TIME.text() + " (" + Quantity.TIME.unit() + ")";
    }

    /** Without a clock, the labels are flight times. */
    public void show(Range range, @Nullable UtcClock utc) {
        clock = utc;
        setRange(range);
        setLabel(utc == null ? flightTime() : "UTC (" + utc.day(range.getLowerBound()) + ")");
    }

    /** From left to right edge, each tick label of the last drawing. */
    public List<Range> labelSpans() {
        return labelSpans;
    }

    @Override
    public AxisState draw(
            Graphics2D g,
            double cursor,
            Rectangle2D plotArea,
            Rectangle2D area,
            RectangleEdge edge,
            @Nullable PlotRenderingInfo info) {
        AxisState state = super.draw(g, cursor, plotArea, area, edge, info);
        FontMetrics font = g.getFontMetrics(getTickLabelFont());
        List<?> ticks = state.getTicks();
        labelSpans = ticks.stream()
                .map(ValueTick.class::cast)
                .map(tick -> {
                    double middle = valueToJava2D(tick.getValue(), area, edge);
                    double half = font.stringWidth(tick.getText()) / 2.0 + 2;
                    return new Range(middle - half, middle + half);
                })
                .toList();
        return state;
    }

    @Override
    protected List<? extends Tick> refreshTicksHorizontal(Graphics2D g, Rectangle2D area, RectangleEdge edge) {
        UtcClock utc = clock;
        if (utc == null) {
            List<?> plain = super.refreshTicksHorizontal(g, area, edge);
            return plain.stream().map(Tick.class::cast).toList();
        }
        FontMetrics font = g.getFontMetrics(getTickLabelFont());
        double secondsPerPixel = getRange().getLength() / Math.max(1, area.getWidth());
        DoubleUnaryOperator room =
                step -> secondsPerPixel * font.stringWidth(step < 1 ? "00:00:00.000 000" : "00:00:00 000");
        double step = Arrays.stream(CLOCK_STEPS)
                .filter(each -> each >= room.applyAsDouble(each))
                .findFirst()
                .orElseGet(() -> DAY * Math.ceil(room.applyAsDouble(DAY) / DAY));
        return utc.marks(getLowerBound(), getUpperBound(), step).stream()
                .map(mark -> new NumberTick(mark.time(), mark.label(), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0))
                .toList();
    }
}
