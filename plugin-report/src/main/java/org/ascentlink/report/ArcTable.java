package org.ascentlink.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.flight.Flight;

/**
 * The arcs in which one condition holds at a station, for every output.
 *
 * @param condition the flag that is set in them
 * @param subject the antenna or link; empty for a condition of the station's own
 */
public record ArcTable(Quantity condition, String subject, List<Arc> arcs) {
    /** An arc, or a run of arcs, for a reader. */
    record Line(String title, String start, String end, String duration, String startCause, String endCause) {}

    /** Visible, trackable, in each antenna's beam, and closed for each link. */
    public static List<ArcTable> of(StationResult station) {
        List<ArcTable> tables = new ArrayList<>();
        tables.add(visible(station));
        tables.add(new ArcTable(Quantity.TRACKABLE, "", station.trackableArcs()));
        station.beamArcs().forEach((antenna, arcs) -> tables.add(new ArcTable(Quantity.IN_BEAM, antenna, arcs)));
        station.closedArcs().forEach((link, arcs) -> tables.add(new ArcTable(Quantity.CLOSED, link, arcs)));
        return tables;
    }

    public static ArcTable visible(StationResult station) {
        return new ArcTable(Quantity.VISIBLE, "", station.visibleArcs());
    }

    /** Its name in result files, which is that of the flag's column. */
    public String key() {
        return condition.header() + (subject.isEmpty() ? "" : "[" + subject + "]");
    }

    String title() {
        return switch (condition) {
            case IN_BEAM -> ReportText.IN_BEAM.text(subject);
            case CLOSED -> ReportText.CLOSED.text(subject);
            default -> condition.text();
        };
    }

    /** The start of the first arc, of which there must be one. */
    public double start() {
        return arcs.get(0).start();
    }

    /** The end of the last arc, of which there must be one. */
    public double end() {
        return arcs.get(arcs.size() - 1).end();
    }

    double total() {
        return arcs.stream().mapToDouble(Arc::duration).sum();
    }

    /** A run of short arcs, or of arcs with short breaks, is one line. */
    List<Line> lines(Flight flight) {
        return ShortSpans.of(arcs, ArcTable::joins).stream()
                .map(run -> new ArcTable(condition, subject, run).asLine(flight))
                .toList();
    }

    private static boolean joins(Arc arc, Arc next) {
        double between = next.start() - arc.end();
        return between < ShortSpans.SHORT || ShortSpans.areBrief(arc.duration(), between, next.duration());
    }

    private Line asLine(Flight flight) {
        return new Line(
                arcs.size() == 1
                        ? title()
                        : ReportText.ARC_RUN.text(
                                title(), arcs.size(), arcs.size() - 1, Seconds.duration(end() - start() - total())),
                Seconds.moment(start(), flight),
                Seconds.moment(end(), flight),
                Seconds.duration(total()),
                causes(Arc::startCause),
                causes(Arc::endCause));
    }

    private String causes(Function<Arc, Cause> edge) {
        return arcs.stream().map(edge).distinct().map(Cause::text).collect(Collectors.joining(", "));
    }
}
