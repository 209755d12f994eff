package org.ascentlink.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.report.CheckText;
import org.ascentlink.report.Findings;
import org.ascentlink.report.OverallCheck;
import org.ascentlink.report.SpreadText;
import org.ascentlink.results.Sheets.Field;
import org.ascentlink.results.Sheets.Line;

/** The sheet of the verdict, of what puts it in doubt, and of every check. */
final class VerdictSheet {
    private final List<Line> lines = new ArrayList<>();

    private VerdictSheet() {}

    static void add(AnalysisResult result, Sheets sheets) throws IOException {
        VerdictSheet sheet = new VerdictSheet();
        sheet.lines.add(remark(result.scenario().name(), marked(result.verdict()), Findings.conclusion(result))
                .bold());
        SpreadText.note(result).ifPresent(note -> sheet.lines.add(remark("", "", note)));
        Findings.of(result).stream()
                .filter(finding -> finding.kind() != Findings.Kind.FAILURE)
                .forEach(finding -> sheet.lines.add(remark("", Findings.mark(finding.kind()), finding.text())));
        for (Network network : result.networks()) {
            Verdicts.shown(result, network)
                    .ifPresent(verdict -> sheet.checks(
                            SheetText.NETWORK, network.link().name(), verdict, OverallCheck.of(result, network)));
        }
        for (StationResult station : result.stations()) {
            sheet.checks(
                    SheetText.STATION,
                    station.station().name(),
                    result.verdict(station),
                    OverallCheck.of(result, station));
        }
        sheets.add(
                SheetText.VERDICTS,
                List.of(
                        Field.words(SheetText.SCOPE, 10),
                        Field.words(SheetText.NAME, 24),
                        Field.words(SheetText.CHECK, 32),
                        Field.words(SheetText.VERDICT, 15),
                        new Field(SheetText.BOUND.text(), 9, "General"),
                        Field.numbers(SheetText.LIMIT, "General"),
                        Field.numbers(SheetText.WORST, "0.000"),
                        Field.words(SheetText.UNIT, 8),
                        Field.numbers(SheetText.AT, "0.0"),
                        Field.words(SheetText.REMARK, 80)),
                sheet.lines);
    }

    private static Line remark(String name, String verdict, String remark) {
        return Line.of(SheetText.SCENARIO.text(), name, "", verdict, "", "", "", "", "", remark);
    }

    private void checks(SheetText scope, String name, Verdict verdict, List<OverallCheck> checks) {
        lines.add(Line.of(scope.text(), name, SheetText.ALL_CHECKS.text(), marked(verdict))
                .bold());
        for (OverallCheck overall : checks) {
            Check check = overall.worst();
            lines.add(Line.of(
                    scope.text(),
                    name,
                    overall.withCaveat(check.title().text()),
                    marked(overall.verdict()),
                    check.bound() == Check.Bound.AT_LEAST ? "≥" : "≤",
                    check.limit(),
                    check.worst().isPresent() ? check.worst().getAsDouble() : CheckText.worst(check),
                    check.quantity().unit(),
                    check.at().orElse(Double.NaN),
                    OverallCheck.reasons(List.of(overall)).stream()
                            .map(failure -> failure.sentence().text())
                            .collect(Collectors.joining("\n"))));
        }
    }

    private static String marked(Verdict verdict) {
        return Verdicts.marked(verdict, verdict.text());
    }
}
