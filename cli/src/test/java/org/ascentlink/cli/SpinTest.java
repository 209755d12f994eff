package org.ascentlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rocket that rises straight up from the equator and spins, seen side on through a beam 160° wide. */
class SpinTest {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "csv,launch-inertial,csv", "csv,launch,csv", "csv,ned,csv", "csv,earth-fixed,csv", "csv,inertial-at-t0,csv",
        "csv,gcrf,csv", "csv,eme2000,csv", "ccsds,earth-fixed,aem", "ccsds,eme2000,aem", "ccsds-xml,gcrf,aem.xml"
    })
    void anExportKeepsTheTurns(String format, String frame, String extension) throws Exception {
        Path scenario = scenario(spin(1, time -> 1440 * time));
        assertThat(closed(scenario)).isCloseTo(20 * 160 / 360.0, within(0.01));

        assertThat(Run.of("export", scenario, "--out", folder, "--format", format, "--attitude-frame", frame)
                        .status())
                .isZero();

        Path again = scenario("attitude-" + frame + "." + extension);
        assertThat(closed(again)).isCloseTo(20 * 160 / 360.0, within(0.01));
        assertThat(new ScenarioReader().read(again).warnings()).asString().doesNotContain("90°", "nose", "far apart");
    }

    @Test
    void onlyAnUnevenSpinNeedsCloserRows() throws Exception {
        for (double rate : new double[] {50, 100, 725}) {
            assertThat(new ScenarioReader()
                            .read(scenario(spin(2, time -> rate * time)))
                            .warnings())
                    .isEmpty();
        }
        // 20°/s² over 2 s leaves 20 × 2² / 8.
        assertThat(new ScenarioReader()
                        .read(scenario(spin(2, time -> 10 * time * time)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("may be off by 10°");
    }

    @Test
    void inspectWarnsOfATurnThatTheFileDoesNotTell() throws IOException {
        Run run = Run.of("inspect", folder.resolve(spin(1, time -> time < 8 ? 0 : 120)));
        assertThat(run.out() + run.err()).contains("between 7 s and 8 s the body turns by more than 90°");
    }

    private static double closed(Path scenario) throws InputException {
        return Analysis.run(new ScenarioReader().read(scenario)).stations().get(0).closedArcs().get("TM").stream()
                .mapToDouble(arc -> arc.end() - arc.start())
                .sum();
    }

    private String spin(int step, IntToDoubleFunction roll) throws IOException {
        Files.writeString(
                folder.resolve("spin.csv"),
                IntStream.iterate(0, time -> time <= 20, time -> time + step)
                        .mapToObj(time -> time + ",90,0," + roll.applyAsDouble(time) + "\n")
                        .collect(Collectors.joining("", "t_s,pitch_deg,yaw_deg,roll_deg\n", "")));
        return "spin.csv";
    }

    private Path scenario(String attitude) throws IOException {
        Files.writeString(
                folder.resolve("rise.csv"),
                IntStream.rangeClosed(0, 20)
                        .mapToObj(time -> time + "," + (6378237 + time * time) + ",0,0," + 2 * time + ",0,0\n")
                        .collect(Collectors.joining("", "t_s,x_m,y_m,z_m,vx_m_s,vy_m_s,vz_m_s\n", "")));
        return Files.writeString(folder.resolve("spin.ascent"), """
                format: 1
                launch: {latitude: 0, longitude: 0, height: 100, azimuth: 90, t0: "2020-01-01T00:00:00Z"}
                trajectory: {file: rise.csv}
                attitude: {file: %s}
                antennas:
                  - {name: Side, elevation: 90, azimuth: 0, half_beam: 80, gain: 0 dBi}
                links:
                  - {name: TM, direction: down, frequency: 2230 MHz, power: 2 W, threshold: 51 dBHz}
                stations:
                  - {name: Range, latitude: 0.1, longitude: 0, height: 0, min_elevation: 0, g_over_t: 21 dB/K}
                """.formatted(attitude));
    }
}
