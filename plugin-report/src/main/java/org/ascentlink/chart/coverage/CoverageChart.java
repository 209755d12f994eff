package org.ascentlink.chart.coverage;

import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.GainCoverage;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.FigureAxis;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Numerals;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The gain that a link's antennas exceed over each share of the sphere: a curve for each set that it has in the flight. */
public final class CoverageChart {
    /** Along the axis of shares. */
    private static final int STEPS = 200;

    /** In dB, above and below the curves. */
    private static final double ROOM = 1;

    private record Point(int curve, double share, double gainDbi) {}

    private final Link link;
    private final List<GainCoverage> curves;
    private final List<Point> points = new ArrayList<>();

    /** Surveys the sphere, which takes some tens of milliseconds for each curve. */
    public CoverageChart(Scenario scenario, Link link) {
        this.link = link;
        curves = GainCoverage.of(scenario, link);
        for (int curve = 0; curve < curves.size(); curve++) {
            for (int step = 1; step <= STEPS; step++) {
                at(curve, (double) step / STEPS).ifPresent(points::add);
            }
        }
    }

    /** Whether the link states a share, or may use a pattern. Without either the curve holds no surprise. */
    public static boolean matters(Scenario scenario, Link link) {
        return link.gainCoverage().isPresent()
                || scenario.antennas().stream()
                        .anyMatch(antenna -> antenna.hasPattern() && link.mayUse(antenna.name()));
    }

    private Optional<Point> at(int curve, double share) {
        return curves.get(curve).gainDbi(share).stream()
                .mapToObj(gain -> new Point(curve, share, gain))
                .findFirst();
    }

    private Optional<Point> stated(int curve) {
        return link.gainCoverage().isPresent() ? at(curve, link.gainCoverage().getAsDouble()) : Optional.empty();
    }

    /** In the user's language. */
    public String title() {
        return Caption.HEADING.text(Caption.fit(link.name(), Caption.SUBJECT_LENGTH), Caption.GAIN_COVERAGE);
    }

    public JFreeChart draw(Theme theme) {
        XYSeriesCollection lines = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        LegendItemCollection legend = new LegendItemCollection();
        for (int curve = 0; curve < curves.size(); curve++) {
            lines.addSeries(new XYSeries(curve));
            renderer.setSeriesPaint(curve, theme.colour(curve));
            renderer.setSeriesStroke(curve, Theme.dash(curve));
            legend.add(Charts.line(label(curve), Theme.dash(curve), theme.colour(curve)));
        }
        points.forEach(point -> lines.getSeries(point.curve()).add(100 * point.share(), point.gainDbi()));
        for (int curve = 0; curve < curves.size(); curve++) {
            int pen = curve;
            stated(curve).ifPresent(point -> {
                int series = lines.getSeriesCount();
                lines.addSeries(new XYSeries(series));
                lines.getSeries(series).add(100 * point.share(), point.gainDbi());
                renderer.setSeriesPaint(series, theme.colour(pen));
                renderer.setSeriesShape(series, new Ellipse2D.Double(-4, -4, 8, 8));
                renderer.setSeriesShapesVisible(series, true);
            });
        }
        XYPlot plot = new XYPlot(
                lines,
                FigureAxis.percent(Caption.SHARE_OF_SPHERE.text(), theme),
                FigureAxis.of(Quantity.GAIN.text(), Quantity.GAIN, scale(), theme),
                renderer);
        Charts.frame(plot, theme);
        link.gainCoverage().ifPresent(share -> {
            plot.addDomainMarker(new ValueMarker(100 * share, theme.ink(), Theme.LIMIT));
            legend.add(Charts.line(Caption.STATED_SHARE.text(Numerals.plain(100 * share)), Theme.LIMIT, theme.ink()));
        });
        plot.setNoDataMessage(curves.isEmpty() ? Caption.NO_ANTENNA.text() : null);
        plot.setNoDataMessagePaint(theme.ink());
        plot.setFixedLegendItems(legend);
        return Charts.of(plot, title(), theme);
    }

    /** The last step is left to run off the scale, since a null there may be of any depth. */
    private Range scale() {
        DoubleSummaryStatistics gains = Stream.concat(
                        points.stream().filter(point -> point.share() < 1),
                        IntStream.range(0, curves.size()).boxed().flatMap(curve -> stated(curve).stream()))
                .mapToDouble(Point::gainDbi)
                .summaryStatistics();
        return gains.getCount() == 0 ? new Range(-ROOM, ROOM) : new Range(gains.getMin() - ROOM, gains.getMax() + ROOM);
    }

    private String antennas(int curve) {
        return String.join(", ", curves.get(curve).antennas());
    }

    private String label(int curve) {
        String names = Caption.fit(antennas(curve), 2 * Caption.SUBJECT_LENGTH);
        // Rounded down, so that it never seems to reach the stated share.
        double inBeam = Math.floor(1000 * curves.get(curve).inBeam() + 1e-6) / 10;
        return stated(curve)
                .map(point -> Caption.COVERED.text(
                        names,
                        Amounts.measured(point.gainDbi(), Double.NEGATIVE_INFINITY, Quantity.GAIN),
                        Numerals.plain(100 * point.share())))
                .orElseGet(() -> inBeam < 100 ? Caption.UNCOVERED.text(names, Numerals.plain(inBeam)) : names);
    }

    /** A row for each point of each curve. */
    public List<DataColumn> data() {
        return List.of(
                DataColumn.of(
                        "antennas",
                        points.size(),
                        row -> antennas(points.get(row).curve())),
                DataColumn.of(
                        "share_percent",
                        points.size(),
                        row -> Math.rint(1000 * points.get(row).share()) / 10),
                DataColumn.of(Quantity.GAIN.header(), points.size(), row -> points.get(row)
                        .gainDbi()));
    }
}
