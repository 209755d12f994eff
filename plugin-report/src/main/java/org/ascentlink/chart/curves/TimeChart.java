package org.ascentlink.chart.curves;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.EventAxis;
import org.ascentlink.chart.time.FigureAxis;
import org.ascentlink.flight.Flight;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.TaskArc;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;

/** Stacks panels over one axis of flight time, in the product's style. */
final class TimeChart {
    private final Scenario scenario;
    private final Flight flight;
    private final StationResult station;
    private final Theme theme;

    TimeChart(Scenario scenario, StationResult station, Theme theme) {
        this.scenario = scenario;
        flight = scenario.flight();
        this.station = station;
        this.theme = theme;
    }

    JFreeChart draw(String title, List<Panel> panels) {
        CombinedDomainXYPlot stack = new PanelStack(flight, theme);
        boolean empty = panels.stream().allMatch(Panel::isEmpty);
        if (empty) {
            Panel first = panels.get(0);
            XYPlot plot = plot(new Panel(first.name(), first.quantity(), first.traces(), List.of()));
            plot.getRangeAxis().setTickLabelsVisible(false);
            plot.getRangeAxis().setTickMarksVisible(false);
            plot.setRangeGridlinesVisible(false);
            stack.add(plot);
        } else {
            panels.forEach(panel -> stack.add(plot(panel), panel.quantity() == Quantity.BETA ? 3 : 2));
        }
        stack.setFixedLegendItems(legendItems(panels));
        EventAxis.addTo(stack, scenario.events(), theme);
        return Charts.of(stack, Charts.heading(station, title), theme);
    }

    private XYPlot plot(Panel panel) {
        XYPlot plot = curves(panel, scenario, theme);
        station.station().taskArc().ifPresent(arc -> plot.addDomainMarker(shade(arc), Layer.BACKGROUND));
        panel.records().forEach(record -> plot.addAnnotation(record.dots().layer(record.colour(theme))));
        plot.addAnnotation(new PanelMarks(panel, note(panel), theme));
        return plot;
    }

    /** A panel's curves over its grid, the coast and the events. */
    static XYPlot curves(Panel panel, Scenario scenario, Theme theme) {
        TraceRenderer renderer = new TraceRenderer();
        for (int series = 0; series < panel.traces().size(); series++) {
            int pen = panel.traces().get(series).pen();
            renderer.setSeriesPaint(series, theme.colour(pen));
            renderer.setSeriesStroke(series, Theme.dash(pen));
        }
        XYPlot plot = new XYPlot(
                new TraceDataset(panel.traces()),
                null,
                FigureAxis.of(panel.name().text(), panel.quantity(), panel.scale(), theme),
                renderer);
        Charts.dress(plot, scenario, theme);
        return plot;
    }

    private IntervalMarker shade(TaskArc arc) {
        // Markers are drawn over the grid, which must show through.
        return new IntervalMarker(arc.from(), arc.until(), theme.shade(), Theme.HAIRLINE, null, null, 0.7f);
    }

    private String note(Panel panel) {
        if (station.visibleArcs().isEmpty()) {
            return Caption.NEVER_VISIBLE.text();
        }
        if (panel.traces().get(0).size() > 0) {
            return "";
        }
        Column visible = station.column(Quantity.VISIBLE);
        if (IntStream.range(0, visible.size()).noneMatch(row -> visible.get(row) == 1)) {
            return Caption.BETWEEN_ROWS.text();
        }
        return panel.isEmpty() ? Caption.NO_SIGNAL.text() : "";
    }

    private LegendItemCollection legendItems(List<Panel> panels) {
        // A link has the same pen in each panel, and is listed once. The background's pen is negative, and comes last.
        Map<Integer, String> names = new TreeMap<>(Integer::compareUnsigned);
        panels.stream()
                .flatMap(panel -> panel.traces().stream())
                .filter(trace -> trace.size() > 0)
                .forEach(trace -> names.putIfAbsent(trace.pen(), trace.name()));
        LegendItemCollection items = new LegendItemCollection();
        names.forEach((pen, name) -> items.add(Charts.line(name, Theme.dash(pen), theme.colour(pen))));
        Map<String, Color> recorded = new LinkedHashMap<>();
        panels.forEach(panel -> panel.records().forEach(record -> recorded.put(record.label(), record.colour(theme))));
        recorded.forEach((label, colour) -> items.add(Dots.legendItem(label, colour)));
        for (Trace trace : panels.get(panels.size() - 1).openLinks()) {
            Color colour = Theme.veiled(theme.colour(trace.pen()), Theme.OPEN_OPACITY);
            trace.outages().ifPresent(open -> items.add(Charts.line(open.text(open.causes()), Theme.OPEN, colour)));
        }
        if (panels.stream()
                .flatMap(panel -> panel.traces().stream())
                .anyMatch(trace -> trace.size() > 0 && !trace.sides().isEmpty())) {
            items.add(EnvelopeBand.legendItem(theme.faint()));
        }
        Charts.addBackground(items, station.station().taskArc().isPresent(), flight, theme);
        return items;
    }
}
