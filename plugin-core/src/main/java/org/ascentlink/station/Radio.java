package org.ascentlink.station;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ascentlink.antenna.Polarization;
import org.ascentlink.numeric.Decibels;
import org.jspecify.annotations.Nullable;

/** The radio figures that a station states, for all frequencies or for one band. It is immutable. */
public final class Radio {
    public static final Radio NONE = new Radio(new EnumMap<>(Figure.class), null);

    public enum Figure {
        /** In dBW. */
        EIRP,
        /** In dB/K. */
        G_OVER_T,
        /** For receiving, in dBi. */
        GAIN,
        /** Of the system, at the zenith in clear air, in K. */
        NOISE_TEMPERATURE,
        /** In dB. */
        AXIAL_RATIO,
        /** Of the antenna, in metres. */
        DIAMETER
    }

    private final Map<Figure, Double> figures;
    private final Polarization.@Nullable Kind kind;

    private Radio(Map<Figure, Double> figures, Polarization.@Nullable Kind kind) {
        this.figures = figures;
        this.kind = kind;
    }

    public Radio with(Figure figure, double value) {
        return new Radio(Map.of(figure, value), null).or(this);
    }

    public Radio with(Polarization.Kind polarization) {
        return new Radio(figures, polarization);
    }

    /** With another's figures for those that this one leaves out. */
    public Radio or(Radio other) {
        Map<Figure, Double> both = new EnumMap<>(Figure.class);
        both.putAll(other.figures);
        both.putAll(figures);
        return new Radio(both, kind == null ? other.kind : kind);
    }

    boolean isPhysical() {
        return figures.values().stream().allMatch(Double::isFinite)
                && get(Figure.NOISE_TEMPERATURE).orElse(1) > 0
                && get(Figure.DIAMETER).orElse(1) > 0
                && get(Figure.AXIAL_RATIO).orElse(0) >= 0;
    }

    /** With the G/T that its gain and noise temperature give as a figure of its own. */
    Radio withGOverT() {
        OptionalDouble merit = gOverTDbPerK();
        return merit.isPresent() ? with(Figure.G_OVER_T, merit.getAsDouble()) : this;
    }

    /** As it is stated. */
    public OptionalDouble get(Figure figure) {
        Double value = figures.get(figure);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** As it is stated, or else as the gain and the noise temperature give it. */
    public OptionalDouble gOverTDbPerK() {
        Double gain = figures.get(Figure.GAIN);
        Double kelvin = figures.get(Figure.NOISE_TEMPERATURE);
        return figures.containsKey(Figure.G_OVER_T) || gain == null || kelvin == null
                ? get(Figure.G_OVER_T)
                : OptionalDouble.of(gain - Decibels.of(kelvin));
    }

    public Optional<Polarization> polarization() {
        return Optional.ofNullable(kind)
                .map(stated -> new Polarization(stated, get(Figure.AXIAL_RATIO).orElse(0)));
    }
}
