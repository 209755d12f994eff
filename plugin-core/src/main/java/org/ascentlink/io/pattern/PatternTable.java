package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ascentlink.io.pattern.Components.Basis;
import org.ascentlink.io.pattern.GainNodes.Angles;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Remedies;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** A pattern as a plain table. */
public final class PatternTable {
    public static final String COLUMNS_KEY = "pattern_columns";

    private static final Remedies REMEDIES = Remedies.withOptions(COLUMNS_KEY, null);
    private static final Measure POLAR = Measure.ANGLE.within(0, 180.001);
    private static final Field BETA = Field.of(POLAR, "beta β");
    private static final Field ALPHA = Field.of(Measure.ANGLE, "alpha α");
    private static final Field CONE = Field.of(POLAR, "cone 锥角");
    private static final Field THETA = Field.of(Measure.ANGLE.within(-180.001, 180.001), "theta θ");
    private static final Field PHI = Field.of(Measure.ANGLE, "phi φ");

    /** HFSS's rE, and CST's E. */
    private static final String FIELD = ".*(?:\\brE(?:Total|Theta|Phi|[LR]HCP)|Abs\\(E *\\)).*";

    private static final List<List<Field>> ANGLES = List.of(List.of(ALPHA, CONE), List.of(THETA, PHI), List.of(BETA));
    private static final List<GainColumn> HANDS = List.of(GainColumn.RIGHT, GainColumn.LEFT);
    private static final List<GainColumn> LINEAR = List.of(GainColumn.THETA, GainColumn.PHI);

    public static final List<Shape> SHAPES = shapes(Stream.of(GainColumn.TOTAL, GainColumn.RIGHT, GainColumn.LEFT)
                    .map(column -> column.field(Unit.DBI))
                    .toList())
            .toList();

    private final Path file;
    private final boolean hasTotal;
    private final List<GainColumn> pair;
    private final Table table;

    /** The total, if it has one, and then the pair. */
    private final List<Field> gains;

    /** @param pair two components, or none */
    private PatternTable(
            Path file, List<String> headers, Map<String, String> columns, boolean hasTotal, List<GainColumn> pair)
            throws InputException {
        this.file = file;
        this.hasTotal = hasTotal;
        this.pair = pair;
        Map<String, String> stated = new HashMap<>(columns);
        for (GainColumn part : pair) {
            part.among(headers).stream().limit(1).forEach(header -> stated.putIfAbsent(part.key(), header));
        }
        List<Field> parts =
                pair.stream().map(part -> part.field(headers, stated)).toList();
        Stream<List<Field>> choices = hasTotal
                ? Stream.of(GainColumn.TOTAL, GainColumn.NAMED_TOTAL)
                        .skip(columns.containsKey(GainColumn.TOTAL.key()) ? 1 : 0)
                        .map(total -> joined(List.of(total.field(headers, stated)), parts))
                : Stream.of(parts);
        Shape[] shapes = choices.flatMap(each -> Stream.concat(
                        shapes(each),
                        // With no other column that could be φ, θ alone is one cut.
                        Stream.of(new Shape(joined(List.of(THETA), each), List.of()))
                                .filter(cut -> headers.size() == cut.required().size())))
                .filter(shape ->
                        shape.fields().stream().map(Field::name).toList().containsAll(columns.keySet()))
                .toArray(Shape[]::new);
        if (shapes.length == 0) {
            throw new InputException(Place.of(file), PatternFault.MIXED_ANGLES.with());
        }
        table = REMEDIES.reading(() -> TableReader.read(file, TableOptions.NONE.with(stated, List.of()), shapes));
        List<Field> fields = table.shape().required();
        gains = fields.subList(fields.size() - pair.size() - (hasTotal ? 1 : 0), fields.size());
        settleAngles(fields.subList(0, fields.size() - gains.size()));
        for (Field gain : gains) {
            checkDecibels(gain);
        }
    }

    /** {@code columns} is the antenna's {@code pattern_columns}. */
    static PatternTable read(Path file, Map<String, String> columns) throws InputException {
        List<String> headers = headers(file);
        boolean totalStated = columns.containsKey(GainColumn.TOTAL.key());
        boolean handsStated = HANDS.stream().anyMatch(hand -> columns.containsKey(hand.key()));
        List<GainColumn> pair = handsStated || holds(headers, HANDS) ? HANDS : LINEAR;
        InputException unread = null;
        if (handsStated || holds(headers, pair)) {
            try {
                return withPair(file, headers, columns, pair);
            } catch (InputException fault) {
                if (handsStated) {
                    throw fault;
                }
                // Beside a total they are further columns like any others.
                unread = pair.equals(HANDS) ? fault : null;
            }
        }
        PatternTable total;
        try {
            total = new PatternTable(file, headers, columns, true, List.of());
        } catch (InputException fault) {
            List<String> hands =
                    HANDS.stream().flatMap(hand -> hand.among(headers).stream()).toList();
            if (!totalStated
                    && hands.size() == 1
                    && TableReader.isMisfit(fault)
                    && GainColumn.NAMED_TOTAL.among(headers).isEmpty()) {
                throw new InputException(Place.of(file), PatternFault.HAND_ALONE.with(hands.get(0)));
            }
            if (TableReader.isMisfit(fault) && has(headers, FIELD) && !has(headers, ".*(?:gain|增益).*")) {
                throw new InputException(Place.of(file), PatternFault.FIELDS_ONLY.with());
            }
            throw unread == null || totalStated ? fault : unread;
        }
        String header = total.table.header(total.gains.get(0));
        if (GainColumn.isOneHand(header)) {
            total.table.warn(PatternText.ONE_HAND.with(Place.of(file), header));
        } else if (unread != null) {
            total.table.warn(PatternText.HANDS_UNREAD.with(unread.place(), unread.fault()));
        }
        return total;
    }

    private static PatternTable withPair(
            Path file, List<String> headers, Map<String, String> columns, List<GainColumn> pair) throws InputException {
        try {
            return new PatternTable(file, headers, columns, true, pair);
        } catch (InputException fault) {
            if (pair.equals(HANDS) && TableReader.isMisfit(fault) && !columns.containsKey(GainColumn.TOTAL.key())) {
                return new PatternTable(file, headers, columns, false, pair);
            }
            throw fault;
        }
    }

    private static boolean holds(List<String> headers, List<GainColumn> pair) {
        return pair.stream().noneMatch(part -> part.among(headers).isEmpty());
    }

    private static Stream<Shape> shapes(List<Field> gains) {
        return ANGLES.stream().map(angles -> new Shape(joined(angles, gains), List.of()));
    }

    private static List<Field> joined(List<Field> first, List<Field> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private Field polar() {
        return table.has(CONE) ? CONE : table.has(THETA) ? THETA : BETA;
    }

    private void settleAngles(List<Field> angles) {
        double widest =
                Math.toDegrees(Arrays.stream(table.column(polar())).max().orElseThrow());
        if (!table.statesUnit(angles) && Math.min(Math.abs(widest - Math.PI), Math.abs(widest - Math.PI / 2)) < 1e-5) {
            table.assume(Unit.RADIAN, angles, PatternText.ONLY_RADIANS);
        }
    }

    private void checkDecibels(Field gain) throws InputException {
        String header = table.header(gain);
        if (!table.statesUnit(List.of(gain))
                && !header.startsWith("dB(")
                && Arrays.stream(table.column(gain)).allMatch(value -> value >= 0)) {
            throw new InputException(Place.of(file), PatternFault.NO_GAIN_UNIT.with());
        }
        if (header.matches("(?i).*(?:norm|relative|归一|相对).*")) {
            table.warn(PatternText.NORMALISED.with(Place.of(file), header));
        }
    }

    /** Whether the file's header says that it is one. */
    static boolean recognises(Path file) {
        List<String> headers = headers(file);
        return (has(headers, "(?:gain|增益).*") || holds(headers, HANDS)) && has(headers, "(?:theta|beta|cone|θ|β|锥角).*");
    }

    /** Whether nothing but their order would say what three columns are. */
    static boolean isUnlabelled(Path file) {
        try {
            for (List<Field> angles : ANGLES.subList(0, 2)) {
                Shape shape = new Shape(joined(angles, List.of(GainColumn.NAMED_TOTAL.field(Unit.DBI))), List.of());
                if (!TableReader.headers(file, TableOptions.NONE, shape).isEmpty()) {
                    return false;
                }
            }
            return headers(file).isEmpty();
        } catch (InputException otherColumns) {
            return false;
        }
    }

    private static List<String> headers(Path file) {
        // A comment with no units is a header only to one who knows its names.
        List<String> known = headers(
                file, new Shape(HANDS.stream().map(hand -> hand.field(Unit.DBI)).toList(), List.of()));
        return holds(known, HANDS) ? known : headers(file, Shape.of());
    }

    private static List<String> headers(Path file, Shape shape) {
        try {
            return TableReader.headers(file, TableOptions.NONE, shape);
        } catch (InputException noHeader) {
            // Reading the table says what is wrong with it, if anything is.
            return List.of();
        }
    }

    private static boolean has(List<String> headers, String pattern) {
        return headers.stream().anyMatch(header -> header.strip().matches("(?iu)" + pattern));
    }

    Table table() {
        return table;
    }

    boolean isInBodyAxes() {
        return table.has(CONE);
    }

    /** Whether it has a column for the total, and not just the two hands. */
    boolean hasTotal() {
        return hasTotal;
    }

    GainNodes nodes() throws InputException {
        double[] polar = table.column(polar());
        double[] around =
                table.has(ALPHA) ? table.column(ALPHA) : table.has(PHI) ? table.column(PHI) : new double[polar.length];
        GainNodes nodes = new GainNodes(file, table.has(BETA) ? Angles.SYMMETRIC : Angles.POLAR);
        for (int row = 0; row < table.size(); row++) {
            nodes.add(polar[row], around[row], gain(row), table.place(row));
        }
        return nodes;
    }

    private Gain gain(int row) {
        if (pair.isEmpty()) {
            return Gain.of(dbi(0, row));
        }
        Components parts = Components.ofGains(
                pair.equals(HANDS) ? Basis.CIRCULAR : Basis.POWERS,
                dbi(gains.size() - 2, row),
                dbi(gains.size() - 1, row));
        return hasTotal ? new Gain(dbi(0, row), parts) : Gain.of(parts);
    }

    private double dbi(int column, int row) {
        double written = table.column(gains.get(column))[row];
        // Far below any gain, -999.99 and the like mark a null.
        return written < -400 ? GainNodes.FLOOR_DBI : written;
    }
}
