package org.ascentlink.station;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ascentlink.frames.Earth;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** A ground station, a ship or a relay satellite. Without an EIRP it has no uplinks, and without a G/T or a gain no downlinks. */
public final class Station {
    /** From the Earth's centre, in metres. */
    private static final double GEOSTATIONARY_RADIUS = 42_164_170;

    /** Later releases may add kinds. */
    public enum Kind {
        /** On the ground or at sea. */
        STATION,
        /** A geostationary satellite. Only the Earth hides the vehicle from it, and it has no azimuth or elevation. */
        RELAY
    }

    /** What a station and its builder hold: immutable values, copied whole, so that no copy can drop a field. */
    private static final class Fields implements Cloneable {
        final String name;
        GeodeticPoint location;
        Kind kind = Kind.STATION;
        double clearance;
        OptionalDouble heading = OptionalDouble.empty();
        double minElevation;

        @Nullable
        Ridges terrain;

        @Nullable
        Skyline skyline;

        @Nullable
        Skyline trueSkyline;

        Radio radio = Radio.NONE;
        List<Band> bands = List.of();
        OptionalDouble wetRefractivity = OptionalDouble.empty();

        @Nullable
        TaskArc taskArc;

        @Nullable
        Rain rain;

        Map<Limit, Double> limits = Collections.unmodifiableMap(new EnumMap<>(Limit.class));

        Fields(String name, GeodeticPoint location) {
            this.name = name;
            this.location = location;
        }

        Fields copy() {
            try {
                return (Fields) clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    private final Fields fields;

    private Station(Fields given) {
        fields = given.copy();
        GeodeticPoint location = fields.location;
        require(Double.isFinite(fields.heading.orElse(0)), "needs a finite heading");
        Skyline stated = fields.skyline;
        fields.trueSkyline =
                stated == null || fields.heading.isEmpty() ? stated : stated.turned(fields.heading.getAsDouble());
        require(
                fields.kind == Kind.STATION
                        || (fields.clearance >= 0
                                && fields.clearance < location.getAltitude()
                                && fields.minElevation == -Math.PI / 2
                                && stated == null
                                && fields.terrain == null
                                && fields.heading.isEmpty()
                                && fields.rain == null
                                && fields.limits.isEmpty()),
                "is a relay, which has a clearance from 0 up to its height, and no mask, heading, rain or limits");
        require(!fields.name.isBlank(), "needs a name");
        require(
                Double.isFinite(location.getLatitude() + location.getLongitude() + location.getAltitude()),
                "needs a finite location");
        require(Math.abs(fields.minElevation) <= Math.PI / 2, "needs a minimum elevation within a right angle");
        require(
                fields.radio.isPhysical()
                        && fields.bands.stream().allMatch(band -> band.radio().isPhysical()),
                "needs a finite EIRP and G/T, and other radio figures that are physical");
        double wet = fields.wetRefractivity.orElse(0);
        require(wet >= 0 && Double.isFinite(wet), "needs a finite wet refractivity that is not negative");
        require(fields.limits.values().stream().allMatch(limit -> limit > 0), "needs limits above zero");
    }

    private void require(boolean holds, String need) {
        if (!holds) {
            throw new IllegalArgumentException("station '" + fields.name + "' " + need);
        }
    }

    public static Builder builder(String name, GeodeticPoint location) {
        return new Builder(name, location);
    }

    /** A relay over the equator. The line to the vehicle must clear the ellipsoid by so many metres. */
    public static Builder relay(String name, double longitude, double clearance) {
        Builder relay = new Builder(
                name, new GeodeticPoint(0, longitude, GEOSTATIONARY_RADIUS - Earth.WGS84.equatorialRadius()));
        relay.fields.kind = Kind.RELAY;
        relay.fields.clearance = clearance;
        return relay.minElevation(-Math.PI / 2);
    }

    /** A station like this one at another place, where its skyline, its terrain and its task arc do not hold. A ship keeps its masts. */
    public Station movedTo(GeodeticPoint place) {
        Fields moved = fields.copy();
        moved.location = place;
        moved.skyline = fields.heading.isPresent() ? fields.skyline : null;
        moved.terrain = null;
        moved.taskArc = null;
        return new Station(moved);
    }

    /** This station among other ridges. */
    public Station withTerrain(Ridges terrain) {
        Fields among = fields.copy();
        among.terrain = terrain;
        return new Station(among);
    }

    public Kind kind() {
        return fields.kind;
    }

    public boolean isRelay() {
        return fields.kind == Kind.RELAY;
    }

    /** A relay's: the height above the ellipsoid (m) below which the Earth hides the vehicle. */
    public double clearance() {
        return fields.clearance;
    }

    /** A ship's, clockwise from north. Its skyline turns with it. */
    public OptionalDouble heading() {
        return fields.heading;
    }

    public Optional<Ridges> terrain() {
        return Optional.ofNullable(fields.terrain);
    }

    public String name() {
        return fields.name;
    }

    public GeodeticPoint location() {
        return fields.location;
    }

    public double minElevation() {
        return fields.minElevation;
    }

    /** In true azimuths, also where it was stated from a ship's bow. */
    public Optional<Skyline> skyline() {
        return Optional.ofNullable(fields.trueSkyline);
    }

    /** The largest of the minimum elevation, the skyline and the terrain, for a vehicle that is beyond them. */
    public double maskAt(double azimuth) {
        return maskAt(azimuth, Double.POSITIVE_INFINITY);
    }

    /** Likewise at a range (m), which only what is nearer can hide. */
    public double maskAt(double azimuth, double range) {
        double mask = fields.minElevation;
        Skyline skyline = fields.trueSkyline;
        if (skyline != null && (!skyline.hasDistances() || range >= skyline.distanceAt(azimuth))) {
            mask = Math.max(mask, skyline.elevationAt(azimuth));
        }
        Ridges terrain = fields.terrain;
        return terrain == null ? mask : Math.max(mask, terrain.elevationAt(azimuth, range));
    }

    /** Its own, which a band may override. */
    public OptionalDouble eirpDbw() {
        return fields.radio.get(Radio.Figure.EIRP);
    }

    /** Its own, which a band may override. */
    public OptionalDouble gOverTDbPerK() {
        return fields.radio.gOverTDbPerK();
    }

    /** Its own figures, which hold for what a band leaves out. */
    public Radio radio() {
        return fields.radio;
    }

    public List<Band> bands() {
        return fields.bands;
    }

    /** The figures at a frequency (Hz), by the first band that holds it. A station with bands has none outside them. */
    public Radio radioAt(double frequency) {
        for (Band band : fields.bands) {
            if (band.holds(frequency)) {
                // A band that gives a G/T by its gain and its noise does not leave it out.
                return band.radio().withGOverT().or(fields.radio);
            }
        }
        return fields.bands.isEmpty() ? fields.radio : Radio.NONE;
    }

    /** The wet term of the refractivity at the ground, in N-units, where it is stated. */
    public OptionalDouble wetRefractivity() {
        return fields.wetRefractivity;
    }

    public Optional<TaskArc> taskArc() {
        return Optional.ofNullable(fields.taskArc);
    }

    public Optional<Rain> rain() {
        return Optional.ofNullable(fields.rain);
    }

    /** The limits that are stated, in the order of {@link Limit}. */
    public Map<Limit, Double> limits() {
        return fields.limits;
    }

    /** Starts from a flat horizon at 0, with no limits and no links. */
    public static final class Builder {

        private final Fields fields;

        private Builder(String name, GeodeticPoint location) {
            fields = new Fields(name, location);
        }

        public Builder minElevation(double minElevation) {
            fields.minElevation = minElevation;
            return this;
        }

        public Builder heading(double heading) {
            fields.heading = OptionalDouble.of(heading);
            return this;
        }

        public Builder terrain(Ridges terrain) {
            fields.terrain = terrain;
            return this;
        }

        /** With a heading, its azimuths count from the bow. */
        public Builder skyline(Skyline skyline) {
            fields.skyline = skyline;
            return this;
        }

        public Builder eirpDbw(double eirpDbw) {
            fields.radio = fields.radio.with(Radio.Figure.EIRP, eirpDbw);
            return this;
        }

        public Builder gOverTDbPerK(double gOverTDbPerK) {
            fields.radio = fields.radio.with(Radio.Figure.G_OVER_T, gOverTDbPerK);
            return this;
        }

        /** Adds these figures, in place of any of the same kind. */
        public Builder radio(Radio radio) {
            fields.radio = radio.or(fields.radio);
            return this;
        }

        public Builder band(Band band) {
            fields.bands = Stream.concat(fields.bands.stream(), Stream.of(band)).toList();
            return this;
        }

        public Builder wetRefractivity(double wetRefractivity) {
            fields.wetRefractivity = OptionalDouble.of(wetRefractivity);
            return this;
        }

        public Builder taskArc(TaskArc taskArc) {
            fields.taskArc = taskArc;
            return this;
        }

        public Builder rain(Rain rain) {
            fields.rain = rain;
            return this;
        }

        public Builder limit(Limit limit, double value) {
            Map<Limit, Double> limits = new EnumMap<>(Limit.class);
            limits.putAll(fields.limits);
            limits.put(limit, value);
            fields.limits = Collections.unmodifiableMap(limits);
            return this;
        }

        public Station build() {
            return new Station(fields);
        }
    }
}
