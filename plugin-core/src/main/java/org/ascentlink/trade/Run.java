package org.ascentlink.trade;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Verdict;

/**
 * One analysis of a sweep.
 *
 * @param point for each key, the index of its value
 * @param verdict over all flights
 */
public record Run(List<Integer> point, Verdict verdict, List<LinkFigures> links) {
    /** By the gap, to a millisecond; then a pass; then the weakest margin, and the next. A link that is left out has no gap to its credit. */
    public static final Comparator<Run> BEST_FIRST = Comparator.comparingLong(
                    (Run run) -> -run.analysed().count())
            .thenComparingDouble(run -> run.gap() > 0 ? Math.max(1, Math.rint(1e3 * run.gap())) : 0)
            .thenComparing(run -> run.verdict != Verdict.PASS)
            .thenComparing(Run::shortfalls, Arrays::compare);

    private Stream<LinkFigures> analysed() {
        return links.stream().filter(link -> !Double.isNaN(link.gap()));
    }

    /** Of all links together (s); NaN if none was analysed. */
    public double gap() {
        return analysed().mapToDouble(LinkFigures::gap).reduce(Double::sum).orElse(Double.NaN);
    }

    /** The least that any link has beyond its required margin; NaN if none has a margin. */
    public double spareDb() {
        return spares().filter(Double::isFinite).min().orElse(Double.NaN);
    }

    private DoubleStream spares() {
        return links.stream().mapToDouble(link -> link.marginDb() - link.requiredDb());
    }

    /** The weakest link's first, in thousandths of a decibel. */
    private double[] shortfalls() {
        return spares().map(spare -> Double.isNaN(spare) ? Double.NEGATIVE_INFINITY : Math.rint(1e3 * spare))
                .sorted()
                .map(spare -> 0 - spare)
                .toArray();
    }
}
