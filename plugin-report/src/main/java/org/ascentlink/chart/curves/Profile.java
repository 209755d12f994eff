package org.ascentlink.chart.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.Caption;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.frames.LaunchSite;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.utils.PVCoordinates;

/**
 * The flight itself at a result's rows: height above the ellipsoid, speed over the ground, and the rocket's angles against
 * the launch-inertial frame.
 */
final class Profile {
    private final LaunchSite site;
    private final Flight flight;
    private final Samples times;

    Profile(AnalysisResult result) {
        site = result.scenario().site();
        flight = result.scenario().flight();
        times = Samples.times(result.scenario());
    }

    List<Panel> panels() {
        List<Panel> panels = new ArrayList<>();
        Trace height = trace(Caption.HEIGHT, 0, "height_km", Quantity.RANGE, row -> site.earth()
                .geodetic(state(row).getPosition())
                .getAltitude());
        Trace speed = trace(Caption.SPEED, 1, "speed_m_s", Quantity.RANGE_RATE, row -> state(row)
                .getVelocity()
                .getNorm());
        panels.add(new Panel(Caption.HEIGHT_AXIS, Quantity.RANGE, List.of(height), List.of()));
        panels.add(new Panel(Caption.SPEED_AXIS, Quantity.RANGE_RATE, List.of(speed), List.of()));
        flight.attitude().map(this::angles).ifPresent(panels::add);
        return panels;
    }

    /** Like an azimuth, each angle wraps, and no line is drawn across the jump. A roll that nobody stated is left out. */
    private Panel angles(Attitude attitude) {
        List<BodyAngles> angles = IntStream.range(0, times.size())
                .parallel()
                .mapToObj(row -> angles(attitude, row))
                .toList();
        List<Trace> traces = new ArrayList<>();
        traces.add(trace(Caption.PITCH, 2, "pitch_deg", Quantity.AZIMUTH, row -> angles.get(row)
                .pitch()));
        traces.add(trace(Caption.YAW, 3, "yaw_deg", Quantity.AZIMUTH, row -> angles.get(row)
                .yaw()));
        if (attitude.basis() != Attitude.Basis.ASSUMED_WITHOUT_ROLL) {
            traces.add(trace(Caption.ROLL, 4, "roll_deg", Quantity.AZIMUTH, row -> angles.get(row)
                    .roll()));
        }
        return new Panel(
                attitude.basis() == Attitude.Basis.STATED ? Caption.ATTITUDE : Caption.ASSUMED_ATTITUDE,
                Quantity.AZIMUTH,
                traces,
                List.of());
    }

    private BodyAngles angles(Attitude attitude, int row) {
        Rotation earthToBody = attitude.earthToBody(time(row), state(row).getPosition());
        return BodyAngles.of(earthToBody.applyTo(site.earthToInertial(time(row)).revert()));
    }

    private Trace trace(Caption name, int pen, String header, Quantity unit, IntToDoubleFunction si) {
        double[] values = IntStream.range(0, times.size())
                .parallel()
                .mapToDouble(si)
                .map(unit::fromSi)
                .toArray();
        return Trace.throughout(name.text(), pen, times, Samples.of(header, unit, values));
    }

    private PVCoordinates state(int row) {
        return flight.trajectory().at(time(row));
    }

    /** The last row may be a rounding error past the flight's end. */
    private double time(int row) {
        return Math.max(flight.start(), Math.min(flight.end(), times.get(row)));
    }
}
