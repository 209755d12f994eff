package org.ascentlink.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.ascentlink.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RememberingTest {
    @TempDir
    Path folder;

    @Test
    void patternsMasksAndDispersedFlightsAreReadAgainOnlyWhenTheyChange() throws Exception {
        String rows = "time (s),x (m),y (m),z (m)\n0,6478137,0,0\n5,6478137,5000,0\n10,6478137,10000,0\n";
        Files.writeString(folder.resolve("t.csv"), rows);
        Files.writeString(folder.resolve("d.csv"), rows);
        Files.writeString(folder.resolve("p.csv"), "theta (deg),gain (dBi)\n0,3\n90,0\n180,-9\n");
        Files.writeString(folder.resolve("m.csv"), "azimuth (deg),elevation (deg)\n0,1\n120,2\n240,1\n");
        String text = """
                launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90}
                trajectory: {file: t.csv, frame: earth-fixed}
                dispersed: [{trajectory: d.csv}]
                antennas: [{name: A, elevation: 10, azimuth: 0, pattern: p.csv}]
                stations: [{name: S, latitude: 0, longitude: 0, height: 0, mask: m.csv}]
                """;
        Path file = folder.resolve("s.ascent");
        ScenarioReader reader = new ScenarioReader().remembering();
        Scenario first = reader.read(file, text);

        Scenario edited = reader.read(file, text.replace("elevation: 10", "elevation: 20"));
        assertThat(kept(first, edited)).containsExactly(true, true, true);
        assertThat(edited.inputs()).isEqualTo(first.inputs());
        assertThat(edited.assumptions()).isEqualTo(first.assumptions());
        assertThat(kept(first, reader.remembering().read(file, text))).containsExactly(true, true, false);
        assertThat(kept(first, reader.read(file, text.replace("azimuth: 90", "azimuth: 91"))))
                .containsExactly(true, true, false);

        Scenario before = reader.read(file, text);
        for (String name : List.of("p.csv", "m.csv", "d.csv")) {
            Files.writeString(folder.resolve(name), "\n", StandardOpenOption.APPEND);
        }
        assertThat(kept(before, reader.read(file, text))).containsExactly(false, false, false);
    }

    /** Whether both have the very same pattern, skyline and dispersed flight. */
    private static List<Boolean> kept(Scenario one, Scenario other) {
        Set<Object> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(parts(one));
        return parts(other).stream().map(known::contains).toList();
    }

    private static List<Object> parts(Scenario scenario) {
        return List.of(
                scenario.antennas().get(0).pattern(),
                scenario.stations().get(0).skyline().orElseThrow(),
                scenario.dispersed().get(0).flight().get());
    }
}
