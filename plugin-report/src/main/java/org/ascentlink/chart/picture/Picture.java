package org.ascentlink.chart.picture;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Svg;
import org.ascentlink.chart.curves.Samples;
import org.ascentlink.chart.curves.Trace;
import org.ascentlink.chart.curves.TraceDataset;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.scene.VehiclePlot;
import org.ascentlink.chart.time.TimeAxis;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.ascentlink.frames.named.UtcClock;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/**
 * A chart as drawn once, and where its panels lie. Making one takes time and may be done on any thread; a cursor is then
 * laid over it at no cost.
 */
public final class Picture {
    /**
     * How a chart is to be drawn.
     *
     * @param scale the device's pixels for each unit of width and height
     * @param range of flight time
     */
    public record Look(int width, int height, double scale, Range range, Optional<UtcClock> clock) {}

    /** One panel of a time chart, with the scale that it had. */
    record Pane(Rectangle2D area, Range scale, List<Trace> traces) {}

    private final Look look;
    private final BufferedImage image;
    private final Rectangle2D area;
    private final List<Pane> panes = new ArrayList<>();
    private final List<Rectangle2D> lanes = new ArrayList<>();
    private final List<Range> tickLabels;

    /** Only one thread at a time may draw a chart. */
    public Picture(JFreeChart chart, Look look) {
        this.look = look;
        image = new BufferedImage(
                (int) Math.ceil(look.width() * look.scale()),
                (int) Math.ceil(look.height() * look.scale()),
                BufferedImage.TYPE_INT_RGB);
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        Graphics2D g = image.createGraphics();
        g.setPaint(chart.getBackgroundPaint());
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(look.scale(), look.scale());
        zoom(chart, look);
        chart.draw(g, new Rectangle2D.Double(0, 0, look.width(), look.height()), info);
        g.dispose();

        PlotRenderingInfo drawn = info.getPlotInfo();
        List<XYPlot> plots = timePanels(chart);
        for (int i = 0; i < plots.size(); i++) {
            XYPlot plot = plots.get(i);
            Rectangle2D inside = (i < drawn.getSubplotCount() ? drawn.getSubplotInfo(i) : drawn).getDataArea();
            panes.add(new Pane(inside, plot.getRangeAxis().getRange(), traces(plot)));
        }
        area = panes.stream().map(Pane::area).reduce(Rectangle2D::createUnion).orElseGet(drawn::getDataArea);
        tickLabels = chart.getPlot() instanceof XYPlot whole && whole.getDomainAxis() instanceof TimeAxis time
                ? time.labelSpans()
                : List.of();
        if (chart.getPlot() instanceof TimelinePlot timeline) {
            timeline.stationBands(area)
                    .forEach(band ->
                            lanes.add(new Rectangle2D.Double(2, band.top(), area.getMaxX() - 2, band.height())));
        }
    }

    /** The same as an SVG file's text. */
    public static String svg(JFreeChart chart, Look look) {
        zoom(chart, look);
        return Svg.of(chart, look.width(), look.height(), "chart");
    }

    /** The rows behind a station's curves. The curves leave out those that are not visible, so a column says which; a link's has its closed flag. */
    public static List<DataColumn> data(JFreeChart chart, StationResult station) {
        Stream<Samples> curves = traces(chart)
                .flatMap(trace -> trace.outages().isEmpty()
                        ? Stream.of(trace.column())
                        : Stream.of(
                                trace.column(),
                                Samples.of(station.column(
                                        Quantity.CLOSED, trace.column().subject()))));
        return Stream.concat(
                        Stream.of(Quantity.TIME, Quantity.VISIBLE)
                                .map(station::column)
                                .map(Samples::of),
                        curves)
                .collect(Collectors.toMap(Samples::name, Samples::data, (first, again) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
    }

    public static boolean hasTimeAxis(JFreeChart chart) {
        return !timePanels(chart).isEmpty();
    }

    private static void zoom(JFreeChart chart, Look look) {
        if (chart.getPlot() instanceof XYPlot plot && plot.getDomainAxis() instanceof TimeAxis axis) {
            axis.show(look.range(), look.clock().orElse(null));
        } else if (chart.getPlot() instanceof PathPlot path) {
            path.setSpan(look.range());
            if (path instanceof MapPlot map) {
                map.suitSize(look.width(), look.height());
            }
        } else if (chart.getPlot() instanceof VehiclePlot vehicle) {
            vehicle.suitHeight(look.height());
        }
    }

    private static List<XYPlot> timePanels(JFreeChart chart) {
        if (chart.getPlot() instanceof XYPlot plot && plot.getDomainAxis() instanceof TimeAxis) {
            return plot instanceof CombinedDomainXYPlot stack ? stack.getSubplots() : List.of(plot);
        }
        return List.of();
    }

    static Stream<Trace> traces(JFreeChart chart) {
        return timePanels(chart).stream().flatMap(plot -> traces(plot).stream());
    }

    private static List<Trace> traces(XYPlot plot) {
        return plot.getDataset() instanceof TraceDataset data ? data.traces() : List.of();
    }

    public Look look() {
        return look;
    }

    public BufferedImage image() {
        return image;
    }

    /** Inside the axes. */
    public Rectangle2D area() {
        return area;
    }

    /** Of a timeline, with their titles, in the order of the stations. */
    public List<Rectangle2D> lanes() {
        return List.copyOf(lanes);
    }

    /** From left to right edge, the labels of the time axis. */
    List<Range> tickLabels() {
        return tickLabels;
    }

    List<Pane> panes() {
        return panes;
    }

    /** The flight time at a point, if that is within the panels of a time chart. */
    public OptionalDouble timeAt(Point2D point) {
        return !panes.isEmpty() && area.contains(point)
                ? OptionalDouble.of(timeAt(point.getX()))
                : OptionalDouble.empty();
    }

    /** Which of the chart's links are open within a pixel of a point, and why; empty if none is. */
    public Optional<String> outagesAt(Point2D point) {
        Range near = new Range(timeAt(point.getX() - 1), timeAt(point.getX() + 1));
        return panes.stream()
                .filter(pane -> pane.area().contains(point))
                .flatMap(pane -> pane.traces().stream())
                .flatMap(trace -> trace.outages().flatMap(open -> open.explain(near)).stream())
                .distinct()
                .reduce((one, other) -> one + "; " + other);
    }

    /** On a time axis, the flight time at a distance from the left edge. */
    public double timeAt(double x) {
        return look.range().getLowerBound()
                + look.range().getLength() * (x - area.getMinX()) / Math.max(1, area.getWidth());
    }

    public double xAt(double time) {
        return area.getMinX()
                + area.getWidth()
                        * (time - look.range().getLowerBound())
                        / look.range().getLength();
    }
}
