package org.ascentlink.io.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.text.Message;
import org.ascentlink.text.time.Moment;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/** At flight time 0 the vehicle stands on the pad. A file that starts later must start within reach of it. */
final class PadCheck {

    /** Room (m) for the geoid, the vehicle's length, and coordinates rounded to three decimals. */
    private static final double NEAR = 250;

    /** A generous mean acceleration (m/s²). */
    private static final double ACCELERATION = 30;

    /** Ignition may come before lift-off, but not by more (s). */
    private static final double LONGEST_HOLD = 30;

    /** Decades of precession (rad), by which a latitude in an inertial frame differs. */
    private static final double PRECESSION = Math.toRadians(0.3);

    private final FileTrajectory track;
    private final LaunchSite site;
    private final int row;
    private final double time;
    private final PVCoordinates start;

    PadCheck(FileTrajectory track) {
        this.track = track;
        site = track.launch().site();
        double[] times = track.times();
        row = IntStream.range(0, times.length)
                .reduce((best, next) -> Math.abs(times[next]) < Math.abs(times[best]) ? next : best)
                .orElseThrow();
        time = times[row];
        start = track.path().row(row);
    }

    Optional<Message> place() {
        if (reaches(start, site.padPosition())) {
            boolean late = time > LONGEST_HOLD && isOnPad(start);
            return late
                    ? Optional.of(Doubt.LATE_LIFT_OFF.with(track.name(), Moment.seconds(time), Suspect.TIME_ORIGIN))
                    : Optional.empty();
        }
        GeodeticPoint point = site.earth().geodetic(start.getPosition());
        return Optional.of(Doubt.OFF_PAD.with(
                track.name(),
                Moment.seconds(time),
                Doubt.rough(start.getPosition().distance(site.padPosition()) / 1e3),
                Math.rint(1e5 * Math.toDegrees(point.getLatitude())) / 1e5,
                Math.rint(1e5 * Math.toDegrees(point.getLongitude())) / 1e5,
                Math.rint(point.getAltitude()),
                otherFrame().or(() -> otherPad(point)).orElseGet(() -> cause(point))));
    }

    /** An inertial file that is taken for an Earth-fixed one starts at the pad, but with the Earth's speed. */
    Optional<Message> rest() {
        return isSlow(start)
                ? Optional.empty()
                : Optional.of(Doubt.MOVING_ON_PAD.with(
                        track.name(),
                        Doubt.rough(start.getVelocity().getNorm()),
                        otherFrame().orElse(Suspect.FRAME.with())));
    }

    private boolean reaches(PVCoordinates state, Vector3D pad) {
        double flown = Math.max(0, time);
        return state.getPosition().distance(pad)
                <= NEAR
                        + flown
                                * Math.max(
                                        ACCELERATION * flown / 2,
                                        state.getVelocity().getNorm());
    }

    private boolean isSlow(PVCoordinates state) {
        // A sounding rocket gains speed several times faster than the mean.
        return state.getVelocity().getNorm() <= FileTrajectory.AT_REST + 5 * ACCELERATION * Math.max(0, time);
    }

    private boolean isOnPad(PVCoordinates state) {
        return state.getPosition().distance(site.padPosition()) <= NEAR
                && state.getVelocity().getNorm() <= FileTrajectory.AT_REST;
    }

    private Optional<Message> otherFrame() {
        FileFrame stated = track.rows().frame();
        if (stated == FileFrame.GEODETIC || track.rows().isFrameFixed()) {
            return Optional.empty();
        }
        FrameSet frames = FrameSet.of(site, track.launch().t0(), track.launch().data());
        // Through the understood state, which has a velocity even where the file has none.
        PVCoordinates written = frames.toFile(stated, time).transformPVCoordinates(start);
        List<String> fitting = new ArrayList<>();
        CourseCheck course = new CourseCheck(track);
        for (FileFrame frame : FileFrame.OF_TRAJECTORIES) {
            if (frame != FileFrame.GEODETIC
                    && (!frame.cartesian().needsT0() || track.launch().t0() != null)) {
                PVCoordinates state = frames.toFile(frame, time).getInverse().transformPVCoordinates(written);
                if (reaches(state, site.padPosition()) && isSlow(state) && course.allows(frame)) {
                    fitting.add("frame: " + frame.key());
                }
            }
        }
        return fitting.isEmpty() ? Optional.empty() : Optional.of(Suspect.anyOf(fitting));
    }

    private Optional<Message> otherPad(GeodeticPoint point) {
        double latitude = site.pad().getLatitude();
        double longitude = site.pad().getLongitude();
        double squash = Math.pow(1 - site.earth().flattening(), 2);
        Map<Message, Boolean> fits = new LinkedHashMap<>();
        fits.put(Suspect.EARLY_LIFT_OFF.with(), isOnPad(track.path().row(0)));
        fits.put(Suspect.PAD_HEIGHT.with(), isOver(latitude, longitude, point));
        fits.put(Suspect.PAD_SIGN.with("launch.latitude"), isOver(-latitude, longitude, point));
        fits.put(Suspect.PAD_SIGN.with("launch.longitude"), isOver(latitude, -longitude, point));
        fits.put(Suspect.PAD_SIGN.with("launch.latitude, launch.longitude"), isOver(-latitude, -longitude, point));
        fits.put(Suspect.PAD_SWAPPED.with(), isOver(longitude, latitude, point));
        fits.put(Suspect.PAD_GEOCENTRIC.with(), isOver(Math.atan(Math.tan(latitude) / squash), longitude, point));
        fits.put(
                Suspect.OPTIONS.with("angle_unit: rad"),
                track.rows().frame() == FileFrame.GEODETIC
                        && (isOver(Math.toRadians(latitude), Math.toRadians(longitude), point)
                                || isOver(Math.toRadians(latitude), Math.toRadians(longitude + 2 * Math.PI), point)));
        return fits.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private boolean isOver(double latitude, double longitude, GeodeticPoint point) {
        return reaches(start, site.earth().position(new GeodeticPoint(latitude, longitude, point.getAltitude())));
    }

    private Message cause(GeodeticPoint point) {
        double east = MathUtils.normalizeAngle(point.getLongitude() - site.pad().getLongitude(), 0);
        double north = Math.abs(point.getLatitude() - site.pad().getLatitude());
        if (north > Math.min(PRECESSION, Math.abs(east) / 20)) {
            return Suspect.PAD_OR_FRAME.with();
        }
        return track.rows().frame().cartesian().needsT0()
                ? Suspect.WRONG_T0.with(
                        Doubt.rough(Math.abs(east) / site.earth().spin() / 60))
                : Suspect.UNDATED.with();
    }
}
