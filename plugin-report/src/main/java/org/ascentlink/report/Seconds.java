package org.ascentlink.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import org.ascentlink.chart.Amounts;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;

/** Times in a reader's table, whose heading gives the unit. */
public final class Seconds {
    private static final double LEAST = 1e-6;

    private Seconds() {}

    /** A flight time to a tenth, marked if it is in the coast. */
    public static String moment(double time, Flight flight) {
        return tenths(time) + CoastText.mark(flight, time);
    }

    /** To a tenth or, below a tenth, to two digits: only a duration of nothing reads as nothing. */
    public static String duration(double seconds) {
        if (seconds <= 0 || seconds >= 0.1) {
            return tenths(seconds);
        }
        return seconds < LEAST ? "<" + twoDigits(LEAST) : twoDigits(seconds);
    }

    /** The longest few of some spans, in order of time, and how many more there are. */
    static String spans(List<Interval> spans, int most, Flight flight) {
        List<String> longest = spans.stream()
                .sorted(Comparator.comparingDouble(span -> span.from() - span.until()))
                .limit(most)
                .sorted(Comparator.comparingDouble(Interval::from))
                .map(span -> ReportText.SPAN.text(moment(span.from(), flight), moment(span.until(), flight)))
                .toList();
        return (spans.size() > most ? ReportText.SOME_SPANS : ReportText.SPANS).text(longest, spans.size() - most);
    }

    private static String twoDigits(double seconds) {
        return new BigDecimal(seconds, new MathContext(2)).stripTrailingZeros().toPlainString();
    }

    private static String tenths(double seconds) {
        return Amounts.rounded(seconds, 1).toPlainString();
    }
}
