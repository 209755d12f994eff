package org.ascentlink.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.text.Phrase;

/** A table that is being filled: first its columns, then its rows. A {@link Page} gives it its number. */
public final class Table {
    /** A word that would make its column too wide for the page, unless it may be broken. */
    private static final Pattern LONG = Pattern.compile("\\S{19}");

    record Row(String style, List<Cell> cells) {}

    final String caption;
    final List<Cell> headings = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    String style = "";
    boolean folded;

    public Table(String caption) {
        this.caption = caption;
    }

    /** Adds a column, whose cells all take the heading's style. */
    public Table column(Cell heading) {
        headings.add(breakable(heading));
        return this;
    }

    /** Adds columns that are set to the left. */
    public Table words(Phrase... names) {
        Stream.of(names).forEach(name -> column(Cell.of(name.text())));
        return this;
    }

    /** Adds columns that are set to the right. */
    public Table numbers(Phrase... names) {
        return numbers(Stream.of(names).map(Phrase::text).toList());
    }

    public Table numbers(List<String> names) {
        names.forEach(name -> column(Cell.of(name).styled("n")));
        return this;
    }

    public Table row(String... texts) {
        return row("", Cell.of(List.of(texts)));
    }

    /** Columns beyond the last cell stay empty. */
    public Table row(String rowStyle, List<Cell> cells) {
        rows.add(new Row(
                rowStyle,
                IntStream.range(0, headings.size())
                        .mapToObj(column -> (column < cells.size() ? cells.get(column) : Cell.of(""))
                                .styled(headings.get(column).style()))
                        .map(Table::breakable)
                        .toList()));
        return this;
    }

    private static Cell breakable(Cell cell) {
        return LONG.matcher(cell.text()).find() && !cell.style().contains("key") ? cell.styled("long") : cell;
    }

    /** Adds small print below the table. */
    public Table note(String note) {
        notes.add(note);
        return this;
    }

    /** Gives it classes of the style sheet, such as {@code narrow}. */
    public Table styled(String classes) {
        style = classes;
        return this;
    }

    /** Shows only its caption until the reader opens it. */
    public Table folded() {
        folded = true;
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }
}
