package org.ascentlink.report;

import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.coverage.CoverageChart;
import org.ascentlink.chart.overview.LinkFigure;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.report.page.Cell;
import org.ascentlink.report.page.Drawing;
import org.ascentlink.report.page.Page;
import org.ascentlink.report.page.Table;

/** The report's section on each link across all stations. */
final class NetworkSection {
    static final String ID = "network";

    private final AnalysisResult result;
    private final Network network;
    private final Flight flight;
    private final String link;

    private NetworkSection(AnalysisResult result, Network network) {
        this.result = result;
        this.network = network;
        flight = result.scenario().flight();
        link = network.link().name();
    }

    static void add(AnalysisResult result, boolean withLinkTable, Page page) {
        List<Link> links = result.scenario().links();
        if (links.isEmpty()) {
            return;
        }
        page.section(ID, ReportText.NETWORK.text());
        if (withLinkTable) {
            page.table(LinkTable.of(result, links));
        }
        page.table(totals(result));
        for (Network network : result.networks()) {
            page.subsection(
                    "link-" + (result.networks().indexOf(network) + 1),
                    ReportText.NETWORK_OF.text(network.link().name()),
                    Verdicts.shown(result, network));
            new NetworkSection(result, network).add(page);
        }
    }

    private static Table totals(AnalysisResult result) {
        Table table = new Table(ReportText.NETWORK_TOTALS.text())
                .words(ReportText.LINK)
                .numbers(NetworkTotals.headings());
        for (Network network : result.networks()) {
            table.row(
                    "",
                    Cell.of(Stream.concat(
                                    Stream.of(network.link().name()),
                                    NetworkTotals.figures(new NetworkTable(network), CheckText.NONE).stream())
                            .toList()));
        }
        return table;
    }

    private void add(Page page) {
        page.table(CheckTable.of(link, OverallCheck.of(result, network), result));
        if (new NetworkTable(network).isAnalysed()) {
            Figures.add(result, () -> LinkFigure.MARGINS.draw(result, network, Theme.LIGHT), page);
            page.table(turns());
            page.table(losses());
        } else {
            page.text(ReportText.LINK_LEFT_OUT.text());
        }
        if (CoverageChart.matters(result.scenario(), network.link())) {
            page.figure(() -> new Drawing(
                    new CoverageChart(result.scenario(), network.link()).draw(Theme.LIGHT), Figures.ONE_PANEL));
        }
    }

    private Table turns() {
        Table table = new Table(ReportText.TURNS.text(link))
                .column(Cell.of(ReportText.STATE.text()).styled("state"))
                .numbers(ReportText.START, ReportText.END, ReportText.DURATION);
        for (NetworkLine line : NetworkLine.of(network)) {
            table.row(
                    line.lacksStation() ? "gap" : "",
                    Cell.of(Stream.concat(Stream.of(line.text()), line.figures(flight).stream())
                            .toList()));
        }
        return table;
    }

    private Table losses() {
        int needed = network.link().coverStations();
        List<String> headings = CoverLoss.headings(needed > 1);
        Table table = new Table(ReportText.LOSSES.text(link))
                .words(ReportText.FAILED_STATION)
                .numbers(headings.subList(1, headings.size() - 1))
                .words(ReportText.WHEN);
        for (CoverLoss loss : CoverLoss.of(result, network)) {
            table.row("", Cell.of(loss.cells(needed > 1, flight)));
        }
        if (network.link().cover().isEmpty()) {
            return table.note(ReportText.WITHOUT_COVER.text());
        }
        String basis = ReportText.WITHIN_COVER.text(needed);
        List<Interval> lacking = network.shortfalls();
        return table.note(
                lacking.isEmpty()
                        ? basis
                        : basis + " "
                                + ReportText.SHORTFALL.text(
                                        Seconds.duration(CoverLoss.total(lacking)), CoverLoss.when(lacking, flight)));
    }
}
