package org.ascentlink.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.station.Station;
import org.ascentlink.station.library.PortableStation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
    @TempDir
    Path folder;

    private Draft draft() throws IOException {
        Path data = Files.createDirectories(folder.resolve("data"));
        Files.writeString(data.resolve("t.csv"), "t,x_km,y_km,z_km\n0,6378.137,0,0\n10,6378.237,0,0\n");
        Files.writeString(data.resolve("a.csv"), "0,90,0,-20\n10,-120,5,0\n");
        Files.writeString(data.resolve("hill.csv"), "0,1\n180,2\n");
        return Draft.EMPTY
                .with(Keys.TRAJECTORY, Map.of("file", data.resolve("t.csv").toString()))
                .with(Keys.ATTITUDE, Map.of("file", data.resolve("a.csv").toString()));
    }

    private Draft whole() throws Exception {
        Map<String, Object> typed =
                StationList.parse("<html>A,1,2,3,,,,hill.csv").stations().get(0);
        Map<String, Object> kept = new LinkedHashMap<>(typed);
        kept.put("name", "Kept");
        return draft().with(Keys.LAUNCH, Map.of("latitude", "0", "longitude", "0", "height", "0", "azimuth", "90"))
                .with(Keys.ANTENNAS, StartingValues.paperAntennas())
                .with(Keys.MOUNTING, StartingValues.paperMounting())
                .with(Keys.LINKS, StartingValues.paperLinks())
                .withStations(List.of(
                        new PortableStation(typed, Map.of()),
                        new PortableStation(kept, Map.of("hill.csv", "MCw3CjkwLDcK"))));
    }

    @Test
    void aDownlinkNeedsAGainIfItIsJudgedByLevelAndElseAGOverT() {
        Draft byLevel = Draft.EMPTY.with(Keys.LINKS, List.of(Map.of("direction", "down", "threshold", "-120 dBm")));
        Draft byModem = Draft.EMPTY.with(Keys.LINKS, List.of(Map.of("direction", "down", "eb_n0", "9.6 dB")));
        List<PortableStation> stations = Stream.<Map<String, Object>>of(
                        Map.of("gain", "42 dBi"),
                        Map.of("g_over_t", "21 dB/K"),
                        Map.of("noise_temperature", "150 K", "bands", List.of(Map.of("gain", "42 dBi"))))
                .map(keys -> new PortableStation(keys, Map.of()))
                .toList();

        assertThat(stations).map(byLevel::linksCanUse).containsExactly(true, false, true);
        assertThat(stations).map(byModem::linksCanUse).containsExactly(false, true, true);
    }

    @Test
    void filesArePreviewedAsTheyWereUnderstood() throws Exception {
        assertThat(FilePreview.of(draft(), Keys.TRAJECTORY).rows())
                .endsWith(List.of("10", "0.00000", "0.00000", "100.0", "10.0"));
        assertThat(FilePreview.of(draft(), Keys.ATTITUDE).rows())
                .containsExactly(
                        List.of("0", "90.000", "0.000", "-20.000"), List.of("10", "-120.000", "5.000", "0.000"));
    }

    @Test
    void theSavedScenarioStillReadsAfterItsFoldersMove() throws Exception {
        whole().save(folder.resolve("work/plan/new.ascent"), false);
        Path moved = Files.createDirectory(folder.resolve("moved"));
        Files.move(folder.resolve("work"), moved.resolve("work"));
        Files.move(folder.resolve("data"), moved.resolve("data"));
        Path file = moved.resolve("work/plan/new.ascent");

        assertThat(file)
                .content()
                .contains("  file: ../../data/t.csv\n", "mask: ../../data/hill.csv", "mask: hill.csv");
        assertThat(file.resolveSibling("hill.csv")).hasContent("0,7\n90,7\n");
        assertThat(new ScenarioReader().read(file).stations())
                .extracting(Station::name)
                .containsExactly("<html>A", "Kept");
    }

    @Test
    void aFileIsReplacedOnlyWhenThatIsAsked() throws Exception {
        Path file = Files.writeString(folder.resolve("old.ascent"), "mine");
        Draft draft = whole();

        assertThatThrownBy(() -> draft.save(file, false)).hasMessageContaining("there already");
        assertThat(file).hasContent("mine");
        assertThat(folder.resolve("hill.csv")).doesNotExist();
        draft.save(file, true);
        assertThat(file).content().startsWith("format: 1\nlaunch:\n");
    }
}
