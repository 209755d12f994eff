package org.ascentlink.io.pattern;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a pattern file.
 *
 * @param phiZero the satellite's axis on whose side of the boresight φ is 0
 * @param outsideDbi the gain where the file gives none
 * @param frequency in hertz; picks one of a file's patterns
 * @param columns as under {@code pattern_columns}
 */
public record PatternOptions(
        @Nullable Axis phiZero, OptionalDouble outsideDbi, OptionalDouble frequency, Map<String, String> columns) {}
