package org.ascentlink.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.io.units.Dimension;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** Settles a column's unit: by its header, else by the user's option, else by a note above the table. */
final class StatedUnits {
    /** As in "units: km, km/s" and "angles in radians", and not in "an orbit of 200 km". */
    private static final Pattern NOTE = Pattern.compile("(?i)(?:\\bunits?\\b|\\bin\\b|单位)[\\s:=为]*(.*)");

    private static final Pattern WORD = Pattern.compile("(?<![\\d.]\\s|[\\p{L}\\d./°])[\\p{L}°][\\p{L}/]*");

    /** Words such as second and min are units of time only where a note speaks of the time. */
    private static final Pattern TIME_NOTE =
            Pattern.compile("(?i)(?:\\btimes? (?:is |are )?in|\\bunits?\\b|时间单位|单位)[\\s:=为]*(.*)");

    private final Layout layout;
    private final TableOptions options;
    private final Path file;
    private final Consumer<Message> warnings;

    StatedUnits(Layout layout, TableOptions options, Path file, Consumer<Message> warnings) {
        this.layout = layout;
        this.options = options;
        this.file = file;
        this.warnings = warnings;
    }

    Optional<Unit> of(Field field, Measure measure, String label) throws InputException {
        Dimension kind = measure.unit().dimension();
        Optional<Unit> own = layout.labels().isEmpty()
                ? overColumn(field, kind)
                : new Label(label)
                        .unit(
                                measure,
                                field,
                                new Place(file, layout.heading().get(0).line(), label));
        Optional<Unit> option = options.units().stream()
                .filter(unit -> unit.dimension() == kind)
                .findFirst();
        if (own.isPresent() && option.isPresent() && !own.equals(option)) {
            warnings.accept(TableFault.UNIT_OVERRULED.with(
                    Place.of(file), own.get().symbol(), option.get().symbol()));
        }
        return own.or(() -> option).or(() -> noted(measure));
    }

    /** A unit holds even where the name before it is not understood. */
    private Optional<Unit> overColumn(Field field, Dimension kind) {
        int column = Objects.requireNonNull(layout.columns().get(field));
        return column < layout.unknown().size()
                ? Unit.spelled(new Label(layout.unknown().get(column)).unitInBrackets(), kind)
                : Optional.empty();
    }

    /** US units are no microseconds. */
    private static Stream<Unit> units(String text) {
        return WORD.matcher(text.replace("US", "")).results().flatMap(word -> Unit.spelled(word.group()).stream());
    }

    /** Those of a comment that stands in for a header, with a unit for nearly each column. */
    private Stream<Unit> unitsOverColumns() {
        List<String> above = layout.above();
        List<Unit> units = layout.labels().isEmpty() && !above.isEmpty()
                ? units(above.get(above.size() - 1)).toList()
                : List.of();
        return units.size() >= Math.max(2, layout.columns().size() - 1) ? units.stream() : Stream.empty();
    }

    private Optional<Unit> noted(Measure measure) {
        Dimension kind = measure.unit().dimension();
        List<Unit> units = Stream.concat(
                        unitsOverColumns(),
                        layout.above().stream()
                                .flatMap(line -> (kind == Dimension.TIME ? TIME_NOTE : NOTE)
                                        .matcher(Cells.plain(line))
                                        .results())
                                .flatMap(note -> units(note.group(1))))
                .filter(unit -> unit.dimension() == kind)
                .distinct()
                .toList();
        if (units.size() != 1) {
            return Optional.empty();
        }
        if (units.get(0) != measure.unit()) {
            warnings.accept(
                    TableFault.UNIT_FROM_NOTE.with(Place.of(file), units.get(0).symbol()));
        }
        return Optional.of(units.get(0));
    }
}
