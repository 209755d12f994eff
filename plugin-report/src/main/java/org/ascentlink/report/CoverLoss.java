package org.ascentlink.report;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;

/**
 * The cover that a link loses if one station fails.
 *
 * @param lost the times at which as many stations as the cover asks for have the link only with this one
 * @param alone the times at which no other station has it; the same, unless the cover asks for several
 */
public record CoverLoss(String station, List<Interval> lost, List<Interval> alone) {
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
