package org.ascentlink.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Budget;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.link.Link;
import org.ascentlink.report.BudgetText;
import org.ascentlink.results.Sheets.Field;
import org.ascentlink.results.Sheets.Line;

/** The sheet of each station's budget for each link, at its least margin. */
final class BudgetSheet {
    private BudgetSheet() {}

    static void add(AnalysisResult result, Sheets sheets) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (StationResult station : result.stations()) {
            for (Link link : station.links()) {
                BudgetText.worstMoment(station, link).ifPresent(time -> add(station, link, time, lines));
            }
        }
        sheets.add(
                SheetText.BUDGETS,
                List.of(
                        Field.words(SheetText.STATION, 20),
                        Field.words(SheetText.LINK, 14),
                        Field.numbers(SheetText.AT, "0.0"),
                        Field.words(SheetText.TERM, 44),
                        Field.numbers(SheetText.VALUE, "0.00"),
                        Field.numbers(SheetText.ADVERSE, "0.00"),
                        Field.numbers(SheetText.FAVOURABLE, "0.00"),
                        Field.words(SheetText.UNIT, 13),
                        Field.words(SheetText.REMARK, 70)),
                lines);
    }

    private static void add(StationResult station, Link link, double time, List<Line> lines) {
        String name = station.station().name();
        Optional<Budget> budget = station.budget(link, time);
        String remark = budget.map(each -> BudgetText.geometry(link, each) + " " + BudgetText.state(each))
                .or(() -> station.inWay(link, time).map(cause -> BudgetText.absence(link, cause)))
                .orElse("");
        if (!lines.isEmpty()) {
            lines.add(Line.of());
        }
        lines.add(Line.of(name, link.name(), time, SheetText.AT_LEAST_MARGIN.text(), "", "", "", "", remark)
                .bold());
        for (BudgetText.Row row :
                budget.map(each -> BudgetText.rows(link, each)).orElse(List.of())) {
            lines.add(new Line(
                    List.of(
                            name,
                            link.name(),
                            time,
                            row.label(),
                            number(row.value()),
                            number(row.adverse()),
                            number(row.favourable()),
                            row.unit()),
                    row.total()));
        }
    }

    /** The same hundredths as the report has. */
    private static double number(String shown) {
        return shown.isEmpty() ? Double.NaN : Double.parseDouble(shown.replace('−', '-'));
    }
}
