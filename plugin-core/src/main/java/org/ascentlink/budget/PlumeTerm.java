package org.ascentlink.budget;

import org.ascentlink.link.Plume;
import org.ascentlink.link.Term;

/** The loss in the exhaust. */
final class PlumeTerm extends BudgetTerm {
    private final Plume plume;

    PlumeTerm(Plume plume) {
        super(Term.PLUME, Sign.MINUS);
        this.plume = plume;
    }

    @Override
    public boolean hasColumn() {
        return true;
    }

    @Override
    public void size(SignalPath path, int from, int to, double[] size) {
        double[] time = path.time();
        double[] cone = path.cone();
        for (int i = from; i < to; i++) {
            size[i] = plume.lossDb(time[i], Math.PI - cone[i]);
        }
    }
}
