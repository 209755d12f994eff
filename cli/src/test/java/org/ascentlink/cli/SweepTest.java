package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ascentlink.cli.Results.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final String REQUIRED = "    required_margin: 45 dB\n";

    @TempDir
    Path folder;

    private Run sweep(Path scenario, String... variations) {
        List<Object> arguments = new ArrayList<>(List.of("sweep", scenario, "--out", folder.resolve("out")));
        Stream.of(variations).forEach(each -> arguments.addAll(List.of("--vary", each)));
        return Run.of(arguments.toArray());
    }

    private List<Map<String, String>> rows(Path scenario, String... variations) throws IOException {
        Run run = sweep(scenario, variations);
        assertThat(run.status()).as(run.err()).isZero();
        return Results.table(folder.resolve("out/sweep.csv"));
    }

    private Path scenario(String... changes) throws IOException {
        return Cases.doglegRollIn(folder.resolve("in"), changes);
    }

    private Json analysed(Path scenario) throws IOException {
        Path out = Files.createTempDirectory(folder, "analysed");
        assertThat(Run.of("analyze", scenario, "--no-report", "--out", out).status())
                .isZero();
        return Results.summary(out);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column)));
    }

    /** The second key shapes the flight, so the runs are made in another order than they are listed in. */
    @Test
    void eachRunHasTheVerdictAndTheGapsOfItsOwnAnalysis() throws IOException {
        String covered = REQUIRED + "    cover: {from: 100 s, until: 400 s}\n";
        List<Map<String, String>> rows = rows(
                scenario(REQUIRED, covered), "antennas[Aft].elevation=-30:40:60 deg", "launch.azimuth=12.5:72.5:60");

        assertThat(Files.readAllLines(folder.resolve("out/sweep.csv")))
                .first()
                .isEqualTo(
                        "antennas[Aft].elevation,launch.azimuth,verdict,gap_s[TC],min_margin_db[TC],gap_s[TM],min_margin_db[TM]");
        assertThat(rows)
                .map(row -> row.get("antennas[Aft].elevation") + " " + row.get("launch.azimuth"))
                .containsExactly("-30 12.5", "-30 72.5", "30 12.5", "30 72.5");
        assertThat(rows.stream().map(row -> row.get("gap_s[TC]")).distinct()).hasSizeGreaterThan(2);
        for (Map<String, String> row : rows) {
            Json summary = analysed(scenario(
                    REQUIRED,
                    covered,
                    "elevation: -50 deg",
                    "elevation: " + row.get("antennas[Aft].elevation"),
                    "azimuth: 12.5 deg",
                    "azimuth: " + row.get("launch.azimuth")));
            assertThat(row).containsEntry("verdict", summary.text("verdict"));
            assertThat(number(row, "gap_s[TC]")).isCloseTo(gaps(summary, 0, -1e9, 1e9), within(1e-3));
            assertThat(number(row, "gap_s[TM]")).isCloseTo(gaps(summary, 1, 100, 400), within(1e-3));
        }
        assertThat(folder.resolve("out/sweep.png")).isNotEmptyFile();
    }

    private static double gaps(Json summary, int link, double from, double until) {
        return summary.get("network").items().get(link).get("gaps").items().stream()
                .mapToDouble(gap ->
                        Math.max(0, Math.min(until, gap.number("end_s")) - Math.max(from, gap.number("start_s"))))
                .sum();
    }

    /** Each key is a term of the budget, so it moves the margin by its own size. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "links[遥测 [S].1=a].losses[fair.ing].loss=1:0:-0.5 dB|0.5",
                "links[2].losses[1].loss=0:1:0.5 dB|-0.5",
                "links[遥测 [S].1=a].threshold=51:53:1 dBHz|-1",
                "links[2].power=30:36:3 dBm|3"
            })
    void aTermOfTheBudgetMovesTheMarginByItsSize(String variation, double step) throws IOException {
        Path scenario =
                scenario("name: TM", "name: \"遥测 [S].1=a\"", REQUIRED, "    losses: [{name: fair.ing, loss: 1 dB}]\n");

        List<Map<String, String>> rows = rows(scenario, variation);

        String column = "min_margin_db[遥测 [S].1=a]";
        double first = number(rows.get(0), column);
        assertThat(rows.stream().mapToDouble(row -> number(row, column)).toArray())
                .containsExactly(new double[] {first, first + step, first + 2 * step}, within(2e-6));
    }

    @Test
    void stepsAreDecimalAndAKeyNeedNotBeStated() throws IOException {
        List<Map<String, String>> rows = rows(Cases.DOGLEG_ROLL, "links[TC].lock_time=0:1:0.1");

        assertThat(rows)
                .map(row -> row.get("links[TC].lock_time"))
                .containsExactly("0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "1");
        assertThat(number(rows.get(10), "gap_s[TC]")).isGreaterThan(number(rows.get(0), "gap_s[TC]") + 0.99);
    }

    /** The margin is least at the end, 100 km up and 10 km along. The dispersed flight is twice as high, and 6 dB weaker. */
    @Test
    void aBandsGainCountsAndADispersedFlightFailsTheVerdict() throws IOException {
        Files.writeString(
                folder.resolve("near.csv"),
                "time (s),x (m),y (m),z (m)\n0,6478137,0,0\n5,6478137,5000,0\n10,6478137,10000,0\n");
        Files.writeString(
                folder.resolve("far.csv"),
                "time (s),x (m),y (m),z (m)\n0,6578137,0,0\n5,6578137,5000,0\n10,6578137,10000,0\n");
        String text = """
                launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90}
                trajectory: {file: near.csv, frame: earth-fixed}
                dispersed: [{trajectory: far.csv}]
                antennas: [{name: A, elevation: 0, azimuth: 0, gain: 0 dBi}]
                links: [{name: TM, direction: down, frequency: 2 GHz, eirp: 0 dBm, threshold: -100 dBm}]
                stations:
                  - {name: Ship, latitude: 0, longitude: 0, height: 0, bands: [{min_frequency: 1 GHz, max_frequency: 3 GHz, gain: 1 dBi}]}
                """;
        double loss = 20 * Math.log10(4 * Math.PI * Math.hypot(1e5, 1e4) * 2e9 / 299792458);

        List<Map<String, String>> rows =
                rows(Files.writeString(folder.resolve("s.ascent"), text), "stations[Ship].bands[1].gain=36:46:5 dBi");

        assertThat(rows.stream()
                        .mapToDouble(row -> number(row, "min_margin_db[TM]"))
                        .toArray())
                .containsExactly(new double[] {136 - loss, 141 - loss, 146 - loss}, within(1e-5));
        assertThat(rows)
                .map(row -> row.get("gap_s[TM]") + " " + row.get("verdict"))
                .containsExactly("10.000000 fail", "0.000000 fail", "0.000000 pass");
    }

    @Test
    void aCoverByTwoHasTheSameGapsAndOneBeyondTheFlightHasMore() throws IOException {
        Json summary = analysed(Cases.DOGLEG_ROLL);
        List<Json> services =
                summary.get("network").items().get(1).get("services").items();
        List<Json> gaps = summary.get("network").items().get(1).get("gaps").items();
        double end = Stream.concat(services.stream(), gaps.stream())
                .mapToDouble(part -> part.number("end_s"))
                .max()
                .orElseThrow();

        List<Map<String, String>> rows = rows(
                scenario(REQUIRED, REQUIRED + "    cover: {from: 100 s, stations: 2}\n"),
                "links[TM].cover.until=400:2000:1600");

        assertThat(rows.stream().mapToDouble(row -> number(row, "gap_s[TM]")).toArray())
                .containsExactly(
                        new double[] {gaps(summary, 1, 100, 400), gaps(summary, 1, 100, end) + 2000 - end},
                        within(1e-3));
    }

    @Test
    void keepsAFileOfTheUsersAndReplacesItsOwn() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("out")).resolve("sweep.csv"), "mine");

        rows(Cases.DOGLEG_ROLL, "mounting.roll=0:0:1");
        assertThat(rows(Cases.DOGLEG_ROLL, "mounting.yaw=0:1:1")).hasSize(2);

        assertThat(Results.contents(folder.resolve("out"))).containsOnlyKeys("sweep.csv", "sweep.png", "sweep.csv.bak");
    }

    @Test
    void saysThatAGainTakesThePlaceOfAPattern() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("in")).resolve("p.csv"),
                "theta (deg),gain (dBi)\n0,3\n90,0\n180,-9\n");

        assertThat(sweep(scenario("gain: 2 dBi", "pattern: p.csv"), "antennas[Fore].gain=0:0:1 dBi")
                        .err())
                .contains("antennas[Fore].gain takes the place of pattern");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mounting.roll|is not KEY=FROM:TO:STEP",
                "mounting.roll=0:1,5:1|is not KEY=FROM:TO:STEP",
                "mounting.roll=0:10:0|a step of 0 does not lead from 0 to 10",
                "mounting.roll=10:0:1|a step of 1 does not lead from 10 to 0",
                "mounting.rol=0:1:1|the nearest is mounting.roll",
                "antennas[fore].elevation=0:1:1|the nearest is antennas[Fore].elevation",
                "links[TC].direction=0:1:1|is not a number",
                "mounting.roll=0:1:1 km|km",
                "links[TM].power=1:2:1|dBW",
                "antennas[Fore].elevation=0:100:50|100",
                "stations[Left].task_arc.from=0:1:1;stations[Left].task_arc.until=1:2:1|with stations[Left].task_arc.from = 1, stations[Left].task_arc.until = 1:",
                "mounting.roll=0:100:0.001|100001 runs",
                "mounting.roll=0:100:0.1;mounting.yaw=1:100:1|100100 runs",
                "antennas[1].gain=0:1:1 dBi;antennas[Fore].gain=0:1:1 dBi|varied twice",
                "mounting.roll=0:1:1;mounting.yaw=0:1:1;mounting.pitch=0:1:1|one key or two"
            })
    void refuses(String variations, String cause) {
        Run run = sweep(Cases.DOGLEG_ROLL, variations.split(";", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
