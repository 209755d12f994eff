package org.ascentlink.io.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;

/**
 * A column of numbers that are dates.
 *
 * @param step that of their last digit (s)
 */
record CountedDates(DateCount count, double step) {
    private static final long MILLISECOND = 1_000_000_000_000_000L;

    /** By the header, or else by the launch date. Empty where the numbers are plain times. */
    static Optional<CountedDates> of(
            List<BigDecimal> sample, TimeLabel label, @Nullable Unit unit, TableOptions options, Place place)
            throws InputException {
        // A log's first rows may be from before its clock was set.
        double middle = sample.get((sample.size() - 1) / 2).doubleValue();
        double last = sample.get(sample.size() - 1).doubleValue();
        List<DateCount> possible = Stream.of(DateCount.values())
                .filter(count -> (unit == null || unit.toSi(1) == count.unit()) && count.isLikely(last))
                .toList();
        DateCount named = label.count().orElse(null);
        Instant t0 = options.t0();
        Optional<DateCount> found = possible.stream()
                .filter(count -> named == DateCount.UNIX ? !count.isDays() : count == named)
                .findFirst();
        Optional<DateCount> near = possible.stream()
                .filter(count -> t0 != null && count.isWithinADay(middle, t0) && count.isWithinADay(last, t0))
                .findFirst();
        found = near.isPresent() && (found.isEmpty() || named == DateCount.MODIFIED_JULIAN) ? near : found;
        if (found.isEmpty() && named != null && named.isDays()) {
            throw new InputException(
                    place, TableFault.NOT_COUNTED.with(sample.get(0).toPlainString(), named));
        }
        if (found.isEmpty()) {
            // No flight has such times in seconds. They are never read without a t0 or a lift-off that bears them out.
            found = possible.stream()
                    .filter(count ->
                            count.isDays() ? count == DateCount.JULIAN && last - middle < 0.5 : unit != Unit.DAY)
                    .findFirst();
            if (found.isPresent() && t0 != null && options.liftOff() == null) {
                throw new InputException(place, TableFault.NOT_NEAR_T0.with(found.get(), t0));
            }
        }
        int digits = sample.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        return found.map(count -> new CountedDates(count, count.unit() * Math.pow(10, -digits)));
    }

    /** No fraction of a day is a whole millisecond, so one that lies within the number's rounding is taken. */
    AbsoluteDate date(BigDecimal number, TimeScale scale, Place place) throws InputException {
        if (!count.isDate(number.doubleValue())) {
            throw new InputException(place, TableFault.NOT_COUNTED.with(number.toString(), count));
        }
        AbsoluteDate date = count.date(number, scale);
        long over = Math.floorMod(date.getAttoSeconds() + MILLISECOND / 2, MILLISECOND) - MILLISECOND / 2;
        double rounding = (count.isDays() ? step / 2 : 0) + count.unit() * Math.ulp(number.doubleValue());
        return Math.abs(over) * 1e-18 <= rounding ? date.shiftedBy(new TimeOffset(0, -over)) : date;
    }
}
