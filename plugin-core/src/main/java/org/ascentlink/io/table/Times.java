package org.ascentlink.io.table;

import java.time.DateTimeException;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.ConstantOffsetTimeScale;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/** Times that are not plain numbers: dates, a clock's hours, minutes and seconds, and T+12.5. */
public final class Times {
    static final int DAY = 86_400;

    /** A first row as near to T0 as this (s) is at T0. */
    private static final double AT_T0 = 1.000001e-3;

    private static final String CLOCK = "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d*)?))?";
    private static final String TIME =
            "(?:[Tt_ ] *" + CLOCK + " *(?<half>[AP]M)? *(?:Z|z|UTCG?|GMT)? *(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(?<year>\\d{4})(?:[-/.年](?<month>\\d\\d?)[-/.月](?<day>\\d\\d?)日?|[-/](?<ordinal>\\d{3}))" + TIME);
    private static final Pattern DAY_FIRST = Pattern.compile(
            "(?<day>\\d\\d?)(?:[- ](?<name>\\p{Alpha}{3,9})[- ]|\\.(?<month>\\d\\d?)\\.)(?<year>\\d{4})" + TIME);
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?<name>\\p{Alpha}{3,9}) (?<day>\\d\\d?),? (?<year>\\d{4})" + TIME);
    private static final Pattern EITHER_FIRST = Pattern.compile("\\d\\d?[-/]\\d\\d?[-/]\\d{2,4}" + TIME);
    private static final Pattern ELAPSED = Pattern.compile(
            "(?:T0?(?=[+-]))?(?<sign>[+-])?(?:" + CLOCK + "|(?<=T[+-]|T0[+-])(?<count>\\d+(?:\\.\\d*)?) ?s?)");

    /** The scale of GMAT's reports, which is ahead of TAI by 0.0343817 s. */
    private static final TimeScale A1 =
            new ConstantOffsetTimeScale("A.1", new TimeOffset(34_381_700, TimeOffset.NANOSECOND)) {};

    private Times() {}

    /** UTC for any other name. */
    public static TimeScale scale(String name, TimeScales scales) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "TAI" -> scales.getTAI();
            case "TT", "TDT" -> scales.getTT();
            case "GPS", "GPST" -> scales.getGPS();
            case "TDB" -> scales.getTDB();
            case "TCB" -> scales.getTCB();
            case "TCG" -> scales.getTCG();
            case "UT1" -> scales.getUT1(IERSConventions.IERS_2010, true);
            case "A1" -> A1;
            default -> scales.getUTC();
        };
    }

    static boolean isTime(String cell) {
        return isDate(cell) || ELAPSED.matcher(cell).matches();
    }

    /** Such as 09:20:00, which may be the time of day. */
    static boolean isClock(String cell) {
        return cell.matches("\\d\\d?:\\d\\d:\\d\\d(?:[.,]\\d*)?(?: *[AP]M)? *(?:Z|UTC|GMT)?(?:[+-]\\d\\d:?\\d\\d)?");
    }

    /** Without the midnight that a workbook adds to a day. */
    static String day(String cell) {
        return cell.endsWith("T00:00:00") ? cell.substring(0, cell.lastIndexOf('T')) : cell;
    }

    /** Puts a first row that misses T0 only by the rounding of its date at T0, unless the rows are as close as that. */
    public static void startAtZero(double[] flightTimes) {
        int next = 1;
        while (next < flightTimes.length && flightTimes[next] == flightTimes[0]) {
            next++;
        }
        if (Math.abs(flightTimes[0]) <= AT_T0 && next < flightTimes.length && flightTimes[next] > 2 * AT_T0) {
            Arrays.fill(flightTimes, 0, next, 0);
        }
    }

    static boolean isDate(String cell) {
        return cell.length() <= Cells.LONGEST_VALUE
                && Stream.of(YEAR_FIRST, DAY_FIRST, MONTH_FIRST, EITHER_FIRST)
                        .anyMatch(form -> form.matcher(cell).matches());
    }

    /** Seconds, or NaN for another form. Minutes and seconds alone could be hours and minutes. */
    static double elapsed(String cell) {
        Matcher parts = ELAPSED.matcher(cell);
        if (!parts.matches()
                || (parts.group("count") == null && parts.group("second") == null)
                || number(parts, "minute") >= 60
                || number(parts, "second") >= 60) {
            return Double.NaN;
        }
        double size = number(parts, "count")
                + 3600 * number(parts, "hour")
                + 60 * number(parts, "minute")
                + number(parts, "second");
        return "-".equals(parts.group("sign")) ? -size : size;
    }

    /** A date and time in a scale, unless the text has an offset from UTC. The day and month must be told apart. */
    public static AbsoluteDate date(String text, TimeScale scale, Place place) throws InputException {
        if (!isDate(text)) {
            throw new InputException(place, TableFault.NOT_A_DATE.with(Cells.shown(text, Cells.LONGEST_VALUE)));
        }
        Matcher parts = Stream.of(YEAR_FIRST, DAY_FIRST, MONTH_FIRST)
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> new InputException(place, TableFault.DAY_OR_MONTH.with(text)));
        try {
            int year = (int) number(parts, "year");
            DateComponents day = parts.group("day") == null
                    ? new DateComponents(year, (int) number(parts, "ordinal"))
                    : new DateComponents(
                            year,
                            parts.pattern() == MONTH_FIRST || parts.group("month") == null
                                    ? month(parts.group("name"))
                                    : (int) number(parts, "month"),
                            (int) number(parts, "day"));
            int hour = (int) number(parts, "hour");
            if (parts.group("half") != null) {
                hour = hour % 12 + (parts.group("half").equals("PM") ? 12 : 0);
            }
            String offset = parts.group("offset");
            int minutesAhead = offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds() / 60;
            return new AbsoluteDate(
                    day,
                    new TimeComponents(hour, (int) number(parts, "minute"), number(parts, "second"), minutesAhead),
                    scale);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new InputException(place, TableFault.NOT_A_DATE.with(text), e);
        }
    }

    private static int month(String name) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static double number(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
