package org.ascentlink.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.arcs.NetworkTable.Kind;

/** One link's network in a few figures, for a reader. */
public final class NetworkTotals {
    private NetworkTotals() {}

    /** The headings of the {@link #figures}. */
    public static List<String> headings() {
        return Stream.of(
                        ReportText.TIME_SERVED,
                        ReportText.GAPS,
                        ReportText.LONGEST_GAP,
                        ReportText.HANDOVERS,
                        ReportText.LEAST_OVERLAP)
                .map(ReportText::text)
                .toList();
    }

    /** Times and counts, with {@code none} for a value that does not exist. A link that was left out has no values. */
    public static List<String> figures(NetworkTable table, String none) {
        if (!table.isAnalysed()) {
            return headings().stream().map(heading -> none).toList();
        }
        return List.of(
                Seconds.duration(
                        NetworkTable.durations(table.rows(Kind.SERVICE)).sum()),
                String.valueOf(table.rows(Kind.GAP).size()),
                seconds(NetworkTable.durations(table.rows(Kind.GAP)).max(), none),
                String.valueOf(table.rows(Kind.HANDOVER).size()),
                seconds(NetworkTable.durations(table.rows(Kind.HANDOVER)).min(), none));
    }

    private static String seconds(OptionalDouble time, String none) {
        return time.isEmpty() ? none : Seconds.duration(time.getAsDouble());
    }
}
