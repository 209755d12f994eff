package org.ascentlink.trade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Dispersion;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.text.Numerals;
import org.ascentlink.trade.SpanDifferences.Span;

/** What differs between two designs. The verdict, and each link's least margin and total gap, are listed in any case. */
public final class Comparison {
    /** The lines under one heading; there may be none. */
    public record Section(TradeText heading, List<Difference> lines) {}

    /** A station or a link's network in one result. */
    private record Part(Verdict verdict, List<Check> checks) {}

    private final AnalysisResult a;
    private final AnalysisResult b;

    private Comparison(AnalysisResult a, AnalysisResult b) {
        this.a = a;
        this.b = b;
    }

    public static List<Section> of(Design a, Design b) {
        Comparison results = new Comparison(a.result(), b.result());
        return List.of(
                new Section(TradeText.INPUTS, InputDifferences.of(a, b)),
                new Section(
                        TradeText.FLIGHT,
                        FlightDifferences.of(
                                a.result().scenario().flight(),
                                b.result().scenario().flight())),
                new Section(TradeText.VERDICTS, results.verdicts()),
                new Section(TradeText.MARGINS, results.margins()),
                new Section(TradeText.ARCS, results.spans(Comparison::arcs)),
                new Section(TradeText.GAPS, results.gaps()));
    }

    @FunctionalInterface
    private interface Lines<T> {
        List<Difference> of(String subject, Optional<T> inA, Optional<T> inB);
    }

    /** For each subject of either result. */
    private <T> Stream<Difference> each(Function<AnalysisResult, Map<String, T>> subjects, Lines<T> lines) {
        Map<String, T> ofA = subjects.apply(a);
        Map<String, T> ofB = subjects.apply(b);
        return Stream.concat(ofA.keySet().stream(), ofB.keySet().stream())
                .distinct()
                .flatMap(
                        subject -> lines
                                .of(
                                        subject,
                                        Optional.ofNullable(ofA.get(subject)),
                                        Optional.ofNullable(ofB.get(subject)))
                                .stream());
    }

    private List<Difference> verdicts() {
        Stream<Difference> parts = each(
                Comparison::parts,
                (subject, one, other) -> one.map(Part::verdict).equals(other.map(Part::verdict))
                        ? List.of()
                        : List.of(new Difference(
                                subject,
                                shown(one, part -> part.verdict.text()),
                                shown(other, part -> part.verdict.text()),
                                "")));
        return Stream.concat(
                        Stream.of(new Difference(
                                TradeText.MISSION.text(),
                                a.verdict().text(),
                                b.verdict().text(),
                                "")),
                        parts)
                .toList();
    }

    private List<Difference> margins() {
        Stream<Difference> least = each(
                result -> byLink(result, TradeText.LEAST_MARGIN, Network::leastMargin),
                (subject, one, other) ->
                        List.of(leastMargin(subject, one.flatMap(found -> found), other.flatMap(found -> found))));
        return Stream.concat(least, each(Comparison::checks, Comparison::check)).toList();
    }

    private static Difference leastMargin(
            String subject, Optional<Network.LeastMargin> one, Optional<Network.LeastMargin> other) {
        Function<Network.LeastMargin, String> words = least -> TradeText.AT_STATION.text(
                Difference.amount(least.marginDb(), "dB"), Numerals.flightTime(least.time()), least.station());
        return new Difference(
                subject,
                shown(one, words),
                shown(other, words),
                change(one, other, Network.LeastMargin::marginDb, "dB"));
    }

    private static List<Difference> check(String subject, Optional<Check> one, Optional<Check> other) {
        String unit = one.or(() -> other).orElseThrow().quantity().unit();
        ToDoubleFunction<Check> worst = check -> check.worst().orElse(Double.NaN);
        Function<Check, String> words = check -> check.passed()
                ? Difference.amount(worst.applyAsDouble(check), unit)
                : TradeText.FAILS.text(Difference.amount(worst.applyAsDouble(check), unit));
        // That a check has come or gone shows in the inputs; it is of note here only if it fails.
        boolean idle = one.isPresent() != other.isPresent()
                && one.or(() -> other).orElseThrow().passed();
        return idle || shown(one, words).equals(shown(other, words))
                ? List.of()
                : List.of(new Difference(
                        subject, shown(one, words), shown(other, words), change(one, other, worst, unit)));
    }

    private List<Difference> gaps() {
        Function<Double, String> words = gap -> Difference.amount(gap, "s");
        Stream<Difference> totals = each(
                result -> byLink(result, TradeText.TOTAL_GAP, LinkFigures::gap),
                (subject, one, other) -> List.of(new Difference(
                        subject,
                        shown(one, words),
                        shown(other, words),
                        change(one, other, Double::doubleValue, "s"))));
        List<Difference> gaps = spans(result -> byLink(result, TradeText.GAP, network -> network.gaps().stream()
                .map(gap -> new Span(gap.start(), gap.end()))
                .toList()));
        return Stream.concat(totals, gaps.stream()).toList();
    }

    private List<Difference> spans(Function<AnalysisResult, Map<String, List<Span>>> subjects) {
        return each(
                        subjects,
                        (subject, one, other) ->
                                SpanDifferences.of(subject, one.orElse(List.of()), other.orElse(List.of())))
                .toList();
    }

    private static <T> String shown(Optional<T> side, Function<T, String> words) {
        return side.map(words).orElse(Difference.NONE);
    }

    private static <T> String change(Optional<T> one, Optional<T> other, ToDoubleFunction<T> value, String unit) {
        return one.isPresent() && other.isPresent()
                ? Difference.change(value.applyAsDouble(one.get()), value.applyAsDouble(other.get()), unit)
                : "";
    }

    private static <T> Map<String, T> byLink(AnalysisResult result, TradeText subject, Function<Network, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        result.networks()
                .forEach(network -> values.put(subject.text(network.link().name()), value.apply(network)));
        return values;
    }

    /** With the checks as the worst flight has them. */
    private static Map<String, Part> parts(AnalysisResult result) {
        Map<String, Part> parts = new LinkedHashMap<>();
        for (StationResult station : result.stations()) {
            parts.put(
                    station.station().name(),
                    new Part(
                            result.verdict(station),
                            result.dispersion()
                                    .map(all -> worst(all.checks(station)))
                                    .orElse(station.checks())));
        }
        parts.putAll(byLink(
                result,
                TradeText.NETWORK,
                network -> new Part(
                        result.verdict(network),
                        result.dispersion()
                                .map(all -> worst(all.checks(network)))
                                .orElse(network.checks()))));
        return parts;
    }

    private static List<Check> worst(List<Dispersion.Worst> checks) {
        return checks.stream().map(Dispersion.Worst::check).toList();
    }

    private static Map<String, Check> checks(AnalysisResult result) {
        Map<String, Check> checks = new LinkedHashMap<>();
        parts(result)
                .forEach((name, part) ->
                        part.checks.forEach(check -> checks.put(TradeText.OF.text(name, check.title()), check)));
        return checks;
    }

    private static Map<String, List<Span>> arcs(AnalysisResult result) {
        Map<String, List<Span>> arcs = new LinkedHashMap<>();
        for (StationResult station : result.stations()) {
            String name = station.station().name();
            arcs.put(TradeText.VISIBLE.text(name), spansOf(station.visibleArcs()));
            arcs.put(TradeText.TRACKABLE.text(name), spansOf(station.trackableArcs()));
            station.closedArcs()
                    .forEach((link, closed) -> arcs.put(TradeText.CLOSED.text(name, link), spansOf(closed)));
        }
        return arcs;
    }

    private static List<Span> spansOf(List<Arc> arcs) {
        return arcs.stream().map(arc -> new Span(arc.start(), arc.end())).toList();
    }
}
