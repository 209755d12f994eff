package org.ascentlink.chart.curves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Theme;
import org.ascentlink.text.Phrase;
import org.jfree.data.Range;

/** The curves of one unit, with their limits. A figure stacks its panels over one time axis. */
record Panel(Phrase name, Quantity quantity, List<Trace> traces, List<LimitLine> rules, List<Recorded> records) {
    /** The least share of the scale that the curves keep when it is widened to take in a limit. */
    private static final double CURVES_SHARE = 0.25;

    private static final double MARGIN = 0.1;

    /** The room under the curves for a strip of outages, as a share of their range. */
    private static final double STRIP_SHARE = 0.2;

    /** Room under the lowest mask, to see the vehicle rise towards it; in degrees. */
    private static final double BELOW_MASK = 3;

    Panel(Phrase name, Quantity quantity, List<Trace> traces, List<LimitLine> rules) {
        this(name, quantity, traces, rules, List.of());
    }

    Panel withRecords(AnalysisResult result, StationResult station) {
        return new Panel(name, quantity, traces, rules, Recorded.over(this, result, station));
    }

    boolean isEmpty() {
        return traces.stream().allMatch(trace -> trace.size() == 0);
    }

    /** @param outages by the name of each curve's link */
    Panel openDuring(Map<String, Outages> outages) {
        List<Trace> marked = traces.stream()
                .map(trace -> trace.openDuring(
                        Objects.requireNonNull(outages.get(trace.column().subject()))))
                .toList();
        return new Panel(name, quantity, marked, rules);
    }

    /** The margins whose links are ever open. Each has a strip at the foot of its station's own panel. */
    List<Trace> openLinks() {
        return traces.stream()
                .filter(trace -> trace.column().quantity() == Quantity.MARGIN
                        && trace.turns().isEmpty())
                .filter(trace ->
                        trace.outages().filter(open -> !open.pieces().isEmpty()).isPresent())
                .toList();
    }

    /** The share of the panel's height that lies under every curve. */
    double footShare() {
        return foot() / (foot() + 1 + MARGIN);
    }

    private double foot() {
        return MARGIN + STRIP_SHARE * Math.min(3, openLinks().size());
    }

    Range scale() {
        return switch (quantity) {
            case ALPHA, BEARING -> Range.expand(new Range(0, 360), MARGIN / 2, MARGIN / 2);
            case BETA -> Range.expand(new Range(0, 180), MARGIN / 2, MARGIN / 2);
            default -> Range.expand(withRules(curves()), foot(), MARGIN);
        };
    }

    private Range curves() {
        boolean seen = !traces.isEmpty() && traces.get(0).size() > 0;
        DoubleSummaryStatistics values = traces.stream()
                .filter(trace -> !seen || trace.pen() != Theme.BACKGROUND)
                .flatMap(trace -> Stream.concat(Stream.of(trace), trace.sides().stream()))
                .flatMapToDouble(trace -> IntStream.range(0, trace.size()).mapToDouble(trace::value))
                .filter(Double::isFinite)
                .summaryStatistics();
        records.stream().map(record -> record.dots().up()).forEach(extent -> {
            values.accept(extent.getLowerBound());
            values.accept(extent.getUpperBound());
        });
        if (values.getCount() == 0) {
            return new Range(0, 1);
        }
        Range range = new Range(values.getMin() - (quantity == Quantity.ELEVATION ? BELOW_MASK : 0), values.getMax());
        double size = Math.abs(range.getCentralValue());
        if (range.getLength() > 1e-6 * Math.max(1, size)) {
            return range;
        }
        double half = Math.max(1, size / 10);
        return new Range(range.getLowerBound() - half, range.getUpperBound() + half);
    }

    private Range withRules(Range curves) {
        List<Double> nearestFirst = rules.stream()
                .flatMap(rule -> Arrays.stream(rule.levels()).boxed())
                .sorted(Comparator.comparingDouble(level -> Math.abs(level - curves.getCentralValue())))
                .toList();
        Range scale = curves;
        for (double level : nearestFirst) {
            Range wider = Range.expandToInclude(scale, level);
            if (curves.getLength() >= CURVES_SHARE * wider.getLength()) {
                scale = wider;
            }
        }
        return scale;
    }
}
