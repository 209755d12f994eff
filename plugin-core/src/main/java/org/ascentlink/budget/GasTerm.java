package org.ascentlink.budget;

import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.link.Link;
import org.ascentlink.link.Term;
import org.ascentlink.station.Station;

/** The loss in oxygen and water vapour. */
final class GasTerm extends BudgetTerm {
    private final GasLoss gas;
    private final double height;

    GasTerm(Link link, Station station) {
        super(Term.GAS, Sign.MINUS);
        gas = GasLoss.at(link.frequency());
        height = station.location().getAltitude();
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
            size[i] = gas.lossDb(height, elevation[i], range[i]);
        }
    }
}
