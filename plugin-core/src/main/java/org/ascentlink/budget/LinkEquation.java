package org.ascentlink.budget;

import static org.ascentlink.budget.FixedTerm.minus;
import static org.ascentlink.budget.FixedTerm.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.link.Modem;
import org.ascentlink.link.Term;
import org.ascentlink.numeric.Decibels;
import org.ascentlink.scenario.Effect;
import org.ascentlink.station.Station;

/** The budget of one link at one station. The margin, the columns and every printed budget read these two lists. */
public final class LinkEquation {
    private static final double DBW_TO_DBM = 30;
    private static final double BOLTZMANN_DBW_PER_K_HZ = Decibels.of(1.380649e-23);

    private final List<BudgetTerm> toLevel = new ArrayList<>();
    private final List<FixedTerm> toMargin;
    private final double fixedLevel;
    private final double threshold;

    /** The link must {@linkplain Link#reaches reach} the station. */
    public LinkEquation(Link link, Station station, Set<Effect> atmosphere) {
        listSender(link, station);
        listLosses(link, station, atmosphere);
        if (link.direction() == Direction.DOWN) {
            toLevel.add(plus(Term.G_OVER_T, station.gOverTDbPerK().orElseThrow()));
            toLevel.add(minus(Term.BOLTZMANN, BOLTZMANN_DBW_PER_K_HZ));
        }
        toMargin = needs(link);
        fixedLevel = fixedSum(toLevel);
        threshold = -fixedSum(toMargin);
    }

    private void listSender(Link link, Station station) {
        if (link.eirpDbw().isPresent()) {
            toLevel.add(plus(Term.VEHICLE_EIRP, link.eirpDbw().getAsDouble()));
            return;
        }
        toLevel.add(
                link.direction() == Direction.UP
                        ? plus(Term.STATION_EIRP, station.eirpDbw().orElseThrow() + DBW_TO_DBM)
                        : plus(Term.POWER, link.powerDbw().orElseThrow()));
        toLevel.add(new AntennaGainTerm());
    }

    private void listLosses(Link link, Station station, Set<Effect> atmosphere) {
        toLevel.add(new FreeSpaceTerm(link.frequency()));
        toLevel.add(minus(Term.OTHER_LOSSES, link.otherLossesDb()));
        link.losses().forEach(loss -> toLevel.add(new TimedLossTerm(loss)));
        link.plume().ifPresent(plume -> toLevel.add(new PlumeTerm(plume)));
        if (atmosphere.contains(Effect.GAS)) {
            toLevel.add(new GasTerm(link, station));
        }
        if (link.availability().isPresent() && station.rain().isPresent()) {
            toLevel.add(new RainTerm(link, station));
        }
    }

    private static List<FixedTerm> needs(Link link) {
        boolean up = link.direction() == Direction.UP;
        Modem modem = link.modem().orElse(null);
        if (modem == null) {
            return List.of(minus(
                    up ? Term.LEVEL_THRESHOLD : Term.CN0_THRESHOLD,
                    link.threshold().orElseThrow()));
        }
        List<FixedTerm> needs = new ArrayList<>();
        if (up) {
            double kelvinDb = Decibels.of(link.noiseTemperature().orElseThrow());
            needs.add(minus(Term.NOISE_DENSITY, BOLTZMANN_DBW_PER_K_HZ + DBW_TO_DBM + kelvinDb));
        }
        needs.add(minus(Term.DATA_RATE, Decibels.of(modem.dataRate())));
        needs.add(minus(Term.MODULATION_LOSS, modem.modulationLossDb()));
        needs.add(minus(Term.IMPLEMENTATION_LOSS, modem.implementationLossDb()));
        needs.add(minus(Term.EB_N0, modem.ebN0Db()));
        return needs;
    }

    private static double fixedSum(List<? extends BudgetTerm> terms) {
        double sum = 0;
        for (BudgetTerm term : terms) {
            sum += term instanceof FixedTerm fixed ? fixed.signed() : 0;
        }
        return sum;
    }

    /** From the sender to the level at the receiver, or its C/N0 on a downlink. */
    public List<BudgetTerm> toLevel() {
        return toLevel;
    }

    /** From there to the margin: what the receiver needs. */
    public List<? extends BudgetTerm> toMargin() {
        return toMargin;
    }

    /** The least level (dBm) or C/N0 (dBHz). */
    public static double threshold(Link link) {
        return -fixedSum(needs(link));
    }

    /**
     * The paper's Eq. 11, an uplink's level, and Eq. 12, a downlink's C/N0: the sum of the terms.
     *
     * @param room gives the array in which a term that varies leaves its size
     */
    public void level(SignalPath path, int from, int to, Function<BudgetTerm, double[]> room, double[] level) {
        Arrays.fill(level, from, to, fixedLevel);
        for (BudgetTerm term : toLevel) {
            if (!(term instanceof FixedTerm)) {
                double[] size = room.apply(term);
                double sign = term.sign();
                term.size(path, from, to, size);
                for (int i = from; i < to; i++) {
                    level[i] += sign * size[i];
                }
            }
        }
    }

    /** The level, or the C/N0, less the threshold. */
    public void margin(double[] level, int from, int to, double[] margin) {
        double needed = threshold;
        for (int i = from; i < to; i++) {
            margin[i] = level[i] - needed;
        }
    }
}
