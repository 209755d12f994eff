package org.ascentlink.report;

import java.util.List;
import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Amounts;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.report.page.Cell;
import org.ascentlink.report.page.Table;
import org.ascentlink.text.Numerals;

/** Each link's verdict, least margins and gaps. */
final class LinkTable {
    // The widths of columns, in ems.
    private static final double NAME = 8.5;
    private static final double STATION = 8;

    private static final int MOST_SPANS = 2;

    private LinkTable() {}

    static Table of(AnalysisResult result, List<Link> links) {
        Table table = new Table(ReportText.LINKS.text())
                .styled("links")
                .words(ReportText.LINK)
                .column(Cell.of(ReportText.COVER.text()).styled("cover"))
                .column(Cell.of(ReportText.BEST_STATION.text()).styled("least"))
                .column(Cell.of(ReportText.WEAKEST_STATION.text()).styled("least"))
                .column(Cell.of(ReportText.GAPS.text()).styled("spans"))
                .note(ReportText.LEAST_MARGIN_BASIS.text());
        for (Link link : links) {
            Optional<Network> network = result.networks().stream()
                    .filter(each -> each.link().equals(link) && new NetworkTable(each).isAnalysed())
                    .findFirst();
            Flight flight = result.scenario().flight();
            table.row(
                    "",
                    List.of(
                            Cell.of(Print.cut(link.name(), 1.8 * NAME))
                                    .noted((link.direction() == Direction.UP ? ReportText.UPLINK : ReportText.DOWNLINK)
                                            .text(Numerals.plain(link.frequency() / 1e6))),
                            Verdicts.shown(result, link)
                                    .map(verdict -> Cell.of(verdict).noted(cover(link)))
                                    .orElse(Cell.of(ReportText.NOT_REQUIRED.text())
                                            .styled("aside")),
                            network.flatMap(Network::leastMargin)
                                    .map(least -> margin(least, link, flight))
                                    .orElse(Cell.of(CheckText.NONE)),
                            WeakestStation.of(result, link)
                                    .map(weakest -> margin(
                                            new Network.LeastMargin(weakest.time(), weakest.name(), weakest.marginDb()),
                                            link,
                                            flight))
                                    .orElse(Cell.of(CheckText.NONE)),
                            network.map(each -> gaps(each, flight)).orElse(Cell.of(CheckText.NONE))));
        }
        return table;
    }

    /** The printed lines of a link's row. A long name, several gaps or a margin in bold take a third. */
    static double lines(AnalysisResult result, Link link) {
        boolean wraps = Print.lines(link.name(), NAME) > 1
                || result.networks().stream()
                        .anyMatch(network ->
                                network.link().equals(link) && network.gaps().size() > 1)
                || WeakestStation.of(result, link)
                        .filter(weakest -> weakest.marginDb() < link.requiredMarginDb())
                        .isPresent();
        return wraps ? 3.1 : 2.2;
    }

    /** A gap outside it does not fail the link. */
    private static String cover(Link link) {
        return link.cover()
                .filter(span -> Double.isFinite(span.until() - span.from()))
                .map(span -> ReportText.SPAN.text(Numerals.plain(span.from()), Numerals.plain(span.until())))
                .orElse("");
    }

    private static Cell margin(Network.LeastMargin least, Link link, Flight flight) {
        double required = link.requiredMarginDb();
        boolean kept = least.marginDb() >= required;
        String margin = !Double.isFinite(least.marginDb())
                ? ReportText.NO_SIGNAL.text()
                : kept
                        ? Amounts.kept(least.marginDb(), required, Quantity.MARGIN)
                        : Amounts.measured(least.marginDb(), required, Quantity.MARGIN);
        return Cell.of(ReportText.AGAINST.text(margin, Amounts.stated(required, Quantity.MARGIN)))
                .styled(kept ? "" : "short")
                .noted(ReportText.WHERE.text(
                        CoastText.time(flight, least.time()), Print.cut(least.station(), STATION)));
    }

    private static Cell gaps(Network network, Flight flight) {
        List<Interval> gaps = network.gaps().stream()
                .map(gap -> new Interval(gap.start(), gap.end()))
                .toList();
        return gaps.isEmpty()
                ? Cell.of(ReportText.NO_GAP.text())
                : Cell.of(ReportText.GAP_TOTAL.text(gaps.size(), Seconds.duration(CoverLoss.total(gaps))))
                        .noted(Seconds.spans(gaps, MOST_SPANS, flight));
    }
}
