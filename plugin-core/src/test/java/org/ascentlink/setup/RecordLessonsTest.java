package org.ascentlink.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.link.Plume;
import org.ascentlink.link.TimedLoss;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the example, whose record has 2 dB more loss than its prediction, and 5 dB more at the tail that fade out by 20°. */
class RecordLessonsTest {

    private static final Path EXAMPLE =
            Path.of(System.getProperty("ascentlink.root"), "examples/flight-record/scenario.ascent");

    private ScenarioText text = ScenarioText.blank();

    @BeforeEach
    void readExample() throws Exception {
        text = ScenarioText.of(Files.readString(EXAMPLE), EXAMPLE);
    }

    private AnalysisResult analysed() throws InputException {
        return Analysis.run(new ScenarioReader().read(EXAMPLE, text.text()));
    }

    private static Residuals cn0(AnalysisResult result) {
        return result.records().get(0).residuals().get(0);
    }

    private static Lessons lessons(AnalysisResult result) {
        return Lessons.of(result.scenario(), result.records().get(0).record(), cn0(result))
                .orElseThrow();
    }

    @Test
    void theLossTakesTheBiasAwayAndIsNotOfferedAgain() throws InputException {
        text = lessons(analysed()).withLoss(text);
        AnalysisResult after = analysed();
        assertThat(cn0(after).bias().orElseThrow()).isCloseTo(0, within(0.005));
        assertThat(after.scenario().links().get(0).losses())
                .map(TimedLoss::name)
                .containsExactly("Recorded at Launch-area");
        assertThat(lessons(after).lossDb()).isEmpty();
        RecordComparison record = after.records().get(0);
        assertThat(Lessons.of(
                        after.scenario(), record.record(), record.residuals().get(1)))
                .isEmpty();
    }

    @Test
    void thePlumeGainsTheResidualWhereThereIsARecord(@TempDir Path folder) throws Exception {
        Path table = Files.writeString(
                folder.resolve("new.csv"), lessons(analysed()).plumeTable().orElseThrow());
        text = lessons(analysed()).withPlume(text, table, EXAMPLE);
        Plume plume = analysed().scenario().links().get(0).plume().orElseThrow();
        // The old table, the constant loss and the further plume.
        assertThat(plume.lossWhileBurningDb(Math.toRadians(6))).isCloseTo(4.2 + 2 + 3.5, within(0.3));
        assertThat(plume.lossWhileBurningDb(Math.toRadians(50))).isCloseTo(2, within(0.5));
        assertThat(plume.lossWhileBurningDb(0)).isCloseTo(6 + 2 + 5, within(0.8));
        assertThat(plume.lossWhileBurningDb(Math.toRadians(120))).isZero();
    }

    @Test
    void rowsOutsideTheBurnsTeachThePlumeNothing() throws InputException {
        text = ScenarioText.of(text.text().replace("from: 0 s, until: 666 s", "from: 600 s, until: 666 s"), EXAMPLE);
        assertThat(lessons(analysed()).plumeTable()).isEmpty();
    }

    @Test
    void anImportShowsWhatWillBeReadAndNamesItsFileFromTheScenario() throws InputException {
        RecordImport record = new RecordImport(text, EXAMPLE);
        Map<String, Object> keys = Map.of(
                "file",
                EXAMPLE.resolveSibling("record.csv").toAbsolutePath().toString(),
                "station",
                "Launch-area",
                "time_offset",
                "2 s");
        ColumnMap map = record.columns(keys).orElseThrow();
        assertThat(map.option()).containsOnlyKeys("time", "azimuth", "elevation");
        RecordImport.Preview preview = record.preview(keys);
        assertThat(preview.columns()).hasSize(3);
        assertThat(preview.rows().get(0).get(0))
                .isEqualTo(Numerals.plain(
                        Double.parseDouble(map.excerpt().rows().get(0).get(0)) + 2));
        assertThat(preview.warnings()).hasSize(2);
        assertThat(record.added(text, keys)
                        .value(Address.of(RecordKeys.RECORDS).item(1).key(RecordKeys.FILE)))
                .contains("record.csv");
    }
}
