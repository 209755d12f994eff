package org.ascentlink.budget;

import org.ascentlink.atmosphere.RainLoss;
import org.ascentlink.link.Link;
import org.ascentlink.link.Term;
import org.ascentlink.station.Station;

/** The loss in rain, for a link that states its availability and a station that states its rain. */
final class RainTerm extends BudgetTerm {
    private final RainLoss rain;

    RainTerm(Link link, Station station) {
        super(Term.RAIN, Sign.MINUS);
        rain = new RainLoss(
                link.frequency(),
                link.polarizationTilt(),
                link.availability().orElseThrow(),
                station.rain().orElseThrow(),
                station.location());
    }

    @Override
    public boolean hasColumn() {
        return true;
    }

    @Override
    public void size(SignalPath path, int from, int to, double[] size) {
        double[] elevation = path.elevation();
        double[] range = path.range();
        for (int i = from; i < to; i++) {
            size[i] = rain.lossDb(elevation[i], range[i]);
        }
    }
}
