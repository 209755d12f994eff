package org.ascentlink.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.chart.Amounts;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;

/** The words about stations' records, for the terminal, the report and the window. */
public enum RecordText implements Phrase {
    TITLE("Flight records"),
    STATISTICS("The residuals of each record"),
    MEANING("A residual is the recorded value less the one to be expected. A record changes no verdict."),
    RECORD("Record"),
    QUANTITY("Quantity"),
    WITH_UNIT("{0} ({1})"),
    ROWS("Rows"),
    BIAS("Bias"),
    DEVIATION("Std. dev."),
    RMS("RMS"),
    LOW("5 %"),
    HIGH("95 %"),
    BEST_OFFSET("Best offset (s)"),
    FIGURES("{0} rows: bias {1}, std. dev. {2}, RMS {3}; 90 % from {4} to {5}."),
    LEFT_OUT("Rows left out of the {0}: {1}."),
    NO_VALUE("{0} with no value"),
    OUTSIDE_FLIGHT("{0} outside the flight"),
    HIDDEN("{0} heard while predicted to be hidden"),
    NO_SIGNAL("{0} heard while no signal was predicted"),
    DROP_OUTS("Drop-outs while the link was predicted to be closed: {0}, for {1} s in all: {2}."),
    UNSURE_OFFSET(
            "The best offset of the {0} need not mean a wrong clock: a loss that changes in flight looks the same."),
    SPAN("{0} to {1} s");

    /** The first of the {@link #cells} are words, and the rest numbers. */
    public static final int WORD_COLUMNS = 2;

    private static final int MOST_SPANS = 6;

    private final String english;

    RecordText(String english) {
        this.english = english;
    }

    /** The heads of {@link #cells}. */
    public static List<String> header() {
        return Stream.of(RECORD, QUANTITY, ROWS, BIAS, DEVIATION, RMS, LOW, HIGH, BEST_OFFSET)
                .map(RecordText::text)
                .toList();
    }

    /** Such as "Dish, TM, record.csv". */
    public static String name(StationRecord record) {
        return record.station() + record.link().map(link -> ", " + link).orElse("") + ", " + record.name();
    }

    public static List<String> cells(StationRecord record, Residuals residuals) {
        return List.of(
                name(record),
                WITH_UNIT.text(
                        residuals.quantity(),
                        Amounts.ofDifference(residuals.quantity()).unit()),
                String.valueOf(residuals.size()),
                figure(residuals.bias()),
                figure(residuals.standardDeviation()),
                figure(residuals.rms()),
                figure(residuals.percentile5()),
                figure(residuals.percentile95()),
                figure(residuals.bestTimeOffset()));
    }

    /** The figures, the rows left out and the drop-outs, in sentences. */
    public static String told(RecordComparison record, Residuals residuals) {
        String figures = FIGURES.text(
                residuals.size(),
                figure(residuals.bias()) + " "
                        + Amounts.ofDifference(residuals.quantity()).unit(),
                figure(residuals.standardDeviation()),
                figure(residuals.rms()),
                figure(residuals.percentile5()),
                figure(residuals.percentile95()));
        return Stream.of(Optional.of(figures), leftOut(residuals), dropOuts(record))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private static String figure(OptionalDouble value) {
        return value.isEmpty() ? "—" : Amounts.rounded(value.getAsDouble(), 3).toPlainString();
    }

    /** The rows that are left out of each quantity, the drop-outs, and how far to trust a level's best offset. */
    public static List<String> notes(RecordComparison record) {
        return Stream.of(
                        record.residuals().stream().flatMap(each -> leftOut(each).stream()),
                        dropOuts(record).stream(),
                        record.residuals().stream()
                                .filter(each ->
                                        each.isLevel() && each.bestTimeOffset().isPresent())
                                .map(each -> UNSURE_OFFSET.text(each.quantity())))
                .flatMap(notes -> notes)
                .toList();
    }

    /** A sentence, unless every row is compared. */
    private static Optional<String> leftOut(Residuals residuals) {
        List<Message> counts = Stream.of(Residuals.LeftOut.values())
                .filter(why -> residuals.leftOut(why) > 0)
                .map(why -> valueOf(why.name()).with(residuals.leftOut(why)))
                .toList();
        return counts.isEmpty() ? Optional.empty() : Optional.of(LEFT_OUT.text(residuals.quantity(), counts));
    }

    /** A sentence with the first of them, if there are any. */
    private static Optional<String> dropOuts(RecordComparison record) {
        List<Interval> all = record.dropOuts();
        List<Object> spans = new ArrayList<>();
        all.stream()
                .limit(MOST_SPANS)
                .forEach(span -> spans.add(SPAN.with(
                        Amounts.rounded(span.from(), 1).toPlainString(),
                        Amounts.rounded(span.until(), 1).toPlainString())));
        if (all.size() > MOST_SPANS) {
            spans.add("…");
        }
        double total =
                all.stream().mapToDouble(span -> span.until() - span.from()).sum();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        DROP_OUTS.text(all.size(), Amounts.rounded(total, 1).toPlainString(), spans));
    }

    @Override
    public String english() {
        return english;
    }
}
