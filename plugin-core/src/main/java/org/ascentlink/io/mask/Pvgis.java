package org.ascentlink.io.mask;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.io.units.Measure;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** PVGIS's horizon: the azimuth A from −180° to 180°, with 0 at south and 90° at west; H_hor; and the Sun's paths. */
final class Pvgis {
    static final Shape SHAPE =
            Shape.of(Field.of(Measure.ANGLE, "azimuth a"), Field.of(Measure.ELEVATION, "elevation hhor"));

    /** The first row of its "basic" output, which has no header. */
    private static final Pattern BARE =
            Pattern.compile("\\s*+-180(?:\\.0*+)?(?:[ \\t,;]++-?[\\d.]++){5}[ \\t]*+[\\r\\n]");

    private Pvgis() {}

    /** With the columns of a file that has no header. */
    static TableOptions completed(Path file, TableOptions options) throws InputException {
        if (!options.columns().isEmpty() || TableReader.isWorkbook(file)) {
            return options;
        }
        String start = TextFile.of(file, options.encoding()).start();
        return BARE.matcher(start).lookingAt()
                ? options.with(Map.of("azimuth", "1", "elevation", start.contains("\t\t") ? "3" : "2"), options.units())
                : options;
    }

    static boolean isHeaded(Table table) {
        return hasA(table) && hasHorizon(table);
    }

    private static boolean hasA(Table table) {
        return table.header(table.shape().required().get(0)).matches("(?i)A(?![a-z]).*");
    }

    private static boolean hasHorizon(Table table) {
        return table.headers().stream().anyMatch(header -> header.matches("(?i)H[\\W_]?hor(?![a-z]).*"));
    }

    /** Whether a table that has lost its header, or a part of it, still bears the signs. */
    static boolean isLikely(Table table, TableOptions options) throws InputException {
        Field azimuth = table.shape().required().get(0);
        Path file = table.place(0).file();
        return Math.abs(Arrays.stream(table.column(azimuth)).min().orElseThrow() + Math.PI) < 1e-9
                && (hasHorizon(table)
                        || hasA(table)
                        || !completed(file, options.with(Map.of(), options.units()))
                                .columns()
                                .isEmpty());
    }

    /** Without the warning of the legend, which stands under the rows. */
    static Reading reading(Table table) {
        Reading read = table.reading();
        int last = table.place(table.size() - 1).line();
        List<Message> warnings = read.warnings().stream()
                .filter(warning -> !(warning.arguments().get(0) instanceof Place place && place.line() > last))
                .toList();
        return new Reading(
                read.file(),
                MaskFault.PVGIS.with(),
                read.encoding(),
                read.columns(),
                read.rows(),
                List.of(MaskFault.FROM_SOUTH.with()),
                warnings);
    }
}
