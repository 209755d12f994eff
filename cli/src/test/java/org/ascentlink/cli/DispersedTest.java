package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ascentlink.cli.Results.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Straight flights east at 1 km/s. A station whose least elevation is 45° sees each within its own height of it. */
class DispersedTest {
    @TempDir
    Path folder;

    private Path scenario;
    private Path out;

    private void flight(String file, int north, int up, int nearestAt) throws IOException {
        Files.write(
                folder.resolve(file),
                IntStream.rangeClosed(-1, 100)
                        .mapToObj(t -> t < 0
                                ? "t_s,x_m,y_m,z_m,vx_m_s,vy_m_s,vz_m_s"
                                : t + "," + (6378137 + up) + "," + 1000 * (t - nearestAt) + "," + north + ",0,1000,0")
                        .toList());
    }

    @BeforeEach
    void write() throws IOException {
        flight("nominal.csv", 0, 20_000, 50);
        flight("high.csv", 0, 30_000, 50);
        for (int run = 1; run <= 11; run++) {
            flight("late" + run + ".csv", 12_000, 20_000, 60);
        }
        out = folder.resolve("out");
        scenario = Files.writeString(folder.resolve("s.ascent"), """
                launch: {latitude: 0, longitude: -0.45, height: 0, azimuth: 90}
                trajectory: {file: nominal.csv, frame: earth-fixed}
                dispersed: [{name: <High>, trajectory: high.csv}, {trajectory: late*.csv}]
                stations: [{name: S, latitude: 0, longitude: 0, height: 0, min_elevation: 45, limits: {range: 40 km}}]
                """);
    }

    // At 45° the range is the height times √2: 28.28 km for the nominal flight, and 42.43 km for the high one.
    @Test
    void oneFlightFailsTheStationInEveryOutput() throws IOException {
        Run run = Run.of("analyze", scenario, "--out", out, "--strict");

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("S +Fail +1/2")
                .containsPattern("<High> +28.28 km +42.43 km +1 of 13")
                .containsPattern("Acquisition 1 +30.0 +20.0 +44.0 +270.00 +36.87 +13")
                .contains("(worst flight: <High>; failed by 1 of 13)");

        Json station = Results.summary(out).get("stations").named("S");
        Json range = station.get("checks").named("range_km");
        assertThat(station.get("passed").value()).isEqualTo(false);
        assertThat(range.number("worst")).isCloseTo(20 * Math.sqrt(2), within(1e-3));
        assertThat(range.get("all_flights").number("worst")).isCloseTo(30 * Math.sqrt(2), within(1e-3));
        assertThat(range.get("all_flights").text("flight")).isEqualTo("<High>");
        assertThat(range.get("all_flights").number("failures")).isEqualTo(1);
        assertThat(station.get("passes").items().get(0).get("loss").number("latest_s"))
                .isCloseTo(80, within(1e-3));

        // The late flights rise 16 km west and 12 km north of the station.
        List<Map<String, String>> pointing = Results.table(out.resolve("pointing/S.csv"));
        assertThat(Double.parseDouble(pointing.get(0).get("azimuth_spread_deg")))
                .isCloseTo(Math.toDegrees(Math.atan2(12, 16)), within(2e-3));
        assertThat(pointing.get(1)).containsEntry("earliest_s", "");

        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Stations that fail a check: 1 of 1.", "&lt;High&gt;", "✗ S", "Acquisition 1")
                .contains("All flights", "peak 42.43 km", "Further files: 11</summary>")
                .doesNotContain("✓ S", "<High>");
    }

    @Test
    void aBadFileIsNamed() throws IOException {
        Files.writeString(folder.resolve("late7.csv"), "");

        Run run = Run.of("analyze", scenario, "--out", out);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("late7.csv");
    }
}
