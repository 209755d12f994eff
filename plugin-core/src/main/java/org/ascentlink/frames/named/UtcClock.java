package org.ascentlink.frames.named;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.scenario.Scenario;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;

/** Tells flight time in UTC, counting any leap second since T0. */
public final class UtcClock {
    private static final long DAY_MS = 86_400_000;

    /** A round time of day, and the flight time at which it falls. */
    public record Mark(double time, String label) {}

    private final AbsoluteDate t0;
    private final TimeScale utc;

    UtcClock(OrekitData data, Instant t0) {
        this.t0 = data.date(t0);
        utc = data.timeScales().getUTC();
    }

    /** Empty for a scenario with no T0. */
    public static Optional<UtcClock> of(Scenario scenario) {
        return scenario.t0().map(t0 -> new UtcClock(scenario.orekitData(), t0));
    }

    /** To a millisecond, such as {@code 2016-12-31 23:59:60.500}. */
    public String text(double time) {
        return t0.shiftedBy(time).toStringWithoutUtcOffset(utc, 3).replace('T', ' ');
    }

    /** Such as {@code 2016-12-31}. */
    public String day(double time) {
        return t0.shiftedBy(time).getComponents(utc).getDate().toString();
    }

    /**
     * The marks between two flight times. Those on either side of a leap second lie that much further apart.
     *
     * @param step in seconds: whole milliseconds that divide a day, or whole days
     */
    public List<Mark> marks(double from, double until, double step) {
        long stepMs = Math.max(1, Math.round(step * 1000));
        DateTimeComponents start = t0.shiftedBy(from).getComponents(utc);
        long startMs = Math.min(DAY_MS, (long) (start.getTime().getSecondsInLocalDay() * 1000));
        List<Mark> marks = new ArrayList<>();
        for (long ms = startMs / stepMs * stepMs; ; ms += stepMs) {
            DateComponents day = new DateComponents(start.getDate(), (int) (ms / DAY_MS));
            long ofDay = ms % DAY_MS;
            TimeComponents clock = new TimeComponents(TimeOffset.MILLISECOND.multiply(ofDay));
            double time = new AbsoluteDate(day, clock, utc).durationFrom(t0);
            if (time > until) {
                return marks;
            }
            if (time >= from) {
                marks.add(new Mark(time, stepMs >= DAY_MS ? day.toString() : label(ofDay, stepMs)));
            }
        }
    }

    private static String label(long ms, long stepMs) {
        String pattern =
                stepMs % 60_000 == 0 ? "%02d:%02d" : stepMs % 1000 == 0 ? "%02d:%02d:%02d" : "%02d:%02d:%02d.%03d";
        return String.format(Locale.ROOT, pattern, ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60, ms % 1000);
    }
}
