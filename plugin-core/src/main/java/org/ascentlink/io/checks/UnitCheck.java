package org.ascentlink.io.checks;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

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

    static Optional<Message> of(FileTrajectory track) throws InputException {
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
            if (isNoBalloon(track, top)) {
                throw new InputException(
                        Place.of(track.rows().reading().file()),
                        Suspect.MILLISECONDS.with(Doubt.rough(span / 3600), Doubt.rough(top)));
            }
            cause = Suspect.TIME_UNIT.with("ms");
        } else if (freeUnit && (slow || top > FASTEST)) {
            cause = Suspect.OPTIONS.with(slow ? "length_unit: km" : "length_unit: ft");
        } else {
            return Optional.empty();
        }
        return Optional.of(Doubt.TOP_SPEED.with(track.name(), Doubt.rough(top), cause));
    }

    /** Only a balloon leaves the ground slowly for hours, but none does so at a walk, or into space. */
    private static boolean isNoBalloon(FileTrajectory track, double top) {
        IntToDoubleFunction height = row -> track.launch()
                .site()
                .earth()
                .geodetic(track.path().row(row).getPosition())
                .getAltitude();
        return height.applyAsDouble(0) < 10e3
                && (top < 2 || track.legs().stream().anyMatch(leg -> height.applyAsDouble(leg.to()) > 60e3));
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
