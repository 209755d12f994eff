package org.ascentlink.export;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.flight.turn.Sweep;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.utils.PVCoordinates;

/** A flight's own rows, in any frame. */
final class FlightRows {

    private final Flight flight;
    private final Earth earth;
    private final FrameSet frames;

    FlightRows(Scenario scenario) {
        flight = scenario.flight();
        earth = scenario.site().earth();
        frames = FrameSet.of(scenario);
    }

    boolean hasCoast() {
        return flight.coastStart().isPresent();
    }

    List<Segment> ofTrajectory() {
        Trajectory trajectory = flight.trajectory();
        return Segment.of(
                trajectory.times(), DoubleStream.empty(), trajectory.start(), trajectory.end(), flight.coastStart());
    }

    /** Only while there is a trajectory too, since local axes need a position. Added rows keep the turns. */
    List<Segment> ofAttitude() {
        Attitude attitude = flight.attitude().orElseThrow();
        double[] times = attitude.times();
        DoubleStream added = IntStream.range(1, times.length).boxed().flatMapToDouble(row -> {
            double from = Math.max(times[row - 1], flight.start());
            double until = Math.min(times[row], flight.end());
            double share = (until - from) / (times[row] - times[row - 1]);
            return Sweep.timesToShow(share * attitude.turnAfter(row - 1), from, until);
        });
        return Segment.of(times, added, flight.start(), flight.end(), flight.coastStart());
    }

    /** In whole nanoseconds: 59.7 s and the double 0.3 fall just short of the minute, and would be written as 60. */
    AbsoluteDate date(Segment.Row row) {
        return frames.date(0).shiftedBy(new TimeOffset(row.nanoseconds(), TimeUnit.NANOSECONDS));
    }

    /** For a row {@link #ofTrajectory}. The velocity is relative to the frame. */
    PVCoordinates state(Segment.Row row, FrameName frame) {
        PVCoordinates fixed = row.index().isPresent()
                ? flight.trajectory().row(row.index().getAsInt())
                : flight.trajectory().at(row.time());
        return frames.fromEarthFixed(frame, row.time()).transformPVCoordinates(fixed);
    }

    GeodeticPoint geodetic(Vector3D position) {
        return earth.geodetic(position);
    }

    /** For a row {@link #ofAttitude}. {@code applyTo} turns the frame's coordinates into the body's. */
    Rotation toBody(Segment.Row row, FileFrame frame) {
        Attitude attitude = flight.attitude().orElseThrow();
        Vector3D position = flight.trajectory().at(row.time()).getPosition();
        Rotation earthToBody = row.index().isPresent()
                ? attitude.earthToBodyAtRow(row.index().getAsInt(), position)
                : attitude.earthToBody(row.time(), position);
        Rotation earthToFrame = frame.equals(FileFrame.NED)
                ? FileFrame.earthToNed(geodetic(position))
                : frames.fromEarthFixed(frame.cartesian(), row.time()).getRotation();
        return earthToBody.applyTo(earthToFrame.revert());
    }
}
