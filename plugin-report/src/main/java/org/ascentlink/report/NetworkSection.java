package org.ascentlink.report;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.flight.Flight;

/**
 * One link's network, in the words that the template prints.
 *
 * @param verdict none where the link requires neither cover nor an overlap
 */
record NetworkSection(
        String name,
        String title,
        List<Badge> verdict,
        List<String> figures,
        List<String> failures,
        List<StationSection.CheckRow> checks,
        List<Turn> turns) {
    /** A {@link NetworkLine}. */
    record Turn(boolean gap, List<String> figures, String state) {}

    static NetworkSection of(AnalysisResult result, Network network) {
        Flight flight = result.scenario().flight();
        List<OverallCheck> checks = OverallCheck.of(result, network);
        NetworkTable table = new NetworkTable(network);
        return new NetworkSection(
                network.link().name(),
                ReportText.NETWORK_OF.text(network.link().name()),
                table.verdict(result).map(Badge::of).stream().toList(),
                NetworkTotals.figures(table, CheckText.NONE),
                StationSection.failures(checks),
                checks.stream().map(check -> StationSection.row(check, flight)).toList(),
                NetworkLine.of(network).stream()
                        .map(line -> new Turn(line.lacksStation(), line.figures(flight), line.text()))
                        .toList());
    }

    boolean hasChecks() {
        return !checks.isEmpty();
    }

    boolean hasTurns() {
        return !turns.isEmpty();
    }
}
