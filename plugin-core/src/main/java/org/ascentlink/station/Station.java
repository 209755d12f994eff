package org.ascentlink.station;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;

/** A ground station. Without an EIRP it has no uplinks, and without a G/T or a gain no downlinks. */
public final class Station {

    /** What a station and its builder hold: immutable values, copied whole, so that no copy can drop a field. */
    private static final class Fields implements Cloneable {
        final String name;
        GeodeticPoint location;
        double minElevation;

        @Nullable
        Skyline skyline;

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

    /** A station like this one at another place, where its skyline and its task arc do not hold. */
    public Station movedTo(GeodeticPoint place) {
        Fields moved = fields.copy();
        moved.location = place;
        moved.skyline = null;
        moved.taskArc = null;
        return new Station(moved);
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

    public Optional<Skyline> skyline() {
        return Optional.ofNullable(fields.skyline);
    }

    /** The larger of the minimum elevation and the skyline. */
    public double maskAt(double azimuth) {
        Skyline skyline = fields.skyline;
        return skyline == null ? fields.minElevation : Math.max(fields.minElevation, skyline.elevationAt(azimuth));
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
                return band.radio().or(fields.radio);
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
