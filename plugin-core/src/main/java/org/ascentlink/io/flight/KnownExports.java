package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** Knows a tool's table by its headers, where the reader could not find its columns. */
final class KnownExports {
    private static final Pattern OPENROCKET = Pattern.compile(
            "(?:Vertical velocity|Total velocity|Lateral distance|Position \\w+ of launch|Stability margin calibers) \\(.*");

    private KnownExports() {}

    /** The options with which the table can be read. Otherwise it throws the fault, or better advice. */
    static FileOptions mend(Path file, FileOptions options, InputException fault) throws InputException {
        TableOptions table = options.table();
        if (!table.columns().isEmpty()) {
            throw fault;
        }
        List<String> headers;
        try {
            headers = TableReader.headers(file, table.with(Map.of(), List.of()), Shape.of());
        } catch (InputException toldByTheReader) {
            throw fault;
        }
        // AltOS writes the barometer's altitude and height, and later the GPS's altitude, all in metres.
        int fix = Collections.indexOfSubList(headers, List.of("latitude", "longitude", "altitude"));
        if (fix >= 0 && headers.containsAll(List.of("serial", "state_name"))) {
            return new FileOptions(
                    table.with(Map.of("height", String.valueOf(fix + 3)), List.of(Unit.METRE)),
                    options.frame(),
                    options.bodyAxes(),
                    options.quaternion(),
                    options.heightAbove());
        }
        if (!TableReader.isMisfit(fault)) {
            throw fault;
        }
        if (headers.containsAll(List.of("Time (sec)", "Stage"))) {
            throw new InputException(Place.of(file), FlightFault.RASAERO_COLUMNS.with());
        }
        // Its lateral distance and direction cannot stand in for the positions, since the direction's zero has changed.
        if ((headers.contains("Time (s)") && headers.stream().anyMatch(OPENROCKET.asMatchPredicate()))
                || (!TableReader.isWorkbook(file)
                        && NotedEvents.areIn(TextFile.of(file, table.encoding())
                                .start()
                                .lines()
                                .map(line -> line.replaceFirst("^#\\s*", ""))))) {
            throw new InputException(Place.of(file), FlightFault.OPENROCKET_COLUMNS.with());
        }
        throw fault;
    }
}
