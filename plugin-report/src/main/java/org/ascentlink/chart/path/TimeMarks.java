package org.ascentlink.chart.path;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.flight.FlightEvent;
import org.jfree.data.Range;

/** Marks time along a path: a diamond at each flight event, and a dot at round times. */
final class TimeMarks {
    private static final int MOST_TICKS = 12;
    private static final int NAME_WIDTH = 140;

    /** In pixels. */
    private static final double TICKS_APART = 30;

    private final Graphics2D g;
    private final Labels labels;
    private final DoubleFunction<Optional<Point2D>> place;
    private final Theme theme;

    TimeMarks(Graphics2D g, Labels labels, DoubleFunction<Optional<Point2D>> place, Theme theme) {
        this.g = g;
        this.labels = labels;
        this.place = place;
        this.theme = theme;
    }

    /** @param shown the flight times at which the path is in the picture */
    void draw(List<FlightEvent> events, List<Range> shown) {
        Map<FlightEvent, Point2D> marked = new LinkedHashMap<>();
        events.forEach(event -> place.apply(event.time()).ifPresent(point -> marked.put(event, point)));
        marked.values().removeIf(point -> !labels.space()
                .isClear(Symbol.DIAMOND.at(point).getBounds2D()));
        marked.values().forEach(point -> mark(Symbol.DIAMOND, point));
        marked.forEach((event, point) -> labels.around(Labels.cut(g, event.name(), NAME_WIDTH), point, 6));

        double step = step(shown.stream().mapToDouble(Range::getLength).sum() / MOST_TICKS);
        List<Point2D> ticks = new ArrayList<>();
        for (Range range : shown) {
            for (long n = (long) Math.ceil(range.getLowerBound() / step); n * step <= range.getUpperBound(); n++) {
                double time = n * step;
                place.apply(time).ifPresent(point -> tick(time, point, ticks));
            }
        }
    }

    private void tick(double time, Point2D point, List<Point2D> ticks) {
        if (ticks.stream().allMatch(other -> other.distance(point) >= TICKS_APART)
                && labels.space().isClear(Symbol.DOT.at(point).getBounds2D())
                && labels.near(Amounts.stated(time, Quantity.TIME), point, 4)) {
            mark(Symbol.DOT, point);
            ticks.add(point);
        }
    }

    private void mark(Symbol symbol, Point2D point) {
        symbol.draw(g, point, symbol == Symbol.DOT ? theme.ink() : theme.paper(), theme.ink());
        labels.space().take(symbol.at(point).getBounds2D());
    }

    /** The least round number of seconds that is no less than the one given. */
    private static double step(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(least, 1e-3))));
        return DoubleStream.of(power, 2 * power, 5 * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }
}
