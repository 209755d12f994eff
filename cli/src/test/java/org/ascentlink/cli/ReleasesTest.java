package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ascentlink.cli.Results.Json;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.station.Station;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.station.library.StationLibrary;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users made with each release still works. A release's folder is never edited. */
class ReleasesTest {

    /** Sentences may be reworded, and a checksum follows its file. */
    private static final Set<String> FREE = Set.of("version", "crc32", "failure", "assumptions", "warnings");

    @TempDir
    Path out;

    /** The right values, by place, of the results that a release had wrong. */
    private final Map<String, Correction> corrections = new HashMap<>();

    private record Correction(double value, double room) {}

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Cases.FOLDER.resolveSibling("releases"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsProgramCompilesAndPrintsTheSame(Path release) throws Exception {
        Path printed = out.resolve("printed.txt");
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=en",
                        "-cp",
                        System.getProperty("java.class.path"),
                        release.resolve("Margins.java").toString())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start()
                .waitFor();
        assertThat(Files.readAllLines(printed)).endsWith("T+120 s  32.87 dB");
        assertThat(status).isZero();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsScenarioGivesEveryKeyAndColumnWithItsValue(Path release) throws IOException {
        Run run = Run.of("analyze", release.resolve("every-key.ascent"), "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        Path results = release.resolve("results");
        readCorrections(release);
        assertKept(Results.summary(results), Results.summary(out), "summary");
        try (Stream<Path> files = Files.walk(results)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .isNotEmpty()
                    .allSatisfy(table -> {
                        // The repository keeps to file names in ASCII.
                        String name = results.relativize(table).toString().replace("ship", "测量船");
                        assertKept(Results.table(table), Results.table(out.resolve(name)), name);
                    });
        }
        assertThat(corrections).as("corrections of no result").isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsStationLibraryOpensWhole(Path release) throws Exception {
        Path scenario = Cases.doglegRollIn(out);
        ScenarioText text = ScenarioText.of(Files.readString(scenario), scenario);
        for (PortableStation kept : new StationLibrary(release.resolve("stations.yaml")).stations()) {
            text = kept.unpackedBeside(scenario).addedTo(text);
        }
        List<Station> stations =
                new ScenarioReader().read(scenario, text.text()).stations();
        assertThat(stations).map(Station::name).endsWith("Downrange", "测量船");
        assertThat(out.resolve("hill.csv")).hasContent("azimuth_deg,elevation_deg\n0,7\n90,2.5\n200,4\n");
        assertThat(text.text())
                .containsSubsequence("Downrange", "23.427 deg", "116.3081 deg", "60 m", "3 deg", "hill.csv")
                .containsSubsequence("hill.csv", "53 dBW", "21 dB/K", "3000 km", "22 deg", "-125 deg", "15 m");
    }

    private void readCorrections(Path release) throws IOException {
        Path file = Cases.FOLDER.resolveSibling("corrections").resolve(release.getFileName() + ".txt");
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            if (!line.startsWith("#")) {
                String[] parts = line.split("; ", -1);
                corrections.put(parts[0], new Correction(Double.parseDouble(parts[1]), Double.parseDouble(parts[2])));
            }
        }
    }

    private void assertClose(double today, double released, double room, String place) {
        Correction right = Objects.requireNonNullElse(corrections.remove(place), new Correction(released, room));
        assertThat(today).as(place).isCloseTo(right.value(), within(right.room()));
    }

    private void assertKept(Json released, Json today, String place) {
        if (released.value() instanceof Map<?, ?> fields) {
            assertThat(List.<Object>copyOf(today.fields().keySet())).as(place).containsAll(fields.keySet());
            for (Object key : fields.keySet()) {
                if (FREE.contains(key)) {
                    assertThat(kind(today.get(key))).as(place + "." + key).isEqualTo(kind(released.get(key)));
                } else {
                    assertKept(released.get(key), today.get(key), place + "." + key);
                }
            }
        } else if (released.value() instanceof List<?> items) {
            assertThat(today.items()).as(place).hasSameSizeAs(items);
            for (int i = 0; i < items.size(); i++) {
                assertKept(released.items().get(i), today.items().get(i), place + "[" + i + "]");
            }
        } else if (released.value() instanceof Double number) {
            // A time is found by a search, to a millisecond.
            double room = place.endsWith("_s") ? 1e-3 : 1e-6 * Math.max(1, Math.abs(number));
            assertThat(today.value()).as(place).isInstanceOf(Double.class);
            assertClose((Double) Objects.requireNonNull(today.value()), number, room, place);
        } else {
            assertThat(today.value()).as(place).isEqualTo(released.value());
        }
    }

    private static Class<?> kind(Json json) {
        return json.value() == null ? Void.class : json.value().getClass();
    }

    private void assertKept(List<Map<String, String>> released, List<Map<String, String>> today, String name) {
        assertThat(today).as(name).hasSameSizeAs(released);
        assertThat(List.copyOf(today.get(0).keySet()))
                .as(name)
                .startsWith(released.get(0).keySet().toArray(String[]::new));
        for (int row = 0; row < released.size(); row++) {
            for (Map.Entry<String, String> cell : released.get(row).entrySet()) {
                String place = name + ", row " + (row + 1) + ", " + cell.getKey();
                String was = cell.getValue();
                String is = today.get(row).get(cell.getKey());
                if (was.matches("-?\\d+\\.\\d+")) {
                    // The last digit may round the other way.
                    double room = 1.5 * Math.pow(10, was.indexOf('.') + 1 - was.length());
                    assertClose(Double.parseDouble(is), Double.parseDouble(was), room, place);
                } else {
                    assertThat(is).as(place).isEqualTo(was);
                }
            }
        }
    }
}
