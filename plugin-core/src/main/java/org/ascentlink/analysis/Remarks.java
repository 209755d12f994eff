package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.dispersion.FlightWarnings;
import org.ascentlink.orbit.Insertion;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;

/** Gathers the warnings and the omissions of the nominal flight, and then of each dispersed one. */
final class Remarks {

    record OfFlight(List<Message> omissions, List<Message> warnings) {
        static OfFlight of(Vehicle flown) {
            return new OfFlight(
                    flown.omissions().sentences(),
                    Warnings.about(flown.scenario().flight()));
        }
    }

    private final List<Message> omissions;
    private final List<Message> warnings;
    private final FlightWarnings dispersedOmissions = new FlightWarnings();
    private final FlightWarnings dispersedWarnings = new FlightWarnings();

    Remarks(Vehicle vehicle, Analysis.Outcome outcome) {
        Scenario scenario = vehicle.scenario();
        Omissions nominal = vehicle.omissions();
        List<Message> unchecked = nominal.unchecked(outcome.stations());
        omissions =
                Stream.concat(nominal.sentences().stream(), unchecked.stream()).toList();
        warnings = new ArrayList<>(Warnings.about(vehicle));
        scenario.t0()
                .filter(any -> !Insertion.of(scenario).hasComeDown())
                .flatMap(t0 -> scenario.orekitData().caveat(Finding.RIGHT_ASCENSION.with(), t0))
                .ifPresent(warnings::add);
        warnings.addAll(Models.warnings(scenario, outcome.stations()));
        warnings.addAll(unchecked);
        warnings.addAll(nominal.leftOut());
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

    void warn(List<Message> further) {
        warnings.addAll(further);
    }

    List<Message> notJudged() {
        return Stream.concat(omissions.stream(), dispersedOmissions.grouped().stream())
                .toList();
    }

    List<Message> warnings() {
        return Stream.concat(warnings.stream(), dispersedWarnings.grouped().stream())
                .toList();
    }
}
