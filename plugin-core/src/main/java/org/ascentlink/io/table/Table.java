package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Columns of numbers in SI units and radians, the line that each row came from, and how the file was understood. */
public final class Table {
    public static final int MOST_ROWS = 5_000_000;

    /** The one column that may hold dates. They count from the first, which is the {@link #epoch}. */
    public static final Field TIME = Field.of(
            Measure.TIME,
            "time t temps flighttime elapsedtime elapsedsecs timesinceliftoff met tplus epoch date datetime timestamp utc utcgregorian 航时 时间 时刻 飞行时间 相对时 时间t 航时t");

    /** {@code position} counts from 1, {@code unit} is null for text, and {@code scale} is empty but for dates. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Column(
            int position,
            String label,
            @Nullable Unit unit,
            boolean unitStated,
            double[] values,
            List<String> texts,
            @Nullable AbsoluteDate epoch,
            String scale) {}

    /**
     * A comment above or between the rows, without its mark.
     *
     * @param row the one that follows it, from 0; the table's size for a comment below the last
     */
    public record Comment(int line, int row, String text) {}

    private final Path file;
    private final RowSource source;
    private final Layout layout;
    private int[] lines;
    private int rowsWithoutFix;
    private final Map<Field, Column> columns;
    private final List<Comment> comments;
    private final List<Message> assumptions;
    private final Set<Message> warnings;

    Table(
            Path file,
            RowSource source,
            Layout layout,
            int[] lines,
            Map<Field, Column> columns,
            List<Comment> comments,
            List<Message> assumptions,
            Set<Message> warnings) {
        this.file = file;
        this.source = source;
        this.layout = layout;
        this.lines = lines;
        this.columns = columns;
        this.comments = comments;
        this.assumptions = assumptions;
        this.warnings = warnings;
    }

    Table lacking(int fixes) {
        rowsWithoutFix = fixes;
        return this;
    }

    /** How many rows were left out because a latitude, a longitude or the height beside them was missing. */
    public int rowsWithoutFix() {
        return rowsWithoutFix;
    }

    /** Leaves only these rows of numbers, of which any may come twice. */
    public void keep(int[] rows) {
        lines = Arrays.stream(rows).map(row -> lines[row]).toArray();
        columns.replaceAll((field, old) -> new Column(
                old.position(),
                old.label(),
                old.unit(),
                old.unitStated(),
                Arrays.stream(rows).mapToDouble(row -> old.values()[row]).toArray(),
                old.texts(),
                old.epoch(),
                old.scale()));
    }

    public Shape shape() {
        return layout.shape();
    }

    public int size() {
        return lines.length;
    }

    public boolean has(Field field) {
        return columns.containsKey(field);
    }

    /** The table's own array, which the caller must not change. NaN stands for an empty cell of an optional field. */
    public double[] column(Field field) {
        return get(field).values();
    }

    public List<String> texts(Field field) {
        return get(field).texts();
    }

    /** The fields' values in the first row, then in the second, and so on. */
    public double[] interleaved(List<Field> fields) {
        double[] values = new double[size() * fields.size()];
        for (int f = 0; f < fields.size(); f++) {
            double[] column = column(fields.get(f));
            for (int row = 0; row < column.length; row++) {
                values[row * fields.size() + f] = column[row];
            }
        }
        return values;
    }

    /** The date of the first row, where the times are dates. */
    public Optional<AbsoluteDate> epoch() {
        return Optional.ofNullable(get(TIME).epoch());
    }

    public Unit unit(Field field) {
        return Objects.requireNonNull(get(field).unit());
    }

    /** Whether the file or the user states the unit of any of these. */
    public boolean statesUnit(List<Field> fields) {
        return fields.stream().anyMatch(field -> get(field).unitStated());
    }

    /** Takes it that columns with no stated unit are in this one, and warns of it unless it is the usual one. */
    public void assume(Unit unit, List<Field> fields, Phrase because) {
        for (Field field : fields) {
            Column old = get(field);
            if (!old.unitStated() && unit != unit(field)) {
                double factor = unit.toSi(1) / unit(field).toSi(1);
                Arrays.setAll(old.values(), row -> old.values()[row] * factor);
                columns.put(
                        field,
                        new Column(old.position(), old.label(), unit, false, old.values(), old.texts(), null, ""));
                warn(TableFault.UNIT_ASSUMED.with(
                        Place.of(file), fields.stream().map(Field::name).toList(), unit.symbol(), because));
            }
        }
    }

    /** Lets one header's unit hold for its neighbours that state none. */
    public void shareUnit(List<Field> fields) {
        fields.stream()
                .filter(field -> get(field).unitStated())
                .findFirst()
                .ifPresent(field -> assume(unit(field), fields, TableFault.AS_NEIGHBOUR));
    }

    /** As the file has it, or the field's name where there is no header. */
    public String header(Field field) {
        return get(field).label();
    }

    /** Whether the column that was read for one field has a header that names the other. */
    public boolean isHeaded(Field read, Field as) {
        return new Label(header(read)).names(as);
    }

    /** From 1, of the first column whose header names a field, whether it was read or not. */
    public OptionalInt position(Field field) {
        List<String> names = headers().isEmpty() ? unknownHeaders() : headers();
        return IntStream.rangeClosed(1, names.size())
                .filter(position -> new Label(names.get(position - 1)).names(field))
                .findFirst();
    }

    /** The names in a comment over the columns that were not understood, so that the usual order was taken. */
    public List<String> unknownHeaders() {
        return layout.unknown();
    }

    public boolean hasHeaderInComment() {
        return layout.heading().stream().limit(1).anyMatch(Row::isComment);
    }

    public void warn(Message warning) {
        warnings.add(warning);
    }

    /** Of every column, read or not; none where there is no header. */
    public List<String> headers() {
        return layout.labels();
    }

    /** The text of titles and comments above the data. */
    public List<String> notes() {
        return layout.above();
    }

    /** The first ten thousand. */
    public List<Comment> comments() {
        return comments;
    }

    public Place place(int row) {
        return Place.of(file, lines[row]);
    }

    /** As {@link #place}, without keeping the columns in memory. */
    public IntFunction<Place> places() {
        Path path = file;
        int[] numbers = lines;
        return row -> Place.of(path, numbers[row]);
    }

    public Reading reading() {
        List<Reading.Column> read = new ArrayList<>();
        columns.forEach((field, column) -> read.add(new Reading.Column(
                field.name(),
                column.position(),
                column.label(),
                !column.scale().isEmpty()
                        ? column.scale()
                        : column.unit() == null ? "" : column.unit().symbol(),
                column.unitStated())));
        return new Reading(
                file,
                source.format(),
                source.encoding(),
                read,
                size(),
                List.copyOf(assumptions),
                List.copyOf(warnings));
    }

    private Column get(Field field) {
        return Objects.requireNonNull(columns.get(field), field.name());
    }
}
