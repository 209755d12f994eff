package org.ascentlink.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** Finds each field's column among a table's labels. */
final class Header {
    private static final Pattern POSITION = Pattern.compile("\\d{1,6}");

    /** OpenRocket's, which serve only where no usual header does: CAS may be an airspeed. */
    private static final Field TIME_ABROAD = Table.TIME.headed("zeit tiempo tempo tijd czas cas время 時間");

    private final List<Label> labels;
    private final Map<String, String> stated;
    private final List<Shape> shapes;

    /** Whether the headers supply what the option {@code columns} leaves out. */
    private final boolean completes;

    private final Map<Field, List<Integer>> candidates = new HashMap<>();

    /** {@code stated} is the option {@code columns}. */
    Header(List<String> labels, Map<String, String> stated, List<Shape> shapes) {
        this.labels = labels.stream().limit(Row.MOST_CELLS).map(Label::new).toList();
        this.stated = stated;
        this.shapes = shapes;
        completes = shapes.stream()
                .noneMatch(shape -> shape.required().stream().allMatch(field -> stated.containsKey(field.name())));
    }

    static boolean isPosition(String stated) {
        return POSITION.matcher(stated).matches();
    }

    /** Where the day has a column of its own, the time's is that of the clock, whichever of the two is named. */
    void besideDays(int days, Row first) {
        if (days >= 0) {
            List<Integer> named = new ArrayList<>(candidates(Table.TIME));
            if (named.remove(Integer.valueOf(days)) && named.isEmpty()) {
                IntStream.range(0, Math.min(first.width(), labels.size()))
                        .filter(column -> Times.isClock(Cells.plain(first.cell(column))))
                        .forEach(named::add);
            }
            candidates.put(Table.TIME, named);
        }
    }

    /** How many of a shape's fields these labels name. */
    long named(Shape shape) {
        return shape.fields().stream()
                .filter(field -> !isPosition(stated.getOrDefault(field.name(), ""))
                        && !candidates(field).isEmpty())
                .count();
    }

    /** How many of a shape's required fields have no column. */
    long lacking(Shape shape) {
        return shape.required().stream()
                .filter(field -> candidates(field).isEmpty())
                .count();
    }

    /** The first of those that lack the least, among those that have the most of what is listed. */
    Shape likeliest() {
        return Collections.min(
                shapes,
                Comparator.comparingLong((Shape shape) -> completes ? -listed(shape) : 0)
                        .thenComparingLong(this::lacking));
    }

    private long listed(Shape shape) {
        return shape.fields().stream()
                .filter(field -> stated.containsKey(field.name()))
                .count();
    }

    /** The first headers, for a message. */
    List<String> shown() {
        return labels.stream().limit(40).map(Label::text).toList();
    }

    /** The column of each field that the table has. */
    Map<Field, Integer> match(Shape shape, Place place) throws InputException {
        List<Field> wanted = new ArrayList<>(shape.required());
        for (List<Field> group : shape.optional()) {
            long found =
                    group.stream().filter(field -> !candidates(field).isEmpty()).count();
            // One part of a vector, such as a vertical speed, is just a further column. Two suggest a misspelt third.
            if (found > (group.size() == 3 ? 1 : 0)
                    || group.stream().anyMatch(field -> stated.containsKey(field.name()))) {
                wanted.addAll(group);
            }
        }
        Map<Field, Integer> columns = new LinkedHashMap<>();
        for (Field field : wanted) {
            int column = only(field, place);
            if (columns.containsValue(column)) {
                throw new InputException(place, TableFault.COLUMN_TWICE.with(column + 1, field.name()));
            }
            columns.put(field, column);
        }
        return columns;
    }

    private int only(Field field, Place place) throws InputException {
        List<Integer> found = candidates(field);
        if (found.isEmpty()) {
            throw new InputException(
                    place,
                    (completes && !labels.isEmpty()) || stated.containsKey(field.name())
                            ? TableFault.NO_COLUMN.with(stated.getOrDefault(field.name(), field.name()), shown())
                            : TableFault.NOT_LISTED.with(field.name()));
        }
        if (found.size() > 2) {
            throw new InputException(
                    place,
                    TableFault.SEVERAL_COLUMNS.with(
                            found.stream().map(at -> labels.get(at).text()).toList(),
                            found.stream().map(at -> at + 1).toList(),
                            field.name()));
        }
        if (found.size() > 1) {
            throw new InputException(
                    place,
                    TableFault.TWO_COLUMNS.with(
                            labels.get(found.get(0)).text(),
                            labels.get(found.get(1)).text(),
                            field.name(),
                            found.get(0) + 1,
                            found.get(1) + 1));
        }
        return found.get(0);
    }

    List<Integer> candidates(Field field) {
        return candidates.computeIfAbsent(field, this::lookFor);
    }

    private List<Integer> lookFor(Field field) {
        String listed = stated.get(field.name());
        if (listed != null) {
            return called(listed);
        }
        if (!completes) {
            return List.of();
        }
        List<Integer> taken =
                stated.values().stream().flatMap(each -> called(each).stream()).toList();
        // Of t (s) and T (K), or pitch (deg) and pitch (deg/s), the one with the right kind of unit.
        List<Integer> fitting = where(label -> label.names(field) && label.suits(field));
        List<Integer> found = fitting.isEmpty() ? where(label -> label.names(field)) : fitting;
        if (found.isEmpty() && field.equals(Table.TIME)) {
            // Several such columns tell the same dates, so the first will do.
            found = where(label -> new TimeLabel(label.text()).namesTime()
                            || (label.names(TIME_ABROAD) && label.suits(TIME_ABROAD)))
                    .stream()
                    .limit(1)
                    .toList();
        }
        return found.stream().filter(column -> !taken.contains(column)).toList();
    }

    /** The columns that a user may mean by a header's text or a position. */
    List<Integer> called(String listed) {
        if (isPosition(listed)) {
            return Integer.parseInt(listed) == 0 ? List.of() : List.of(Integer.parseInt(listed) - 1);
        }
        Label wanted = new Label(listed);
        List<Integer> exact = where(label -> label.isCalled(wanted, true));
        return exact.isEmpty() ? where(label -> label.isCalled(wanted, false)) : exact;
    }

    private List<Integer> where(Predicate<Label> test) {
        return IntStream.range(0, labels.size())
                .filter(column -> test.test(labels.get(column)))
                .boxed()
                .toList();
    }
}
