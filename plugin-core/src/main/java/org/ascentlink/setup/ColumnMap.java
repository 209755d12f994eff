package org.ascentlink.setup;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ascentlink.io.flight.AttitudeTable;
import org.ascentlink.io.flight.TrajectoryTable;
import org.ascentlink.io.record.RecordColumns;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.standard.StandardFormat;
import org.ascentlink.io.table.Excerpt;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.text.InputException;
import org.jspecify.annotations.Nullable;

/** Which quantity each column of a flight's or a record's table holds. It is immutable, and may lack some that are needed. */
public final class ColumnMap {
    private final Excerpt excerpt;
    private final List<Shape> shapes;

    /** By a quantity's key, and counted from 0. */
    private final Map<String, Integer> columns;

    private ColumnMap(Excerpt excerpt, List<Shape> shapes, Map<String, Integer> columns) {
        this.excerpt = excerpt;
        this.shapes = shapes;
        this.columns = columns;
    }

    /**
     * Empty unless the block's file is a table.
     *
     * @param reading null for a file that was refused: its map then has what the option and the headers give
     */
    public static Optional<ColumnMap> of(Draft draft, Key.Block block, @Nullable Reading reading) {
        FileKind kind = FileKind.of(block);
        List<Shape> shapes = kind == FileKind.ATTITUDE ? AttitudeTable.SHAPES : TrajectoryTable.SHAPES;
        try {
            Path file = draft.file(block);
            TableOptions options = draft.options(kind).table();
            if (StandardFormat.of(file, options.encoding()).isPresent()) {
                return Optional.empty();
            }
            Excerpt excerpt = Excerpt.of(file, options, shapes);
            ColumnMap map = new ColumnMap(excerpt, shapes, new HashMap<>());
            if (reading != null) {
                reading.columns().forEach(column -> map.columns.put(column.name(), column.position() - 1));
            } else {
                options.columns().forEach((quantity, entry) -> map.offer(quantity, excerpt.meant(entry)));
                Shape shape = map.likeliest(shapes);
                map.complete(options.columns().isEmpty() ? shape.fields() : shape.required());
            }
            return Optional.of(map);
        } catch (InputException toldByThePreview) {
            return Optional.empty();
        }
    }

    /** What the option gives and, as for the record's reader, the headers of what can be predicted. */
    static ColumnMap ofRecord(Path file, TableOptions options, Set<StationRecord.Measured> predictable)
            throws InputException {
        Excerpt excerpt = Excerpt.of(file, options, RecordColumns.SHAPES);
        ColumnMap map = new ColumnMap(excerpt, RecordColumns.SHAPES, new HashMap<>());
        options.columns().forEach((quantity, entry) -> map.offer(quantity, excerpt.meant(entry)));
        map.complete(List.of(Table.TIME));
        if (!RecordColumns.areAllStated(options)) {
            predictable.forEach(each -> {
                List<Integer> found = RecordColumns.found(excerpt, each);
                map.offer(
                        RecordColumns.key(each),
                        found.stream().filter(any -> found.size() == 1).findFirst());
            });
        }
        return map;
    }

    public Excerpt excerpt() {
        return excerpt;
    }

    /** The keys of all that a column can hold. */
    public List<String> quantities() {
        return shapes.stream()
                .flatMap(shape -> keys(shape.fields()).stream())
                .distinct()
                .toList();
    }

    /** Empty for a column that is not read. */
    public Optional<String> quantity(int column) {
        return columns.keySet().stream()
                .filter(quantity -> Integer.valueOf(column).equals(columns.get(quantity)))
                .findFirst();
    }

    /** Drops what cannot stand beside the quantity, and takes from the headers what must. */
    public ColumnMap with(int column, String quantity) {
        ColumnMap next = new ColumnMap(excerpt, shapes, new HashMap<>(columns));
        next.columns.values().remove(column);
        next.columns.put(quantity, column);
        Shape shape = next.likeliest(shapes.stream()
                .filter(each -> keys(each.fields()).contains(quantity))
                .toList());
        next.columns.keySet().retainAll(keys(shape.fields()));
        next.complete(shape.required());
        shape.optional().stream()
                .filter(group -> keys(group).contains(quantity))
                .forEach(next::complete);
        return next;
    }

    /** One velocity takes the other two with it. */
    public ColumnMap without(int column) {
        Map<String, Integer> rest = new HashMap<>(columns);
        quantity(column).ifPresent(quantity -> {
            rest.remove(quantity);
            shapes.stream()
                    .flatMap(shape -> shape.optional().stream())
                    .map(ColumnMap::keys)
                    .filter(group -> group.contains(quantity))
                    .forEach(rest.keySet()::removeAll);
        });
        return new ColumnMap(excerpt, shapes, rest);
    }

    /** The option {@code columns} that reads just these. */
    public Map<String, Object> option() {
        Map<String, Object> option = new LinkedHashMap<>();
        for (String quantity : quantities()) {
            Integer column = columns.get(quantity);
            if (column != null) {
                option.put(quantity, excerpt.entry(column));
            }
        }
        return option;
    }

    /** The one that keeps most of the map, and then the one for which the headers name most. */
    private Shape likeliest(List<Shape> among) {
        return among.stream()
                .max(Comparator.comparingLong((Shape shape) -> keys(shape.fields()).stream()
                                .filter(columns::containsKey)
                                .count())
                        .thenComparingLong(shape -> shape.required().stream()
                                .filter(field -> excerpt.named(field).isPresent())
                                .count()))
                .orElseThrow();
    }

    private void complete(List<Field> fields) {
        fields.forEach(field -> offer(field.name(), excerpt.named(field)));
    }

    private void offer(String quantity, Optional<Integer> column) {
        column.filter(at -> at < excerpt.width() && !columns.containsValue(at))
                .ifPresent(at -> columns.putIfAbsent(quantity, at));
    }

    private static List<String> keys(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }
}
