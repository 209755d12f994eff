package org.ascentlink.scenario;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.Polarization;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.flight.DispersedFlight;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
import org.ascentlink.station.Station;
import org.ascentlink.station.Terrain;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** A flight, the vehicle's antennas and links, and the stations that are to track it. */
public final class Scenario {

    /** The most rows that a result may have, over all stations. */
    public static final long MOST_ROWS = 50_000_000;

    /** What a scenario and its builder hold. It is copied whole, so that no copy can drop a field. */
    private static final class Fields implements Cloneable {
        final String name;
        final LaunchSite site;
        Flight flight;

        @Nullable
        Instant t0;

        @Nullable
        OrekitData orekitData;

        @Nullable
        Source source;

        Step step = Step.every(1);
        BodyAngles mounting = BodyAngles.ZERO;
        AttitudeError attitudeError = AttitudeError.NONE;
        Set<Effect> atmosphere = Set.of();
        List<Antenna> antennas = List.of();
        // By the antenna's name: an antenna is a released record, which can gain no component.
        Map<String, Polarization> polarizations = Map.of();
        Map<String, Interval> antennaTimes = Map.of();
        List<Link> links = List.of();
        List<Station> stations = List.of();
        List<FlightEvent> events = List.of();
        List<DispersedFlight> dispersed = List.of();
        List<StationRecord> records = List.of();
        List<Terrain> terrains = List.of();
        List<Path> inputs = List.of();
        List<Message> warnings = List.of();
        List<Message> assumptions = List.of();

        Fields(String name, LaunchSite site, Flight flight) {
            this.name = name;
            this.site = site;
            this.flight = flight;
        }

        /** Without the source, which would not tell of a change to the copy. */
        Fields copy() {
            try {
                Fields copy = (Fields) clone();
                copy.source = null;
                return copy;
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    private final Fields fields;

    private Scenario(Fields given) {
        fields = given.copy();
        fields.antennas = List.copyOf(given.antennas);
        fields.links = List.copyOf(given.links);
        fields.stations = List.copyOf(given.stations);
        fields.events = given.events.stream()
                .sorted(Comparator.comparingDouble(FlightEvent::time))
                .toList();
        fields.dispersed = List.copyOf(given.dispersed);
        fields.records = List.copyOf(given.records);
        fields.terrains = List.copyOf(given.terrains);
        fields.inputs = given.inputs.stream().distinct().toList();
        fields.warnings = given.warnings.stream().distinct().toList();
        fields.assumptions = given.assumptions.stream().distinct().toList();
        uniqueNames(dispersed(), DispersedFlight::name);
        Set<String> stationNames = uniqueNames(stations(), Station::name);
        Set<String> linkNames = uniqueNames(links(), Link::name);
        for (StationRecord record : records()) {
            if (!stationNames.contains(record.station())
                    || !record.link().map(linkNames::contains).orElse(true)) {
                throw new IllegalArgumentException("record '" + record.name() + "' names an unknown station or link");
            }
        }
        Set<String> antennaNames = uniqueNames(antennas(), Antenna::name);
        if (!antennaNames.containsAll(fields.polarizations.keySet())
                || !antennaNames.containsAll(fields.antennaTimes.keySet())
                || !fields.polarizations.values().stream()
                        .allMatch(each -> each.kind().isSingle())) {
            throw new IllegalArgumentException("a time or a single polarisation belongs to an antenna of the scenario");
        }
        for (Link link : links()) {
            if (link.eirpDbw().isPresent()
                    && antennas().stream().anyMatch(antenna -> antenna.hasPattern() && link.mayUse(antenna.name()))) {
                throw new IllegalArgumentException(
                        "link '" + link.name() + "' needs a power, since its antenna has a pattern");
            }
            if (!antennaNames.containsAll(link.antennas())
                    || !link.schedule().stream().map(Switch::antenna).allMatch(antennaNames::contains)) {
                throw new IllegalArgumentException("link '" + link.name() + "' names an unknown antenna");
            }
        }
        if (step().rowCount(flight()) > MOST_ROWS / Math.max(1, stations().size())) {
            throw new IllegalArgumentException("the step gives more than " + MOST_ROWS + " rows");
        }
    }

    private static <T> Set<String> uniqueNames(List<T> parts, Function<T, String> name) {
        Set<String> names = new HashSet<>();
        for (T part : parts) {
            if (!names.add(name.apply(part))) {
                throw new IllegalArgumentException("the name '" + name.apply(part) + "' is used twice");
            }
        }
        return names;
    }

    public static Builder builder(String name, LaunchSite site, Flight flight) {
        return new Builder(new Fields(name, site, flight));
    }

    /** A builder that starts from this scenario. */
    public Builder toBuilder() {
        return new Builder(fields.copy());
    }

    /** This scenario with another flight, and with no dispersed ones. */
    public Scenario withFlight(Flight other) {
        Fields flown = fields.copy();
        flown.flight = other;
        flown.dispersed = List.of();
        return new Scenario(flown);
    }

    /** This scenario, with what it was read from. */
    public Scenario withSource(Source source) {
        Scenario read = new Scenario(fields);
        read.fields.source = source;
        return read;
    }

    /** Empty for a scenario that a program has built, or changed since it was read. */
    public Optional<Source> source() {
        return Optional.ofNullable(fields.source);
    }

    public String name() {
        return fields.name;
    }

    public LaunchSite site() {
        return fields.site;
    }

    public Flight flight() {
        return fields.flight;
    }

    /** The launch date, which the analysis itself never needs. */
    public Optional<Instant> t0() {
        return Optional.ofNullable(fields.t0);
    }

    /** What dates and celestial frames rest on; the built-in data unless others were given. */
    public OrekitData orekitData() {
        return fields.orekitData == null ? OrekitData.builtIn() : fields.orekitData;
    }

    public Step step() {
        return fields.step;
    }

    /** From the rocket's body to the satellite's. */
    public BodyAngles mounting() {
        return fields.mounting;
    }

    public AttitudeError attitudeError() {
        return fields.attitudeError;
    }

    /** As it is stated for one of the antennas. A pattern that has both hands overrides it. */
    public Optional<Polarization> polarization(Antenna antenna) {
        return Optional.ofNullable(fields.polarizations.get(antenna.name()));
    }

    /** The time outside which one of the antennas is never used. */
    public Interval during(Antenna antenna) {
        return fields.antennaTimes.getOrDefault(antenna.name(), Interval.ALWAYS);
    }

    /** The effects that are switched on. */
    public Set<Effect> atmosphere() {
        return fields.atmosphere;
    }

    public List<Antenna> antennas() {
        return fields.antennas;
    }

    public List<Link> links() {
        return fields.links;
    }

    public List<Station> stations() {
        return fields.stations;
    }

    /** In order of time. Some may lie outside the flight. */
    public List<FlightEvent> events() {
        return fields.events;
    }

    /** The off-nominal flights that every check must hold for too. */
    public List<DispersedFlight> dispersed() {
        return fields.dispersed;
    }

    /** What stations recorded in flight. */
    public List<StationRecord> records() {
        return fields.records;
    }

    /** The ground round the stations, for a map. What it hides is in each station's own {@link Station#terrain()}. */
    public List<Terrain> terrains() {
        return fields.terrains;
    }

    /** The files that this scenario was read from, its own first. */
    public List<Path> inputs() {
        return fields.inputs;
    }

    /** What was doubtful in those files. */
    public List<Message> warnings() {
        return fields.warnings;
    }

    /** What was taken for granted in reading them, such as a default frame. */
    public List<Message> assumptions() {
        return fields.assumptions;
    }

    /** Starts from a step of 1 s, and the satellite's axes along the rocket's. */
    public static final class Builder {

        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** A scenario's lists are immutable, and shared with its builders until they add to one. */
        private static <T> List<T> plus(List<T> list, T item) {
            List<T> own = list instanceof ArrayList<?> ? list : new ArrayList<>(list);
            own.add(item);
            return own;
        }

        private static <T> Map<String, T> plus(Map<String, T> map, Antenna antenna, T value) {
            Map<String, T> own = new HashMap<>(map);
            own.put(antenna.name(), value);
            return Map.copyOf(own);
        }

        public Builder t0(Instant t0) {
            fields.t0 = t0;
            return this;
        }

        public Builder orekitData(OrekitData orekitData) {
            fields.orekitData = orekitData;
            return this;
        }

        public Builder step(Step step) {
            fields.step = step;
            return this;
        }

        public Builder mounting(BodyAngles mounting) {
            fields.mounting = mounting;
            return this;
        }

        public Builder attitudeError(AttitudeError attitudeError) {
            fields.attitudeError = attitudeError;
            return this;
        }

        public Builder polarization(Antenna antenna, Polarization polarization) {
            fields.polarizations = plus(fields.polarizations, antenna, polarization);
            return this;
        }

        public Builder during(Antenna antenna, Interval during) {
            fields.antennaTimes = plus(fields.antennaTimes, antenna, during);
            return this;
        }

        public Builder add(Effect effect) {
            Set<Effect> effects = EnumSet.of(effect);
            effects.addAll(fields.atmosphere);
            fields.atmosphere = Set.copyOf(effects);
            return this;
        }

        public Builder add(Antenna antenna) {
            fields.antennas = plus(fields.antennas, antenna);
            return this;
        }

        public Builder add(Link link) {
            fields.links = plus(fields.links, link);
            return this;
        }

        public Builder add(Station station) {
            fields.stations = plus(fields.stations, station);
            return this;
        }

        public Builder add(FlightEvent event) {
            fields.events = plus(fields.events, event);
            return this;
        }

        public Builder add(DispersedFlight flight) {
            fields.dispersed = plus(fields.dispersed, flight);
            return this;
        }

        public Builder add(StationRecord record) {
            fields.records = plus(fields.records, record);
            return this;
        }

        public Builder terrain(Terrain terrain) {
            fields.terrains = plus(fields.terrains, terrain);
            return this;
        }

        public Builder input(Path file) {
            fields.inputs = plus(fields.inputs, file);
            return this;
        }

        public Builder warning(Message warning) {
            fields.warnings = plus(fields.warnings, warning);
            return this;
        }

        public Builder assumption(Message assumption) {
            fields.assumptions = plus(fields.assumptions, assumption);
            return this;
        }

        public Scenario build() {
            return new Scenario(fields);
        }
    }
}
