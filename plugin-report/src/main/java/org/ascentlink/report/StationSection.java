package org.ascentlink.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Budget;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.report.page.Cell;
import org.ascentlink.report.page.Page;
import org.ascentlink.report.page.Table;
import org.ascentlink.station.Station;
import org.ascentlink.text.Numerals;
import org.orekit.bodies.GeodeticPoint;

/** The report's section on all stations together, and its appendix with the detail of each. */
final class StationSection {
    private static final String APPENDIX = "detail";

    private final AnalysisResult result;
    private final StationResult station;
    private final Flight flight;
    private final String name;

    private StationSection(AnalysisResult result, StationResult station) {
        this.result = result;
        this.station = station;
        flight = result.scenario().flight();
        name = station.station().name();
    }

    static void addOverview(AnalysisResult result, boolean withVerdicts, Page page) {
        page.section("stations", ReportText.STATIONS.text());
        if (withVerdicts) {
            page.table(verdicts(result));
        }
        Figures.add(result, () -> FlightFigure.TIMELINE.draw(result, Theme.LIGHT), page);
        if (result.stations().stream().anyMatch(station -> !station.station().isRelay())) {
            Figures.add(result, () -> FlightFigure.ELEVATIONS.draw(result, Theme.LIGHT), page);
        }

        page.pointer(APPENDIX, ReportText.SEE_DETAIL::text);
    }

    static Table verdicts(AnalysisResult result) {
        Flight flight = result.scenario().flight();
        Table table = new Table(ReportText.STATION_VERDICTS.text())
                .words(ReportText.STATION, ReportText.VERDICT)
                .numbers(ReportText.CHECKS_PASSED, ReportText.ACQUISITION, ReportText.LOSS, ReportText.TIME_VISIBLE);
        for (StationResult station : result.stations()) {
            List<OverallCheck> checks = OverallCheck.of(result, station);
            ArcTable visible = ArcTable.visible(station);
            table.row(
                    "",
                    List.of(
                            Cell.of(station.station().name()).leadingTo(id(result, station)),
                            Cell.of(result.verdict(station)),
                            Cell.of(ReportText.SHARE.text(
                                    checks.stream().filter(OverallCheck::passed).count(), checks.size())),
                            Cell.of(
                                    visible.arcs().isEmpty()
                                            ? CheckText.NONE
                                            : CoastText.time(flight, visible.start())),
                            Cell.of(visible.arcs().isEmpty() ? CheckText.NONE : CoastText.time(flight, visible.end())),
                            Cell.of(Seconds.duration(visible.total()))));
        }
        return table;
    }

    private static String id(AnalysisResult result, StationResult station) {
        return "station-" + (result.stations().indexOf(station) + 1);
    }

    static void addAppendix(AnalysisResult result, Page page) {
        page.appendix(APPENDIX, ReportText.DETAIL.text());
        result.stations().forEach(station -> new StationSection(result, station).add(page));
    }

    private void add(Page page) {
        page.subsection(id(result, station), name, Optional.of(result.verdict(station)));
        page.note(place(station.station()));
        ReportText measure = station.station().isRelay() ? ReportText.OVER_LIMB : ReportText.OVER_MASK;
        page.table(CheckTable.of(name, OverallCheck.of(result, station), result)
                .note(station.station()
                        .taskArc()
                        .map(arc -> ReportText.OVER_TASK_ARC.text(
                                Numerals.flightTime(arc.from()), Numerals.flightTime(arc.until()), measure))
                        .orElseGet(() -> ReportText.WHILE_VISIBLE.text(measure))));
        page.table(edges());
        page.table(arcs());
        // Those without tolerances are narrow, and fill the page side by side.
        station.links().stream()
                .sorted(Comparator.comparing(link -> !link.tolerances().isEmpty()))
                .forEach(link -> addBudget(link, page));
        new StationFigures(result, station, page).add();
    }

    private Table edges() {
        Table table = new Table(ReportText.EDGES.text(name))
                .words(ReportText.EDGE)
                .numbers(SpreadText.edgeHeadings().stream().skip(1).toList())
                .note(ReportText.EDGES_BASIS.text());
        for (SpreadText.EdgeRow edge : SpreadText.edges(result, station)) {
            table.row(
                    "",
                    Cell.of(Stream.concat(Stream.of(edge.title()), edge.figures().stream())
                            .toList()));
        }
        return table;
    }

    private Table arcs() {
        Table table = new Table(ReportText.ARCS.text(name))
                .words(ReportText.CONDITION)
                .numbers(ReportText.START, ReportText.END, ReportText.DURATION)
                .words(ReportText.START_CAUSE, ReportText.END_CAUSE);
        for (ArcTable arcs : ArcTable.of(station)) {
            for (ArcLine line : ArcLine.of(arcs, flight)) {
                table.row(line.title(), line.start(), line.end(), line.duration(), line.startCause(), line.endCause());
            }
            if (arcs.arcs().isEmpty()) {
                table.row(ArcLine.titleOf(arcs), ReportText.NEVER.text());
            }
        }
        CoastText.note(flight).ifPresent(table::note);
        return table;
    }

    private void addBudget(Link link, Page page) {
        BudgetText.worstMoment(station, link).ifPresent(time -> {
            String title = ReportText.WORST_BUDGET.text(name, link.name(), CoastText.time(flight, time));
            station.budget(link, time)
                    .ifPresentOrElse(budget -> page.table(budget(title, link, budget)), () -> station.inWay(link, time)
                            .ifPresent(cause ->
                                    page.text(ReportText.NO_BUDGET.text(title, BudgetText.absence(link, cause)))));
        });
    }

    private static Table budget(String title, Link link, Budget budget) {
        List<String> headings = BudgetText.headings(link);
        Table table = new Table(title)
                .styled(headings.isEmpty() ? "budget half" : "budget")
                .words(ReportText.TERM)
                .numbers(headings.isEmpty() ? List.of(ReportText.VALUE.text()) : headings)
                .words(ReportText.UNIT)
                .note(BudgetText.geometry(link, budget) + " " + BudgetText.state(budget));
        BudgetText.spread(link).ifPresent(table::note);
        for (BudgetText.Row row : BudgetText.rows(link, budget)) {
            table.row(
                    row.open() ? "total open" : row.total() ? "total" : "",
                    Cell.of(
                            headings.isEmpty()
                                    ? List.of(row.label(), row.value(), row.unit())
                                    : List.of(row.label(), row.value(), row.adverse(), row.favourable(), row.unit())));
        }
        return table;
    }

    private static String place(Station station) {
        GeodeticPoint point = station.location();
        if (station.isRelay()) {
            return ReportText.RELAY_PLACE.text(
                    degrees(point.getLongitude()), Numerals.plain(station.clearance() / 1000));
        }
        String place =
                ReportText.PLACE.text(degrees(point.getLatitude()), degrees(point.getLongitude()), point.getAltitude());
        return station.heading().isEmpty()
                ? place
                : ReportText.SHIP_PLACE.text(place, degrees(station.heading().getAsDouble()));
    }

    private static String degrees(double angle) {
        return Numerals.plain(Math.toDegrees(angle)) + "°";
    }
}
