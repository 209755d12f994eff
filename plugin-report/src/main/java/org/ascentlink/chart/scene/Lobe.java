package org.ascentlink.chart.scene;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.MountedAntenna;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.Symbol;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.numeric.BodyDirections;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.geometry.euclidean.twod.hull.MonotoneChain;
import org.jfree.chart.LegendItem;

/** An antenna in body axes: a cage over the directions in its beam, whose radius follows the gain in dB. */
final class Lobe {

    static final double RADIUS = 0.52;

    /** A gain this far below the peak is at the middle. */
    private static final int DEPTH_DB = 30;

    private static final int RIBS = 8;
    private static final double STEP = Math.toRadians(5);
    private static final double RINGS_APART = Math.toRadians(30);

    /** The pens that the link states leave free come first. */
    private static final int[] PENS = {4, 3, 5, 2, 1, 0};

    private final Antenna antenna;
    private final MountedAntenna mounted;
    private final Color colour;
    private final List<List<Vector3D>> wires = new ArrayList<>();

    Lobe(Antenna antenna, BodyAngles mounting, int index, Theme theme) {
        this.antenna = antenna;
        mounted = antenna.mounted(mounting);
        colour = theme.colour(PENS[index % PENS.length]);
        if (isAllRound()) {
            return;
        }
        double half = antenna.halfBeam();
        List<List<Vector3D>> directions = new ArrayList<>();
        int rings = antenna.hasPattern() ? (int) Math.ceil(half / RINGS_APART) : 1;
        for (int ring = rings; ring > 0; ring--) {
            double beta = half * ring / rings;
            directions.add(sweep(2 * Math.PI, around -> direction(beta, around)));
        }
        for (int rib = 0; rib < RIBS; rib++) {
            double around = 2 * Math.PI * rib / RIBS;
            directions.add(sweep(half, beta -> direction(beta, around)));
        }
        double peak = directions.stream()
                .flatMap(List::stream)
                .mapToDouble(this::gain)
                .max()
                .orElseThrow();
        directions.forEach(wire -> wires.add(wire.stream()
                .map(way -> way.scalarMultiply(RADIUS * Math.max(0, 1 - (peak - gain(way)) / DEPTH_DB)))
                .toList()));
    }

    private static List<Vector3D> sweep(double angle, DoubleFunction<Vector3D> direction) {
        int steps = (int) Math.ceil(angle / STEP);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> direction.apply(angle * step / steps))
                .toList();
    }

    private Vector3D direction(double beta, double around) {
        Vector3D axis = mounted.boresight();
        Vector3D side = axis.orthogonal();
        return new Vector3D(
                Math.cos(beta),
                axis,
                Math.sin(beta) * Math.cos(around),
                side,
                Math.sin(beta) * Math.sin(around),
                axis.crossProduct(side));
    }

    private double gain(Vector3D direction) {
        return mounted.gainDbi(BodyDirections.alpha(direction), BodyDirections.cone(direction));
    }

    Antenna antenna() {
        return antenna;
    }

    /** Such an antenna has no direction, and is named in the legend alone. */
    boolean isAllRound() {
        return !antenna.hasPattern() && antenna.halfBeam() > Math.PI - 1e-9;
    }

    Vector3D tip() {
        return mounted.boresight().scalarMultiply(1.2 * RADIUS);
    }

    /** The first is the beam's edge. */
    List<List<Vector3D>> wires() {
        return wires;
    }

    /** With a pen in body axes. */
    void draw(Pen pen, Theme theme) {
        if (!antenna.hasPattern() && antenna.halfBeam() <= Math.PI / 2) {
            pen.fill(outline(pen), Theme.veiled(colour, 0.13));
        }
        pen.draw(cage(pen, false), Theme.HAIRLINE, Theme.veiled(colour, 0.2));
        pen.draw(cage(pen, true), Theme.HAIRLINE, Theme.veiled(colour, antenna.hasPattern() ? 0.8 : 0.5));
        pen.draw(pen.line(wires.get(0)), Theme.HAIRLINE, colour);
        Vector3D foot = mounted.boresight().scalarMultiply(Body.surface(mounted.boresight()));
        pen.draw(pen.line(List.of(foot, tip())), Theme.dash(0), colour);
        Symbol.SQUARE.draw(pen.g(), pen.at(tip()), pen.camera().nearness(tip()) >= 0 ? colour : theme.paper(), colour);
    }

    /** The half that is nearer to the eye, or the other. */
    private Shape cage(Pen pen, boolean near) {
        Path2D cage = new Path2D.Double();
        for (List<Vector3D> wire : wires) {
            boolean joined = false;
            for (int i = 1; i < wire.size(); i++) {
                boolean wanted = (pen.camera().nearness(wire.get(i)) >= 0) == near;
                if (wanted) {
                    cage.append(pen.line(wire.subList(i - 1, i + 1)), joined);
                }
                joined = wanted;
            }
        }
        return cage;
    }

    /** A beam of up to a hemisphere is convex. */
    private Shape outline(Pen pen) {
        List<Vector2D> points = Stream.concat(
                        Stream.of(Vector3D.ZERO), wires.stream().flatMap(List::stream))
                .map(pen::at)
                .map(point -> new Vector2D(point.getX(), point.getY()))
                .toList();
        return Pen.through(new MonotoneChain()
                .findHullVertices(points).stream()
                        .map(point -> new Point2D.Double(point.getX(), point.getY()))
                        .toList());
    }

    LegendItem legend(Theme theme) {
        String name = Caption.fit(antenna.name(), Caption.SUBJECT_LENGTH);
        if (isAllRound()) {
            return Charts.patch(SceneText.ALL_ROUND.text(name), theme.paper(), Theme.LIMIT, theme.faint());
        }
        String text = antenna.hasPattern() ? SceneText.PATTERN.text(name, DEPTH_DB) : SceneText.BEAM.text(name);
        return Charts.patch(text, Theme.veiled(colour, 0.2), Theme.HAIRLINE, colour);
    }
}
