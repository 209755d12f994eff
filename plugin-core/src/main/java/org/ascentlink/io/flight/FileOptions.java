package org.ascentlink.io.flight;

import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.table.TableOptions;
import org.jspecify.annotations.Nullable;

/** What a user says about a flight file. Null leaves it to the file, or to the default. */
public record FileOptions(
        TableOptions table,
        @Nullable FileFrame frame,
        @Nullable BodyAxes bodyAxes,
        @Nullable QuaternionSense quaternion,
        @Nullable HeightDatum heightAbove) {

    public static final FileOptions NONE = new FileOptions(TableOptions.NONE, null, null, null);

    /** With no datum, as for an attitude. */
    public FileOptions(
            TableOptions table,
            @Nullable FileFrame frame,
            @Nullable BodyAxes bodyAxes,
            @Nullable QuaternionSense quaternion) {
        this(table, frame, bodyAxes, quaternion, null);
    }
}
