package org.ascentlink.chart.curves;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/** Lays the curves of a pinned result faintly behind those of the current one. */
public final class PinnedCurves {
    private static final double OPACITY = 0.3;
    private static final Stroke STROKE = new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

    private PinnedCurves() {}

    /** Whether a chart has curves that others can be laid behind. */
    public static boolean fit(JFreeChart chart) {
        return !panels(chart).isEmpty();
    }

    /** Both charts are of the same figure. A panel takes the curves of the one with the same axis, and widens its scale. */
    public static void addBehind(JFreeChart chart, JFreeChart pinned, Theme theme) {
        List<XYPlot> earlier = new ArrayList<>(panels(pinned));
        for (XYPlot panel : panels(chart)) {
            earlier.stream()
                    .filter(each -> Objects.equals(
                            each.getRangeAxis().getLabel(), panel.getRangeAxis().getLabel()))
                    .findFirst()
                    .ifPresent(same -> {
                        addBehind(panel, same, theme);
                        earlier.remove(same);
                    });
        }
        LegendItemCollection items = chart.getXYPlot().getFixedLegendItems();
        if (items != null && earlier.size() < panels(pinned).size()) {
            items.add(Charts.line(Caption.PINNED.text(), STROKE, Theme.veiled(theme.ink(), OPACITY)));
        }
    }

    private static void addBehind(XYPlot panel, XYPlot pinned, Theme theme) {
        List<Trace> curves = traces(pinned).stream()
                .filter(trace -> trace.pen() != Theme.BACKGROUND && trace.size() > 0)
                .map(Trace::plain)
                .toList();
        TraceRenderer renderer = new TraceRenderer();
        for (int series = 0; series < curves.size(); series++) {
            String name = curves.get(series).name();
            int pen = traces(panel).stream()
                    .filter(trace -> trace.name().equals(name))
                    .mapToInt(Trace::pen)
                    .findFirst()
                    .orElse(Theme.BACKGROUND);
            renderer.setSeriesPaint(series, Theme.veiled(theme.colour(pen), OPACITY));
            renderer.setSeriesStroke(series, STROKE);
        }
        int behind = panel.getDatasetCount();
        panel.setDataset(behind, new TraceDataset(curves));
        panel.setRenderer(behind, renderer);
        panel.setDatasetRenderingOrder(DatasetRenderingOrder.REVERSE);
        if (!curves.isEmpty()) {
            panel.getRangeAxis()
                    .setRange(Range.combine(
                            panel.getRangeAxis().getRange(),
                            pinned.getRangeAxis().getRange()));
        }
    }

    private static List<Trace> traces(XYPlot panel) {
        return ((TraceDataset) panel.getDataset()).traces();
    }

    private static List<XYPlot> panels(JFreeChart chart) {
        return chart.getPlot() instanceof CombinedDomainXYPlot stack
                ? stack.getSubplots().stream()
                        .filter(panel -> panel.getDataset() instanceof TraceDataset)
                        .toList()
                : List.of();
    }
}
