package org.ascentlink.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.flight.Flight;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.record.RecordColumns;
import org.ascentlink.io.record.RecordFault;
import org.ascentlink.io.record.RecordFile;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.io.schema.Section;
import org.ascentlink.io.table.LiftOff;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.units.Unit;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.ascentlink.station.Station;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads a scenario's records. It keeps those of its last reading, which spares an editor the files after each edit. */
final class RecordReader {

    private static final int SAMPLED_ROWS = 101;

    /** A range fits the flight within this factor, which tells metres from feet and kilometres from miles. */
    private static final double FIT = 1.3;

    /** By all that their reading depended on. */
    private final Map<List<?>, RecordFile> files = new HashMap<>();

    private final Set<List<?>> used = new HashSet<>();

    /** The scenario with its records. Any thread may call this. */
    synchronized Scenario withRecords(Section top, Scenario scenario) throws InputException {
        List<Section> sections = top.get(RecordKeys.RECORDS);
        Scenario.Builder whole = scenario.toBuilder();
        used.clear();
        for (Section section : sections) {
            whole.add(record(section, scenario, reading -> ScenarioReader.note(reading, whole)));
        }
        files.keySet().retainAll(used);
        return sections.isEmpty() ? scenario : whole.build();
    }

    private StationRecord record(Section section, Scenario scenario, Consumer<Reading> readings) throws InputException {
        List<String> stations = scenario.stations().stream().map(Station::name).toList();
        String name = section.get(RecordKeys.STATION);
        if (!stations.contains(name)) {
            throw section.fault(RecordKeys.STATION, RecordFault.UNKNOWN_STATION.with(name, stations));
        }
        List<String> links = scenario.links().stream().map(Link::name).toList();
        String link = section.find(RecordKeys.LINK).orElse(null);
        if (link != null && !links.contains(link)) {
            throw section.fault(RecordKeys.LINK, RecordFault.UNKNOWN_LINK.with(link, links));
        }
        TableOptions options = RecordKeys.options(section, scenario.t0().orElse(null));
        Set<Measured> predictable = RecordComparison.predictable(scenario, name, link);
        for (Measured measured : Measured.values()) {
            String key = RecordColumns.key(measured);
            if (options.columns().containsKey(key) && !predictable.contains(measured)) {
                throw section.fault(RecordKeys.COLUMNS, RecordFault.SKIPPED.with(key, RecordFault.needs(measured)));
            }
        }
        Path path = section.get(RecordKeys.FILE);
        double offset = section.get(RecordKeys.TIME_OFFSET);
        RecordFile file = read(path, options, scenario, predictable);
        StationRecord record = file.record().assignedTo(name, link, offset);
        int[] rows = rowsInFlight(section, record, scenario.flight());
        List<Message> warnings = new ArrayList<>();
        if (file.guessesRange()) {
            Unit unit = rangeUnit(record, rows, scenario, scenario.stations().get(stations.indexOf(name)))
                    .orElseThrow(() -> section.fault(RecordKeys.FILE, RecordFault.RANGE_UNIT.with()));
            warnings.add(RecordFault.RANGE_FITS.with(Place.of(path), unit.symbol()));
            if (unit != Unit.METRE) {
                List<Unit> units =
                        Stream.concat(options.units().stream(), Stream.of(unit)).toList();
                file = read(path, options.with(options.columns(), units), scenario, predictable);
            }
        }
        readings.accept(file.reading().with(List.of(), warnings));
        return file.record().assignedTo(name, link, offset);
    }

    private RecordFile read(Path path, TableOptions options, Scenario scenario, Set<Measured> predictable)
            throws InputException {
        LiftOff liftOff = options.liftOff();
        // Not the options whole: their lift-off has a line number, which any edit may move.
        List<?> origin = Arrays.asList(
                path,
                LastReads.stamp(path.toFile()),
                options.columns(),
                options.units(),
                options.sheet(),
                options.encoding(),
                options.decimal(),
                options.where(),
                liftOff == null ? null : liftOff.text(),
                options.t0(),
                predictable);
        used.add(origin);
        RecordFile file = files.get(origin);
        if (file == null) {
            // What is outdated goes first, to make room.
            files.keySet().removeIf(other -> path.equals(other.get(0)) && !used.contains(other));
            file = RecordFile.read(
                    path, options, new Launch(scenario.site(), options.t0(), scenario.orekitData()), predictable);
            files.put(origin, file);
        }
        return file;
    }

    private static int[] rowsInFlight(Section section, StationRecord record, Flight flight) throws InputException {
        int[] rows = IntStream.range(0, record.size())
                .filter(row -> record.time(row) >= flight.start() && record.time(row) <= flight.end())
                .toArray();
        if (rows.length == 0) {
            throw section.fault(
                    RecordKeys.FILE,
                    RecordFault.NO_OVERLAP.with(
                            record.name(),
                            Math.rint(record.time(0) * 1e3) / 1e3,
                            Math.rint(record.time(record.size() - 1) * 1e3) / 1e3,
                            flight.start(),
                            flight.end()));
        }
        return rows;
    }

    /** The unit in which the middle one of the ranges is about the predicted one. */
    private static Optional<Unit> rangeUnit(StationRecord record, int[] rows, Scenario scenario, Station station) {
        int[] heard = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(record.value(Measured.RANGE, row)))
                .toArray();
        if (heard.length == 0) {
            return Optional.of(Unit.METRE);
        }
        Vector3D place = scenario.site().earth().position(station.location());
        double factor = IntStream.range(0, SAMPLED_ROWS)
                .map(index -> heard[(int) ((long) index * heard.length / SAMPLED_ROWS)])
                .mapToDouble(row -> place.distance(scenario.flight()
                                .trajectory()
                                .at(record.time(row))
                                .getPosition())
                        / record.value(Measured.RANGE, row))
                .sorted()
                .toArray()[SAMPLED_ROWS / 2];
        return Stream.of(Unit.METRE, Unit.KILOMETRE)
                .filter(unit -> Math.abs(Math.log(factor / unit.toSi(1))) < Math.log(FIT))
                .findFirst();
    }
}
