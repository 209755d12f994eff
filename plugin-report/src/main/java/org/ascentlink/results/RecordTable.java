package org.ascentlink.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.scenario.StationRecord;

/** One quantity of a record against its prediction, as a table. */
record RecordTable(RecordComparison comparison, Residuals residuals) {

    static List<RecordTable> of(AnalysisResult result) {
        return result.records().stream()
                .flatMap(record -> record.residuals().stream().map(each -> new RecordTable(record, each)))
                .toList();
    }

    /** Such as {@code Dish-TM-cn0_dbhz}, not yet made safe for a file. */
    String name() {
        StationRecord record = comparison.record();
        return record.station() + record.link().map(link -> "-" + link).orElse("") + "-"
                + residuals.quantity().header();
    }

    void write(Writer writer) throws IOException {
        Writer out = new BufferedWriter(writer);
        out.write(Quantity.TIME.header() + ",recorded,predicted,residual\n");
        for (int row = 0; row < residuals.size(); row++) {
            out.append(Decimals.fixed(residuals.time(row), 6))
                    .append(',')
                    .append(Decimals.fixed(residuals.recorded(row), 6))
                    .append(',')
                    .append(Decimals.fixed(residuals.predicted(row), 6))
                    .append(',')
                    .append(Decimals.fixed(residuals.residual(row), 6))
                    .append('\n');
        }
        out.flush();
    }
}
