package org.ascentlink.io.flight;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ascentlink.flight.turn.Sweep;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;

/** The way after each row of a file but the last, and one warning for each kind of doubt among them. */
record Slews(List<Sweep> sweeps, List<Message> warnings) {
    /** Bounds the work of an analysis, which looks at every part of every turn. */
    private static final int MOST_TURNS = 100_000;

    static Slews of(FileTimes times, IntFunction<Slew> wayAfter, OrekitData data) throws InputException {
        List<Sweep> sweeps = new ArrayList<>();
        Map<FlightFault, List<Integer>> doubts = new EnumMap<>(FlightFault.class);
        double turns = 0;
        for (int row = 0; row + 1 < times.size(); row++) {
            Slew way = wayAfter.apply(row);
            sweeps.add(way.sweep());
            turns += way.sweep().angle() / (2 * Math.PI);
            if (!(turns <= MOST_TURNS)) {
                throw new InputException(times.place(row + 1), FlightFault.TOO_MANY_TURNS.with(MOST_TURNS));
            }
            if (way.doubt() != null) {
                doubts.computeIfAbsent(way.doubt(), doubt -> new ArrayList<>()).add(row);
            }
        }
        List<Message> warnings = new ArrayList<>();
        doubts.forEach((doubt, rows) ->
                warnings.add(doubt.with(times.place(rows.get(0) + 1), times.step(rows.get(0), data), rows.size())));
        return new Slews(sweeps, warnings);
    }
}
