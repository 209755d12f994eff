package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.ascentlink.cli.Results.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The terminal, the summary, the workbook and the report tell the same story. */
class ConclusionTest {
    private static final Path TRAJECTORY =
            Path.of(System.getProperty("ascentlink.root"), "examples/parking-orbit/trajectory.csv");

    private static final String SCENARIO = """
            format: 1
            launch: {latitude: 28.246, longitude: 102.027, height: 1825, azimuth: 104}
            trajectory: {file: replaced.csv}
            antennas:
              - {name: One, elevation: 90, azimuth: 0, half_beam: 89.6, gain: 0 dBi}
              - {name: Two, elevation: -90, azimuth: 0, half_beam: 89.6, gain: 0 dBi}
            links:
              - {name: TM, direction: down, frequency: 2230 MHz, power: 2 W, threshold: 51 dBHz, cover: {from: 1 s, until: 4 s}}
            stations:
              - {name: Range, latitude: 28.165, longitude: 101.998, height: 1775, g_over_t: 21 dB/K}
            """;

    @TempDir
    Path in;

    @TempDir
    Path out;

    private Run analyze(String scenario) throws IOException {
        Path file = Files.writeString(in.resolve("scenario.ascent"), scenario);
        return Run.of("analyze", file, "--trajectory", TRAJECTORY, "--out", out, "--strict");
    }

    private String report() throws IOException {
        return Files.readString(out.resolve("report.html"));
    }

    private String workbookTexts() throws IOException {
        try (ZipFile book = new ZipFile(out.resolve("results.xlsx").toFile())) {
            return new String(
                    book.getInputStream(book.getEntry("xl/sharedStrings.xml")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void beamsWithNoAttitudeAreNotJudgedInEveryOutput() throws IOException {
        Run run = analyze(SCENARIO);

        Json summary = Results.summary(out);
        String sentence = (String) summary.get("not_judged").items().get(0).value();
        assertThat(sentence).contains("add an attitude");
        assertThat(List.of(
                        summary,
                        summary.get("stations").items().get(0),
                        summary.get("network").items().get(0)))
                .allSatisfy(part -> {
                    assertThat(part.text("verdict")).isEqualTo("not_judged");
                    assertThat(part.get("passed").value()).isEqualTo(false);
                });
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("Verdict: Not judged", sentence)
                .containsPattern("Range +Not judged")
                .containsPattern("TM +Not judged +- +-")
                .doesNotContain("Every check passes", "Pass");
        assertThat(report())
                .contains("<p class=\"conclusion\"><span class=\"not_judged\">? Not judged", sentence)
                .containsOnlyOnce(sentence)
                .doesNotContain("Every station passes", "meets every requirement");
        assertThat(workbookTexts()).contains("not_judged", sentence);
    }

    @Test
    void aFailureDoesNotHideWhatWasLeftOut() throws IOException {
        Run run = analyze(SCENARIO + "  - {name: Far, latitude: -60, longitude: 0, height: 0}\n");

        assertThat(Results.summary(out).text("verdict")).isEqualTo("fail");
        assertThat(run.out()).contains("Verdict: Fail", "Far: the vehicle is never visible", "Not judged: ");
        assertThat(report()).contains("Stations that fail a check: 1 of 2.", "class=\"finding left-out\"");
    }

    @Test
    void shortGapsAreOneLineForAReaderAndEachIsInTheSummary() throws IOException {
        // Twenty turns at 1440 deg/s, each with two blind sectors of 0.8 deg: 40 gaps of 0.56 ms.
        Files.writeString(
                in.resolve("spin.csv"),
                IntStream.rangeClosed(0, 250)
                        .mapToObj(row -> row / 50.0 + ",90,0," + row * 288 % 3600 / 10.0)
                        .collect(Collectors.joining("\n", "t_s,pitch_deg,yaw_deg,roll_deg\n", "\n")));

        Run run = analyze(SCENARIO + "attitude: {file: spin.csv}\n");

        assertThat(Results.summary(out)
                        .get("network")
                        .items()
                        .get(0)
                        .get("gaps")
                        .items())
                .hasSize(40)
                .allSatisfy(gap -> {
                    assertThat(gap.number("duration_s")).isCloseTo(0.8 / 1440, within(5e-5));
                    assertThat(gap.get("causes").items()).singleElement().satisfies(cause -> {
                        assertThat(cause.number("start_s")).isEqualTo(gap.number("start_s"));
                        assertThat(cause.number("end_s")).isEqualTo(gap.number("end_s"));
                        assertThat(cause.text("station")).isEqualTo("Range");
                        assertThat(cause.text("cause")).isEqualTo("beam");
                    });
                });
        assertThat(run.out()).containsOnlyOnce("40 short gaps, 0.022 s in all");
        assertThat(report())
                .containsOnlyOnce("40 short gaps, 0.022 s in all")
                .containsOnlyOnce("<tr class=\"gap\">")
                .containsOnlyOnce("<td>TM closed: 41 arcs, with 40 breaks of 0.022 s in all");
        assertThat(report()).as("the slivers of service at the run's ends").doesNotContain("<tr class=\"gap-false\">");
        assertThat(workbookTexts()).contains("gap_start_s");
    }
}
