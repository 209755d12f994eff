package org.ascentlink.analysis;

import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** What one station sees at one flight time, in the units of the result's columns. An empty cell is NaN. */
public final class Sighting {

    private final StationResult station;
    private final Observer observer;
    private final Sightings table;

    /** Otherwise only the time has a value. */
    private final boolean inFlight;

    Sighting(StationResult station, Sightings table, boolean inFlight) {
        this.inFlight = inFlight;
        this.station = station;
        observer = station.observer();
        this.table = table;
    }

    /**
     * One of the station's own quantities. α and the cone angle are empty without an attitude.
     *
     * @throws IllegalArgumentException for a quantity of another {@linkplain Quantity#scope() scope}
     */
    public double get(Quantity quantity) {
        boolean unknown = !observer.hasAttitude() && (quantity == Quantity.ALPHA || quantity == Quantity.CONE);
        return value(quantity, unknown ? null : observer.reading(quantity));
    }

    /**
     * A quantity of the antenna or link with this name. It is empty if that has none such, as an uplink has no C/N0.
     *
     * @throws NoSuchElementException unless the station has such an antenna or link
     */
    public double get(Quantity quantity, String subject) {
        Map<Quantity, Reading> quantities =
                switch (quantity.scope()) {
                    case STATION -> throw new IllegalArgumentException(quantity + " is the station's own");
                    case ANTENNA ->
                        observer.antennas().stream()
                                .filter(view -> view.antenna.name().equals(subject))
                                .findFirst()
                                .orElseThrow(() -> new NoSuchElementException("no antenna " + subject))
                                .quantities();
                    case LINK -> link(subject).quantities();
                };
        double value = value(quantity, quantities.get(quantity));
        return quantity == Quantity.CLOSED && value == 1 && isLocking(link(subject)) ? 0 : value;
    }

    private StationLink link(String name) {
        return observer.links.stream()
                .filter(at -> at.link.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("no link " + name));
    }

    private synchronized boolean isLocking(StationLink link) {
        return station.inWay(link, table) != null;
    }

    // The table works a column out when it is first asked for.
    private synchronized double value(Quantity quantity, @Nullable Reading reading) {
        double[] cell = {Double.NaN};
        if (reading != null && (inFlight || quantity == Quantity.TIME)) {
            cell[0] = table.get(reading.series(), 0);
            reading.convert(quantity, cell, 0, 1);
        }
        return cell[0];
    }
}
