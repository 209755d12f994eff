package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    @TempDir
    Path folder;

    /** With a bar between the cells. */
    private static List<String> lines(Path a, Path b) {
        Run run = Run.of("compare", a, b);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out()
                .lines()
                .map(line -> line.strip().replaceAll(" {2,}", "|"))
                .toList();
    }

    @Test
    void anotherUnitOrAStatedDefaultIsNoDifference() throws IOException {
        Path b = Cases.doglegRollIn(folder, "2050 MHz", "2.05 GHz", "format: 1", "step: 1 s");

        assertThat(lines(Cases.DOGLEG_ROLL, b))
                .contains("Inputs: No difference", "Flight: No difference", "Arcs: No difference");
    }

    @Test
    void twiceThePowerIsThreeDecibelsAndShortensTheGapsAsAnalysed() throws IOException {
        Path b = Cases.doglegRollIn(folder, "power: 5 W", "power: 10 W", "name: Far", "name: Farther");

        List<String> lines = lines(Cases.DOGLEG_ROLL, b);

        assertThat(lines)
                .contains(
                        "links[TM].power|5 W|10 W",
                        "stations[Far]|Station|—|removed",
                        "stations[Farther]|—|Station|added")
                .anyMatch(line -> line.matches("TM: least margin.*\\|\\+3\\.01 dB"))
                .anyMatch(line -> line.matches("Left: TM margin.*\\|\\+3\\.01 dB"))
                .anyMatch(line -> line.startsWith("TM: gap|"))
                .anyMatch(line -> line.contains(": TM closed|"))
                .noneMatch(line -> line.startsWith("TC: gap|") || line.startsWith("Left: TC"));
        double before = gap(Cases.DOGLEG_ROLL, "a");
        double after = gap(b, "b");
        assertThat(lines)
                .contains(String.format(
                        Locale.ROOT, "TM: total gap|%.2f s|%.2f s|%+.2f s", before, after, after - before));
    }

    private double gap(Path scenario, String out) throws IOException {
        assertThat(Run.of("analyze", scenario, "--no-report", "--out", folder.resolve(out))
                        .status())
                .isZero();
        return Results.summary(folder.resolve(out)).get("network").items().get(1).get("gaps").items().stream()
                .mapToDouble(gap -> gap.number("duration_s"))
                .sum();
    }

    /** The second flight is 300 m higher at its end, which takes it beyond the station's range. */
    @Test
    void aNewTrajectoryUnderTheSameNameIsADifference() throws IOException {
        assertThat(lines(straight("a", 0), straight("b", 300)))
                .contains(
                        "trajectory.file|t.csv|t.csv|contents differ",
                        "Greatest distance apart|300.00 m at T0+10.0 s",
                        "Mission|Pass|Fail",
                        "S|Pass|Fail",
                        "S: Range|1.00 km|1.30 km (fails)|+0.30 km",
                        "S: trackable|0.00 to 10.00 s|0.00 to 5.00 s|-5.00 s");
    }

    private Path straight(String name, int rise) throws IOException {
        Path home = Files.createDirectories(folder.resolve(name));
        Files.writeString(
                home.resolve("t.csv"),
                "time (s),x (m),y (m),z (m)\n0,6379137,0,0\n5," + (6379137 + rise / 2) + ",0,0\n10," + (6379137 + rise)
                        + ",0,0\n");
        return Files.writeString(home.resolve("s.ascent"), """
                launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90}
                trajectory: {file: t.csv, frame: earth-fixed}
                stations: [{name: S, latitude: 0, longitude: 0, height: 0, limits: {range: 1150 m}}]
                """);
    }

    @Test
    void needsTwoScenariosThatCanBeRead() {
        assertThat(Run.of("compare", Cases.DOGLEG_ROLL).status()).isEqualTo(2);
        Run run = Run.of("compare", Cases.DOGLEG_ROLL, folder.resolve("none.ascent"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("none.ascent");
    }
}
