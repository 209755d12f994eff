package org.ascentlink.io.table;

import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.ascentlink.io.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a table, where the file itself does not.
 *
 * @param columns by a field's name, its header's text or its position from 1; if all that are required are listed, no
 *     others are read
 * @param units for the columns of each unit's kind whose headers state none
 * @param where by a header's text or position, what a row must hold there to be read
 * @param t0 the launch date, by which numbers are known for dates
 */
public record TableOptions(
        Map<String, String> columns,
        List<Unit> units,
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable DecimalMark decimal,
        Map<String, String> where,
        @Nullable LiftOff liftOff,
        @Nullable Instant t0) {

    public static final TableOptions NONE = new TableOptions(Map.of(), List.of(), null, null, null);

    /** For all the rows, with their times as they stand. */
    public TableOptions(
            Map<String, String> columns,
            List<Unit> units,
            @Nullable String sheet,
            @Nullable Charset encoding,
            @Nullable DecimalMark decimal) {
        this(columns, units, sheet, encoding, decimal, Map.of(), null, null);
    }

    /** The same rows, in other columns or units. */
    public TableOptions with(Map<String, String> otherColumns, List<Unit> otherUnits) {
        return new TableOptions(otherColumns, otherUnits, sheet, encoding, decimal, where, liftOff, t0);
    }
}
