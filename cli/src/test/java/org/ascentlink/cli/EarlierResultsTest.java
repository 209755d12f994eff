package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.results.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run does to the files that are already in its folder. */
class EarlierResultsTest {

    @TempDir
    Path in;

    @TempDir
    Path out;

    private Run analyze(String... changes) throws IOException {
        return Run.of("analyze", Cases.doglegRollIn(in, changes), "--out", out, "--no-report");
    }

    @Test
    void aFailedRunChangesNothing() throws IOException {
        analyze();
        Files.writeString(out.resolve("Left.csv"), "edited");
        Files.createDirectory(out.resolve("Last.csv"));
        Map<String, String> before = Results.contents(out);

        assertThat(analyze("5 W", "5 m").status()).isEqualTo(2);
        Run failedWhileMoving = analyze("5 W", "6 W", "name: Far", "name: Last");
        assertThat(failedWhileMoving.status()).isEqualTo(3);
        assertThat(failedWhileMoving.err()).contains("Last.csv is a folder").hasLineCount(1);
        assertThat(Results.contents(out)).isEqualTo(before);
    }

    @Test
    void aFolderThatCannotBeMadeExits3() throws IOException {
        Path file = Files.writeString(out.resolve("file"), "mine");
        Run run = Run.of("analyze", Cases.DOGLEG_ROLL, "--out", file.resolve("results"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains(file + " is not a folder").hasLineCount(1);
        assertThat(file).hasContent("mine");
    }

    @Test
    void staleResultsGoAndTheUsersFilesStay() throws IOException {
        Run.of("analyze", Cases.doglegRollIn(in), "--out", out);
        assertThat(out.resolve("report.html")).exists();
        Files.writeString(out.resolve("notes.csv"), "mine");
        assertThat(analyze("name: Far", "name: Near").err()).isEmpty();
        assertThat(Results.contents(out))
                .containsOnlyKeys("Left.csv", "Right.csv", "Overhead.csv", "Near.csv", "summary.json", "notes.csv");
    }

    @Test
    void aUsersFileInTheWayIsKeptUnderAnotherName() throws IOException {
        Files.writeString(out.resolve("summary.json"), "{\"report\": \"mine\"}");
        Files.writeString(out.resolve("report.html"), "my report");
        Files.writeString(out.resolve("Far.csv"), "first");
        assertThat(analyze().err()).contains("kept as Far.csv.bak", "kept as summary.json.bak");
        Files.writeString(out.resolve("Far.csv"), "edited");
        analyze("name: Far", "name: Near");
        assertThat(Results.contents(out))
                .containsEntry("report.html", "my report")
                .containsEntry("Far.csv.bak", "first")
                .containsEntry("Far.csv.2.bak", "edited")
                .doesNotContainKey("Far.csv");
    }

    @Test
    void aCopyWithTheSameTitleMovesTheOriginalsResultsAside() throws IOException {
        Path original = Cases.doglegRollIn(in);
        Run.of("analyze", original, "--out", out);
        Files.writeString(out.resolve("Far.csv"), "edited");
        Map<String, String> first = Results.contents(out);
        Map<String, String> pointing = Results.contents(out.resolve("pointing"));
        Run.of("export", original, "--out", out, "--format", "csv");
        Files.writeString(out.resolve("sites.csv"), "searched");
        Path copy = Files.copy(original, in.resolve("copy.ascent"));

        Run second = Run.of("analyze", copy, "--out", out, "--no-report");
        Path aside = out.resolve("set-aside");
        assertThat(second.status()).isZero();
        assertThat(second.err()).contains("scenario.ascent", aside.toString()).hasLineCount(1);
        assertThat(Results.contents(aside)).isEqualTo(first);
        assertThat(Results.contents(aside.resolve("pointing"))).isEqualTo(pointing);
        assertThat(Results.contents(out))
                .containsKeys("sites.csv", "trajectory-earth-fixed.csv")
                .doesNotContainKeys("pointing", "report.html");
        assertThat(out.resolve(Results.summary(out).text("scenario_file")).toRealPath())
                .isEqualTo(copy.toRealPath());

        assertThat(Run.of("analyze", copy, "--out", out, "--no-report").err()).isEmpty();
        assertThat(Results.contents(aside)).isEqualTo(first);

        analyze();
        assertThat(Results.summary(aside).text("scenario_file")).endsWith("/copy.ascent");
        assertThat(Results.contents(aside))
                .containsOnlyKeys("Left.csv", "Right.csv", "Overhead.csv", "Far.csv", "summary.json", "Far.csv.bak")
                .containsEntry("Far.csv.bak", "edited");
    }

    @Test
    void aFileOfTheSameNameInAnotherFolderIsAnotherScenario() throws IOException {
        analyze();
        Files.writeString(out.resolve("set-aside"), "mine");
        assertThat(Run.of("analyze", Cases.doglegRollIn(in.resolve("b")), "--out", out, "--no-report")
                        .err())
                .contains("another scenario");
        assertThat(out.resolve("set-aside/Far.csv")).exists();
        assertThat(out.resolve("set-aside.bak")).hasContent("mine");
    }

    @Test
    void aFailedRunMovesNothingAside() throws IOException {
        analyze();
        Files.createDirectory(out.resolve("Last.csv"));
        Map<String, String> before = Results.contents(out);
        Path other = Cases.doglegRollIn(in.resolve("b"), "name: Far", "name: Last");
        assertThat(Run.of("analyze", other, "--out", out, "--no-report").status())
                .isEqualTo(3);
        assertThat(Results.contents(out)).isEqualTo(before);
    }

    @Test
    void aScenarioThatIsMovedWithItsResultsOrRetitledKeepsThem() throws IOException {
        Run.of("analyze", Cases.doglegRollIn(in.resolve("a")), "--out", in.resolve("a/results"), "--no-report");
        Path moved = Files.move(in.resolve("a"), in.resolve("b"));
        Path scenario = moved.resolve("scenario.ascent");
        Files.writeString(scenario, Files.readString(scenario).replaceFirst("(?m)^name: .*", "name: New"));
        assertThat(Run.of(
                                "analyze",
                                moved.resolve("../b/scenario.ascent"),
                                "--out",
                                moved.resolve("results"),
                                "--no-report")
                        .err())
                .isEmpty();
        assertThat(Results.summary(moved.resolve("results")).text("scenario")).isEqualTo("New");
        assertThat(Results.summary(moved.resolve("results")).text("scenario_file"))
                .isEqualTo("../scenario.ascent");
    }

    @Test
    void resultsOfTheFirstReleaseNameNoFileAndAreMovedAside() throws IOException {
        Path release = Cases.FOLDER.resolveSibling("releases/52122b7");
        for (String name : List.of("summary.json", "Hill.csv")) {
            Files.copy(release.resolve("results/" + name), out.resolve(name));
        }
        Map<String, String> before = Results.contents(out);
        assertThat(Run.of("analyze", release.resolve("every-key.ascent"), "--out", out, "--no-report")
                        .err())
                .contains("\"Every key: 全部\" that do not say");
        assertThat(Results.contents(out.resolve("set-aside"))).isEqualTo(before);
    }

    @Test
    void eachScenarioInADirectoryIsProposedAFolderOfItsOwn() throws Exception {
        Path first = Cases.doglegRollIn(in.resolve("high"));
        Path second = Files.copy(first, first.resolveSibling("high.ascent"));
        Path folder = in.resolve("high/results/high");
        Run.of("analyze", first, "--out", folder, "--no-report");
        assertThat(ResultFolder.proposedFor(new ScenarioReader().read(first), first))
                .isEqualTo(folder);
        assertThat(ResultFolder.proposedFor(new ScenarioReader().read(second), second))
                .isEqualTo(folder.resolveSibling("high-2"));
    }

    @Test
    void anInputIsNeverTouched() throws IOException {
        Path scenario = Cases.doglegRollIn(out, "name: Far", "name: trajectory");
        Map<String, String> inputs = Results.contents(out);
        for (int i = 0; i < 2; i++) {
            assertThat(Run.of("analyze", scenario, "--out", out.resolve("."), "--no-report")
                            .err())
                    .isEmpty();
            assertThat(Results.contents(out)).containsAllEntriesOf(inputs).hasSize(inputs.size() + 5);
        }
        assertThat(Results.summary(out).get("stations").named("trajectory").text("file"))
                .isEqualTo("trajectory-2.csv");
    }

    @Test
    void anInputWithAResultsFixedNameStopsTheRun() throws IOException {
        Path scenario = Files.move(Cases.doglegRollIn(out), out.resolve("summary.json"));
        Map<String, String> inputs = Results.contents(out);
        assertThat(Run.of("analyze", scenario, "--out", out, "--no-report").err())
                .contains("scenario's inputs");
        assertThat(Results.contents(out)).isEqualTo(inputs);
    }
}
