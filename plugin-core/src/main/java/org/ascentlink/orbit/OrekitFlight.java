package org.ascentlink.orbit;

import java.time.Instant;
import java.util.Optional;
import org.ascentlink.flight.Flight;
import org.ascentlink.frames.LaunchFrames;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.scenario.Scenario;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.orekit.attitudes.BoundedAttitudeProvider;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.time.AbsoluteDate;

/** A flight as Orekit's own types. {@link EphemerisSampler} goes the other way. */
public final class OrekitFlight {
    /** Orekit's event search looks this far (s) past the ends. It gets the state at the end. */
    private static final double OVERSHOOT = 1e-3;

    private final Flight flight;
    private final Frame earthFixed;
    private final AbsoluteDate t0;

    private OrekitFlight(Flight flight, Frame earthFixed, AbsoluteDate t0) {
        this.flight = flight;
        this.earthFixed = earthFixed;
        this.t0 = t0;
    }

    /**
     * With the scenario's own T0 and data. Without a T0 the dates are stand-ins, and {@link #earthFixed()} converts to
     * no celestial frame; stations and their events work all the same.
     */
    public static OrekitFlight of(Scenario scenario) {
        LaunchFrames frames = FrameSet.of(scenario).launchFrames();
        return of(scenario.flight(), frames.earthFixed(), frames.date(0));
    }

    /** In the ITRF and UTC of a host's context. The scenario must have a T0. */
    public static OrekitFlight of(Scenario scenario, DataContext context) {
        Instant t0 = scenario.t0().orElseThrow(() -> new IllegalArgumentException("the scenario has no launch.t0"));
        OrekitData data = OrekitData.of(context);
        return of(scenario.flight(), data.itrf(), data.date(t0));
    }

    /** In a host's Earth-fixed frame, launched at any date. */
    public static OrekitFlight of(Flight flight, Frame earthFixed, AbsoluteDate t0) {
        return new OrekitFlight(flight, earthFixed, t0);
    }

    public Frame earthFixed() {
        return earthFixed;
    }

    /** The date of a flight time in seconds. */
    public AbsoluteDate date(double flightTime) {
        return t0.shiftedBy(flightTime);
    }

    /** A new propagator whose states are Earth-fixed. */
    public BoundedPropagator propagator() {
        return propagator(earthFixed);
    }

    /**
     * A new propagator whose states are in a frame: orbits where it is pseudo-inertial, and absolute coordinates
     * elsewhere. For a flight without attitude, the body is aligned with that frame.
     */
    public BoundedPropagator propagator(Frame frame) {
        return new FlightPropagator(this, frame);
    }

    /** The rocket's body axes (x to the nose, y up), where the flight has an attitude. */
    public Optional<BoundedAttitudeProvider> attitudeProvider() {
        return flight.attitude().map(attitude -> new FlightAttitudeProvider(this, attitude));
    }

    Flight flight() {
        return flight;
    }

    double flightTime(AbsoluteDate date) {
        double time = date.durationFrom(t0);
        double inside = Math.max(flight.start(), Math.min(flight.end(), time));
        if (!(Math.abs(time - inside) <= OVERSHOOT)) {
            throw new OrekitException(LocalizedCoreFormats.OUT_OF_RANGE_SIMPLE, time, flight.start(), flight.end());
        }
        return inside;
    }
}
