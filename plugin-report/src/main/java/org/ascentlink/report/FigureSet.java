package org.ascentlink.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Svg;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.coverage.CoverageChart;
import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.pass.PassFigure;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.scene.Scene;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/**
 * The flight's figures, or a station's, over one span of time.
 *
 * @param title empty if there is no other set
 * @param figures drawn as they are written, so that only one is in memory
 */
record FigureSet(String title, Iterable<String> figures) {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 290;

    private static final int EVENTS_HEIGHT = 40;
    private static final int PATH_HEIGHT = 400;

    /** What fits on a printed page. */
    private static final int PAGE_HEIGHT = 960;

    /** For a figure that only says that there is nothing to see. */
    private static final int EMPTY_HEIGHT = 140;

    /** Days of coast would make a page too large to open. */
    private static final int MOST_PASSES = 3;

    /** Arcs less than this apart (s) are one pass, broken by the skyline. */
    private static final double PASS_GAP = 600;

    /** The figures of no one station. */
    static List<FigureSet> of(AnalysisResult result) {
        return Stream.concat(ofFlight(result).stream(), gainCoverage(result.scenario()).stream())
                .toList();
    }

    /** A curve for each link that states a share or uses a pattern; empty if none does. */
    private static Optional<FigureSet> gainCoverage(Scenario scenario) {
        List<Link> links = scenario.links().stream()
                .filter(link -> CoverageChart.matters(scenario, link))
                .toList();
        Iterable<String> figures = () -> links.stream()
                .map(link -> Svg.of(
                        new CoverageChart(scenario, link).draw(Theme.LIGHT),
                        WIDTH,
                        HEIGHT,
                        "coverage-" + links.indexOf(link)))
                .iterator();
        return links.isEmpty() ? Optional.empty() : Optional.of(new FigureSet(Caption.GAIN_COVERAGE.text(), figures));
    }

    /** The timeline and the map: of the whole flight, and again of the ascent if a long coast squeezes it. */
    private static List<FigureSet> ofFlight(AnalysisResult result) {
        Flight flight = result.scenario().flight();
        Range whole = new Range(flight.start(), flight.end());
        if (flight.end() <= longestAscent(flight) || insertion(flight) <= flight.start()) {
            return List.of(new FigureSet("", overview(result, whole, "flight")));
        }
        Range ascent = new Range(flight.start(), insertion(flight));
        return List.of(
                new FigureSet(ReportText.ASCENT.text(), overview(result, ascent, "ascent")),
                new FigureSet(ReportText.WITH_COAST.text(), overview(result, whole, "flight")));
    }

    /** A page cannot be zoomed, so the ascent and the first passes, which a long coast squeezes, get sets of their own. */
    static List<FigureSet> of(AnalysisResult result, StationResult station, String id) {
        Flight flight = result.scenario().flight();
        Range whole = new Range(flight.start(), flight.end());
        double insertion = insertion(flight);
        double longestAscent = longestAscent(flight);
        List<Range> passes = passes(station);
        if (passes.isEmpty() || flight.end() <= longestAscent) {
            return List.of(new FigureSet("", all(result, station, whole, id)));
        }
        List<FigureSet> sets = new ArrayList<>();
        sets.add(new FigureSet(ReportText.WITH_COAST.text(), () -> Stream.of(
                        station.station().isRelay() ? StationFigure.RANGE : StationFigure.ELEVATION)
                .map(figure -> drawn(figure, result, station, whole, id))
                .iterator()));
        double shown = insertion;
        if (passes.get(0).getLowerBound() < insertion) {
            shown = Math.min(longestAscent, Math.max(insertion, passes.get(0).getUpperBound()));
            Range ascent = new Range(flight.start(), shown);
            sets.add(new FigureSet(ReportText.ASCENT.text(), all(result, station, ascent, id + "-ascent")));
        }
        List<Range> later = endingAfter(shown, passes);
        for (int number = 1; number <= Math.min(MOST_PASSES, later.size()); number++) {
            Range pass = Range.expand(later.get(number - 1), 0.05, 0.05);
            sets.add(new FigureSet(
                    ReportText.COAST_PASS.text(number, later.size()),
                    all(result, station, pass, id + "-pass-" + number)));
        }
        return sets;
    }

    private static double insertion(Flight flight) {
        return flight.coastStart().orElse(flight.end());
    }

    /** The time by which a coast has lasted as long as the ascent. */
    private static double longestAscent(Flight flight) {
        return insertion(flight) + Math.abs(insertion(flight) - flight.start());
    }

    private static List<Range> passes(StationResult station) {
        List<Range> passes = new ArrayList<>();
        for (Arc arc : station.visibleArcs()) {
            int last = passes.size() - 1;
            if (last >= 0 && arc.start() - passes.get(last).getUpperBound() < PASS_GAP) {
                passes.set(last, Range.expandToInclude(passes.get(last), arc.end()));
            } else if (arc.duration() > 0) {
                passes.add(new Range(arc.start(), arc.end()));
            }
        }
        return passes;
    }

    private static List<Range> endingAfter(double time, List<Range> passes) {
        return passes.stream().filter(pass -> pass.getUpperBound() > time).toList();
    }

    private static Iterable<String> overview(AnalysisResult result, Range span, String id) {
        return () -> Stream.of(FlightFigure.TIMELINE, FlightFigure.MAP, FlightFigure.GLOBE, FlightFigure.VEHICLE)
                .map(figure -> svg(figure.draw(result, Theme.LIGHT), span, PATH_HEIGHT, id + "-" + figure.name()))
                .iterator();
    }

    private static Iterable<String> all(AnalysisResult result, StationResult station, Range span, String id) {
        List<Supplier<String>> figures = new ArrayList<>();
        for (StationFigure figure : StationFigure.values()) {
            if (figure.appliesTo(station)) {
                figures.add(() -> drawn(figure, result, station, span, id));
            }
        }
        for (PassFigure figure : PassFigure.values()) {
            if (figure.appliesTo(station)) {
                figures.add(() ->
                        svg(figure.draw(result, station, Theme.LIGHT), span, PATH_HEIGHT, id + "-" + figure.name()));
            }
        }
        List<Antenna> antennas = station.antennas();
        for (Antenna antenna : antennas) {
            if (antenna.hasPattern()
                    && antennas.size() > 1
                    && !station.visibleArcs().isEmpty()) {
                String name = id + "-gain-" + antennas.indexOf(antenna);
                figures.add(() -> svg(PassFigure.aspect(result, station, antenna, Theme.LIGHT), span, HEIGHT, name));
            }
        }
        return () -> figures.stream().map(Supplier::get).iterator();
    }

    private static String drawn(
            StationFigure figure, AnalysisResult result, StationResult station, Range span, String id) {
        boolean empty = station.visibleArcs().isEmpty() && figure != StationFigure.ELEVATION;
        int height =
                (empty ? EMPTY_HEIGHT : HEIGHT) + (result.scenario().events().isEmpty() ? 0 : EVENTS_HEIGHT);
        JFreeChart chart = figure.draw(result, station, Theme.LIGHT);

        return svg(chart, span, height + Charts.extraHeight(chart), id + "-" + figure.name());
    }

    /** @param height of any figure but the timeline, which has its own */
    private static String svg(JFreeChart chart, Range span, int height, String id) {
        if (chart.getPlot() instanceof PathPlot path) {
            path.setSpan(span);
        } else if (chart.getPlot() instanceof XYPlot curves) {
            curves.getDomainAxis().setRange(span);
        }
        if (chart.getPlot() instanceof Scene scene) {
            scene.showStill(span);
        }
        if (chart.getPlot() instanceof MapPlot map) {
            map.fit(span);
        }
        return Svg.of(
                chart,
                WIDTH,
                chart.getPlot() instanceof TimelinePlot lanes
                        ? Math.min(lanes.fullHeight(), Math.max(lanes.leastHeight(), PAGE_HEIGHT))
                        : height,
                id);
    }
}
