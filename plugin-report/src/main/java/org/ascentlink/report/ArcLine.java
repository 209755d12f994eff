package org.ascentlink.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Cause;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.flight.Flight;

/** An arc of an {@link ArcTable}, or a run of arcs, for a reader. */
record ArcLine(String title, String start, String end, String duration, String startCause, String endCause) {

    /** A run of short arcs, or of arcs with short breaks, is one line. */
    static List<ArcLine> of(ArcTable table, Flight flight) {
        return ShortSpans.of(table.arcs(), ArcLine::joins).stream()
                .map(run -> joined(new ArcTable(table.condition(), table.subject(), run), flight))
                .toList();
    }

    static String titleOf(ArcTable table) {
        return switch (table.condition()) {
            case IN_BEAM -> ReportText.IN_BEAM.text(table.subject());
            case CLOSED -> ReportText.CLOSED.text(table.subject());
            default -> table.condition().text();
        };
    }

    private static boolean joins(Arc arc, Arc next) {
        double between = next.start() - arc.end();
        return between < ShortSpans.SHORT || ShortSpans.areBrief(arc.duration(), between, next.duration());
    }

    private static ArcLine joined(ArcTable run, Flight flight) {
        int arcs = run.arcs().size();
        return new ArcLine(
                arcs == 1
                        ? titleOf(run)
                        : ReportText.ARC_RUN.text(
                                titleOf(run), arcs, arcs - 1, Seconds.duration(run.end() - run.start() - run.total())),
                Seconds.moment(run.start(), flight),
                Seconds.moment(run.end(), flight),
                Seconds.duration(run.total()),
                causes(run, Arc::startCause),
                causes(run, Arc::endCause));
    }

    private static String causes(ArcTable run, Function<Arc, Cause> edge) {
        return run.arcs().stream().map(edge).distinct().map(Cause::text).collect(Collectors.joining(", "));
    }
}
