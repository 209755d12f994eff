package org.ascentlink.io.flight;

import java.util.List;
import java.util.function.IntFunction;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.ReferenceAxes;
import org.ascentlink.flight.turn.Sweep;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.InputException;
import org.hipparchus.geometry.euclidean.threed.Rotation;

/**
 * An attitude as its file has it.
 *
 * @param frameToBody for each row, the rotation into the file's own body axes
 * @param sweeps for each row but the last, the turns on the way to the next, in those axes
 */
public record TurnRows(
        Reading reading,
        FileTimes times,
        FileFrame frame,
        BodyAxes bodyAxes,
        IntFunction<Rotation> frameToBody,
        List<Sweep> sweeps) {

    public Attitude attitude(Launch launch) throws InputException {
        Rotation toYUp = bodyAxes.yUp(Rotation.IDENTITY);
        return Attitude.withTurns(
                axes(frame, launch),
                times.flightTimes(launch),
                row -> bodyAxes.yUp(frameToBody.apply(row)),
                row -> sweeps.get(row).turns().stream().map(toYUp::applyTo).toList());
    }

    /** Of the file's own frame, or of one that it might have meant. */
    public ReferenceAxes axes(FileFrame frame, Launch launch) throws InputException {
        LaunchSite site = launch.site();
        return switch (frame) {
            case EARTH_FIXED, GEODETIC -> ReferenceAxes.earthFixed();
            case LAUNCH -> ReferenceAxes.steady(site.earthToLaunch(), 0);
            case LAUNCH_INERTIAL -> ReferenceAxes.launchInertial(site);
            case INERTIAL_AT_T0 ->
                ReferenceAxes.steady(Rotation.IDENTITY, site.earth().spin());
            case ENU -> ReferenceAxes.steady(FileFrame.earthToEnu(site.pad()), 0);
            case NED -> (time, position) -> FileFrame.earthToNed(site.earth().geodetic(position));
            case GCRF, EME2000 -> {
                FrameSet frames = launch.framesFor(frame, reading.file());
                yield (time, position) ->
                        frames.fromEarthFixed(frame.cartesian(), time).getRotation();
            }
        };
    }
}
