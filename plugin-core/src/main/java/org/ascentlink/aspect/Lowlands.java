package org.ascentlink.aspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.aspect.Relief.Spot;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.numeric.BodyDirections;

/**
 * The lowest spot of a relief within an attitude's error. That lies on the band's edge, or at one of the relief's hollows,
 * which are fixed in the rocket's axes and so are looked for only once.
 */
final class Lowlands {
    private static final double TURN = 2 * Math.PI;

    /** A hollow on no crease is looked for on rings this far apart, and then followed down. */
    private static final double SURVEY = Math.toRadians(1);

    private static final double FINEST = 1e-6;
    private static final int MOST_MOVES = 30;

    /** A dip this near a lower one is on the same valley's side. */
    private static final double BESIDE = 1.6 * SURVEY;

    private record Hollow(Spot spot, double alpha, double cone) {}

    private final Relief relief;

    /** The lowest first. */
    private final List<Hollow> hollows;

    Lowlands(Relief relief) {
        this.relief = relief;
        List<Spot> found = new ArrayList<>();
        List<Spot> rough = new ArrayList<>();
        int rings = (int) Math.round(Math.PI / SURVEY);
        Stream.concat(
                        relief.rings().stream().flatMap(Crease::circles),
                        IntStream.rangeClosed(0, rings).mapToObj(ring -> Circle.ring(Math.PI * ring / rings)))
                .forEach(circle ->
                        relief.follow(circle, 0, TURN, (dip, onCrease) -> (onCrease ? found : rough).add(dip)));
        // A valley that runs along the rings shows only across them.
        for (double alpha = 0; alpha < TURN; alpha += 5 * SURVEY) {
            relief.follow(
                    Circle.meridian(alpha),
                    Circle.offPoles(0),
                    Circle.offPoles(Math.PI),
                    (dip, onCrease) -> (onCrease ? found : rough).add(dip));
        }
        rough.sort(Comparator.comparingDouble(Spot::value));
        for (int index = 0; index < rough.size(); index++) {
            found.add(rough.get(index));
            if (!hasNeighbour(rough.get(index), rough.subList(0, index))) {
                found.add(bottom(rough.get(index)));
            }
        }
        hollows = found.stream()
                .sorted(Comparator.comparingDouble(Spot::value))
                .map(spot ->
                        new Hollow(spot, BodyDirections.alpha(spot.towards()), BodyDirections.cone(spot.towards())))
                .toList();
    }

    private static boolean hasNeighbour(Spot spot, List<Spot> lower) {
        for (Spot other : lower) {
            if (other.towards().distanceSq(spot.towards()) < BESIDE * BESIDE && other.piece() == spot.piece()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Moves to the lowest spot on a circle round it, and shrinks the circle where none is lower. A valley that leads far away
     * has a dip of its own there.
     */
    private Spot bottom(Spot start) {
        Relief near = new Relief(relief.function(), relief.rings(), relief.planes(), Math.PI / 4);
        Spot spot = start;
        double radius = SURVEY;
        for (int move = 0;
                move < MOST_MOVES && radius > FINEST && spot.towards().distance(start.towards()) < 2 * BESIDE;
                move++) {
            Spot lower = lowestOn(near, Circle.about(spot.towards(), radius), 0, TURN, spot);
            radius = lower.equals(spot) ? radius / 4 : radius;
            spot = lower;
        }
        return spot;
    }

    private Spot lowestOn(Circle circle, double from, double to, Spot sofar) {
        return lowestOn(relief, circle, from, to, sofar);
    }

    private static Spot lowestOn(Relief relief, Circle circle, double from, double to, Spot sofar) {
        Spot[] lowest = {sofar};
        relief.follow(circle, from, to, (dip, onCrease) -> {
            if (dip.value() < lowest[0].value() - Relief.LEVEL) {
                lowest[0] = dip;
            }
        });
        return lowest[0];
    }

    /** The nominal direction itself, unless another is lower. */
    Spot lowest(AttitudeError error, double alpha, double cone) {
        double roll = error.goesRoundAt(cone) ? Math.PI : error.roll();
        double least = Circle.offPoles(cone - error.pointing());
        double most = Circle.offPoles(cone + error.pointing());
        Spot lowest = relief.at(BodyDirections.of(alpha, cone));
        // A whole ring is followed from a fixed start, so that a spin cannot show in the rounding.
        double from = roll == Math.PI ? 0 : alpha - roll;
        double to = from + 2 * roll;
        if (roll > 0) {
            lowest = lowestOn(Circle.ring(least), from, to, lowest);
        }
        if (most > least) {
            lowest = roll > 0 ? lowestOn(Circle.ring(most), from, to, lowest) : lowest;
            lowest = lowestOn(Circle.meridian(from), least, most, lowest);
            lowest = roll > 0 && roll < Math.PI ? lowestOn(Circle.meridian(to), least, most, lowest) : lowest;
        }
        for (Hollow hollow : hollows) {
            if (hollow.spot.value() >= lowest.value() - Relief.LEVEL) {
                break;
            }
            double aside = hollow.alpha - from;
            if (hollow.cone >= least && hollow.cone <= most && aside - TURN * Math.floor(aside / TURN) <= 2 * roll) {
                return hollow.spot;
            }
        }
        return lowest;
    }

    /** Of the whole sphere. */
    Spot lowest() {
        return hollows.get(0).spot;
    }
}
