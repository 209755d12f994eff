package org.ascentlink.io.flight;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/**
 * What the vertical axis of a frame at the pad counts from. The datum is taken as level, at its height under the pad.
 *
 * @param stated false where it is the pad only because nothing says otherwise
 */
record PadHeights(HeightDatum datum, boolean stated) {

    /** Along the frame's axes. */
    Vector3D origin(FileFrame frame, GeodeticPoint pad) {
        return up(frame).scalarMultiply(level(datum, pad));
    }

    /** Of a flight that stands above or below the pad at T0. */
    List<Message> warnings(StateRows rows, Launch launch) throws InputException {
        double[] times = rows.times().flightTimes(launch);
        int row = IntStream.range(0, times.length)
                .filter(at -> times[at] <= 0)
                .max()
                .orElse(-1);
        // A launch-inertial row before T0 is not over the pad.
        if (row < 0 || (times[row] < 0 && rows.frame() == FileFrame.LAUNCH_INERTIAL)) {
            return List.of();
        }
        double height = rows.state(row).getPosition().dotProduct(up(rows.frame()));
        ToDoubleFunction<HeightDatum> miss =
                each -> height + level(each, launch.site().pad());
        double own = miss.applyAsDouble(datum);
        return Stream.of(HeightDatum.values())
                .filter(each -> Heights.fits(miss.applyAsDouble(each), own))
                .min(Comparator.comparingDouble(each -> Math.abs(miss.applyAsDouble(each))))
                .map(each -> LogText.FITS.with("height_above: " + each.key()))
                .or(() -> Optional.of(LogText.CHECK.with()).filter(check -> stated))
                .filter(advice -> Math.abs(own) > Heights.NEAR)
                .map(advice -> LogText.MISSES.with(
                        Place.of(rows.reading().file()), Heights.words(datum), Math.rint(own), advice))
                .stream()
                .toList();
    }

    /** Above the pad (m). */
    private static double level(HeightDatum datum, GeodeticPoint pad) {
        return datum.level(pad.getLatitude(), pad.getLongitude(), pad.getAltitude()) - pad.getAltitude();
    }

    private static Vector3D up(FileFrame frame) {
        return frame.followsAzimuth() ? Vector3D.PLUS_J : frame == FileFrame.ENU ? Vector3D.PLUS_K : Vector3D.MINUS_K;
    }
}
