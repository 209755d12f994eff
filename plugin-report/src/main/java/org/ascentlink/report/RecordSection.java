package org.ascentlink.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Svg;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.record.RecordFigure;
import org.jfree.chart.JFreeChart;

/** The stations' records against the prediction, for {@code records.mustache}. */
record RecordSection(String title, String meaning, List<Cell> headings, List<List<Cell>> rows, List<Part> parts) {

    private static final int WIDTH = 720;
    private static final int TIME_HEIGHT = 380;
    private static final int ANGLE_HEIGHT = 220;
    private static final int ASPECT_HEIGHT = 380;

    record Cell(String text, boolean number) {}

    /** One record. Its figures are drawn as they are written. */
    record Part(String title, List<String> notes, Iterable<String> figures) {}

    /** One, or none where there are no records. */
    static List<RecordSection> of(AnalysisResult result) {
        List<RecordComparison> records = result.records();
        return records.isEmpty()
                ? List.of()
                : List.of(new RecordSection(
                        RecordText.TITLE.text(),
                        RecordText.MEANING.text(),
                        cells(RecordText.header()),
                        records.stream()
                                .flatMap(record -> record.residuals().stream()
                                        .map(each -> cells(RecordText.cells(record.record(), each))))
                                .toList(),
                        records.stream().map(record -> part(result, record)).toList()));
    }

    private static List<Cell> cells(List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(column -> new Cell(texts.get(column), column >= RecordText.WORD_COLUMNS))
                .toList();
    }

    private static Part part(AnalysisResult result, RecordComparison record) {
        List<Supplier<String>> figures = new ArrayList<>();
        for (Residuals residuals : record.residuals()) {
            // Only a level depends on the side from which the vehicle is seen.
            for (RecordFigure figure : RecordFigure.values()) {
                if (figure.appliesTo(residuals)
                        && (residuals.isLevel() || figure == RecordFigure.TIME || figure == RecordFigure.ELEVATION)) {
                    String id = "record-" + result.records().indexOf(record) + "-" + figures.size();
                    figures.add(() -> svg(figure, figure.draw(result, record, residuals, Theme.LIGHT), residuals, id));
                }
            }
        }
        return new Part(RecordText.name(record.record()), RecordText.notes(record), () -> figures.stream()
                .map(Supplier::get)
                .iterator());
    }

    /** A page cannot be zoomed, so it shows the record's own time. */
    private static String svg(RecordFigure figure, JFreeChart chart, Residuals residuals, String id) {
        if (figure == RecordFigure.TIME) {
            chart.getXYPlot()
                    .getDomainAxis()
                    .setRange(Dots.scale(DoubleStream.of(residuals.time(0), residuals.time(residuals.size() - 1))));
        }
        return Svg.of(
                chart,
                WIDTH,
                figure == RecordFigure.TIME
                        ? TIME_HEIGHT
                        : figure == RecordFigure.ASPECT ? ASPECT_HEIGHT : ANGLE_HEIGHT,
                id);
    }
}
