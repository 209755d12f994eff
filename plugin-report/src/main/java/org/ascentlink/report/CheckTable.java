package org.ascentlink.report;

import java.util.ArrayList;
import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Check;
import org.ascentlink.report.page.Cell;
import org.ascentlink.report.page.Table;

/** The checks of a station or of a network, with the worst flight where there are several. */
final class CheckTable {
    private CheckTable() {}

    static Table of(String subject, List<OverallCheck> checks, AnalysisResult result) {
        boolean dispersed = result.dispersion().isPresent();
        Table table = new Table(ReportText.CHECKS.text(subject))
                .words(ReportText.CHECK)
                .numbers(ReportText.LIMIT, ReportText.WORST, ReportText.AT);
        if (dispersed) {
            table.words(ReportText.WORST_FLIGHT).numbers(ReportText.NOMINAL_VALUE, ReportText.FAILING);
        }
        table.words(ReportText.VERDICT);
        for (OverallCheck overall : checks) {
            Check check = overall.worst();
            List<Cell> cells = new ArrayList<>(Cell.of(List.of(
                    overall.withCaveat(check.title().text()),
                    CheckText.limit(check),
                    CheckText.worst(check),
                    CheckText.time(check, result.scenario().flight()))));
            if (dispersed) {
                cells.addAll(
                        Cell.of(List.of(overall.flightName(), CheckText.worst(overall.nominal()), overall.failing())));
            }
            cells.add(Cell.of(overall.verdict()));
            table.row("", cells);
        }
        return table;
    }
}
