package org.ascentlink.budget;

import org.ascentlink.link.Term;
import org.ascentlink.numeric.Decibels;
import org.orekit.utils.Constants;

/** The spreading of the wave. */
final class FreeSpaceTerm extends BudgetTerm {
    private final double atAMetreDb;

    FreeSpaceTerm(double frequency) {
        super(Term.PATH_LOSS, Sign.MINUS);
        atAMetreDb = 2 * Decibels.of(4 * Math.PI * frequency / Constants.SPEED_OF_LIGHT);
    }

    /** 20 log10(4π R f / c). It stops at 0 dB, so that a station on the pad itself gets a finite level. */
    @Override
    public void size(SignalPath path, int from, int to, double[] size) {
        double[] rangeDb = path.rangeDb();
        double atAMetre = atAMetreDb;
        for (int i = from; i < to; i++) {
            size[i] = Math.max(0, atAMetre + rangeDb[i]);
        }
    }
}
