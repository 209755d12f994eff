package org.ascentlink.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Terms that add up to one figure of a link, such as its level. */
public final class TermSum {
    private final List<BudgetTerm> terms;
    private final BudgetTerm[] varying;
    private final double fixed;

    TermSum(List<? extends BudgetTerm> terms) {
        this.terms = List.copyOf(terms);
        List<BudgetTerm> others = new ArrayList<>();
        double sum = 0;
        for (BudgetTerm term : terms) {
            if (term instanceof FixedTerm constant) {
                sum += constant.signed();
            } else {
                others.add(term);
            }
        }
        varying = others.toArray(new BudgetTerm[0]);
        fixed = sum;
    }

    public List<BudgetTerm> terms() {
        return terms;
    }

    /** Of the terms that are the same all through the flight. */
    public double fixed() {
        return fixed;
    }

    /** {@code room} gives the array in which a term that varies leaves its size. */
    public void add(SignalPath path, int from, int to, Function<BudgetTerm, double[]> room, double[] sum) {
        Arrays.fill(sum, from, to, fixed);
        for (BudgetTerm term : varying) {
            double[] size = room.apply(term);
            double sign = term.sign();
            term.size(path, from, to, size);
            for (int i = from; i < to; i++) {
                sum[i] += sign * size[i];
            }
        }
    }
}
