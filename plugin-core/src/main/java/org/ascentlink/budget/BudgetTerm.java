package org.ascentlink.budget;

import org.ascentlink.link.Term;
import org.ascentlink.text.Message;

/** One line of a link's budget. A loss that varies, or has a column, is a subclass, which {@link LinkEquation} lists. */
public abstract class BudgetTerm {

    /** Whether a term's size adds to the margin or takes from it. */
    enum Sign {
        PLUS,
        MINUS
    }

    private final Term name;
    private final Sign sign;

    BudgetTerm(Term name, Sign sign) {
        this.name = name;
        this.sign = sign;
    }

    /** Its name and unit. */
    public final Term name() {
        return name;
    }

    public Message label() {
        return name.with("");
    }

    /** 1 or -1. */
    public final double sign() {
        return sign == Sign.PLUS ? 1 : -1;
    }

    /** Whether the result has a column of its size. */
    public boolean hasColumn() {
        return false;
    }

    /** Whether a budget at this flight time has a line for it. Its size is 0 at other times. */
    public boolean isListedAt(double time) {
        return true;
    }

    /** Writes its size, without the sign, for the instants from one index up to another. */
    public abstract void size(SignalPath path, int from, int to, double[] size);
}
