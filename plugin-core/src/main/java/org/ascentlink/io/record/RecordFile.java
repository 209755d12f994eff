package org.ascentlink.io.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ascentlink.io.flight.FileTimes;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.table.Excerpt;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.units.Unit;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/**
 * A record's table as it was understood.
 *
 * @param record with flight times, and as yet of no station
 * @param guessesRange whether it has a range with no unit, which is read as metres
 */
public record RecordFile(StationRecord record, Reading reading, boolean guessesRange) {

    /** Reads the columns that the options state or, unless they state the time and one more, the headers name. */
    public static RecordFile read(Path file, TableOptions options, Launch launch, Set<Measured> predictable)
            throws InputException {
        List<Message> warnings = new ArrayList<>();
        Map<String, String> columns = columns(file, options, predictable, warnings);
        List<Measured> quantities = Stream.of(Measured.values())
                .filter(each -> columns.containsKey(RecordColumns.key(each)))
                .toList();
        Table table = TableReader.read(
                file, options.with(columns, options.units()), launch::data, List.of(RecordColumns.shape(quantities)));
        StationRecord.Builder record = StationRecord.builder(
                        String.valueOf(file.getFileName()), "", FileTimes.inAnyOrder(table, launch))
                .link("");
        for (Measured measured : quantities) {
            checkUnit(file, table, measured);
            record.column(measured, values(file, table, measured));
        }
        Reading reading = table.reading();
        Message understood = RecordFault.READ_AS.with(reading.columns().stream()
                .map(column -> RecordFault.COLUMN.with(column.name(), column.header(), column.unit()))
                .toList());
        Field range = RecordColumns.field(Measured.RANGE);
        return new RecordFile(
                record.build(),
                reading.with(List.of(understood), warnings),
                table.has(range) && !table.statesUnit(List.of(range)));
    }

    private static Map<String, String> columns(
            Path file, TableOptions options, Set<Measured> predictable, List<Message> warnings) throws InputException {
        Map<String, String> columns = new LinkedHashMap<>(options.columns());
        if (RecordColumns.areAllStated(options)) {
            return columns;
        }
        Place place = Place.of(file);
        Excerpt excerpt = Excerpt.of(file, options, RecordColumns.SHAPES);
        List<Integer> taken = columns.values().stream()
                .flatMap(entry -> excerpt.meant(entry).stream())
                .toList();
        List<Message> passedOver = new ArrayList<>();
        for (Measured measured : Measured.values()) {
            String key = RecordColumns.key(measured);
            List<Integer> found = new ArrayList<>(RecordColumns.found(excerpt, measured));
            found.removeAll(taken);
            List<String> headers = found.stream().map(excerpt.headers()::get).toList();
            if (columns.containsKey(key)) {
                continue;
            }
            if (found.isEmpty()) {
                RecordColumns.lookAlikes(excerpt, measured)
                        .forEach(header -> passedOver.add(notThat(header, measured)));
            } else if (!predictable.contains(measured)) {
                passedOver.add(RecordFault.SKIPPED.with(headers, RecordFault.needs(measured)));
            } else if (found.size() > 1) {
                throw new InputException(place, RecordFault.WHICH_COLUMN.with(headers, key));
            } else {
                columns.put(key, excerpt.entry(found.get(0)));
            }
        }
        if (columns.keySet().stream().allMatch(Table.TIME.name()::equals)) {
            throw new InputException(
                    place,
                    passedOver.isEmpty()
                            ? RecordFault.NO_QUANTITY.with(
                                    excerpt.headers().stream().limit(40).toList())
                            : RecordFault.NOTHING_LEFT.with(passedOver));
        }
        passedOver.forEach(each -> warnings.add(RecordFault.NOT_READ.with(place, each)));
        return columns;
    }

    private static Message notThat(String header, Measured measured) {
        Field field = RecordColumns.field(measured);
        return RecordFault.NOT_THAT.with(
                header,
                field.name(),
                Unit.listOf(Objects.requireNonNull(field.measure()).unit().dimension()));
    }

    private static void checkUnit(Path file, Table table, Measured measured) throws InputException {
        Field field = RecordColumns.field(measured);
        if (table.statesUnit(List.of(field)) || measured == Measured.RANGE) {
            return;
        }
        if (RecordColumns.kin(measured)
                .filter(kin -> table.isHeaded(field, kin))
                .isPresent()) {
            throw new InputException(Place.of(file), notThat(table.header(field), measured));
        }
        if (measured.needsLink()) {
            table.warn(RecordFault.NO_UNIT.with(
                    Place.of(file), table.header(field), table.unit(field).symbol()));
        } else if (Arrays.stream(table.column(field))
                .noneMatch(angle -> Math.abs(Math.toDegrees(angle)) > (measured == Measured.AZIMUTH ? 6.3 : 1.6))) {
            table.warn(RecordFault.MAYBE_RADIANS.with(Place.of(file), table.header(field)));
        }
    }

    /** In the table's own array. Receivers write such numbers as -999 where they have no value. */
    private static double[] values(Path file, Table table, Measured measured) {
        Field field = RecordColumns.field(measured);
        double[] values = table.column(field);
        int impossible = 0;
        int first = 0;
        for (int row = 0; row < values.length; row++) {
            values[row] -= measured == Measured.LEVEL ? Unit.DBM.toSi(0) : 0;
            if (!Double.isNaN(values[row]) && !isPossible(measured, values[row])) {
                values[row] = Double.NaN;
                first = impossible++ == 0 ? row : first;
            }
        }
        if (impossible > 0) {
            table.warn(RecordFault.IMPOSSIBLE.with(
                    Place.of(file, table.place(first).line()), table.header(field), impossible));
        }
        return values;
    }

    private static boolean isPossible(Measured measured, double value) {
        return switch (measured) {
            case LEVEL -> value > -250 && value < 60;
            case CN0 -> value > 0 && value < 250;
            case DOPPLER -> true;
            // A mount may count on past a full turn.
            case AZIMUTH -> Math.abs(value) <= Math.toRadians(720);
            case ELEVATION -> Math.abs(value) <= Math.toRadians(90.5);
            case RANGE -> value > 0;
        };
    }
}
