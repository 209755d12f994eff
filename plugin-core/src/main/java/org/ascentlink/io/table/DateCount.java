package org.ascentlink.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.ascentlink.text.Phrase;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;

/** A way of writing a date as one number. None counts leap seconds. */
public enum DateCount implements Phrase {
    JULIAN(-2_400_000.5, Times.DAY, "Julian dates"),
    MODIFIED_JULIAN(0, Times.DAY, "modified Julian dates"),
    GMAT(29_999.5, Times.DAY, "GMAT's modified Julian dates, from JD 2430000.0"),
    UNIX(40_587, 1, "Unix time"),
    UNIX_MILLI(40_587, 1e-3, "Unix time in milliseconds"),
    UNIX_MICRO(40_587, 1e-6, "Unix time in microseconds"),
    UNIX_NANO(40_587, 1e-9, "Unix time in nanoseconds");

    private static final BigDecimal DAY = BigDecimal.valueOf(Times.DAY);

    /** As a modified Julian date. */
    private final double origin;

    /** In seconds. */
    private final double unit;

    private final String english;

    DateCount(double origin, double unit, String english) {
        this.origin = origin;
        this.unit = unit;
        this.english = english;
    }

    double unit() {
        return unit;
    }

    boolean isDays() {
        return unit == Times.DAY;
    }

    private double day(double count) {
        return origin + count * unit / Times.DAY;
    }

    /** Whether the count gives a date from 1941 to 2132. */
    public boolean isDate(double count) {
        return day(count) >= 30_000 && day(count) <= 100_000;
    }

    /** As {@link #isDate}, but not so near to the count's origin that it could be a flight time. */
    boolean isLikely(double count) {
        return isDate(count) && count * unit > 1e8;
    }

    boolean isWithinADay(double count, Instant t0) {
        return Math.abs(day(count) - UNIX.day((double) t0.getEpochSecond())) <= 1;
    }

    /** From all the digits, since a double would round a Julian date to 40 µs, which is 0.3 m of flight. */
    public AbsoluteDate date(BigDecimal count, TimeScale scale) {
        BigDecimal[] dayAndTime = count.multiply(BigDecimal.valueOf(unit))
                .add(BigDecimal.valueOf(origin).multiply(DAY))
                .setScale(9, RoundingMode.HALF_EVEN)
                .divideAndRemainder(DAY);
        return new AbsoluteDate(
                        new DateComponents(DateComponents.MODIFIED_JULIAN_EPOCH, dayAndTime[0].intValue()), scale)
                .shiftedBy(new TimeOffset(dayAndTime[1].movePointRight(9).longValue(), TimeOffset.NANOSECOND));
    }

    @Override
    public String english() {
        return english;
    }
}
