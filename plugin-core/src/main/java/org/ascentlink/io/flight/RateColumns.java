package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ascentlink.flight.turn.Sweep;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;

/**
 * The angular rates beside a table's attitude. No header tells their axes, so they cannot settle the turns between
 * rows; but their size shows where the rows have lost some.
 */
record RateColumns(Table table, TableOptions options, OrekitData data) {
    private static final Pattern HEADER = Pattern.compile(
            "(?i)(?:roll|pitch|yaw|spin|body|ang\\w*)[\\s_.-]*(?:rate|vel)"
                    + "|omega|ω|角速[度率]|转速|(?:deg|rad|°)[/_](?:s|sec)(?![\\w^/²])|(?<![a-z])(?:dps|rpm)\\b|^w_?[xyz]\\b");
    private static final Field RATE = Field.of(Measure.of(Unit.DEGREE_PER_SECOND), "rate");

    List<Message> assumptions() {
        List<String> headers = columns().mapToObj(table.headers()::get).toList();
        return headers.isEmpty() ? List.of() : List.of(FlightFault.RATES_UNUSED.with(headers));
    }

    /** Takes the way after each row, and the unit of a rate whose header states none. */
    List<Message> warnings(FileTimes times, List<Sweep> sweeps, Unit unstated) {
        return columns()
                .boxed()
                .flatMap(column -> rates(column, unstated).stream().flatMap(rates -> {
                    int[] steps = IntStream.range(0, sweeps.size())
                            .filter(row -> Math.abs(rates[row] + rates[row + 1])
                                            / 2
                                            * (times.seconds(row + 1) - times.seconds(row))
                                    > sweeps.get(row).angle() + Math.PI)
                            .toArray();
                    return IntStream.of(steps)
                            .limit(1)
                            .mapToObj(row -> FlightFault.TURNS_LOST.with(
                                    times.place(row + 1),
                                    times.step(row, data),
                                    table.headers().get(column),
                                    steps.length));
                }))
                .limit(1)
                .toList();
    }

    private IntStream columns() {
        return IntStream.range(0, table.headers().size())
                .filter(column -> HEADER.matcher(table.headers().get(column)).find());
    }

    /** In rad/s. A column that is not used may hold anything, so one that cannot be read is no fault. */
    private Optional<double[]> rates(int column, Unit unstated) {
        Path file = table.place(0).file();
        TableOptions alone = options.with(
                Map.of(
                        Table.TIME.name(),
                        table.header(Table.TIME),
                        RATE.name(),
                        table.headers().get(column)),
                List.of(unstated));
        try {
            Table rates = TableReader.read(file, alone, () -> data, List.of(Shape.of(Table.TIME, RATE)));
            return Optional.of(rates.column(RATE)).filter(values -> values.length == table.size());
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
