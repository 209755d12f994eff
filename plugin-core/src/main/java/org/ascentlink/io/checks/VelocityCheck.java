package org.ascentlink.io.checks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.Message;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The velocities must add up to the positions. */
final class VelocityCheck {

    /** Room (m/s) for rounded positions. */
    private static final double NOISE = 3;

    /** The mean of a leg's two velocities is off by less than this share of their difference. */
    private static final double BEND = 0.15;

    /** A few legs may hold a step in thrust, or a patch between two simulations. */
    private static final double MOST_ASTRAY = 0.25;

    private final FileTrajectory track;
    private final List<FileTrajectory.Leg> legs;

    VelocityCheck(FileTrajectory track) {
        this.track = track;
        legs = track.legs();
    }

    Optional<Message> doubt() {
        if (track.path().velocitiesEstimated() || fits(this::velocity)) {
            return Optional.empty();
        }
        double[] misses = legs.stream()
                .mapToDouble(leg -> miss(leg, this::velocity))
                .sorted()
                .toArray();
        Message cause = alternatives().entrySet().stream()
                .filter(each -> fits(each.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Suspect.VELOCITY_COLUMNS.with(Suspect.LEAVE_OUT));
        return Optional.of(Doubt.VELOCITIES.with(track.name(), Doubt.rough(misses[misses.length / 2]), cause));
    }

    /** What each row's Earth-fixed velocity would be, had the file meant something else. */
    private Map<Message, IntFunction<Vector3D>> alternatives() {
        LaunchSite site = track.launch().site();
        Earth earth = site.earth();
        IntFunction<Vector3D> carried = row -> Vector3D.crossProduct(new Vector3D(0, 0, earth.spin()), position(row));
        IntFunction<Vector3D> written = row -> track.rows().state(row).getVelocity();
        Map<Message, IntFunction<Vector3D>> all = new LinkedHashMap<>();
        all.put(Suspect.INERTIAL_VELOCITY.with(Suspect.LEAVE_OUT), row -> velocity(row)
                .subtract(carried.apply(row)));
        all.put(Suspect.GROUND_VELOCITY.with(Suspect.LEAVE_OUT), row -> velocity(row)
                .add(carried.apply(row)));
        all.put(Suspect.INERTIAL_AXES.with(Suspect.LEAVE_OUT), row -> earth.fixedToInertial(track.times()[row])
                .getRotation()
                .applyInverseTo(written.apply(row))
                .subtract(carried.apply(row)));
        all.put(axes(FileFrame.LAUNCH), row -> site.earthToLaunch().applyInverseTo(written.apply(row)));
        all.put(axes(FileFrame.NED), row -> FileFrame.earthToNed(earth.geodetic(position(row)))
                .applyInverseTo(written.apply(row)));
        for (Unit unit : List.of(Unit.MILLISECOND, Unit.MINUTE)) {
            all.put(Suspect.TIME_UNIT.with(unit.symbol()), row -> velocity(row).scalarMultiply(unit.toSi(1)));
        }
        for (Unit unit : List.of(Unit.FOOT_PER_SECOND, Unit.KILOMETRE_PER_HOUR, Unit.KILOMETRE_PER_SECOND)) {
            all.put(Suspect.SPEED_UNIT.with(unit.symbol()), row -> velocity(row).scalarMultiply(unit.toSi(1)));
        }
        return all;
    }

    private static Message axes(FileFrame frame) {
        return Suspect.OTHER_AXES.with(frame.key(), Suspect.LEAVE_OUT);
    }

    private boolean fits(IntFunction<Vector3D> velocities) {
        long astray = legs.stream()
                .filter(leg -> miss(leg, velocities)
                        > NOISE + BEND * velocities.apply(leg.to()).distance(velocities.apply(leg.from())))
                .count();
        return astray <= MOST_ASTRAY * legs.size();
    }

    private double miss(FileTrajectory.Leg leg, IntFunction<Vector3D> velocities) {
        return FileTrajectory.chord(leg, track.path()::row)
                .distance(new Vector3D(0.5, velocities.apply(leg.from()), 0.5, velocities.apply(leg.to())));
    }

    private Vector3D position(int row) {
        return track.path().row(row).getPosition();
    }

    private Vector3D velocity(int row) {
        return track.path().row(row).getVelocity();
    }
}
