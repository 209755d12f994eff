package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.text.InputException;

/**
 * A table's headers and first rows as they are written, even where its columns are not understood.
 *
 * @param headers none where the table has no header
 */
public record Excerpt(List<String> headers, List<List<String>> rows) {
    private static final int ROWS = 4;
    private static final int LONGEST_CELL = 40;

    public static Excerpt of(Path file, TableOptions options, List<Shape> shapes) throws InputException {
        Layout layout;
        try {
            layout = TableReader.layout(file, options, shapes);
        } catch (InputException unmatched) {
            layout = unmatched(file, options, shapes, unmatched);
        }
        return new Excerpt(
                layout.labels(),
                layout.data().rows().stream()
                        .limit(ROWS)
                        .map(row -> row.cells().stream()
                                .map(cell -> Cells.shown(cell, LONGEST_CELL))
                                .toList())
                        .toList());
    }

    /** The first sheet with any rows. Every table has a first column, so asking for that alone cannot fail. */
    private static Layout unmatched(Path file, TableOptions options, List<Shape> shapes, InputException fault)
            throws InputException {
        Field first = Field.text("#");
        List<Shape> any =
                Stream.concat(Stream.of(Shape.of(first)), shapes.stream()).toList();
        for (RowSource source : TableReader.sources(file, options)) {
            FirstRows start = new FirstRows(source);
            if (start.rows().stream().anyMatch(row -> row.values() > 1)) {
                return Layout.of(file, start, any, Map.of(first.name(), "1"));
            }
        }
        throw fault;
    }

    public int width() {
        return Math.max(headers.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    }

    /** The column, from 0, if just one header names the field. */
    public Optional<Integer> named(Field field) {
        return only(naming(field));
    }

    /** Every column whose header names the field. */
    public List<Integer> naming(Field field) {
        return header().candidates(field);
    }

    /** Whether a column's header states no unit, or one of the field's kind. */
    public boolean suits(int column, Field field) {
        return new Label(headers.get(column)).suits(field);
    }

    /** Whether a column's header states a unit of the field's kind. */
    public boolean statesUnit(int column, Field field) {
        return suits(column, field) && new Label(headers.get(column)).hasUnit();
    }

    /** The column that an entry of the option {@code columns} means. */
    public Optional<Integer> meant(String entry) {
        return only(header().called(entry));
    }

    private Header header() {
        return new Header(headers, Map.of(), List.of());
    }

    private static Optional<Integer> only(List<Integer> columns) {
        return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
    }

    /** How the option columns can state a column: by its header, which also suits files in another order, or its position. */
    public String entry(int column) {
        String header = column < headers.size() ? headers.get(column) : "";
        return !header.isBlank() && meant(header).equals(Optional.of(column)) ? header : String.valueOf(column + 1);
    }
}
