package org.ascentlink.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagingTest {

    @Test
    void aFailedWriteLeavesNotEvenTheFolder(@TempDir Path parent) throws IOException {
        try (Staging staging = new Staging(parent.resolve("new/results"))) {
            staging.publish(staging.write("a.csv", out -> out.write("a")));
            assertThatIOException()
                    .isThrownBy(() -> staging.write("b.csv", out -> {
                        throw new IOException("disk full");
                    }));
        }
        assertThat(parent).isEmptyDirectory();
    }

    /** Replaces a.csv up to the step that it is told, says so, and waits to be killed. */
    static final class Victim {
        public static void main(String[] arguments) throws IOException {
            Path folder = Path.of(arguments[0]);
            int steps = Integer.parseInt(arguments[1]);
            Staging staging = new Staging(folder);
            Path staged = staging.write("a.csv", out -> out.write("new"));
            if (steps > 0) {
                staging.discard(folder.resolve("a.csv"));
            }
            if (steps > 1) {
                staging.publish(staged);
            }
            if (steps > 2) {
                staging.commit();
            }
            // A second run in the same process must leave the lock alone.
            run(folder);
            System.out.println("waiting");
            System.in.read();
        }
    }

    private static List<Message> run(Path folder) throws IOException {
        try (Staging staging = new Staging(folder)) {
            staging.write("b.csv", out -> out.write("b"));
            return staging.commit();
        }
    }

    private static List<Path> starting(String prefix, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, old, false", "1, , true", "2, new, true", "3, new, false"})
    void aRunIsClearedOnlyOnceItIsDeadAndNoEarlierFileGoesWithIt(
            int steps, String inPlace, boolean rescued, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        Process victim = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        folder.toString(),
                        String.valueOf(steps))
                .start();
        try {
            assertThat(victim.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("waiting");
            assertThat(run(folder)).isEmpty();
            assertThat(starting(".ascentlink-", folder)).hasSize(1);
        } finally {
            victim.destroyForcibly().waitFor();
        }

        assertThat(run(folder)).hasSize(rescued ? 1 : 0);
        assertThat(starting(".ascentlink-", folder)).isEmpty();
        assertThat(Files.exists(file) ? Files.readString(file) : null).isEqualTo(inPlace);
        assertThat(starting("recovered-", folder))
                .hasSize(rescued ? 1 : 0)
                .allSatisfy(each -> assertThat(each.resolve("a.csv")).hasContent("old"));
    }

    @Test
    void aFolderWithNoLockGoesAfterALongSilence(@TempDir Path folder) throws IOException {
        Path hidden = Files.createDirectory(folder.resolve(".ascentlink-1f"));
        Path mine = Files.createDirectory(folder.resolve(".ascentlink-notes"));
        Path staged = Files.writeString(hidden.resolve("a.csv"), "half");
        Path earlier = Files.writeString(hidden.resolve(".0"), "old");
        for (Path file : List.of(hidden, mine, earlier)) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        run(folder);
        assertThat(staged).exists();

        Files.setLastModifiedTime(staged, FileTime.fromMillis(0));
        assertThat(run(folder))
                .singleElement()
                .extracting(Message::text)
                .asString()
                .contains("recovered-1f");
        assertThat(starting(".ascentlink-", folder)).containsExactly(mine);
        assertThat(folder.resolve("recovered-1f/0")).hasContent("old");
    }
}
