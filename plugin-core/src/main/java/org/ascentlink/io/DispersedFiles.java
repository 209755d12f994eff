package org.ascentlink.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.dispersion.FlightWarnings;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.DispersedFlight;
import org.ascentlink.flight.Flight;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.Section;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.io.table.Reading;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads a scenario's dispersed flights, with the nominal files' options. Each is read at once, so that a bad file is
 * named before any analysis, and again later if memory ran short meanwhile.
 */
final class DispersedFiles {
    private final Section top;
    private final Launch launch;
    private final Scenario.Builder scenario;
    private final LastReads last;
    private final Object origin;
    private final Set<String> names = new HashSet<>();
    private final FlightWarnings warnings = new FlightWarnings();
    private @Nullable FlightReader previous;

    /** The launch has the T0 that the nominal flight came to. The origin is all that shapes a flight beside its files. */
    DispersedFiles(Section top, Launch launch, Scenario.Builder scenario, LastReads last, Object origin) {
        this.top = top;
        this.launch = launch;
        this.scenario = scenario;
        this.last = last;
        this.origin = origin;
    }

    void read(@Nullable Path nominalAttitude, Flight nominal) throws InputException {
        for (Section entry : top.get(Keys.DISPERSED)) {
            if (entry.has(Keys.DISPERSED_ATTITUDE) && nominal.attitude().isEmpty()) {
                throw entry.fault(Keys.DISPERSED_ATTITUDE, Fault.NO_NOMINAL_ATTITUDE.with());
            }
            read(entry, nominalAttitude, nominal);
        }
        warnings.grouped().forEach(scenario::warning);
    }

    private void read(Section entry, @Nullable Path nominalAttitude, Flight nominal) throws InputException {
        NavigableMap<String, Path> trajectories = files(entry, Keys.DISPERSED_TRAJECTORY);
        NavigableMap<String, Path> attitudes =
                entry.has(Keys.DISPERSED_ATTITUDE) ? files(entry, Keys.DISPERSED_ATTITUDE) : new TreeMap<>();
        for (Map.Entry<String, Path> attitude : attitudes.entrySet()) {
            if (!attitude.getKey().isEmpty() && !trajectories.containsKey(attitude.getKey())) {
                throw new InputException(
                        Place.of(attitude.getValue()), Fault.NO_PARTNER.with(entry.get(Keys.DISPERSED_TRAJECTORY)));
            }
        }
        boolean borrows = attitudes.isEmpty()
                && nominal.attitude()
                        .filter(attitude -> attitude.basis() == Attitude.Basis.STATED)
                        .isPresent()
                && !isOneFileForBoth();
        if (borrows) {
            scenario.assumption(Fault.NOMINAL_ATTITUDE.with(entry.get(Keys.DISPERSED_TRAJECTORY)));
        }
        for (Map.Entry<String, Path> each : trajectories.entrySet()) {
            Path trajectory = each.getValue();
            Path attitude = attitudes.getOrDefault(each.getKey(), attitudes.get(""));
            if (attitude == null && !attitudes.isEmpty()) {
                throw new InputException(
                        Place.of(trajectory), Fault.NO_PARTNER.with(entry.get(Keys.DISPERSED_ATTITUDE)));
            }
            String name = Stream.concat(entry.find(Keys.DISPERSED_NAME).stream(), Stream.of(each.getKey()))
                    .collect(Collectors.joining(" "))
                    .strip();
            if (!entry.has(Keys.DISPERSED_NAME)) {
                name = entry.get(Keys.DISPERSED_TRAJECTORY).contains("*")
                        ? entry.get(Keys.DISPERSED_TRAJECTORY).replace("*", each.getKey())
                        : String.join("/", entry.get(Keys.DISPERSED_TRAJECTORY), each.getKey())
                                .replaceAll("/+$|(?<=/)/", "");
            }
            if (!names.add(name)) {
                throw entry.fault(Keys.DISPERSED_NAME, Fault.REPEATED_FLIGHT.with(name));
            }
            add(
                    name,
                    trajectory,
                    attitude != null ? attitude : isOneFileForBoth() ? trajectory : nominalAttitude,
                    nominal);
        }
    }

    /** One file is under the empty name. */
    private static NavigableMap<String, Path> files(Section entry, Key.Value<String> key) throws InputException {
        Optional<Wildcard> many = Wildcard.of(entry.get(key), entry.place(key));
        if (many.isEmpty()) {
            return new TreeMap<>(Map.of("", new Syntax.File().parse(entry.get(key), entry.place(key))));
        }
        NavigableMap<String, Path> matches = many.get().matches();
        if (matches.isEmpty()) {
            throw entry.fault(key, Fault.NO_MATCH.with(entry.get(key)));
        }
        return matches;
    }

    private boolean isOneFileForBoth() throws InputException {
        return top.find(Keys.ATTITUDE).isPresent()
                && top.get(Keys.ATTITUDE).has(Keys.FILE)
                && top.find(Keys.TRAJECTORY).isPresent()
                && top.get(Keys.ATTITUDE)
                        .find(Keys.FILE)
                        .equals(top.get(Keys.TRAJECTORY).find(Keys.TRAJECTORY_FILE));
    }

    private void add(String name, Path trajectory, @Nullable Path attitude, Flight nominal) throws InputException {
        List<Reading> readings = new ArrayList<>();
        ReadFlight read = last.orRead(
                Keys.DISPERSED.name() + name,
                ReadFlight.class,
                Arrays.asList(origin, trajectory, attitude),
                readings::add,
                files -> {
                    previous = new FlightReader(top, launch).after(previous);
                    return ReadFlight.by(previous, trajectory, attitude, files);
                });
        Flight flight = read.flight();
        if (flight.attitude().isEmpty() && nominal.attitude().isPresent()) {
            throw new InputException(Place.of(trajectory), Fault.NEEDS_OWN_ATTITUDE.with());
        }
        List<Message> doubts = new ArrayList<>(read.warnings());
        for (Reading reading : readings) {
            scenario.input(reading.file());
            doubts.addAll(reading.warnings());
        }
        warnings.add(name, doubts, readings.stream().map(Reading::file).toList());
        SoftReference<Flight> kept = new SoftReference<>(flight);
        scenario.add(new DispersedFlight(
                name, () -> Objects.requireNonNullElseGet(kept.get(), () -> readAgain(trajectory, attitude))));
    }

    private Flight readAgain(Path trajectory, @Nullable Path attitude) {
        try {
            return new FlightReader(top, launch).read(trajectory, attitude);
        } catch (InputException changed) {
            throw new UncheckedIOException(new IOException(changed.getLocalizedMessage(), changed));
        }
    }
}
