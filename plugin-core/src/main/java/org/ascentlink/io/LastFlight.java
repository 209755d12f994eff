package org.ascentlink.io;

import java.io.File;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** Spares an editor the reading of a large flight after each edit. Any thread may use it. */
final class LastFlight {
    /** A key that is not listed is taken to shape the flight, which is the safe side. */
    private static final List<Key> APART = List.of(
            Keys.TITLE,
            Keys.DISPERSED,
            Keys.EVENTS,
            Keys.STEP,
            Keys.MOUNTING,
            Keys.ATMOSPHERE,
            Keys.ANTENNAS,
            Keys.LINKS,
            Keys.STATIONS,
            RecordKeys.RECORDS);

    record Read(
            Flight flight,
            Optional<Instant> t0,
            List<Reading> readings,
            List<Message> warnings,
            List<FlightEvent> events) {}

    interface Reader {
        Read read() throws InputException;
    }

    private @Nullable Read last;
    private List<Object> origin = List.of();

    /** A second caller waits for the first, whose flight it most likely wants too. */
    synchronized Read orRead(ScenarioText text, Object settings, Reader reader) throws InputException {
        if (last == null || !origin.equals(origin(text, settings, last))) {
            last = reader.read();
            origin = origin(text, settings, last);
        }
        return last;
    }

    private static List<Object> origin(ScenarioText text, Object settings, Read read) {
        return List.of(
                settings,
                Keys.SCENARIO.stream()
                        .filter(key -> !APART.contains(key))
                        .map(key -> text.data(Address.of(key)))
                        .toList(),
                read.readings().stream()
                        .map(reading -> reading.file().toFile())
                        .map(LastFlight::stamp)
                        .toList());
    }

    static List<Long> stamp(File file) {
        return List.of(file.lastModified(), file.length());
    }
}
