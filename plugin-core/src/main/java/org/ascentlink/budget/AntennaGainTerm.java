package org.ascentlink.budget;

import org.ascentlink.link.Term;

/** The gain of the vehicle's antenna in use. */
final class AntennaGainTerm extends BudgetTerm {

    AntennaGainTerm() {
        super(Term.GAIN, Sign.PLUS);
    }

    @Override
    public void size(SignalPath path, int from, int to, double[] size) {
        System.arraycopy(path.gainDbi(), from, size, from, to - from);
    }
}
