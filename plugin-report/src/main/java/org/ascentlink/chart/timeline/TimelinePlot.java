package org.ascentlink.chart.timeline;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.BarKind;
import org.ascentlink.chart.time.EventAxis;
import org.ascentlink.chart.time.TimeAxis;
import org.ascentlink.chart.time.TimeBars;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/**
 * A lane for each link's network and for each station, against flight time on the domain axis. Where the height allows, each antenna and link has
 * a row; otherwise a lane shows when any antenna is in beam, and when every link is closed.
 */
public final class TimelinePlot extends XYPlot {
    private static final long serialVersionUID = 1L;

    /** Pixels for the heading, the events, the time axis and the legend. */
    private static final int SURROUNDS = 135;

    /** The same for strips, whose legend has one line. */
    private static final int STRIP_SURROUNDS = 95;

    private static final int ROW = 14;

    /** How many pixels a point may miss a gap by, so that a brief one can be hit. */
    private static final int REACH = 3;

    private final LaneAxis lanes;
    private final boolean onlyStrips;
    private final transient List<Network> networks;
    private final transient Theme theme;

    public TimelinePlot(AnalysisResult result, Theme theme) {
        this(result, result.networks(), Lane.all(result), theme);
    }

    /** Only a strip for each of some links. */
    public static TimelinePlot strips(AnalysisResult result, List<Network> networks, Theme theme) {
        return new TimelinePlot(
                result,
                networks,
                networks.stream().map(network -> Lane.strip(result, network)).toList(),
                theme);
    }

    private TimelinePlot(AnalysisResult result, List<Network> networks, List<Lane> all, Theme theme) {
        this.theme = theme;
        this.networks = networks;
        onlyStrips = all.size() == networks.size();
        Flight flight = result.scenario().flight();
        lanes = new LaneAxis(all, theme);
        setDomainAxis(new TimeAxis(new Range(flight.start(), flight.end()), theme));
        setRangeAxis(lanes);
        // JFreeChart draws the grid and the markers only for a renderer and its dataset.
        setDataset(new DefaultXYDataset());
        setRenderer(new XYLineAndShapeRenderer());
        setRangeGridlinesVisible(false);
        setInsets(new RectangleInsets(4, 0, 0, 0));
        Charts.dress(this, result.scenario(), theme);
        EventAxis.addTo(this, result.scenario().events(), theme);
        setFixedLegendItems(legend(all, flight));
    }

    /** The chart's height, in pixels, that gives each antenna and link a row of its own. */
    public int fullHeight() {
        return (onlyStrips ? STRIP_SURROUNDS : SURROUNDS) + ROW * lanes.rowCount(true);
    }

    /** The least height of the chart at which every lane has room for its name. */
    public int leastHeight() {
        return SURROUNDS + 3 * lanes.rowCount(false);
    }

    /** The gap at a point in a network's lane, given the data area of the last drawing. */
    public Optional<Network.Gap> gapAt(Point2D point, Rectangle2D area) {
        return networkAt(point, area).stream()
                .flatMap(network -> network.gaps().stream())
                .filter(gap -> distance(gap.start(), gap.end(), point, area) <= REACH)
                .min(Comparator.comparingDouble(gap -> distance(gap.start(), gap.end(), point, area)));
    }

    /** The time at a point in which one more station could help: a gap, or else one with too few stations. */
    public Optional<Interval> lackAt(Point2D point, Rectangle2D area) {
        return gapAt(point, area)
                .map(gap -> new Interval(gap.start(), gap.end()))
                .or(() -> networkAt(point, area).stream()
                        .flatMap(network -> network.shortfalls().stream())
                        .filter(time -> distance(time.from(), time.until(), point, area) <= REACH)
                        .findFirst());
    }

    /** The gap at a point, with its causes; or that there are too few stations. */
    public Optional<String> explain(Point2D point, Rectangle2D area) {
        return networkAt(point, area).flatMap(network -> gapAt(point, area)
                .map(gap -> network.describe(gap).text())
                .or(() -> lackAt(point, area)
                        .map(any -> Caption.FEWER_THAN.text(network.link().coverStations()))));
    }

    /** The network whose lane holds a point, given the data area of the last drawing. */
    public Optional<Network> networkAt(Point2D point, Rectangle2D area) {
        List<LaneAxis.Band> bands = lanes.bands(area);
        // The networks have the first lanes.
        return IntStream.range(0, networks.size())
                .filter(i -> new Rectangle2D.Double(
                                area.getX(),
                                bands.get(i).top(),
                                area.getWidth(),
                                bands.get(i).height())
                        .contains(point))
                .mapToObj(networks::get)
                .findFirst();
    }

    public List<LaneAxis.Band> stationBands(Rectangle2D area) {
        return lanes.bands(area).stream().skip(networks.size()).toList();
    }

    private double distance(double start, double end, Point2D point, Rectangle2D area) {
        return bar(new Range(start, end), 0, 1, area)
                .map(bar -> Math.max(bar.getMinX() - point.getX(), point.getX() - bar.getMaxX()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private LegendItemCollection legend(List<Lane> all, Flight flight) {
        LegendItemCollection items = new LegendItemCollection();
        all.stream()
                .flatMap(lane -> lane.rows().stream())
                .flatMap(row -> row.open().isEmpty() ? Stream.of(row.kind()) : Stream.of(row.kind(), BarKind.GAP))
                .distinct()
                .sorted()
                .forEach(kind -> {
                    LegendItem item = Charts.patch(
                            (kind == BarKind.GAP && !onlyStrips ? Caption.GAP_OR_OPEN : kind.title).text(),
                            kind.fill(theme),
                            Theme.HAIRLINE,
                            kind.edge(theme));
                    item.setShape(new Rectangle2D.Double(-8, -5 * kind.thickness, 16, 10 * kind.thickness));
                    items.add(item);
                });
        Charts.addBackground(items, all.stream().anyMatch(lane -> lane.taskArc().isPresent()), flight, theme);
        return items;
    }

    @Override
    protected AxisSpace calculateAxisSpace(Graphics2D g, Rectangle2D plotArea) {
        AxisSpace time = calculateDomainAxisSpace(g, plotArea, new AxisSpace());
        // The legend is enough to tell the rows of a strip apart.
        lanes.suit(onlyStrips ? 0 : time.shrink(plotArea, null).getHeight());
        return super.calculateAxisSpace(g, plotArea);
    }

    @Override
    public void drawBackground(Graphics2D g, Rectangle2D area) {
        super.drawBackground(g, area);
        g.setStroke(Theme.HAIRLINE);
        for (LaneAxis.Band band : lanes.bands(area)) {
            g.setPaint(theme.shade());
            band.lane()
                    .taskArc()
                    .flatMap(arc -> bar(new Range(arc.from(), arc.until()), band.top(), band.height(), area))
                    .ifPresent(g::fill);
            g.setPaint(theme.shore());
            double bottom = band.top() + band.height();
            g.draw(new Line2D.Double(area.getMinX(), bottom, area.getMaxX(), bottom));
        }
    }

    @Override
    public void drawAnnotations(Graphics2D g, Rectangle2D area, @Nullable PlotRenderingInfo info) {
        for (LaneAxis.Band band : lanes.bands(area)) {
            for (int row = 0; row < band.rows().size(); row++) {
                drawRow(g, band.rows().get(row), band.middle(row), band.rowHeight(), area);
            }
        }
        super.drawAnnotations(g, area, info);
    }

    private void drawRow(Graphics2D g, Lane.Row row, double middle, double height, Rectangle2D area) {
        double full = Math.min(ROW, height);
        TimeBars.draw(
                g,
                TimeBars.of(row.spans(), getDomainAxis(), area),
                row.kind(),
                middle,
                row.kind().thickness * full,
                row.notes(),
                theme);
        TimeBars.draw(
                g,
                TimeBars.of(row.open(), getDomainAxis(), area),
                BarKind.GAP,
                middle,
                row.kind().thickness * full,
                row.whyOpen(),
                theme);
    }

    private Optional<Rectangle2D> bar(Range span, double top, double height, Rectangle2D area) {
        return TimeBars.of(List.of(span), getDomainAxis(), area).stream()
                .findFirst()
                .map(bar -> new Rectangle2D.Double(bar.left(), top, bar.width(), height));
    }

    /** The lanes always fill the height. */
    @Override
    public boolean isRangeZoomable() {
        return false;
    }
}
