package org.ascentlink.report;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;

/**
 * The cover that a link loses if one station fails.
 *
 * @param lost the times at which as many stations as the cover asks for have the link only with this one
 * @param alone the times at which no other station has it; the same, unless the cover asks for several
 */
public record CoverLoss(String station, List<Interval> lost, List<Interval> alone) {
    private static final int MOST_SPANS = 6;

    /** Over the {@link #cells}. */
    public static List<String> headings(boolean withAlone) {
        return columns(
                ReportText.FAILED_STATION.text(),
                ReportText.COVER_LOST.text(),
                ReportText.NONE_LEFT.text(),
                ReportText.WHEN.text(),
                withAlone);
    }

    /** The station, the totals, and last the longest of the times that are lost. */
    public List<String> cells(boolean withAlone, Flight flight) {
        return columns(
                station, Seconds.duration(total(lost)), Seconds.duration(total(alone)), when(lost, flight), withAlone);
    }

    private static List<String> columns(String station, String lost, String alone, String when, boolean withAlone) {
        return withAlone ? List.of(station, lost, alone, when) : List.of(station, lost, when);
    }

    static String when(List<Interval> spans, Flight flight) {
        return spans.isEmpty() ? CheckText.NONE : Seconds.spans(spans, MOST_SPANS, flight);
    }

    /** For each station that has the link. */
    public static List<CoverLoss> of(AnalysisResult result, Network network) {
        Link link = network.link();
        return result.stations().stream()
                .filter(station -> station.closedArcs().containsKey(link.name()))
                .map(station -> station.station().name())
                .map(name -> new CoverLoss(
                        name, network.lostWithout(name, link.coverStations()), network.lostWithout(name, 1)))
                .toList();
    }

    /** In seconds. */
    public static double total(List<Interval> spans) {
        return spans.stream().mapToDouble(span -> span.until() - span.from()).sum();
    }
}
