package org.ascentlink.arcs;

import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.link.Link;

/** How the figures and the report show a verdict. */
public final class Verdicts {
    private Verdicts() {}

    /** A text behind the verdict's mark, such as {@code ✓ Ship}. */
    public static String marked(Verdict verdict, String text) {
        return switch (verdict) {
            case PASS -> "✓ " + text;
            case FAIL -> "✗ " + text;
            case NOT_JUDGED -> "? " + text;
        };
    }

    /** A station's name behind the mark of its verdict. */
    public static String marked(AnalysisResult result, StationResult station) {
        return marked(result.verdict(station), station.station().name());
    }

    /** None where nothing is required of the network, and nothing left out. */
    public static Optional<Verdict> shown(AnalysisResult result, Network network) {
        return Optional.of(result.verdict(network))
                .filter(verdict -> verdict != Verdict.PASS || !network.checks().isEmpty());
    }

    /** That of the link's network. A link that has none was left out. */
    public static Optional<Verdict> shown(AnalysisResult result, Link link) {
        return result.networks().stream()
                .filter(network -> network.link().name().equals(link.name()))
                .findFirst()
                .map(network -> shown(result, network))
                .orElse(Optional.of(Verdict.NOT_JUDGED));
    }
}
