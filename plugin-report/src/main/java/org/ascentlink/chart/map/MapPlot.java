package org.ascentlink.chart.map;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Sites;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.path.Symbol;
import org.ascentlink.frames.Earth;
import org.ascentlink.station.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.LineUtils;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** The ground track, the pad and the stations, on a map that is centred on the ascent. */
public final class MapPlot extends PathPlot {
    private static final long serialVersionUID = 1L;
    private static final int NAME_WIDTH = 130;
    private static final int SHORT_NAME_WIDTH = 70;

    /** How near to a station, in pixels, a point is on it. */
    private static final double REACH = 9;

    /** The most pixels that are left round what the map is fitted to. */
    private static final double MARGIN = 24;

    /** The least side of the view, in Earth radii: when fitted, about 200 m; when zoomed, about 30 m. */
    private static final double LEAST_FITTED = 3e-5;

    private static final double LEAST_ZOOMED = 5e-6;

    /** In Earth radii, about 3000 km. The map is not shrunk for a station further away that sees nothing. */
    private static final double NEAR = 0.5;

    /** Nor for one that is more than this many times as far away as the rest of the map is wide. */
    private static final double MOST_SHRINKING = 3;

    /** The pixels of a chart in which a whole legend would crowd a heat map out. */
    private static final int SMALL = 500 * 400;

    private final transient AnalysisResult result;
    private final transient List<StationResult> stations;
    private final transient LatLon pad;
    private final transient GroundTrack ground;
    private final transient Projection projection;
    private final transient Basemap basemap;
    private final transient Relief relief;

    /** The parts of the plane that are in view at first, and now. */
    private final Rectangle2D whole;

    private Rectangle2D view;
    private transient @Nullable SiteLayer sites;
    private boolean small;

    public MapPlot(AnalysisResult result, Theme theme) {
        this(result, new GroundTrack(result.scenario()), theme);
    }

    private MapPlot(AnalysisResult result, GroundTrack ground, Theme theme) {
        super(result.scenario(), ground.on(new Projection(ground.middle())), LinkState.stretches(result), theme);
        this.ground = ground;
        this.result = result;
        stations = result.stations();
        pad = LatLon.of(result.scenario().site().pad());
        projection = new Projection(ground.middle());
        basemap = new Basemap(projection, theme);
        relief = new Relief(result.scenario().terrains());
        whole = around(new Range(
                result.scenario().flight().start(), result.scenario().flight().end()));
        view = whole;
    }

    /** The index, among the result's stations, of the one at a point. */
    public OptionalInt stationAt(Point2D point, Rectangle2D area) {
        IntToDoubleFunction distance =
                index -> pointOf(place(stations.get(index)), area).distance(point);
        return IntStream.range(0, stations.size())
                .filter(index -> area.contains(point) && distance.applyAsDouble(index) <= REACH)
                .reduce((a, b) -> distance.applyAsDouble(b) < distance.applyAsDouble(a) ? b : a);
    }

    /** Lays a site search's heat map under the track, and fits the view to it. */
    public void showSites(Sites found) {
        sites = new SiteLayer(found);
        List<Point2D> points =
                sites.spread().map(place -> projection.plane(place.vertical())).toList();
        Rectangle2D bounds = box(points.get(0).getX(), points.get(0).getY(), LEAST_FITTED, LEAST_FITTED);
        points.forEach(bounds::add);
        double cell = Math.min(Projection.RIM, Math.toRadians(found.grid().spacing()));
        view = box(bounds.getCenterX(), bounds.getCenterY(), bounds.getWidth() + cell, bounds.getHeight() + cell);
        fireChangeEvent();
    }

    /** The heat map's node at a point. */
    public OptionalInt siteAt(Point2D point, Rectangle2D area) {
        return sites == null || !area.contains(point)
                ? OptionalInt.empty()
                : placeAt(point, area).map(sites::nodeAt).orElseGet(OptionalInt::empty);
    }

    /** In a small chart, a heat map's legend has only the ends of its scale. */
    public void suitSize(int width, int height) {
        small = width * height < SMALL;
    }

    @Override
    public LegendItemCollection getLegendItems() {
        if (sites != null && small) {
            return sites.scale(true, theme);
        }
        LegendItemCollection items = super.getLegendItems();
        relief.addKey(items, theme);
        if (stations.stream().anyMatch(station -> station.station().heading().isPresent())) {
            items.add(Symbol.HULL.explained(Caption.SHIP.text(), theme));
        }
        if (stations.stream().anyMatch(station -> station.station().isRelay())) {
            items.add(Symbol.SATELLITE.explained(Caption.UNDER_RELAY.text(), theme));
        }
        if (sites != null) {
            items.addAll(sites.scale(false, theme));
        }
        return items;
    }

    /** Empty where the point is off the Earth. */
    public Optional<LatLon> placeAt(Point2D point, Rectangle2D area) {
        return projection.place(toPlane(point, area));
    }

    /** May lie outside the area. */
    public Point2D pointOf(LatLon place, Rectangle2D area) {
        return toScreen(area).transform(projection.plane(place.vertical()), null);
    }

    public Point2D pointOf(StationResult station, Rectangle2D area) {
        return pointOf(place(station), area);
    }

    /** Magnifies the map by a factor, about a point that stays where it is. */
    public void zoom(double factor, Point2D about, Rectangle2D area) {
        double side = Math.min(area.getWidth(), area.getHeight());
        double least = Math.min(scale(area), side / (2.2 * Projection.RIM));
        double shrink = scale(area) / Math.max(least, Math.min(side / LEAST_ZOOMED, scale(area) * factor));
        Point2D fixed = toPlane(about, area);
        show(
                fixed.getX() + (view.getCenterX() - fixed.getX()) * shrink,
                fixed.getY() + (view.getCenterY() - fixed.getY()) * shrink,
                shrink);
    }

    /** Moves the map by some pixels to the right and down. */
    public void pan(double right, double down, Rectangle2D area) {
        Point2D middle = toPlane(new Point2D.Double(area.getCenterX() - right, area.getCenterY() - down), area);
        show(middle.getX(), middle.getY(), 1);
    }

    /** Shows the whole flight, as at first. */
    public void resetView() {
        view = whole;
        fireChangeEvent();
    }

    /** Shows the pad, a part of the flight, and the stations that see that part or are near it. */
    public void fit(Range times) {
        view = around(times);
        fireChangeEvent();
    }

    /** Takes the zoom and pan of the map that this one replaces, so that an edit does not move the view. */
    public void keepViewOf(MapPlot earlier) {
        if (earlier.projection.antipode().equals(projection.antipode()) && !earlier.view.equals(earlier.whole)) {
            view = earlier.view;
            fireChangeEvent();
        }
    }

    private void show(double x, double y, double shrink) {
        // The middle of the view stays on the Earth, so that the map cannot be lost.
        double back = Math.min(1, Projection.RIM / Math.hypot(x, y));
        view = box(x * back, y * back, view.getWidth() * shrink, view.getHeight() * shrink);
        fireChangeEvent();
    }

    private Rectangle2D around(Range times) {
        List<Vector3D> track = ground.verticals(times.getLowerBound(), times.getUpperBound());
        Predicate<StationResult> sees =
                station -> station.visibleArcs().stream().anyMatch(arc -> times.intersects(arc.start(), arc.end()));
        Rectangle2D bounds = new Rectangle2D.Double();
        bounds.setFrameFromDiagonal(projection.plane(pad.vertical()), projection.plane(pad.vertical()));
        track.forEach(vertical -> bounds.add(projection.plane(vertical)));
        Consumer<Vector3D> include = vertical -> bounds.add(projection.plane(vertical));
        // A relay sees a third of the Earth, so its place says little about where the flight is.
        List<StationResult> fitted = stations.stream()
                .filter(station -> !station.station().isRelay())
                .toList();
        fitted.stream().filter(sees).map(station -> place(station).vertical()).forEach(include);
        double near = Math.min(
                NEAR, MOST_SHRINKING * Math.max(LEAST_FITTED, Math.max(bounds.getWidth(), bounds.getHeight())));
        fitted.stream()
                .map(station -> place(station).vertical())
                .filter(vertical -> track.stream().anyMatch(point -> point.distance(vertical) < near))
                .forEach(include);
        if (Math.max(bounds.getWidth(), bounds.getHeight()) > 1.5 * Projection.RIM) {
            return box(0, 0, 1.8 * Projection.RIM, 1.8 * Projection.RIM).createUnion(bounds);
        }
        return box(
                bounds.getCenterX(),
                bounds.getCenterY(),
                Math.max(LEAST_FITTED, 1.05 * bounds.getWidth()),
                Math.max(LEAST_FITTED, 1.05 * bounds.getHeight()));
    }

    private static Rectangle2D box(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    private static LatLon place(StationResult station) {
        return LatLon.of(station.station().location());
    }

    @Override
    protected Rectangle2D dataArea(Rectangle2D plotArea) {
        return plotArea;
    }

    /** In pixels to an Earth radius. */
    private double scale(Rectangle2D area) {
        double margin = Math.min(MARGIN, 0.07 * Math.min(area.getWidth(), area.getHeight()));
        return Math.min(
                Math.max(1, area.getWidth() - 2 * margin) / view.getWidth(),
                Math.max(1, area.getHeight() - 2 * margin) / view.getHeight());
    }

    @Override
    protected AffineTransform toScreen(Rectangle2D area) {
        AffineTransform toScreen =
                new AffineTransform(scale(area), 0, 0, -scale(area), area.getCenterX(), area.getCenterY());
        toScreen.translate(-view.getCenterX(), -view.getCenterY());
        return toScreen;
    }

    private Point2D toPlane(Point2D point, Rectangle2D area) {
        return new Point2D.Double(
                view.getCenterX() + (point.getX() - area.getCenterX()) / scale(area),
                view.getCenterY() - (point.getY() - area.getCenterY()) / scale(area));
    }

    private Graticule graticule(Rectangle2D area) {
        return new Graticule(projection, toScreen(area), area, point -> placeAt(point, area));
    }

    @Override
    protected void drawGround(Graphics2D g, Rectangle2D area) {
        basemap.draw(g, toScreen(area), area);
        relief.draw(g, area, Earth.WGS84.equatorialRadius() / scale(area), point -> placeAt(point, area));
        if (sites != null) {
            sites.draw(g, area, point -> siteAt(point, area));
        }
        g.setPaint(theme.mesh());
        g.draw(graticule(area).lines());
    }

    @Override
    protected void drawMarks(Graphics2D g, Rectangle2D area, Labels labels) {
        List<StationResult> shown = stations.stream()
                .filter(station -> area.contains(pointOf(place(station), area)))
                .toList();
        Point2D launch = pointOf(pad, area);
        if (area.contains(launch)) {
            Symbol.TRIANGLE.draw(g, launch, theme.paper(), theme.ink());
            labels.space().take(Symbol.TRIANGLE.at(launch).getBounds2D());
        }
        for (StationResult station : shown) {
            mark(g, symbol(station.station(), area), labels);
        }
        if (area.contains(launch)) {
            labels.around(Caption.PAD.text(), launch, 7);
        }
        List<LatLon> best = sites == null ? List.of() : sites.best();
        Map<Integer, Point2D> marked = new TreeMap<>();
        for (int rank = 0; rank < best.size(); rank++) {
            Point2D point = pointOf(best.get(rank), area);
            if (area.contains(point) && marked.values().stream().allMatch(other -> other.distance(point) > 2 * REACH)) {
                marked.put(rank, point);
                Symbol.DISC.draw(g, point, theme.paper(), theme.ink());
                labels.space().take(Symbol.DISC.at(point).getBounds2D());
            }
        }
        marked.forEach((rank, point) ->
                labels.around(rank == 0 ? SiteText.BEST.text() : Integer.toString(rank + 1), point, 7));
        // In a crowd, shorter names leave room for more of them.
        double share = area.getWidth() * area.getHeight() / (4.0 * Labels.HEIGHT * shown.size());
        double width = Math.max(SHORT_NAME_WIDTH, Math.min(NAME_WIDTH, share));
        for (StationResult station : shown) {
            labels.around(
                    Labels.cut(g, Verdicts.marked(result, station), width),
                    pointOf(place(station), area),
                    symbol(station.station(), area).getBounds2D().getWidth() / 2 + 2);
        }
        for (StationResult station : stations) {
            Point2D point = pointOf(place(station), area);
            Line2D way = new Line2D.Double(area.getCenterX(), area.getCenterY(), point.getX(), point.getY());
            if (!area.contains(point) && !whole.contains(toPlane(point, area)) && LineUtils.clipLine(way, area)) {
                String name = Labels.cut(g, Verdicts.marked(result, station), NAME_WIDTH);
                if (station.station().isRelay()) {
                    Point2D edge = ShapeUtils.getPointInRectangle(
                            way.getX2(), way.getY2(), new RectangleInsets(8, 12, 8, 12).createInsetRectangle(area));
                    mark(g, Symbol.SATELLITE.at(edge), labels);
                    labels.around(Caption.OFF_MAP.text(name), edge, 12);
                } else {
                    labels.around(Caption.OFF_MAP.text(name), way.getP2(), 2);
                }
            }
        }
    }

    private void mark(Graphics2D g, Shape symbol, Labels labels) {
        Symbol.draw(g, symbol, theme.ink(), theme.paper());
        labels.space().take(symbol.getBounds2D());
    }

    /** A ship's points along its heading. North is up only in the middle of the map. */
    private Shape symbol(Station station, Rectangle2D area) {
        GeodeticPoint place = station.location();
        Point2D point = pointOf(LatLon.of(place), area);
        if (station.heading().isEmpty()) {
            return (station.isRelay() ? Symbol.SATELLITE : Symbol.DISC).at(point);
        }
        double heading = station.heading().getAsDouble();
        Vector3D bow = new Vector3D(Math.cos(heading), place.getNorth(), Math.sin(heading), place.getEast());
        return Symbol.HULL.at(point, pointOf(LatLon.of(place.getZenith().add(LEAST_FITTED, bow)), area));
    }

    @Override
    protected void drawAsides(Graphics2D g, Rectangle2D area, Labels labels) {
        graticule(area).label(g, labels);
    }
}
