package org.ascentlink.trade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the arcs or gaps of two results where they overlap, and tells of those that have moved, come or gone. */
final class SpanDifferences {
    /** A spinning vehicle has thousands. */
    private static final int MOST_TOLD = 6;

    record Span(double start, double end) {}

    private SpanDifferences() {}

    /** Each side is in order of time. If many differ, the last line has the count and the total of all. */
    static List<Difference> of(String subject, List<Span> a, List<Span> b) {
        List<Difference> found = new ArrayList<>();
        for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
            boolean onlyA = j == b.size() || (i < a.size() && a.get(i).end < b.get(j).start);
            boolean onlyB = !onlyA && (i == a.size() || b.get(j).end < a.get(i).start);
            of(subject, onlyB ? null : a.get(i++), onlyA ? null : b.get(j++)).ifPresent(found::add);
        }
        if (found.size() <= MOST_TOLD) {
            return found;
        }
        Difference all = new Difference(
                TradeText.AND_MORE.text(subject, found.size() - MOST_TOLD + 1),
                TradeText.IN_ALL.text(a.size(), Difference.amount(total(a), "s")),
                TradeText.IN_ALL.text(b.size(), Difference.amount(total(b), "s")),
                Difference.change(total(a), total(b), "s"));
        return Stream.concat(found.stream().limit(MOST_TOLD - 1), Stream.of(all))
                .toList();
    }

    /** The change is that of its length. */
    static Optional<Difference> of(String subject, @Nullable Span a, @Nullable Span b) {
        boolean same = a != null
                && b != null
                && Difference.change(a.start, b.start, "s").isEmpty()
                && Difference.change(a.end, b.end, "s").isEmpty();
        return same
                ? Optional.empty()
                : Optional.of(
                        new Difference(subject, shown(a), shown(b), Difference.change(length(a), length(b), "s")));
    }

    private static double total(List<Span> spans) {
        return spans.stream().mapToDouble(SpanDifferences::length).sum();
    }

    private static double length(@Nullable Span span) {
        return span == null ? 0 : span.end - span.start;
    }

    private static String shown(@Nullable Span span) {
        return span == null
                ? Difference.NONE
                : TradeText.SPAN.text(Difference.number(span.start), Difference.number(span.end));
    }
}
