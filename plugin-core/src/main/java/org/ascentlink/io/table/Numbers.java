package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.List;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** Reads one table's numbers, all with the same decimal mark. 1,234 can be read either way, so other cells decide. */
final class Numbers {
    private final Path file;
    private final boolean commaLikely;
    private @Nullable DecimalMark mark;

    /** {@code commaLikely} where semicolons part the cells, as they do for a locale with decimal commas. */
    Numbers(Path file, @Nullable DecimalMark stated, boolean commaLikely) {
        this.file = file;
        this.commaLikely = commaLikely;
        mark = stated;
    }

    void learn(List<Row> rows, int column) {
        for (int row = 0; row < rows.size() && mark == null; row++) {
            learn(rows.get(row).cell(column));
        }
    }

    /** Lets a cell settle the mark, if only one way of reading it makes a number. */
    private void learn(String cell) {
        if (mark == null) {
            boolean point = !Double.isNaN(DecimalMark.POINT.parse(cell));
            if (point == Double.isNaN(DecimalMark.COMMA.parse(cell))) {
                mark = point ? DecimalMark.POINT : DecimalMark.COMMA;
            }
        }
    }

    /** NaN where the cell is no number with either mark. */
    double parse(String cell, int line, String label) throws InputException {
        learn(cell);
        if (mark == null
                && (cell.contains(",") || cell.contains("."))
                && !Double.isNaN(DecimalMark.POINT.parse(cell))) {
            if (cell.contains(",") && !commaLikely) {
                throw new InputException(new Place(file, line, label), TableFault.WHICH_MARK.with(cell));
            }
            mark = cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        double value = mark().parse(cell);
        if (Double.isNaN(value) && !Double.isNaN(mark().other().parse(cell))) {
            throw new InputException(new Place(file, line, label), TableFault.MIXED_MARKS.with(cell));
        }
        return value;
    }

    DecimalMark mark() {
        return mark == null ? DecimalMark.POINT : mark;
    }
}
