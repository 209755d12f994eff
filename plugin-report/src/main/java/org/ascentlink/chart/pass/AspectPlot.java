package org.ascentlink.chart.pass;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.path.PixelPath;
import org.ascentlink.chart.path.PlaneTrack;
import org.ascentlink.chart.path.Symbol;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.scenario.Scenario;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Where a station lies as seen from the rocket while it is visible: α across, and the cone angle down from the nose. */
final class AspectPlot extends PathPlot {
    private static final long serialVersionUID = 1L;
    private static final int NAME_WIDTH = 110;
    private static final int NUMBER_WIDTH = 30;

    private final transient StationResult station;
    private final transient List<BeamOutline> beams;
    private final transient @Nullable GainMap gains;

    /** The antennas whose beams have no edge. Drawn, they would hide the gaps between the others. */
    private final String allRound;

    private final transient AttitudeError error;

    /** Null where the attitude is taken as exact. */
    private final transient @Nullable Shape band;

    AspectPlot(Scenario scenario, StationResult station, List<Antenna> antennas, Theme theme) {
        this(scenario, station, track(station), antennas, theme);
    }

    private AspectPlot(
            Scenario scenario, StationResult station, PlaneTrack track, List<Antenna> antennas, Theme theme) {
        super(
                scenario,
                track,
                LinkState.stretches(scenario, station).stream()
                        .filter(stretch -> stretch.state() != LinkState.HIDDEN)
                        .toList(),
                theme);
        this.station = station;
        error = scenario.attitudeError();
        band = error.isNone() ? null : band(track);
        gains = antennas.stream().anyMatch(Antenna::hasPattern) ? new GainMap(antennas, scenario.mounting()) : null;
        Map<Boolean, List<BeamOutline>> byWidth = antennas.stream()
                .map(antenna -> new BeamOutline(antenna, scenario.mounting()))
                .collect(Collectors.partitioningBy(BeamOutline::isAllRound));
        beams = byWidth.getOrDefault(false, List.of());
        allRound = byWidth.getOrDefault(true, List.of()).stream()
                .map(BeamOutline::name)
                .collect(Collectors.joining(", "));
    }

    private Shape band(PlaneTrack track) {
        ErrorBand swept = new ErrorBand(error);
        station.visibleArcs()
                .forEach(arc -> track.forEach(arc.start(), arc.end(), (start, end, piece) -> swept.add(piece)));
        return swept.shape();
    }

    private Color bandColour() {
        return Theme.veiled(theme.colour(4), 0.4);
    }

    private static PlaneTrack track(StationResult station) {
        Column time = station.column(Quantity.TIME);
        Column alpha = station.column(Quantity.ALPHA);
        Column cone = station.column(Quantity.CONE);
        PlaneTrack.Builder track = new PlaneTrack.Builder();
        for (int row = 0; row < time.size(); row++) {
            track.addAround(time.get(row), alpha.get(row), cone.get(row));
        }
        return track.build();
    }

    @Override
    protected Rectangle2D dataArea(Rectangle2D plotArea) {
        return new RectangleInsets(4, Labels.HEIGHT + 2 + NUMBER_WIDTH, 2 * Labels.HEIGHT + 6, 0)
                .createInsetRectangle(plotArea);
    }

    @Override
    protected AffineTransform toScreen(Rectangle2D area) {
        return new AffineTransform(area.getWidth() / 360, 0, 0, area.getHeight() / 180, area.getX(), area.getY());
    }

    @Override
    protected void drawGround(Graphics2D g, Rectangle2D area) {
        g.setPaint(beams.isEmpty() ? theme.paper() : theme.land());
        g.fill(area);
        g.setPaint(theme.paper());
        beams.forEach(beam -> g.fill(sketch(beam::traceInside, area)));
        if (gains != null) {
            gains.draw(g, toScreen(area), theme);
        }
        if (band != null) {
            g.setPaint(bandColour());
            g.fill(toScreen(area).createTransformedShape(band));
        }
        g.setStroke(Theme.HAIRLINE);
        g.setPaint(theme.mesh());
        AffineTransform toScreen = toScreen(area);
        for (int alpha = 45; alpha < 360; alpha += 45) {
            g.draw(toScreen.createTransformedShape(new Line2D.Double(alpha, 0, alpha, 180)));
        }
        for (int cone = 30; cone < 180; cone += 30) {
            g.draw(toScreen.createTransformedShape(new Line2D.Double(0, cone, 360, cone)));
        }
        g.setPaint(theme.faint());
        beams.forEach(beam -> g.draw(sketch(beam::traceEdge, area)));
    }

    private Path2D sketch(Consumer<PixelPath> lines, Rectangle2D area) {
        PixelPath sketch = new PixelPath(toScreen(area), area);
        lines.accept(sketch);
        return sketch.path();
    }

    @Override
    protected void drawMarks(Graphics2D g, Rectangle2D area, Labels labels) {
        drawScales(g, area);
        explainAbsence(station, labels);
        for (BeamOutline beam : beams) {
            Point2D centre = toScreen(area).transform(beam.centre(), null);
            Rectangle2D mark = Symbol.SQUARE.at(centre).getBounds2D();
            if (labels.space().isClear(mark)) {
                Symbol.SQUARE.draw(g, centre, theme.paper(), theme.ink());
                labels.space().take(mark);
            }
            labels.around(Labels.cut(g, beam.name(), NAME_WIDTH), centre, 6);
        }
    }

    private void drawScales(Graphics2D g, Rectangle2D area) {
        double below = area.getMaxY() + 4 + Labels.HEIGHT / 2.0;
        for (int alpha = 0; alpha <= 360; alpha += area.getWidth() < 280 ? 90 : 45) {
            centred(g, String.valueOf(alpha), area.getX() + area.getWidth() * alpha / 360, below);
        }
        for (int cone = 0; cone <= 180; cone += area.getHeight() < 100 ? 90 : 30) {
            String text = String.valueOf(cone);
            double y = area.getY() + area.getHeight() * cone / 180;
            Labels.print(g, text, area.getX() - 3 - Labels.width(g, text), y, theme.ink());
        }
        centred(g, title(Quantity.ALPHA), area.getCenterX(), below + Labels.HEIGHT + 1);
        Graphics2D turned = (Graphics2D) g.create();
        turned.translate(area.getX() - NUMBER_WIDTH - 2 - Labels.HEIGHT / 2.0, area.getCenterY());
        turned.rotate(-Math.PI / 2);
        centred(turned, title(Quantity.CONE), 0, 0);
        turned.dispose();
    }

    private static String degrees(double angle) {
        return Amounts.stated(Math.toDegrees(angle), Quantity.ALPHA);
    }

    private static String title(Quantity quantity) {
        return quantity.text() + " (" + quantity.unit() + ")";
    }

    private void centred(Graphics2D g, String text, double x, double y) {
        Labels.print(g, text, x - Labels.width(g, text) / 2, y, theme.ink());
    }

    @Override
    public LegendItemCollection getLegendItems() {
        LegendItemCollection items = super.getLegendItems();
        if (band != null) {
            items.add(Charts.patch(
                    Caption.ATTITUDE_ERROR.text(degrees(error.roll()), degrees(error.pointing())),
                    bandColour(),
                    Theme.HAIRLINE,
                    bandColour()));
        }
        if (gains != null) {
            gains.addScale(items, theme);
        }
        // The gain of an all-round antenna covers the ground between the beams.
        if (!beams.isEmpty() && (gains == null || allRound.isEmpty())) {
            String outside = allRound.isEmpty()
                    ? Caption.NO_BEAM.text()
                    : Caption.ONLY_ALL_ROUND.text(Caption.fit(allRound, Caption.SUBJECT_LENGTH));
            items.add(Charts.patch(outside, theme.land(), Theme.HAIRLINE, theme.faint()));
        }
        return items;
    }
}
