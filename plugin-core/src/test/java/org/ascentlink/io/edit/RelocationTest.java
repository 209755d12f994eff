package org.ascentlink.io.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelocationTest {
    private static final String TEXT = """
            trajectory: {file: flight.csv} # the maker's
            attitude: {file: /data/attitude.csv}
            antennas: [{name: flight.csv, pattern: ../patterns/a.csv}]
            stations: [{name: Hill, mask: masks\\hill.csv}]
            dispersed:
              - {trajectory: runs/traj_*.csv, attitude: att_*.csv}
              - {name: More, trajectory: runs}
            """;

    @TempDir
    Path folder;

    private String savedAs(String file) throws Exception {
        Files.createDirectories(folder.resolve("old/runs"));
        Path from = folder.resolve("old/a.ascent");
        return Relocation.of(ScenarioText.of(TEXT, from), from, folder.resolve(file))
                .text();
    }

    @Test
    void everyRelativePathFollowsAndNothingElseChanges() throws Exception {
        assertThat(savedAs("new/deep/b.ascent").replaceAll("[\"']", "")).isEqualTo("""
                trajectory: {file: ../../old/flight.csv} # the makers
                attitude: {file: /data/attitude.csv}
                antennas: [{name: flight.csv, pattern: ../../patterns/a.csv}]
                stations: [{name: Hill, mask: ../../old/masks/hill.csv}]
                dispersed:
                  - {trajectory: ../../old/runs/traj_*.csv, attitude: ../../old/att_*.csv}
                  - {name: More, trajectory: ../../old/runs}
                """);
    }

    @Test
    void inTheSameFolderTheTextStays() throws Exception {
        assertThat(savedAs("old/b.ascent")).isEqualTo(TEXT);
    }
}
