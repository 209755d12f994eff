package org.ascentlink.report;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.record.RecordFigure;
import org.ascentlink.report.page.Cell;
import org.ascentlink.report.page.Drawing;
import org.ascentlink.report.page.Page;
import org.ascentlink.report.page.Table;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** The report's section on the stations' records against the prediction. */
final class RecordSection {
    private static final int ANGLE_HEIGHT = 220;

    private RecordSection() {}

    static void add(AnalysisResult result, Page page) {
        List<RecordComparison> records = result.records();
        if (records.isEmpty()) {
            return;
        }
        page.section("records", RecordText.TITLE.text());
        page.table(statistics(records));
        for (RecordComparison record : records) {
            page.subsection("record-" + (records.indexOf(record) + 1), RecordText.name(record.record()));
            RecordText.notes(record).forEach(page::text);
            for (Residuals residuals : record.residuals()) {
                // Only a level depends on the side from which the vehicle is seen.
                for (RecordFigure figure : RecordFigure.values()) {
                    if (figure.appliesTo(residuals)
                            && (residuals.isLevel()
                                    || figure == RecordFigure.TIME
                                    || figure == RecordFigure.ELEVATION)) {
                        page.figure(
                                () -> drawing(figure, figure.draw(result, record, residuals, Theme.LIGHT), residuals));
                    }
                }
            }
        }
    }

    private static Table statistics(List<RecordComparison> records) {
        List<String> header = RecordText.header();
        Table table = new Table(RecordText.STATISTICS.text()).note(RecordText.MEANING.text());
        Cell.of(header.subList(0, RecordText.WORD_COLUMNS)).forEach(table::column);
        table.numbers(header.subList(RecordText.WORD_COLUMNS, header.size()));
        for (RecordComparison record : records) {
            record.residuals().forEach(each -> table.row("", Cell.of(RecordText.cells(record.record(), each))));
        }
        return table;
    }

    /** A page cannot be zoomed, so it shows the record's own time. */
    private static Drawing drawing(RecordFigure figure, JFreeChart chart, Residuals residuals) {
        if (figure == RecordFigure.TIME) {
            chart.getXYPlot()
                    .getDomainAxis()
                    .setRange(Dots.scale(new Range(residuals.time(0), residuals.time(residuals.size() - 1))));
        }
        return new Drawing(
                chart, figure == RecordFigure.TIME || figure == RecordFigure.ASPECT ? Figures.PATH : ANGLE_HEIGHT);
    }
}
