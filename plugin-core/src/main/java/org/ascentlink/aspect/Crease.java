package org.ascentlink.aspect;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.numeric.Arctangent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The circles round one axis along which a function of the direction bends or jumps. */
final class Crease {
    private static final double TURN = 2 * Math.PI;

    private final Vector3D axis;
    private final double[] radii;

    /** Of the radii, rising. */
    private final double[] cosines;

    Crease(Vector3D axis, DoubleStream radii) {
        this.axis = axis;
        this.radii = radii.filter(radius -> radius > -1e-3 && radius < Math.PI + 1e-3)
                .toArray();
        cosines = DoubleStream.of(this.radii).map(Math::cos).sorted().toArray();
    }

    /** A great circle, such as a meridian of a pattern's nodes, has no pole worth a look. */
    static Crease plane(Vector3D normal) {
        return new Crease(normal, DoubleStream.of(Math.PI / 2));
    }

    Stream<Circle> circles() {
        return DoubleStream.of(radii).mapToObj(radius -> Circle.about(axis, radius));
    }

    /** Tells where, between two values of its s, a circle crosses one of these. */
    void cut(Circle circle, double from, double to, DoubleConsumer stops) {
        double middle = dot(circle.centre());
        double reach = Math.sqrt(dot(circle.u()) * dot(circle.u()) + dot(circle.v()) * dot(circle.v()));
        double nearest = Arctangent.of(dot(circle.v()), dot(circle.u()));
        // No point of the arc is further from its middle than half its length.
        double level = middle + reach * Math.cos((from + to) / 2 - nearest);
        double leeway = reach * (to - from) / 2;
        double highest = Math.min(middle + reach, level + leeway);
        int first = Math.abs(Arrays.binarySearch(cosines, Math.max(middle - reach, level - leeway)) + 1);
        for (int index = first; index < cosines.length && cosines[index] < highest && reach > 1e-15; index++) {
            double aside = Math.acos((cosines[index] - middle) / reach);
            stop(nearest - aside, from, to, stops);
            stop(nearest + aside, from, to, stops);
        }
    }

    /** Tells where the circle is nearest to the axis, and furthest from it. */
    void turn(Circle circle, double from, double to, DoubleConsumer stops) {
        double nearest = Arctangent.of(dot(circle.v()), dot(circle.u()));
        stop(nearest, from, to, stops);
        stop(nearest + Math.PI, from, to, stops);
    }

    // Hipparchus's own dot product is exact to the last bit, and many times slower.
    private double dot(Vector3D other) {
        return axis.getX() * other.getX() + axis.getY() * other.getY() + axis.getZ() * other.getZ();
    }

    private static void stop(double s, double from, double to, DoubleConsumer stops) {
        double turned = s - TURN * Math.floor((s - from) / TURN);
        if (turned < to) {
            stops.accept(turned);
        }
    }
}
