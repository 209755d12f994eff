package org.ascentlink.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;

/** What the header of a time says of dates, as in {@code JD (TT)}, {@code unix_ms} or {@code Sat.A1ModJulian}. */
final class TimeLabel {
    private static final Pattern OWNER = Pattern.compile("^\\w+\\.(?=\\w+(?:modjulian|gregorian)$|elapseddays$)");
    private static final String SCALES = "utc|tai|tt|tdt|tdb|ut1|a\\.?1";
    private static final Pattern JOINED = Pattern.compile("(?<![a-z])(?:(" + SCALES
            + "|unix|posix|gps)(?=modjulian|gregorian|m?jd|time|date|epoch)|(m?jd)(?=" + SCALES + "))");
    private static final Pattern SCALE = word("(" + SCALES + ")g?|(gps)[tg]|(?<=[(\\[])(gps)(?: time)?(?=[)\\]])");
    private static final Pattern GMAT = word("modjulian");
    private static final Pattern MODIFIED =
            word("mjd|modjdate|mod(?:ified|\\.)?[ _]?julian(?:[ _]?(?:dates?|days?))?|(?:简化|约化|修正)儒略日");
    private static final Pattern JULIAN = word("jd|jdate|julian(?:[ _]?(?:dates?|days?))?|儒略日");
    private static final Pattern UNIX = word("unix|posix|(?:since|from) 1970(?:-01-01)?");
    private static final Pattern FORM = word("gregorian|iso[ -]?8601|(?:y{2,4}|dd|hh)[-/.:][-/.:ymdhstf ]*[ymdsf]");
    private static final Pattern NAME = Pattern.compile(
            "(?:[\\s_()\\[\\]/,-]|timestamp|time|date|epoch|gps|days?|sec(?:ond)?s?|[mu]s|[std]|时间戳?)*");

    /** An Arduino's clocks, and units that are joined to a name or stand alone. */
    private static final Pattern MILLIS = word(
            "(?:(?:up)?time(?:stamp)?|t)?(?:millis(?:ec(?:ond)?s?)?(?:\\(\\))?)|(?:up)?time(?:stamp)?ms|^msec$|^ms$");

    private static final Pattern MICROS =
            word("(?:(?:up)?time(?:stamp)?|t)?(?:micros(?:ec(?:ond)?s?)?(?:\\(\\))?)|(?:up)?time(?:stamp)?us");

    private final String written;
    private final String words;
    private final String rest;

    TimeLabel(String label) {
        written = label;
        String lower = Cells.plain(Cells.shown(label, Cells.LONGEST_VALUE)).toLowerCase(Locale.ROOT);
        words = JOINED.matcher(OWNER.matcher(lower).replaceFirst("")).replaceAll("$1$2 ");
        String left = words.replace("elapseddays", "(day)");
        for (Pattern known : new Pattern[] {SCALE, MODIFIED, JULIAN, UNIX, FORM}) {
            left = known.matcher(left).replaceAll(" ");
        }
        rest = MICROS.matcher(MILLIS.matcher(left).replaceAll(" ms ")).replaceAll(" us ");
    }

    private static Pattern word(String choices) {
        return Pattern.compile("(?<![a-z0-9])(?:" + choices + ")(?![a-z0-9])[,;]?");
    }

    /** Whether it is the header of a time, though none of the usual ones. */
    boolean namesTime() {
        return (!rest.equals(words) || isGpsTime()) && NAME.matcher(rest).matches();
    }

    /** A header with nothing of this in it, from which to take a unit. */
    String forUnit() {
        return rest.equals(words) ? written : "t " + rest.replace("(d)", "(day)");
    }

    Optional<DateCount> count() {
        if (GMAT.matcher(words).find()) {
            return Optional.of(DateCount.GMAT);
        }
        if (MODIFIED.matcher(words).find()) {
            return Optional.of(DateCount.MODIFIED_JULIAN);
        }
        if (JULIAN.matcher(words).find()) {
            return Optional.of(DateCount.JULIAN);
        }
        return UNIX.matcher(words).find() ? Optional.of(DateCount.UNIX) : Optional.empty();
    }

    /** Loggers write this over the UTC that their receiver gives them, so it names no scale. */
    boolean isGpsTime() {
        return words.matches("gps[ _]*(?:date|time).*") && !SCALE.matcher(words).find();
    }

    TimeScale scale(TimeScales scales) {
        String name = SCALE.matcher(words)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
        return Times.scale(name.replaceAll("[.,;]|g[,;]?$| time", ""), scales);
    }
}
