package org.ascentlink.chart.pass;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.path.PixelPath;
import org.ascentlink.chart.path.PlaneTrack;
import org.ascentlink.chart.path.Symbol;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Ridges;
import org.ascentlink.station.Station;
import org.ascentlink.text.Numerals;
import org.hipparchus.util.MathUtils;
import org.jfree.chart.LegendItemCollection;

/** A station's sky: north up, east to the right, the zenith in the middle. Its plane is in degrees from the zenith. */
final class SkyPlot extends PathPlot {
    private static final long serialVersionUID = 1L;
    private static final int RING_STEP = 30;
    /** Room to show the Earth under a mask that goes below 0°; in degrees. */
    private static final double GROUND = 5;

    private static final List<Caption> COMPASS = List.of(Caption.NORTH, Caption.EAST, Caption.SOUTH, Caption.WEST);

    private final transient StationResult station;

    /** The elevation at the edge: 0°, unless the mask goes below that. The horizon is then drawn too. */
    private final double rim;

    SkyPlot(Scenario scenario, StationResult station, Theme theme) {
        this(scenario, station, rim(station), theme);
    }

    private SkyPlot(Scenario scenario, StationResult station, double rim, Theme theme) {
        super(scenario, track(station, rim), LinkState.stretches(scenario, station), theme);
        this.station = station;
        this.rim = rim;
    }

    static Point2D plane(double azimuth, double elevation) {
        double angle = Math.toRadians(azimuth);
        return new Point2D.Double((90 - elevation) * Math.sin(angle), (90 - elevation) * Math.cos(angle));
    }

    private static double rim(StationResult station) {
        double lowest = azimuths(station.station())
                .map(azimuth -> mask(station.station(), azimuth))
                .min()
                .orElse(0);
        return lowest >= 0
                ? 0
                : azimuths(station.station())
                                .map(azimuth -> horizon(station, azimuth))
                                .min()
                                .orElse(0)
                        - GROUND;
    }

    private static double mask(Station station, double azimuth) {
        return Math.toDegrees(station.maskAt(Math.toRadians(azimuth)));
    }

    private static double horizon(StationResult station, double azimuth) {
        return Math.toDegrees(station.horizonAt(Math.toRadians(azimuth)));
    }

    /** Every degree, and both sides of each node, so that a mast keeps its height and a wall stays upright. */
    private static DoubleStream azimuths(Station station) {
        DoubleStream nodes = Stream.concat(station.skyline().stream(), station.terrain().map(Ridges::skyline).stream())
                .flatMap(skyline -> skyline.nodes().stream())
                .mapToDouble(node -> Math.toDegrees(node.azimuth()))
                .flatMap(azimuth -> DoubleStream.of(azimuth - 1e-6, azimuth + 1e-6));
        return DoubleStream.concat(IntStream.rangeClosed(0, 360).asDoubleStream(), nodes)
                .sorted();
    }

    private static PlaneTrack track(StationResult station, double rim) {
        Column time = station.column(Quantity.TIME);
        Column azimuth = station.column(Quantity.AZIMUTH);
        Column elevation = station.column(Quantity.ELEVATION);
        PlaneTrack.Builder track = new PlaneTrack.Builder();
        for (int row = 0; row < time.size(); row++) {
            boolean joined = elevation.get(row) >= rim || elevation.get(Math.max(0, row - 1)) >= rim;
            if (!joined) {
                track.gap();
            }
            if (joined || elevation.get(Math.min(time.size() - 1, row + 1)) >= rim) {
                track.add(time.get(row), plane(azimuth.get(row), elevation.get(row)));
            }
        }
        return track.build();
    }

    @Override
    protected Rectangle2D dataArea(Rectangle2D plotArea) {
        double side = Math.min(plotArea.getWidth() - 80, plotArea.getHeight() - 2 * (Labels.HEIGHT + 3));
        return new Rectangle2D.Double(plotArea.getCenterX() - side / 2, plotArea.getCenterY() - side / 2, side, side);
    }

    @Override
    protected Rectangle2D labelArea(Rectangle2D plotArea, Rectangle2D area) {
        return plotArea;
    }

    @Override
    protected AffineTransform toScreen(Rectangle2D area) {
        double scale = area.getWidth() / 2 / (90 - rim);
        return new AffineTransform(scale, 0, 0, -scale, area.getCenterX(), area.getCenterY());
    }

    @Override
    protected Shape window(Rectangle2D area) {
        return ring(rim, area);
    }

    private Shape ring(double elevation, Rectangle2D area) {
        double radius = 90 - elevation;
        return toScreen(area).createTransformedShape(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    }

    private Point2D screen(double azimuth, double elevation, Rectangle2D area) {
        return toScreen(area).transform(plane(azimuth, elevation), null);
    }

    /** The sky above an elevation that goes by azimuth. */
    private Path2D above(DoubleUnaryOperator elevation, Rectangle2D area) {
        PixelPath sketch = new PixelPath(toScreen(area), area);
        List<Point2D> points = azimuths(station.station())
                .mapToObj(azimuth -> plane(azimuth, elevation.applyAsDouble(azimuth)))
                .toList();
        sketch.moveTo(points.get(0).getX(), points.get(0).getY());
        points.forEach(point -> sketch.lineTo(point.getX(), point.getY()));
        return sketch.path();
    }

    @Override
    protected void drawGround(Graphics2D g, Rectangle2D area) {
        Path2D sky = above(azimuth -> mask(station.station(), azimuth), area);
        g.setPaint(theme.land());
        g.fill(area);
        g.setPaint(theme.paper());
        g.fill(sky);
        g.setStroke(Theme.HAIRLINE);
        g.setPaint(theme.shore());
        g.draw(sky);
        if (rim < 0) {
            Path2D horizon = above(azimuth -> horizon(station, azimuth), area);
            Path2D earth = new Path2D.Double(horizon);
            earth.append(area, false);
            g.fill(earth);
            g.setPaint(theme.faint());
            g.draw(horizon);
        }
        g.setPaint(theme.mesh());
        for (int elevation = 0; elevation < 90; elevation += RING_STEP / 2) {
            g.draw(ring(elevation, area));
        }
        for (int azimuth = 0; azimuth < 180; azimuth += RING_STEP) {
            g.draw(new Line2D.Double(screen(azimuth, rim, area), screen(azimuth + 180, rim, area)));
        }
        station.station().heading().ifPresent(heading -> drawShip(g, Math.toDegrees(heading), area));
    }

    private void drawShip(Graphics2D g, double heading, Rectangle2D area) {
        Point2D zenith = screen(0, 90, area);
        Point2D bow = screen(heading, rim, area);
        g.setPaint(theme.ink());
        g.setStroke(Theme.LIMIT);
        g.draw(new Line2D.Double(zenith, bow));
        Symbol.draw(g, Symbol.HULL.at(zenith, bow), theme.ink(), theme.paper());
    }

    @Override
    protected void drawMarks(Graphics2D g, Rectangle2D area, Labels labels) {
        explainAbsence(station, labels);
        for (int azimuth = 0; azimuth < 360; azimuth += RING_STEP) {
            String text = azimuth % 90 == 0 ? COMPASS.get(azimuth / 90).text() : azimuth + "°";
            Point2D edge = screen(azimuth, rim, area);
            Point2D outwards = plane(azimuth, 89);
            labels.scale(
                    text,
                    edge.getX() + outwards.getX() * (Labels.width(g, text) / 2 + 3),
                    edge.getY() - outwards.getY() * (Labels.HEIGHT / 2.0 + 2));
        }
    }

    @Override
    protected void drawAsides(Graphics2D g, Rectangle2D area, Labels labels) {
        for (int elevation = RING_STEP; elevation < 90; elevation += RING_STEP) {
            for (int azimuth = 15; azimuth < 360; azimuth += 90) {
                Point2D point = screen(azimuth, elevation, area);
                if (labels.scale(elevation + "°", point.getX(), point.getY())) {
                    break;
                }
            }
        }
    }

    @Override
    public LegendItemCollection getLegendItems() {
        LegendItemCollection items = super.getLegendItems();
        items.add(Charts.patch(Quantity.MASK.text(), theme.land(), Theme.HAIRLINE, theme.shore()));
        station.station()
                .heading()
                .ifPresent(heading -> items.add(Symbol.HULL.explained(
                        Caption.SHIP_HEADING.text(
                                Numerals.plain(Math.toDegrees(MathUtils.normalizeAngle(heading, Math.PI)))),
                        theme)));
        if (rim < 0) {
            items.add(Charts.patch(Caption.HORIZON.text(), theme.shore(), Theme.HAIRLINE, theme.faint()));
        }
        return items;
    }
}
