package org.ascentlink.scenario;

import java.nio.file.Path;
import java.util.Map;

/**
 * What a scenario was read from.
 *
 * @param text as it was read, which an editor may not have saved
 * @param standIns the files that were taken in place of what the text says, by key, such as {@code trajectory.file}
 */
public record Source(String text, Map<String, Path> standIns) {
    public Source {
        standIns = Map.copyOf(standIns);
    }
}
