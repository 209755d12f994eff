package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.Polarization;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.budget.Mismatch;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.numeric.Decibels;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Band;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Station;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.time.Moment;

/** What a reader should know of the antennas and radios at the two ends of the links. */
final class Equipment {
    /** A stated G/T that is further than this (dB) from what the gain and the noise temperature give is remarked on. */
    private static final double G_OVER_T_LEEWAY = 1;

    /** A smaller share of the sphere is more likely a slip, as 0.95 % for 95 %. */
    private static final double LEAST_SHARE = 0.5;

    private Equipment() {}

    static List<Message> assumptions(Scenario scenario) {
        List<Message> assumptions = new ArrayList<>();
        List<Radiator> radiators = Radiator.all(scenario);
        List<String> unpolarized = new ArrayList<>();
        for (Link link : scenario.links()) {
            List<Radiator> antennas = Feed.of(link, radiators).candidates;
            List<Station> stations = served(link, scenario);
            List<String> silent = Stream.concat(
                            antennas.stream()
                                    .filter(each -> !each.isPolarized())
                                    .map(Radiator::name),
                            stations.stream()
                                    .filter(each -> !isPolarized(each, link))
                                    .map(Station::name))
                    .toList();
            if (antennas.stream().anyMatch(Radiator::isPolarized)
                    && stations.stream().anyMatch(each -> isPolarized(each, link))) {
                assumptions.add((link.misalignment().isPresent() ? Finding.POLARIZED : Finding.POLARIZED_AT_WORST)
                        .with(link.name()));
                if (!silent.isEmpty()) {
                    assumptions.add(Finding.PARTLY_POLARIZED.with(link.name(), silent));
                }
            } else if (!antennas.isEmpty() && !stations.isEmpty()) {
                unpolarized.add(link.name());
            }
            if (link.cover()
                    .filter(cover -> cover.ends()
                            .anyMatch(end -> end < link.during().from()
                                    || end > link.during().until()))
                    .isPresent()) {
                assumptions.add(Finding.COVER_CUT.with(link.name()));
            }
            link.gainCoverage().ifPresent(share -> assumptions.add(Finding.BY_SHARE.with(link.name(), 100 * share)));
        }
        if (!unpolarized.isEmpty()) {
            assumptions.add(Finding.UNPOLARIZED.with(unpolarized));
        }
        return assumptions;
    }

    private static List<Station> served(Link link, Scenario scenario) {
        return scenario.stations().stream().filter(link::reaches).toList();
    }

    private static boolean isPolarized(Station station, Link link) {
        return station.radioAt(link.frequency()).polarization().isPresent();
    }

    static List<Message> warnings(Vehicle vehicle) {
        Scenario scenario = vehicle.scenario();
        List<Message> warnings = new ArrayList<>();
        for (Radiator antenna : vehicle.radiators()) {
            Polarization stated = scenario.polarization(antenna.antenna()).orElse(null);
            if (stated != null && antenna.hasHands()) {
                warnings.add(Finding.HANDS_OVERRIDE.with(antenna.name()));
            } else if (stated != null && stated.kind() == Polarization.Kind.LINEAR && stated.axialRatioDb() > 0) {
                warnings.add(Finding.LINEAR_WITH_RATIO.with(antenna.name()));
            }
        }
        for (Feed feed : vehicle.feeds()) {
            Link link = Objects.requireNonNull(feed.link);
            aboutStations(link, feed, scenario, warnings);
            if (link.gainCoverage().orElse(1) < LEAST_SHARE) {
                warnings.add(Finding.SMALL_SHARE.with(
                        link.name(), 100 * link.gainCoverage().orElseThrow()));
            }
            IntStream.range(0, feed.isEverWithoutAntenna() ? feed.phases() : 0)
                    .filter(phase -> feed.antennas(phase).isEmpty())
                    .mapToObj(phase -> feed.inFlight(phase, scenario.flight()))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(time -> warnings.add(Finding.NO_ANTENNA_IN_TIME.with(
                            link.name(), Moment.worded(time.from()), Numerals.flightTime(time.until()))));
        }
        for (Station station : scenario.stations()) {
            List<Band> bands = station.bands();
            for (int band = 1; band < bands.size(); band++) {
                Band later = bands.get(band);
                if (bands.subList(0, band).stream()
                        .anyMatch(each -> each.holds(later.minFrequency()) && each.holds(later.maxFrequency()))) {
                    warnings.add(Finding.HIDDEN_BAND.with(station.name(), band + 1));
                }
            }
            if (!station.bands().isEmpty()
                    && !scenario.links().isEmpty()
                    && scenario.links().stream().noneMatch(link -> link.reaches(station))) {
                warnings.add(Finding.IDLE_BANDS.with(station.name()));
            }
        }
        return warnings.stream().distinct().toList();
    }

    private static void aboutStations(Link link, Feed feed, Scenario scenario, List<Message> warnings) {
        List<String> crossed = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Station station : scenario.stations()) {
            Radio radio = station.radioAt(link.frequency());
            OptionalDouble gain = radio.get(Radio.Figure.GAIN);
            OptionalDouble kelvin = radio.get(Radio.Figure.NOISE_TEMPERATURE);
            boolean down = link.direction() == Direction.DOWN;
            if (!link.reaches(station)) {
                if (down && (gain.isPresent() || radio.gOverTDbPerK().isPresent())) {
                    lacking.add(station.name());
                }
                continue;
            }
            if (radio.get(Radio.Figure.AXIAL_RATIO).orElse(0) > 0
                    && radio.polarization().map(Polarization::kind).orElse(Polarization.Kind.LINEAR)
                            == Polarization.Kind.LINEAR) {
                warnings.add(Finding.UNUSED_RATIO.with(station.name(), link.name()));
            }
            if (down && gain.isPresent() && kelvin.isPresent()) {
                double given = gain.getAsDouble() - Decibels.of(kelvin.getAsDouble());
                double used = radio.gOverTDbPerK().orElseThrow();
                if (Math.abs(used - given) > G_OVER_T_LEEWAY) {
                    warnings.add(Finding.G_OVER_T_DIFFERS.with(station.name(), used, Math.rint(10 * given) / 10));
                }
            }
            if (link.misalignment().isEmpty()
                    && Mismatch.of(link, station).lossDb(0) == Mismatch.MOST_DB
                    && feed.candidates.stream().anyMatch(each -> isCrossed(each, Mismatch.of(link, station)))) {
                crossed.add(station.name());
            }
        }
        if (!crossed.isEmpty()) {
            warnings.add(Finding.CROSSED.with(link.name(), crossed));
        }
        if (!lacking.isEmpty() && !served(link, scenario).isEmpty()) {
            warnings.add((link.isJudgedByLevel() ? Finding.NO_GAIN : Finding.NO_G_OVER_T).with(link.name(), lacking));
        }
    }

    /** Whether an antenna is linear, in some direction at least, to a station that is linear too. */
    private static boolean isCrossed(Radiator antenna, Mismatch mismatch) {
        GainGrid grid = antenna.grid();
        if (grid == null || !grid.hasHands()) {
            return mismatch.lossDb(antenna.statedCircularity()) == Mismatch.MOST_DB;
        }
        double[] around = grid.aroundAngles();
        DoubleSummaryStatistics waves = Arrays.stream(grid.polarAngles())
                .flatMap(polar ->
                        Arrays.stream(around).map(angle -> Mismatch.circularity(grid.rightOverLeftDb(polar, angle))))
                .summaryStatistics();
        return mismatch.lossDb(Math.max(waves.getMin(), Math.min(0, waves.getMax()))) == Mismatch.MOST_DB;
    }
}
