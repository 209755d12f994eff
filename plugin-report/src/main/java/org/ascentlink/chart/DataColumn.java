package org.ascentlink.chart;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.ascentlink.analysis.Column;

/**
 * A column of the data behind a figure.
 *
 * @param name as in result files, and never translated
 * @param cells each a {@link Double}, NaN where it is empty, or a {@link String} that may be a user's text
 */
public record DataColumn(String name, List<?> cells) {
    public static DataColumn of(Column column) {
        return of(column.name(), column.size(), column::get);
    }

    /** Makes each cell when it is asked for. */
    public static DataColumn of(String name, int size, IntFunction<Object> cell) {
        return new DataColumn(name, new AbstractList<Object>() {
            @Override
            public Object get(int row) {
                return cell.apply(row);
            }

            @Override
            public int size() {
                return size;
            }
        });
    }
}
