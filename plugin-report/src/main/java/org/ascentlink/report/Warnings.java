package org.ascentlink.report;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.text.Message;

/** The warnings that the report and the windows list and count. */
public final class Warnings {
    private Warnings() {}

    /** Without what was not judged, which stands by the verdict. */
    public static List<Message> of(AnalysisResult result) {
        return result.warnings().stream()
                .filter(warning -> !result.notJudged().contains(warning))
                .toList();
    }
}
