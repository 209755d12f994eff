package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.atmosphere.RainLoss;
import org.ascentlink.atmosphere.Scintillation;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.link.Direction;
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
        AttitudeError error = scenario.attitudeError();
        if (!error.isNone() && scenario.flight().attitude().isPresent()) {
            assumptions.add(Finding.ATTITUDE_ERROR.with(degrees(error.roll()), degrees(error.pointing())));
        }
        assumptions.addAll(Equipment.assumptions(scenario));
        if (scenario.atmosphere().contains(Effect.GAS)) {
            assumptions.add(Finding.GAS_MODEL.with());
        }
        if (scenario.links().stream().anyMatch(link -> hasRain(link, scenario))) {
            assumptions.add(Finding.RAIN_MODEL.with());
            if (!scenario.atmosphere().contains(Effect.SKY_NOISE)) {
                assumptions.add(Finding.QUIET_RAIN.with());
            }
        }
        if (scenario.atmosphere().contains(Effect.SCINTILLATION)) {
            assumptions.add(Finding.SCINTILLATION_MODEL.with());
        }
        if (scenario.atmosphere().contains(Effect.SKY_NOISE)) {
            assumptions.add(Finding.SKY_NOISE_MODEL.with());
        }
        if (scenario.atmosphere().contains(Effect.REFRACTION)) {
            assumptions.add(Finding.REFRACTION_MODEL.with());
        }
        if (scenario.stations().stream().anyMatch(Station::isRelay)) {
            assumptions.add(Finding.RELAY_MODEL.with());
        }
        if (!scenario.links().isEmpty()) {
            assumptions.add(Finding.NOT_MODELLED.with());
        }
        return assumptions;
    }

    private static double degrees(double angle) {
        return Math.rint(Math.toDegrees(angle) * 1e6) / 1e6;
    }

    /** Where a model is used outside its range, or lacks an input. */
    static List<Message> warnings(Scenario scenario) {
        List<Message> warnings = new ArrayList<>();
        for (Link link : scenario.links()) {
            if (scenario.atmosphere().contains(Effect.GAS)
                    || (scenario.atmosphere().contains(Effect.SKY_NOISE) && link.direction() == Direction.DOWN)) {
                outside(link, GasLoss.LOWEST, GasLoss.HIGHEST, "ITU-R P.676").ifPresent(warnings::add);
            }
            if (scenario.atmosphere().contains(Effect.SCINTILLATION)) {
                aboutScintillation(link, warnings);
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
                    .filter(station -> link.reaches(station) && station.rain().isEmpty() && !station.isRelay())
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

    private static void aboutScintillation(Link link, List<Message> warnings) {
        if (link.availability().isEmpty()) {
            warnings.add(Finding.NO_SCINTILLATION.with(link.name()));
            return;
        }
        outside(link, Scintillation.LOWEST, Scintillation.HIGHEST, Finding.SCINTILLATION_SOURCE.with())
                .ifPresent(warnings::add);
        double availability = link.availability().getAsDouble();
        if (availability < Scintillation.LEAST_AVAILABILITY - 1e-12
                || availability > Scintillation.MOST_AVAILABILITY + 1e-12) {
            warnings.add(Finding.ODD_SCINTILLATION.with(link.name(), 100 * availability));
        }
    }

    /** Those that need the result. */
    static List<Message> warnings(Scenario scenario, List<StationResult> stations) {
        if (!scenario.atmosphere().contains(Effect.SCINTILLATION)) {
            return List.of();
        }
        List<String> low = stations.stream()
                .filter(station -> station.links().stream()
                        .anyMatch(link -> link.availability().isPresent() && isLow(station, link)))
                .map(station -> station.station().name())
                .toList();
        return low.isEmpty() ? List.of() : List.of(Finding.LOW_SCINTILLATION.with(low));
    }

    /** Whether the link has a budget below the least elevation of P.618, at an arc's end or in a row. */
    private static boolean isLow(StationResult station, Link link) {
        double least = Math.toDegrees(Scintillation.LEAST_ELEVATION) - 1e-3;
        Column elevation = station.column(Quantity.ELEVATION);
        Column margin = station.column(Quantity.MARGIN, link.name());
        return IntStream.range(0, station.rowCount())
                        .anyMatch(row -> elevation.get(row) < least && !Double.isNaN(margin.get(row)))
                || station.visibleArcs().stream()
                        .flatMapToDouble(arc -> DoubleStream.of(arc.start(), arc.end()))
                        .anyMatch(time -> link.during().contains(time)
                                && station.sightingAt(time).get(Quantity.ELEVATION) < least);
    }

    private static boolean hasRain(Link link, Scenario scenario) {
        return link.availability().isPresent()
                && scenario.stations().stream()
                        .anyMatch(station ->
                                link.reaches(station) && station.rain().isPresent());
    }

    private static Optional<Message> outside(Link link, double lowest, double highest, Object model) {
        return link.frequency() >= lowest && link.frequency() <= highest
                ? Optional.empty()
                : Optional.of(Finding.OUTSIDE_MODEL.with(
                        link.name(), link.frequency() / 1e9, lowest / 1e9, highest / 1e9, model));
    }
}
