package org.ascentlink.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Finds the runs of short spans that a spinning vehicle gives, each of which a reader gets as one line. */
final class ShortSpans {
    /** In seconds, as is {@link #APART}. */
    static final double SHORT = 5;

    private static final double APART = 60;
    private static final int MANY = 10;

    private ShortSpans() {}

    /** Whether two spans of these lengths, with this time between them, are short and near each other. */
    static boolean areBrief(double first, double between, double second) {
        return first < SHORT && between < APART && second < SHORT;
    }

    /** All the spans, in their order: many that each join the next make one list, and any other stands alone. */
    static <T> List<List<T>> of(List<T> spans, BiPredicate<T, T> joins) {
        List<List<T>> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= spans.size(); next++) {
            if (next == spans.size() || !joins.test(spans.get(next - 1), spans.get(next))) {
                List<T> run = spans.subList(first, next);
                if (run.size() >= MANY) {
                    runs.add(run);
                } else {
                    run.forEach(span -> runs.add(List.of(span)));
                }
                first = next;
            }
        }
        return runs;
    }
}
