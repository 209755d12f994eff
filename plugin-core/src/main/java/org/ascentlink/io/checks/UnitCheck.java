package org.ascentlink.io.checks;

import java.util.Optional;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.Message;

/** Finds an unlabelled unit that leaves a flight starting at the pad, by the speeds that it leads to. */
final class UnitCheck {

    /** Bounds on an ascent's top speed (m/s). The lower is above a thousandth of the upper. */
    private static final double SLOWEST = 15;

    private static final double FASTEST = 13_000;

    /** A shorter file (s) may hold no more than the lift-off. */
    private static final double SHORTEST = 20;

    /** An ascent that is slow for longer than this (s) has its times in milliseconds. */
    private static final double LONGEST = 15_000;

    private UnitCheck() {}

    static Optional<Message> of(FileTrajectory track) {
        FileFrame frame = track.rows().frame();
        double top = track.legs().stream()
                .mapToDouble(
                        leg -> FileTrajectory.chord(leg, track.rows()::state).getNorm())
                .max()
                .orElse(0);
        double span = track.path().end() - Math.max(0, track.path().start());
        boolean slow = top > SLOWEST / 1000 && top < SLOWEST && span > SHORTEST;
        boolean freeUnit = frame.countsFromPad() && !statesUnit(track.rows().reading(), "x");
        Message cause;
        if (slow && span > LONGEST && !statesUnit(track.rows().reading(), "time")) {
            cause = Suspect.TIME_UNIT.with("ms");
        } else if (freeUnit && (slow || top > FASTEST)) {
            cause = Suspect.OPTIONS.with(slow ? "length_unit: km" : "length_unit: ft");
        } else {
            return Optional.empty();
        }
        return Optional.of(Doubt.TOP_SPEED.with(track.name(), Doubt.rough(top), cause));
    }

    /** Takes the attitude's flight times. */
    static Optional<Message> of(TurnRows rows, double[] times, Trajectory path) {
        double end = times[times.length - 1];
        return end > LONGEST && end > 300 * path.end() && !statesUnit(rows.reading(), "time")
                ? Optional.of(Doubt.LONG_ATTITUDE.with(Doubt.name(rows.reading()), end, Suspect.TIME_UNIT.with("ms")))
                : Optional.empty();
    }

    private static boolean statesUnit(Reading reading, String column) {
        return reading.columns().stream().noneMatch(each -> each.name().equals(column) && !each.unitStated());
    }
}
