package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/**
 * How a table is laid out, as its first rows show.
 *
 * @param labels with any row of units in brackets after the names; none where there is no header
 * @param heading the rows of the header, which may come again at the top of each page
 * @param unknown the names in a comment over the columns, where they are not understood and the usual order is taken
 * @param above the text of titles and comments above the data
 */
record Layout(
        Shape shape,
        Map<Field, Integer> columns,
        List<String> labels,
        List<Row> heading,
        List<String> unknown,
        List<String> above,
        Sample data,
        List<Message> warnings) {

    /** With the shape that the table comes nearest to. */
    static Layout of(Path file, FirstRows start, List<Shape> shapes, Map<String, String> stated) throws InputException {
        List<Row> rows = start.rows();
        Separator separator = start.source().separator();
        Optional<Heading> known = Heading.known(rows, separator, shapes, stated);
        int first = IntStream.range(
                        known.map(each -> rows.indexOf(each.row()) + 1).orElse(0), rows.size())
                .filter(at -> isData(rows.get(at), known.isPresent()))
                .findFirst()
                .orElseThrow(() -> new InputException(Place.of(file), TableFault.NO_ROWS.with()));
        List<Row> preamble = rows.subList(0, first);
        Sample data = Sample.of(rows.subList(first, rows.size()));
        Optional<Heading> heading = known.isPresent() ? known : Heading.unknown(file, preamble, separator, data);
        if (heading.filter(each -> known.isPresent() || !Heading.isUnits(each.names()))
                .isEmpty()) {
            // With nothing to say which column is which, a table under an unknown comment has the usual order.
            Optional<Heading> commented = Heading.commented(preamble, separator, data)
                    .filter(each -> !stated.isEmpty()
                            || shapes.get(0).fields().isEmpty()
                            || (defies(each.names(), shapes.get(0))
                                    // The first column may number the rows.
                                    && defies(
                                            each.names().subList(1, each.names().size()), shapes.get(0))));
            heading = commented.isPresent() ? commented : heading;
        }
        List<String> above = preamble.stream()
                .map(row -> Row.uncommented(String.join(" ", row.cells())))
                .toList();
        List<Message> warnings = new ArrayList<>();
        preamble.stream()
                .filter(row -> row.values() == row.width() && !Times.isDate(row.cell(0)))
                .findFirst()
                .ifPresent(row -> warnings.add(TableFault.NUMBERS_ABOVE.with(Place.of(file, row.line()))));
        if (heading.isEmpty()) {
            Heading.astray(preamble, separator)
                    .filter(row -> !stated.isEmpty())
                    .ifPresent(row -> warnings.add(TableFault.COMMENT_ASTRAY.with(Place.of(file, row.line()))));
            Shape shape = stated.isEmpty() ? shapes.get(0) : new Header(List.of(), stated, shapes).likeliest();
            Map<Field, Integer> columns = Unheaded.columns(file, shape, stated, data, warnings::add);
            Optional<Heading> comment =
                    Heading.commented(preamble, separator, data).filter(each -> !Heading.isUnits(each.names()));
            List<String> unknown = comment.map(Heading::names).orElse(List.of());
            comment.ifPresent(each -> warnings.add(TableFault.USUAL_ORDER.with(
                    Place.of(file, each.row().line()),
                    columns.entrySet().stream()
                            .filter(column -> column.getValue() < unknown.size())
                            .map(column ->
                                    column.getKey().name() + " = " + new Label(unknown.get(column.getValue())).text())
                            .toList())));
            return new Layout(shape, columns, List.of(), List.of(), unknown, above, data, warnings);
        }
        Row top = heading.get().row();
        List<Row> below = preamble.subList(preamble.indexOf(top), first);
        List<String> labels = withUnits(file, heading.get(), preamble, separator, data, warnings::add)
                .over(file, data, separator);
        Header header = new Header(labels, stated, shapes);
        header.besideDays(data.dayColumn(labels), data.first());
        Shape shape = header.likeliest();
        return new Layout(
                shape,
                header.match(shape, Place.of(file, top.line())),
                labels,
                below,
                List.of(),
                above,
                data,
                warnings);
    }

    /** Whether a unit rules the usual order out, as feet do over a pitch. */
    private static boolean defies(List<String> names, Shape shape) {
        return IntStream.range(0, Math.min(names.size(), shape.required().size()))
                .anyMatch(column -> {
                    Label label = new Label(names.get(column));
                    return Unit.spelled(label.unitInBrackets()).isPresent()
                            && !label.suits(shape.required().get(column));
                });
    }

    private static boolean isData(Row row, boolean underHeader) {
        if (row.isComment() || (underHeader && Heading.isUnits(row.cells()))) {
            return false;
        }
        return underHeader ? row.values() > 0 || row.noNumbers() > 0 : row.isMostlyValues();
    }

    /** From the row just above the header and those below it. Other text below it is passed over with a warning. */
    private static Heading withUnits(
            Path file,
            Heading heading,
            List<Row> preamble,
            Separator separator,
            Sample data,
            Consumer<Message> warnings)
            throws InputException {
        int top = preamble.indexOf(heading.row());
        Heading whole = heading;
        for (int at = Math.max(0, top - 1); at < preamble.size(); at++) {
            Row row = preamble.get(at);
            boolean asWide = row.width() == heading.row().width();
            List<String> units =
                    at > top || (at < top && asWide) ? heading.units(file, row, separator, data) : List.of();
            whole = whole.withUnits(units);
            if (at > top && !row.isComment() && units.stream().allMatch(String::isEmpty)) {
                warnings.accept(TableFault.REMARKS.with(Place.of(file, row.line()), 1));
            }
        }
        return whole;
    }

    int firstLine() {
        return data.first().line();
    }
}
