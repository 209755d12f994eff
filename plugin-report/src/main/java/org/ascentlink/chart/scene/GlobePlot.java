package org.ascentlink.chart.scene;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.map.GroundTrack;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.path.PixelPath;
import org.ascentlink.chart.path.PlaneTrack;
import org.ascentlink.chart.path.Symbol;
import org.ascentlink.chart.scene.Sights.Sight;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.ascentlink.text.Numerals;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.util.LineUtils;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/**
 * The flight over the Earth, with the stations and their lines of sight at one moment. The Earth is drawn as a sphere
 * through the pad or the lowest station, with each point on its own vertical. Heights are to scale.
 */
public final class GlobePlot extends PathPlot implements Scene {

    private static final long serialVersionUID = 1L;
    private static final int NAME_WIDTH = 110;
    private static final int SIGHT_PIECES = 64;

    /** The radius of the vehicle's mark, in pixels. */
    private static final double RING = 6;

    private final transient AnalysisResult result;
    private final transient Scenario scenario;
    private final transient Sights sights;
    private final double groundHeight;
    private final double[] times;
    private final transient List<Vector3D> path;

    private transient volatile GlobeView wanted;
    private volatile double time;

    /** The view of the last drawing, which is the one that the user points into. */
    private transient volatile GlobeView drawn;

    private transient @Nullable PlaneTrack shadow;
    private transient @Nullable Ground ground;

    public GlobePlot(AnalysisResult result, Theme theme) {
        super(result.scenario(), new PlaneTrack.Builder().build(), LinkState.stretches(result), theme);
        this.result = result;
        scenario = result.scenario();
        sights = new Sights(result);
        groundHeight = scenario.stations().stream()
                .mapToDouble(station -> station.location().getAltitude())
                .reduce(scenario.site().pad().getAltitude(), Math::min);
        GroundTrack track = new GroundTrack(scenario);
        times = track.times();
        path = track.points().stream().map(this::inSpace).toList();
        time = scenario.flight().start();
        wanted = around(new Range(scenario.flight().start(), scenario.flight().end()));
        drawn = wanted;
    }

    private Vector3D inSpace(GeodeticPoint point) {
        return point.getZenith()
                .scalarMultiply(1
                        + (point.getAltitude() - groundHeight)
                                / scenario.site().earth().equatorialRadius());
    }

    private Vector3D vehicleAt(double moment) {
        return inSpace(scenario.site()
                .earth()
                .geodetic(scenario.flight().trajectory().at(moment).getPosition()));
    }

    private GlobeView around(Range span) {
        List<Vector3D> points = new ArrayList<>();
        points.add(inSpace(scenario.site().pad()));
        IntStream.range(0, times.length)
                .filter(i -> span.contains(times[i]))
                .mapToObj(path::get)
                .forEach(point -> {
                    points.add(point);
                    points.add(point.normalize());
                });
        scenario.stations().stream()
                .filter(station -> !station.isRelay() && sights.sees(station, span))
                .forEach(station -> points.add(inSpace(station.location())));
        return GlobeView.around(points, scenario.site().pad(), scenario.site().azimuth());
    }

    @Override
    public boolean setTime(double moment) {
        double before = time;
        time = new Range(scenario.flight().start(), scenario.flight().end()).constrain(moment);
        return time != before;
    }

    @Override
    public void turn(double right, double down) {
        wanted = wanted.turned(right, down);
    }

    @Override
    public void zoom(double factor, Point2D about, Rectangle2D area) {
        wanted = wanted.zoomed(factor, about, area);
    }

    @Override
    public void fit(Range span) {
        wanted = around(span);
    }

    @Override
    public void keepViewOf(Scene earlier) {
        if (earlier instanceof GlobePlot globe && globe.path.equals(path)) {
            wanted = globe.wanted;
        }
    }

    @Override
    public void showStill(Range span) {
        fit(span);
        setTime(sights.tellingMoment(span));
    }

    /** Where a place was last drawn, which may be outside the area; empty if the Earth hides it. */
    public Optional<Point2D> pointOf(GeodeticPoint place, Rectangle2D area) {
        return pointOf(inSpace(place), area);
    }

    private Optional<Point2D> pointOf(Vector3D point, Rectangle2D area) {
        Camera camera = drawn.camera();
        return Ground.hides(camera, point)
                ? Optional.empty()
                : Optional.of(toScreen(area).transform(camera.plane(point), null));
    }

    @Override
    public void draw(
            Graphics2D g,
            Rectangle2D bounds,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        GlobeView view = wanted;
        Camera camera = view.camera();
        if (shadow == null || !camera.equals(drawn.camera())) {
            setTrack(Ground.inSight(camera, times, path));
            shadow = Ground.inSight(
                    camera, times, path.stream().map(Vector3D::normalize).toList());
        }
        drawn = view;
        super.draw(g, bounds, anchor, parent, info);
    }

    @Override
    protected Rectangle2D dataArea(Rectangle2D plotArea) {
        return plotArea;
    }

    @Override
    protected AffineTransform toScreen(Rectangle2D area) {
        return drawn.toScreen(area);
    }

    @Override
    protected void drawGround(Graphics2D g, Rectangle2D area) {
        if (ground == null || !ground.isFor(drawn.camera(), toScreen(area), area)) {
            ground = new Ground(drawn.camera(), toScreen(area), area, drawn.place());
        }
        ground.draw(g, theme);
        // Only under the ascent: beside each turn of a coast it would double the lines.
        PixelPath sketch = new PixelPath(toScreen(area), area);
        Objects.requireNonNull(shadow)
                .trace(
                        scenario.flight().start(),
                        scenario.flight().coastStart().orElse(scenario.flight().end()),
                        sketch);
        g.setStroke(Theme.HAIRLINE);
        g.setPaint(theme.faint());
        g.draw(sketch.path());
    }

    @Override
    protected void drawMarks(Graphics2D graphics, Rectangle2D area, Labels labels) {
        double now = time;
        Graphics2D g = (Graphics2D) graphics.create();
        g.clip(area);
        Vector3D vehicle = vehicleAt(now);
        g.setStroke(Theme.HAIRLINE);
        g.setPaint(theme.faint());
        g.draw(line(vehicle, vehicle.normalize(), area));
        List<Sight> seeing = sights.at(now);
        for (Sight sight : seeing) {
            g.setStroke(Pen.thinner(sight.state().stroke()));
            g.setPaint(sight.state().colour(theme));
            g.draw(line(vehicle, inSpace(sight.station().location()), area));
        }
        Optional<Point2D> at = pointOf(vehicle, area);
        List<String> remarks = new ArrayList<>(List.of(Numerals.flightTime(now)));
        if (at.isEmpty()) {
            remarks.add(SceneText.BEHIND.text());
        }
        Remarks.write(g, labels, area, remarks);
        drawPlaces(g, area, labels);
        at.ifPresent(point -> {
            g.setStroke(Theme.dash(0));
            g.setPaint(theme.ink());
            g.draw(new Ellipse2D.Double(point.getX() - RING, point.getY() - RING, 2 * RING, 2 * RING));
            seeing.forEach(sight -> nameAtEdge(g, sight.station(), point, area, labels));
        });
        g.dispose();
    }

    private void drawPlaces(Graphics2D g, Rectangle2D area, Labels labels) {
        Optional<Point2D> pad = pointOf(scenario.site().pad(), area).filter(area::contains);
        pad.ifPresent(point -> {
            Symbol.TRIANGLE.draw(g, point, theme.paper(), theme.ink());
            labels.space().take(Symbol.TRIANGLE.at(point).getBounds2D());
        });
        Map<StationResult, Point2D> shown = new LinkedHashMap<>();
        result.stations().forEach(station -> pointOf(station.station().location(), area)
                .filter(area::contains)
                .ifPresent(point -> shown.put(station, point)));
        shown.forEach((station, point) -> {
            Symbol symbol = station.station().isRelay() ? Symbol.SATELLITE : Symbol.DISC;
            symbol.draw(g, point, theme.ink(), theme.paper());
            labels.space().take(symbol.at(point).getBounds2D());
        });
        shown.forEach((station, point) -> labels.around(
                Labels.cut(g, Verdicts.marked(result, station), NAME_WIDTH),
                point,
                station.station().isRelay() ? 12 : 6));
        pad.ifPresent(point -> labels.around(Caption.PAD.text(), point, 7));
    }

    /** Where a line of sight leaves the picture. */
    private void nameAtEdge(Graphics2D g, Station station, Point2D vehicle, Rectangle2D area, Labels labels) {
        pointOf(station.location(), area).filter(point -> !area.contains(point)).ifPresent(point -> {
            Line2D way = new Line2D.Double(vehicle, point);
            if (LineUtils.clipLine(way, area)) {
                labels.around(Labels.cut(g, station.name(), NAME_WIDTH), way.getP2(), 2);
            }
        });
    }

    /** What the Earth and the frame leave of a straight line. The pieces are shortest at its start. */
    private Path2D line(Vector3D from, Vector3D to, Rectangle2D area) {
        double[] shares = IntStream.rangeClosed(0, SIGHT_PIECES)
                .mapToDouble(i -> Math.pow((double) i / SIGHT_PIECES, 2))
                .toArray();
        List<Vector3D> points = Arrays.stream(shares)
                .mapToObj(share -> new Vector3D(1 - share, from, share, to))
                .toList();
        PixelPath sketch = new PixelPath(toScreen(area), area);
        Ground.inSight(drawn.camera(), shares, points).trace(0, 1, sketch);
        return sketch.path();
    }

    @Override
    public LegendItemCollection getLegendItems() {
        LegendItemCollection items = super.getLegendItems();
        sights.addLegend(items, theme);
        return items;
    }
}
