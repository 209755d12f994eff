package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ascentlink.frames.Earth;
import org.ascentlink.io.units.Dimension;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** The option {@code where}, which picks one source's rows from a log of several. */
final class RowFilter {
    private static final int MOST_SOURCES = 12;

    /** Two receivers on one vehicle differ by less (m). */
    private static final double APART = 30;

    private static final Pattern SOURCE = Pattern.compile(
            "(?i)(?:tracker|unit|device|vehicle|node|payload|source|call ?sign|serial)[ _]?(?:id|name|no|number)?|id|设备号?");

    private final Map<Integer, String> wanted = new LinkedHashMap<>();
    private final Set<String> others = new LinkedHashSet<>();

    RowFilter(Path file, Layout layout, Map<String, String> where) throws InputException {
        Header header = new Header(layout.labels(), Map.of(), List.of());
        for (Map.Entry<String, String> each : where.entrySet()) {
            List<Integer> found = header.called(each.getKey());
            if (found.size() != 1) {
                throw new InputException(
                        Place.of(file),
                        found.isEmpty()
                                ? TableFault.WHERE_NO_COLUMN.with(each.getKey(), header.shown())
                                : TableFault.WHERE_TWICE.with(each.getKey(), found.get(0) + 1, found.get(1) + 1));
            }
            wanted.put(found.get(0), each.getValue());
        }
    }

    boolean keeps(Row row) {
        for (Map.Entry<Integer, String> each : wanted.entrySet()) {
            String cell = row.cell(each.getKey());
            if (!cell.equals(each.getValue()) && !isSameNumber(cell, each.getValue())) {
                if (others.size() < MOST_SOURCES) {
                    others.add(Cells.shown(cell, Cells.LONGEST_VALUE));
                }
                return false;
            }
        }
        return true;
    }

    /** As 3 and 3.0 are. Names such as 1E1 and 10 are not. */
    private static boolean isSameNumber(String cell, String value) {
        return Cells.isPlainNumber(value)
                && cell.matches("-?\\d+(?:[.,]\\d*(?:e0)?)?")
                && DecimalMark.POINT.parse(cell.replace(',', '.')) == DecimalMark.POINT.parse(value);
    }

    Message nothingKept() {
        return TableFault.WHERE_NO_ROWS.with(List.copyOf(wanted.values()), List.copyOf(others));
    }

    /** Doubts a flight in which the rows of several sources take turns, and refuses it if their times or places differ. */
    void checkOneSource(Layout layout, Table table) throws InputException {
        if (!table.has(Table.TIME) || !wanted.isEmpty()) {
            return;
        }
        OptionalInt jump = layout.shape().required().stream()
                .filter(field -> field.measure() != null && !field.equals(Table.TIME))
                .flatMapToInt(field -> firstOfManyJumps(table, field).stream())
                .min();
        Optional<Message> advice = advice(layout, jump.isPresent());
        if (advice.isPresent()) {
            double[] times = table.column(Table.TIME);
            for (int row = 1; row < times.length && !layout.shape().isLog(); row++) {
                if (times[row] < times[row - 1] || row == jump.orElse(-1)) {
                    throw new InputException(table.place(row), advice.get());
                }
            }
            table.warn(TableFault.ABOUT.with(Place.of(table.place(0).file()), advice.get()));
        }
    }

    /** Where a column keeps going to and fro, or has two values at one time. Zeros are a receiver's before its lock. */
    private static OptionalInt firstOfManyJumps(Table table, Field field) {
        double[] times = table.column(Table.TIME);
        double[] values = table.column(field);
        double apart =
                table.unit(field).dimension() == Dimension.LENGTH ? APART : APART / Earth.WGS84.equatorialRadius();
        int jumps = 0;
        int first = 0;
        double lastStep = 0;
        for (int row = 1; row < values.length; row++) {
            double step = values[row] == 0 || values[row - 1] == 0 ? 0 : values[row] - values[row - 1];
            boolean wide = Math.abs(step) > apart;
            if ((wide && step * lastStep < 0) || (step != 0 && times[row] == times[row - 1])) {
                first = jumps++ == 0 ? row : first;
            }
            lastStep = wide ? step : lastStep;
        }
        return jumps >= Math.max(4, values.length / 20) ? OptionalInt.of(first) : OptionalInt.empty();
    }

    private static Optional<Message> advice(Layout layout, boolean jumps) {
        int time = Objects.requireNonNull(layout.columns().get(Table.TIME));
        List<Row> rows = layout.data().rows();
        boolean timesRepeat = 4 * changes(rows, time) < 3L * rows.size();
        for (int column = 0; column < layout.data().greatestWidth(); column++) {
            String label = column < layout.labels().size() ? layout.labels().get(column) : "";
            boolean named = SOURCE.matcher(label).matches();
            if (!layout.columns().containsValue(column) && (named || timesRepeat || (jumps && isWords(rows, column)))) {
                int at = column;
                List<String> values =
                        rows.stream().map(row -> row.cell(at)).distinct().toList();
                long turns = changes(rows, column);
                if (values.size() <= MOST_SOURCES && turns > 2L * values.size() && (named || 2 * turns > rows.size())) {
                    return Optional.of(TableFault.SEVERAL_SOURCES.with(
                            values,
                            "{" + quoted(label.isEmpty() ? String.valueOf(column + 1) : label) + ": "
                                    + quoted(values.get(0)) + "}"));
                }
            }
        }
        return Optional.empty();
    }

    /** A column of numbers may just count something. */
    private static boolean isWords(List<Row> rows, int column) {
        return rows.stream().noneMatch(row -> Cells.isValue(row.cell(column)));
    }

    private static String quoted(String text) {
        return text.matches("[\\p{L}\\d][\\p{L}\\d _.-]*") ? text : "'" + text.replace("'", "''") + "'";
    }

    private static long changes(List<Row> rows, int column) {
        return IntStream.range(1, rows.size())
                .filter(row ->
                        !rows.get(row).cell(column).equals(rows.get(row - 1).cell(column)))
                .count();
    }
}
