package org.ascentlink.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Dispersion;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.report.OverallCheck;

/** A summary sheet and one for each station, which are the same in every language; then the sheets for reading. */
final class ResultWorkbook {
    private final List<Sheets.Line> summary = new ArrayList<>();

    private ResultWorkbook() {}

    static void write(AnalysisResult result, OutputStream out) throws IOException {
        ResultWorkbook book = new ResultWorkbook();
        result.notJudged().forEach(sentence -> book.row(Verdict.NOT_JUDGED.key(), sentence.toString()));
        book.checks(result);
        result.dispersion().ifPresent(all -> book.edges(all, result.stations()));
        book.arcs(result.stations());
        List<NetworkTable> networks =
                result.networks().stream().map(NetworkTable::new).toList();
        book.networks(networks);
        book.causes(networks);
        book.verdicts(result);
        Sheets.write(out, Sheets.MOST_ROWS, sheets -> {
            Sheets.Line title = new Sheets.Line(
                    List.of(result.verdict().key(), result.scenario().name()), true);
            sheets.add("Summary", title, book.summary.iterator(), 20);
            for (StationResult station : result.stations()) {
                StationTable table = new StationTable(station);
                sheets.add(
                        station.station().name(),
                        new Sheets.Line(
                                station.columns().stream().map(Column::name).toList(), true),
                        IntStream.range(0, station.rowCount())
                                .mapToObj(row -> new Sheets.Line(
                                        station.columns().stream()
                                                .map(column -> cell(table, column, row))
                                                .toList(),
                                        false))
                                .iterator(),
                        22);
            }
            // Last, so that a script finds the others in their places, and a station named Inputs keeps its name.
            VerdictSheet.add(result, sheets);
            NetworkSheet.add(result, sheets);
            BudgetSheet.add(result, sheets);
            InputSheet.add(result.scenario(), sheets);
        });
    }

    /** Rounded as in the station's own table. */
    private static Object cell(StationTable table, Column column, int row) {
        String text = table.cell(column, row);
        return column.quantity() == Quantity.ANTENNA || !Double.isFinite(column.get(row)) ? text : Double.valueOf(text);
    }

    private void checks(AnalysisResult result) {
        List<String> names =
                new ArrayList<>(List.of("station", "check", "verdict", "bound", "limit", "worst", "unit", "at_s"));
        if (result.dispersion().isPresent()) {
            names.addAll(List.of("nominal_worst", "flight", "failures", "flights"));
        }
        names.add("failure");
        heading(names.toArray(String[]::new));
        result.stations().forEach(station -> checks(station.station().name(), OverallCheck.of(result, station)));
        result.networks().forEach(network -> checks("", OverallCheck.of(result, network)));
    }

    private void checks(String station, List<OverallCheck> checks) {
        for (OverallCheck overall : checks) {
            Check check = overall.worst();
            List<Object> cells = new ArrayList<>(List.of(
                    station,
                    check.name(),
                    overall.verdict().key(),
                    check.bound().name().toLowerCase(Locale.ROOT),
                    check.limit(),
                    check.worst().orElse(Double.NaN),
                    check.quantity().unit(),
                    check.at().orElse(Double.NaN)));
            if (overall.isDispersed()) {
                cells.addAll(List.of(
                        overall.nominal().worst().orElse(Double.NaN),
                        overall.flight(),
                        (double) overall.failures(),
                        (double) overall.flights()));
            }
            cells.add(check.failure()
                    .map(failure -> failure.sentence().toString())
                    .orElse(""));
            row(cells.toArray());
        }
    }

    private void edges(Dispersion all, List<StationResult> stations) {
        heading(
                "station",
                "edge",
                "nominal_s",
                "earliest_s",
                "latest_s",
                "azimuth_from_deg",
                "azimuth_spread_deg",
                "flights");
        for (StationResult station : stations) {
            for (Dispersion.Pass pass : all.passes(station)) {
                edge(station, "acquisition", pass.acquisition());
                edge(station, "loss", pass.loss());
            }
        }
    }

    private void edge(StationResult station, String kind, Dispersion.Edge edge) {
        row(
                station.station().name(),
                kind,
                edge.nominal(),
                edge.earliest(),
                edge.latest(),
                edge.leastAzimuth(),
                edge.azimuthSpread(),
                (double) edge.flights());
    }

    private void arcs(List<StationResult> stations) {
        heading("station", "arc", "start_s", "end_s", "duration_s", "start_cause", "end_cause");
        for (StationResult station : stations) {
            ArcTable.of(station).forEach(table -> arcs(station, table));
        }
    }

    private void arcs(StationResult station, ArcTable table) {
        for (Arc arc : table.arcs()) {
            row(
                    station.station().name(),
                    table.key(),
                    arc.start(),
                    arc.end(),
                    arc.duration(),
                    arc.startCause().key(),
                    arc.endCause().key());
        }
    }

    private void networks(List<NetworkTable> networks) {
        heading("link", "network", "start_s", "end_s", "duration_s", "station", "next_station", "cause");
        for (NetworkTable table : networks) {
            String link = table.network().link().name();
            for (NetworkTable.Kind kind : NetworkTable.Kind.values()) {
                for (NetworkTable.Row span : table.rows(kind)) {
                    row(
                            link,
                            kind.key(),
                            span.start(),
                            span.end(),
                            span.duration(),
                            span.station(),
                            span.next(),
                            span.cause());
                }
            }
        }
    }

    private void causes(List<NetworkTable> networks) {
        heading("link", "gap_start_s", "start_s", "end_s", "duration_s", "station", "cause");
        for (NetworkTable table : networks) {
            String link = table.network().link().name();
            for (NetworkTable.Row gap : table.rows(NetworkTable.Kind.GAP)) {
                for (Network.Hindrance part : table.causes(gap)) {
                    row(
                            link,
                            gap.start(),
                            part.start(),
                            part.end(),
                            part.end() - part.start(),
                            part.station(),
                            part.cause().key());
                }
            }
        }
    }

    private void verdicts(AnalysisResult result) {
        heading("scope", "name", "verdict");
        for (StationResult station : result.stations()) {
            row("station", station.station().name(), result.verdict(station).key());
        }
        for (Network network : result.networks()) {
            row("network", network.link().name(), result.verdict(network).key());
        }
    }

    private void heading(String... names) {
        row();
        summary.add(new Sheets.Line(List.of(names), true));
    }

    private void row(Object... cells) {
        summary.add(new Sheets.Line(List.of(cells), false));
    }
}
