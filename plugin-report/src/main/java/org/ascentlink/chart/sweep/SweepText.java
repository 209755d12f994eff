package org.ascentlink.chart.sweep;

import java.util.List;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.text.Phrase;
import org.ascentlink.trade.Run;

/** The words of a sweep's chart and summary. */
public enum SweepText implements Phrase {
    TITLE("Sweep of {0}"),
    TALLY("Runs: {0}. Passing: {1}. The best have the least gap, then a pass, then the most margin."),
    GAP("Gap"),
    MARGIN("Least margin"),
    ALL_GAPS("All gaps (s)"),
    SPARE_MARGIN("Spare margin (dB)"),
    BEST("Best"),
    RUN("{0}: {1}"),
    LINK("{0}: gap {1} s, least margin {2} dB"),
    NO_PICTURE("sweep.png could not be drawn ({0}); the system may have no fonts");

    private final String english;

    SweepText(String english) {
        this.english = english;
    }

    public static String tally(List<Run> runs) {
        return TALLY.text(runs.size(), passing(runs));
    }

    public static long passing(List<Run> runs) {
        return runs.stream().filter(run -> run.verdict() == Verdict.PASS).count();
    }

    @Override
    public String english() {
        return english;
    }
}
