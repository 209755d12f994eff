package org.ascentlink.budget;

import java.util.Arrays;
import org.ascentlink.link.Term;

/** A term that is the same all through the flight. */
final class FixedTerm extends BudgetTerm {
    private final double value;

    private FixedTerm(Term name, Sign sign, double value) {
        super(name, sign);
        this.value = value;
    }

    static FixedTerm plus(Term name, double value) {
        return new FixedTerm(name, Sign.PLUS, value);
    }

    static FixedTerm minus(Term name, double value) {
        return new FixedTerm(name, Sign.MINUS, value);
    }

    double signed() {
        return sign() * value;
    }

    @Override
    public void size(SignalPath path, int from, int to, double[] size) {
        Arrays.fill(size, from, to, value);
    }
}
