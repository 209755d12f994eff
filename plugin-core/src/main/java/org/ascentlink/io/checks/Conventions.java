package org.ascentlink.io.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.flight.StateRows;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;

/** Gathers the warnings about a flight's files. The trajectory comes first, since the attitude is held against it. */
public final class Conventions {

    private final List<Message> warnings = new ArrayList<>();
    private FileFrame trajectoryFrame = FileFrame.EARTH_FIXED;

    /** Without {@code padKnown}, the launch's site is a stand-in, and nothing is held against it. */
    public void check(StateRows rows, Trajectory path, Launch launch, boolean padKnown) throws InputException {
        trajectoryFrame = rows.frame();
        FileTrajectory track = new FileTrajectory(rows, path, path.times(), launch);
        PadCheck pad = new PadCheck(track);
        // One mistake has several signs, and a wrong unit explains all the others.
        Optional<Message> unit = UnitCheck.of(track);
        Optional<Message> doubt = unit.or(() -> padKnown ? pad.place() : Optional.empty());
        Optional<Message> velocities = unit.isPresent() ? Optional.empty() : new VelocityCheck(track).doubt();
        doubt.ifPresent(warnings::add);
        velocities.ifPresent(warnings::add);
        if (warnings.isEmpty() && padKnown) {
            pad.rest().ifPresent(warnings::add);
        }
        // How a launch-inertial path lies over the ground depends on where the pad is.
        if (warnings.isEmpty()
                && (padKnown || (trajectoryFrame.countsFromPad() && trajectoryFrame != FileFrame.LAUNCH_INERTIAL))) {
            new CourseCheck(track).doubt().ifPresent(warnings::add);
        }
        if (unit.isEmpty()) {
            Spacing.of(track).ifPresent(warnings::add);
        }
    }

    public void check(TurnRows rows, FileOptions options, Flight flight, Launch launch) throws InputException {
        double[] times = flight.attitude().orElseThrow().times();
        Optional<Message> unit = UnitCheck.of(rows, times, flight.trajectory());
        if (unit.isPresent()) {
            warnings.add(unit.get());
            return;
        }
        NoseDirections bearings =
                new NoseDirections(flight.trajectory(), times, launch.site().earth());
        new NoseCheck(rows, options, launch, bearings, trajectoryFrame)
                .doubt(!Doubt.among(warnings).isEmpty())
                .ifPresent(warnings::add);
        Spacing.of(rows, times).ifPresent(warnings::add);
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }
}
