package org.ascentlink.io.flight;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.Times;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.ascentlink.text.time.Moment;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** The times of a file's rows, which never run backwards. */
public final class FileTimes {
    /** Three years (s). A larger number is a calendar's count, and no flight time. */
    private static final double LONGEST = 1e8;

    private final double[] seconds;
    private final @Nullable AbsoluteDate epoch;
    private final IntFunction<Place> places;

    /** The seconds count from the epoch or, where there is none, from T0. */
    FileTimes(double[] seconds, @Nullable AbsoluteDate epoch, IntFunction<Place> places) throws InputException {
        this.seconds = seconds;
        this.epoch = epoch;
        this.places = places;
        for (int row = 0; row < seconds.length; row++) {
            if (!(Math.abs(seconds[row] - (epoch == null ? 0 : seconds[0])) <= LONGEST)) {
                throw new InputException(place(row), FlightFault.NOT_FLIGHT_TIME.with(seconds[row]));
            }
            if (row > 0 && seconds[row] < seconds[row - 1]) {
                throw new InputException(place(row), FlightFault.TIME_BACKWARDS.with(seconds[row - 1], seconds[row]));
            }
        }
        if (seconds.length < 2 || seconds[0] == seconds[seconds.length - 1]) {
            throw new InputException(place(0), FlightFault.ONE_TIME.with());
        }
    }

    static FileTimes of(Table table) throws InputException {
        return new FileTimes(table.column(Table.TIME), table.epoch().orElse(null), table.places());
    }

    public int size() {
        return seconds.length;
    }

    /** From the file's epoch, if it has one. */
    public double seconds(int row) {
        return seconds[row];
    }

    /** Empty where the file has no dates. */
    public Optional<AbsoluteDate> date(int row) {
        return Optional.ofNullable(epoch).map(zero -> zero.shiftedBy(seconds[row]));
    }

    Place place(int row) {
        return places.apply(row);
    }

    /** Names the time from a row to the next, as the file counts it. */
    Message step(int row, OrekitData data) {
        double from = Math.rint(seconds[row] * 1e6) / 1e6;
        double until = Math.rint(seconds[row + 1] * 1e6) / 1e6;
        return epoch == null
                ? FlightFault.STEP.with(Moment.seconds(from), until)
                : FlightFault.DATED_STEP.with(from, until, data.instant(epoch));
    }

    /** Counting leap seconds. */
    double[] flightTimes(Launch launch) throws InputException {
        return flightTimes(seconds, epoch, place(0), launch);
    }

    /** The flight times of a table whose rows need be in no order. */
    public static double[] inAnyOrder(Table table, Launch launch) throws InputException {
        return flightTimes(table.column(Table.TIME), table.epoch().orElse(null), table.place(0), launch);
    }

    private static double[] flightTimes(double[] seconds, @Nullable AbsoluteDate epoch, Place first, Launch launch)
            throws InputException {
        Instant t0 = launch.t0();
        if (epoch == null) {
            return seconds;
        }
        if (t0 == null) {
            throw new InputException(first, FlightFault.DATES_NEED_T0.with());
        }
        double shift = epoch.durationFrom(launch.data().date(t0));
        if (Math.abs(shift + seconds[0]) > LONGEST) {
            throw new InputException(first, FlightFault.FAR_FROM_T0.with(t0));
        }
        // To the nanosecond, so that a row at a whole second of flight time stays on it.
        double[] times = Arrays.stream(seconds)
                .map(time -> Math.rint((time + shift) * 1e9) / 1e9)
                .toArray();
        Times.startAtZero(times);
        return times;
    }
}
