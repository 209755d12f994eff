package org.ascentlink.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.analysis.Network;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.arcs.NetworkTable.Kind;
import org.ascentlink.arcs.NetworkTable.Row;
import org.ascentlink.flight.Flight;

/**
 * A row of a {@link NetworkTable} for a reader, or a run of short gaps or services with all that lies within it.
 *
 * @param rows the one row, or those of the run
 */
public record NetworkLine(List<Row> rows, String text) {

    /** In order of time. */
    public static List<NetworkLine> of(Network network) {
        NetworkTable table = new NetworkTable(network);
        List<Row> services = table.rows(Kind.SERVICE);
        List<Row> handovers = table.rows(Kind.HANDOVER);
        List<NetworkLine> lines = new ArrayList<>();
        ShortSpans.of(table.rows(Kind.GAP), NetworkLine::areBrief)
                .forEach(run -> lines.add(gaps(run, services, network)));
        List<Row> alone = new ArrayList<>(services);
        lines.stream().filter(NetworkLine::isRun).forEach(run -> alone.removeIf(turn -> isAmong(turn, run.rows())));
        ShortSpans.of(alone, (turn, next) -> next.start() <= turn.end() && areBrief(turn, next))
                .forEach(run -> lines.add(services(run)));
        outsideRuns(handovers, services, lines)
                .forEach(row ->
                        lines.add(new NetworkLine(List.of(row), ReportText.HANDOVER.text(row.station(), row.next()))));
        int needed = network.link().coverStations();
        ShortSpans.of(table.rows(Kind.TOO_FEW), NetworkLine::areBrief)
                .forEach(run -> lines.add(new NetworkLine(
                        run,
                        (run.size() == 1 ? ReportText.TOO_FEW : ReportText.TOO_FEW_RUN).text(needed, run.size()))));
        // A handover with no overlap starts with the service that follows it.
        lines.sort(Comparator.comparingDouble(NetworkLine::start).thenComparingDouble(NetworkLine::end));
        return lines;
    }

    private static boolean areBrief(Row row, Row next) {
        return ShortSpans.areBrief(row.duration(), next.start() - row.end(), next.duration());
    }

    /** Between the gaps of a run, or a sliver at one of its ends. */
    private static boolean isAmong(Row service, List<Row> gaps) {
        return service.start() > gaps.get(0).start() - ShortSpans.SHORT
                && service.end() < gaps.get(gaps.size() - 1).end() + ShortSpans.SHORT;
    }

    private static List<Row> outsideRuns(List<Row> handovers, List<Row> services, List<NetworkLine> lines) {
        List<Row> outside = new ArrayList<>(handovers);
        for (NetworkLine line : lines) {
            if (line.isRun()) {
                List<Row> taken = new ArrayList<>(line.rows());
                if (line.isGap()) {
                    services.stream().filter(turn -> isAmong(turn, line.rows())).forEach(taken::add);
                }
                double start = taken.stream().mapToDouble(Row::start).min().orElseThrow();
                double end = taken.stream().mapToDouble(Row::end).max().orElseThrow();
                outside.removeIf(handover -> handover.end() > start && handover.end() < end);
            }
        }
        return outside;
    }

    private static NetworkLine gaps(List<Row> run, List<Row> services, Network network) {
        Row longest = longest(run);
        Network.Gap gap = longest.gap().orElseThrow();
        if (run.size() == 1) {
            return new NetworkLine(run, ReportText.GAP.text(network.describe(gap)));
        }
        return new NetworkLine(
                run,
                ReportText.GAP_RUN.text(
                        run.size(),
                        Seconds.duration(NetworkTable.durations(run).sum()),
                        Seconds.duration(longest.duration()),
                        network.describe(gap),
                        stations(services.stream().filter(turn -> isAmong(turn, run)))));
    }

    private static NetworkLine services(List<Row> run) {
        return new NetworkLine(
                run,
                (run.size() == 1 ? ReportText.SERVED_BY : ReportText.SERVICE_RUN)
                        .text(stations(run.stream()), run.size()));
    }

    private static List<String> stations(Stream<Row> rows) {
        return rows.map(Row::station).distinct().toList();
    }

    private static Row longest(List<Row> rows) {
        return Collections.max(rows, Comparator.comparingDouble(Row::duration));
    }

    /** The row that stands for the line. */
    public Row longest() {
        return longest(rows);
    }

    public boolean isRun() {
        return rows.size() > 1;
    }

    public boolean isGap() {
        return rows.get(0).kind() == Kind.GAP;
    }

    /** Whether one more station could help: in a gap, or with too few. */
    public boolean lacksStation() {
        return isGap() || rows.get(0).kind() == Kind.TOO_FEW;
    }

    public double start() {
        return rows.get(0).start();
    }

    public double end() {
        return rows.get(rows.size() - 1).end();
    }

    /** The start, the end and the duration, which for a run is the total of its rows. */
    public List<String> figures(Flight flight) {
        return List.of(
                Seconds.moment(start(), flight),
                Seconds.moment(end(), flight),
                Seconds.duration(NetworkTable.durations(rows).sum()));
    }
}
