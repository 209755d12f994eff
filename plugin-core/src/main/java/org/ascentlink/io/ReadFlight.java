package org.ascentlink.io;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** A flight, and what else its files came to. */
record ReadFlight(Flight flight, Optional<Instant> t0, List<Message> warnings, List<FlightEvent> events) {
    static ReadFlight by(
            FlightReader reader, @Nullable Path trajectory, @Nullable Path attitude, Consumer<Reading> readings)
            throws InputException {
        Flight flight = reader.read(trajectory, attitude);
        reader.readings().forEach(readings);
        return new ReadFlight(flight, reader.t0(), reader.warnings(), reader.events());
    }
}
