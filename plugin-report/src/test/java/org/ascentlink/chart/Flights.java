package org.ascentlink.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** Flights whose geometry can be worked out by hand: over a sphere, 200 km up, for 600 s. */
public final class Flights {
    public static final double RADIUS = 6_371_000;
    public static final double HEIGHT = 200_000;

    private Flights() {}

    /** Along a great circle, by a degree in each 20 s. Angles are in degrees. */
    public static Scenario.Builder from(double latitude, double longitude, double heading) {
        GeodeticPoint pad = point(latitude, longitude);
        double azimuth = Math.toRadians(heading);
        Vector3D ahead = new Vector3D(Math.cos(azimuth), pad.getNorth(), Math.sin(azimuth), pad.getEast());
        double[] times = IntStream.rangeClosed(0, 600).asDoubleStream().toArray();
        double[] positions = Arrays.stream(times)
                .map(time -> Math.toRadians(time / 20))
                .flatMap(angle -> Arrays.stream(new Vector3D(Math.cos(angle), pad.getZenith(), Math.sin(angle), ahead)
                        .scalarMultiply(RADIUS + HEIGHT)
                        .toArray()))
                .toArray();
        return Scenario.builder(
                "Circle",
                new LaunchSite(pad, azimuth, new Earth(RADIUS, 0, 0)),
                Flight.of(Trajectory.ofPositions(times, positions)));
    }

    public static Station.Builder station(String name, double latitude, double longitude) {
        return Station.builder(name, point(latitude, longitude)).minElevation(0);
    }

    private static GeodeticPoint point(double latitude, double longitude) {
        return new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(longitude), 0);
    }
}
