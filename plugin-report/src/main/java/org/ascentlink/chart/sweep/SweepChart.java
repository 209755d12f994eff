package org.ascentlink.chart.sweep;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Theme;
import org.ascentlink.trade.Run;
import org.ascentlink.trade.Sweep;
import org.ascentlink.trade.Variation;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** The chart of a sweep, and which run a point in it stands for. */
public final class SweepChart {
    private final Sweep sweep;
    private final List<Run> runs;
    private final JFreeChart chart;

    /** @param name the scenario's */
    public SweepChart(Sweep sweep, List<Run> runs, String name, Theme theme) {
        this.sweep = sweep;
        this.runs = runs;
        String title = SweepText.TITLE.text(Caption.fit(name, 60));
        chart = sweep.variations().size() == 1
                ? SweepCurves.draw(sweep.variations().get(0), runs, title, theme)
                : HeatMap.draw(sweep.variations(), runs, title, theme);
    }

    public JFreeChart chart() {
        return chart;
    }

    /** The nearest run, if the point is within the area inside the axes. */
    public Optional<Run> runAt(Rectangle2D area, Point2D point) {
        List<Double> shares = List.of(
                (point.getX() - area.getMinX()) / area.getWidth(), (area.getMaxY() - point.getY()) / area.getHeight());
        List<Integer> nearest = new ArrayList<>();
        for (Variation variation : sweep.variations()) {
            Range span = SweepParts.span(variation);
            nearest.add(variation.nearest(span.getLowerBound() + shares.get(nearest.size()) * span.getLength()));
        }
        return area.contains(point) ? Optional.of(runs.get(sweep.indexOf(nearest))) : Optional.empty();
    }

    /** The part of that area which stands for a run. */
    public Rectangle2D cell(Rectangle2D area, Run run) {
        return SweepParts.cell(sweep.variations(), area, run);
    }

    /** A run in words: its values and verdict, then a line for each link. */
    public static List<String> explain(Sweep sweep, Run run) {
        return Stream.concat(
                        Stream.of(SweepText.RUN.text(sweep.describe(run.point()), run.verdict())),
                        run.links().stream()
                                .map(link ->
                                        SweepText.LINK.text(link.link(), shown(link.gap()), shown(link.marginDb()))))
                .toList();
    }

    private static String shown(double value) {
        return Double.isNaN(value) ? "—" : Amounts.rounded(value, 2).toPlainString();
    }
}
