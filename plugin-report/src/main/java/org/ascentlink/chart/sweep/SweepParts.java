package org.ascentlink.chart.sweep;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.time.FigureAxis;
import org.ascentlink.trade.Run;
import org.ascentlink.trade.Variation;
import org.jfree.data.Range;

/** What the curves and the heat map share. */
final class SweepParts {
    private SweepParts() {}

    /** Each value has a cell, one step wide. */
    static Range span(Variation variation) {
        double first = variation.from().doubleValue();
        double last = variation.value(variation.count() - 1).doubleValue();
        double half = Math.max(variation.step().abs().doubleValue() / 2, 4 * Math.ulp(first));
        return new Range(Math.min(first, last) - half, Math.max(first, last) + half);
    }

    /** Within the area inside the axes. With one key it is as high as that. */
    static Rectangle2D cell(List<Variation> variations, Rectangle2D area, Run run) {
        Range across = shares(variations, run, 0);
        Range up = run.point().size() == 1 ? new Range(0, 1) : shares(variations, run, 1);
        return new Rectangle2D.Double(
                area.getMinX() + across.getLowerBound() * area.getWidth(),
                area.getMaxY() - up.getUpperBound() * area.getHeight(),
                across.getLength() * area.getWidth(),
                up.getLength() * area.getHeight());
    }

    private static Range shares(List<Variation> variations, Run run, int key) {
        Variation variation = variations.get(key);
        int index = run.point().get(key);
        double place = variation.step().signum() > 0 ? index : variation.count() - 1 - index;
        return new Range(place / variation.count(), (place + 1) / variation.count());
    }

    /** The unit follows the key after a space or a line break. */
    static FigureAxis axis(Variation variation, String beforeUnit, Theme theme) {
        String key = Caption.fit(variation.key(), 60);
        FigureAxis axis = FigureAxis.labelled(
                variation.unit().isEmpty() ? key : key + beforeUnit + "(" + variation.unit() + ")",
                span(variation),
                theme);
        axis.tickAtMultiples(variation.step().abs());
        return axis;
    }

    /** Of those that are numbers; never of no length. */
    static Range scale(DoubleStream values) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return new Range(0, 1);
        }
        return new Range(all.getMin(), all.getMax() + (all.getMax() - all.getMin() < 1e-3 ? 1 : 0));
    }

    static Run best(List<Run> runs) {
        return Collections.min(runs, Run.BEST_FIRST);
    }

    static Shape disc(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }
}
