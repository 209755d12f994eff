package org.ascentlink.io.flight;

import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.table.TableOptions;
import org.jspecify.annotations.Nullable;

/** What a user says about a flight file. Null leaves it to the file, or to the default. */
public record FileOptions(
        TableOptions table,
        @Nullable FileFrame frame,
        @Nullable BodyAxes bodyAxes,
        @Nullable QuaternionSense quaternion) {

    public static final FileOptions NONE = new FileOptions(TableOptions.NONE, null, null, null);
}
