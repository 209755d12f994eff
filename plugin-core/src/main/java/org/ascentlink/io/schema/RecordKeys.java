package org.ascentlink.io.schema;

import static org.ascentlink.io.schema.Key.optional;
import static org.ascentlink.io.schema.Key.required;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.ascentlink.io.record.RecordColumns;
import org.ascentlink.io.schema.Key.Block;
import org.ascentlink.io.schema.Key.Blocks;
import org.ascentlink.io.schema.Key.Value;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.units.Measure;
import org.ascentlink.text.InputException;
import org.jspecify.annotations.Nullable;

/** The keys of what a station recorded in flight. */
public final class RecordKeys {

    public static final Value<String> STATION = required("station", new Syntax.NameIn("stations"));
    public static final Value<String> LINK = optional("link", new Syntax.NameIn("links"));
    public static final Value<Path> FILE = required("file", new Syntax.File());
    public static final Value<Double> TIME_OFFSET = optional("time_offset", new Syntax.Amount(Measure.TIME), "0 s");
    public static final Block COLUMNS = FileKeys.columns("columns", RecordColumns.SHAPES);

    public static final Blocks RECORDS = new Blocks(
            "records",
            false,
            List.of(
                    STATION,
                    LINK,
                    FILE,
                    TIME_OFFSET,
                    FileKeys.LENGTH_UNIT,
                    FileKeys.ANGLE_UNIT,
                    COLUMNS,
                    FileKeys.WHERE,
                    FileKeys.LIFT_OFF,
                    FileKeys.SHEET,
                    FileKeys.ENCODING,
                    FileKeys.DECIMAL));

    private RecordKeys() {}

    /** The launch date is the scenario's, wherever that came from. */
    public static TableOptions options(Section record, @Nullable Instant t0) throws InputException {
        return FileKeys.table(record, COLUMNS, t0);
    }
}
