package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ascentlink.cli.Results.Json;
import org.ascentlink.results.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest {

    @TempDir
    Path in;

    @TempDir
    Path out;

    @Test
    void aFailedCheckExits1OnlyUnderStrict() {
        assertThat(Run.of("analyze", Cases.DOGLEG_ROLL, "--out", out, "--no-report")
                        .status())
                .isZero();
        Run strict = Run.of("analyze", Cases.DOGLEG_ROLL, "--out", out, "--no-report", "--strict");
        assertThat(strict.status()).isEqualTo(1);
        assertThat(strict.out())
                .containsOnlyOnce("Far: the vehicle is never visible")
                .contains("202.5 to 603.1 (2 arcs)", "12 deg/s", out.toString())
                .matches("\\p{ASCII}*");
    }

    @Test
    void geometryAlonePassesUnderStrict() throws IOException {
        Path scenario = Files.writeString(in.resolve("bare.ascent"), """
                format: 1
                launch: {latitude: -2.317, longitude: -44.368, height: 45, azimuth: 12.5}
                trajectory: {file: replaced.csv}
                stations: [{name: Right, latitude: 3.5873, longitude: -39.2062, height: 300}]
                """);
        Path trajectory = Cases.DOGLEG_ROLL.resolveSibling("trajectory.csv");
        Run run = Run.of("analyze", scenario, "--trajectory", trajectory, "--out", out, "--strict");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("Every check passes", out.resolve("report.html").toString());
        assertThat(Results.table(out.resolve("Right.csv")).get(0))
                .containsKey("range_km")
                .doesNotContainKey("cone_deg");
    }

    @Test
    void aWarningGoesToStandardErrorAndTheSummary() throws IOException {
        List<String> rows = Files.readAllLines(Cases.DOGLEG_ROLL.resolveSibling("attitude.csv"));
        Path attitude = Files.write(in.resolve("short.csv"), rows.subList(0, 602));
        Run run = Run.of("analyze", Cases.DOGLEG_ROLL, "--attitude", attitude, "--out", out, "--no-report");
        String warning =
                (String) Results.summary(out).get("warnings").items().get(0).value();
        assertThat(warning).contains("300 s");
        assertThat(run.err()).contains("warning: " + warning);
        assertThat(run.out()).doesNotContain(warning);
    }

    @Test
    void theSummaryExplainsArcsAndChecks() throws IOException {
        Run.of("analyze", Cases.DOGLEG_ROLL, "--out", out, "--no-report");
        Json summary = Results.summary(out);
        assertThat(summary.text("scenario")).isEqualTo("Dog-leg with a roll");
        assertThat(summary.get("passed").value()).isEqualTo(false);

        Json overhead = summary.get("stations").named("Overhead");
        assertThat(overhead.get("visible_arcs").items().get(0).text("start_cause"))
                .isEqualTo("min_elevation");
        assertThat(overhead.get("trackable_arcs").items().get(0).text("end_cause"))
                .startsWith("azimuth_");
        assertThat(overhead.get("closed_arcs").fields().keySet().toArray()).containsExactly("TC", "TM");
        Json rate = overhead.get("checks").named("azimuth_rate_deg_s");
        assertThat(rate.number("limit")).isEqualTo(12);
        assertThat(rate.number("worst")).isGreaterThan(12);
        assertThat(rate.text("bound")).isEqualTo("at_most");
        assertThat(rate.text("unit")).isEqualTo("°/s");
        assertThat(rate.text("failure")).startsWith("Overhead: ");

        Json unseen = summary.get("stations").named("Far").get("checks").named("margin_db[TM]");
        assertThat(unseen.get("worst").value()).isNull();
        assertThat(unseen.get("at_s").value()).isNull();
    }

    @Test
    void namesStayText() throws IOException {
        Path scenario = Cases.doglegRollIn(
                in,
                "name: Left",
                "name: ../Left",
                "name: Overhead",
                "name: RIGHT",
                "name: Fore",
                "name: '=SUM(1,\"2\")'",
                "name: Aft",
                "name: -天线");
        assertThat(Run.of("analyze", scenario, "--out", out.resolve("r")).status())
                .isZero();
        assertThat(Results.contents(out)).containsOnlyKeys("r");
        assertThat(Results.contents(out.resolve("r")))
                .containsOnlyKeys(
                        "_._Left.csv",
                        "Right.csv",
                        "RIGHT-2.csv",
                        "Far.csv",
                        "summary.json",
                        "report.html",
                        "results.xlsx",
                        "pointing");
        Path table = out.resolve("r/Right.csv");
        assertThat(Files.readString(table)).startsWith("\uFEFFt_s,");
        assertThat(Results.table(table))
                .allMatch(row -> row.containsKey("beta_deg[=SUM(1,\"2\")]"))
                .extracting(row -> row.get("antenna[TM]"))
                .containsOnly("", "'=SUM(1,\"2\")", "'-天线");
    }

    @Test
    void columnsLineUpWhateverTheScript() {
        TextTable table = new TextTable(List.of("Station", "dB"), 1);
        table.add(List.of("西昌", "1.5"));
        table.add(List.of("e\u0301\u001b[2J\n", "10.5"));
        assertThat(table.lines()).containsExactly("Station    dB", "西昌      1.5", "e\u0301?[2J?   10.5");
    }

    @Test
    void badInputExits2WithItsPlace() throws IOException {
        Path scenario = Cases.doglegRollIn(in, "-2.317 deg", "-2.317 W");
        Run run = Run.of("analyze", scenario, "--out", out.resolve("new"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(scenario + ":4", "latitude").hasLineCount(1);
        assertThat(out).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "analyze, SCENARIO",
        "analyse a.ascent, Did you mean 'ascentlink analyze'",
        "analyze a.ascent --stricter, --stricter",
        "analyze a.ascent --out, --out",
        "analyze a.ascent --out= --strict, the path is empty",
        "analyze a.ascent b.ascent, b.ascent",
        "analyze @gone.ascent, @gone.ascent"
    })
    void badUsageExits2(String line, String named) {
        Run run = Run.of((Object[]) line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(named).doesNotContain("Exception");
    }

    @Test
    void helpAndVersionAreUseful() {
        assertThat(Run.of("--help").out()).contains("Analyse a scenario", "Open the workbench", "Bad input or usage");
        assertThat(Run.of("analyze", "--help").out())
                .contains("SCENARIO", "--out", "--trajectory", "--attitude", "--no-report", "--strict");
        assertThat(Run.of("--version").out()).containsPattern("^Ascent Link \\d+\\.\\d+");
    }

    @ParameterizedTest
    @CsvSource({"a/high.ascent, high", "a/b/../scenario.ascent, a", "v1.2.ascent, v1.2", "...ascent, ...ascent"})
    void eachScenarioHasItsOwnDefaultFolder(Path scenario, String name) {
        assertThat(ResultFolder.defaultFor(scenario)).isEqualTo(Path.of("results", name));
    }
}
