package org.ascentlink.io.table;

import java.util.Arrays;
import org.ascentlink.io.units.Measure;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * A file's own time at lift-off: a number, a clock's time or a date.
 *
 * @param seconds NaN for a date
 * @param place where it is stated
 */
public record LiftOff(String text, double seconds, Place place) {

    public static LiftOff of(String written, Place place) throws InputException {
        String text = Cells.plain(Cells.shown(written, Cells.LONGEST_VALUE));
        double seconds = Times.elapsed(text);
        if (Double.isNaN(seconds) && !Times.isDate(text)) {
            try {
                seconds = Measure.TIME.parse(text, place);
            } catch (InputException e) {
                throw new InputException(place, TableFault.NOT_A_LIFT_OFF.with(text), e);
            }
        }
        return new LiftOff(text, seconds, place);
    }

    /** In a file whose times are no dates (s). */
    public double amongNumbers() throws InputException {
        if (Double.isNaN(seconds)) {
            throw new InputException(place, TableFault.LIFT_OFF_DATED.with());
        }
        return seconds;
    }

    /** In seconds from the first date of a file. A clock's time is the one nearest to that date. */
    public double amongDates(AbsoluteDate first, TimeScale scale) throws InputException {
        if (Times.isDate(text)) {
            return Times.date(text, scale, place).durationFrom(first);
        }
        if (!Times.isClock(text)) {
            throw new InputException(place, TableFault.LIFT_OFF_UNDATED.with(first.toStringWithoutUtcOffset(scale, 3)));
        }
        return Math.IEEEremainder(seconds - first.getComponents(scale).getTime().getSecondsInLocalDay(), Times.DAY);
    }

    public Message assumption() {
        return TableFault.FROM_LIFT_OFF.with(text);
    }

    /** Makes flight times of the file's own, among which lift-off is at {@code zero}. */
    public void shift(double[] times, double zero) throws InputException {
        double last = Arrays.stream(times).max().orElseThrow();
        if (zero >= last && last > times[0]) {
            throw new InputException(place, TableFault.LIFT_OFF_LATE.with(text));
        }
        // What a large count has lost in its last bits is rounded away.
        double steps = Math.abs(zero) > 1e5 ? 1e6 : 1e9;
        for (int row = 0; row < times.length; row++) {
            times[row] = Math.rint((times[row] - zero) * steps) / steps;
        }
        Times.startAtZero(times);
    }
}
