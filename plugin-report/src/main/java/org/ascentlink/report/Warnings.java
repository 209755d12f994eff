package org.ascentlink.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.text.Message;

/** The warnings that the report and the windows list and count. */
public final class Warnings {
    /** How the English phrases name a moment: "at {1} s", "between {1} s", or the end of "only {3} s to {4} s". */
    private static final Pattern MOMENT =
            Pattern.compile("\\b(?:at|between|holds from|only (?:from )?\\{\\d} s to) \\{(\\d)} s\\b");

    /** An argument that is a flight time already in words. */
    private static final Pattern WORDED = Pattern.compile("T0([+-][\\d.]+) s");

    private Warnings() {}

    /** The flight time that a warning is about; empty for one about the whole flight or the equipment. */
    public static OptionalDouble moment(Message warning) {
        Matcher named = MOMENT.matcher(warning.phrase().english());
        if (named.find() && warning.arguments().get(Integer.parseInt(named.group(1))) instanceof Number time) {
            return OptionalDouble.of(time.doubleValue());
        }
        return warning.arguments().stream()
                .flatMapToDouble(argument -> within(argument).stream())
                .findFirst();
    }

    private static OptionalDouble within(Object argument) {
        if (argument instanceof Message part) {
            return moment(part);
        }
        Matcher worded = WORDED.matcher(argument.toString());
        return worded.matches() ? OptionalDouble.of(Double.parseDouble(worded.group(1))) : OptionalDouble.empty();
    }

    /** Without what was not judged, which stands by the verdict. */
    public static List<Message> of(AnalysisResult result) {
        return result.warnings().stream()
                .filter(warning -> !result.notJudged().contains(warning))
                .toList();
    }
}
