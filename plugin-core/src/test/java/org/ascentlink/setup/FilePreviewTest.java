package org.ascentlink.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ascentlink.io.schema.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePreviewTest {
    @TempDir
    Path folder;

    private Draft draft(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), table);
        return Draft.EMPTY.with(Keys.TRAJECTORY, Map.of("file", file.toString()));
    }

    /** In a second the ground at the equator moves 465.1 m east, and the Earth curves away by 2 cm. */
    @ParameterizedTest
    @CsvSource({
        "launch, 0 0 0, 40 100 30",
        "launch-inertial, 0 0 0, 40 100 495.1",
        "enu, 0 0 0, 30 40 100",
        "ned, 0 0 0, 40 30 -100",
        "earth-fixed, 6378137 0 0, 6378237 30 40",
        "inertial-at-t0, 6378137 0 0, 6378237 495.1 40",
        "gcrf, 6378137 0 0, 6378237 495.1 40",
        "eme2000, 6378137 0 0, 6378237 495.1 40"
    })
    void thePathIsDrawnInEveryFrameBeforeThePadIsKnown(String frame, String first, String last) throws Exception {
        Path file = Files.writeString(folder.resolve("t.txt"), "t x_m y_m z_m\n0 " + first + "\n1 " + last + "\n");
        FilePreview preview = FilePreview.of(
                Draft.EMPTY.with(Keys.TRAJECTORY, Map.of("file", file.toString(), "frame", frame)), Keys.TRAJECTORY);

        Sketch.Offset end = preview.sketch().orElseThrow().points().get(1);
        // The pole of date is 0.14° from that of J2000, which turns 465 m by 1.1 m.
        assertThat(new double[] {end.east(), end.north(), end.up()})
                .containsExactly(new double[] {30, 40, 100}, within(frame.matches("gcrf|eme2000") ? 1.2 : 0.1));
        assertThat(preview.rows()).hasSize(2);
    }

    /** At 60° the ground moves east at 233 m/s: for an azimuth of 120°, 201.8 downrange and 116.5 to the left. */
    @Test
    void aLaunchInertialPathDoesNotDriftBeforeThePadIsKnown() throws Exception {
        Draft draft = draft("""
                # frame: launch-inertial
                t,x,y,z,vx,vy,vz
                0,0,0,0,201.8,0,-116.5
                2,443.6,100,-233,241.8,100,-116.5
                """);
        FilePreview preview = FilePreview.of(draft, Keys.TRAJECTORY);
        Sketch.Offset end = preview.sketch().orElseThrow().points().get(1);
        assertThat(new double[] {end.east(), end.north(), end.up()})
                .containsExactly(new double[] {0, 40, 100}, within(1.5));
        assertThat(Double.parseDouble(preview.rows().get(0).get(4))).isLessThan(1);
    }

    @Test
    void heightsAboveTheSeaProposeAPadAndStationsAboveIt() throws Exception {
        Draft draft = draft("t,lat,lon,Altitude ASL (m)\n0,39,-8,160\n10,39,-8,260\n");
        assertThat(FilePreview.of(draft, Keys.TRAJECTORY).launch())
                .containsEntry(Keys.HEIGHT, "160 m")
                .containsEntry(Keys.HEIGHT_ABOVE, "sea");
        assertThat(StartingValues.station(draft)).doesNotContainKey("height_above");
        assertThat(StartingValues.station(draft.with(Keys.LAUNCH, Map.of("height_above", "sea"))))
                .containsEntry("height_above", "sea");
    }

    @Test
    void datedRowsAreShownBeforeT0IsKnown() throws Exception {
        Draft draft = draft("time,lat,lon,h (m)\n2030-06-01T12:00:00Z,10,20,5\n2030-06-01T12:00:10Z,10,20,105\n");

        assertThat(FilePreview.of(draft, Keys.TRAJECTORY).rows().get(1)).startsWith("10", "10.00000", "20.00000");
    }

    @Test
    void aPathFromThePadProposesItsBearingAndNoPad() throws Exception {
        Draft draft = draft("t,East (m),North (m),Up (m)\n0,0,0,0\n10,-100,100,900\n90,500,0,0\n");

        assertThat(FilePreview.of(draft, Keys.TRAJECTORY).launch()).isEqualTo(Map.of(Keys.AZIMUTH, "315 deg"));
    }

    @Test
    void heightsAboveThePadProposeNoHeightForIt() throws Exception {
        Draft draft = draft("t,lat,lon,Alt AGL (m)\n0,10,20,0\n10,10,20,100\n");

        assertThat(FilePreview.of(draft, Keys.TRAJECTORY).launch()).containsOnlyKeys(Keys.LATITUDE, Keys.LONGITUDE);
    }

    @Test
    void anOpenRocketFileHoldsNoAttitude() throws Exception {
        Draft draft = draft("""
                # Time (s),Altitude (m),Position East of launch (m),Position North of launch (m)
                0,0,0,0
                10,900,10,10
                """);

        assertThat(draft.attitudeInTrajectory()).isEmpty();
        assertThat(Inspection.ofAnyKind(folder.resolve("t.csv"), Map.of()))
                .extracting(Inspection::kind)
                .containsExactly(FileKind.TRAJECTORY);
    }

    @Test
    void theTrajectorysFileIsProposedForTheAttitudeOnlyIfItNamesOne() throws Exception {
        assertThat(draft("0,6378137,0,0\n10,6378237,0,0\n").attitudeInTrajectory())
                .isEmpty();
        assertThat(draft("t,x,y,z\n0,6378137,0,0\n10,6378237,0,0\n").attitudeInTrajectory())
                .isEmpty();
        assertThat(draft("t,x,y,z,pitch,yaw,roll\n0,6378137,0,0,90,0,0\n10,6378237,0,0,90,0,0\n")
                        .attitudeInTrajectory())
                .containsOnlyKeys("file");
    }
}
