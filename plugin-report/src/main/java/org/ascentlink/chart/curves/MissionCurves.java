package org.ascentlink.chart.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.BarKind;
import org.ascentlink.chart.time.EventAxis;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;

/** Curves of all stations together, or of the flight itself. Every word is in the legend, so that none covers a curve. */
public final class MissionCurves {
    private final Scenario scenario;
    private final String title;
    private final List<Panel> panels;
    private final Optional<Network> network;

    private MissionCurves(AnalysisResult result, String title, List<Panel> panels, Optional<Network> network) {
        scenario = result.scenario();
        this.title = title;
        this.panels = panels;
        this.network = network;
    }

    /** A link's margin at each station that has it, while the vehicle is visible. A station has one pen in all figures. */
    public static MissionCurves margins(AnalysisResult result, Network network, String title) {
        Link link = network.link();
        List<Trace> traces = new ArrayList<>();
        for (int pen = 0; pen < result.stations().size(); pen++) {
            StationResult station = result.stations().get(pen);
            if (station.closedArcs().containsKey(link.name())) {
                List<Range> turns = network.services().stream()
                        .filter(turn -> turn.station().equals(station.station().name()))
                        .map(turn -> new Range(turn.start(), turn.end()))
                        .toList();
                traces.add(Trace.whileVisible(name(station), pen, station, station.column(Quantity.MARGIN, link.name()))
                        .openDuring(new Outages(station, link))
                        .serving(turns));
            }
        }
        double required = link.requiredMarginDb();
        String amount = Amounts.stated(required, Quantity.MARGIN);
        LimitLine rule = new LimitLine(
                Caption.REQUIRED.text(Caption.fit(link.name(), Caption.SUBJECT_LENGTH), amount),
                amount,
                required,
                false,
                Theme.BACKGROUND);
        return new MissionCurves(
                result,
                title,
                List.of(new Panel(Quantity.MARGIN, Quantity.MARGIN, traces, List.of(rule))),
                Optional.of(network));
    }

    /** Each station's elevation, while the vehicle is visible. A relay has none. */
    public static MissionCurves elevations(AnalysisResult result, String title) {
        List<Trace> traces = new ArrayList<>();
        for (int pen = 0; pen < result.stations().size(); pen++) {
            StationResult station = result.stations().get(pen);
            if (!station.station().isRelay()) {
                traces.add(Trace.whileVisible(name(station), pen, station, station.column(Quantity.ELEVATION)));
            }
        }
        return new MissionCurves(
                result,
                title,
                List.of(new Panel(Quantity.ELEVATION, Quantity.ELEVATION, traces, List.of())),
                Optional.empty());
    }

    /** Height, speed and attitude. */
    public static MissionCurves profile(AnalysisResult result, String title) {
        return new MissionCurves(result, title, new Profile(result).panels(), Optional.empty());
    }

    private static String name(StationResult station) {
        return Caption.fit(station.station().name(), Caption.SUBJECT_LENGTH);
    }

    public JFreeChart draw(Theme theme) {
        PanelStack stack = new PanelStack(scenario.flight(), theme);
        for (Panel panel : panels) {
            XYPlot plot = TimeChart.curves(panel, scenario, theme);
            panel.rules().forEach(rule -> plot.addRangeMarker(new ValueMarker(rule.value(), theme.ink(), Theme.LIMIT)));
            network.ifPresent(
                    served -> plot.getRenderer().addAnnotation(new GapShade(served, theme), Layer.BACKGROUND));
            if (panel.isEmpty()) {
                plot.getRangeAxis().setTickLabelsVisible(false);
                plot.addAnnotation(new PanelMarks(
                        new Panel(panel.name(), panel.quantity(), List.of(), List.of()),
                        (panel.quantity() == Quantity.ELEVATION
                                                && panel.traces().isEmpty()
                                        ? Caption.ONLY_RELAYS
                                        : Caption.NO_CURVE)
                                .text(),
                        theme));
            }
            stack.add(plot);
        }
        stack.setFixedLegendItems(legend(theme));
        EventAxis.addTo(stack, scenario.events(), theme);
        return Charts.of(stack, title, theme);
    }

    private LegendItemCollection legend(Theme theme) {
        LegendItemCollection items = new LegendItemCollection();
        traces().filter(trace -> trace.size() > 0)
                .forEach(trace ->
                        items.add(Charts.line(trace.name(), Theme.dash(trace.pen()), theme.colour(trace.pen()))));
        network.ifPresent(served -> {
            items.add(Charts.line(Caption.SERVING.text(), Theme.SERVING, theme.faint()));
            items.add(Charts.line(
                    Caption.IS_OPEN.text(Caption.fit(served.link().name(), Caption.SUBJECT_LENGTH)),
                    Theme.OPEN,
                    theme.faint()));
            if (!served.gaps().isEmpty()) {
                items.add(Charts.patch(
                        Caption.GAP.text(), BarKind.GAP.fill(theme), Theme.HAIRLINE, BarKind.GAP.fill(theme)));
            }
        });
        for (Panel panel : panels) {
            for (LimitLine rule : panel.rules()) {
                Range scale = panel.scale();
                String label = scale.contains(rule.value())
                        ? rule.label()
                        : (rule.value() > scale.getUpperBound() ? Caption.ABOVE_SCALE : Caption.BELOW_SCALE)
                                .text(rule.label());
                items.add(Charts.line(label, Theme.LIMIT, theme.ink()));
            }
        }
        Charts.addBackground(items, false, scenario.flight(), theme);
        return items;
    }

    private Stream<Trace> traces() {
        return panels.stream().flatMap(panel -> panel.traces().stream());
    }

    /** The time, and each curve where it is drawn. A station's column bears its name, as in {@code margin_db[TM][Ship]}. */
    public List<DataColumn> data() {
        Stream<DataColumn> curves = traces().map(trace -> {
            Samples values = trace.column();
            String station = panels.size() > 1
                    ? ""
                    : "[" + scenario.stations().get(trace.pen()).name() + "]";
            return DataColumn.of(
                    values.name() + station, values.size(), row -> trace.shows(row) ? values.get(row) : Double.NaN);
        });
        return Stream.concat(Stream.of(Samples.times(scenario).data()), curves).toList();
    }
}
