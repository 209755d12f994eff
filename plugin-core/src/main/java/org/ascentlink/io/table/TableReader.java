package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;

/** The one reader of tables, in text or in a workbook. No row of data is passed over in silence. */
public final class TableReader {
    private static final int MOST_COMMENTS = 10_000;
    private static final int LONGEST_COMMENT = 1000;

    /** What loggers write for a coordinate that they lack. The number is AltOS's. */
    private static final Pattern NO_FIX = Pattern.compile("(?i)|-?nan|#?n/?a|null|none|-+|\\*+|2147483647(?:[.,]0*)?");

    private final Path file;
    private final Layout layout;
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final Map<Field, ColumnReader> readers = new LinkedHashMap<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final List<Table.Comment> comments = new ArrayList<>();
    private final List<Message> assumptions = new ArrayList<>();
    private final RowFilter filter;
    private final int leastWidth;
    private final int leastWritten;
    private final int mostWidth;
    private int rows;
    private int remarks;
    private int firstRemark;
    private final int[] fixColumns;
    private int withoutFix;

    private TableReader(Path file, RowSource source, Layout layout, TableOptions options, Supplier<OrekitData> data)
            throws InputException {
        this.file = file;
        this.layout = layout;
        warnings.addAll(layout.warnings());
        filter = new RowFilter(file, layout, options.where());
        Numbers numbers = new Numbers(file, options.decimal(), source.separator() == Separator.SEMICOLON);
        StatedUnits units = new StatedUnits(layout, options, file, warnings::add);
        int needed = 0;
        for (Map.Entry<Field, Integer> entry : layout.columns().entrySet()) {
            Field field = entry.getKey();
            int column = entry.getValue();
            String label = column < layout.labels().size() ? layout.labels().get(column) : field.name();
            Measure measure = field.measure();
            boolean isTime = field.equals(Table.TIME);
            Unit unit = measure == null
                    ? null
                    : units.of(field, measure, isTime ? new TimeLabel(label).forUnit() : label)
                            .orElse(null);
            if (measure != null) {
                numbers.learn(layout.data().rows(), column);
            }
            TimeColumn time = isTime
                    ? new TimeColumn(
                            new Place(file, layout.firstLine(), label), layout, column, unit, options, numbers, data)
                    : null;
            boolean mayBeEmpty = layout.shape().optional().contains(List.of(field));
            ColumnReader.Gaps gaps = !mayBeEmpty
                    ? ColumnReader.Gaps.NONE
                    : layout.shape().isLog() ? ColumnReader.Gaps.WORDED : ColumnReader.Gaps.EMPTY;
            readers.put(field, new ColumnReader(file, field, column, label, unit, gaps, numbers, time));
            needed = mayBeEmpty ? needed : Math.max(needed, column + 1);
        }
        List<Field> required = layout.shape().required();
        fixColumns = required.stream().anyMatch(field -> Measure.LATITUDE.equals(field.measure()))
                ? required.stream()
                        .filter(field -> !field.equals(Table.TIME))
                        .mapToInt(
                                field -> Objects.requireNonNull(layout.columns().get(field)))
                        .toArray()
                : new int[0];
        mostWidth = layout.labels().isEmpty()
                ? Math.max(
                        Collections.max(layout.columns().values()) + 1,
                        layout.data().valueWidth())
                : layout.labels().size();
        // A missing cell moves the later ones into its place, so even an unread one must be there.
        int usual = Math.min(mostWidth, layout.data().valueWidth());
        leastWidth = source.separator() == Separator.SPACES ? Math.max(needed, usual) : needed;
        leastWritten = Math.max(
                leastWidth,
                layout.shape().isLog()
                                || needed > Collections.max(layout.columns().values())
                        ? usual
                        : 0);
    }

    /** Reads a table with the first of the shapes that fits it. */
    public static Table read(Path file, TableOptions options, Shape... shapes) throws InputException {
        return read(file, options, OrekitData::builtIn, List.of(shapes));
    }

    /** The data give the leap seconds between dates, and are asked for only if there are dates. */
    public static Table read(Path file, TableOptions options, Supplier<OrekitData> data, List<Shape> shapes)
            throws InputException {
        Map<FirstRows, Layout> fitting = fitting(file, options, shapes);
        FirstRows start = fitting.keySet().iterator().next();
        RowSource source = start.source();
        TableReader reader = new TableReader(file, source, Objects.requireNonNull(fitting.get(start)), options, data);
        start.scanAll(reader::take);
        return reader.table(source).lacking(reader.withoutFix);
    }

    /** Those of the table that {@link #read} would read, from its first rows alone; none where it has no header. */
    public static List<String> headers(Path file, TableOptions options, Shape shape) throws InputException {
        return layout(file, options, List.of(shape)).labels();
    }

    static Layout layout(Path file, TableOptions options, List<Shape> shapes) throws InputException {
        return fitting(file, options, shapes).values().iterator().next();
    }

    static List<? extends RowSource> sources(Path file, TableOptions options) throws InputException {
        return isWorkbook(file)
                ? Workbook.sheets(file, options.sheet())
                : List.of(new TextRows(TextFile.of(file, options.encoding())));
    }

    /** The text, or the one sheet, that has one of the shapes. */
    private static Map<FirstRows, Layout> fitting(Path file, TableOptions options, List<Shape> shapes)
            throws InputException {
        Map<FirstRows, Layout> fitting = new LinkedHashMap<>();
        InputException misfit = new InputException(Place.of(file), TableFault.NO_ROWS.with());
        for (RowSource source : sources(file, options)) {
            try {
                FirstRows start = new FirstRows(source);
                fitting.put(start, Layout.of(file, start, shapes, options.columns()));
            } catch (InputException e) {
                misfit = misfit.fault().phrase() == TableFault.NO_ROWS ? e : misfit;
            }
        }
        if (fitting.isEmpty()) {
            throw misfit;
        }
        if (fitting.size() > 1) {
            throw new InputException(
                    Place.of(file),
                    TableFault.WHICH_SHEET.with(fitting.keySet().stream()
                            .map(start -> start.source().format())
                            .toList()));
        }
        return fitting;
    }

    /** Whether a fault says only that the table has other columns than those that were looked for. */
    public static boolean isMisfit(InputException fault) {
        return List.<Phrase>of(TableFault.NO_COLUMN, TableFault.FEW_COLUMNS, TableFault.NOT_LISTED)
                        .contains(fault.fault().phrase())
                || (fault.getCause() instanceof InputException reworded && isMisfit(reworded));
    }

    public static boolean isWorkbook(Path file) throws InputException {
        return Workbook.isWorkbook(file);
    }

    private boolean take(Row row) throws InputException {
        if (row.isComment() && comments.size() < MOST_COMMENTS) {
            String text = row.text().isEmpty() ? String.join(" ", row.cells()) : row.text();
            comments.add(new Table.Comment(row.line(), rows, Row.uncommented(Cells.shown(text, LONGEST_COMMENT))));
        }
        if (row.line() < layout.firstLine()) {
            return true;
        }
        // Nearly every row starts with a digit and is as wide as the others, which spares it the slower questions.
        boolean usual = row.width() >= leastWidth
                && row.width() > 0
                && !row.cell(0).isEmpty()
                && Character.isDigit(row.cell(0).charAt(0));
        if ((!usual && !isData(row)) || !filter.keeps(row)) {
            return true;
        }
        boolean tooShort = row.written() < leastWritten && !isSilence(row);
        if (tooShort || (row.width() > mostWidth && row.withoutRemark().valueWidth() > mostWidth)) {
            throw new InputException(
                    Place.of(file, row.line()),
                    TableFault.ROW_LENGTH.with(row.width(), tooShort ? Math.max(leastWidth, mostWidth) : mostWidth));
        }
        if (++rows > Table.MOST_ROWS) {
            throw new InputException(Place.of(file, row.line()), TableFault.TOO_MANY_ROWS.with(Table.MOST_ROWS));
        }
        for (int column : fixColumns) {
            if (NO_FIX.matcher(row.cell(column)).matches()) {
                withoutFix++;
                return true;
            }
        }
        lines.add(row.line());
        Row data = row.cell(row.width() - 1).indexOf('#') > 0 ? row.withoutRemark() : row;
        for (ColumnReader reader : readers.values()) {
            reader.take(data);
        }
        return true;
    }

    /** A log's row with a time and no value, which no missing cell can have moved. */
    private boolean isSilence(Row row) {
        return layout.shape().isLog() && row.values() == 1;
    }

    private boolean isData(Row row) {
        if (row.isBlank()
                || row.isComment()
                || layout.heading().stream().map(Row::cells).anyMatch(row.cells()::equals)) {
            return false;
        }
        if (row.width() >= Math.max(leastWidth, layout.shape().isLog() ? 2 : 0)
                || row.values() > 1
                || Cells.isValue(row.cell(0))
                || row.noNumbers() > 0) {
            return true;
        }
        firstRemark = remarks++ == 0 ? row.line() : firstRemark;
        return false;
    }

    private Table table(RowSource source) throws InputException {
        if (rows == 0) {
            throw new InputException(Place.of(file), withoutFix > 0 ? TableFault.NO_ROWS.with() : filter.nothingKept());
        }
        if (remarks > 0) {
            warnings.add(TableFault.REMARKS.with(Place.of(file, firstRemark), remarks));
        }
        Map<Field, Table.Column> columns = new LinkedHashMap<>();
        for (Map.Entry<Field, ColumnReader> each : readers.entrySet()) {
            columns.put(each.getKey(), each.getValue().column(assumptions::add, warnings::add));
        }
        Table table =
                new Table(file, source, layout, lines.build().toArray(), columns, comments, assumptions, warnings);
        filter.checkOneSource(layout, table);
        return table;
    }
}
