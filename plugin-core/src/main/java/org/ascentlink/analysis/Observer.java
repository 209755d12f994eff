package org.ascentlink.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.atmosphere.Refraction;
import org.ascentlink.flight.Flight;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Limit;
import org.ascentlink.station.Station;
import org.ascentlink.station.TaskArc;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One station of a scenario, as a pure function from a flight sample to a {@link Sighting}. */
final class Observer {

    /** A stated tracking limit, in SI units and radians. */
    record Ceiling(Quantity quantity, Cause cause, double value) {

        // A limit's quantity and cause bear its name.
        Ceiling(Limit limit, double value) {
            this(Quantity.valueOf(limit.name()), Cause.valueOf(limit.name()), value);
        }
    }

    private final Station station;
    private final boolean hasAttitude;
    private final double coastStart;
    private final double taskFrom;
    private final double taskUntil;
    private final double leastSine;
    private final List<Antenna> antennas;
    private final List<Link> links;
    private final Ceiling[] ceilings;
    private final int[] allAntennas;
    private final Radio[] radios;
    private final BodyAngles mounting;
    private final boolean refracts;
    private final LookAngles look;
    private final Horizon horizon;
    private final AspectAngles aspect;

    Observer(Scenario scenario, Station station, Map<Link, GasLoss> gas) {
        this(scenario, station, scenario.links(), gas);
    }

    /** With only some of the scenario's links. */
    Observer(Scenario scenario, Station station, List<Link> wanted, Map<Link, GasLoss> gas) {
        taskFrom = station.taskArc().map(TaskArc::from).orElse(Double.NEGATIVE_INFINITY);
        taskUntil = station.taskArc().map(TaskArc::until).orElse(Double.POSITIVE_INFINITY);
        leastSine = Math.sin(station.minElevation()) - 1e-9;
        this.station = station;
        hasAttitude = scenario.flight().attitude().isPresent();
        coastStart = scenario.flight().coastStart().orElse(Double.POSITIVE_INFINITY);
        antennas = scenario.antennas();
        Omissions omissions = new Omissions(scenario);
        links = wanted.stream()
                .filter(link -> omissions.allow(link) && link.reaches(station))
                .toList();
        ceilings = station.limits().entrySet().stream()
                .map(limit -> new Ceiling(limit.getKey(), limit.getValue()))
                .toArray(Ceiling[]::new);
        allAntennas = IntStream.range(0, antennas().size()).toArray();
        radios = new Radio[links.size()];
        for (int l = 0; l < radios.length; l++) {
            radios[l] = new Radio(links.get(l), l, station, antennas, gas.get(links.get(l)));
        }
        mounting = scenario.mounting();
        refracts = scenario.atmosphere().contains(Effect.REFRACTION);
        Vector3D position = scenario.site().earth().position(station.location());
        look = new LookAngles(station.location(), position);
        horizon = new Horizon(scenario.site().earth(), station.location(), position);
        aspect = new AspectAngles(position, antennas, scenario.mounting());
    }

    /** One for each station that has the link, with no other link. */
    static List<Observer> of(Link link, Scenario scenario, Map<Link, GasLoss> gas) {
        return scenario.stations().stream()
                .map(station -> new Observer(scenario, station, List.of(link), gas))
                .filter(observer -> !observer.links().isEmpty())
                .toList();
    }

    /** All stations share these, which are slow to make. */
    static Map<Link, GasLoss> gasLosses(Scenario scenario) {
        return scenario.links().stream()
                .filter(link -> scenario.atmosphere().contains(Effect.GAS))
                .collect(Collectors.toMap(link -> link, link -> new GasLoss(link.frequency())));
    }

    Station station() {
        return station;
    }

    boolean hasAttitude() {
        return hasAttitude;
    }

    boolean hasCoast() {
        return Double.isFinite(coastStart);
    }

    /** Those whose angles are known. */
    List<Antenna> antennas() {
        return hasAttitude ? antennas : List.of();
    }

    Antenna antenna(int index) {
        return antennas.get(index);
    }

    /** A line that leaves the station level or rising never meets the Earth. */
    boolean looksDown() {
        return station.minElevation() < 0;
    }

    double horizonAt(double azimuth) {
        return horizon.elevation(horizon.floor(), azimuth);
    }

    List<Link> links() {
        return links;
    }

    List<Ceiling> ceilings() {
        return List.of(ceilings);
    }

    Sighting newSighting() {
        return newSighting(0);
    }

    Sighting newSighting(int watches) {
        return new Sighting(Math.max(antennas.size(), links.size()), watches);
    }

    /** False only where the vehicle is surely below the least elevation. */
    boolean maySee(FlightSamples flight, int i) {
        return !look.isBelow(leastSine, flight, i);
    }

    Radio radio(int link) {
        return radios[link];
    }

    boolean refracts() {
        return refracts;
    }

    Bends bends() {
        return new Bends(antennas(), mounting, links);
    }

    /** Adds the apparent elevation, which is slow to find and which nothing else depends on. */
    void refract(Sighting out) {
        out.set(
                Quantity.APPARENT_ELEVATION,
                Refraction.apparentElevation(
                        station.location().getAltitude(), out.get(Quantity.ELEVATION), out.get(Quantity.RANGE)));
    }

    Sighting sightingAt(Flight flight, double time) {
        FlightSamples sample = new FlightSamples(flight, 1);
        sample.sample(time);
        Sighting sighting = newSighting();
        observe(sample, 0, sighting);
        return sighting;
    }

    void observe(FlightSamples flight, int i, Sighting out) {
        out.set(Quantity.TIME, flight.time[i]);
        out.set(Quantity.COAST, 0, flight.time[i] > coastStart);
        out.phase = flight.time[i] < taskFrom ? -1 : flight.time[i] > taskUntil ? 1 : 0;
        look.fill(flight, i, out);
        out.set(Quantity.MASK, station.maskAt(out.get(Quantity.AZIMUTH)));
        if (looksDown()) {
            hideBehindEarth(flight, i, out);
        }
        out.set(Quantity.VISIBLE, 0, inWayOfSight(out) == null);
        out.set(Quantity.TRACKABLE, 0, inWayOfTracking(out) == null);
        if (hasAttitude) {
            aspect.fill(flight, i, out);
        } else {
            aspect.fillUnaimed(out);
        }
        if (!out.is(Quantity.VISIBLE)) {
            for (Radio radio : radios) {
                radio.clear(out);
            }
            return;
        }
        if (radios.length == 0 && allAntennas.length > 0) {
            // Without a link, the beam's verdict is about the best of all antennas.
            out.set(Quantity.ANTENNA, AspectAngles.best(allAntennas, out));
        }
        out.rangeDb = 20 * Math.log10(out.get(Quantity.RANGE));
        for (int l = 0; l < radios.length; l++) {
            radios[l].fill(out, radios[l].inUse(out), Ledger.NONE);
            out.set(Quantity.CLOSED, l, inWayOfLink(l, out) == null);
        }
    }

    private void hideBehindEarth(FlightSamples flight, int i, Sighting out) {
        double x = flight.state[9 * i];
        double y = flight.state[9 * i + 1];
        double z = flight.state[9 * i + 2];
        double floor = horizon.floor(x, y, z);
        out.overEarth = horizon.clearance(floor, x, y, z);
        if (out.overEarth < 0 && out.get(Quantity.MASK) < 0) {
            // Rounding must not leave a hidden vehicle on the horizon.
            double limb = Math.max(
                    horizon.elevation(floor, out.get(Quantity.AZIMUTH)), Math.nextUp(out.get(Quantity.ELEVATION)));
            out.set(Quantity.MASK, Math.max(limb, out.get(Quantity.MASK)));
        }
    }

    // Each of the four conditions is defined once, here, by what stands in its way; null means that it holds.

    @Nullable
    Cause inWayOfSight(Sighting sighting) {
        double mask = sighting.get(Quantity.MASK);
        if (sighting.get(Quantity.ELEVATION) >= mask) {
            return null;
        }
        if (sighting.overEarth < 0 && mask > station.maskAt(sighting.get(Quantity.AZIMUTH))) {
            return Cause.EARTH;
        }
        return mask > station.minElevation() ? Cause.SKYLINE : Cause.MIN_ELEVATION;
    }

    @Nullable
    Cause inWayOfTracking(Sighting sighting) {
        if (!sighting.is(Quantity.VISIBLE)) {
            return inWayOfSight(sighting);
        }
        for (Ceiling ceiling : ceilings) {
            if (Math.abs(sighting.get(ceiling.quantity())) > ceiling.value()) {
                return ceiling.cause();
            }
        }
        return null;
    }

    @Nullable
    Cause inWayOfBeam(int antenna, Sighting sighting) {
        if (!sighting.is(Quantity.VISIBLE)) {
            return inWayOfSight(sighting);
        }
        return sighting.is(Quantity.IN_BEAM, antenna) ? null : Cause.BEAM;
    }

    @Nullable
    Cause inWayOfLink(int link, Sighting sighting) {
        Cause cause = sighting.is(Quantity.TRACKABLE) ? null : inWayOfTracking(sighting);
        if (cause == null) {
            cause = inWayOfBeam((int) sighting.get(Quantity.ANTENNA, link), sighting);
        }
        if (cause == null
                && sighting.get(Quantity.MARGIN, link) < radios[link].link().requiredMarginDb()) {
            cause = Cause.MARGIN;
        }
        return cause;
    }
}
