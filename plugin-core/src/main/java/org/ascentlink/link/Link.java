package org.ascentlink.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Station;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/**
 * A radio link with every station that is equipped for it. Its level and threshold are in dBm on an uplink, and are
 * C/N0 in dBHz on a downlink unless that is {@linkplain #isJudgedByLevel judged by its level}.
 */
public final class Link {

    private final String name;
    private final Direction direction;
    private final double frequency;
    private final OptionalDouble threshold;
    private final OptionalDouble eirpDbw;
    private final OptionalDouble powerDbw;
    private final double otherLossesDb;
    private final double requiredMarginDb;
    private final List<String> antennas;
    private final @Nullable Modem modem;
    private final OptionalDouble noiseTemperature;
    private final List<Switch> schedule;
    private final List<TimedLoss> losses;
    private final @Nullable Plume plume;
    private final OptionalDouble availability;
    private final double polarizationTilt;
    private final Map<LinkLimit, Double> limits;
    private final @Nullable Interval cover;
    private final OptionalDouble minOverlap;
    private final int coverStations;
    private final boolean byLevel;
    private final Interval during;
    private final double lockTime;
    private final OptionalDouble misalignment;
    private final OptionalDouble gainCoverage;
    private final List<Tolerance> tolerances;

    private Link(Builder builder) {
        name = builder.name;
        direction = builder.direction;
        frequency = builder.frequency;
        threshold = builder.threshold;
        eirpDbw = builder.eirpDbw;
        powerDbw = builder.powerDbw;
        otherLossesDb = builder.otherLossesDb;
        requiredMarginDb = builder.requiredMarginDb;
        antennas = builder.antennas;
        modem = builder.modem;
        noiseTemperature = builder.noiseTemperature;
        schedule = builder.schedule;
        losses = List.copyOf(builder.losses);
        plume = builder.plume;
        availability = builder.availability;
        polarizationTilt = builder.polarizationTilt;
        limits = Collections.unmodifiableMap(new EnumMap<>(builder.limits));
        cover = builder.cover;
        minOverlap = builder.minOverlap;
        coverStations = builder.coverStations;
        require(coverStations >= 1, "needs a cover by one station or more");
        byLevel = builder.byLevel;
        during = builder.during;
        lockTime = builder.lockTime;
        misalignment = builder.misalignment;
        gainCoverage = builder.gainCoverage;
        tolerances = List.copyOf(builder.tolerances);
        require(cover == null || cover.and(during).isPresent(), "needs a cover within its own time");
        require(lockTime >= 0, "needs a lock time that is not negative");
        require(gainCoverage.orElse(1) > 0 && gainCoverage.orElse(1) <= 1, "needs a gain coverage above 0, up to 1");
        for (int entry = 0; entry < schedule.size(); entry++) {
            double from = schedule.get(entry).from();
            require(
                    Double.isFinite(from)
                            && (entry == 0 || from > schedule.get(entry - 1).from()),
                    "needs a schedule in order of time");
            require(mayUse(schedule.get(entry).antenna()), "has a schedule with an antenna that it may not use");
        }
        require(
                noiseTemperature.orElse(1) > 0 && minOverlap.orElse(0) >= 0,
                "needs a noise temperature above zero, and an overlap not below it");
        require(availability.orElse(0.5) > 0 && availability.orElse(0.5) < 1, "needs an availability between 0 and 1");
        require(
                direction == Direction.UP || !limits.containsKey(LinkLimit.LEVEL),
                "is a downlink, and has no level to limit");
        require(!name.isBlank(), "needs a name");
        require(frequency > 0 && otherLossesDb >= 0, "needs a frequency above zero and losses not below it");
        require(
                Double.isFinite(frequency
                        + threshold.orElse(0)
                        + polarizationTilt
                        + lockTime
                        + misalignment.orElse(0)
                        + limits.values().stream().mapToDouble(limit -> limit).sum()
                        + otherLossesDb
                        + requiredMarginDb
                        + eirpDbw.orElse(0)
                        + powerDbw.orElse(0)),
                "needs finite values");
        if (direction == Direction.UP) {
            require(eirpDbw.isEmpty() && powerDbw.isEmpty(), "takes its EIRP from each station");
        } else {
            require(eirpDbw.isPresent() != powerDbw.isPresent(), "needs either an EIRP or a power");
        }
    }

    private void require(boolean holds, String need) {
        if (!holds) {
            throw new IllegalArgumentException("link '" + name + "' " + need);
        }
    }

    /** The frequency is in Hz. */
    public static Builder up(String name, double frequency, double thresholdDbm) {
        return new Builder(name, Direction.UP, frequency, OptionalDouble.of(thresholdDbm), null);
    }

    /** The frequency is in Hz. The builder must be given an EIRP or a power. */
    public static Builder down(String name, double frequency, double thresholdDbHz) {
        return new Builder(name, Direction.DOWN, frequency, OptionalDouble.of(thresholdDbHz), null);
    }

    /** A downlink whose threshold is a level at the station's receiver. The builder must be given an EIRP or a power. */
    public static Builder downByLevel(String name, double frequency, double thresholdDbm) {
        Builder builder = down(name, frequency, thresholdDbm);
        builder.byLevel = true;
        return builder;
    }

    /** An uplink whose threshold follows from its data, and from the noise (K) at the vehicle's receiver. */
    public static Builder up(String name, double frequency, Modem modem, double noiseTemperature) {
        Builder builder = new Builder(name, Direction.UP, frequency, OptionalDouble.empty(), modem);
        builder.noiseTemperature = OptionalDouble.of(noiseTemperature);
        return builder;
    }

    /** A downlink whose threshold follows from its data. The builder must be given an EIRP or a power. */
    public static Builder down(String name, double frequency, Modem modem) {
        return new Builder(name, Direction.DOWN, frequency, OptionalDouble.empty(), modem);
    }

    public String name() {
        return name;
    }

    public Direction direction() {
        return direction;
    }

    public double frequency() {
        return frequency;
    }

    /** As it is stated: in dBm on an uplink, and in dBHz on a downlink. Empty for a {@link #modem()}, or a downlink's level. */
    public OptionalDouble threshold() {
        return byLevel && direction == Direction.DOWN ? OptionalDouble.empty() : threshold;
    }

    /** The threshold, where it is stated as a power. */
    public OptionalDouble thresholdDbm() {
        return byLevel ? threshold : OptionalDouble.empty();
    }

    /** Whether the margin is that of the level, as on every uplink; otherwise it is that of C/N0. */
    public boolean isJudgedByLevel() {
        return byLevel;
    }

    public Optional<Modem> modem() {
        return Optional.ofNullable(modem);
    }

    /** In K; only an uplink with a modem has one. */
    public OptionalDouble noiseTemperature() {
        return noiseTemperature;
    }

    /** The vehicle's EIRP, which is used as it is, whatever the antenna. */
    public OptionalDouble eirpDbw() {
        return eirpDbw;
    }

    /** The vehicle's transmitter power, to which the antenna's gain is added. */
    public OptionalDouble powerDbw() {
        return powerDbw;
    }

    public double otherLossesDb() {
        return otherLossesDb;
    }

    public double requiredMarginDb() {
        return requiredMarginDb;
    }

    /** The names of the antennas that may carry the link; none stands for all. */
    public List<String> antennas() {
        return antennas;
    }

    public boolean mayUse(String antenna) {
        return antennas.isEmpty() || antennas.contains(antenna);
    }

    /** In order of time. Before its first entry, the best antenna is in use. */
    public List<Switch> schedule() {
        return schedule;
    }

    public List<TimedLoss> losses() {
        return losses;
    }

    public Optional<Plume> plume() {
        return Optional.ofNullable(plume);
    }

    /** The share of an average year, between 0 and 1, for which the rain loss is not exceeded. */
    public OptionalDouble availability() {
        return availability;
    }

    /** From the horizontal; an eighth of a turn stands for circular polarisation. Only the rain loss depends on it. */
    public double polarizationTilt() {
        return polarizationTilt;
    }

    public Map<LinkLimit, Double> limits() {
        return limits;
    }

    /** When the link must be closed to some station. An infinite end stands for the flight's own. */
    public Optional<Interval> cover() {
        return Optional.ofNullable(cover);
    }

    /** How many stations or relays must have the link at once in its cover. */
    public int coverStations() {
        return coverStations;
    }

    /** For how long (s) the link must be closed to both stations of a handover. */
    public OptionalDouble minOverlap() {
        return minOverlap;
    }

    /** The link's own time. Outside it the link is not closed, has no gap and is not judged. */
    public Interval during() {
        return during;
    }

    /** For how long (s) all else must have held before the link closes. */
    public double lockTime() {
        return lockTime;
    }

    /** The angle between the major axes of the two ends' polarisations. Where it is not stated, the worst is taken. */
    public OptionalDouble misalignment() {
        return misalignment;
    }

    /** A share of the sphere, up to 1. The link uses the gain that its antennas exceed over it, whatever the attitude. */
    public OptionalDouble gainCoverage() {
        return gainCoverage;
    }

    public List<Tolerance> tolerances() {
        return tolerances;
    }

    /**
     * The link as a flight is expected to show it, and not at its worst: with the gain towards the station, no rain,
     * scintillation, tolerances or lock time, and polarisation averaged over all orientations unless a misalignment is stated.
     */
    public Link asExpected() {
        Builder expected = new Builder(name, direction, frequency, threshold, modem)
                .otherLossesDb(otherLossesDb)
                .requiredMarginDb(requiredMarginDb)
                .antennas(antennas)
                .schedule(schedule)
                .during(during)
                // The power that is received goes with cos 2τ, whose mean is its value at an eighth of a turn.
                .misalignment(misalignment.orElse(Math.PI / 4));
        expected.byLevel = byLevel;
        expected.eirpDbw = eirpDbw;
        expected.powerDbw = powerDbw;
        expected.noiseTemperature = noiseTemperature;
        expected.plume = plume;
        losses.forEach(expected::loss);
        return expected.build();
    }

    /** The flight times at which the budget may jump. */
    public DoubleStream breaks() {
        Stream<Interval> timed = Stream.concat(
                losses.stream().map(TimedLoss::during), plume().stream().flatMap(each -> each.burns().stream()));
        return DoubleStream.concat(
                schedule.stream().mapToDouble(Switch::from),
                Stream.concat(timed, Stream.of(during)).flatMapToDouble(Interval::ends));
    }

    /** Whether the station states what the link needs of it, at the link's frequency. */
    public boolean reaches(Station station) {
        Radio radio = station.radioAt(frequency);
        return (byLevel
                        ? radio.get(direction == Direction.UP ? Radio.Figure.EIRP : Radio.Figure.GAIN)
                        : radio.gOverTDbPerK())
                .isPresent();
    }

    /** The one-way shift in Hz, negative while the vehicle recedes. */
    public double doppler(double rangeRate) {
        return -frequency * rangeRate / Constants.SPEED_OF_LIGHT;
    }

    /** Starts from no other losses, no required margin, all antennas and circular polarisation. */
    public static final class Builder {

        private final String name;
        private final Direction direction;
        private final double frequency;
        private final OptionalDouble threshold;
        private final @Nullable Modem modem;
        private OptionalDouble eirpDbw = OptionalDouble.empty();
        private OptionalDouble powerDbw = OptionalDouble.empty();
        private double otherLossesDb;
        private double requiredMarginDb;
        private List<String> antennas = List.of();
        private OptionalDouble noiseTemperature = OptionalDouble.empty();
        private List<Switch> schedule = List.of();
        private final List<TimedLoss> losses = new ArrayList<>();
        private @Nullable Plume plume;
        private OptionalDouble availability = OptionalDouble.empty();
        private double polarizationTilt = Math.PI / 4;
        private final EnumMap<LinkLimit, Double> limits = new EnumMap<>(LinkLimit.class);
        private @Nullable Interval cover;
        private OptionalDouble minOverlap = OptionalDouble.empty();
        private int coverStations = 1;
        private boolean byLevel;
        private Interval during = Interval.ALWAYS;
        private double lockTime;
        private OptionalDouble misalignment = OptionalDouble.empty();
        private OptionalDouble gainCoverage = OptionalDouble.empty();
        private final List<Tolerance> tolerances = new ArrayList<>();

        private Builder(
                String name, Direction direction, double frequency, OptionalDouble threshold, @Nullable Modem modem) {
            this.modem = modem;
            this.name = name;
            this.direction = direction;
            this.frequency = frequency;
            this.threshold = threshold;
            byLevel = direction == Direction.UP;
        }

        public Builder eirpDbw(double eirpDbw) {
            this.eirpDbw = OptionalDouble.of(eirpDbw);
            return this;
        }

        public Builder powerDbw(double powerDbw) {
            this.powerDbw = OptionalDouble.of(powerDbw);
            return this;
        }

        public Builder otherLossesDb(double otherLossesDb) {
            this.otherLossesDb = otherLossesDb;
            return this;
        }

        public Builder requiredMarginDb(double requiredMarginDb) {
            this.requiredMarginDb = requiredMarginDb;
            return this;
        }

        public Builder antennas(List<String> antennas) {
            this.antennas = List.copyOf(antennas);
            return this;
        }

        public Builder schedule(List<Switch> schedule) {
            this.schedule = List.copyOf(schedule);
            return this;
        }

        public Builder loss(TimedLoss loss) {
            losses.add(loss);
            return this;
        }

        public Builder plume(Plume plume) {
            this.plume = plume;
            return this;
        }

        public Builder availability(double availability) {
            this.availability = OptionalDouble.of(availability);
            return this;
        }

        public Builder polarizationTilt(double polarizationTilt) {
            this.polarizationTilt = polarizationTilt;
            return this;
        }

        public Builder limit(LinkLimit limit, double value) {
            limits.put(limit, value);
            return this;
        }

        public Builder cover(Interval cover) {
            this.cover = cover;
            return this;
        }

        /** A cover by so many stations or relays at once. */
        public Builder cover(Interval cover, int stations) {
            coverStations = stations;
            return cover(cover);
        }

        public Builder minOverlap(double minOverlap) {
            this.minOverlap = OptionalDouble.of(minOverlap);
            return this;
        }

        public Builder during(Interval during) {
            this.during = during;
            return this;
        }

        public Builder lockTime(double lockTime) {
            this.lockTime = lockTime;
            return this;
        }

        public Builder misalignment(double misalignment) {
            this.misalignment = OptionalDouble.of(misalignment);
            return this;
        }

        public Builder gainCoverage(double share) {
            gainCoverage = OptionalDouble.of(share);
            return this;
        }

        public Builder tolerance(Tolerance tolerance) {
            tolerances.add(tolerance);
            return this;
        }

        public Link build() {
            return new Link(this);
        }
    }
}
