package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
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
import org.jspecify.annotations.Nullable;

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
    private static final String GAIN = "gain 增益";

    /** Tried only where no column is called gain. In a workbook they stand in HFSS's dB(GainTotal), and are no unit. */
    private static final String TOTAL = "gain gaintotal totalgain realizedgaintotal realizedgain realisedgain";

    public static final List<Shape> SHAPES = shapes(gain(GAIN, Unit.DBI));

    private final Path file;
    private final TableOptions options;
    private final List<String> headers;
    private final Table table;

    PatternTable(Path file, TableOptions options) throws InputException {
        this.file = file;
        this.options = options;
        headers = headers(file);
        Unit unit = isInPlainDb(options.columns().get("gain")) ? Unit.DB : Unit.DBI;
        List<Shape> shapes = List.of(GAIN, TOTAL).stream()
                .skip(options.columns().containsKey("gain") ? 1 : 0)
                .flatMap(names -> shapes(gain(names, unit)).stream())
                .filter(shape -> shape.fields().stream()
                        .map(Field::name)
                        .toList()
                        .containsAll(options.columns().keySet()))
                .toList();
        if (shapes.isEmpty()) {
            throw new InputException(Place.of(file), PatternFault.MIXED_ANGLES.with());
        }
        table = REMEDIES.reading(() -> TableReader.read(file, options, shapes.toArray(Shape[]::new)));
    }

    private static Field gain(String names, Unit unit) {
        return Field.of(Measure.of(unit).within(-10_000, 100), names);
    }

    private static List<Shape> shapes(Field gain) {
        return List.of(Shape.of(ALPHA, CONE, gain), Shape.of(THETA, PHI, gain), Shape.of(BETA, gain));
    }

    /** Whether the file's header says that it is one. */
    static boolean recognises(Path file) {
        List<String> headers = headers(file);
        return has(headers, "(?:gain|增益).*") && has(headers, "(?:theta|beta|cone|θ|β|锥角).*");
    }

    private static List<String> headers(Path file) {
        try {
            return TableReader.headers(file, TableOptions.NONE, Shape.of());
        } catch (InputException noHeader) {
            // Reading the table says what is wrong with it, if anything is.
            return List.of();
        }
    }

    private static boolean has(List<String> headers, String pattern) {
        return headers.stream().anyMatch(header -> header.strip().matches("(?iu)" + pattern));
    }

    /** Whether the gain's header says dB and not dBi, which is a unit of another kind. */
    private boolean isInPlainDb(@Nullable String stated) {
        if (stated == null) {
            return has(headers, "(?:total.?|reali[sz]ed.?)?(?:gain|增益).*db(?![a-z]).*");
        }
        return has(
                headers.stream()
                        .filter(header -> stated.equals(String.valueOf(headers.indexOf(header) + 1))
                                || header.toLowerCase(Locale.ROOT).startsWith(stated.toLowerCase(Locale.ROOT)))
                        .toList(),
                ".*db(?![a-z]).*");
    }

    Table table() {
        return table;
    }

    boolean isInBodyAxes() {
        return table.has(CONE);
    }

    /** Whether nothing but their order says what the columns are. */
    boolean isUnlabelled() {
        return table.headers().isEmpty() && options.columns().isEmpty();
    }

    GainNodes nodes() throws InputException {
        List<Field> fields = table.shape().required();
        Field gain = fields.get(fields.size() - 1);
        double[] gains = table.column(gain);
        if (!table.statesUnit(List.of(gain))
                && !table.header(gain).startsWith("dB(")
                && Arrays.stream(gains).allMatch(value -> value >= 0)) {
            throw new InputException(Place.of(file), PatternFault.NO_GAIN_UNIT.with());
        }
        double[] polar = table.column(table.has(CONE) ? CONE : table.has(THETA) ? THETA : BETA);
        double[] around = table.has(BETA) ? new double[polar.length] : table.column(table.has(ALPHA) ? ALPHA : PHI);
        IntFunction<@Nullable Components> components = components(gain);
        GainNodes nodes = new GainNodes(file, table.has(BETA) ? Angles.SYMMETRIC : Angles.POLAR);
        for (int row = 0; row < table.size(); row++) {
            // Far below any gain, -999.99 and the like mark a null.
            double total = gains[row] < -400 ? GainNodes.FLOOR_DBI : gains[row];
            nodes.add(polar[row], around[row], new Gain(total, components.apply(row)), table.place(row));
        }
        return nodes;
    }

    /** Each row's, from columns such as gain_rhcp_dbi and gain_lhcp_dbi beside the total. */
    private IntFunction<@Nullable Components> components(Field total) {
        boolean circular = has(headers, "gain.?rhcp.*");
        List<String> names = circular ? List.of("rhcp", "lhcp") : List.of("theta", "phi");
        if (names.stream().allMatch(name -> has(headers, "gain.?" + name + ".*"))
                && !has(List.of(table.header(total)), ".*(?:hcp|theta|phi).*")) {
            List<Field> pair = names.stream()
                    .map(name -> gain("gain" + name, table.unit(total)))
                    .toList();
            try {
                Table parts = TableReader.read(file, TableOptions.NONE, new Shape(pair, List.of()));
                if (parts.size() == table.size()) {
                    return row -> Components.ofGains(
                            circular ? Basis.CIRCULAR : Basis.POWERS,
                            parts.column(pair.get(0))[row],
                            parts.column(pair.get(1))[row]);
                }
            } catch (InputException unreadable) {
                // They are further columns like any others, and the total stands unchecked.
                return row -> null;
            }
        }
        return row -> null;
    }
}
