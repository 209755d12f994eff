package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.flight.DispersedFlight;
import org.ascentlink.flight.Flight;
import org.ascentlink.scenario.Scenario;

/** What the nominal flight and all the dispersed ones come to together. */
public final class Dispersion {

    /**
     * One check over all flights.
     *
     * @param check as the flight has it that comes off worst
     * @param flight that flight's name; empty for the nominal one
     * @param failures the number of flights that fail it
     */
    public record Worst(Check check, String flight, int failures) {}

    /**
     * An acquisition or a loss of the nominal flight, over the flights that have one to match it.
     *
     * @param leastAzimuth in degrees within [0, 360); the azimuths run clockwise from it, for {@code azimuthSpread}
     */
    public record Edge(
            double nominal, double earliest, double latest, double leastAzimuth, double azimuthSpread, int flights) {}

    /** One of the nominal flight's visible arcs. */
    public record Pass(Edge acquisition, Edge loss) {}

    /** The least and the greatest of a column in each row. An azimuth or α may pass 0° or 360° to stay beside the nominal. */
    public record Envelope(Column low, Column high) {}

    private final int flights;
    private final Map<String, Spread> stations = new LinkedHashMap<>();
    private final Map<String, Worst> networkChecks = new LinkedHashMap<>();

    private final Map<String, Verdict> networkVerdicts = new HashMap<>();

    private Dispersion(int flights, Analysis.Outcome nominal) {
        this.flights = flights;
        nominal.stations().forEach(station -> stations.put(station.station().name(), new Spread(station)));
        add("", nominal, 0);
    }

    static Dispersion of(Vehicle vehicle, Analysis.Outcome nominal, double[] rowTimes, Work work, Remarks remarks) {
        Scenario scenario = vehicle.scenario();
        Dispersion all = new Dispersion(1 + scenario.dispersed().size(), nominal);
        // A few flights at a time, added in their own order, so that neither memory nor threads show in the result.
        int batch = (int) Math.max(
                1,
                Math.min(
                        16,
                        200_000
                                / (1L
                                        + (long) rowTimes.length
                                                * scenario.stations().size())));
        for (int next = 0; next < scenario.dispersed().size(); next += batch) {
            List<DispersedFlight> some = scenario.dispersed()
                    .subList(next, Math.min(next + batch, scenario.dispersed().size()));
            Analysis.Outcome[] outcomes = new Analysis.Outcome[some.size()];
            Remarks.OfFlight[] said = new Remarks.OfFlight[some.size()];
            int[] firstRows = new int[some.size()];
            work.share(some.size(), Long.MAX_VALUE, 0, index -> {
                Flight flight = some.get(index).flight().get();
                double[] inside = Arrays.stream(rowTimes)
                        .filter(time -> time >= flight.start() - Warnings.LEAST_CUT
                                && time <= flight.end() + Warnings.LEAST_CUT)
                        .toArray();
                firstRows[index] = inside.length == 0 ? 0 : Arrays.binarySearch(rowTimes, inside[0]);
                Vehicle flown = vehicle.flying(flight);
                outcomes[index] = new FlightAnalysis(flown, inside, work).run();
                said[index] = Remarks.OfFlight.of(flown);
            });
            for (int index = 0; index < outcomes.length; index++) {
                all.add(some.get(index).name(), outcomes[index], firstRows[index]);
                remarks.add(some.get(index).name(), said[index]);
            }
        }
        return all;
    }

    private void add(String flight, Analysis.Outcome outcome, int firstRow) {
        outcome.stations().forEach(station -> of(station).add(flight, station, firstRow));
        for (Network network : outcome.networks()) {
            keepWorst(networkChecks, network.checks(), flight);
            networkVerdicts.merge(network.link().name(), network.verdict(), Verdict::and);
        }
    }

    static void keepWorst(Map<String, Worst> worst, List<Check> checks, String flight) {
        for (Check check : checks) {
            worst.merge(check.name(), new Worst(check, flight, check.passed() ? 0 : 1), (old, next) -> {
                boolean worse =
                        old.check().passed() == check.passed() ? slack(check) < slack(old.check()) : !check.passed();
                return new Worst(
                        worse ? check : old.check(), worse ? flight : old.flight(), old.failures() + next.failures());
            });
        }
    }

    private static double slack(Check check) {
        if (check.worst().isEmpty()) {
            return check.passed() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return (check.worst().getAsDouble() - check.limit()) * (check.bound() == Check.Bound.AT_LEAST ? 1 : -1);
    }

    /** The number of flights, with the nominal one. */
    public int flights() {
        return flights;
    }

    /** In the order of the station's own checks; then those of a link whose time it sees only on other flights. */
    public List<Worst> checks(StationResult station) {
        return of(station).checks();
    }

    /** In the order of the network's own checks. */
    public List<Worst> checks(Network network) {
        return network.checks().stream()
                .map(check -> Objects.requireNonNull(networkChecks.get(check.name())))
                .toList();
    }

    /** In the order of the station's visible arcs. */
    public List<Pass> passes(StationResult station) {
        return of(station).passes();
    }

    /** For one of the station's columns; empty for the time, a flag or an antenna. */
    public Optional<Envelope> envelope(StationResult station, Column column) {
        return of(station).envelope(column);
    }

    Verdict verdict(StationResult station) {
        return of(station).verdict();
    }

    Verdict verdict(Network network) {
        return Objects.requireNonNull(networkVerdicts.get(network.link().name()));
    }

    /** Whether every flight passes every check, with none left out. */
    public boolean passed() {
        return Stream.concat(stations.values().stream().map(Spread::verdict), networkVerdicts.values().stream())
                .allMatch(Verdict.PASS::equals);
    }

    private Spread of(StationResult station) {
        return Objects.requireNonNull(
                stations.get(station.station().name()), station.station().name());
    }
}
