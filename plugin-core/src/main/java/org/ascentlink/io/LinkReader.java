package org.ascentlink.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.antenna.Polarization;
import org.ascentlink.io.pattern.Axis;
import org.ascentlink.io.pattern.PatternFiles;
import org.ascentlink.io.pattern.PatternOptions;
import org.ascentlink.io.plume.PlumeFiles;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.io.schema.Section;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.LinkLimit;
import org.ascentlink.link.Modem;
import org.ascentlink.link.Plume;
import org.ascentlink.link.Switch;
import org.ascentlink.link.TimedLoss;
import org.ascentlink.link.Tolerance;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;

/** Turns the sections of antennas and links into the things that they describe. Each file read goes to the consumer. */
final class LinkReader {

    private LinkReader() {}

    static Antenna antenna(Section antenna, LastReads last, Consumer<Reading> readings) throws InputException {
        if (antenna.has(Keys.GAIN) == antenna.has(Keys.PATTERN)) {
            throw antenna.fault(Keys.PATTERN, LinkFault.GAIN_OR_PATTERN.with());
        }
        double elevation = antenna.get(Keys.ELEVATION);
        double azimuth = antenna.get(Keys.AZIMUTH);
        GainPattern pattern;
        if (antenna.has(Keys.GAIN)) {
            refuse(
                    antenna,
                    LinkFault.NEEDS_PATTERN,
                    Keys.PHI_ZERO,
                    Keys.GAIN_OUTSIDE,
                    Keys.PATTERN_FREQUENCY,
                    FileKeys.PATTERN_COLUMNS);
            pattern = new GainPattern.Uniform(antenna.get(Keys.GAIN));
        } else {
            Axis phiZero = antenna.find(Keys.PHI_ZERO).orElse(null);
            if (phiZero != null && !Antenna.isBeside(phiZero.direction(), elevation, azimuth)) {
                throw antenna.fault(Keys.PHI_ZERO, LinkFault.PHI_ON_BORESIGHT.with());
            }
            OptionalDouble outside =
                    antenna.find(Keys.GAIN_OUTSIDE).map(OptionalDouble::of).orElse(OptionalDouble.empty());
            Path file = antenna.get(Keys.PATTERN);
            PatternOptions options = new PatternOptions(
                    phiZero,
                    outside,
                    antenna.find(Keys.PATTERN_FREQUENCY).stream()
                            .mapToDouble(hertz -> hertz)
                            .findAny(),
                    FileKeys.listed(antenna, FileKeys.PATTERN_COLUMNS));
            pattern = last.orRead(
                    antenna.place(Keys.PATTERN).key(),
                    GainPattern.class,
                    List.of(file, options),
                    readings,
                    files -> PatternFiles.read(file, options, files));
        }
        return new Antenna(antenna.get(Keys.NAME), elevation, azimuth, antenna.get(Keys.HALF_BEAM), pattern);
    }

    /** What a scenario holds beside the antenna itself. */
    static void addUse(Section section, Antenna antenna, Scenario.Builder scenario) throws InputException {
        scenario.during(antenna, interval(section));
        if (section.has(RadioKeys.ANTENNA_POLARIZATION)) {
            scenario.polarization(
                    antenna,
                    new Polarization(
                            section.get(RadioKeys.ANTENNA_POLARIZATION),
                            section.find(RadioKeys.AXIAL_RATIO).orElse(0.0)));
        } else {
            refuse(section, LinkFault.NEEDS_POLARIZATION, RadioKeys.AXIAL_RATIO);
        }
    }

    static Link link(Section section, List<Antenna> antennas, Consumer<Reading> readings) throws InputException {
        if (section.has(Keys.THRESHOLD) == section.has(LinkKeys.EB_N0)) {
            throw section.fault(Keys.THRESHOLD, LinkFault.THRESHOLD_OR_EB_N0.with());
        }
        if (section.has(Keys.THRESHOLD)) {
            refuse(
                    section,
                    LinkFault.NEEDS_EB_N0,
                    LinkKeys.DATA_RATE,
                    LinkKeys.MODULATION_LOSS,
                    LinkKeys.IMPLEMENTATION_LOSS,
                    LinkKeys.NOISE_TEMPERATURE);
        }
        boolean up = section.get(Keys.DIRECTION) == Direction.UP;
        Link.Builder link = (up ? uplink(section) : downlink(section))
                .otherLossesDb(section.get(Keys.OTHER_LOSSES))
                .requiredMarginDb(section.get(Keys.REQUIRED_MARGIN))
                .polarizationTilt(section.get(LinkKeys.POLARIZATION_TILT))
                .during(interval(section))
                .lockTime(section.get(LinkKeys.LOCK_TIME));
        section.find(LinkKeys.MISALIGNMENT).ifPresent(link::misalignment);
        section.find(LinkKeys.GAIN_COVERAGE).ifPresent(link::gainCoverage);
        section.find(LinkKeys.AVAILABILITY).ifPresent(link::availability);
        section.find(LinkKeys.MIN_OVERLAP).ifPresent(link::minOverlap);
        antennas(section, antennas, link);
        for (Section loss : section.get(LinkKeys.LOSSES)) {
            link.loss(new TimedLoss(loss.get(LinkKeys.LOSS_NAME), loss.get(LinkKeys.LOSS), interval(loss)));
        }
        for (Section each : section.get(LinkKeys.TOLERANCES)) {
            link.tolerance(new Tolerance(
                    each.get(LinkKeys.LOSS_NAME),
                    each.get(LinkKeys.ADVERSE),
                    each.get(LinkKeys.FAVOURABLE),
                    each.get(LinkKeys.DISTRIBUTION)));
        }
        if (section.find(LinkKeys.PLUME).isPresent()) {
            link.plume(plume(section.get(LinkKeys.PLUME), readings));
        }
        if (section.find(LinkKeys.COVER).isPresent()) {
            Interval cover = interval(section.get(LinkKeys.COVER));
            if (cover.and(interval(section)).isEmpty()) {
                throw section.fault(LinkKeys.COVER, LinkFault.COVER_OUTSIDE.with());
            }
            double stations = section.get(LinkKeys.COVER).get(LinkKeys.COVER_STATIONS);
            if (stations != Math.rint(stations)) {
                throw section.get(LinkKeys.COVER).fault(LinkKeys.COVER_STATIONS, LinkFault.WHOLE_STATIONS.with());
            }
            link.cover(cover, (int) stations);
        }
        if (section.find(LinkKeys.LIMITS).isPresent()) {
            limits(section.get(LinkKeys.LIMITS), up, link);
        }
        return link.build();
    }

    private static Link.Builder uplink(Section section) throws InputException {
        refuse(section, LinkFault.UPLINK_POWER, Keys.EIRP, Keys.POWER);
        String name = section.get(Keys.NAME);
        double frequency = section.get(Keys.FREQUENCY);
        return section.has(Keys.THRESHOLD)
                ? Link.up(name, frequency, dbm(threshold(section)))
                : Link.up(name, frequency, modem(section), section.get(LinkKeys.NOISE_TEMPERATURE));
    }

    private static Link.Builder downlink(Section section) throws InputException {
        refuse(section, LinkFault.UPLINK_ONLY, LinkKeys.NOISE_TEMPERATURE);
        if (section.has(Keys.EIRP) == section.has(Keys.POWER)) {
            throw section.fault(Keys.POWER, LinkFault.DOWNLINK_POWER.with());
        }
        String name = section.get(Keys.NAME);
        double frequency = section.get(Keys.FREQUENCY);
        Link.Builder link;
        if (!section.has(Keys.THRESHOLD)) {
            link = Link.down(name, frequency, modem(section));
        } else if (thresholdMeasure(section).unit() == Unit.DBM) {
            link = Link.downByLevel(name, frequency, dbm(threshold(section)));
        } else {
            link = Link.down(name, frequency, threshold(section));
        }
        section.find(Keys.EIRP).ifPresent(link::eirpDbw);
        section.find(Keys.POWER).ifPresent(link::powerDbw);
        return link;
    }

    private static double threshold(Section link) throws InputException {
        return thresholdMeasure(link).parse(link.get(Keys.THRESHOLD), link.place(Keys.THRESHOLD));
    }

    private static Measure thresholdMeasure(Section link) throws InputException {
        return Keys.threshold(link.get(Keys.DIRECTION), link.get(Keys.THRESHOLD));
    }

    private static double dbm(double dbw) {
        return dbw - Unit.DBM.toSi(0);
    }

    private static Modem modem(Section link) throws InputException {
        return new Modem(
                link.get(LinkKeys.EB_N0),
                link.get(LinkKeys.DATA_RATE),
                link.get(LinkKeys.MODULATION_LOSS),
                link.get(LinkKeys.IMPLEMENTATION_LOSS));
    }

    private static void antennas(Section section, List<Antenna> antennas, Link.Builder link) throws InputException {
        List<String> all = antennas.stream().map(Antenna::name).toList();
        List<String> named = section.get(Keys.LINK_ANTENNAS);
        for (String name : named) {
            if (!all.contains(name)) {
                throw section.fault(Keys.LINK_ANTENNAS, LinkFault.UNKNOWN_ANTENNA.with(name, all));
            }
        }
        List<String> usable = named.isEmpty() ? all : named;
        for (Antenna antenna : antennas) {
            if (section.has(Keys.EIRP) && antenna.hasPattern() && usable.contains(antenna.name())) {
                throw section.fault(Keys.EIRP, LinkFault.EIRP_WITH_PATTERN.with(antenna.name()));
            }
        }
        List<Switch> schedule = new ArrayList<>();
        for (Section entry : section.get(LinkKeys.SCHEDULE)) {
            Switch next = new Switch(entry.get(LinkKeys.SWITCH_FROM) + 0.0, entry.get(LinkKeys.ANTENNA));
            if (!usable.contains(next.antenna())) {
                throw entry.fault(LinkKeys.ANTENNA, LinkFault.UNKNOWN_ANTENNA.with(next.antenna(), usable));
            }
            if (!schedule.isEmpty()
                    && next.from() <= schedule.get(schedule.size() - 1).from()) {
                throw entry.fault(LinkKeys.SWITCH_FROM, LinkFault.SCHEDULE_ORDER.with());
            }
            schedule.add(next);
        }
        link.antennas(named).schedule(schedule);
    }

    private static void limits(Section limits, boolean up, Link.Builder link) throws InputException {
        if (!up) {
            refuse(limits, LinkFault.UPLINK_ONLY, LinkKeys.limit(LinkLimit.LEVEL));
        }
        for (LinkLimit limit : LinkLimit.values()) {
            limits.find(LinkKeys.limit(limit))
                    .ifPresent(value -> link.limit(limit, limit == LinkLimit.LEVEL ? dbm(value) : value));
        }
    }

    private static Plume plume(Section plume, Consumer<Reading> readings) throws InputException {
        List<Interval> burns = new ArrayList<>();
        for (Section burn : plume.get(LinkKeys.BURNS)) {
            burns.add(interval(burn));
        }
        Table table = PlumeFiles.read(plume.get(LinkKeys.PLUME_FILE));
        readings.accept(table.reading());
        return PlumeFiles.plume(table, burns);
    }

    private static Interval interval(Section section) throws InputException {
        double from = section.find(LinkKeys.FROM).orElse(Double.NEGATIVE_INFINITY);
        double until = section.find(LinkKeys.UNTIL).orElse(Double.POSITIVE_INFINITY);
        if (until <= from) {
            throw section.fault(LinkKeys.UNTIL, Fault.BACKWARD_ARC.with());
        }
        return new Interval(from, until);
    }

    private static void refuse(Section section, LinkFault why, Key... keys) throws InputException {
        for (Key key : keys) {
            if (section.has(key)) {
                throw section.fault(key, why.with());
            }
        }
    }
}
