package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** What a station recorded, against what is to be expected at the record's own times. */
public final class RecordComparison {
    /** A silence is so many of the record's usual intervals; or fewer, where a row in it has no value. */
    private static final double SILENT_STEPS = 2.5;

    private static final double SILENT_STEPS_WITH_ROW = 1.5;

    /** Another offset is suggested if it differs by this much (s), on so many rows. */
    private static final double LEAST_SHIFT = 0.01;

    private static final int LEAST_ROWS = 10;

    /** A shift at the edge of the search is told of if it leaves no more than this share of the scatter. */
    private static final double TELLING_SHARE = 0.5;

    /** The figures of one quantity cost about this share of a prediction, row for row. */
    private static final double FIGURES = 0.25;

    private final StationRecord record;
    private final List<Residuals> residuals = new ArrayList<>();
    private final List<Interval> dropOuts;
    private final List<Message> warnings = new ArrayList<>();

    RecordComparison(Scenario scenario, StationRecord record, List<StationResult> stations, Work work) {
        this.record = record;
        Expectation expectation =
                new Expectation(scenario, record.station(), record.link().orElse(null));
        Map<Quantity, double[]> predictions = new EnumMap<>(Quantity.class);
        Stream.concat(
                        record.measured().stream().map(expectation::predicted),
                        Stream.of(Quantity.ELEVATION, Quantity.ALPHA, Quantity.CONE))
                .distinct()
                .filter(expectation::has)
                .forEach(quantity -> predictions.put(quantity, new double[record.size()]));
        expectation.predict(record::time, record.size(), predictions, work, record.size());
        for (Measured measured : record.measured()) {
            Quantity column = expectation.predicted(measured);
            if (expectation.has(column)) {
                ClockSearch clock = new ClockSearch(record, measured, expectation, work);
                residuals.add(new Residuals(record, measured, column, predictions, clock::best));
            } else {
                warnings.add(RecordText.NOT_PREDICTED.with(record.name(), column));
            }
            work.advance(samplesOfQuantity(record));
        }
        dropOuts = silences().common(closed(stations)).parts();
        warnOfHiddenRows();
        suggestOffset();
    }

    /** About how many predictions a comparison costs, which is the unit of its work. */
    static double samples(StationRecord record) {
        return record.size() + record.measured().size() * samplesOfQuantity(record);
    }

    private static double samplesOfQuantity(StationRecord record) {
        return FIGURES * record.size() + ClockSearch.samples(record.size());
    }

    /** What a scenario can predict of a record of one of its stations, and of one of its links or none. */
    public static Set<Measured> predictable(Scenario scenario, String station, @Nullable String link) {
        Expectation expectation = new Expectation(scenario, station, link);
        return Stream.of(Measured.values())
                .filter(each -> (link != null || !each.needsLink()) && expectation.has(expectation.predicted(each)))
                .collect(Collectors.toUnmodifiableSet());
    }

    private Spans closed(List<StationResult> stations) {
        return Spans.of(stations.stream()
                .filter(each -> each.station().name().equals(record.station()))
                .flatMap(each -> each.closedArcs().getOrDefault(record.link().orElse(""), List.of()).stream())
                .toList());
    }

    /** From one row that was heard to the next, within the time of the record's rows. */
    private Spans silences() {
        List<Measured> ofLink =
                record.measured().stream().filter(Measured::needsLink).toList();
        List<Measured> heardBy = ofLink.isEmpty() ? record.measured() : ofLink;
        int[] heard = IntStream.range(0, record.size())
                .filter(row -> hasValue(row, heardBy))
                .toArray();
        double[] steps = IntStream.range(1, heard.length)
                .mapToDouble(index -> record.time(heard[index]) - record.time(heard[index - 1]))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        double usual = steps.length == 0 ? 0 : steps[steps.length / 2];
        List<Interval> silences = new ArrayList<>();
        for (int index = 0; index <= heard.length; index++) {
            boolean atEnd = index == 0 || index == heard.length;
            int from = index == 0 ? 0 : heard[index - 1];
            int until = index == heard.length ? record.size() - 1 : heard[index];
            double least = atEnd ? SILENT_STEPS_WITH_ROW - 1 : until - from > 1 ? SILENT_STEPS_WITH_ROW : SILENT_STEPS;
            if (record.time(until) - record.time(from) > least * usual) {
                silences.add(new Interval(record.time(from), record.time(until)));
            }
        }
        return new Spans(silences);
    }

    private boolean hasValue(int row, List<Measured> quantities) {
        for (Measured each : quantities) {
            if (!Double.isNaN(record.value(each, row))) {
                return true;
            }
        }
        return false;
    }

    private void warnOfHiddenRows() {
        residuals.stream()
                .mapToInt(each -> each.leftOut(Residuals.LeftOut.HIDDEN))
                .filter(rows -> rows > 0)
                .max()
                .ifPresent(rows ->
                        warnings.add(RecordText.HEARD_WHILE_HIDDEN.with(record.name(), rows, record.station())));
    }

    /** A shift can pass for a wrong loss or pattern, so a level has a say only where the record has nothing surer. */
    private void suggestOffset() {
        boolean hasSurer = residuals.stream().anyMatch(each -> !each.isLevel() && each.size() >= LEAST_ROWS);
        residuals.stream()
                .filter(each -> !(hasSurer && each.isLevel()))
                .filter(each -> each.size() >= LEAST_ROWS)
                .filter(each ->
                        each.bestTimeOffset().isPresent() || (!each.isLevel() && each.shareLeft() <= TELLING_SHARE))
                .min(Comparator.comparingDouble(Residuals::shareLeft))
                .filter(each -> Math.abs(each.shift()) >= LEAST_SHIFT)
                .ifPresent(each -> warnings.add(
                        (each.bestTimeOffset().isPresent() ? RecordText.BETTER_OFFSET : RecordText.FARTHER_OFFSET)
                                .with(
                                        record.name(),
                                        Math.rint((record.timeOffset() + each.shift()) * 1e3) / 1e3,
                                        each.quantity(),
                                        Math.floor(100 * (1 - each.shareLeft())))));
    }

    public StationRecord record() {
        return record;
    }

    /** One for each of the record's quantities that can be predicted. */
    public List<Residuals> residuals() {
        return List.copyOf(residuals);
    }

    /** The silences while the link was predicted to be closed, in order. Time before the first row or after the last is none. */
    public List<Interval> dropOuts() {
        return List.copyOf(dropOuts);
    }

    List<Message> warnings() {
        return warnings;
    }
}
