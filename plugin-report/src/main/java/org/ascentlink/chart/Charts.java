package org.ascentlink.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Numerals;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** What all figures share: the heading, the legend, and the frame and grid of a plot against time. */
public final class Charts {
    private static final int NAME_LENGTH = 32;
    private static final int THIRD_PANEL_HEIGHT = 150;
    private static final Line2D LINE = new Line2D.Double(-12, 0, 12, 0);
    private static final Rectangle2D PATCH = new Rectangle2D.Double(-8, -4, 16, 8);

    private Charts() {}

    public static JFreeChart of(Plot plot, String title, Theme theme) {
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(theme.paper());
        chart.setPadding(new RectangleInsets(4, 6, 2, 24));
        chart.setTextAntiAlias(true);

        TextTitle heading = new TextTitle(title, Theme.HEADING);
        heading.setPaint(theme.ink());
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        heading.setMaximumLinesToDisplay(1);
        chart.setTitle(heading);

        LegendTitle legend = new LegendTitle(plot);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setMargin(2, 0, 0, 0);
        legend.setItemFont(Theme.TEXT);
        legend.setItemPaint(theme.ink());
        legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 12));
        chart.addLegend(legend);
        return chart;
    }

    public static String heading(StationResult station, String title) {
        return Caption.HEADING.text(Caption.fit(station.station().name(), NAME_LENGTH), title);
    }

    /** Gives a plot its frame and grid. */
    public static void frame(XYPlot plot, Theme theme) {
        plot.setBackgroundPaint(theme.paper());
        plot.setOutlinePaint(theme.faint());
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(theme.grid());
        plot.setRangeGridlinePaint(theme.grid());
        plot.setDomainGridlineStroke(Theme.HAIRLINE);
        plot.setRangeGridlineStroke(Theme.HAIRLINE);
    }

    /** Frames a plot against flight time, and marks the coast and the events. */
    public static void dress(XYPlot plot, Scenario scenario, Theme theme) {
        frame(plot, theme);
        scenario.flight().coastStart().ifPresent(start -> plot.addAnnotation(new CoastBand(start, theme)));
        for (FlightEvent event : scenario.events()) {
            plot.addDomainMarker(new ValueMarker(event.time(), theme.ink(), Theme.EVENT));
        }
    }

    /** The height that a chart needs beyond the usual one, which is for two panels. */
    public static int extraHeight(JFreeChart chart) {
        return chart.getPlot() instanceof CombinedDomainXYPlot stack
                        && stack.getSubplots().size() > 2
                ? THIRD_PANEL_HEIGHT
                : 0;
    }

    public static LegendItem line(String label, Stroke stroke, Color colour) {
        return new LegendItem(label, null, null, null, LINE, stroke, colour);
    }

    public static LegendItem patch(String label, Color fill, Stroke edge, Color edgeColour) {
        return new LegendItem(label, null, null, null, PATCH, fill, edge, edgeColour);
    }

    /** Adds what lies behind the curves of a plot against flight time. */
    public static void addBackground(LegendItemCollection items, boolean taskArc, Flight flight, Theme theme) {
        if (taskArc) {
            items.add(patch(Caption.TASK_ARC.text(), theme.shade(), Theme.HAIRLINE, theme.faint()));
        }
        flight.coastStart()
                .ifPresent(start ->
                        items.add(line(Caption.COAST.text(Numerals.flightTime(start)), Theme.HATCH, theme.faint())));
    }
}
