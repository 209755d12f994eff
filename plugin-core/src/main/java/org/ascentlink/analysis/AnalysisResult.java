package org.ascentlink.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.orbit.Insertion;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** The immutable outcome of one analysis. */
public final class AnalysisResult {

    private final Scenario scenario;
    private final List<StationResult> stations;
    private final List<Network> networks;
    private final @Nullable Dispersion dispersion;
    private final List<RecordComparison> records;
    private final Insertion insertion;
    private final List<Message> notJudged;
    private final List<Message> warnings;

    AnalysisResult(
            Scenario scenario,
            List<StationResult> stations,
            List<Network> networks,
            @Nullable Dispersion dispersion,
            List<RecordComparison> records,
            List<Message> notJudged,
            List<Message> warnings) {
        this.notJudged = List.copyOf(notJudged);
        this.scenario = scenario;
        this.stations = List.copyOf(stations);
        this.networks = List.copyOf(networks);
        this.dispersion = dispersion;
        this.records = List.copyOf(records);
        insertion = Insertion.of(scenario);
        this.warnings = List.copyOf(warnings);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** In the scenario's order. */
    public List<StationResult> stations() {
        return stations;
    }

    /** One for each link that is analysed at some station, or that requires cover or an overlap. */
    public List<Network> networks() {
        return networks;
    }

    /** The scenario's own assumptions, then the models of the attitude and the atmosphere that are in use. */
    public List<Message> assumptions() {
        return Stream.concat(scenario.assumptions().stream(), Models.assumptions(scenario).stream())
                .toList();
    }

    /** Over all flights, where the scenario has dispersed ones. All else here is the nominal flight's. */
    public Optional<Dispersion> dispersion() {
        return Optional.ofNullable(dispersion);
    }

    /** One for each of the scenario's records, in its order. */
    public List<RecordComparison> records() {
        return records;
    }

    public Insertion insertion() {
        return insertion;
    }

    /** The scenario's own warnings, then those of the analysis. A link that is left out is also warned of. */
    public List<Message> warnings() {
        return warnings;
    }

    /** What the scenario asks for and the analysis left out, each as a sentence that says what to add. */
    public List<Message> notJudged() {
        return notJudged;
    }

    /** Over every flight. */
    public Verdict verdict(StationResult station) {
        return dispersion == null ? station.verdict() : dispersion.verdict(station);
    }

    /** Over every flight. */
    public Verdict verdict(Network network) {
        return dispersion == null ? network.verdict() : dispersion.verdict(network);
    }

    /** Over every flight, station and network. */
    public Verdict verdict() {
        return Stream.concat(
                        stations.stream().map(this::verdict), networks.stream().map(this::verdict))
                .reduce(Verdict.of(true, notJudged.isEmpty()), Verdict::and);
    }

    /** Whether the station's verdict is a pass. */
    public boolean passed(StationResult station) {
        return verdict(station) == Verdict.PASS;
    }

    /** Whether the network's verdict is a pass. */
    public boolean passed(Network network) {
        return verdict(network) == Verdict.PASS;
    }

    /** Whether the verdict is a pass. */
    public boolean passed() {
        return verdict() == Verdict.PASS;
    }

    /** Those of the {@link #records()} that a station made. */
    public List<RecordComparison> records(StationResult station) {
        return records().stream()
                .filter(each -> each.record().station().equals(station.station().name()))
                .toList();
    }
}
