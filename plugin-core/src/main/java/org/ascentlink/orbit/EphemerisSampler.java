package org.ascentlink.orbit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.ReferenceAxes;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.flight.turn.Sweep;
import org.orekit.frames.Frame;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AngularCoordinates;

/** Turns an Orekit ephemeris, such as an orbit tool's, into a flight that can be analysed. */
public final class EphemerisSampler {
    private final Frame earthFixed;
    private final AbsoluteDate t0;
    private final double step;

    /**
     * Samples in an Earth-fixed frame, with flight time counted from {@code t0}.
     *
     * @param step between the rows, in seconds; 1 suits an ascent and 10 an orbit
     */
    public EphemerisSampler(Frame earthFixed, AbsoluteDate t0, double step) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new IllegalArgumentException("the step must be positive");
        }
        this.earthFixed = earthFixed;
        this.t0 = t0;
        this.step = step;
    }

    /** The motion alone. Use this where the ephemeris was given no attitude law: Orekit then makes one up. */
    public Trajectory trajectory(BoundedPropagator ephemeris) {
        return Sampling.trajectory(
                times(ephemeris), time -> state(ephemeris, time).getPVCoordinates(earthFixed));
    }

    /**
     * The motion and the attitude, whose spacecraft axes are taken as the rocket's: x to the nose, y up. The attitude
     * gets closer rows where its spin would turn the body by more than 90° in a step.
     */
    public Flight flight(BoundedPropagator ephemeris) {
        double[] steps = times(ephemeris);
        double[] spins = Arrays.stream(steps)
                .map(time -> orientation(ephemeris, time).getRotationRate().getNorm())
                .toArray();
        DoubleStream added = IntStream.range(1, steps.length)
                .boxed()
                .flatMapToDouble(row -> Sweep.timesToShow(
                        Math.max(spins[row - 1], spins[row]) * (steps[row] - steps[row - 1]),
                        steps[row - 1],
                        steps[row]));
        double[] times =
                DoubleStream.concat(Arrays.stream(steps), added).sorted().toArray();
        Attitude attitude = Attitude.of(ReferenceAxes.earthFixed(), times, row -> orientation(ephemeris, times[row])
                .getRotation());
        return Flight.of(trajectory(ephemeris), attitude);
    }

    private AngularCoordinates orientation(BoundedPropagator ephemeris, double time) {
        return state(ephemeris, time)
                .getAttitude()
                .withReferenceFrame(earthFixed)
                .getOrientation();
    }

    private double[] times(BoundedPropagator ephemeris) {
        return Sampling.times(
                ephemeris.getMinDate().durationFrom(t0), ephemeris.getMaxDate().durationFrom(t0), step);
    }

    // A date is finer than a double, so the ends may round to just outside the ephemeris.
    private SpacecraftState state(BoundedPropagator ephemeris, double time) {
        AbsoluteDate date = t0.shiftedBy(time);
        if (date.isBefore(ephemeris.getMinDate())) {
            return ephemeris.propagate(ephemeris.getMinDate());
        }
        return ephemeris.propagate(date.isAfter(ephemeris.getMaxDate()) ? ephemeris.getMaxDate() : date);
    }
}
