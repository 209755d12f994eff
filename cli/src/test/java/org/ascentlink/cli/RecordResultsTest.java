package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ascentlink.cli.Results.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example's record, whose faults its scenario's comment lists. */
class RecordResultsTest {

    private static final Path EXAMPLE = Cases.PARKING_ORBIT.getParent().resolveSibling("flight-record/scenario.ascent");

    @Test
    void theSummaryTheTablesTheTerminalAndTheReportHaveTheRecord(@TempDir Path out) throws IOException {
        Run run = Run.of("analyze", EXAMPLE, "--strict", "--out", out);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Launch-area, TM, record.csv", "4 with no value", "144.5 to 149.5 s");
        // A shift would hide some of the plume, but the Doppler and the angles vouch for the clock.
        assertThat(run.err()).doesNotContain("time_offset");
        assertThat(run.out()).containsOnlyOnce("need not mean a wrong clock").contains("best offset of the C/N0");
        List<Json> records = Results.summary(out).get("records").items();
        assertThat(records)
                .map(each -> each.text("quantity"))
                .containsExactly("cn0_dbhz", "doppler_hz", "azimuth_deg", "elevation_deg");
        Json doppler = records.get(1);
        assertThat(doppler.number("std")).isCloseTo(3, within(0.3));
        assertThat(doppler.number("percentile_95")).isCloseTo(1.645 * 3, within(0.7));
        assertThat(doppler.get("left_out").number("no_value")).isEqualTo(4);
        assertThat(doppler.get("drop_outs").items()).hasSize(1);
        List<Map<String, String>> table = Results.table(out.resolve(doppler.text("file")));
        assertThat(table).hasSize((int) doppler.number("n")).allSatisfy(row -> assertThat(
                        Double.parseDouble(row.get("residual")))
                .isCloseTo(
                        Double.parseDouble(row.get("recorded")) - Double.parseDouble(row.get("predicted")),
                        within(2e-6)));
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Flight records", "Against tail angle", "On the aspect plot", "TM recorded");
    }

    @Test
    void tablesHaveSafeDistinctNamesAndGoWithTheirRecord(@TempDir Path folder) throws IOException {
        String text = "launch: {latitude: 28.246, longitude: 102.027, height: 1825, azimuth: 104}\n"
                + "trajectory: {file: '"
                + Cases.PARKING_ORBIT.resolveSibling("trajectory.csv").toAbsolutePath() + "'}\n"
                + "stations: [{name: ../up, latitude: 28.0884, longitude: 101.9827, height: 1700}]\n";
        Files.writeString(folder.resolve("r.csv"), "t,az_deg\n100,60\n101,61\n");
        Path scenario = Files.writeString(
                folder.resolve("s.ascent"),
                text + "records: [{station: ../up, file: r.csv}, {station: ../up, file: r.csv}]");
        Path out = folder.resolve("out");
        Run.of("analyze", scenario, "--no-report", "--out", out);
        assertThat(out.resolve("records").toFile().list())
                .containsExactlyInAnyOrder("_._up-azimuth_deg.csv", "_._up-azimuth_deg-2.csv");
        Files.writeString(scenario, text);
        Run.of("analyze", scenario, "--no-report", "--out", out);
        assertThat(out.resolve("records")).doesNotExist();
    }
}
