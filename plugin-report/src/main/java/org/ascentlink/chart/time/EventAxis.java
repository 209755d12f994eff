package org.ascentlink.chart.time;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.flight.FlightEvent;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Names the flight's events on flags above a plot against time, where they cover no curve. */
public final class EventAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final int NAME_WIDTH = 150;

    /** A plot has a row of flags for so many pixels of its height, within these bounds. */
    private static final int HEIGHT_PER_ROW = 60;

    private static final int LEAST_ROWS = 2;
    private static final int MOST_ROWS = 4;

    private record Flag(String text, double pole, double left, int row, boolean whole) {}

    private final transient List<FlightEvent> events;
    private final transient Theme theme;

    /** Chosen with the axis's height, for each drawing. */
    private int rows;

    private EventAxis(List<FlightEvent> events, Theme theme) {
        this.events = events;
        this.theme = theme;
    }

    public static void addTo(XYPlot plot, List<FlightEvent> events, Theme theme) {
        if (!events.isEmpty()) {
            plot.setDomainAxis(1, new EventAxis(events, theme));
            plot.setDomainAxisLocation(1, AxisLocation.TOP_OR_LEFT);
        }
    }

    @Override
    public AxisSpace reserveSpace(
            Graphics2D g, Plot plot, Rectangle2D plotArea, RectangleEdge edge, @Nullable AxisSpace space) {
        // The data area is not known yet, so this allows for one that is narrower than the plot.
        Rectangle2D area = new Rectangle2D.Double(0, 0, 0.7 * plotArea.getWidth(), 1);
        int most = Math.max(LEAST_ROWS, Math.min(MOST_ROWS, (int) plotArea.getHeight() / HEIGHT_PER_ROW));
        rows = 1;
        while (rows < most && !flags(g, area).stream().allMatch(Flag::whole)) {
            rows++;
        }
        AxisSpace reserved = space == null ? new AxisSpace() : space;
        reserved.add(rows * Labels.HEIGHT, edge);
        return reserved;
    }

    /** From right to left, each in the lowest row that has room before the next pole or flag. */
    private List<Flag> flags(Graphics2D g, Rectangle2D area) {
        ValueAxis time = ((XYPlot) getPlot()).getDomainAxis();
        double[] ends = new double[rows];
        Arrays.fill(ends, area.getMaxX());
        List<Flag> flags = new ArrayList<>();
        for (int i = events.size() - 1; i >= 0; i--) {
            FlightEvent event = events.get(i);
            if (!time.getRange().contains(event.time())) {
                continue;
            }
            double pole = time.valueToJava2D(event.time(), area, RectangleEdge.BOTTOM);
            String name = Labels.cut(g, event.name(), NAME_WIDTH);
            double width = Labels.width(g, name);
            boolean backwards = flags.isEmpty() && pole + width > area.getMaxX() && pole - width >= area.getMinX();
            int row = backwards ? rows - 1 : row(ends, pole + width);
            String text = backwards || pole + width <= ends[row] ? name : Labels.cut(g, name, ends[row] - pole);
            Flag flag = new Flag(text, pole, backwards ? pole - width : pole, row, text.equals(name));
            flags.add(flag);
            for (int below = 0; below <= row && !text.isEmpty(); below++) {
                ends[below] = Math.min(ends[below], below == row ? flag.left() : pole);
            }
        }
        return flags;
    }

    private static int row(double[] ends, double right) {
        int roomiest = 0;
        for (int row = 0; row < ends.length && ends[roomiest] < right; row++) {
            roomiest = ends[row] > ends[roomiest] ? row : roomiest;
        }
        return roomiest;
    }

    @Override
    public AxisState draw(
            Graphics2D g,
            double cursor,
            Rectangle2D plotArea,
            Rectangle2D area,
            RectangleEdge edge,
            @Nullable PlotRenderingInfo info) {
        g.setStroke(Theme.HAIRLINE);
        for (Flag flag : flags(g, area)) {
            if (!flag.text().isEmpty()) {
                double top = area.getY() - (flag.row() + 1) * Labels.HEIGHT;
                g.setPaint(theme.faint());
                g.draw(new Line2D.Double(flag.pole(), top + 1, flag.pole(), area.getY()));
                Labels.print(g, flag.text(), flag.left(), top + Labels.HEIGHT / 2.0 - 1, theme.ink());
            }
        }
        return new AxisState(cursor - rows * Labels.HEIGHT);
    }
}
