package org.ascentlink.budget;

import java.util.function.Function;
import org.ascentlink.link.Link;
import org.ascentlink.link.Term;
import org.ascentlink.text.Message;

/** What the vehicle's antenna in use brings to the budget: its gain, or its polarisation's loss. */
final class AntennaTerm extends BudgetTerm {
    private final Message label;
    private final Function<SignalPath, double[]> column;

    private AntennaTerm(Term name, Sign sign, Object argument, Function<SignalPath, double[]> column) {
        super(name, sign);
        label = name.with(argument);
        this.column = column;
    }

    static AntennaTerm gain(Link link) {
        return link.gainCoverage().isPresent()
                ? new AntennaTerm(
                        Term.COVERED_GAIN, Sign.PLUS, 100 * link.gainCoverage().getAsDouble(), SignalPath::gainDbi)
                : new AntennaTerm(Term.GAIN, Sign.PLUS, "", SignalPath::gainDbi);
    }

    static AntennaTerm polarization() {
        return new AntennaTerm(Term.POLARIZATION, Sign.MINUS, "", SignalPath::polarizationLossDb);
    }

    @Override
    public Message label() {
        return label;
    }

    @Override
    public boolean hasColumn() {
        return name() == Term.POLARIZATION;
    }

    @Override
    public void size(SignalPath path, int from, int to, double[] size) {
        System.arraycopy(column.apply(path), from, size, from, to - from);
    }
}
