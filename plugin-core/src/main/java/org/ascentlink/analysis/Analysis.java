package org.ascentlink.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;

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
        double recordSamples = scenario.records().stream()
                .mapToDouble(RecordComparison::samples)
                .sum();
        // As a share of one flight's analysis.
        double sample = recordSamples == 0 ? 1 : 1.0 / scenario.stations().size() / SearchGrid.times(scenario).length;
        Work work = new Work(progress, 1.0 + scenario.dispersed().size() + recordSamples * sample);
        Vehicle vehicle = Vehicle.of(scenario);
        Outcome nominal = new FlightAnalysis(vehicle, rowTimes, work).run();
        Remarks remarks = new Remarks(vehicle, nominal);
        Dispersion dispersion =
                scenario.dispersed().isEmpty() ? null : Dispersion.of(vehicle, nominal, rowTimes, work, remarks);
        Work comparing = work.countedIn(sample);
        List<RecordComparison> records = scenario.records().stream()
                .map(record -> new RecordComparison(scenario, record, nominal.stations(), comparing))
                .toList();
        records.forEach(record -> remarks.warn(record.warnings()));
        return new AnalysisResult(
                scenario,
                nominal.stations(),
                nominal.networks(),
                dispersion,
                records,
                remarks.notJudged(),
                remarks.warnings());
    }

    /** What to know before trusting any figure of the nominal flight, such as a site search's. A result has these too. */
    public static List<Message> warnings(Scenario scenario) {
        return List.copyOf(Warnings.about(Vehicle.of(scenario)));
    }

    record Outcome(List<StationResult> stations, List<Network> networks) {}
}
