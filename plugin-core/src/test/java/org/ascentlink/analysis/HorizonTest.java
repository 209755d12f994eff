package org.ascentlink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.Paper;
import org.ascentlink.station.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

class HorizonTest {
    private static final double RADIUS = 6378137;

    /** Along the equator the Earth is a circle, so the vehicle sets when the two tangents meet. */
    @Test
    void aVehicleSetsWhereTheLineTouchesTheEllipsoid() {
        double rate = 1e-3;
        Flight level = Flight.of(Flights.sample(
                Flights.every(1, 0, 100),
                t -> new PVCoordinates(
                        new Vector3D(RADIUS + 5000, new Vector3D(rate * t, 0)),
                        new Vector3D((RADIUS + 5000) * rate, new Vector3D(rate * t + Math.PI / 2, 0)))));
        double dip = Math.acos(RADIUS / (RADIUS + 400));

        StationResult hill = Passes.run(Passes.scenario(
                level, Station.builder("S", new GeodeticPoint(0, 0, 400)).minElevation(-0.1)));

        Passes.assertArcs(
                hill.visibleArcs(),
                new Arc(0, (dip + Math.acos(RADIUS / (RADIUS + 5000))) / rate, Cause.DATA, Cause.EARTH));
        assertThat(hill.horizonAt(Math.PI / 2)).isCloseTo(-dip, within(1e-9));
        assertThat(hill.column(Quantity.MASK).get(5)).isCloseTo(Math.toDegrees(-0.1), within(1e-9));
        assertThat(hill.column(Quantity.MASK).get(6)).isCloseTo(Math.toDegrees(-dip), within(1e-7));
    }

    /** Against Orekit's heights of points along the line, anywhere on the Earth and with either end under the ellipsoid. */
    @Test
    void theVehicleIsHiddenJustWhileTheLineSinksBelowTheFloor() {
        Random random = new Random(3);
        int hidden = 0;
        for (int trial = 0; trial < 300; trial++) {
            GeodeticPoint station = new GeodeticPoint(
                    random.nextDouble(-1.5, 1.5), random.nextDouble(-3, 3), random.nextDouble(-100, 200));
            GeodeticPoint vehicle = new GeodeticPoint(
                    station.getLatitude() + random.nextDouble(-0.008, 0.008),
                    station.getLongitude() + random.nextDouble(-0.008, 0.008),
                    random.nextDouble(-100, 200));
            double floor = Math.min(0, Math.min(station.getAltitude(), vehicle.getAltitude()) - 10);
            double lowest = IntStream.rangeClosed(0, 400)
                    .mapToDouble(part -> Earth.WGS84
                            .geodetic(new Vector3D(
                                    1 - part / 400.0, Paper.position(station), part / 400.0, Paper.position(vehicle)))
                            .getAltitude())
                    .min()
                    .orElseThrow();
            StationResult result = Passes.run(
                    Flights.sample(new double[] {0, 1}, t -> new PVCoordinates(Paper.position(vehicle), Vector3D.ZERO)),
                    Station.builder("S", station).minElevation(-Math.PI / 2));

            assertThat(result.visibleArcs().isEmpty()).as("trial %d", trial).isEqualTo(lowest < floor);
            hidden += lowest < floor ? 1 : 0;
        }
        assertThat(hidden).isBetween(30, 270);
    }
}
