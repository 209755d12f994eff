package org.ascentlink.analysis;

import java.util.stream.Stream;
import org.ascentlink.link.Term;
import org.ascentlink.text.Phrase;
import org.jspecify.annotations.Nullable;

/** What a result's column holds. As a phrase, its name for a reader. */
public enum Quantity implements Phrase {
    TIME(Scope.STATION, "t_s", "s", 1, "Flight time"),
    AZIMUTH(Scope.STATION, "azimuth_deg", "°", Scale.DEGREES, "Azimuth"),
    ELEVATION(Scope.STATION, "elevation_deg", "°", Scale.DEGREES, "Elevation"),
    MASK(Scope.STATION, "mask_deg", "°", Scale.DEGREES, "Mask"),
    VISIBLE(Scope.STATION, "visible", "", 1, "Visible"),
    TRACKABLE(Scope.STATION, "trackable", "", 1, "Trackable"),
    RANGE(Scope.STATION, "range_km", "km", 1e-3, "Range"),
    RANGE_RATE(Scope.STATION, "range_rate_m_s", "m/s", 1, "Range rate"),
    AZIMUTH_RATE(Scope.STATION, "azimuth_rate_deg_s", "°/s", Scale.DEGREES, "Azimuth rate"),
    ELEVATION_RATE(Scope.STATION, "elevation_rate_deg_s", "°/s", Scale.DEGREES, "Elevation rate"),
    AZIMUTH_ACCELERATION(Scope.STATION, "azimuth_accel_deg_s2", "°/s²", Scale.DEGREES, "Azimuth acceleration"),
    ELEVATION_ACCELERATION(Scope.STATION, "elevation_accel_deg_s2", "°/s²", Scale.DEGREES, "Elevation acceleration"),
    /** As the antenna must point, through the air. Only a scenario with refraction has this column. */
    APPARENT_ELEVATION(Scope.STATION, "apparent_elevation_deg", "°", Scale.DEGREES, "Apparent elevation"),
    /** No column has it; the Doppler rate follows from it. */
    RANGE_ACCELERATION(Scope.STATION, "range_accel_m_s2", "m/s²", 1, "Range acceleration"),
    ALPHA(Scope.STATION, "alpha_deg", "°", Scale.DEGREES, "α"),
    CONE(Scope.STATION, "cone_deg", "°", Scale.DEGREES, "Cone angle"),
    BETA(Scope.ANTENNA, "beta_deg", "°", Scale.DEGREES, "β"),
    IN_BEAM(Scope.ANTENNA, "in_beam", "", 1, "In beam"),
    /** Towards the station. Only an antenna with a pattern has this column. */
    GAIN(Scope.ANTENNA, "gain_dbi", "dBi", 1, "Gain"),
    /** The antenna in use, as its index in the scenario's list. */
    ANTENNA(Scope.LINK, "antenna", "", 1, "Antenna"),
    LEVEL(Scope.LINK, "level_dbm", "dBm", 1, "Level"),
    CN0(Scope.LINK, "cn0_dbhz", "dBHz", 1, "C/N0"),
    MARGIN(Scope.LINK, "margin_db", "dB", 1, "Margin"),
    DOPPLER(Scope.LINK, "doppler_hz", "Hz", 1, "Doppler"),
    DOPPLER_RATE(Scope.LINK, "doppler_rate_hz_s", "Hz/s", 1, "Doppler rate"),
    PLUME_LOSS(Term.PLUME, "plume_loss_db", "Plume loss"),
    GAS_LOSS(Term.GAS, "gas_loss_db", "Gas loss"),
    RAIN_LOSS(Term.RAIN, "rain_loss_db", "Rain loss"),
    CLOSED(Scope.LINK, "closed", "", 1, "Closed"),
    /** Whether the row is propagated, past the trajectory's own end. Only a flight with a coast has this column. */
    COAST(Scope.STATION, "coast", "", 1, "Coast"),
    POLARIZATION_LOSS(Term.POLARIZATION, "polarization_loss_db", "Polarisation loss"),
    /** What scintillation adds to the rain loss. */
    SCINTILLATION_LOSS(Term.SCINTILLATION, "scintillation_loss_db", "Scintillation loss"),
    /** By how much the sky's noise lowers G/T. */
    SKY_NOISE_LOSS(Term.SKY_NOISE, "sky_noise_loss_db", "Sky noise loss"),
    /** The margin plus the tolerances' means, less three standard deviations. Only a link with tolerances has it. */
    MARGIN_3SIGMA(Scope.LINK, "margin_3sigma_db", "dB", 1, "3σ margin"),
    /** The margin less the root of the sum of the squared adverse tolerances. */
    MARGIN_RSS(Scope.LINK, "margin_rss_db", "dB", 1, "RSS margin"),
    /** The azimuth from a ship's bow. Only a station with a heading has this column. */
    BEARING(Scope.STATION, "bearing_deg", "°", Scale.DEGREES, "Bearing from the bow");

    /** What a quantity is about. A column of an antenna or a link bears that one's name. */
    public enum Scope {
        STATION,
        ANTENNA,
        LINK
    }

    private static final class Scale {
        static final double DEGREES = 180 / Math.PI;
    }

    private final Scope scope;
    private final @Nullable Term term;
    private final String header;
    private final String unit;
    private final double scale;
    private final String english;

    Quantity(Scope scope, String header, String unit, double scale, String english) {
        this(scope, null, header, unit, scale, english);
    }

    /** The size of a term of the budget. */
    Quantity(Term term, String header, String english) {
        this(Scope.LINK, term, header, term.unit(), 1, english);
    }

    Quantity(Scope scope, @Nullable Term term, String header, String unit, double scale, String english) {
        this.scope = scope;
        this.term = term;
        this.header = header;
        this.unit = unit;
        this.scale = scale;
        this.english = english;
    }

    /** For a term that has a column. */
    static Quantity of(Term term) {
        return Stream.of(values())
                .filter(quantity -> quantity.term == term)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(term + " has a column, but no Quantity"));
    }

    public Scope scope() {
        return scope;
    }

    /** The column's name in result files, which is never translated. */
    public String header() {
        return header;
    }

    /** The symbol of the column's unit; empty for a flag or an antenna. */
    public String unit() {
        return unit;
    }

    /** Turns a value in SI units or radians, as a scenario holds it, into the column's unit. */
    public double fromSi(double value) {
        return value * scale;
    }

    /** Whether the values are 0 for no and 1 for yes. */
    public boolean isFlag() {
        return unit.isEmpty() && this != ANTENNA;
    }

    @Override
    public String english() {
        return english;
    }
}
