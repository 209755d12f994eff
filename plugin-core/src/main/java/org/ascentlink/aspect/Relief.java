package org.ascentlink.aspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * A function of the direction that is smooth but for its creases and the borders of its pieces. It is followed along
 * circles, with a stop at each of those.
 *
 * @param rings the creases round an axis: a pattern's polar nodes, a beam's edge
 * @param planes the meridians of a pattern's nodes
 * @param step the longest stretch of a circle that has one dip at most
 */
record Relief(Function<Vector3D, Spot> function, List<Crease> rings, List<Crease> planes, double step) {
    /** Differences below this are rounding. */
    static final double LEVEL = 1e-9;

    /** A border is found to this angle. */
    private static final double FINEST = 1e-10;

    /** Whether the function falls from a stop is tried at this angle from it. */
    private static final double FIRST_STEP = 1e-6;

    /** The value in a direction, and a number for the smooth piece that it lies in. */
    record Spot(Vector3D towards, double value, int piece) {}

    /** Takes each spot that is no higher than its neighbours on a circle. */
    @FunctionalInterface
    interface Dips {
        /** {@code onCrease} unless it lies on a border, or in the middle of a piece. */
        void add(Spot dip, boolean onCrease);
    }

    private record Stop(double s, Spot spot, boolean onCrease) {}

    Spot at(Vector3D towards) {
        return function.apply(towards);
    }

    /** From one value of the circle's s to a higher one. */
    void follow(Circle circle, double from, double to, Dips dips) {
        List<Stop> stops = new ArrayList<>();
        for (double s : stops(circle, from, to)) {
            Stop last = stops.isEmpty() ? null : stops.get(stops.size() - 1);
            if (last == null || s > last.s + FINEST) {
                Stop next = new Stop(s, at(circle.at(s)), true);
                if (last != null) {
                    addBorders(circle, last, next, stops);
                }
                stops.add(next);
            }
        }
        for (int index = 0; index < stops.size(); index++) {
            Stop stop = stops.get(index);
            Stop before = stops.get(Math.max(0, index - 1));
            Stop after = stops.get(Math.min(stops.size() - 1, index + 1));
            // A level stretch counts once, at its start.
            if ((index == 0 || stop.spot.value < before.spot.value - LEVEL / 1e3)
                    && stop.spot.value <= after.spot.value + LEVEL / 1e3) {
                dips.add(stop.spot, stop.onCrease);
                descend(circle, stop, before.s, dips);
                descend(circle, stop, after.s, dips);
            }
        }
    }

    private double[] stops(Circle circle, double from, double to) {
        DoubleStream.Builder stops = DoubleStream.builder().add(to);
        int steps = (int) Math.ceil((to - from) / step);
        for (int part = 0; part < steps; part++) {
            stops.add(from + (to - from) * part / steps);
        }
        for (Crease ring : rings) {
            ring.cut(circle, from, to, stops);
            ring.turn(circle, from, to, stops);
        }
        planes.forEach(plane -> plane.cut(circle, from, to, stops));
        double[] all = stops.build().toArray();
        Arrays.sort(all);
        return all;
    }

    /** Adds both sides of each border between two stops. A stretch that is level has none that matters. */
    private void addBorders(Circle circle, Stop a, Stop b, List<Stop> stops) {
        Stop low = a;
        Stop high = b;
        while (low.spot.piece != b.spot.piece && low.s + FINEST < b.s) {
            while (high.s - low.s > FINEST) {
                double s = (low.s + high.s) / 2;
                Stop middle = new Stop(s, at(circle.at(s)), false);
                if (middle.spot.value == a.spot.value && middle.spot.value == b.spot.value) {
                    return;
                }
                if (middle.spot.piece == low.spot.piece) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            if (low.s > stops.get(stops.size() - 1).s) {
                stops.add(low);
            }
            if (high.s < b.s) {
                stops.add(high);
            }
            low = high;
            high = b;
        }
    }

    private void descend(Circle circle, Stop from, double until, Dips dips) {
        double span = until - from.s;
        double first = Math.copySign(FIRST_STEP, span);
        if (Math.abs(span) > 2 * FIRST_STEP && at(circle.at(from.s + first)).value < from.spot.value - LEVEL / 1e3) {
            double offset = new BrentOptimizer(1e-7, FIRST_STEP / 10)
                    .optimize(
                            MaxEval.unlimited(),
                            new UnivariateObjectiveFunction(s -> at(circle.at(from.s + s)).value),
                            GoalType.MINIMIZE,
                            new SearchInterval(Math.min(0, span), Math.max(0, span), first))
                    .getPoint();
            dips.add(at(circle.at(from.s + offset)), false);
        }
    }
}
