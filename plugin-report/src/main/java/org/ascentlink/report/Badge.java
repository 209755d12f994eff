package org.ascentlink.report;

import org.ascentlink.analysis.Verdict;

/** A verdict in the report: its class in the style sheet, and a symbol with the word, such as {@code ✓ Pass}. */
record Badge(String key, String label) {
    static Badge of(Verdict verdict) {
        String mark =
                switch (verdict) {
                    case PASS -> "✓ ";
                    case FAIL -> "✗ ";
                    case NOT_JUDGED -> "? ";
                };
        return new Badge(verdict.key(), mark + verdict.text());
    }
}
