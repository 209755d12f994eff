package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** Finds the columns of a table that has no header: in the usual order, perhaps after row numbers. */
final class Unheaded {
    private Unheaded() {}

    static Map<Field, Integer> columns(
            Path file, Shape shape, Map<String, String> stated, Sample data, Consumer<Message> warnings)
            throws InputException {
        Place place = Place.of(file, data.first().line());
        if (!stated.isEmpty()) {
            for (String column : stated.values()) {
                if (!Header.isPosition(column)) {
                    throw new InputException(place, TableFault.NO_HEADER.with(column));
                }
            }
            return new Header(List.of(), stated, List.of(shape)).match(shape, place);
        }
        int width = data.valueWidth();
        int skipped = filling(shape, width).size() != width && data.isCounted() && data.secondCouldLead() ? 1 : 0;
        List<Field> fields = filling(shape, width - skipped);
        if (fields.size() != width - skipped) {
            throw new InputException(
                    place,
                    TableFault.FEW_COLUMNS.with(
                            shape.fields().stream().map(Field::name).toList(), width));
        }
        if (skipped > 0) {
            warnings.accept(TableFault.ROW_NUMBERS.with(place));
        }
        Map<Field, Integer> columns = new LinkedHashMap<>();
        for (Field field : fields) {
            columns.put(field, skipped + columns.size());
        }
        return columns;
    }

    /** The required fields, and as many whole groups of the others as there is room for. */
    private static List<Field> filling(Shape shape, int width) {
        List<Field> fields = new ArrayList<>(shape.required());
        for (List<Field> group : shape.optional()) {
            if (fields.size() + group.size() > width) {
                break;
            }
            fields.addAll(group);
        }
        return fields;
    }
}
