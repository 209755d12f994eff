package org.ascentlink.report;

import java.math.BigDecimal;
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
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.chart.Amounts;
import org.ascentlink.link.Link;

/** A link's budget as a reader sees it, in the report and in the workbench. */
public final class BudgetText {
    /**
     * A term, or with {@code total} the sum of the terms above it.
     *
     * @param open whether this is the margin of a link that is open
     */
    public record Row(String label, String value, String unit, boolean total, boolean open) {}

    private BudgetText() {}

    /** To a hundredth of a decibel. A term always has its sign, and the last row is the margin. */
    public static List<Row> rows(Budget budget) {
        List<Row> rows = new ArrayList<>();
        List<Budget.Line> lines = budget.lines();
        for (Budget.Line line : lines) {
            Optional<Cause> inWay = budget.inWay().filter(any -> rows.size() == lines.size() - 1);
            String label = inWay.map(cause -> ReportText.OPEN_MARGIN.text(line.label(), cause.state()))
                    .orElseGet(line.label()::text);
            rows.add(new Row(label, value(line), line.unit(), line.total(), inWay.isPresent()));
        }
        return rows;
    }

    private static String value(Budget.Line line) {
        BigDecimal value = Amounts.rounded(line.value(), 2);
        return (value.signum() > 0 && !line.total() ? "+" : "")
                + value.toPlainString().replace('-', '−');
    }

    /** The antenna in use, the range and the elevation, as a sentence. */
    public static String geometry(Budget budget) {
        return ReportText.BUDGET_GEOMETRY.text(
                budget.antenna(),
                Amounts.rounded(Quantity.RANGE.fromSi(budget.range()), 1).toPlainString(),
                Amounts.rounded(Quantity.ELEVATION.fromSi(budget.elevation()), 1)
                        .toPlainString());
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
            return station.inWay(link, time).map(Cause::state).map(ReportText.OPEN_IN_ROW::text);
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
                .filter(cause -> cause != Cause.DATA)
                .distinct()
                .map(Cause::state)
                .map(ReportText.OPENS_AFTER_ROW::text);
    }

    /** The flight time of the link's least margin; empty if the station never sees the vehicle while it is judged. */
    public static OptionalDouble worstMoment(StationResult station, Link link) {
        return station.check(Quantity.MARGIN, link).map(Check::at).orElse(OptionalDouble.empty());
    }
}
