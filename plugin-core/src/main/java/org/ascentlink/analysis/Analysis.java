package org.ascentlink.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;

/**
 * The TT&amp;C link analysis. The flight is sampled once, a block at a time, and each station is a pure function of
 * those samples: at the output times for its rows, and on a search grid of its own for arcs and verdicts. Stations
 * share out the fork-join pool of the caller, or else the common one; the result does not depend on that.
 */
public final class Analysis {

    private Analysis() {}

    public static AnalysisResult run(Scenario scenario) {
        return run(scenario, Progress.NONE);
    }

    /** Throws {@link CancellationException} soon after {@code progress} says that it is cancelled. */
    public static AnalysisResult run(Scenario scenario, Progress progress) {
        double[] rowTimes = scenario.step().times(scenario.flight());
        Work work = new Work(progress, 1.0 + scenario.dispersed().size());
        Outcome nominal = ofFlight(scenario, rowTimes, work);
        Remarks remarks = new Remarks(scenario);
        Dispersion dispersion =
                scenario.dispersed().isEmpty() ? null : Dispersion.of(scenario, nominal, rowTimes, work, remarks);
        return new AnalysisResult(
                scenario, nominal.stations(), nominal.networks(), dispersion, remarks.notJudged(), remarks.warnings());
    }

    record Outcome(List<StationResult> stations, List<Network> networks) {}

    /** Counts for one unit of the work. */
    static Outcome ofFlight(Scenario scenario, double[] rowTimes, Work work) {
        Flight flight = scenario.flight();
        Instants instants = new Instants(rowTimes, SearchGrid.times(scenario));
        int count = scenario.stations().size();
        long size = (long) instants.times.length * count;
        Map<Link, GasLoss> gas = Observer.gasLosses(scenario);
        Omissions omissions = new Omissions(scenario);
        Observer[] observers = new Observer[count];
        Rows[] rows = new Rows[count];
        Search[] searches = new Search[count];
        StationResult[] results = new StationResult[count];

        FlightSamples samples = new FlightSamples(flight, Math.min(FlightSamples.BLOCK, instants.times.length));
        for (int next = 0; next < instants.times.length; next += samples.size()) {
            int first = next;
            samples.sample(instants.times, first);
            work.share(count, size, (double) samples.size() / size, station -> {
                if (first == 0) {
                    observers[station] =
                            new Observer(scenario, scenario.stations().get(station), gas);
                    rows[station] = new Rows(observers[station], rowTimes.length);
                    searches[station] = new Search(observers[station], flight);
                }
                follow(observers[station], rows[station], searches[station], samples, instants, first);
                if (first + samples.size() == instants.times.length) {
                    Verdicts verdicts = searches[station].finish();
                    results[station] = new StationResult(
                            observers[station],
                            flight,
                            rows[station].columns(),
                            verdicts.histories(),
                            verdicts.checks(),
                            omissions.spare(observers[station].station()));
                }
            });
        }
        List<StationResult> stations = List.of(results);
        return new Outcome(
                stations,
                scenario.links().stream()
                        .filter(link -> Network.isJudged(link)
                                || stations.stream()
                                        .anyMatch(station -> station.links().contains(link)))
                        .map(link -> Relay.of(link, flight, stations, omissions))
                        .toList());
    }

    /** The loop over a block's samples, which allocates nothing. */
    private static void follow(
            Observer observer, Rows rows, Search search, FlightSamples samples, Instants instants, int first) {
        for (int i = 0; i < samples.size(); i++) {
            Sighting sighting = search.spare();
            observer.observe(samples, i, sighting);
            if (instants.isRow[first + i]) {
                rows.add(sighting);
            }
            if (instants.isSearched[first + i]) {
                search.take();
            }
        }
    }
}
