package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.flight.AttitudeError;
import org.hipparchus.util.MathUtils;

/**
 * The nodes of the patterns and plumes that some links use. A margin bends where the line of sight passes one, and a
 * null there may be narrower than any even step.
 */
final class Bends {
    private static final double TURN = 2 * Math.PI;

    /** An instant within this share of the finest step from a node is taken to be on it. */
    private static final double NEAR = 1e-3;

    /** A pattern is followed in half its own steps, but in none below this. */
    private static final double LEAST_TURN = Math.toRadians(0.05);

    /** The edges of an attitude's band meet nodes and beams in too many ways to foresee, so it moves in small steps. */
    private static final double BAND_TURN = Math.toRadians(0.5);

    @FunctionalInterface
    private interface Angle {
        double at(Sightings table, int row);
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Axis(Angle angle, double[] nodes, double near) {

        double shareBefore(Sightings table, int a, int b) {
            double from = angle.at(table, a);
            double to = MathUtils.normalizeAngle(angle.at(table, b), from);
            int first = Math.abs(Arrays.binarySearch(nodes, Math.min(from, to) + near) + 1);
            int beyond = Math.abs(Arrays.binarySearch(nodes, Math.max(from, to) - near) + 1);
            return first < beyond ? (nodes[(first + beyond) / 2] - from) / (to - from) : Double.NaN;
        }
    }

    private final List<Axis> axes = new ArrayList<>();
    private final AspectAngles aspect;
    private final AttitudeError error;
    private double finestStep = TURN;

    Bends(Observer observer) {
        aspect = observer.aspect;
        error = observer.attitudeError();
        Angle cone = (table, row) -> table.get(aspect.cone, row);
        for (AntennaView view : observer.antennas()) {
            if (!view.radiator.isAimed()
                    || observer.links.stream()
                            .noneMatch(at -> !at.choice.feed.isByShare() && at.link.mayUse(view.antenna.name()))) {
                continue;
            }
            finestStep = error.isNone() ? finestStep : Math.min(finestStep, 2 * BAND_TURN);
            if (view.antenna.pattern() instanceof GainPattern.InBodyAxes body) {
                add(body.grid(), cone, (table, row) -> table.get(aspect.alpha, row));
            } else if (view.antenna.pattern() instanceof GainPattern.AboutBoresight about) {
                add(about.grid(), (table, row) -> table.get(view.beta, row), (table, row) -> view.radiator
                        .mounted()
                        .phi(table.get(aspect.x, row), table.get(aspect.y, row), table.get(aspect.z, row)));
            }
        }
        for (StationLink at : observer.links) {
            at.link
                    .plume()
                    .ifPresent(plume ->
                            add((table, row) -> Math.PI - cone.at(table, row), plume.tailAngles(), plume.finestStep()));
            if (at.link.plume().isPresent() && !error.isNone()) {
                finestStep = Math.min(finestStep, 2 * BAND_TURN);
            }
        }
    }

    private void add(GainGrid grid, Angle polar, Angle around) {
        if (error.roll() == Math.PI) {
            // A spin changes nothing then, however many nodes it passes.
            finestStep = Math.min(finestStep, grid.finestStep());
            return;
        }
        add(polar, grid.polarAngles(), grid.finestStep());
        if (!grid.isSymmetric()) {
            // Repeated over more turns than an angle and its change can span, so that no search has to wrap.
            double[] nodes = DoubleStream.of(grid.aroundAngles())
                    .map(node -> Math.IEEEremainder(node, TURN))
                    .flatMap(node -> DoubleStream.of(node - TURN, node, node + TURN))
                    .sorted()
                    .toArray();
            add(around, nodes, grid.finestStep());
        }
    }

    private void add(Angle angle, double[] nodes, double step) {
        axes.add(new Axis(angle, nodes, NEAR * step));
        finestStep = Math.min(finestStep, step);
    }

    boolean isEmpty() {
        return finestStep == TURN && axes.isEmpty();
    }

    /** Whether the line of sight passes a node between two rows, or turns far enough to pass one and come back. */
    boolean mayHideChange(Sightings table, int a, int b) {
        double[] alpha = table.get(aspect.alpha);
        double[] cone = table.get(aspect.cone);
        boolean anyAlpha = error.goesRoundAt(cone[a]) && error.goesRoundAt(cone[b]);
        double turn = Math.max(anyAlpha ? 0 : EdgeFinder.turn(alpha[a], alpha[b]), Math.abs(cone[b] - cone[a]));
        return turn > Math.max(LEAST_TURN, finestStep / 2) || !Double.isNaN(shareBefore(table, a, b));
    }

    /** The share of the time between two rows that a straight line puts before some node; NaN if it meets none. */
    double shareBefore(Sightings table, int a, int b) {
        for (Axis axis : axes) {
            double share = axis.shareBefore(table, a, b);
            if (!Double.isNaN(share)) {
                return share;
            }
        }
        return Double.NaN;
    }
}
