package org.ascentlink.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.ScenarioYaml;
import org.ascentlink.io.schema.Section;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Source;
import org.ascentlink.scenario.Step;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** Reads a {@code *.ascent} file, and the files that it names. A reader is immutable. */
public final class ScenarioReader {

    private final @Nullable Path trajectory;
    private final @Nullable Path attitude;
    private final @Nullable Path orekitData;
    private final @Nullable Path defaultOrekitData;
    private final LastReads lastFlights;
    private final LastReads lastFiles;

    /** Null where the records are passed over. */
    private final @Nullable Supplier<RecordReader> records;

    public ScenarioReader() {
        this(null, null, null, null, LastReads.NONE, LastReads.NONE, RecordReader::new);
    }

    private ScenarioReader(
            @Nullable Path trajectory,
            @Nullable Path attitude,
            @Nullable Path orekitData,
            @Nullable Path defaultOrekitData,
            LastReads lastFlights,
            LastReads lastFiles,
            @Nullable Supplier<RecordReader> records) {
        this.trajectory = trajectory;
        this.attitude = attitude;
        this.orekitData = orekitData;
        this.defaultOrekitData = defaultOrekitData;
        this.lastFlights = lastFlights;
        this.lastFiles = lastFiles;
        this.records = records;
    }

    /** A reader that takes this file in place of the scenario's trajectory. */
    public ScenarioReader withTrajectory(Path file) {
        return new ScenarioReader(file, attitude, orekitData, defaultOrekitData, lastFlights, lastFiles, records);
    }

    /** A reader that takes this file in place of the scenario's attitude. */
    public ScenarioReader withAttitude(Path file) {
        return new ScenarioReader(trajectory, file, orekitData, defaultOrekitData, lastFlights, lastFiles, records);
    }

    /** A reader that takes this folder in place of the scenario's {@code orekit_data}. */
    public ScenarioReader withOrekitData(Path folder) {
        return new ScenarioReader(trajectory, attitude, folder, defaultOrekitData, lastFlights, lastFiles, records);
    }

    /** A reader that takes this folder for a scenario that has no {@code orekit_data}. */
    public ScenarioReader withDefaultOrekitData(Path folder) {
        return new ScenarioReader(trajectory, attitude, orekitData, folder, lastFlights, lastFiles, records);
    }

    /**
     * A reader that keeps its last flights, records, patterns, masks and Orekit data, and reads each anew only if its files or
     * its keys have changed. If this reader remembers too, the two share all but the flights and records.
     */
    public ScenarioReader remembering() {
        RecordReader kept = new RecordReader();
        return new ScenarioReader(
                trajectory,
                attitude,
                orekitData,
                defaultOrekitData,
                new LastReads(),
                lastFiles.equals(LastReads.NONE) ? new LastReads() : lastFiles,
                records == null ? null : () -> kept);
    }

    /** A reader that passes over the scenario's {@code records}, for work that compares none. */
    public ScenarioReader withoutRecords() {
        return new ScenarioReader(trajectory, attitude, orekitData, defaultOrekitData, lastFlights, lastFiles, null);
    }

    public Scenario read(Path file) throws InputException {
        return read(file, TextFile.read(file));
    }

    /** Reads text, such as an editor's, as though it stood in the file. */
    public Scenario read(Path file, String text) throws InputException {
        Section top = ScenarioYaml.parse(text, file);
        Section launch = top.get(Keys.LAUNCH);
        LaunchSite site = SiteReader.site(launch);
        Path folder =
                orekitData != null ? orekitData : top.find(Keys.OREKIT_DATA).orElse(defaultOrekitData);
        OrekitData data = folder == null
                ? OrekitData.builtIn()
                : lastFiles.orRead(
                        Keys.OREKIT_DATA.name(),
                        OrekitData.class,
                        LastReads.listing(folder.toFile(), 4),
                        none -> {},
                        none -> OrekitDataFolder.read(folder));
        Launch setting = new Launch(site, launch.find(Keys.T0).orElse(null), data);
        // Another plug-in's flight may change with no sign of it in any file.
        LastReads last =
                top.find(Keys.TRAJECTORY).filter(from -> from.has(Keys.SOURCE)).isPresent()
                        ? LastReads.NONE
                        : lastFlights;
        Object origin = last.equals(LastReads.NONE) ? List.of() : origin(file, ScenarioText.of(text, file));
        List<Reading> readings = new ArrayList<>();
        ReadFlight flights = last.orRead(
                "",
                ReadFlight.class,
                origin,
                readings::add,
                files -> ReadFlight.by(new FlightReader(top, setting), trajectory, attitude, files));
        Flight flight = flights.flight();

        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.ascent$", "");
        Scenario.Builder scenario = Scenario.builder(top.find(Keys.TITLE).orElse(stem), site, flight);
        scenario.input(file).orekitData(data);
        TextFile.doubt(file, text).ifPresent(scenario::warning);
        readings.forEach(reading -> note(reading, scenario));
        flights.warnings().forEach(scenario::warning);
        flights.t0().ifPresent(scenario::t0);
        Optional<Section> mounting = top.find(Keys.MOUNTING);
        if (mounting.isPresent()) {
            scenario.mounting(SiteReader.mounting(mounting.get()));
        }
        if (top.find(Keys.ATTITUDE_ERROR).isPresent()) {
            scenario.attitudeError(SiteReader.attitudeError(top.get(Keys.ATTITUDE_ERROR)));
        }
        List<FlightEvent> told = new ArrayList<>(flights.events());
        for (Section event : top.get(Keys.EVENTS)) {
            String name = event.get(Keys.NAME);
            told.removeIf(each -> each.name().equalsIgnoreCase(name));
            scenario.add(new FlightEvent(name, event.get(Keys.AT)));
        }
        told.forEach(scenario::add);
        if (top.find(Keys.ATMOSPHERE).isPresent()) {
            for (Effect effect : Effect.values()) {
                if (top.get(Keys.ATMOSPHERE).get(Keys.effect(effect))) {
                    scenario.add(effect);
                }
            }
        }
        List<Antenna> antennas = new ArrayList<>();
        for (Section section : named(top, Keys.ANTENNAS)) {
            Antenna antenna = LinkReader.antenna(section, lastFiles, reading -> note(reading, scenario));
            scenario.add(antenna);
            LinkReader.addUse(section, antenna, scenario);
            antennas.add(antenna);
        }
        for (Section link : named(top, Keys.LINKS)) {
            scenario.add(LinkReader.link(link, antennas, reading -> note(reading, scenario)));
        }
        List<Section> stations = named(top, Keys.STATIONS, Keys.RELAYS);
        if (stations.isEmpty()) {
            throw top.fault(Keys.STATIONS, LinkFault.NO_OBSERVER.with());
        }
        for (Section station : top.get(Keys.STATIONS)) {
            scenario.add(SiteReader.station(station, lastFiles, scenario));
        }
        for (Section relay : top.get(Keys.RELAYS)) {
            scenario.add(SiteReader.relay(relay));
        }
        new DispersedFiles(
                        top,
                        new Launch(site, flights.t0().orElse(null), data),
                        scenario,
                        last,
                        List.of(origin, flights.t0()))
                .read(attitude, flight);
        Step step = top.get(Keys.STEP);
        long rows = step.rowCount(flight);
        if (rows > Scenario.MOST_ROWS / stations.size()) {
            throw top.fault(Keys.STEP, Fault.TOO_MANY_ROWS.with(rows, stations.size(), Scenario.MOST_ROWS));
        }
        Scenario read = scenario.step(step).build();
        for (int index = 0; index < stations.size(); index++) {
            SiteReader.checkModels(stations.get(index), read.stations().get(index), read);
        }
        return (records == null ? read : records.get().withRecords(top, read))
                .withSource(new Source(text, standIns(top)));
    }

    private Map<String, Path> standIns(Section top) {
        Map<String, Path> files = new HashMap<>();
        if (trajectory != null) {
            files.put(Address.of(Keys.TRAJECTORY).key(Keys.TRAJECTORY_FILE).toString(), trajectory);
        }
        if (attitude != null) {
            files.put(Address.of(Keys.ATTITUDE).key(Keys.ATTITUDE_FILE).toString(), attitude);
        }
        Path data = orekitData != null || top.has(Keys.OREKIT_DATA) ? orekitData : defaultOrekitData;
        if (data != null) {
            files.put(Keys.OREKIT_DATA.name(), data);
        }
        return files;
    }

    /** All that shapes the flight, but for what its files hold. */
    private Object origin(Path file, ScenarioText text) {
        return List.of(
                Arrays.asList(file, trajectory, attitude, orekitData, defaultOrekitData),
                Keys.SCENARIO.stream()
                        .filter(key -> !Keys.APART_FROM_FLIGHT.contains(key))
                        .map(key -> text.data(Address.of(key)))
                        .toList());
    }

    static void note(Reading reading, Scenario.Builder scenario) {
        scenario.input(reading.file());
        reading.warnings().forEach(scenario::warning);
        reading.assumptions()
                .forEach(each -> scenario.assumption(
                        Fault.ABOUT.with(String.valueOf(reading.file().getFileName()), each)));
    }

    /** The items of some lists, whose names must all differ. */
    private static List<Section> named(Section top, Key.Blocks... keys) throws InputException {
        List<Section> sections = new ArrayList<>();
        for (Key.Blocks key : keys) {
            sections.addAll(top.get(key));
        }
        Map<String, Place> seen = new HashMap<>();
        for (Section section : sections) {
            String name = section.get(Keys.NAME);
            Place first = seen.put(name, section.place(Keys.NAME));
            if (first != null) {
                throw section.fault(Keys.NAME, Fault.REPEATED_NAME.with(name, first.line()));
            }
        }
        return sections;
    }
}
