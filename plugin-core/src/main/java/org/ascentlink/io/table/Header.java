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

    private final List<Label> labels;
    private final Map<String, String> stated;
    private final Map<Field, List<Integer>> candidates = new HashMap<>();

    /** {@code stated} is the option {@code columns}. */
    Header(List<String> labels, Map<String, String> stated) {
        this.labels = labels.stream().limit(Row.MOST_CELLS).map(Label::new).toList();
        this.stated = stated;
    }

    static boolean isPosition(String stated) {
        return POSITION.matcher(stated).matches();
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

    /** The first of those that lack the least. */
    Shape likeliest(List<Shape> shapes) {
        return Collections.min(shapes, Comparator.comparingLong(this::lacking));
    }

    /** The column of each field that the table has. */
    Map<Field, Integer> match(Shape shape, Place place) throws InputException {
        List<Field> wanted = new ArrayList<>(shape.required());
        for (List<Field> group : shape.optional()) {
            if (group.stream()
                    .anyMatch(field -> stated.containsKey(field.name())
                            || !candidates(field).isEmpty())) {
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
                    stated.isEmpty() || stated.containsKey(field.name())
                            ? TableFault.NO_COLUMN.with(
                                    stated.getOrDefault(field.name(), field.name()),
                                    labels.stream().limit(40).map(Label::text).toList())
                            : TableFault.NOT_LISTED.with(field.name()));
        }
        if (found.size() > 1) {
            throw new InputException(
                    place,
                    TableFault.TWO_COLUMNS.with(
                            labels.get(found.get(0)).text(),
                            labels.get(found.get(1)).text(),
                            field.name()));
        }
        return found.get(0);
    }

    private List<Integer> candidates(Field field) {
        return candidates.computeIfAbsent(field, this::lookFor);
    }

    private List<Integer> lookFor(Field field) {
        String listed = stated.get(field.name());
        if (listed == null) {
            // Of t (s) and T (K), or pitch (deg) and pitch (deg/s), the one with the right kind of unit.
            List<Integer> fitting = where(label -> stated.isEmpty() && label.names(field) && label.suits(field));
            return fitting.isEmpty() ? where(label -> stated.isEmpty() && label.names(field)) : fitting;
        }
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
