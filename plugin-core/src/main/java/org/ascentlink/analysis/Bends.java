package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.antenna.MountedAntenna;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.link.Link;

/**
 * The nodes of the patterns and plumes that some links use. A margin bends where the line of sight passes one, and a
 * null there may be narrower than any even step.
 */
final class Bends {
    private static final double TURN = 2 * Math.PI;

    /** An instant within this share of the finest step from a node is taken to be on it. */
    private static final double NEAR = 1e-3;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Axis(ToDoubleFunction<Sighting> angle, double[] nodes, double near) {

        double shareBefore(Sighting a, Sighting b) {
            double from = angle.applyAsDouble(a);
            double to = from + Math.IEEEremainder(angle.applyAsDouble(b) - from, TURN);
            int first = Math.abs(Arrays.binarySearch(nodes, Math.min(from, to) + near) + 1);
            int beyond = Math.abs(Arrays.binarySearch(nodes, Math.max(from, to) - near) + 1);
            return first < beyond ? (nodes[(first + beyond) / 2] - from) / (to - from) : Double.NaN;
        }
    }

    private final List<Axis> axes = new ArrayList<>();
    private double finestStep = TURN;

    Bends(List<Antenna> antennas, BodyAngles mounting, List<Link> links) {
        for (int k = 0; k < antennas.size(); k++) {
            Antenna antenna = antennas.get(k);
            int index = k;
            if (links.stream().noneMatch(link -> link.mayUse(antenna.name()))) {
                continue;
            }
            if (antenna.pattern() instanceof GainPattern.InBodyAxes body) {
                add(body.grid(), sighting -> sighting.get(Quantity.CONE), sighting -> sighting.get(Quantity.ALPHA));
            } else if (antenna.pattern() instanceof GainPattern.AboutBoresight about) {
                MountedAntenna mounted = antenna.mounted(mounting);
                add(
                        about.grid(),
                        sighting -> sighting.get(Quantity.BETA, index),
                        sighting -> mounted.phi(sighting.bodyX, sighting.bodyY, sighting.bodyZ));
            }
        }
        links.stream()
                .flatMap(link -> link.plume().stream())
                .forEach(plume ->
                        add(sighting -> Math.PI - sighting.get(Quantity.CONE), plume.tailAngles(), plume.finestStep()));
    }

    private void add(GainGrid grid, ToDoubleFunction<Sighting> polar, ToDoubleFunction<Sighting> around) {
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

    private void add(ToDoubleFunction<Sighting> angle, double[] nodes, double step) {
        axes.add(new Axis(angle, nodes, NEAR * step));
        finestStep = Math.min(finestStep, step);
    }

    boolean isEmpty() {
        return axes.isEmpty();
    }

    /** The least angle between two nodes. */
    double finestStep() {
        return finestStep;
    }

    /** The share of the time between two sightings that a straight line puts before some node; NaN if it meets none. */
    double shareBefore(Sighting a, Sighting b) {
        for (Axis axis : axes) {
            double share = axis.shareBefore(a, b);
            if (!Double.isNaN(share)) {
                return share;
            }
        }
        return Double.NaN;
    }
}
