package org.ascentlink.io.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * The columns of one kind of table, in the order that they have where there is no header.
 *
 * @param optional groups, each of which a table has whole or not at all
 * @param isLog as a receiver writes it: in any order of time, and with words such as NaN for a single optional value
 */
public record Shape(List<Field> required, List<List<Field>> optional, boolean isLog) {

    public Shape(List<Field> required, List<List<Field>> optional) {
        this(required, optional, false);
    }

    public static Shape of(Field... required) {
        return new Shape(List.of(required), List.of());
    }

    public Shape orAlso(List<Field> group) {
        return new Shape(
                required, Stream.concat(optional.stream(), Stream.of(group)).toList(), isLog);
    }

    public List<Field> fields() {
        return Stream.concat(required.stream(), optional.stream().flatMap(List::stream))
                .toList();
    }
}
