package org.ascentlink.io.schema;

import static org.ascentlink.io.schema.Key.optional;
import static org.ascentlink.io.schema.Key.required;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ascentlink.io.schema.Key.Block;
import org.ascentlink.io.schema.Key.Blocks;
import org.ascentlink.io.schema.Key.Value;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.link.LinkLimit;
import org.ascentlink.link.Tolerance;

/** The keys of a link that go beyond one threshold and one lump of losses. */
public final class LinkKeys {
    private static final Syntax<Double> DECIBELS =
            new Syntax.Amount(Measure.of(Unit.DB).atLeast(0));
    private static final Syntax<Double> TIME = new Syntax.Amount(Measure.TIME);

    public static final Value<Double> EB_N0 = optional("eb_n0", new Syntax.Amount(Measure.of(Unit.DB)));
    public static final Value<Double> DATA_RATE = optional("data_rate", positive(Unit.KILOBIT_PER_SECOND));
    public static final Value<Double> MODULATION_LOSS = optional("modulation_loss", DECIBELS, "0 dB");
    public static final Value<Double> IMPLEMENTATION_LOSS = optional("implementation_loss", DECIBELS, "0 dB");
    public static final Value<Double> NOISE_TEMPERATURE = RadioKeys.NOISE_TEMPERATURE;

    public static final Value<Double> SWITCH_FROM = required("from", TIME);
    public static final Value<String> ANTENNA = required("antenna", new Syntax.NameIn("antennas"));
    public static final Blocks SCHEDULE = new Blocks("schedule", false, List.of(SWITCH_FROM, ANTENNA));

    /** Without these, an interval runs from the flight's start or to its end. */
    public static final Value<Double> FROM = optional("from", TIME);

    public static final Value<Double> UNTIL = optional("until", TIME);

    public static final Value<String> LOSS_NAME = required("name", new Syntax.Text());
    public static final Value<Double> LOSS = required("loss", DECIBELS);
    public static final Blocks LOSSES = new Blocks("losses", false, List.of(LOSS_NAME, LOSS, FROM, UNTIL));

    public static final Value<Path> PLUME_FILE = required("file", new Syntax.File());
    public static final Blocks BURNS = new Blocks("burns", true, List.of(required("from", TIME), UNTIL));
    public static final Block PLUME = new Block("plume", false, List.of(PLUME_FILE, BURNS));

    public static final Value<Double> AVAILABILITY =
            optional("availability", new Syntax.Amount(Measure.of(Unit.PERCENT).within(50, 99.99999)));
    public static final Value<Double> POLARIZATION_TILT =
            optional("polarization_tilt", new Syntax.Amount(Measure.ANGLE), "45 deg");
    public static final Block LIMITS = new Block(
            "limits",
            false,
            Stream.of(LinkLimit.values()).<Key>map(LinkKeys::limit).toList());

    public static final Value<Double> COVER_STATIONS =
            optional("stations", new Syntax.Amount(Measure.bare(Unit.ONE).within(1, 1000)), "1");
    public static final Block COVER = new Block("cover", false, List.of(required("from", TIME), UNTIL, COVER_STATIONS));
    public static final Value<Double> MIN_OVERLAP = optional("min_overlap", new Syntax.Amount(Measure.TIME.atLeast(0)));

    public static final Value<Double> LOCK_TIME =
            optional("lock_time", new Syntax.Amount(Measure.TIME.atLeast(0)), "0 s");
    public static final Value<Double> MISALIGNMENT =
            optional("misalignment", new Syntax.Amount(Measure.ANGLE), "90 deg");
    public static final Value<Double> GAIN_COVERAGE = optional(
            "gain_coverage",
            new Syntax.Amount(Measure.of(Unit.PERCENT).within(0, 100).aboveZero()));

    public static final Value<Double> ADVERSE = optional("adverse", DECIBELS, "0 dB");
    public static final Value<Double> FAVOURABLE = optional("favourable", DECIBELS, "0 dB");
    public static final Value<Tolerance.Distribution> DISTRIBUTION =
            required("distribution", new Syntax.Choice<>(List.of(Tolerance.Distribution.values())));
    public static final Blocks TOLERANCES =
            new Blocks("tolerances", false, List.of(LOSS_NAME, ADVERSE, FAVOURABLE, DISTRIBUTION));

    static final List<Key> ALL = List.of(
            EB_N0,
            DATA_RATE,
            MODULATION_LOSS,
            IMPLEMENTATION_LOSS,
            NOISE_TEMPERATURE,
            AVAILABILITY,
            POLARIZATION_TILT,
            MISALIGNMENT,
            GAIN_COVERAGE,
            FROM,
            UNTIL,
            LOCK_TIME,
            MIN_OVERLAP,
            COVER,
            LIMITS,
            SCHEDULE,
            LOSSES,
            PLUME,
            TOLERANCES);

    private LinkKeys() {}

    public static Value<Double> limit(LinkLimit limit) {
        return optional(
                limit.name().toLowerCase(Locale.ROOT),
                switch (limit) {
                    case DOPPLER -> positive(Unit.KILOHERTZ);
                    case DOPPLER_RATE -> positive(Unit.HERTZ_PER_SECOND);
                    case LEVEL -> new Syntax.Amount(Measure.of(Unit.DBM));
                });
    }

    private static Syntax<Double> positive(Unit unit) {
        return new Syntax.Amount(Measure.of(unit).aboveZero());
    }
}
