package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Gathers one column's cells: as text, or in SI units and radians. */
final class ColumnReader {

    /** What may stand for a missing value. */
    enum Gaps {
        NONE,
        EMPTY,
        WORDED
    }

    private static final Pattern NO_VALUE = Pattern.compile(
            "(?i)[+-]?(?:nan|inf|infinity|∞)|#?n[/.]?a\\.?|#(?:nv|num!|value!|div/0!)|null|none|nil|[-—/*?]+|(?:no.?|un)lock(?:ed)?|无|失锁");

    private final Path file;
    private final Field field;
    private final int column;
    private final String label;
    private final @Nullable Unit stated;
    private final Gaps gaps;
    private final Numbers numbers;
    private final @Nullable TimeColumn time;
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final List<String> texts = new ArrayList<>();
    private boolean bare;
    private boolean cellsHaveUnits;

    ColumnReader(
            Path file,
            Field field,
            int column,
            String label,
            @Nullable Unit stated,
            Gaps gaps,
            Numbers numbers,
            @Nullable TimeColumn time) {
        this.file = file;
        this.field = field;
        this.column = column;
        this.label = label;
        this.stated = stated;
        this.gaps = gaps;
        this.numbers = numbers;
        this.time = time;
    }

    void take(Row row) throws InputException {
        String cell = row.cell(column);
        Measure measure = field.measure();
        if (cell.isEmpty() && gaps == Gaps.NONE) {
            throw new InputException(place(row), TableFault.EMPTY_CELL.with());
        }
        if (measure == null) {
            texts.add(cell);
        } else {
            values.add(cell.isEmpty() ? Double.NaN : value(cell, measure, row));
        }
    }

    private double value(String cell, Measure measure, Row row) throws InputException {
        if (time != null && time.isDated()) {
            return time.seconds(cell, row);
        }
        double number = numbers.parse(cell, row.line(), label);
        if (gaps == Gaps.WORDED
                && Double.isNaN(number)
                && NO_VALUE.matcher(Cells.plain(cell)).matches()) {
            return Double.NaN;
        }
        double si = Double.isNaN(number)
                ? worded(cell, measure, row)
                : (stated == null ? measure.unit() : stated).toSi(number);
        bare |= number != 0 && !Double.isNaN(number);
        if (bare && cellsHaveUnits && stated == null && !measure.bare()) {
            throw new InputException(place(row), TableFault.SOME_UNITS.with());
        }
        // No watts are no level in decibels.
        boolean silent = gaps == Gaps.WORDED && number == 0 && Double.isInfinite(si);
        return silent ? Double.NaN : measure.allows(si) ? si : measure.checked(si, cell, place(row));
    }

    /** A cell with a unit of its own, degrees and minutes, or a clock's time. */
    private double worded(String cell, Measure measure, Row row) throws InputException {
        String shown = Cells.shown(cell, Cells.LONGEST_VALUE);
        String plain = Cells.plain(shown)
                .replaceFirst(
                        "(?<=\\d),(?=\\d)", numbers.mark() == DecimalMark.COMMA || !cell.contains(".") ? "." : ",");
        cellsHaveUnits = true;
        if (time != null && !Double.isNaN(Times.elapsed(plain))) {
            return time.elapsed(plain, place(row));
        }
        // Degrees, minutes and seconds with only spaces between them are a place's, and a slip anywhere else.
        boolean coordinate = !measure.hemispheres().isEmpty();
        if (!plain.matches(coordinate ? "[NSEW北南东西纬经 ]*[+-]?\\d.*" : "[+-]?[\\d.]+ ?(?:[°º˚度].*|\\p{L}[\\p{L}/]*)")
                || plain.matches(".*\\d[dDeE][+-]?")) {
            throw new InputException(place(row), TableFault.NOT_A_NUMBER.with(shown));
        }
        return measure.parse(plain, place(row));
    }

    private Place place(Row row) {
        return new Place(file, row.line(), label);
    }

    Table.Column column(Consumer<Message> assumptions, Consumer<Message> warnings) throws InputException {
        double[] all = values.build().toArray();
        AbsoluteDate epoch = time == null ? null : time.finish(all, assumptions, warnings);
        Measure measure = field.measure();
        return new Table.Column(
                column + 1,
                label,
                (stated != null && (time == null || !time.isDated())) || measure == null ? stated : measure.unit(),
                stated != null || cellsHaveUnits || (time != null && time.isDated()),
                all,
                texts,
                epoch,
                time == null ? "" : time.scaleName());
    }
}
