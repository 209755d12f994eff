package org.ascentlink.report.inputs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.io.edit.YamlWriter;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.io.units.Dimension;
import org.ascentlink.io.units.Unit;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.LinkLimit;
import org.ascentlink.link.Modem;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Station;
import org.ascentlink.text.Numerals;
import org.orekit.bodies.GeodeticPoint;

/** The values in a scenario that has no text, under the keys that would state them. */
final class HeldValues {
    private final Map<String, Object> data = new LinkedHashMap<>();

    private HeldValues() {}

    static String text(Scenario scenario) {
        HeldValues launch = new HeldValues()
                .place(scenario.site().pad())
                .amount(Keys.AZIMUTH, scenario.site().azimuth());
        scenario.t0().ifPresent(t0 -> launch.word(Keys.T0, t0.toString()));
        HeldValues air = new HeldValues();
        scenario.atmosphere().forEach(effect -> air.word(Keys.effect(effect), "true"));
        HeldValues top = new HeldValues()
                .word(Keys.TITLE, scenario.name())
                .block(Keys.LAUNCH, launch)
                .block(Keys.TRAJECTORY, new HeldValues().asData(Keys.FLIGHT, true))
                .block(
                        Keys.ATTITUDE,
                        new HeldValues()
                                .asData(Keys.FILE, scenario.flight().attitude().isPresent()))
                .block(
                        Keys.ATTITUDE_ERROR,
                        new HeldValues()
                                .amount(
                                        Keys.ROLL_ERROR,
                                        scenario.attitudeError().roll())
                                .amount(
                                        Keys.POINTING_ERROR,
                                        scenario.attitudeError().pointing()))
                .block(
                        Keys.MOUNTING,
                        new HeldValues()
                                .amount(Keys.PITCH, scenario.mounting().pitch())
                                .amount(Keys.YAW, scenario.mounting().yaw())
                                .amount(Keys.ROLL, scenario.mounting().roll()))
                .word(
                        Keys.STEP,
                        scenario.step() instanceof Step.Fixed step ? written(step.seconds(), Unit.SECOND) : "input")
                .block(Keys.ATMOSPHERE, air)
                .list(Keys.DISPERSED, scenario.dispersed(), flight -> named(flight.name()))
                .list(Keys.EVENTS, scenario.events(), event -> named(event.name())
                        .amount(Keys.AT, event.time()))
                .list(Keys.ANTENNAS, scenario.antennas(), antenna -> antenna(antenna, scenario))
                .list(Keys.LINKS, scenario.links(), HeldValues::link)
                .list(Keys.STATIONS, stations(scenario, Station.Kind.STATION), HeldValues::station)
                .list(Keys.RELAYS, stations(scenario, Station.Kind.RELAY), HeldValues::station);
        scenario.flight()
                .coastStart()
                .ifPresent(start -> top.block(
                        Keys.COAST,
                        new HeldValues()
                                .amount(Keys.COAST_UNTIL, scenario.flight().end())));
        return YamlWriter.inline(top.data);
    }

    private static List<Station> stations(Scenario scenario, Station.Kind kind) {
        return scenario.stations().stream()
                .filter(station -> station.kind() == kind)
                .toList();
    }

    private static HeldValues antenna(Antenna antenna, Scenario scenario) {
        HeldValues values = named(antenna.name())
                .amount(Keys.ELEVATION, antenna.elevation())
                .amount(Keys.AZIMUTH, antenna.azimuth())
                .amount(Keys.HALF_BEAM, antenna.halfBeam())
                .asData(Keys.PATTERN, antenna.hasPattern())
                .during(scenario.during(antenna));
        if (antenna.pattern() instanceof GainPattern.Uniform uniform) {
            values.amount(Keys.GAIN, uniform.gainDbi());
        }
        scenario.polarization(antenna)
                .ifPresent(polarization -> values.choice(RadioKeys.POLARIZATION, polarization.kind())
                        .amount(RadioKeys.AXIAL_RATIO, polarization.axialRatioDb()));
        return values;
    }

    private static HeldValues link(Link link) {
        HeldValues values = named(link.name())
                .choice(Keys.DIRECTION, link.direction())
                .amount(Keys.FREQUENCY, link.frequency())
                .amount(Keys.EIRP, link.eirpDbw())
                .amount(Keys.POWER, link.powerDbw())
                .amount(Keys.OTHER_LOSSES, link.otherLossesDb())
                .amount(Keys.REQUIRED_MARGIN, link.requiredMarginDb())
                .amount(LinkKeys.NOISE_TEMPERATURE, link.noiseTemperature())
                .amount(LinkKeys.AVAILABILITY, link.availability())
                .amount(LinkKeys.POLARIZATION_TILT, link.polarizationTilt())
                .amount(LinkKeys.MISALIGNMENT, link.misalignment())
                .amount(LinkKeys.GAIN_COVERAGE, link.gainCoverage())
                .amount(LinkKeys.LOCK_TIME, link.lockTime())
                .amount(LinkKeys.MIN_OVERLAP, link.minOverlap())
                .during(link.during())
                .list(LinkKeys.SCHEDULE, link.schedule(), turn -> new HeldValues()
                        .amount(LinkKeys.SWITCH_FROM, turn.from())
                        .word(LinkKeys.ANTENNA, turn.antenna()))
                .list(LinkKeys.LOSSES, link.losses(), loss -> named(loss.name())
                        .amount(LinkKeys.LOSS, loss.lossDb())
                        .during(loss.during()))
                .list(LinkKeys.TOLERANCES, link.tolerances(), tolerance -> named(tolerance.name())
                        .amount(LinkKeys.ADVERSE, tolerance.adverseDb())
                        .amount(LinkKeys.FAVOURABLE, tolerance.favourableDb())
                        .choice(LinkKeys.DISTRIBUTION, tolerance.distribution()));
        if (!link.antennas().isEmpty()) {
            values.data.put(Keys.LINK_ANTENNAS.name(), link.antennas());
        }
        link.modem()
                .ifPresentOrElse(
                        values::modem,
                        () -> values.word(
                                Keys.THRESHOLD,
                                Numerals.plain(link.thresholdDbm().orElseGet(link.threshold()::orElseThrow)) + " "
                                        + (link.thresholdDbm().isPresent() ? Unit.DBM : Unit.DBHZ).symbol()));
        link.cover()
                .ifPresent(cover -> values.block(
                        LinkKeys.COVER,
                        new HeldValues().during(cover).amount(LinkKeys.COVER_STATIONS, link.coverStations())));
        link.plume()
                .ifPresent(plume -> values.block(
                        LinkKeys.PLUME,
                        new HeldValues()
                                .asData(LinkKeys.PLUME_FILE, true)
                                .list(LinkKeys.BURNS, plume.burns(), burn -> new HeldValues().during(burn))));
        HeldValues limits = new HeldValues();
        link.limits()
                .forEach((limit, value) ->
                        limits.amount(LinkKeys.limit(limit), limit == LinkLimit.LEVEL ? Unit.DBM.toSi(value) : value));
        return values.block(LinkKeys.LIMITS, limits);
    }

    private void modem(Modem modem) {
        amount(LinkKeys.EB_N0, modem.ebN0Db())
                .amount(LinkKeys.DATA_RATE, modem.dataRate())
                .amount(LinkKeys.MODULATION_LOSS, modem.modulationLossDb())
                .amount(LinkKeys.IMPLEMENTATION_LOSS, modem.implementationLossDb());
    }

    /** The schema passes over what a relay, or a station, does not have. */
    private static HeldValues station(Station station) {
        HeldValues values = named(station.name())
                .place(station.location())
                .amount(Keys.MIN_ELEVATION, station.minElevation())
                .amount(Keys.CLEARANCE, station.clearance())
                .amount(Keys.HEADING, station.heading())
                .asData(Keys.MASK, station.skyline().isPresent())
                .asData(Keys.TERRAIN, station.terrain().isPresent())
                .amount(RadioKeys.WET_REFRACTIVITY, station.wetRefractivity())
                .radio(station.radio())
                .list(RadioKeys.BANDS, station.bands(), band -> new HeldValues()
                        .amount(RadioKeys.MIN_FREQUENCY, band.minFrequency())
                        .amount(RadioKeys.MAX_FREQUENCY, band.maxFrequency())
                        .radio(band.radio()));
        station.taskArc()
                .ifPresent(arc -> values.block(
                        Keys.TASK_ARC,
                        new HeldValues().amount(Keys.FROM, arc.from()).amount(Keys.UNTIL, arc.until())));
        station.rain()
                .ifPresent(rain -> values.block(
                        Keys.RAIN,
                        new HeldValues()
                                .amount(Keys.RAIN_RATE, rain.rateMmPerHour())
                                .amount(Keys.RAIN_HEIGHT, rain.height())));
        HeldValues limits = new HeldValues();
        station.limits().forEach((limit, value) -> limits.amount(Keys.limit(limit), value));
        return values.block(Keys.LIMITS, limits);
    }

    private HeldValues radio(Radio radio) {
        Stream.of(Radio.Figure.values()).forEach(figure -> amount(RadioKeys.of(figure), radio.get(figure)));
        radio.polarization().ifPresent(polarization -> choice(RadioKeys.POLARIZATION, polarization.kind()));
        return this;
    }

    private HeldValues place(GeodeticPoint place) {
        return amount(Keys.LATITUDE, place.getLatitude())
                .amount(Keys.LONGITUDE, place.getLongitude())
                .amount(Keys.HEIGHT, place.getAltitude());
    }

    private HeldValues during(Interval time) {
        return amount(LinkKeys.FROM, time.from()).amount(LinkKeys.UNTIL, time.until());
    }

    private static HeldValues named(String name) {
        return new HeldValues().word(Keys.NAME, name);
    }

    private HeldValues amount(Key.Value<Double> key, OptionalDouble si) {
        return amount(key, si.orElse(Double.NaN));
    }

    private HeldValues amount(Key.Value<Double> key, double si) {
        return Double.isFinite(si) && key.syntax() instanceof Syntax.Amount amount
                ? word(key, written(si, amount.measure().unit()))
                : this;
    }

    /** A power is held in dBW, and no other unit has an offset. */
    private static String written(double si, Unit usual) {
        if (usual.dimension() == Dimension.POWER) {
            return Numerals.plain(si) + " " + Unit.DBW.symbol();
        }
        return Numerals.plain(si / usual.toSi(1)) + (usual == Unit.ONE ? "" : " " + usual.symbol());
    }

    private <E extends Enum<E>> HeldValues choice(Key.Value<E> key, E choice) {
        return word(key, choice.name().toLowerCase(Locale.ROOT));
    }

    private HeldValues asData(Key.Value<?> key, boolean given) {
        return given ? word(key, InputText.DATA.text()) : this;
    }

    /** What is the same as the default is left to be listed as one. */
    private HeldValues word(Key.Value<?> key, String value) {
        if (!value.equals(key.preset())) {
            data.put(key.name(), value);
        }
        return this;
    }

    private HeldValues block(Key.Block key, HeldValues values) {
        data.put(key.name(), values.data);
        return this;
    }

    private <T> HeldValues list(Key.Blocks key, List<T> items, Function<T, HeldValues> values) {
        data.put(key.name(), items.stream().map(item -> values.apply(item).data).toList());
        return this;
    }
}
