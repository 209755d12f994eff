package org.ascentlink.chart.sweep;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.FigureAxis;
import org.ascentlink.trade.LinkFigures;
import org.ascentlink.trade.Run;
import org.ascentlink.trade.Variation;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/** Each link's gap and least margin against one key. */
final class SweepCurves {
    /** More points than this would run together. */
    private static final int MOST_DOTS = 100;

    private final Variation variation;
    private final List<Run> runs;
    private final Theme theme;

    private SweepCurves(Variation variation, List<Run> runs, Theme theme) {
        this.variation = variation;
        this.runs = runs;
        this.theme = theme;
    }

    static JFreeChart draw(Variation variation, List<Run> runs, String title, Theme theme) {
        SweepCurves curves = new SweepCurves(variation, runs, theme);
        CombinedDomainXYPlot stack = new CombinedDomainXYPlot(SweepParts.axis(variation, " ", theme));
        stack.setGap(10);
        stack.add(curves.panel(SweepText.GAP.text(), Quantity.TIME, LinkFigures::gap));
        stack.add(curves.panel(SweepText.MARGIN.text(), Quantity.MARGIN, LinkFigures::marginDb));
        stack.setFixedLegendItems(curves.legend());
        return Charts.of(stack, title, theme);
    }

    private XYPlot panel(String name, Quantity quantity, ToDoubleFunction<LinkFigures> figure) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, runs.size() <= MOST_DOTS);
        renderer.setDrawSeriesLineAsPath(true);
        double[] values = runs.stream().mapToDouble(this::value).toArray();
        for (int link = 0; link < runs.get(0).links().size(); link++) {
            int pen = link;
            data.addSeries(pen, new double[][] {
                values,
                runs.stream()
                        .map(run -> run.links().get(pen))
                        .mapToDouble(figure)
                        .toArray()
            });
            renderer.setSeriesPaint(pen, theme.colour(pen));
            renderer.setSeriesStroke(pen, Theme.dash(pen));
            renderer.setSeriesShape(pen, SweepParts.disc(2.5));
        }
        DoubleStream figures =
                runs.stream().flatMap(run -> run.links().stream()).mapToDouble(figure);
        Range scale = SweepParts.scale(
                quantity == Quantity.TIME ? DoubleStream.concat(figures, DoubleStream.of(0)) : figures);
        XYPlot plot =
                new XYPlot(data, null, FigureAxis.of(name, quantity, Range.expand(scale, 0.06, 0.06), theme), renderer);
        Charts.frame(plot, theme);
        shadePasses(plot);
        plot.addDomainMarker(new ValueMarker(value(SweepParts.best(runs)), theme.ink(), Theme.LIMIT));
        return plot;
    }

    private void shadePasses(XYPlot plot) {
        double half = variation.step().doubleValue() / 2;
        int first = 0;
        for (int end = 0; end <= runs.size(); end++) {
            if (end == runs.size() || runs.get(end).verdict() != Verdict.PASS) {
                if (end > first) {
                    double from = value(runs.get(first)) - half;
                    double to = value(runs.get(end - 1)) + half;
                    plot.addDomainMarker(
                            new IntervalMarker(
                                    Math.min(from, to),
                                    Math.max(from, to),
                                    theme.shade(),
                                    Theme.HAIRLINE,
                                    null,
                                    null,
                                    0.7f),
                            Layer.BACKGROUND);
                }
                first = end + 1;
            }
        }
    }

    private double value(Run run) {
        return variation.value(run.point().get(0)).doubleValue();
    }

    private LegendItemCollection legend() {
        LegendItemCollection items = new LegendItemCollection();
        List<LinkFigures> links = runs.get(0).links();
        for (int pen = 0; pen < links.size(); pen++) {
            items.add(Charts.line(Caption.fit(links.get(pen).link(), 32), Theme.dash(pen), theme.colour(pen)));
        }
        items.add(Charts.line(SweepText.BEST.text(), Theme.LIMIT, theme.ink()));
        if (runs.stream().anyMatch(run -> run.verdict() == Verdict.PASS)) {
            items.add(Charts.patch(Verdict.PASS.text(), theme.shade(), Theme.HAIRLINE, theme.faint()));
        }
        return items;
    }
}
