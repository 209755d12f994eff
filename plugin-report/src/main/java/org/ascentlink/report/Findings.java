package org.ascentlink.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.text.Message;

/** What a reader must know beside the verdict. */
public final class Findings {
    /** The kinds, in the order in which they are listed. */
    public enum Kind {
        NOT_JUDGED,
        FAILURE,
        WARNING
    }

    /** One sentence. */
    public record Finding(Kind kind, String text) {}

    private Findings() {}

    /** What was left out, why each network and station fails, and the warnings. */
    public static List<Finding> of(AnalysisResult result) {
        Stream<Message> failures = Stream.concat(
                        result.networks().stream().map(network -> OverallCheck.of(result, network)),
                        result.stations().stream().map(station -> OverallCheck.of(result, station)))
                .flatMap(checks -> OverallCheck.reasons(checks).stream())
                .map(Check.Failure::sentence);
        return Stream.of(
                        of(Kind.NOT_JUDGED, result.notJudged().stream()),
                        of(Kind.FAILURE, failures),
                        of(Kind.WARNING, Warnings.of(result).stream()))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Finding> of(Kind kind, Stream<Message> sentences) {
        return sentences.map(sentence -> new Finding(kind, sentence.text())).toList();
    }

    /** The word that stands before a finding of this kind, with its mark. */
    public static String mark(Kind kind) {
        return switch (kind) {
            case NOT_JUDGED -> Verdicts.marked(Verdict.NOT_JUDGED, Verdict.NOT_JUDGED.text());
            case FAILURE -> Verdicts.marked(Verdict.FAIL, Verdict.FAIL.text());
            case WARNING -> "! " + ReportText.WARNING.text();
        };
    }

    /** It claims that all is well, with the stations or with the network, only if nothing was left out. */
    public static String conclusion(AnalysisResult result) {
        boolean whole = result.notJudged().isEmpty();
        List<String> sentences = new ArrayList<>();
        long stations = result.stations().stream()
                .filter(station -> result.verdict(station) == Verdict.FAIL)
                .count();
        if (stations > 0) {
            sentences.add(ReportText.SOME_FAIL.text(stations, result.stations().size()));
        } else if (whole) {
            sentences.add(ReportText.ALL_PASS.text());
        }
        List<Verdict> networks = result.networks().stream()
                .flatMap(network -> new NetworkTable(network).verdict(result).stream())
                .toList();
        int links = Collections.frequency(networks, Verdict.FAIL);
        if (links > 0) {
            sentences.add(ReportText.NETWORKS_FAIL.text(links, networks.size()));
        } else if (whole && !networks.isEmpty()) {
            sentences.add(ReportText.NETWORKS_PASS.text());
        }
        if (!whole) {
            sentences.add(ReportText.LEFT_OUT.text());
        }
        return String.join(" ", sentences);
    }
}
