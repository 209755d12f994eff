package org.ascentlink.orbit;

import static org.ascentlink.orbit.Orbits.DATA;
import static org.ascentlink.orbit.Orbits.GCRF;
import static org.ascentlink.orbit.Orbits.RADIUS;
import static org.ascentlink.orbit.Orbits.T0;
import static org.ascentlink.orbit.Orbits.example;
import static org.ascentlink.orbit.Orbits.orbit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.flight.Flight;
import org.ascentlink.frames.Earth;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.attitudes.LofOffset;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.frames.LOFType;
import org.orekit.frames.TopocentricFrame;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.propagation.events.InterSatDirectViewDetector;
import org.orekit.propagation.events.handlers.RecordAndContinue;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.utils.IERSConventions;

class OrekitFlightTest {

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void orekitsElevationDetectorFindsOurArcs(boolean dated) throws InputException {
        Scenario example = example();
        Flight flight = Coast.after(example.flight(), Earth.WGS84, 7000, Coast.AttitudeLaw.INERTIAL);
        Scenario.Builder builder = Scenario.builder("no skylines", example.site(), flight);
        example.stations()
                .forEach(station -> builder.add(Station.builder(station.name(), station.location())
                        .minElevation(0.05)
                        .build()));
        Scenario scenario = (dated ? builder.t0(T0) : builder).build();
        OrekitFlight orekit = OrekitFlight.of(scenario);
        OneAxisEllipsoid earth = new OneAxisEllipsoid(RADIUS, 1 / 298.257223563, orekit.earthFixed());

        for (StationResult station : Analysis.run(scenario).stations()) {
            RecordAndContinue events = new RecordAndContinue();
            BoundedPropagator propagator = dated ? orekit.propagator(GCRF) : orekit.propagator();
            propagator.addEventDetector(new ElevationDetector(
                            5,
                            1e-6,
                            new TopocentricFrame(earth, station.station().location(), "S"))
                    .withConstantElevation(0.05)
                    .withHandler(events));
            propagator.propagate(propagator.getMinDate(), propagator.getMaxDate());

            double[] edges = station.visibleArcs().stream()
                    .flatMapToDouble(arc -> DoubleStream.of(arc.start(), arc.end()))
                    .filter(time -> time > flight.start() && time < flight.end())
                    .toArray();
            assertThat(events.getEvents().stream()
                            .mapToDouble(event -> event.getState().getDate().durationFrom(orekit.date(0)))
                            .toArray())
                    .isNotEmpty()
                    .containsExactly(edges, within(0.01));
        }
    }

    /** The vehicle is above the clearance by the time that any of the relays rises. */
    @ParameterizedTest
    @CsvSource({"-160, 0", "-160, 50000", "-40, 120000"})
    void orekitsDirectViewDetectorFindsARelaysArcs(double longitude, double clearance) throws InputException {
        Scenario example = example();
        Flight flight = Coast.after(example.flight(), Earth.WGS84, 7000, Coast.AttitudeLaw.INERTIAL);
        Scenario scenario = Scenario.builder("relay", example.site(), flight)
                .add(Station.relay("R", Math.toRadians(longitude), clearance).build())
                .build();
        OrekitFlight orekit = OrekitFlight.of(scenario);
        OneAxisEllipsoid earth = new OneAxisEllipsoid(RADIUS, 1 / 298.257223563, orekit.earthFixed());
        RecordAndContinue events = new RecordAndContinue();
        BoundedPropagator propagator = orekit.propagator();
        GeodeticPoint relay = new GeodeticPoint(0, Math.toRadians(longitude), 42_164_170 - RADIUS);
        propagator.addEventDetector(new InterSatDirectViewDetector(earth, new TopocentricFrame(earth, relay, "R"))
                .withSkimmingAltitude(clearance)
                .withMaxCheck(5)
                .withThreshold(1e-6)
                .withHandler(events));
        propagator.propagate(propagator.getMinDate(), propagator.getMaxDate());

        double[] edges = Analysis.run(scenario).stations().get(0).visibleArcs().stream()
                .flatMapToDouble(arc -> DoubleStream.of(arc.start(), arc.end()))
                .filter(time -> time > flight.start() && time < flight.end())
                .toArray();
        assertThat(events.getEvents().stream()
                        .mapToDouble(event -> event.getState().getDate().durationFrom(orekit.date(0)))
                        .toArray())
                .hasSizeGreaterThan(1)
                .containsExactly(edges, within(0.01));
    }

    @Test
    void theNoseIsUpOnThePad() throws InputException {
        Scenario scenario = example().toBuilder().t0(T0).build();
        OrekitFlight orekit = OrekitFlight.of(scenario);
        SpacecraftState state = orekit.propagator(GCRF).propagate(orekit.date(0));

        Vector3D up = orekit.earthFixed()
                .getTransformTo(GCRF, state.getDate())
                .transformVector(scenario.site().pad().getZenith());
        assertThat(state.getAttitude().getRotation().applyTo(up).toArray())
                .containsExactly(new double[] {1, 0, 0}, within(1e-8));
    }

    @Test
    void takesAHostsFramesAndClock() throws InputException {
        LazyLoadedDataContext host = new LazyLoadedDataContext();
        host.getTimeScales().addUTCTAIOffsetsLoader(() -> List.of(new OffsetModel(new DateComponents(2026, 1, 1), 40)));
        OrekitFlight orekit = OrekitFlight.of(example().toBuilder().t0(T0).build(), host);

        assertThat(orekit.propagator().getFrame()).isSameAs(host.getFrames().getITRF(IERSConventions.IERS_2010, true));
        assertThat(orekit.date(0).durationFrom(DATA.date(T0))).isEqualTo(40 - 37);
    }

    @Test
    void refusesADateOutsideTheFlight() throws InputException {
        OrekitFlight orekit = OrekitFlight.of(example());

        assertThatThrownBy(() -> orekit.propagator().propagate(orekit.date(721)))
                .isInstanceOf(OrekitException.class);
    }

    @Test
    void anEphemerisComesBackFromAFlight() {
        KeplerianPropagator kepler =
                new KeplerianPropagator(orbit(200, 900, 63, 100, 5, 0.3), new LofOffset(GCRF, LOFType.TNW));
        EphemerisGenerator generator = kepler.getEphemerisGenerator();
        kepler.propagate(DATA.date(T0).shiftedBy(300.7));
        Flight flight = new EphemerisSampler(DATA.itrf(), DATA.date(T0), 1).flight(generator.getGeneratedEphemeris());
        BoundedPropagator back =
                OrekitFlight.of(flight, DATA.itrf(), DATA.date(T0)).propagator(GCRF);

        assertThat(new double[] {flight.start(), flight.end()})
                .containsExactly(new double[] {0.3, 300.7}, within(1e-9));
        AbsoluteDate between = DATA.date(T0).shiftedBy(123.45);
        SpacecraftState expected = kepler.propagate(between);
        SpacecraftState actual = back.propagate(between);
        assertThat(actual.getPosition().distance(expected.getPosition())).isLessThan(1e-3);
        assertThat(actual.getVelocity().distance(expected.getVelocity())).isLessThan(1e-4);
        assertThat(Rotation.distance(
                        actual.getAttitude().getRotation(),
                        expected.getAttitude().getRotation()))
                .isLessThan(1e-7);
        assertThat(actual.getAttitude()
                        .getSpin()
                        .distance(expected.getAttitude().getSpin()))
                .isLessThan(1e-7);
    }
}
