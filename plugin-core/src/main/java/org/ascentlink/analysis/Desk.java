package org.ascentlink.analysis;

import java.lang.ref.SoftReference;
import org.ascentlink.flight.Flight;
import org.jspecify.annotations.Nullable;

/**
 * Two tables for one job: its rows, and single instants beside them. Closing hands them on to the thread's next job, since new
 * arrays would cost as much as filling them.
 */
final class Desk implements AutoCloseable {
    private static final ThreadLocal<@Nullable SoftReference<Desk>> FREE = new ThreadLocal<>();

    final Sightings table = new Sightings();
    final Sightings probe = new Sightings();
    private final SoftReference<Desk> handle = new SoftReference<>(this);

    private Desk() {}

    /** With empty tables. */
    static Desk of(Observer observer, Flight flight) {
        SoftReference<Desk> free = FREE.get();
        FREE.set(null);
        Desk desk = free == null ? null : free.get();
        desk = desk == null ? new Desk() : desk;
        desk.table.of(observer, flight);
        desk.probe.of(observer, flight);
        return desk;
    }

    @Override
    public void close() {
        table.flight().forget();
        probe.flight().forget();
        FREE.set(handle);
    }
}
