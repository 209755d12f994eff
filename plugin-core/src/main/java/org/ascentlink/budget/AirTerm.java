package org.ascentlink.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.atmosphere.RainLoss;
import org.ascentlink.atmosphere.Scintillation;
import org.ascentlink.atmosphere.SkyNoise;
import org.ascentlink.link.Link;
import org.ascentlink.link.Term;
import org.ascentlink.scenario.Effect;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Station;

/** A loss in the atmosphere. Each has a column. */
final class AirTerm extends BudgetTerm {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** In dB, from a height, at a geometric elevation and a range. */
    @FunctionalInterface
    private interface Loss {
        double at(double height, double elevation, double range);
    }

    private static final Loss NONE = (height, elevation, range) -> 0;

    private final Loss loss;

    private AirTerm(Term name, Loss loss) {
        super(name, Sign.MINUS);
        this.loss = loss;
    }

    /** The terms that are switched on, and for which the link and the station state enough. */
    static List<AirTerm> onPath(Link link, Station station, Set<Effect> atmosphere) {
        List<AirTerm> terms = new ArrayList<>();
        if (atmosphere.contains(Effect.GAS)) {
            terms.add(new AirTerm(Term.GAS, gas(link)));
        }
        rain(link, station).ifPresent(rain -> terms.add(new AirTerm(Term.RAIN, rain)));
        if (atmosphere.contains(Effect.SCINTILLATION)) {
            terms.add(new AirTerm(Term.SCINTILLATION, scintillation(link, station)));
        }
        return terms;
    }

    /** The antenna looks past the vehicle, so all the air and rain out to space radiate into it. */
    static AirTerm skyNoise(Link link, Station station) {
        if (station.isRelay()) {
            return new AirTerm(Term.SKY_NOISE, NONE);
        }
        Loss gas = gas(link);
        Loss rain = rain(link, station).orElse(NONE);
        double zenith = gas.at(station.location().getAltitude(), Math.PI / 2, FAR);
        double kelvin = station.radioAt(link.frequency())
                .get(Radio.Figure.NOISE_TEMPERATURE)
                .orElseThrow();
        return new AirTerm(
                Term.SKY_NOISE,
                (height, elevation, range) -> SkyNoise.lossDb(
                        gas.at(height, elevation, FAR) + rain.at(height, elevation, FAR), zenith, kelvin));
    }

    private static Loss gas(Link link) {
        return GasLoss.at(link.frequency())::lossDb;
    }

    private static Optional<Loss> rain(Link link, Station station) {
        return station.rain()
                .filter(any -> link.availability().isPresent())
                .map(rain -> new RainLoss(
                        link.frequency(),
                        link.polarizationTilt(),
                        link.availability().orElseThrow(),
                        rain,
                        station.location()))
                .map(rain -> (height, elevation, range) -> rain.lossDb(elevation, range));
    }

    /** What it adds to the rain loss, since the two join as the root of the sum of their squares. */
    private static Loss scintillation(Link link, Station station) {
        if (link.availability().isEmpty() || station.isRelay()) {
            return NONE;
        }
        Scintillation fade = new Scintillation(
                link.frequency(),
                link.availability().getAsDouble(),
                station.radioAt(link.frequency()).get(Radio.Figure.DIAMETER).orElseThrow(),
                station.wetRefractivity().orElse(Scintillation.DEFAULT_WET_REFRACTIVITY));
        Loss rain = rain(link, station).orElse(NONE);
        return (height, elevation, range) -> {
            double wet = rain.at(height, elevation, range);
            return Math.hypot(wet, fade.lossDb(elevation)) - wet;
        };
    }

    @Override
    public boolean hasColumn() {
        return true;
    }

    @Override
    public void size(SignalPath path, int from, int to, double[] size) {
        double[] height = path.height();
        double[] elevation = path.elevation();
        double[] range = path.range();
        for (int i = from; i < to; i++) {
            size[i] = loss.at(height[i], elevation[i], range[i]);
        }
    }
}
