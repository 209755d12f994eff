package org.ascentlink.io.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.text.Message;
import org.ascentlink.text.time.Moment;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A flight leaves the pad upwards and stays above the ground. Only that tells apart the frames that count from it. */
final class CourseCheck {

    /** The way out is judged this far (m) from the start, or at the end of a shorter path that is no mere noise. */
    private static final double CLEAR = 100;

    private static final double NOISE = 10;

    /** A file that starts further (m) from the pad may have pitched over already. */
    private static final double FAR = 10_000;

    /** No rail is flatter than this. A balloon in a wind may be, so it is doubted only if another frame is steep. */
    private static final double STEEP = Math.toRadians(45);

    private static final double FLAT = Math.toRadians(10);

    /** No land lies this far (m) below the ellipsoid, or below a pad that is lower still. */
    private static final double DEEPEST = 600;

    private final FileTrajectory track;
    private final LaunchSite site;
    private final FileFrame stated;
    private final FrameSet frames;

    /** The rows between which the vehicle leaves the pad, where the file shows that. */
    private final Optional<FileTrajectory.Leg> departure;

    CourseCheck(FileTrajectory track) {
        this.track = track;
        site = track.launch().site();
        stated = track.rows().frame();
        frames = FrameSet.of(site, null, track.launch().data());
        departure = stated.countsFromPad() ? departure() : Optional.empty();
    }

    private Optional<FileTrajectory.Leg> departure() {
        double[] times = track.times();
        int from = IntStream.range(0, times.length)
                .filter(row -> times[row] >= 0)
                .findFirst()
                .orElse(0);
        Vector3D start = track.path().row(from).getPosition();
        int to = IntStream.range(from, times.length)
                .filter(row -> track.path().row(row).getPosition().distance(start) > CLEAR)
                .findFirst()
                .orElse(times.length - 1);
        return track.rows().state(from).getPosition().getNorm() < FAR
                        && way(stated, from, to).getNorm() > NOISE
                ? Optional.of(new FileTrajectory.Leg(from, to, times[to] - times[from]))
                : Optional.empty();
    }

    /** False if the vehicle would not leave upwards, had the file meant that frame. */
    boolean allows(FileFrame frame) {
        return !frame.countsFromPad()
                || departure.filter(leg -> elevation(frame, leg) < STEEP).isEmpty();
    }

    Optional<Message> doubt() {
        if (departure.isPresent() && !allows(stated)) {
            FileTrajectory.Leg leg = departure.get();
            double elevation = elevation(stated, leg);
            List<String> fitting = Stream.of(FileFrame.LAUNCH, FileFrame.ENU, FileFrame.NED)
                    .filter(this::allows)
                    .map(frame -> "frame: " + frame.key())
                    .toList();
            Message cause = track.rows().isFrameFixed()
                    ? Suspect.HEADERS.with()
                    : fitting.isEmpty() ? Suspect.COURSE.with() : Suspect.anyOf(fitting);
            if (elevation < -FLAT) {
                return Optional.of(underground(leg.to(), cause));
            }
            if (elevation < FLAT || !(fitting.isEmpty() || track.rows().isFrameFixed())) {
                return Optional.of(Doubt.SIDEWAYS.with(track.name(), Math.round(Math.toDegrees(elevation)), cause));
            }
        }
        double floor = Math.min(0, site.pad().getAltitude()) - DEEPEST;
        return track.legs().stream()
                .filter(leg -> height(leg.to()) < floor)
                .findFirst()
                .map(leg -> underground(leg.to(), Suspect.DEPTH.with()));
    }

    private Message underground(int row, Message cause) {
        return Doubt.UNDERGROUND.with(
                track.name(),
                Moment.seconds(track.times()[row]),
                Doubt.rough(site.pad().getAltitude() - height(row)),
                cause);
    }

    private double height(int row) {
        return site.earth().geodetic(track.path().row(row).getPosition()).getAltitude();
    }

    private double elevation(FileFrame frame, FileTrajectory.Leg leg) {
        return FileFrame.earthToEnu(site.pad())
                .applyTo(way(frame, leg.from(), leg.to()))
                .getDelta();
    }

    /** Earth-fixed, had the file meant that frame. */
    private Vector3D way(FileFrame frame, int from, int to) {
        return position(frame, to).subtract(position(frame, from));
    }

    private Vector3D position(FileFrame frame, int row) {
        return frames.toFile(frame, track.times()[row])
                .getInverse()
                .transformPosition(track.rows().state(row).getPosition());
    }
}
