package org.ascentlink.chart.path;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.LabelRoom;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.LinkState.Stretch;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.scenario.Scenario;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * A plot in which flight time runs along a path, drawn by link state. Points are in pixels. Each {@code area} is the
 * data area of the drawing in question, as {@code Picture.area()} gives it.
 */
public abstract class PathPlot extends Plot {
    private static final long serialVersionUID = 1L;

    /** How much of its colour the path keeps outside the span. */
    private static final double FAINT = 0.25;

    /** In pixels: a shorter stretch may fall between two dashes, and so is drawn as a bead of this size. */
    private static final double BEAD = 5;

    protected final transient Theme theme;
    private transient volatile PlaneTrack track;
    private final transient List<Stretch> stretches;
    private final transient List<FlightEvent> events;
    private transient @Nullable Overlay overlay;
    private Range span;

    /** @param stretches the parts of the track that are drawn */
    protected PathPlot(Scenario scenario, PlaneTrack track, List<Stretch> stretches, Theme theme) {
        this.theme = theme;
        this.track = track;
        this.stretches = stretches;
        events = scenario.events();
        span = new Range(scenario.flight().start(), scenario.flight().end());
        setInsets(new RectangleInsets(4, 2, 2, 0));
    }

    public void setOverlay(Overlay overlay) {
        this.overlay = overlay;
    }

    /** Sets the flight times in view. The path outside them is drawn faintly, and without ticks. */
    public void setSpan(Range span) {
        if (!span.equals(this.span)) {
            this.span = span;
            fireChangeEvent();
        }
    }

    /** For a plot whose plane can be turned. */
    protected final void setTrack(PlaneTrack track) {
        this.track = track;
    }

    /** Where the path is at a flight time; empty if it is not in the picture then. */
    public Optional<Point2D> pointAt(double time, Rectangle2D area) {
        if (stretches.stream().noneMatch(stretch -> stretch.start() <= time && time <= stretch.end())) {
            return Optional.empty();
        }
        return track.at(time)
                .map(point -> toScreen(area).transform(point, null))
                .filter(point -> window(area).intersects(point.getX() - 0.5, point.getY() - 0.5, 1, 1));
    }

    /** The flight time at which the path is nearest to a point; empty if there is no path. */
    public OptionalDouble timeNear(Point2D point, Rectangle2D area) {
        AffineTransform toScreen = toScreen(area);
        double[] best = {Double.POSITIVE_INFINITY, Double.NaN};
        for (Stretch stretch : stretches) {
            track.forEach(stretch.start(), stretch.end(), (start, end, piece) -> {
                Point2D from = toScreen.transform(piece.getP1(), null);
                Point2D to = toScreen.transform(piece.getP2(), null);
                double length = from.distanceSq(to);
                double along = (length + point.distanceSq(from) - point.distanceSq(to)) / 2;
                double time = start + (along <= 0 || length == 0 ? 0 : Math.min(1, along / length)) * (end - start);
                // Where passes cross, the one in the span is the one that is meant.
                double distance = new Line2D.Double(from, to).ptSegDist(point) + (span.contains(time) ? 0 : 2);
                if (distance < best[0]) {
                    best[0] = distance;
                    best[1] = time;
                }
            });
        }
        return Double.isNaN(best[1]) ? OptionalDouble.empty() : OptionalDouble.of(best[1]);
    }

    /** As {@link #timeNear}, if the path is within a reach of the point. */
    public OptionalDouble timeWithin(double reach, Point2D point, Rectangle2D area) {
        return timeNear(point, area).stream()
                .filter(time -> pointAt(time, area)
                        .filter(near -> near.distance(point) <= reach)
                        .isPresent())
                .findFirst();
    }

    /** The data area, which leaves room for the scales round it. */
    protected abstract Rectangle2D dataArea(Rectangle2D plotArea);

    /** From the track's plane to pixels. */
    protected abstract AffineTransform toScreen(Rectangle2D area);

    /** The part of the data area that is drawn in. */
    protected Shape window(Rectangle2D area) {
        return area;
    }

    /** What lies under the path. */
    protected abstract void drawGround(Graphics2D g, Rectangle2D area);

    /** What lies over the path, and has the first choice of room for its labels. */
    protected abstract void drawMarks(Graphics2D g, Rectangle2D area, Labels labels);

    /** Labels that take what room is left. */
    protected void drawAsides(Graphics2D g, Rectangle2D area, Labels labels) {}

    @Override
    public void draw(
            Graphics2D graphics,
            Rectangle2D bounds,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        Rectangle2D plotArea = getInsets().createInsetRectangle(bounds);
        Rectangle2D area = dataArea(plotArea);
        if (info != null) {
            info.setPlotArea(bounds);
            info.setDataArea(area);
        }
        if (area.getWidth() < MINIMUM_WIDTH_TO_DRAW || area.getHeight() < MINIMUM_HEIGHT_TO_DRAW) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Labels labels = new Labels(g, labelArea(plotArea, area), theme);
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(window(area));
        drawGround(inside, area);
        drawPath(inside, area, labels.space());
        if (overlay != null) {
            overlay.draw(inside, toScreen(area), area);
        }
        inside.dispose();
        g.setPaint(theme.faint());
        g.setStroke(Theme.HAIRLINE);
        g.draw(window(area));
        drawMarks(g, area, labels);
        new TimeMarks(g, labels, time -> span.contains(time) ? pointAt(time, area) : Optional.empty(), theme)
                .draw(events, shown(area));
        drawAsides(g, area, labels);
        g.dispose();
    }

    protected Rectangle2D labelArea(Rectangle2D plotArea, Rectangle2D area) {
        return area;
    }

    private void drawPath(Graphics2D g, Rectangle2D area, LabelRoom space) {
        for (LinkState state : LinkState.values()) {
            g.setStroke(state.stroke());
            g.setPaint(Theme.veiled(state.colour(theme), FAINT));
            g.draw(path(state, Double.NEGATIVE_INFINITY, span.getLowerBound(), area));
            g.draw(path(state, span.getUpperBound(), Double.POSITIVE_INFINITY, area));
        }
        // The worst state comes last, so that another pass does not hide a fault.
        for (LinkState state : LinkState.values()) {
            Path2D path = path(state, span.getLowerBound(), span.getUpperBound(), area);
            g.setStroke(state.stroke());
            g.setPaint(state.colour(theme));
            g.draw(path);
            space.avoid(path);
        }
        for (LinkState state : LinkState.values()) {
            g.setPaint(state.colour(theme));
            beads(state, area)
                    .forEach(
                            at -> g.fill(new Ellipse2D.Double(at.getX() - BEAD / 2, at.getY() - BEAD / 2, BEAD, BEAD)));
        }
    }

    /** Where the path drops into a state and out again too briefly for a line to show it. Beads do not overlap. */
    List<Point2D> beads(LinkState state, Rectangle2D area) {
        AffineTransform toScreen = toScreen(area);
        List<Point2D> beads = new ArrayList<>();
        for (int i = 1; i < stretches.size() - 1; i++) {
            Stretch stretch = stretches.get(i);
            if (stretch.state() != state
                    || !span.intersects(stretch.start(), stretch.end())
                    || state.compareTo(stretches.get(i - 1).state()) <= 0
                    || state.compareTo(stretches.get(i + 1).state()) <= 0) {
                continue;
            }
            Optional<Point2D> from = track.at(stretch.start()).map(point -> toScreen.transform(point, null));
            track.at(stretch.end())
                    .map(point -> toScreen.transform(point, null))
                    .filter(to -> from.isPresent() && from.get().distance(to) < BEAD)
                    .filter(to -> beads.isEmpty() || beads.get(beads.size() - 1).distance(to) > 1.5 * BEAD)
                    .ifPresent(beads::add);
        }
        return beads;
    }

    private Path2D path(LinkState state, double from, double to, Rectangle2D area) {
        PixelPath sketch = new PixelPath(toScreen(area), area);
        for (Stretch stretch : stretches) {
            if (stretch.state() == state && stretch.start() < to && stretch.end() > from) {
                track.trace(Math.max(from, stretch.start()), Math.min(to, stretch.end()), sketch);
            }
        }
        return sketch.path();
    }

    /** The times of the span at which the path is in the data area. */
    private List<Range> shown(Rectangle2D area) {
        AffineTransform toScreen = toScreen(area);
        List<Range> shown = new ArrayList<>();
        for (Stretch stretch : stretches) {
            track.forEach(span.constrain(stretch.start()), span.constrain(stretch.end()), (start, end, piece) -> {
                if (start < end && area.contains(toScreen.transform(piece.getP2(), null))) {
                    int last = shown.size() - 1;
                    boolean joined = last >= 0 && shown.get(last).getUpperBound() == start;
                    shown.add(new Range(joined ? shown.remove(last).getLowerBound() : start, end));
                }
            });
        }
        return shown;
    }

    /** Says why a station has no path, if it has none. */
    protected static void explainAbsence(StationResult station, Labels labels) {
        if (station.visibleArcs().isEmpty()) {
            labels.note(Caption.NEVER_VISIBLE.text());
        }
    }

    @Override
    public LegendItemCollection getLegendItems() {
        LegendItemCollection items = new LegendItemCollection();
        if (overlay != null) {
            overlay.legend().forEach(items::add);
        }
        stretches.stream()
                .map(Stretch::state)
                .distinct()
                .sorted()
                .forEach(state -> items.add(Charts.line(state.text(), state.stroke(), state.colour(theme))));
        return items;
    }

    @Override
    public String getPlotType() {
        return getClass().getSimpleName();
    }
}
