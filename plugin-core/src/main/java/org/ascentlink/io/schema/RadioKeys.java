package org.ascentlink.io.schema;

import static org.ascentlink.io.schema.Key.optional;
import static org.ascentlink.io.schema.Key.required;

import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.antenna.Polarization;
import org.ascentlink.io.schema.Key.Blocks;
import org.ascentlink.io.schema.Key.Value;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.station.Radio;

/** The keys of a station's radio, which each of its bands may state anew, and of an antenna's polarisation. */
public final class RadioKeys {
    public static final Value<Double> EIRP = optional("eirp", new Syntax.Amount(Measure.of(Unit.DBW)));
    public static final Value<Double> G_OVER_T =
            optional("g_over_t", new Syntax.Amount(Measure.of(Unit.DB_PER_KELVIN)));
    public static final Value<Double> GAIN =
            optional("gain", new Syntax.Amount(Measure.of(Unit.DBI).within(-100, 120)));
    public static final Value<Double> NOISE_TEMPERATURE = optional(
            "noise_temperature", new Syntax.Amount(Measure.of(Unit.KELVIN).aboveZero()));
    public static final Value<Polarization.Kind> POLARIZATION =
            optional("polarization", new Syntax.Choice<>(List.of(Polarization.Kind.values())));
    public static final Value<Polarization.Kind> ANTENNA_POLARIZATION = optional(
            "polarization",
            new Syntax.Choice<>(Stream.of(Polarization.Kind.values())
                    .filter(Polarization.Kind::isSingle)
                    .toList()));
    public static final Value<Double> AXIAL_RATIO =
            optional("axial_ratio", new Syntax.Amount(Measure.of(Unit.DB).atLeast(0)));
    public static final Value<Double> DIAMETER =
            optional("diameter", new Syntax.Amount(Measure.of(Unit.METRE).aboveZero()));
    public static final Value<Double> WET_REFRACTIVITY = optional(
            "wet_refractivity", new Syntax.Amount(Measure.bare(Unit.ONE).within(0, 300)), "47.5");

    static final List<Key> ALL = List.of(EIRP, G_OVER_T, GAIN, NOISE_TEMPERATURE, POLARIZATION, AXIAL_RATIO, DIAMETER);

    private static final Syntax<Double> FREQUENCY =
            new Syntax.Amount(Measure.of(Unit.MEGAHERTZ).aboveZero());
    public static final Value<Double> MIN_FREQUENCY = required("min_frequency", FREQUENCY);
    public static final Value<Double> MAX_FREQUENCY = required("max_frequency", FREQUENCY);
    public static final Blocks BANDS = new Blocks(
            "bands",
            false,
            Stream.concat(Stream.of(MIN_FREQUENCY, MAX_FREQUENCY), ALL.stream()).toList());

    private RadioKeys() {}

    public static Value<Double> of(Radio.Figure figure) {
        return switch (figure) {
            case EIRP -> EIRP;
            case G_OVER_T -> G_OVER_T;
            case GAIN -> GAIN;
            case NOISE_TEMPERATURE -> NOISE_TEMPERATURE;
            case AXIAL_RATIO -> AXIAL_RATIO;
            case DIAMETER -> DIAMETER;
        };
    }
}
