package org.ascentlink.io.schema;

import static org.ascentlink.io.schema.Key.optional;
import static org.ascentlink.io.schema.Key.required;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.pattern.Axis;
import org.ascentlink.io.schema.Key.Block;
import org.ascentlink.io.schema.Key.Blocks;
import org.ascentlink.io.schema.Key.Names;
import org.ascentlink.io.schema.Key.Value;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.link.Direction;
import org.ascentlink.orbit.Coast;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Limit;

/** Every key of the scenario file, from the leaves up to {@link #SCENARIO}. Each needs its {@link KeyText}. */
public final class Keys {

    /** The newest format that this release reads, and the one that it writes. */
    public static final int CURRENT_FORMAT = 1;

    public static final Value<String> NAME = required("name", new Syntax.Text());
    public static final Value<Path> FILE = required("file", new Syntax.File());
    public static final Value<Double> LATITUDE = required("latitude", amount(Measure.LATITUDE));
    public static final Value<Double> LONGITUDE = required("longitude", amount(Measure.LONGITUDE));
    public static final Measure HEIGHTS = Measure.bare(Unit.METRE).within(-1000, 100_000);
    public static final Value<Double> HEIGHT = required("height", amount(HEIGHTS));
    public static final Value<HeightDatum> HEIGHT_ABOVE =
            optional("height_above", new Syntax.Choice<>(List.of(HeightDatum.ELLIPSOID, HeightDatum.SEA)), "ellipsoid");
    public static final Value<Double> AZIMUTH = required("azimuth", amount(Measure.ANGLE));
    public static final Value<Double> EIRP = RadioKeys.EIRP;
    public static final Value<Double> FROM = required("from", amount(Measure.TIME));
    public static final Value<Double> UNTIL = required("until", amount(Measure.TIME));

    public static final Value<Instant> T0 = optional("t0", new Syntax.Date());
    public static final Block LAUNCH =
            new Block("launch", true, List.of(LATITUDE, LONGITUDE, HEIGHT, HEIGHT_ABOVE, AZIMUTH, T0));

    public static final Value<Path> TRAJECTORY_FILE = optional("file", new Syntax.File());
    public static final Value<String> SOURCE = optional("source", new Syntax.Text());
    public static final Value<String> FLIGHT = optional("flight", new Syntax.Text());

    // Not required here, since the command line can name the file.
    public static final Block TRAJECTORY = new Block(
            "trajectory",
            false,
            Stream.of(List.<Key>of(TRAJECTORY_FILE), FileKeys.OF_TRAJECTORY, List.<Key>of(SOURCE, FLIGHT))
                    .flatMap(List::stream)
                    .toList());

    /** What stands in for an attitude file. */
    public enum Assumption {
        ALONG_VELOCITY
    }

    public static final Value<Path> ATTITUDE_FILE = optional("file", new Syntax.File());
    public static final Value<Assumption> ASSUME =
            optional("assume", new Syntax.Choice<>(List.of(Assumption.values())));
    public static final Value<Double> ASSUMED_ROLL = optional("roll", amount(Measure.ANGLE));
    public static final Block ATTITUDE = new Block(
            "attitude",
            false,
            Stream.of(List.<Key>of(ATTITUDE_FILE), FileKeys.OF_ATTITUDE, List.<Key>of(ASSUME, ASSUMED_ROLL))
                    .flatMap(List::stream)
                    .toList());

    public static final Value<Double> ROLL_ERROR = optional("roll", amount(Measure.ANGLE.within(0, 180)), "0 deg");
    public static final Value<Double> POINTING_ERROR =
            optional("pointing", amount(Measure.ANGLE.within(0, 180)), "0 deg");
    public static final Block ATTITUDE_ERROR = new Block("attitude_error", false, List.of(ROLL_ERROR, POINTING_ERROR));

    /** Ten days at most: with no drag, a longer coast of a parking orbit would mean little. */
    public static final Value<Double> COAST_UNTIL = required("until", amount(Measure.TIME.within(-864_000, 864_000)));

    public static final Value<Coast.AttitudeLaw> ATTITUDE_LAW =
            optional("attitude", new Syntax.Choice<>(List.of(Coast.AttitudeLaw.values())));
    public static final Block COAST = new Block("coast", false, List.of(COAST_UNTIL, ATTITUDE_LAW));

    public static final Value<Double> PITCH = optional("pitch", amount(Measure.ANGLE), "0 deg");
    public static final Value<Double> YAW = optional("yaw", amount(Measure.ANGLE), "0 deg");
    public static final Value<Double> ROLL = optional("roll", amount(Measure.ANGLE), "0 deg");
    public static final Block MOUNTING = new Block("mounting", false, List.of(PITCH, YAW, ROLL));

    public static final Value<Double> ELEVATION = required("elevation", amount(Measure.ELEVATION));
    public static final Value<Double> HALF_BEAM =
            optional("half_beam", amount(Measure.ANGLE.within(0, 180).aboveZero()), "180 deg");
    public static final Value<Double> GAIN = optional("gain", amount(Measure.of(Unit.DBI)));
    public static final Value<Path> PATTERN = optional("pattern", new Syntax.File());
    public static final Value<Axis> PHI_ZERO = optional("phi_zero", new Syntax.Choice<>(List.of(Axis.values())));
    public static final Value<Double> GAIN_OUTSIDE = optional("gain_outside", amount(Measure.of(Unit.DBI)));
    public static final Value<Double> PATTERN_FREQUENCY =
            optional("pattern_frequency", amount(Measure.of(Unit.MEGAHERTZ).aboveZero()));
    public static final Blocks ANTENNAS = new Blocks(
            "antennas",
            false,
            List.of(
                    NAME,
                    ELEVATION,
                    AZIMUTH,
                    HALF_BEAM,
                    GAIN,
                    PATTERN,
                    PHI_ZERO,
                    GAIN_OUTSIDE,
                    PATTERN_FREQUENCY,
                    FileKeys.PATTERN_COLUMNS,
                    RadioKeys.ANTENNA_POLARIZATION,
                    RadioKeys.AXIAL_RATIO,
                    LinkKeys.FROM,
                    LinkKeys.UNTIL));

    public static final Value<Direction> DIRECTION =
            required("direction", new Syntax.Choice<>(List.of(Direction.values())));
    public static final Value<Double> FREQUENCY =
            required("frequency", amount(Measure.of(Unit.MEGAHERTZ).aboveZero()));
    /** Text here, since its kind of unit depends on the direction. */
    public static final Value<String> THRESHOLD = optional("threshold", new Syntax.Text());

    public static final Value<Double> POWER = optional("power", amount(Measure.of(Unit.WATT)));
    public static final Value<Double> OTHER_LOSSES =
            optional("other_losses", amount(Measure.of(Unit.DB).atLeast(0)), "0 dB");
    public static final Value<Double> REQUIRED_MARGIN =
            optional("required_margin", amount(Measure.of(Unit.DB)), "0 dB");
    public static final Names LINK_ANTENNAS = new Names("antennas", false);
    public static final Blocks LINKS = new Blocks(
            "links",
            false,
            Stream.concat(
                            Stream.of(
                                    NAME,
                                    DIRECTION,
                                    FREQUENCY,
                                    EIRP,
                                    POWER,
                                    THRESHOLD,
                                    OTHER_LOSSES,
                                    REQUIRED_MARGIN,
                                    LINK_ANTENNAS),
                            LinkKeys.ALL.stream())
                    .toList());

    public static final Block ATMOSPHERE = new Block(
            "atmosphere",
            false,
            Stream.of(Effect.values()).<Key>map(Keys::effect).toList());
    public static final Value<Double> RAIN_RATE =
            required("rate", amount(Measure.of(Unit.MILLIMETRE_PER_HOUR).within(0, 500)));
    public static final Value<Double> RAIN_HEIGHT =
            required("height", amount(Measure.bare(Unit.METRE).within(100, 10_000)));
    public static final Block RAIN = new Block("rain", false, List.of(RAIN_RATE, RAIN_HEIGHT));

    public static final Value<Double> MIN_ELEVATION = optional("min_elevation", amount(Measure.ELEVATION), "0 deg");
    public static final Value<Double> HEADING = optional("heading", amount(Measure.ANGLE));
    public static final Value<Path> MASK = optional("mask", new Syntax.File());
    /** A tile or a folder of tiles. */
    public static final Value<Path> TERRAIN = optional("terrain", new Syntax.File());

    /** What a station's height counts from. */
    public enum Footing {
        ELLIPSOID,
        SEA,
        GROUND
    }

    public static final Value<Footing> STATION_HEIGHT_ABOVE =
            optional(HEIGHT_ABOVE.name(), new Syntax.Choice<>(List.of(Footing.values())), HEIGHT_ABOVE.preset());

    public static final Value<Double> G_OVER_T = RadioKeys.G_OVER_T;
    public static final Block TASK_ARC = new Block("task_arc", false, List.of(FROM, UNTIL));
    public static final Block LIMITS = new Block(
            "limits", false, Arrays.stream(Limit.values()).<Key>map(Keys::limit).toList());
    public static final Blocks STATIONS = new Blocks(
            "stations",
            false,
            Stream.of(
                            List.<Key>of(NAME, LATITUDE, LONGITUDE, HEIGHT, STATION_HEIGHT_ABOVE),
                            List.<Key>of(
                                    MIN_ELEVATION, HEADING, MASK, FileKeys.MASK_SHEET, FileKeys.MASK_COLUMNS, TERRAIN),
                            RadioKeys.ALL,
                            List.<Key>of(RadioKeys.WET_REFRACTIVITY, RadioKeys.BANDS, TASK_ARC, LIMITS, RAIN))
                    .flatMap(List::stream)
                    .toList());

    public static final Value<Double> CLEARANCE =
            optional("clearance", amount(Measure.of(Unit.KILOMETRE).within(0, 10_000)), "0 km");
    public static final Blocks RELAYS = new Blocks(
            "relays",
            false,
            Stream.of(List.<Key>of(NAME, LONGITUDE, CLEARANCE), RadioKeys.ALL, List.<Key>of(RadioKeys.BANDS, TASK_ARC))
                    .flatMap(List::stream)
                    .toList());

    // Text and not files, since a path with a star in it is no path on Windows.
    public static final Value<String> DISPERSED_TRAJECTORY = required("trajectory", new Syntax.Text());
    public static final Value<String> DISPERSED_ATTITUDE = optional("attitude", new Syntax.Text());
    public static final Value<String> DISPERSED_NAME = optional("name", new Syntax.Text());
    public static final Blocks DISPERSED =
            new Blocks("dispersed", false, List.of(DISPERSED_NAME, DISPERSED_TRAJECTORY, DISPERSED_ATTITUDE));

    public static final Value<Double> AT = required("at", amount(Measure.TIME));
    public static final Blocks EVENTS = new Blocks("events", false, List.of(NAME, AT));

    public static final Value<String> FORMAT = optional("format", new Syntax.Text(), String.valueOf(CURRENT_FORMAT));
    public static final Value<String> TITLE = optional("name", new Syntax.Text());
    public static final Value<Step> STEP = optional("step", new Syntax.OutputStep(), "1 s");
    public static final Value<Path> OREKIT_DATA = optional("orekit_data", new Syntax.File());
    public static final Block REPORT = new Block(
            "report",
            false,
            List.of(
                    optional("author", new Syntax.Text()),
                    optional("document", new Syntax.Text()),
                    optional("revision", new Syntax.Text())));

    public static final List<Key> SCENARIO = List.of(
            FORMAT,
            TITLE,
            LAUNCH,
            TRAJECTORY,
            ATTITUDE,
            ATTITUDE_ERROR,
            COAST,
            DISPERSED,
            EVENTS,
            STEP,
            MOUNTING,
            ANTENNAS,
            LINKS,
            ATMOSPHERE,
            STATIONS,
            RELAYS,
            RecordKeys.RECORDS,
            REPORT,
            OREKIT_DATA);

    /** Those that leave the nominal flight as it is. A key that is not listed is taken to shape it, which is the safe side. */
    public static final List<Key> APART_FROM_FLIGHT = List.of(
            TITLE,
            ATTITUDE_ERROR,
            DISPERSED,
            EVENTS,
            STEP,
            MOUNTING,
            ATMOSPHERE,
            ANTENNAS,
            LINKS,
            STATIONS,
            RELAYS,
            RecordKeys.RECORDS,
            REPORT);

    private Keys() {}

    public static Value<Double> limit(Limit limit) {
        Unit unit =
                switch (limit) {
                    case RANGE -> Unit.KILOMETRE;
                    case RANGE_RATE -> Unit.METRE_PER_SECOND;
                    case AZIMUTH_RATE, ELEVATION_RATE -> Unit.DEGREE_PER_SECOND;
                    case AZIMUTH_ACCELERATION, ELEVATION_ACCELERATION -> Unit.DEGREE_PER_SECOND2;
                };
        return optional(
                limit.name().toLowerCase(Locale.ROOT), amount(Measure.of(unit).aboveZero()));
    }

    public static Value<Boolean> effect(Effect effect) {
        return optional(effect.name().toLowerCase(Locale.ROOT), new Syntax.Flag(), "false");
    }

    /** What this text is as a {@link #THRESHOLD}: a level, or for a downlink a C/N0 unless it has a unit of power. */
    public static Measure threshold(Direction direction, String text) {
        Measure level = Measure.of(Unit.DBM);
        return direction == Direction.UP || level.isOfItsKind(text) ? level : Measure.of(Unit.DBHZ);
    }

    private static Syntax<Double> amount(Measure measure) {
        return new Syntax.Amount(measure);
    }
}
