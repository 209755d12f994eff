package org.ascentlink.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.StationRecord.Measured;
import org.jspecify.annotations.Nullable;

/** What a record's station is expected to measure, by the analysis's own observer. */
final class Expectation {
    /** Why a row is left out. A prediction holds the reason in its own place, as a number that no quantity has. */
    static final double OUTSIDE_FLIGHT = Double.NEGATIVE_INFINITY;

    static final double HIDDEN = Double.POSITIVE_INFINITY;

    private static final int ROWS_TO_A_JOB = 4 * FlightSamples.BLOCK;

    private final Flight flight;
    private final Observer observer;
    private final @Nullable Link link;
    private final boolean refracted;

    Expectation(Scenario scenario, String station, @Nullable String linkName) {
        flight = scenario.flight();
        refracted = scenario.atmosphere().contains(Effect.REFRACTION);
        link = scenario.links().stream()
                .filter(each -> each.name().equals(linkName))
                .map(Link::asExpected)
                .findFirst()
                .orElse(null);
        Scenario nominal =
                scenario.toBuilder().attitudeError(AttitudeError.NONE).build();
        observer = new Observer(
                Vehicle.of(nominal, link == null ? List.of() : List.of(link)),
                scenario.stations().stream()
                        .filter(each -> each.name().equals(station))
                        .findFirst()
                        .orElseThrow());
    }

    static Quantity quantity(Measured measured) {
        return switch (measured) {
            case LEVEL -> Quantity.LEVEL;
            case CN0 -> Quantity.CN0;
            case DOPPLER -> Quantity.DOPPLER;
            case AZIMUTH -> Quantity.AZIMUTH;
            case ELEVATION -> Quantity.ELEVATION;
            case RANGE -> Quantity.RANGE;
        };
    }

    /** The column that it is held against. */
    Quantity predicted(Measured measured) {
        return measured == Measured.ELEVATION && refracted ? Quantity.APPARENT_ELEVATION : quantity(measured);
    }

    /** Whether a time is in the flight, or no more than so many seconds outside it. */
    boolean isNear(double time, double leeway) {
        return time >= flight.start() - leeway && time <= flight.end() + leeway;
    }

    /** A level needs the station's gain, a C/N0 its G/T, and both the vehicle's end of the link. */
    boolean has(Quantity quantity) {
        Reading reading = reading(quantity);
        return reading != null && reading.kind() != Reading.Kind.EMPTY;
    }

    private @Nullable Reading reading(Quantity quantity) {
        if (quantity == Quantity.DOPPLER) {
            // It needs no budget.
            return Reading.of(observer.look.rangeRate);
        }
        if (quantity.scope() == Quantity.Scope.LINK) {
            return observer.links.isEmpty()
                    ? null
                    : observer.links.get(0).quantities().get(quantity);
        }
        return observer.hasAttitude() || (quantity != Quantity.ALPHA && quantity != Quantity.CONE)
                ? observer.reading(quantity)
                : null;
    }

    /**
     * Writes, for so many rows, each quantity that it {@link #has} in its column's unit; NaN with no signal. All the rows
     * together are worth so much of the work.
     */
    void predict(IntToDoubleFunction time, int rows, Map<Quantity, double[]> columns, Work work, double worth) {
        int jobs = (rows + ROWS_TO_A_JOB - 1) / ROWS_TO_A_JOB;
        work.share(
                jobs,
                rows,
                worth / jobs,
                job -> predict(time, job * ROWS_TO_A_JOB, Math.min(rows, (job + 1) * ROWS_TO_A_JOB), columns));
    }

    private void predict(IntToDoubleFunction time, int from, int to, Map<Quantity, double[]> columns) {
        try (Desk desk = Desk.of(observer, flight)) {
            for (int first = from; first < to; first += FlightSamples.BLOCK) {
                int start = first;
                desk.table.clear();
                for (int row = first; row < Math.min(to, first + FlightSamples.BLOCK); row++) {
                    desk.table.add(time.applyAsDouble(row));
                }
                columns.forEach((quantity, cells) -> copy(desk.table, quantity, cells, start));
            }
        }
    }

    private void copy(Sightings table, Quantity quantity, double[] cells, int at) {
        Reading reading = Objects.requireNonNull(reading(quantity));
        System.arraycopy(table.get(reading.series()), 0, cells, at, table.size());
        reading.convert(quantity, cells, at, at + table.size());
        for (int row = 0; row < table.size(); row++) {
            double time = table.time(row);
            if (!isNear(time, Warnings.LEAST_CUT)) {
                cells[at + row] = OUTSIDE_FLIGHT;
            } else if (!observer.sight.isVisible(table, row)) {
                cells[at + row] = HIDDEN;
            } else if (quantity == Quantity.DOPPLER && link != null) {
                cells[at + row] = link.during().contains(time) ? link.doppler(cells[at + row]) : Double.NaN;
            }
        }
    }
}
