package org.ascentlink.trade;

import java.util.List;
import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Network;
import org.ascentlink.link.Interval;

/**
 * What a trade study weighs of one link on the nominal flight, within its cover if it has one.
 *
 * @param gap the total of the network's gaps (s); NaN if the link was not analysed
 * @param marginDb its {@linkplain Network#leastMargin least margin}; NaN if there is none
 */
public record LinkFigures(String link, double gap, double marginDb, double requiredDb) {
    /** For each of the scenario's links. */
    static List<LinkFigures> of(AnalysisResult result) {
        return result.scenario().links().stream()
                .map(link -> result.networks().stream()
                        .filter(network -> network.link().equals(link))
                        .findFirst()
                        .map(network -> new LinkFigures(
                                link.name(),
                                gap(network),
                                network.leastMargin()
                                        .map(Network.LeastMargin::marginDb)
                                        .orElse(Double.NaN),
                                link.requiredMarginDb()))
                        .orElse(new LinkFigures(link.name(), Double.NaN, Double.NaN, link.requiredMarginDb())))
                .toList();
    }

    /** A part of the cover that the flight does not reach is a gap too. */
    static double gap(Network network) {
        Optional<Check> covered = network.checks().stream()
                .filter(check -> check.name().startsWith("cover["))
                .findFirst();
        if (covered.isEmpty() && network.services().isEmpty() && network.gaps().isEmpty()) {
            return Double.NaN;
        }
        Interval cover = network.link().cover().orElse(Interval.ALWAYS);
        double inFlight = network.gaps().stream()
                .mapToDouble(
                        gap -> Math.max(0, Math.min(gap.end(), cover.until()) - Math.max(gap.start(), cover.from())))
                .sum();
        if (covered.isEmpty()) {
            return inFlight;
        }
        double missed = covered.get().worst().orElseThrow();
        // The check also counts the times with a station but too few, which are no gaps.
        double tooFew = network.shortfalls().stream()
                        .mapToDouble(part -> part.until() - part.from())
                        .sum()
                - inFlight;
        return network.link().coverStations() == 1 ? missed : Math.max(0, Math.rint(1e6 * (missed - tooFew)) / 1e6);
    }
}
