package org.ascentlink.io.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's first rows of data, by which its layout is judged. */
record Sample(List<Row> rows) {

    /** The first of these rows, and those after it that are plainly data. */
    static Sample of(List<Row> rows) {
        return new Sample(Stream.concat(
                        Stream.of(rows.get(0)),
                        rows.stream().skip(1).filter(row -> !row.isComment() && row.values() > 1))
                .toList());
    }

    Row first() {
        return rows.get(0);
    }

    /** The usual one, so that a short first row is blamed and not the rest. */
    int valueWidth() {
        return rows.stream().mapToInt(Row::valueWidth).sorted().toArray()[rows.size() / 2];
    }

    /** With any remarks. */
    int greatestWidth() {
        return rows.stream().mapToInt(Row::width).max().orElseThrow();
    }

    /** The column of days beside one of clock times: the only one, or the one that is so named. Otherwise -1. */
    int dayColumn(List<String> labels) {
        List<String> cells = first().cells().stream().map(Cells::plain).toList();
        int[] days = IntStream.range(0, cells.size())
                .filter(column -> Times.isDate(cells.get(column))
                        && !Times.day(cells.get(column)).contains(":"))
                .toArray();
        if (days.length > 1) {
            days = IntStream.of(days)
                    .filter(column -> column < labels.size() && new Label(labels.get(column)).names(Table.TIME))
                    .toArray();
        }
        return days.length == 1 && cells.stream().anyMatch(Times::isClock) ? days[0] : -1;
    }

    /** Whether the first column counts the rows, from 0 or 1. */
    boolean isCounted() {
        int from = first().cell(0).equals("0") ? 0 : 1;
        return IntStream.range(0, rows.size())
                .allMatch(row -> rows.get(row).cell(0).equals(String.valueOf(from + row)));
    }

    /**
     * Whether the second column could be the time or a mask's azimuth: it rises, and starts unlike a position or the
     * pitch on the pad.
     */
    boolean secondCouldLead() {
        double[] values = rows.stream()
                .map(row -> row.cell(1))
                .mapToDouble(cell -> (cell.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA).parse(cell))
                .toArray();
        return Times.isTime(first().cell(1))
                || (values[0] >= -600
                        && values[0] <= 1
                        && values[values.length - 1] > values[0]
                        && IntStream.range(1, values.length).allMatch(row -> values[row] >= values[row - 1]));
    }
}
