package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.aspect.Radiator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Rules out the samples at which a link is surely open for a whole neighbourhood of places: the vehicle is too low, or
 * no beam points that way. It takes no angle, and errs only on the side of keeping a sample.
 */
final class Footprint {

    /** Far more than any rounding error, in metres. */
    private static final double SPARE = 1e-3;

    /**
     * Places within a distance of a centre.
     *
     * @param tilt how far the zenith of any, as a unit vector, is from the centre's
     */
    record Neighbourhood(Vector3D centre, Vector3D zenith, double radius, double tilt) {

        /** Round the middle one of some. */
        static Neighbourhood of(List<Neighbourhood> places) {
            Neighbourhood middle = places.get(places.size() / 2);
            double radius = 0;
            double tilt = 0;
            for (Neighbourhood place : places) {
                radius = Math.max(radius, place.centre.distance(middle.centre) + place.radius);
                tilt = Math.max(tilt, place.zenith.distance(middle.zenith) + place.tilt);
            }
            return new Neighbourhood(middle.centre, middle.zenith, radius, tilt);
        }
    }

    private final double[] states;
    private final int[] all;
    private final double leastSine;

    // For each antenna that may carry the link: its Earth-fixed boresight in each sample, and its edge's cosine.
    private final double[][] boresights;
    private final double[] edges;

    /** For the vehicle's one link. */
    Footprint(Vehicle vehicle, double minElevation, FlightSamples samples) {
        states = samples.states();
        all = IntStream.range(0, samples.size()).toArray();
        leastSine = Math.sin(minElevation);
        Feed feed = vehicle.feeds().get(0);
        List<Radiator> antennas = feed.candidates;
        edges = antennas.stream()
                .mapToDouble(
                        each -> feed.isByShare() ? -1 : Math.cos(each.antenna().halfBeam()))
                .toArray();
        boresights = new double[antennas.size()][3 * samples.size()];
        for (int k = 0; k < antennas.size() && vehicle.hasAttitude(); k++) {
            double[] axis = antennas.get(k).mounted().boresight().toArray();
            for (int at = 0; at < boresights[k].length; at++) {
                for (int row = 0; row < 3; row++) {
                    boresights[k][at] += samples.earthToBody()[9 * (at / 3) + 3 * row + at % 3] * axis[row];
                }
            }
        }
    }

    int[] reaching(Neighbourhood places) {
        return reaching(places, all);
    }

    /** The indices, among some, of the samples that cannot be ruled out. */
    int[] reaching(Neighbourhood places, int[] among) {
        int[] kept = new int[among.length];
        int count = 0;
        // Moving a place changes both a component of the line of sight and its length by the radius at most.
        double leeway = 2 * places.radius() + SPARE;
        Vector3D up = places.zenith();
        for (int i : among) {
            double x = states[9 * i] - places.centre().getX();
            double y = states[9 * i + 1] - places.centre().getY();
            double z = states[9 * i + 2] - places.centre().getZ();
            double range = Math.sqrt(x * x + y * y + z * z);
            if (up.getX() * x + up.getY() * y + up.getZ() * z + leeway >= (leastSine - places.tilt()) * range
                    && isInABeam(i, x, y, z, range, leeway)) {
                kept[count++] = i;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private boolean isInABeam(int i, double x, double y, double z, double range, double leeway) {
        for (int k = 0; k < edges.length; k++) {
            double[] axis = boresights[k];
            if (leeway - (axis[3 * i] * x + axis[3 * i + 1] * y + axis[3 * i + 2] * z) >= edges[k] * range) {
                return true;
            }
        }
        return false;
    }
}
