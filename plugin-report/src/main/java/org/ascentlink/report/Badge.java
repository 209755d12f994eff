package org.ascentlink.report;

import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.Verdicts;

/** A verdict in the report: its class in the style sheet, and a symbol with the word, such as {@code ✓ Pass}. */
record Badge(String key, String label) {
    static Badge of(Verdict verdict) {
        return new Badge(verdict.key(), Verdicts.marked(verdict, verdict.text()));
    }
}
