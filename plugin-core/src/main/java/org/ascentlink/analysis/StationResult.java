package org.ascentlink.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.budget.LinkEquation;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.station.Station;
import org.jspecify.annotations.Nullable;

/** What one station sees of the flight: rows, arcs and verdicts. */
public final class StationResult {

    private final Observer observer;
    private final Flight flight;
    private final List<Link> links;
    private final List<Column> columns;
    private final Histories histories;
    private final List<Check> checks;
    private final boolean whole;

    /** The beams' are by antenna and the links' by link, in the observer's order. */
    record Histories(History sight, History tracking, List<History> beams, List<History> links) {}

    StationResult(
            Observer observer,
            Flight flight,
            List<Column> columns,
            Histories histories,
            List<Check> checks,
            boolean whole) {
        this.whole = whole;
        this.observer = observer;
        this.flight = flight;
        links = observer.links.stream().map(at -> at.link).toList();
        this.columns = List.copyOf(columns);
        this.histories = histories;
        this.checks = List.copyOf(checks);
    }

    public Station station() {
        return observer.station();
    }

    /** The scenario's antennas; none where the flight has no attitude. */
    public List<Antenna> antennas() {
        return observer.antennas().stream().map(view -> view.antenna).toList();
    }

    /** The antenna that a cell of a link's {@link Quantity#ANTENNA} column stands for, with or without an attitude. */
    public Antenna antenna(int cell) {
        return observer.views.get(cell).antenna;
    }

    /** The links that were analysed for this station. */
    public List<Link> links() {
        return links;
    }

    /**
     * An uplink's least level (dBm) or a downlink's least C/N0 (dBHz), as it is stated or as its modem needs.
     * For a downlink whose threshold is a power it is the C/N0 of that level at the clear zenith, or NaN without a G/T.
     */
    public double threshold(Link link) {
        return link.direction() == Direction.DOWN && link.isJudgedByLevel()
                ? at(link).equation.threshold(false).orElse(Double.NaN)
                : LinkEquation.needed(link);
    }

    /** The least level at the receiver of one of the {@link #links()}; empty for a downlink to a station with no gain. */
    public OptionalDouble thresholdDbm(Link link) {
        return at(link).equation.threshold(true);
    }

    /** The budget of one of the {@link #links()}; empty outside the flight or the link's time, and with no signal. */
    public Optional<Budget> budget(Link link, double time) {
        StationLink at = at(link);
        if (!(time >= flight.start() && time <= flight.end())) {
            return Optional.empty();
        }
        Sightings table = tableAt(time);
        return StationLink.isSignal(table.get(at.margin, 0))
                ? Optional.of(new Budget(at, table, inWay(at, table)))
                : Optional.empty();
    }

    /** What keeps one of the {@link #links()} from being closed at a flight time; empty if it is closed. */
    public Optional<Cause> inWay(Link link, double time) {
        StationLink at = at(link);
        return time >= flight.start() && time <= flight.end()
                ? Optional.ofNullable(inWay(at, tableAt(time)))
                : Optional.of(Cause.DATA);
    }

    /** In the table's first row. */
    @Nullable
    Cause inWay(StationLink at, Sightings table) {
        Cause cause = table.cause(at.inWay, 0);
        boolean locking =
                cause == null && at.link.lockTime() > 0 && history(at.link).at(table.time(0)) != null;
        return locking ? Cause.LOCK : cause;
    }

    StationLink at(Link link) {
        return observer.links.get(indexOf(link));
    }

    private int indexOf(Link link) {
        int index = links().indexOf(link);
        if (index < 0) {
            throw new NoSuchElementException(
                    "no link " + link.name() + " at " + station().name());
        }
        return index;
    }

    /** The elevation of the Earth's limb at an azimuth, both in radians. It hides only a vehicle that is beyond it. */
    public double horizonAt(double azimuth) {
        return observer.sight.horizonAt(azimuth);
    }

    /** Every quantity at any time of the flight, between the rows too. Outside the flight all but the time are empty. */
    public Sighting sightingAt(double time) {
        boolean inFlight = time >= flight.start() - Warnings.LEAST_CUT && time <= flight.end() + Warnings.LEAST_CUT;
        return new Sighting(this, tableAt(time), inFlight);
    }

    /**
     * The station's own quantities at any time of the flight, in their columns' units. Outside the flight, those
     * of its nearer end.
     *
     * @deprecated it cannot be told which antenna or link is meant, and answers for the first; use {@link #sightingAt}
     */
    @Deprecated
    public ToDoubleFunction<Quantity> lookAt(double time) {
        Sighting sighting = new Sighting(this, tableAt(time), true);
        return quantity -> switch (quantity.scope()) {
            case STATION -> sighting.get(quantity);
            case ANTENNA ->
                antennas().isEmpty()
                        ? Double.NaN
                        : sighting.get(quantity, antennas().get(0).name());
            case LINK ->
                links.isEmpty()
                        ? Double.NaN
                        : sighting.get(quantity, links.get(0).name());
        };
    }

    Observer observer() {
        return observer;
    }

    History sight() {
        return histories.sight();
    }

    History history(Link link) {
        return histories.links().get(indexOf(link));
    }

    /** With one row. */
    Sightings tableAt(double time) {
        return tableAt(time, new Sightings());
    }

    /** Makes a table into one with a single row. */
    Sightings tableAt(double time, Sightings table) {
        table.of(observer, flight).add(time);
        return table;
    }

    public int rowCount() {
        return columns.get(0).size();
    }

    /** In the order of the result file. */
    public List<Column> columns() {
        return columns;
    }

    public boolean has(Quantity quantity) {
        return columns.stream().anyMatch(column -> column.quantity() == quantity);
    }

    /** One of the station's own columns. α and the cone angle are there only with an attitude. */
    public Column column(Quantity quantity) {
        return column(quantity, "");
    }

    /** A column of the antenna or link with the given name. */
    public Column column(Quantity quantity, String subject) {
        return columns.stream()
                .filter(column ->
                        column.quantity() == quantity && column.subject().equals(subject))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("no column " + Column.name(quantity.header(), subject)));
    }

    /** At or above the mask. */
    public List<Arc> visibleArcs() {
        return histories.sight().arcs();
    }

    /** Visible, and within every limit. */
    public List<Arc> trackableArcs() {
        return histories.tracking().arcs();
    }

    /** Visible and in beam, by antenna name, in the scenario's order. */
    public Map<String, List<Arc>> beamArcs() {
        return byName(antennas().stream().map(Antenna::name).toList(), histories.beams());
    }

    /** Trackable, in the beam of the antenna in use, with the required margin and locked, by link name. */
    public Map<String, List<Arc>> closedArcs() {
        return byName(links().stream().map(Link::name).toList(), histories.links());
    }

    private static Map<String, List<Arc>> byName(List<String> names, List<History> histories) {
        Map<String, List<Arc>> arcs = new LinkedHashMap<>();
        for (int index = 0; index < names.size(); index++) {
            arcs.put(names.get(index), histories.get(index).arcs());
        }
        return Collections.unmodifiableMap(arcs);
    }

    public List<Check> checks() {
        return checks;
    }

    /** The check on a link's margin, or on a limit that the link states. */
    public Optional<Check> check(Quantity quantity, Link link) {
        String name = Column.name(quantity.header(), link.name());
        return checks.stream().filter(check -> check.name().equals(name)).findFirst();
    }

    /** Whether nothing was left out, and every check passes. */
    public boolean passed() {
        return verdict() == Verdict.PASS;
    }

    Verdict verdict() {
        return Verdict.of(checks.stream().allMatch(Check::passed), whole);
    }
}
