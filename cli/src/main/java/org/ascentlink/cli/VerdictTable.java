package org.ascentlink.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.flight.Flight;
import org.ascentlink.orbit.Insertion;
import org.ascentlink.report.CheckText;
import org.ascentlink.report.CoastText;
import org.ascentlink.report.NetworkLine;
import org.ascentlink.report.NetworkTotals;
import org.ascentlink.report.OrbitText;
import org.ascentlink.report.OverallCheck;
import org.ascentlink.report.Seconds;
import org.ascentlink.report.SpreadText;

/** One line for each station, with its worst margin on each link; one for each link's network; the spread of any dispersed flights; the insertion orbit; then the verdict, with a sentence for each failure and for all that is not judged. */
final class VerdictTable {

    private VerdictTable() {}

    static List<String> lines(AnalysisResult result) {
        Flight flight = result.scenario().flight();
        List<OverallCheck> checks = Stream.concat(
                        result.stations().stream().map(station -> OverallCheck.of(result, station)),
                        result.networks().stream().map(network -> OverallCheck.of(result, network)))
                .flatMap(List::stream)
                .toList();
        Map<String, String> margins = new LinkedHashMap<>();
        checks.stream()
                .map(OverallCheck::nominal)
                .filter(check -> check.quantity() == Quantity.MARGIN)
                .forEach(check -> margins.put(check.name(), check.title().text()));

        List<String> header = new ArrayList<>(List.of(
                RunSummary.STATION.text(),
                RunSummary.VERDICT.text(),
                RunSummary.CHECKS.text(),
                RunSummary.VISIBLE.text()));
        int textColumns = header.size();
        header.addAll(margins.values());
        TextTable table = new TextTable(header, textColumns);
        for (StationResult station : result.stations()) {
            List<OverallCheck> own = OverallCheck.of(result, station);
            List<String> row = new ArrayList<>(List.of(
                    station.station().name(),
                    result.verdict(station).text(),
                    own.stream().filter(OverallCheck::passed).count() + "/" + own.size(),
                    span(ArcTable.visible(station), flight)));
            margins.keySet().forEach(name -> row.add(margin(own, name, flight)));
            table.add(row);
        }

        List<String> lines = new ArrayList<>(List.of(result.scenario().name(), ""));
        lines.addAll(table.lines());
        CoastText.note(flight).ifPresent(lines::add);
        SpreadText.note(result).ifPresent(lines::add);
        lines.add("");
        if (!result.networks().isEmpty()) {
            lines.addAll(networks(result));
            result.networks().forEach(network -> lines.addAll(runsOfGaps(network, flight)));
            lines.add("");
        }
        if (result.dispersion().isPresent()) {
            lines.addAll(worstFlights(result));
            lines.add("");
            lines.addAll(edges(result));
            lines.add("");
        }
        if (!result.insertion().hasComeDown()) {
            lines.addAll(orbit(result.insertion()));
            lines.add("");
        }
        lines.add(RunSummary.CONCLUSION.text(result.verdict()));
        lines.addAll(result.passed() ? List.of(RunSummary.ALL_PASSED.text()) : failures(checks));
        result.notJudged().forEach(sentence -> lines.add(inAscii(RunSummary.NOT_JUDGED.text(sentence))));
        return lines;
    }

    private static List<String> networks(AnalysisResult result) {
        List<String> header = new ArrayList<>(List.of(RunSummary.NETWORK.text(), RunSummary.VERDICT.text()));
        header.addAll(NetworkTotals.headings());
        TextTable table = new TextTable(header, 2);
        for (Network network : result.networks()) {
            NetworkTable spans = new NetworkTable(network);
            List<String> row = new ArrayList<>(List.of(
                    network.link().name(),
                    spans.verdict(result).map(Verdict::text).orElse("-")));
            row.addAll(NetworkTotals.figures(spans, "-"));
            table.add(row);
        }
        return table.lines();
    }

    private static List<String> runsOfGaps(Network network, Flight flight) {
        return NetworkLine.of(network).stream()
                .filter(line -> line.isGap() && line.isRun())
                .map(run -> RunSummary.RUN.text(
                        network.link().name(),
                        Seconds.moment(run.start(), flight),
                        Seconds.moment(run.end(), flight),
                        run.text()))
                .toList();
    }

    private static List<String> worstFlights(AnalysisResult result) {
        TextTable table = new TextTable(after(RunSummary.STATION.text(), SpreadText.checkHeadings()), 3);
        for (StationResult station : result.stations()) {
            OverallCheck.of(result, station)
                    .forEach(check -> table.add(after(station.station().name(), SpreadText.cells(check))));
        }
        for (Network network : result.networks()) {
            OverallCheck.of(result, network)
                    .forEach(check -> table.add(after(RunSummary.NETWORK.text(), SpreadText.cells(check))));
        }
        return table.lines();
    }

    private static List<String> edges(AnalysisResult result) {
        TextTable table = new TextTable(after(RunSummary.STATION.text(), SpreadText.edgeHeadings()), 2);
        for (StationResult station : result.stations()) {
            SpreadText.edges(result, station)
                    .forEach(edge -> table.add(after(station.station().name(), after(edge.title(), edge.figures()))));
        }
        return table.lines();
    }

    private static List<String> after(String first, List<String> cells) {
        return Stream.concat(Stream.of(first), cells.stream().map(cell -> inAscii(cell)
                        .replace("(°)", "(deg)")
                        .replace("°", " deg")
                        .replace('–', '-')))
                .toList();
    }

    private static List<String> orbit(Insertion orbit) {
        List<List<String>> rows = OrbitText.lines(orbit).stream()
                .map(line -> List.of("  " + line.label(), line.value().replace("°", " deg")))
                .toList();
        TextTable table = new TextTable(rows.get(0), 2);
        rows.stream().skip(1).forEach(table::add);
        return Stream.concat(Stream.of(OrbitText.heading(orbit)), table.lines().stream())
                .toList();
    }

    private static List<String> failures(List<OverallCheck> checks) {
        return OverallCheck.reasons(checks).stream()
                .map(failure -> inAscii(failure.sentence().text()))
                .toList();
    }

    // Spelled as in a scenario, and readable on any terminal.
    private static String inAscii(String text) {
        return text.replace("°/s²", "deg/s2").replace("°/s", "deg/s").replace('−', '-');
    }

    private static String span(ArcTable visible, Flight flight) {
        int arcs = visible.arcs().size();
        if (arcs == 0) {
            return RunSummary.NEVER.text();
        }
        return (arcs == 1 ? RunSummary.ONE_ARC : RunSummary.SEVERAL_ARCS)
                .text(Seconds.moment(visible.start(), flight), Seconds.moment(visible.end(), flight), arcs);
    }

    private static String margin(List<OverallCheck> checks, String checkName, Flight flight) {
        return checks.stream()
                .filter(check -> check.worst().name().equals(checkName)
                        && check.worst().at().isPresent())
                .map(check -> check.withCaveat(inAscii(CheckText.worst(check.worst()))
                        + CoastText.mark(flight, check.worst().at().orElse(Double.NaN))))
                .findFirst()
                .orElse("-");
    }
}
