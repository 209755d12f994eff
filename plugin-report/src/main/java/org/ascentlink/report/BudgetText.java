package org.ascentlink.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Budget;
import org.ascentlink.analysis.Cause;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Amounts;
import org.ascentlink.link.Link;
import org.ascentlink.link.Tolerance;
import org.ascentlink.text.Numerals;

/** A link's budget as a reader sees it, in the report and in the workbench. */
public final class BudgetText {
    /**
     * A term, a tolerance, or with {@code total} what the rows above it come to.
     *
     * @param value empty for a tolerance, which alone has an adverse and a favourable value
     * @param open whether this is the margin of a link that is open
     */
    public record Row(
            String label, String value, String adverse, String favourable, String unit, boolean total, boolean open) {}

    private BudgetText() {}

    /** Over the value, the adverse and the favourable one; none for a link without tolerances. */
    public static List<String> headings(Link link) {
        return link.tolerances().isEmpty()
                ? List.of()
                : List.of(ReportText.NOMINAL_VALUE.text(), ReportText.ADVERSE.text(), ReportText.FAVOURABLE.text());
    }

    /**
     * To a hundredth of a decibel. A term of the signal always has its sign. What the receiver needs reads as it is
     * stated, and is subtracted. Any tolerances follow the margin, and then the margins that they leave.
     */
    public static List<Row> rows(Link link, Budget budget) {
        List<Row> rows = new ArrayList<>();
        List<Budget.Line> lines = budget.lines();
        boolean needed = false;
        for (Budget.Line line : lines.subList(0, lines.size() - 1)) {
            String label = needed
                    ? ReportText.SUBTRACTED.text(line.label())
                    : line.label().text();
            String value = needed ? number(-line.value()) : line.total() ? number(line.value()) : signed(line.value());
            rows.add(new Row(label, value, "", "", line.unit(), line.total(), false));
            needed |= line.total();
        }
        String label = budget.inWay()
                .map(cause -> ReportText.OPEN_MARGIN.text(Quantity.MARGIN, cause.state()))
                .orElseGet(Quantity.MARGIN::text);
        rows.add(margin(label, budget.marginDb(), budget.inWay().isPresent()));
        List<Tolerance> tolerances = link.tolerances();
        if (!tolerances.isEmpty()) {
            tolerances.forEach(tolerance -> rows.add(row(tolerance)));
            rows.add(leftBy(Quantity.MARGIN_3SIGMA, budget.marginDb() + Tolerance.threeSigmaDb(tolerances)));
            rows.add(leftBy(Quantity.MARGIN_RSS, budget.marginDb() + Tolerance.rssDb(tolerances)));
        }
        return rows;
    }

    private static Row row(Tolerance tolerance) {
        ReportText wording =
                switch (tolerance.distribution()) {
                    case UNIFORM -> ReportText.UNIFORM;
                    case TRIANGULAR -> ReportText.TRIANGULAR;
                    case GAUSSIAN -> ReportText.GAUSSIAN;
                };
        return new Row(
                wording.text(tolerance.name()),
                "",
                signed(-tolerance.adverseDb()),
                signed(tolerance.favourableDb()),
                Quantity.MARGIN.unit(),
                false,
                false);
    }

    /** One that is negative is marked, since it may round to 0.00. */
    private static Row leftBy(Quantity kind, double marginDb) {
        return margin(marginDb < 0 ? Verdicts.marked(Verdict.FAIL, kind.text()) : kind.text(), marginDb, false);
    }

    private static Row margin(String label, double marginDb, boolean open) {
        return new Row(label, number(marginDb), "", "", Quantity.MARGIN.unit(), true, open);
    }

    private static String number(double value) {
        return Amounts.rounded(value, 2).toPlainString().replace('-', '−');
    }

    private static String signed(double value) {
        return (Amounts.rounded(value, 2).signum() > 0 ? "+" : "") + number(value);
    }

    /** The frequency, the range, the elevation (but for a relay) and the antenna in use, as a sentence. */
    public static String geometry(Link link, Budget budget) {
        String frequency = Numerals.plain(link.frequency() / 1e6);
        String range = Amounts.rounded(Quantity.RANGE.fromSi(budget.range()), 1).toPlainString();
        if (Double.isNaN(budget.elevation())) {
            return ReportText.RELAY_GEOMETRY.text(frequency, range, budget.antenna());
        }
        return ReportText.BUDGET_GEOMETRY.text(
                frequency,
                range,
                Amounts.rounded(Quantity.ELEVATION.fromSi(budget.elevation()), 1)
                        .toPlainString(),
                budget.antenna());
    }

    /** What leads from the margin to the 3σ margin, as a sentence; empty for a link without tolerances. */
    static Optional<String> spread(Link link) {
        List<Tolerance> tolerances = link.tolerances();
        double mean = tolerances.stream().mapToDouble(Tolerance::meanDb).sum();
        double deviation =
                Math.sqrt(tolerances.stream().mapToDouble(Tolerance::variance).sum());
        return tolerances.isEmpty()
                ? Optional.empty()
                : Optional.of(ReportText.TOLERANCE_SUM.text(signed(mean), number(deviation)));
    }

    /** Why a link has no budget at a moment, given what is then in its way, as a sentence. */
    public static String absence(Link link, Cause inWay) {
        return switch (inWay) {
            case OFF -> ReportText.LINK_OFF.text(link.name());
            case DATA, MIN_ELEVATION, SKYLINE, EARTH -> ReportText.LINK_HIDDEN.text(link.name(), inWay);
            default -> ReportText.LINK_SILENT.text(link.name(), inWay.state());
        };
    }

    /** Whether the link is closed, or what is in its way, as a sentence. */
    public static String state(Budget budget) {
        return budget.inWay()
                .map(cause -> ReportText.LINK_OPEN.text(cause.state()))
                .orElseGet(ReportText.LINK_CLOSED::text);
    }

    /** What a row's margin does not tell: that the link is open there, or opens before the next row. */
    public static Optional<String> caveat(StationResult station, Link link, int row) {
        Column times = station.column(Quantity.TIME);
        double time = times.get(row);
        Column closed = station.column(Quantity.CLOSED, link.name());
        if (closed.get(row) != 1) {
            return station.inWay(link, time)
                    .filter(cause -> cause != Cause.OFF)
                    .map(Cause::state)
                    .map(ReportText.OPEN_IN_ROW::text);
        }
        List<Arc> arcs = ArcTable.closed(station, link.name()).arcs();
        int found = Collections.binarySearch(
                arcs, new Arc(time, time, Cause.DATA, Cause.DATA), Comparator.comparingDouble(Arc::end));
        int arc = found < 0 ? ~found : found;
        // If the next row is open, it says so itself.
        boolean unseen = row + 1 < times.size()
                && arc < arcs.size()
                && arcs.get(arc).end() < times.get(row + 1)
                && closed.get(row + 1) == 1;
        return unseen
                ? Optional.of(
                        ReportText.OPENS_AFTER_ROW.text(arcs.get(arc).endCause().state()))
                : Optional.empty();
    }

    /** A link's {@link #caveat}s in their longer wording, by the causes at its arcs' ends. */
    public static Stream<String> caveats(StationResult station, Link link) {
        List<Arc> arcs = ArcTable.closed(station, link.name()).arcs();
        return Stream.concat(
                        Stream.of(Cause.BEAM),
                        arcs.stream().flatMap(arc -> Stream.of(arc.startCause(), arc.endCause())))
                .filter(cause -> cause != Cause.DATA && cause != Cause.OFF)
                .distinct()
                .map(Cause::state)
                .map(ReportText.OPENS_AFTER_ROW::text);
    }

    /** The flight time of the link's least margin; empty if the station never sees the vehicle while it is judged. */
    public static OptionalDouble worstMoment(StationResult station, Link link) {
        return station.check(Quantity.MARGIN, link).map(Check::at).orElse(OptionalDouble.empty());
    }
}
