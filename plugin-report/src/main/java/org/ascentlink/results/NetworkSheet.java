package org.ascentlink.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.chart.Amounts;
import org.ascentlink.link.Link;
import org.ascentlink.report.CoverLoss;
import org.ascentlink.report.SpreadText;
import org.ascentlink.report.WeakestStation;
import org.ascentlink.results.Sheets.Field;
import org.ascentlink.results.Sheets.Line;

/** The sheet of each link across all stations: its totals, its turns, and the cover that each station's failure costs. */
final class NetworkSheet {
    private final List<Line> lines;
    private final Network network;
    private final Link link;

    private NetworkSheet(Network network, List<Line> lines) {
        this.lines = lines;
        this.network = network;
        link = network.link();
    }

    static void add(AnalysisResult result, Sheets sheets) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (Network network : result.networks()) {
            if (new NetworkTable(network).isAnalysed()) {
                NetworkSheet sheet = new NetworkSheet(network, lines);
                sheet.addMargins(result);
                sheet.addTotals();
                sheet.addTurns();
                CoverLoss.of(result, network).forEach(sheet::addLoss);
            } else {
                lines.add(Line.of(network.link().name(), SheetText.LEFT_OUT.text())
                        .bold());
            }
        }
        SpreadText.note(result).ifPresent(note -> lines.add(Line.of(note)));
        sheets.add(
                SheetText.NETWORK,
                List.of(
                        Field.words(SheetText.LINK, 16),
                        Field.words(SheetText.ITEM, 32),
                        Field.words(SheetText.STATION, 20),
                        Field.numbers(SheetText.START, "0.000"),
                        Field.numbers(SheetText.END, "0.000"),
                        Field.numbers(SheetText.DURATION, "0.000"),
                        Field.numbers(SheetText.MARGIN, "0.00"),
                        Field.words(SheetText.REMARK, 70)),
                lines);
    }

    private void addMargins(AnalysisResult result) {
        network.leastMargin()
                .ifPresent(least -> addMargin(SheetText.LEAST_MARGIN, least.station(), least.time(), least.marginDb()));
        WeakestStation.of(result, link)
                .ifPresent(weakest ->
                        addMargin(SheetText.WEAKEST_STATION, weakest.name(), weakest.time(), weakest.marginDb()));
    }

    private void addMargin(SheetText item, String station, double time, double marginDb) {
        lines.add(Line.of(
                        link.name(),
                        item.text(),
                        station,
                        time,
                        "",
                        "",
                        Double.isFinite(marginDb) ? marginDb : SheetText.NO_SIGNAL.text(),
                        SheetText.REQUIRED.text(Amounts.stated(link.requiredMarginDb(), Quantity.MARGIN)))
                .bold());
    }

    private void addTotals() {
        NetworkTable table = new NetworkTable(network);
        addTotal(
                SheetText.SERVED_IN_ALL,
                "",
                NetworkTable.durations(table.rows(NetworkTable.Kind.SERVICE)).sum());
        addTotal(
                SheetText.GAPS_IN_ALL,
                "",
                NetworkTable.durations(table.rows(NetworkTable.Kind.GAP)).sum());
        link.cover().ifPresent(cover -> {
            addSpan(SheetText.COVER, "", cover.from(), cover.until(), SheetText.AT_ONCE.text(link.coverStations()));
            addTotal(SheetText.LACKING_IN_ALL, "", CoverLoss.total(network.shortfalls()));
        });
    }

    private void addTurns() {
        NetworkTable table = new NetworkTable(network);
        Stream.of(NetworkTable.Kind.values())
                .flatMap(kind -> table.rows(kind).stream())
                .sorted(Comparator.comparingDouble(NetworkTable.Row::start).thenComparingDouble(NetworkTable.Row::end))
                .forEach(row -> {
                    switch (row.kind()) {
                        case SERVICE -> addSpan(SheetText.SERVICE, row.station(), row.start(), row.end(), "");
                        case HANDOVER ->
                            addSpan(
                                    SheetText.HANDOVER,
                                    row.station(),
                                    row.start(),
                                    row.end(),
                                    SheetText.TO.text(row.next()));
                        case TOO_FEW -> addSpan(SheetText.TOO_FEW, "", row.start(), row.end(), "");
                        case GAP ->
                            addSpan(
                                    SheetText.GAP,
                                    "",
                                    row.start(),
                                    row.end(),
                                    network.describe(row.gap().orElseThrow()).text());
                    }
                });
    }

    private void addLoss(CoverLoss loss) {
        addTotal(SheetText.LOST_IN_ALL, loss.station(), CoverLoss.total(loss.lost()));
        loss.lost().forEach(span -> addSpan(SheetText.LOST, loss.station(), span.from(), span.until(), ""));
        if (link.coverStations() > 1) {
            addTotal(SheetText.ALONE_IN_ALL, loss.station(), CoverLoss.total(loss.alone()));
        }
    }

    private void addTotal(SheetText item, String station, double seconds) {
        lines.add(Line.of(link.name(), item.text(), station, "", "", seconds).bold());
    }

    private void addSpan(SheetText item, String station, double start, double end, String remark) {
        lines.add(Line.of(link.name(), item.text(), station, start, end, end - start, "", remark));
    }
}
