package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** Reads a pattern file. */
public final class PatternFiles {

    private record Read(GainGrid grid, boolean inBodyAxes, Reading reading) {}

    private PatternFiles() {}

    /** Whether the file's first lines say that it is a pattern. */
    public static boolean recognises(Path file) throws InputException {
        return PatternFormat.of(file).isPresent() || PatternTable.recognises(file);
    }

    /** How the file is understood, whatever else its antenna would have to state. */
    public static Reading inspect(Path file, OptionalDouble frequency, Map<String, String> columns)
            throws InputException {
        return read(file, new PatternOptions(null, OptionalDouble.of(0), frequency, columns))
                .reading();
    }

    /** Tells {@code readings} how the file was understood. */
    public static GainPattern read(Path file, PatternOptions options, Consumer<Reading> readings)
            throws InputException {
        Read read = read(file, options);
        readings.accept(read.reading());
        if (read.inBodyAxes()) {
            return new GainPattern.InBodyAxes(read.grid());
        }
        Axis phiZero = options.phiZero();
        if (phiZero == null && !read.grid().isSymmetric()) {
            throw new InputException(Place.of(file), PatternFault.NO_PHI_ZERO.with());
        }
        return new GainPattern.AboutBoresight(read.grid(), phiZero == null ? null : phiZero.direction());
    }

    private static Read read(Path file, PatternOptions options) throws InputException {
        Optional<PatternFormat> format = PatternFormat.of(file);
        boolean otherAngles = !List.of("theta", "phi", "gain", GainColumn.RIGHT.key(), GainColumn.LEFT.key())
                .containsAll(options.columns().keySet());
        if (format.isEmpty() || (format.get() == PatternFormat.SOLVER && otherAngles)) {
            return table(file, options);
        }
        TextFile text = TextFile.of(file, null);
        FrequencySweep sweep = format.get().read(text, options.columns());
        if (format.get() != PatternFormat.SOLVER && !options.columns().isEmpty()) {
            sweep.warn(StandardText.UNUSED_OPTION.with(Place.of(file), PatternTable.COLUMNS_KEY));
        }
        GainGrid grid = sweep.at(options.frequency()).grid(options.outsideDbi(), false, sweep::assume, sweep::warn);
        return new Read(grid, false, sweep.reading(format.get(), text.charset().name()));
    }

    private static Read table(Path file, PatternOptions options) throws InputException {
        if (options.phiZero() != null && options.columns().isEmpty() && PatternTable.isUnlabelled(file)) {
            throw new InputException(Place.of(file), PatternFault.WHICH_ANGLES.with());
        }
        PatternTable table = PatternTable.read(file, options.columns());
        List<Message> assumptions = new ArrayList<>();
        if (table.isInBodyAxes() && options.phiZero() != null) {
            assumptions.add(PatternText.PHI_ZERO_UNUSED.with());
        }
        GainGrid grid =
                table.nodes().grid(options.outsideDbi(), !table.hasTotal(), assumptions::add, table.table()::warn);
        return new Read(grid, table.isInBodyAxes(), table.table().reading().with(assumptions, List.of()));
    }
}
