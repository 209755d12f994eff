package org.ascentlink.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.orbit.OrekitFlight;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.TopocentricFrame;
import org.orekit.geometry.fov.CircularFieldOfView;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.events.AbstractDetector;
import org.orekit.propagation.events.BooleanDetector;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.propagation.events.FieldOfViewDetector;
import org.orekit.propagation.events.handlers.RecordAndContinue;
import org.orekit.utils.Constants;
import org.orekit.utils.ElevationMask;

/**
 * The edges of the visible arcs and of each beam, by Orekit's event detectors in one run through the flight. Like the
 * engine they look once a second, and find an edge to 10 µs. They are spared the limits, margins and worst values.
 */
final class OrekitArcs {

    /** In flight time. The beams' are those of the antennas that have an edge, seen or not. */
    record Edges(List<Double> visible, List<List<Double>> beams) {}

    private final OrekitFlight flight;
    private final BoundedPropagator vehicle;

    private OrekitArcs(Scenario scenario) {
        flight = OrekitFlight.of(scenario);
        vehicle = flight.propagator();
    }

    static List<Edges> run(Scenario scenario) {
        OrekitArcs route = new OrekitArcs(scenario);
        List<List<RecordAndContinue>> logs = scenario.stations().stream()
                .map(station -> route.watch(station, scenario))
                .toList();
        route.vehicle.propagate(route.vehicle.getMinDate(), route.vehicle.getMaxDate());
        return logs.stream()
                .map(log -> new Edges(
                        route.times(log.get(0)),
                        log.stream().skip(1).map(route::times).toList()))
                .toList();
    }

    private List<RecordAndContinue> watch(Station station, Scenario scenario) {
        OneAxisEllipsoid earth = new OneAxisEllipsoid(
                Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, flight.earthFixed());
        TopocentricFrame place = new TopocentricFrame(earth, station.location(), station.name());
        ElevationDetector high = new ElevationDetector(place).withConstantElevation(station.minElevation());
        List<RecordAndContinue> logs = new ArrayList<>();
        if (station.skyline().isPresent()) {
            double[][] nodes = station.skyline().get().nodes().stream()
                    .map(node -> new double[] {node.azimuth(), node.elevation()})
                    .toArray(double[][]::new);
            logs.add(log(BooleanDetector.andCombine(
                    high, new ElevationDetector(place).withElevationMask(new ElevationMask(nodes)))));
        } else {
            logs.add(log(high));
        }
        for (Antenna antenna : scenario.antennas()) {
            if (antenna.halfBeam() < Math.PI) {
                logs.add(log(new FieldOfViewDetector(
                        place,
                        new CircularFieldOfView(antenna.boresight(scenario.mounting()), antenna.halfBeam(), 0))));
            }
        }
        return logs;
    }

    private <T extends AbstractDetector<T>> RecordAndContinue log(T detector) {
        RecordAndContinue log = new RecordAndContinue();
        vehicle.addEventDetector(detector.withMaxCheck(1).withThreshold(1e-5).withHandler(log));
        return log;
    }

    private List<Double> times(RecordAndContinue log) {
        return log.getEvents().stream()
                .map(event -> event.getState().getDate().durationFrom(flight.date(0)))
                .toList();
    }
}
