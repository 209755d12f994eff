package org.ascentlink.io.table;

import java.util.List;
import org.ascentlink.io.units.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A column that a reader looks for.
 *
 * @param measure null for text; where nothing states a unit, it is the measure's own
 * @param name its key under {@code columns}
 * @param names what a header may call it, in lower case and without spaces
 */
public record Field(@Nullable Measure measure, String name, List<String> names) {

    /** The first name is the key. */
    public Field(@Nullable Measure measure, List<String> names) {
        this(measure, names.get(0), names);
    }

    /** The names are parted by spaces. */
    public static Field of(Measure measure, String names) {
        return new Field(measure, List.of(names.split(" ", -1)));
    }

    public static Field text(String names) {
        return new Field(null, List.of(names.split(" ", -1)));
    }

    /** The same quantity with the same key, under these headers alone. */
    public Field headed(String others) {
        return new Field(measure, name, others.isEmpty() ? List.of() : List.of(others.split(" ", -1)));
    }
}
