package org.ascentlink.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Budget;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Dispersion;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;

/**
 * A check over every flight of a scenario, be that the nominal one alone.
 *
 * @param worst as the flight has it that comes off worst
 * @param flight that flight's name; empty for the nominal one
 * @param failures how many of the {@code flights} fail it
 * @param inWay for a margin that passes, what all the same keeps the nominal flight's link open when it is least
 */
public record OverallCheck(
        Check nominal, Check worst, String flight, int failures, int flights, Optional<Cause> inWay) {

    public static List<OverallCheck> of(AnalysisResult result, StationResult station) {
        return of(result, station.checks(), all -> all.checks(station), check -> inWay(station, check));
    }

    public static List<OverallCheck> of(AnalysisResult result, Network network) {
        return of(result, network.checks(), all -> all.checks(network), check -> Optional.empty());
    }

    private static Optional<Cause> inWay(StationResult station, Check check) {
        return station.links().stream()
                .filter(link ->
                        check.passed() && station.check(Quantity.MARGIN, link).equals(Optional.of(check)))
                .findFirst()
                .flatMap(link -> station.budget(link, check.at().orElse(Double.NaN)))
                .flatMap(Budget::inWay);
    }

    private static List<OverallCheck> of(
            AnalysisResult result,
            List<Check> nominal,
            Function<Dispersion, List<Dispersion.Worst>> pick,
            Function<Check, Optional<Cause>> inWay) {
        if (result.dispersion().isEmpty()) {
            return nominal.stream()
                    .map(check -> new OverallCheck(check, check, "", check.passed() ? 0 : 1, 1, inWay.apply(check)))
                    .toList();
        }
        Dispersion all = result.dispersion().get();
        List<Dispersion.Worst> worst = pick.apply(all);
        return IntStream.range(0, worst.size())
                .mapToObj(i -> new OverallCheck(
                        i < nominal.size()
                                ? nominal.get(i)
                                : worst.get(i).check().withoutValue(),
                        worst.get(i).check(),
                        worst.get(i).flight(),
                        worst.get(i).failures(),
                        all.flights(),
                        i < nominal.size() ? inWay.apply(nominal.get(i)) : Optional.empty()))
                .toList();
    }

    public boolean passed() {
        return failures == 0;
    }

    public Verdict verdict() {
        return passed() ? Verdict.PASS : Verdict.FAIL;
    }

    /** A name or a value of this check, and behind it why its link is open, if it is. */
    public String withCaveat(String text) {
        return inWay.map(cause -> ReportText.WHILE_OPEN.text(text, cause.state()))
                .orElse(text);
    }

    public boolean isDispersed() {
        return flights > 1;
    }

    /** The worst flight, for a reader. */
    public String flightName() {
        return flight.isEmpty() ? ReportText.NOMINAL.text() : flight;
    }

    /** Such as {@code 3 of 101}. */
    public String failing() {
        return ReportText.SHARE.text(failures, flights);
    }

    /** Why the nominal flight fails, and why the worst one does; each reason once. */
    public static List<Check.Failure> reasons(List<OverallCheck> checks) {
        List<Check.Failure> reasons = new ArrayList<>();
        checks.stream().flatMap(OverallCheck::ownReasons).forEach(reason -> {
            if (reasons.stream()
                    .noneMatch(said ->
                            said.sentence().text().equals(reason.sentence().text()))) {
                reasons.add(reason);
            }
        });
        return reasons;
    }

    private Stream<Check.Failure> ownReasons() {
        if (!isDispersed()) {
            return nominal.failure().stream();
        }
        Optional<Check.Failure> ofNominal = nominal.failure()
                .filter(failure -> !flight.isEmpty())
                .map(failure -> new Check.Failure(ReportText.IN_NOMINAL.with(failure.sentence()), failure.time()));
        Optional<Check.Failure> ofWorst = worst.failure()
                .map(failure -> new Check.Failure(
                        ReportText.IN_WORST.with(
                                failure.sentence(), flight.isEmpty() ? ReportText.NOMINAL : flight, failures, flights),
                        failure.time()));
        return Stream.concat(ofNominal.stream(), ofWorst.stream());
    }
}
