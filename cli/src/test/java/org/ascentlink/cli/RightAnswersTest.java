package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.cli.Results.Json;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small scenarios, each beside a {@code NAME.expected.json} with answers that come from outside this code. */
class RightAnswersTest {
    private static final Path INPUTS = Cases.FOLDER.resolveSibling("inputs");

    @TempDir
    Path out;

    static List<String> scenarios() throws IOException {
        try (Stream<Path> files = Files.walk(INPUTS)) {
            return files.map(file -> INPUTS.relativize(file).toString())
                    .filter(name -> name.endsWith(".ascent"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void givesItsAnswer(String name, @TempDir Path copies) throws IOException {
        assertAnswer(
                withSamples(INPUTS.resolve(name), copies), INPUTS.resolve(name.replace(".ascent", ".expected.json")));
    }

    /** NEC's listing is not ours to ship. */
    @Test
    void necOutputGivesItsAnswer() throws IOException {
        Path files = Path.of(System.getProperty("ascentlink.shared", ""), "inputs/files");
        assumeTrue(Files.exists(files.resolve("dipole.out")), () -> "dipole.out is not at " + files);

        assertAnswer(files.resolve("nec-output.ascent"), files.resolve("nec-output.expected.json"));
    }

    private void assertAnswer(Path scenario, Path answer) throws IOException {
        Json expected = Results.json(answer);

        Run run = Run.of("analyze", scenario, "--strict", "--no-report", "--out", out);

        List<Object> exits = all(expected, "exit").stream().map(Json::value).toList();
        assertThat((Object) (double) run.status()).as(run.err()).isIn(exits.isEmpty() ? List.of(0.0, 1.0) : exits);
        for (Json said : all(expected, "says")) {
            assertThat(run.out() + run.err())
                    .containsPattern(Pattern.compile((String) said.value(), Pattern.CASE_INSENSITIVE));
        }
        if (run.status() > 1) {
            return;
        }
        Json summary = Results.summary(out);
        if (expected.get("verdict") != null) {
            assertThat(summary.text("verdict")).isEqualTo(expected.text("verdict"));
        }
        for (Json cells : all(expected, "cells")) {
            assertCells(cells, Results.table(out.resolve(station(summary, cells).text("file"))));
        }
        all(expected, "arcs").forEach(arcs -> assertArcs(arcs, station(summary, arcs)));
        all(expected, "checks").forEach(check -> assertCheck(check, summary));
        all(expected, "records").forEach(record -> assertRecord(record, summary));
    }

    private static void assertRecord(Json expected, Json summary) {
        Json record = summary.get("records").items().stream()
                .filter(each -> each.text("quantity").equals(expected.text("quantity")))
                .findFirst()
                .orElseThrow();
        for (String key : List.of("n", "bias", "std", "rms", "best_time_offset_s")) {
            if (expected.get(key) != null) {
                assertThat(record.number(key)).as(key).isCloseTo(expected.number(key), tolerance(expected));
            }
        }
    }

    /** Other tools' files are not shipped, so a scenario that reads one is pointed to where they are. */
    private static Path withSamples(Path scenario, Path copies) throws IOException {
        String relative = "../../samples/";
        if (!Files.readString(scenario, StandardCharsets.ISO_8859_1).contains(relative)) {
            return scenario;
        }
        Path samples =
                Path.of(System.getProperty("ascentlink.shared", ""), "samples").toAbsolutePath();
        assumeTrue(Files.isDirectory(samples), () -> "the public samples are not at " + samples);
        return Files.writeString(
                copies.resolve(scenario.getFileName()),
                Files.readString(scenario).replace(relative, samples + "/"));
    }

    private static List<Json> all(Json json, String key) {
        return json.get(key) == null ? List.of() : json.get(key).items();
    }

    private static Json station(Json summary, Json expected) {
        return summary.get("stations").named(expected.text("station"));
    }

    private static Offset<Double> tolerance(Json expected) {
        return within(expected.number("tolerance"));
    }

    private static double[] numbers(Json json, String key) {
        return all(json, key).stream()
                .mapToDouble(item -> item.value() == null ? Double.NaN : (Double) item.value())
                .toArray();
    }

    private static void assertCells(Json expected, List<Map<String, String>> table) {
        double[] times = numbers(expected, "t_s");
        double[] values = numbers(expected, "values");
        for (int index = 0; index < times.length; index++) {
            double time = times[index];
            String cell = table.stream()
                    .filter(row -> Math.abs(Double.parseDouble(row.get("t_s")) - time) < 1e-6)
                    .findFirst()
                    .orElseThrow()
                    .get(expected.text("column"));
            assertThat(cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                    .as("%s at %s s", expected.text("column"), time)
                    .isCloseTo(values[index], tolerance(expected));
        }
    }

    private static void assertArcs(Json expected, Json station) {
        List<Json> arcs = (expected.get("link") == null
                        ? station.get("visible_arcs")
                        : station.get("closed_arcs").get(expected.text("link")))
                .items();
        if (expected.get("edges_s") != null) {
            assertThat(arcs.stream()
                            .flatMapToDouble(arc -> DoubleStream.of(arc.number("start_s"), arc.number("end_s")))
                            .toArray())
                    .containsExactly(numbers(expected, "edges_s"), tolerance(expected));
        } else {
            assertThat(arcs.stream()
                            .mapToDouble(arc -> arc.number("end_s") - arc.number("start_s"))
                            .sum())
                    .isCloseTo(expected.number("total_s"), tolerance(expected));
        }
    }

    private static void assertCheck(Json expected, Json summary) {
        Json owner = expected.get("station") != null
                ? station(summary, expected)
                : summary.get("network").items().stream()
                        .filter(network -> network.text("link").equals(expected.text("link")))
                        .findFirst()
                        .orElseThrow();
        Json check = owner.get("checks").named(expected.text("name"));
        if (expected.get("worst") != null) {
            assertThat(check.number("worst")).isCloseTo(expected.number("worst"), tolerance(expected));
        }
        if (expected.get("passed") != null) {
            assertThat(check.get("passed")).isEqualTo(expected.get("passed"));
        }
    }
}
