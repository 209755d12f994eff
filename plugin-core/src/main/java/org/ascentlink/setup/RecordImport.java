package org.ascentlink.setup;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.io.schema.ScenarioYaml;
import org.ascentlink.io.schema.Section;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;

/** A record on its way into a scenario. The scenario's own reader reads it, so it shows as the analysis will take it. */
public final class RecordImport {

    private static final int ROWS = 6;

    /**
     * A record's first rows and its last, as they were understood.
     *
     * @param warnings its own, and not the scenario's
     */
    public record Preview(Message summary, List<String> columns, List<List<String>> rows, List<Message> warnings) {}

    private final ScenarioText others;
    private final Path file;
    private final ScenarioReader reader = new ScenarioReader().remembering();

    /** Takes a scenario's text and its file. */
    public RecordImport(ScenarioText text, Path file) {
        others = text.without(Address.of(RecordKeys.RECORDS)).without(Address.of(Keys.DISPERSED));
        this.file = file;
    }

    /** The text with a last record of these keys, whose file is named from the scenario's folder. */
    public ScenarioText added(ScenarioText text, Map<String, Object> keys) {
        Map<String, Object> item = TypedBlock.of(RecordKeys.RECORDS, keys).keys();
        item.computeIfPresent(RecordKeys.FILE.name(), (key, name) -> Draft.relative(name.toString(), file));
        return text.plus(Address.of(RecordKeys.RECORDS), item);
    }

    public Preview preview(Map<String, Object> keys) throws InputException {
        List<Message> without =
                reader.withoutRecords().read(file, others.text()).warnings();
        Scenario scenario = reader.read(file, added(others, keys).text());
        StationRecord record = scenario.records().get(0);
        int last = record.size() - 1;
        return new Preview(
                SetupText.RECORD.with(
                        record.size(), Numerals.flightTime(record.time(0)), Numerals.flightTime(record.time(last))),
                Stream.concat(
                                Stream.of(Quantity.TIME),
                                record.measured().stream().map(Residuals::quantityOf))
                        .map(quantity -> quantity.text() + " (" + quantity.unit() + ")")
                        .toList(),
                IntStream.concat(IntStream.range(0, Math.min(ROWS, last)), IntStream.of(last))
                        .mapToObj(row -> cells(record, row))
                        .toList(),
                scenario.warnings().stream()
                        .filter(each -> !without.contains(each))
                        .toList());
    }

    private static List<String> cells(StationRecord record, int row) {
        return DoubleStream.concat(
                        DoubleStream.of(record.time(row)),
                        record.measured().stream()
                                .mapToDouble(each -> Residuals.quantityOf(each).fromSi(record.value(each, row))))
                .mapToObj(value -> Double.isNaN(value) ? "" : Numerals.plain(Math.rint(value * 1e3) / 1e3))
                .toList();
    }

    /** What the option and the headers make of the file's columns; empty if it is no table. */
    public Optional<ColumnMap> columns(Map<String, Object> keys) {
        try {
            Section section = ScenarioYaml.parse(added(others, keys).text(), file)
                    .get(RecordKeys.RECORDS)
                    .get(0);
            TableOptions options = RecordKeys.options(section, null);
            Set<Measured> predictable = RecordComparison.predictable(
                    reader.withoutRecords().read(file, others.text()),
                    section.get(RecordKeys.STATION),
                    section.find(RecordKeys.LINK).orElse(null));
            return Optional.of(ColumnMap.ofRecord(section.get(RecordKeys.FILE), options, predictable));
        } catch (InputException toldByThePreview) {
            return Optional.empty();
        }
    }
}
