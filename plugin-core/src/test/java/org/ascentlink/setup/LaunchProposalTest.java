package org.ascentlink.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaunchProposalTest {
    /** The flights were made with a round Earth's gravity, which is worth up to 0.12° against a real one. */
    @ParameterizedTest
    @CsvSource({
        "root, examples/parking-orbit, 28.246 deg, 102.027 deg, 1825 m, 104",
        "root, cli/src/test/resources/cases/dogleg-roll, -2.317 deg, -44.368 deg, 45 m, 12.5",
        "shared, cases/patterns-plume, 34.632 deg, -120.611 deg, 110 m, 191"
    })
    void theLaunchOfEachCaseIsFoundAgain(
            String base, String folder, String latitude, String longitude, String height, double azimuth)
            throws InputException {
        Path file = Path.of(System.getProperty("ascentlink." + base, ""), folder, "trajectory.csv");
        assumeTrue(Files.exists(file), () -> "the case is not at " + file);

        Map<Key, String> launch = FilePreview.of(
                        Draft.EMPTY.with(Keys.TRAJECTORY, Map.of("file", file.toString())), Keys.TRAJECTORY)
                .launch();

        assertThat(launch)
                .containsEntry(Keys.LATITUDE, latitude)
                .containsEntry(Keys.LONGITUDE, longitude)
                .containsEntry(Keys.HEIGHT, height);
        assertThat(Double.parseDouble(launch.getOrDefault(Keys.AZIMUTH, "").replace(" deg", "")))
                .isCloseTo(azimuth, within(0.17));
    }

    @Test
    void aVerticalFlightShowsItsPadAndNoAzimuth() {
        Trajectory up = Trajectory.of(
                new double[] {0, 60}, new double[] {6378137, 0, 0, 6396137, 0, 0}, new double[] {0, 0, 0, 600, 0, 0});

        assertThat(LaunchProposal.of(up, Earth.WGS84, HeightDatum.ELLIPSOID))
                .containsOnlyKeys(Keys.LATITUDE, Keys.LONGITUDE, Keys.HEIGHT);
    }

    @Test
    void aTrajectoryThatStartsInFlightShowsNothing() {
        Trajectory late = Trajectory.ofPositions(new double[] {100, 110}, new double[] {6420e3, 0, 0, 6425e3, 7e3, 0});

        assertThat(LaunchProposal.of(late, Earth.WGS84, HeightDatum.ELLIPSOID)).isEmpty();
    }
}
