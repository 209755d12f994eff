package org.ascentlink.io.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.station.Skyline;
import org.ascentlink.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaskDistancesTest {
    @TempDir
    Path folder;

    private final List<Reading> readings = new ArrayList<>();

    private Skyline read(String text) throws IOException, InputException {
        return MaskTable.read(Files.writeString(folder.resolve("mask.csv"), text), TableOptions.NONE, readings::add);
    }

    @Test
    void eachDistanceStaysWithItsNode() throws IOException, InputException {
        Skyline skyline = read("azimuth_deg,distance_m,elevation_deg\n90,3000,3\n0,,2\n-90,1000,1\n");
        assertThat(skyline.distanceAt(Math.toRadians(180))).isCloseTo(2000, within(1e-6));
        assertThat(skyline.distanceAt(Math.toRadians(30))).isCloseTo(1000, within(1e-6));
        assertThat(skyline.elevationAt(Math.toRadians(270))).isCloseTo(Math.toRadians(1), within(1e-9));
        assertThat(readings.get(0).assumptions().toString()).contains("distance_m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"distance", "distance_km", "Distance_m", "distance (m)", "range_m"})
    void noOtherHeaderIsTaken(String header) throws IOException, InputException {
        assertThat(read("azimuth_deg,elevation_deg," + header + "\n0,8,9000\n180,8,9000\n")
                        .hasDistances())
                .isFalse();
        assertThat(readings.get(0).assumptions().toString()).doesNotContain("distance_m");
        assertThat(readings.get(0).warnings().toString().contains("head it distance_m"))
                .isEqualTo(header.toLowerCase(Locale.ROOT).startsWith("distance"));
    }

    @Test
    void refusesANegativeDistance() {
        assertThatThrownBy(() -> read("azimuth_deg,elevation_deg,distance_m\n0,8,9000\n180,8,-5\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mask.csv:3");
    }
}
