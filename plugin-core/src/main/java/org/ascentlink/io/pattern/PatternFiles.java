package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** Reads a pattern file. */
public final class PatternFiles {
    private static final Measure POLAR = Measure.ANGLE.within(0, 180.001);
    private static final Field GAIN = Field.of(Measure.of(Unit.DBI).within(-400, 100), "gain 增益");
    private static final Field GAIN_DB = Field.of(Measure.of(Unit.DB).within(-400, 100), "gain 增益");
    private static final Field BETA = Field.of(POLAR, "beta β");
    private static final Field ALPHA = Field.of(Measure.ANGLE, "alpha α");
    private static final Field CONE = Field.of(POLAR, "cone 锥角");
    private static final Field THETA = Field.of(Measure.ANGLE.within(-180.001, 180.001), "theta θ");
    private static final Field PHI = Field.of(Measure.ANGLE, "phi φ");

    private PatternFiles() {}

    /** Whether the file's first lines say that it is a pattern. */
    public static boolean recognises(Path file) throws InputException {
        return PatternFormat.of(file).isPresent()
                || (hasHeader(file, "(?:gain|增益).*") && hasHeader(file, "(?:theta|beta|cone|θ|β|锥角).*"));
    }

    private static boolean hasHeader(Path file, String pattern) {
        try {
            return TableReader.headers(file, TableOptions.NONE, Shape.of()).stream()
                    .anyMatch(header -> header.strip().matches("(?iu)" + pattern));
        } catch (InputException noHeader) {
            // Reading the table says what is wrong with it, if anything is.
            return false;
        }
    }

    /** How the file is understood, whatever its antenna would have to state. */
    public static Reading inspect(Path file, OptionalDouble frequency) throws InputException {
        List<Reading> readings = new ArrayList<>();
        PatternOptions lenient = new PatternOptions(Axis.PLUS_X, OptionalDouble.of(0), frequency);
        read(file, lenient, readings::add);
        return readings.get(0);
    }

    /** Tells {@code readings} how the file was understood. */
    public static GainPattern read(Path file, PatternOptions options, Consumer<Reading> readings)
            throws InputException {
        Optional<PatternFormat> format = PatternFormat.of(file);
        if (format.isEmpty()) {
            return table(file, options, readings);
        }
        TextFile text = TextFile.of(file, null);
        FrequencySweep sweep = format.get().read(text);
        GainNodes nodes = sweep.at(options.frequency());
        readings.accept(sweep.reading(format.get(), text.charset().name()));
        return aboutBoresight(file, nodes.grid(options.outsideDbi()), options.phiZero());
    }

    private static GainPattern table(Path file, PatternOptions options, Consumer<Reading> readings)
            throws InputException {
        Field gain = hasHeader(file, "(?:gain|增益).*db(?![a-z]).*") ? GAIN_DB : GAIN;
        Table table = TableReader.read(
                file, TableOptions.NONE, Shape.of(ALPHA, CONE, gain), Shape.of(THETA, PHI, gain), Shape.of(BETA, gain));
        double[] gains = table.column(gain);
        if (!table.statesUnit(List.of(gain)) && Arrays.stream(gains).allMatch(value -> value >= 0)) {
            throw new InputException(Place.of(file), PatternFault.NO_GAIN_UNIT.with());
        }
        double[] polar = table.column(table.has(CONE) ? CONE : table.has(THETA) ? THETA : BETA);
        double[] around = table.has(BETA) ? new double[polar.length] : table.column(table.has(ALPHA) ? ALPHA : PHI);
        GainNodes nodes = new GainNodes(file);
        for (int row = 0; row < table.size(); row++) {
            nodes.add(polar[row], around[row], gains[row], table.place(row));
        }
        GainGrid grid = nodes.grid(options.outsideDbi());
        if (grid.isSymmetric() && !table.has(BETA)) {
            table.warn(PatternFault.ONE_CUT.with(Place.of(file)));
        }
        readings.accept(table.reading());
        return table.has(CONE) ? new GainPattern.InBodyAxes(grid) : aboutBoresight(file, grid, options.phiZero());
    }

    private static GainPattern aboutBoresight(Path file, GainGrid grid, @Nullable Axis phiZero) throws InputException {
        if (phiZero == null && !grid.isSymmetric()) {
            throw new InputException(Place.of(file), PatternFault.NO_PHI_ZERO.with());
        }
        return new GainPattern.AboutBoresight(grid, phiZero == null ? null : phiZero.direction());
    }
}
