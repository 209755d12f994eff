package org.ascentlink.io.flight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** What a table's other columns tell of lengths that have no unit, and that are taken as metres. */
record FeetSigns(Optional<String> imperial, boolean metresProven) {
    static final FeetSigns NONE = new FeetSigns(Optional.empty(), false);

    private static final Pattern IMPERIAL =
            Pattern.compile("(?i)(?<![a-z])(?:k?ft|feet|ftps|fpm|mph|miles)(?![a-z])|英尺|(?:speed|vel).*fps");

    private static final Field CLIMB = Field.of(
            Measure.of(Unit.METRE_PER_SECOND),
            "climb climbrate verticalspeed verticalvelocity vertspeed vertvel vspeed vertv ascentrate vup vu velup"
                    + " velocityup vd vdown veld vz velz 垂直速度 天向速度 地向速度");

    /** A leg (s) spans several fixes, and climbs or sinks by more (m) than their noise. */
    private static final double LEG = 3;

    private static final double RISE = 10;

    /** A header that has feet or miles for its unit. */
    static Optional<String> imperial(Table table) {
        return table.headers().stream().filter(IMPERIAL.asPredicate()).findFirst();
    }

    /** Refuses heights that change as feet do, against the table's vertical speed. */
    static FeetSigns of(Table table, Field height, TableOptions options, OrekitData data) throws InputException {
        if (table.statesUnit(List.of(height)) || table.unit(height) != Unit.METRE) {
            return NONE;
        }
        Optional<Table> climbs = climbs(table, height, options, data);
        double ratio = climbs.map(each -> riseOverClimb(each, height)).orElse(Double.NaN);
        if (Math.abs(Unit.FOOT.toSi(ratio) - 1) < 0.2) {
            throw new InputException(
                    Place.of(table.reading().file()),
                    LogText.ARE_FEET.with(
                            table.header(height),
                            LogText.BY_CLIMB.with(climbs.orElseThrow().header(CLIMB)),
                            "length_unit: ft"));
        }
        return new FeetSigns(
                imperial(table),
                Math.abs(ratio - 1) < 0.2 && climbs.orElseThrow().statesUnit(List.of(CLIMB)));
    }

    private static Optional<Table> climbs(Table table, Field height, TableOptions options, OrekitData data) {
        // Beside vx and vy, vz lies along the Earth's axis.
        OptionalInt climb = table.has(CartesianColumns.VELOCITY.get(0)) ? OptionalInt.empty() : table.position(CLIMB);
        if (climb.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> columns = new HashMap<>(Map.of(CLIMB.name(), String.valueOf(climb.getAsInt())));
        List<Field> fields = table.shape().required();
        table.reading().columns().stream()
                .filter(column -> fields.stream().map(Field::name).anyMatch(column.name()::equals))
                .forEach(column -> columns.put(column.name(), String.valueOf(column.position())));
        Shape shape = Shape.of(Table.TIME, fields.get(1), fields.get(2), height, CLIMB);
        try {
            return Optional.of(TableReader.read(
                    table.reading().file(), options.with(columns, options.units()), () -> data, List.of(shape)));
        } catch (InputException tellsNothing) {
            return Optional.empty();
        }
    }

    /** The median over the legs, which a lost lock leaves alone. NaN where there are too few. */
    private static double riseOverClimb(Table table, Field height) {
        double[] times = table.column(Table.TIME);
        double[] heights = table.column(height);
        double[] speeds = table.column(CLIMB);
        DoubleStream.Builder ratios = DoubleStream.builder();
        double climbed = 0;
        for (int from = 0, row = 1; row < times.length; row++) {
            climbed += (speeds[row] + speeds[row - 1]) / 2 * (times[row] - times[row - 1]);
            if (times[row] - times[from] >= LEG) {
                if (Math.abs(climbed) >= RISE) {
                    ratios.add(Math.abs((heights[row] - heights[from]) / climbed));
                }
                from = row;
                climbed = 0;
            }
        }
        double[] sorted = ratios.build().sorted().toArray();
        return sorted.length < 3 ? Double.NaN : sorted[sorted.length / 2];
    }
}
