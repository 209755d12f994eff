package org.ascentlink.chart.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.Symbol;
import org.ascentlink.chart.scene.Sights.Sight;
import org.ascentlink.flight.Attitude;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Numerals;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** The vehicle at one moment, over its local horizon: its axes, its velocity, its beams, and who sees it. */
public final class VehiclePlot extends Plot implements Scene {

    private static final long serialVersionUID = 1L;
    private static final int NAME_WIDTH = 100;
    private static final int HORIZON_PIECES = 48;
    private static final int LOW_PIXELS = 340;

    // Lengths, against the horizon's radius. They differ, so that arrows along one line keep their heads apart.
    private static final double AXIS = 0.82;
    private static final double VELOCITY = 1.2;
    private static final double SIGHT = 1;

    /** Nearer to the vertical than this, the nose has no azimuth worth stating. */
    private static final double UPRIGHT = Math.toRadians(89.5);

    /** An arrow from the middle, in Earth-fixed axes. */
    record Arrow(String name, Vector3D tip, Stroke stroke, Color colour) {}

    private final transient Scenario scenario;
    private final transient Theme theme;
    private final transient Sights sights;
    private final transient List<Lobe> lobes;
    private transient volatile Viewpoint from;
    private volatile double time;
    private boolean low;

    public VehiclePlot(AnalysisResult result, Theme theme) {
        this.theme = theme;
        scenario = result.scenario();
        sights = new Sights(result);
        List<Antenna> antennas = scenario.flight().attitude().isPresent() ? scenario.antennas() : List.of();
        lobes = IntStream.range(0, antennas.size())
                .mapToObj(i -> new Lobe(antennas.get(i), scenario.mounting(), i, theme))
                .toList();
        from = firstView();
        time = scenario.flight().start();
        setInsets(new RectangleInsets(4, 2, 2, 0));
    }

    /** From the right of the launch azimuth, a little behind and above, where no axis is seen end on. */
    private Viewpoint firstView() {
        return new Viewpoint(scenario.site().azimuth() + Math.toRadians(125), Math.toRadians(22), 1);
    }

    @Override
    public boolean setTime(double moment) {
        double before = time;
        time = new Range(scenario.flight().start(), scenario.flight().end()).constrain(moment);
        return time != before;
    }

    @Override
    public void turn(double right, double down) {
        from = from.turned(right, down, -Math.PI / 2);
    }

    @Override
    public void zoom(double factor, Point2D about, Rectangle2D area) {
        from = from.zoomed(factor, 0.5, 4);
    }

    @Override
    public void fit(Range times) {
        from = firstView();
    }

    @Override
    public void keepViewOf(Scene earlier) {
        if (earlier instanceof VehiclePlot vehicle
                && vehicle.scenario.site().azimuth() == scenario.site().azimuth()) {
            from = vehicle.from;
        }
    }

    @Override
    public void showStill(Range span) {
        setTime(sights.tellingMoment(span));
    }

    /** In a low chart the legend would crowd the vehicle out, so it keeps only what the picture cannot name. */
    public void suitHeight(int pixels) {
        low = pixels < LOW_PIXELS;
    }

    /** The antennas that are in their time. */
    List<Lobe> lobesAt(double moment) {
        return lobes.stream()
                .filter(lobe -> scenario.during(lobe.antenna()).contains(moment))
                .toList();
    }

    List<Arrow> arrowsAt(double moment) {
        Pose pose = Pose.at(scenario, moment);
        List<Arrow> arrows = new ArrayList<>();
        pose.toBody().ifPresent(toBody -> {
            arrows.add(axis(SceneText.X_AXIS, toBody.applyInverseTo(Vector3D.PLUS_I)));
            arrows.add(axis(SceneText.Y_AXIS, toBody.applyInverseTo(Vector3D.PLUS_J)));
            arrows.add(axis(SceneText.Z_AXIS, toBody.applyInverseTo(Vector3D.PLUS_K)));
        });
        for (Sight sight : sights.at(moment)) {
            Vector3D way =
                    scenario.site().earth().position(sight.station().location()).subtract(pose.position());
            if (way.getNorm() > 0) {
                arrows.add(new Arrow(
                        sight.station().name(),
                        way.normalize().scalarMultiply(SIGHT),
                        sight.state().stroke(),
                        sight.state().colour(theme)));
            }
        }
        pose.heading()
                .ifPresent(way -> arrows.add(
                        new Arrow(SceneText.VELOCITY.text(), way.scalarMultiply(VELOCITY), Theme.LIMIT, theme.ink())));
        return arrows;
    }

    private Arrow axis(SceneText name, Vector3D direction) {
        return new Arrow(name.text(), direction.scalarMultiply(AXIS), Theme.dash(0), theme.ink());
    }

    @Override
    public void draw(
            Graphics2D graphics,
            Rectangle2D bounds,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        Rectangle2D area = getInsets().createInsetRectangle(bounds);
        if (info != null) {
            info.setPlotArea(bounds);
            info.setDataArea(area);
        }
        if (area.getWidth() < MINIMUM_WIDTH_TO_DRAW || area.getHeight() < MINIMUM_HEIGHT_TO_DRAW) {
            return;
        }
        double now = time;
        Viewpoint view = from;
        Pose pose = Pose.at(scenario, now);
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setPaint(theme.faint());
        g.setStroke(Theme.HAIRLINE);
        g.draw(area);
        g.clip(area);
        Rectangle2D stage = new RectangleInsets(Labels.HEIGHT * 2, 0, 0, 0).createInsetRectangle(area);
        double scale = view.zoom() * Math.min(stage.getWidth() / 2.6, stage.getHeight() / 2.1);
        Pen pen = new Pen(
                g,
                Camera.of(pose.place().getNorth(), pose.place().getZenith(), view),
                Camera.toScreen(new Point2D.Double(), scale, stage));
        Labels labels = new Labels(g, area, theme);
        List<Arrow> arrows = arrowsAt(now);
        List<Lobe> beams =
                lobesAt(now).stream().filter(lobe -> !lobe.isAllRound()).toList();

        drawHorizon(pen, pose);
        drawSide(false, pen, pose, arrows, beams, labels);
        pose.toBody()
                .ifPresentOrElse(
                        toBody -> Body.draw(pen.in(toBody), theme),
                        () -> Symbol.DISC.draw(g, pen.at(Vector3D.ZERO), theme.ink(), theme.paper()));
        drawSide(true, pen, pose, arrows, beams, labels);

        Remarks.write(g, labels, area, remarks(now, pose));
        arrows.forEach(arrow -> labels.around(Labels.cut(g, arrow.name(), NAME_WIDTH), pen.at(arrow.tip()), 4));
        pose.toBody()
                .ifPresent(toBody -> beams.forEach(lobe -> labels.around(
                        Labels.cut(g, lobe.antenna().name(), NAME_WIDTH),
                        pen.in(toBody).at(lobe.tip()),
                        5)));
        compass(pose.place()).forEach((name, way) -> {
            Point2D point = pen.at(way.scalarMultiply(1.12));
            labels.scale(name.text(), point.getX(), point.getY());
        });
        g.dispose();
    }

    private static Map<Caption, Vector3D> compass(GeodeticPoint place) {
        return new EnumMap<>(Map.of(
                Caption.NORTH,
                place.getNorth(),
                Caption.EAST,
                place.getEast(),
                Caption.SOUTH,
                place.getSouth(),
                Caption.WEST,
                place.getWest()));
    }

    /** With plumb lines from the nose's axis and the velocity, which show how far they are above or below it. */
    private void drawHorizon(Pen pen, Pose pose) {
        GeodeticPoint place = pose.place();
        Shape disc = pen.line(IntStream.rangeClosed(0, HORIZON_PIECES)
                .mapToDouble(i -> 2 * Math.PI * i / HORIZON_PIECES)
                .mapToObj(angle -> new Vector3D(Math.cos(angle), place.getNorth(), Math.sin(angle), place.getEast()))
                .toList());
        pen.fill(disc, Theme.veiled(theme.land(), 0.5));
        pen.draw(disc, Theme.HAIRLINE, theme.shore());
        compass(place)
                .values()
                .forEach(way -> pen.draw(pen.line(List.of(Vector3D.ZERO, way)), Theme.HAIRLINE, theme.mesh()));
        Stream.concat(
                        pose.toBody().map(any -> pose.nose().scalarMultiply(AXIS)).stream(),
                        pose.heading().map(way -> way.scalarMultiply(VELOCITY)).stream())
                .forEach(tip -> {
                    Vector3D foot = tip.subtract(tip.dotProduct(place.getZenith()), place.getZenith());
                    pen.draw(pen.line(List.of(tip, foot, Vector3D.ZERO)), Theme.dash(Theme.BACKGROUND), theme.faint());
                });
    }

    /** What points towards the eye lies over the body, and the rest under it. */
    private void drawSide(boolean near, Pen pen, Pose pose, List<Arrow> arrows, List<Lobe> beams, Labels labels) {
        pose.toBody().map(pen::in).ifPresent(body -> beams.stream()
                .filter(lobe -> (body.camera().nearness(lobe.tip()) >= 0) == near)
                .forEach(lobe -> {
                    lobe.draw(body, theme);
                    labels.space().take(Symbol.SQUARE.at(body.at(lobe.tip())).getBounds2D());
                }));
        for (Arrow arrow : arrows) {
            if ((pen.camera().nearness(arrow.tip()) >= 0) == near) {
                Vector3D way = arrow.tip().normalize();
                double start = pose.toBody()
                        .map(toBody -> Body.surface(toBody.applyTo(way)))
                        .orElse(0.0);
                labels.space()
                        .avoid(pen.arrow(
                                way.scalarMultiply(start), arrow.tip(), arrow.stroke(), arrow.colour(), theme.paper()));
            }
        }
    }

    private List<String> remarks(double moment, Pose pose) {
        List<String> lines = new ArrayList<>();
        String when = Numerals.flightTime(moment);
        lines.add(
                Double.isNaN(pose.offVelocity())
                        ? when
                        : Caption.HEADING.text(when, SceneText.OFF_VELOCITY.text(degrees(pose.offVelocity()))));
        scenario.flight()
                .attitude()
                .ifPresentOrElse(
                        attitude -> {
                            SceneText nose =
                                    Math.abs(pose.noseElevation()) > UPRIGHT ? SceneText.NOSE_UPRIGHT : SceneText.NOSE;
                            lines.add(nose.text(degrees(pose.noseElevation()), degrees(pose.noseAzimuth())));
                            if (moment > attitude.statedEnd()) {
                                lines.add(SceneText.COAST_LAW.text());
                            } else if (attitude.basis() != Attitude.Basis.STATED) {
                                lines.add(SceneText.ASSUMED.text());
                            }
                            if (attitude.basis() == Attitude.Basis.ASSUMED_WITHOUT_ROLL) {
                                lines.add(SceneText.ROLL_UNKNOWN.text());
                            }
                        },
                        () -> lines.add(SceneText.NO_ATTITUDE.text()));
        if (sights.at(moment).isEmpty()) {
            lines.add(SceneText.NOBODY_SEES.text());
        }
        return lines;
    }

    private static String degrees(double angle) {
        return Amounts.rounded(Math.toDegrees(angle), 1).toPlainString();
    }

    @Override
    public LegendItemCollection getLegendItems() {
        LegendItemCollection items = new LegendItemCollection();
        lobesAt(time).stream().filter(lobe -> !low || lobe.isAllRound()).forEach(lobe -> items.add(lobe.legend(theme)));
        if (!low) {
            items.add(Charts.patch(
                    SceneText.HORIZON.text(), Theme.veiled(theme.land(), 0.5), Theme.HAIRLINE, theme.shore()));
            sights.addLegend(items, theme);
        }
        return items;
    }

    @Override
    public String getPlotType() {
        return getClass().getSimpleName();
    }
}
