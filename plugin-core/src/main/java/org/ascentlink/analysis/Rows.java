package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;

/** A station's result columns, filled from its sightings at the output times. */
final class Rows {

    private static final List<Quantity> ALWAYS = List.of(
            Quantity.TIME,
            Quantity.AZIMUTH,
            Quantity.ELEVATION,
            Quantity.MASK,
            Quantity.VISIBLE,
            Quantity.TRACKABLE,
            Quantity.RANGE,
            Quantity.RANGE_RATE,
            Quantity.AZIMUTH_RATE,
            Quantity.ELEVATION_RATE,
            Quantity.AZIMUTH_ACCELERATION,
            Quantity.ELEVATION_ACCELERATION);

    private record Source(Quantity quantity, String subject, Reading reading) {}

    private final int count;
    private final List<Source> sources = new ArrayList<>();

    /** Each is made when it gets its first rows. */
    private final double[][] cells;

    Rows(Scenario scenario, Observer observer, int count) {
        this.count = count;
        List<Quantity> own = new ArrayList<>(ALWAYS);
        if (observer.hasAttitude()) {
            own.addAll(List.of(Quantity.ALPHA, Quantity.CONE));
        }
        own.forEach(quantity -> add(quantity, "", observer.reading(quantity)));
        for (AntennaView view : observer.antennas()) {
            Map<Quantity, Reading> quantities = view.quantities();
            if (!view.antenna.hasPattern()) {
                quantities.remove(Quantity.GAIN);
            }
            quantities.forEach((quantity, reading) -> add(quantity, view.antenna.name(), reading));
        }
        for (StationLink at : observer.links) {
            at.quantities().forEach((quantity, reading) -> add(quantity, at.link.name(), reading));
        }
        if (scenario.atmosphere().contains(Effect.REFRACTION)) {
            add(Quantity.APPARENT_ELEVATION, "", observer.reading(Quantity.APPARENT_ELEVATION));
        }
        if (scenario.flight().coastStart().isPresent()) {
            add(Quantity.COAST, "", observer.reading(Quantity.COAST));
        }
        if (observer.station().heading().isPresent()) {
            add(Quantity.BEARING, "", observer.reading(Quantity.BEARING));
        }
        cells = new double[sources.size()][];
    }

    private void add(Quantity quantity, String subject, Reading reading) {
        sources.add(new Source(quantity, subject, reading));
    }

    /** Takes so many of the table's rows from one on, as the result's rows from {@code at} on. */
    void copy(Sightings table, int from, int rows, int at) {
        for (int index = 0; index < cells.length; index++) {
            Source source = sources.get(index);
            double[] values = table.get(source.reading().series());
            double[] column = cells[index];
            if (column == null) {
                // Unlike a new array, a copy is not first filled with zeros.
                column = Arrays.copyOfRange(values, from, from + count);
                cells[index] = column;
            } else {
                System.arraycopy(values, from, column, at, rows);
            }
            source.reading().convert(source.quantity(), column, at, at + rows);
        }
    }

    /** Opens a link in the rows in which its receiver has not locked yet. */
    void awaitLock(String link, History history) {
        double[] times = cells[0];
        for (int index = 0; times != null && index < cells.length; index++) {
            Source source = sources.get(index);
            if (source.quantity() == Quantity.CLOSED && source.subject().equals(link)) {
                for (int row = 0; row < count; row++) {
                    cells[index][row] = history.at(times[row]) == null ? cells[index][row] : 0;
                }
            }
        }
    }

    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < cells.length; index++) {
            Source source = sources.get(index);
            columns.add(new Column(
                    source.quantity(), source.subject(), Objects.requireNonNullElse(cells[index], new double[0])));
        }
        return columns;
    }
}
