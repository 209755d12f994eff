package org.ascentlink.io.flight;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.frames.OrekitData;
import org.orekit.time.AbsoluteDate;

/** The durations of a CCSDS message in MET or MRT. Orekit's parser takes only dates, so they pass it as such. */
final class ElapsedTimes {
    /** Far from any leap second. */
    private static final LocalDateTime ZERO = LocalDateTime.of(2200, 1, 1, 0, 0);

    private static final Pattern SECONDS = Pattern.compile("[+-]?\\d{1,8}(?:\\.\\d{0,30})?(?:[eE][+-]?0?0?\\d)?");
    private static final Pattern DURATION = Pattern.compile(
            "([+-])?(?:(?:0000-(?:(0[01])-)?)?(\\d{1,3})T)?(\\d\\d):([0-5]\\d):([0-5]\\d(?:\\.\\d{0,30})?)Z?");

    private ElapsedTimes() {}

    static AbsoluteDate zero(OrekitData data) {
        return new AbsoluteDate(ZERO.getYear(), 1, 1, data.timeScales().getUTC());
    }

    /** Empty for what is no duration, such as a calendar's date. */
    static Optional<String> asDate(String text) {
        Matcher parts = DURATION.matcher(text);
        BigDecimal seconds;
        if (parts.matches()) {
            // A writer that can only write dates starts at 0000-01-01.
            int days = (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)))
                    - ("01".equals(parts.group(2)) ? 1 : 0);
            long minutes = (24L * days + Integer.parseInt(parts.group(4))) * 60 + Integer.parseInt(parts.group(5));
            seconds = new BigDecimal(parts.group(6)).add(BigDecimal.valueOf(60 * minutes));
            seconds = "-".equals(parts.group(1)) ? seconds.negate() : seconds;
        } else if (SECONDS.matcher(text).matches() && Math.abs(Double.parseDouble(text)) < 1e8) {
            seconds = new BigDecimal(text);
        } else {
            return Optional.empty();
        }
        return Optional.of(
                ZERO.plusNanos(seconds.movePointRight(9).longValue()).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
    }
}
