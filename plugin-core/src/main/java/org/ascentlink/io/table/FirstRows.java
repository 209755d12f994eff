package org.ascentlink.io.table;

import java.util.ArrayList;
import java.util.List;
import org.ascentlink.text.InputException;

/** A thousand rows of values with all that stands above them, or fewer where they are very long. None is blank. */
final class FirstRows {
    private final RowSource source;
    private final List<Row> rows = new ArrayList<>();
    private int rowsLeft = 1000;
    private int charactersLeft = 500_000;

    FirstRows(RowSource source) throws InputException {
        this.source = source;
        source.scan(this::take);
    }

    private boolean take(Row row) {
        if (!row.isBlank()) {
            rows.add(row);
            rowsLeft -= row.isMostlyValues() ? 1 : 0;
            charactersLeft -= row.length() + 2 * row.width();
        }
        return hasRoom();
    }

    private boolean hasRoom() {
        return rowsLeft > 0 && charactersLeft > 0;
    }

    RowSource source() {
        return source;
    }

    List<Row> rows() {
        return rows;
    }

    /** Goes through the whole table, which is read again only if it is longer than these. Blank rows may be left out. */
    void scanAll(RowSource.Visitor visitor) throws InputException {
        if (hasRoom()) {
            for (int at = 0; at < rows.size() && visitor.take(rows.get(at)); at++) {}
        } else {
            source.scan(visitor);
        }
    }
}
