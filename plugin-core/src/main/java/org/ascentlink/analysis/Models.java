package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.atmosphere.RainLoss;
import org.ascentlink.flight.Attitude;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.ascentlink.text.Message;

/** What a reader should know of the models of the attitude and the atmosphere that a scenario uses. */
final class Models {
    private Models() {}

    static List<Message> assumptions(Scenario scenario) {
        List<Message> assumptions = new ArrayList<>();
        Attitude.Basis basis = scenario.flight().attitude().map(Attitude::basis).orElse(Attitude.Basis.STATED);
        if (basis != Attitude.Basis.STATED) {
            assumptions.add(
                    (basis == Attitude.Basis.ASSUMED ? Finding.ALONG_VELOCITY : Finding.ALONG_VELOCITY_WITHOUT_ROLL)
                            .with());
        }
        if (scenario.atmosphere().contains(Effect.GAS)) {
            assumptions.add(Finding.GAS_MODEL.with());
        }
        if (scenario.links().stream().anyMatch(link -> hasRain(link, scenario))) {
            assumptions.add(Finding.RAIN_MODEL.with());
        }
        if (scenario.atmosphere().contains(Effect.REFRACTION)) {
            assumptions.add(Finding.REFRACTION_MODEL.with());
        }
        return assumptions;
    }

    /** Where a model is used outside its range, or lacks an input. */
    static List<Message> warnings(Scenario scenario) {
        List<Message> warnings = new ArrayList<>();
        for (Link link : scenario.links()) {
            if (scenario.atmosphere().contains(Effect.GAS)) {
                outside(link, GasLoss.LOWEST, GasLoss.HIGHEST, "ITU-R P.676").ifPresent(warnings::add);
            }
            if (hasRain(link, scenario)) {
                outside(link, RainLoss.LOWEST, RainLoss.HIGHEST, "ITU-R P.618").ifPresent(warnings::add);
                double availability = link.availability().orElseThrow();
                if (availability < RainLoss.LEAST_AVAILABILITY - 1e-12
                        || availability > RainLoss.MOST_AVAILABILITY + 1e-12) {
                    warnings.add(Finding.ODD_AVAILABILITY.with(link.name(), 100 * availability));
                }
            }
            List<String> dry = scenario.stations().stream()
                    .filter(station -> link.reaches(station) && station.rain().isEmpty())
                    .map(Station::name)
                    .toList();
            if (link.availability().isPresent() && !dry.isEmpty()) {
                warnings.add(Finding.NO_RAIN.with(link.name(), dry));
            }
        }
        if (scenario.links().stream().allMatch(link -> link.availability().isEmpty())
                && scenario.stations().stream()
                        .anyMatch(station -> station.rain().isPresent())) {
            warnings.add(Finding.NO_AVAILABILITY.with());
        }
        return warnings;
    }

    private static boolean hasRain(Link link, Scenario scenario) {
        return link.availability().isPresent()
                && scenario.stations().stream()
                        .anyMatch(station ->
                                link.reaches(station) && station.rain().isPresent());
    }

    private static Optional<Message> outside(Link link, double lowest, double highest, String model) {
        return link.frequency() >= lowest && link.frequency() <= highest
                ? Optional.empty()
                : Optional.of(Finding.OUTSIDE_MODEL.with(
                        link.name(), link.frequency() / 1e9, lowest / 1e9, highest / 1e9, model));
    }
}
