package org.ascentlink.results;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.ascentlink.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The files that a scenario was read from, which no output may replace. */
public final class Inputs {

    private Inputs() {}

    /** By any name or link. */
    public static boolean include(Scenario scenario, Path file) {
        return Files.exists(file) && scenario.inputs().stream().anyMatch(input -> isSame(input, file));
    }

    /**
     * The way from a folder to the scenario's own file, with "/" on any system; null for a scenario built in code.
     * It stays the same when the two are moved together, or reached through a linked folder.
     */
    static @Nullable String source(Scenario scenario, Path folder) {
        if (scenario.inputs().isEmpty()) {
            return null;
        }
        Path file = scenario.inputs().get(0).toAbsolutePath();
        // A link to a scenario reads the tables beside the link, so it is a scenario of its own.
        Path to = real(Objects.requireNonNull(file.getParent())).resolve(file.getFileName());
        Path from = real(folder);
        Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return way.toString().replace(File.separatorChar, '/');
    }

    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException isGone) {
            return folder.toAbsolutePath().normalize();
        }
    }

    private static boolean isSame(Path input, Path file) {
        try {
            return Files.isSameFile(input, file);
        } catch (IOException inputIsGone) {
            return false;
        }
    }
}
