package org.ascentlink.report;

import java.util.List;
import java.util.OptionalDouble;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.text.Message;
import org.ascentlink.text.time.Moment;

/** The warnings that the report and the windows list and count. */
public final class Warnings {
    private Warnings() {}

    /** The flight time that a warning is about; empty for one about the whole flight or the equipment. */
    public static OptionalDouble moment(Message warning) {
        return warning.arguments().stream()
                .flatMapToDouble(argument -> within(argument).stream())
                .findFirst();
    }

    private static OptionalDouble within(Object argument) {
        if (argument instanceof Message part) {
            return moment(part);
        }
        return argument instanceof Moment moment ? OptionalDouble.of(moment.time()) : OptionalDouble.empty();
    }

    /** Without what was not judged, which stands by the verdict. */
    public static List<Message> of(AnalysisResult result) {
        return result.warnings().stream()
                .filter(warning -> !result.notJudged().contains(warning))
                .toList();
    }
}
