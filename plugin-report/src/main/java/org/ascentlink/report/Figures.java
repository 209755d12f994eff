package org.ascentlink.report;

import java.util.List;
import java.util.function.Supplier;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.scene.Scene;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.ascentlink.flight.Flight;
import org.ascentlink.report.page.Drawing;
import org.ascentlink.report.page.Page;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/** Charts at the size and over the span of time that a page needs, since a page cannot be zoomed. */
final class Figures {
    // Heights, in pixels.
    static final int ONE_PANEL = 190;
    static final int PATH = 380;
    private static final int PANELS = 245;
    private static final int PASS = 300;
    private static final int LEGEND_LINE = 17;
    private static final int EVENTS = 36;
    private static final int PRINTED_PAGE = 960;

    /** A span of the flight that has figures of its own. Its name is empty if it is the only one. */
    record Part(String name, Range span) {}

    private Figures() {}

    /** The whole flight, and before that the ascent if a long coast squeezes it. */
    static List<Part> parts(Flight flight) {
        if (flight.end() <= longestAscent(flight) || insertion(flight) <= flight.start()) {
            return List.of(new Part("", whole(flight)));
        }
        return List.of(
                new Part(ReportText.ASCENT.text(), new Range(flight.start(), insertion(flight))),
                new Part(ReportText.WITH_COAST.text(), whole(flight)));
    }

    static Range whole(Flight flight) {
        return new Range(flight.start(), flight.end());
    }

    static double insertion(Flight flight) {
        return flight.coastStart().orElse(flight.end());
    }

    /** The time by which a coast has lasted as long as the ascent. */
    static double longestAscent(Flight flight) {
        return insertion(flight) + Math.abs(insertion(flight) - flight.start());
    }

    /** Adds a chart once for each of the flight's {@link #parts}. */
    static void add(AnalysisResult result, Supplier<JFreeChart> chart, Page page) {
        for (Part part : parts(result.scenario().flight())) {
            page.figure(part.name(), () -> over(part.span(), chart.get(), result));
        }
    }

    static Drawing strips(AnalysisResult result, List<Network> networks) {
        JFreeChart chart =
                Charts.of(TimelinePlot.strips(result, networks, Theme.LIGHT), FlightFigure.STRIPS.title(), Theme.LIGHT);
        return over(whole(result.scenario().flight()), chart, result);
    }

    /** Many stations need further lines of legend. */
    private static int legendHeight(XYPlot curves) {
        return LEGEND_LINE * (curves.getLegendItems().getItemCount() / 5);
    }

    static Drawing over(Range span, JFreeChart chart, AnalysisResult result) {
        int height = chart.getPlot() instanceof PathPlot
                        && !(chart.getPlot() instanceof MapPlot || chart.getPlot() instanceof Scene)
                ? PASS
                : PATH;
        if (chart.getPlot() instanceof PathPlot path) {
            path.setSpan(span);
        } else if (chart.getPlot() instanceof XYPlot curves) {
            curves.getDomainAxis().setRange(span);
            boolean stacked = curves instanceof CombinedDomainXYPlot stack
                    && stack.getSubplots().size() > 1;
            height = (stacked ? PANELS + Charts.extraHeight(chart) : ONE_PANEL)
                    + legendHeight(curves)
                    + (result.scenario().events().isEmpty() ? 0 : EVENTS);
        }
        if (chart.getPlot() instanceof Scene scene) {
            scene.showStill(span);
        }
        if (chart.getPlot() instanceof MapPlot map) {
            map.fit(span);
        }
        if (chart.getPlot() instanceof TimelinePlot lanes) {
            height = Math.min(lanes.fullHeight(), Math.max(lanes.leastHeight(), PRINTED_PAGE));
        }
        return new Drawing(chart, height);
    }
}
