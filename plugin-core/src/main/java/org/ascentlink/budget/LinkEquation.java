package org.ascentlink.budget;

import static org.ascentlink.budget.FixedTerm.minus;
import static org.ascentlink.budget.FixedTerm.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.link.Modem;
import org.ascentlink.link.Term;
import org.ascentlink.numeric.Decibels;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Station;
import org.jspecify.annotations.Nullable;

/** The budget of one link at one station. The margin, the columns and every printed budget read these sums. */
public final class LinkEquation {
    private static final double DBW_TO_DBM = 30;
    private static final double BOLTZMANN_DBW_PER_K_HZ = Decibels.of(1.380649e-23);

    private final Link link;
    private final Radio radio;
    private final List<BudgetTerm> toStation = new ArrayList<>();
    private final @Nullable TermSum level;
    private final @Nullable TermSum cn0;
    private final TermSum needs;

    /** The link must {@linkplain Link#reaches reach} the station, which must not {@linkplain #lacks lack} a figure. */
    public LinkEquation(Link link, Station station, Scenario scenario) {
        this.link = link;
        radio = station.radioAt(link.frequency());
        for (Effect effect : scenario.atmosphere()) {
            lacks(link, station, effect).ifPresent(figure -> {
                throw new IllegalArgumentException(
                        effect + " needs the " + figure + " of station '" + station.name() + "'");
            });
        }
        listSender();
        listLosses(station, scenario);
        level = link.direction() == Direction.UP ? new TermSum(toStation) : downlinkLevel();
        cn0 = link.direction() == Direction.UP ? null : cn0(station, scenario);
        needs = needs(link);
    }

    /** The figure that a model needs for this link, and that the station does not state. */
    public static Optional<Radio.Figure> lacks(Link link, Station station, Effect effect) {
        Radio radio = station.radioAt(link.frequency());
        Optional<Radio.Figure> needed =
                switch (effect) {
                    case GAS, REFRACTION -> Optional.empty();
                    case SCINTILLATION -> Optional.of(Radio.Figure.DIAMETER);
                    case SKY_NOISE ->
                        Optional.of(Radio.Figure.NOISE_TEMPERATURE)
                                .filter(any -> link.direction() == Direction.DOWN
                                        && radio.gOverTDbPerK().isPresent());
                };
        return needed.filter(figure ->
                !station.isRelay() && link.reaches(station) && radio.get(figure).isEmpty());
    }

    private void listSender() {
        if (link.eirpDbw().isPresent()) {
            toStation.add(plus(Term.VEHICLE_EIRP, link.eirpDbw().getAsDouble()));
            return;
        }
        toStation.add(
                link.direction() == Direction.UP
                        ? plus(Term.STATION_EIRP, radio.get(Radio.Figure.EIRP).orElseThrow() + DBW_TO_DBM)
                        : plus(Term.POWER, link.powerDbw().orElseThrow()));
        toStation.add(AntennaTerm.gain(link));
    }

    private void listLosses(Station station, Scenario scenario) {
        toStation.add(new FreeSpaceTerm(link.frequency()));
        if (isPolarized(scenario)) {
            toStation.add(AntennaTerm.polarization());
        }
        toStation.add(minus(Term.OTHER_LOSSES, link.otherLossesDb()));
        link.losses().forEach(loss -> toStation.add(new TimedLossTerm(loss)));
        link.plume().ifPresent(plume -> toStation.add(new PlumeTerm(plume)));
        if (!scenario.atmosphere().isEmpty() || link.availability().isPresent()) {
            toStation.addAll(AirTerm.onPath(link, station, scenario.atmosphere()));
        }
    }

    /** Whether either end states a polarisation. */
    private boolean isPolarized(Scenario scenario) {
        boolean stated = radio.polarization().isPresent();
        for (Antenna antenna : scenario.antennas()) {
            stated |= scenario.polarization(antenna).isPresent() && link.mayUse(antenna.name());
        }
        return stated;
    }

    private @Nullable TermSum downlinkLevel() {
        OptionalDouble gain = radio.get(Radio.Figure.GAIN);
        if (gain.isEmpty()) {
            return null;
        }
        List<BudgetTerm> terms = new ArrayList<>(toStation);
        terms.add(plus(Term.STATION_GAIN, gain.getAsDouble()));
        terms.add(plus(Term.DBW_TO_DBM, DBW_TO_DBM));
        return new TermSum(terms);
    }

    private @Nullable TermSum cn0(Station station, Scenario scenario) {
        OptionalDouble merit = radio.gOverTDbPerK();
        if (merit.isEmpty()) {
            return null;
        }
        List<BudgetTerm> terms = new ArrayList<>(toStation);
        terms.add(plus(Term.G_OVER_T, merit.getAsDouble()));
        if (scenario.atmosphere().contains(Effect.SKY_NOISE)) {
            terms.add(AirTerm.skyNoise(link, station));
        }
        terms.add(minus(Term.BOLTZMANN, BOLTZMANN_DBW_PER_K_HZ));
        return new TermSum(terms);
    }

    /** The threshold, in the unit of what the link is judged by. */
    public static double needed(Link link) {
        return -needs(link).fixed();
    }

    private static TermSum needs(Link link) {
        Modem modem = link.modem().orElse(null);
        if (modem == null) {
            return new TermSum(List.of(
                    link.isJudgedByLevel()
                            ? minus(Term.LEVEL_THRESHOLD, link.thresholdDbm().orElseThrow())
                            : minus(Term.CN0_THRESHOLD, link.threshold().orElseThrow())));
        }
        List<FixedTerm> terms = new ArrayList<>();
        if (link.direction() == Direction.UP) {
            double kelvinDb = Decibels.of(link.noiseTemperature().orElseThrow());
            terms.add(minus(Term.NOISE_DENSITY, BOLTZMANN_DBW_PER_K_HZ + DBW_TO_DBM + kelvinDb));
        }
        terms.add(minus(Term.DATA_RATE, Decibels.of(modem.dataRate())));
        terms.add(minus(Term.MODULATION_LOSS, modem.modulationLossDb()));
        terms.add(minus(Term.IMPLEMENTATION_LOSS, modem.implementationLossDb()));
        terms.add(minus(Term.EB_N0, modem.ebN0Db()));
        return new TermSum(terms);
    }

    /** The paper's Eq. 11: from the sender to the level at the receiver, in dBm. A downlink needs the station's gain. */
    public Optional<TermSum> level() {
        return Optional.ofNullable(level);
    }

    /** The paper's Eq. 12: from the sender to a downlink's C/N0. It needs the station's G/T. */
    public Optional<TermSum> cn0() {
        return Optional.ofNullable(cn0);
    }

    /** The one of those two that the margin is of. */
    public TermSum judged() {
        return Objects.requireNonNull(link.isJudgedByLevel() ? level : cn0);
    }

    /** From there to the margin: what the receiver needs. */
    public TermSum needs() {
        return needs;
    }

    /** The threshold as a level or as a C/N0, for a clear zenith where it is stated as the other. */
    public OptionalDouble threshold(boolean asLevel) {
        TermSum sum = asLevel ? level : cn0;
        return sum == null ? OptionalDouble.empty() : OptionalDouble.of(sum.fixed() - judged().fixed() - needs.fixed());
    }
}
