package org.ascentlink.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.dispersion.FlightWarnings;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;

/** Gathers the warnings and the omissions of the nominal flight, and then of each dispersed one. */
final class Remarks {

    record OfFlight(List<Message> omissions, List<Message> warnings) {
        static OfFlight of(Scenario flown) {
            return new OfFlight(new Omissions(flown).sentences(), Warnings.about(flown.flight()));
        }
    }

    private final List<Message> omissions;
    private final List<Message> warnings;
    private final FlightWarnings dispersedOmissions = new FlightWarnings();
    private final FlightWarnings dispersedWarnings = new FlightWarnings();

    Remarks(Scenario scenario) {
        omissions = new Omissions(scenario).sentences();
        warnings = Warnings.about(scenario);
    }

    void add(String flight, OfFlight said) {
        dispersedOmissions.add(
                flight,
                said.omissions().stream()
                        .filter(sentence -> !omissions.contains(sentence))
                        .toList(),
                List.of());
        dispersedWarnings.add(flight, said.warnings(), List.of());
    }

    List<Message> notJudged() {
        return Stream.concat(omissions.stream(), dispersedOmissions.grouped().stream())
                .toList();
    }

    /** The plain cut of a table is a warning already, so it is not told a second time. */
    List<Message> warnings() {
        return Stream.of(
                        warnings,
                        omissions.stream()
                                .filter(sentence -> sentence.phrase() != Finding.SHORT_ATTITUDE)
                                .toList(),
                        dispersedWarnings.grouped())
                .flatMap(List::stream)
                .toList();
    }
}
