package org.ascentlink.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.report.RecordText;

/** The records against the prediction, for the terminal; nothing where there are none. */
final class RecordLines {

    private RecordLines() {}

    static List<String> of(AnalysisResult result) {
        if (result.records().isEmpty()) {
            return List.of();
        }
        TextTable table = new TextTable(RecordText.header(), RecordText.WORD_COLUMNS);
        List<String> notes = new ArrayList<>();
        for (RecordComparison record : result.records()) {
            record.residuals().forEach(each -> table.add(RecordText.cells(record.record(), each)));
            RecordText.notes(record).forEach(note -> notes.add(RecordText.name(record.record()) + ": " + note));
        }
        return Stream.of(List.of("", RecordText.MEANING.text()), table.lines(), notes)
                .flatMap(List::stream)
                .toList();
    }
}
