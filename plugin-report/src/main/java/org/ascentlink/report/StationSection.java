package org.ascentlink.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Link;
import org.ascentlink.text.Numerals;
import org.orekit.bodies.GeodeticPoint;

/** One station's part of the report, in the words that the template prints. */
record StationSection(
        String id,
        String name,
        Badge verdict,
        Overview overview,
        String place,
        String scope,
        List<String> failures,
        List<CheckRow> checks,
        List<SpreadText.EdgeRow> edges,
        List<Condition> conditions,
        List<FigureSet> figureSets,
        List<BudgetTable> budgets) {
    record Overview(String checksPassed, String acquisition, String loss, String timeVisible) {}

    record CheckRow(
            String title,
            String limit,
            String worst,
            String time,
            Badge verdict,
            String nominal,
            String flight,
            String failing) {}

    boolean hasEdges() {
        return !edges.isEmpty();
    }

    record Condition(String title, List<ArcLine> arcs) {}

    record BudgetTable(String title, String remark, List<String> headings, List<BudgetText.Row> rows) {
        boolean hasTolerances() {
            return !headings.isEmpty();
        }
    }

    static StationSection of(AnalysisResult result, int index) {
        StationResult station = result.stations().get(index);
        Flight flight = result.scenario().flight();
        String id = "station-" + (index + 1);
        List<OverallCheck> checks = OverallCheck.of(result, station);
        return new StationSection(
                id,
                station.station().name(),
                Badge.of(result.verdict(station)),
                overview(station, checks, flight),
                place(station.station().location()),
                station.station()
                        .taskArc()
                        .map(arc -> ReportText.OVER_TASK_ARC.text(
                                Numerals.flightTime(arc.from()), Numerals.flightTime(arc.until())))
                        .orElseGet(ReportText.WHILE_VISIBLE::text),
                failures(checks),
                checks.stream().map(check -> row(check, flight)).toList(),
                SpreadText.edges(result, station),
                ArcTable.of(station).stream()
                        .map(table -> new Condition(ArcLine.titleOf(table), ArcLine.of(table, flight)))
                        .toList(),
                FigureSet.of(result, station, id),
                station.links().stream()
                        .flatMap(link -> worstBudget(station, link, flight).stream())
                        .toList());
    }

    static List<String> failures(List<OverallCheck> checks) {
        return OverallCheck.reasons(checks).stream()
                .map(failure -> failure.sentence().text())
                .toList();
    }

    private static Optional<BudgetTable> worstBudget(StationResult station, Link link, Flight flight) {
        OptionalDouble least = BudgetText.worstMoment(station, link);
        if (least.isEmpty()) {
            return Optional.empty();
        }
        double time = least.getAsDouble();
        String title = ReportText.WORST_BUDGET.text(link.name(), CoastText.time(flight, time));
        return station.budget(link, time)
                .map(budget -> new BudgetTable(
                        title,
                        BudgetText.geometry(link, budget) + " " + BudgetText.state(budget),
                        BudgetText.headings(link),
                        BudgetText.rows(link, budget)))
                .or(() -> station.inWay(link, time)
                        .map(cause -> new BudgetTable(title, BudgetText.absence(link, cause), List.of(), List.of())));
    }

    private static Overview overview(StationResult station, List<OverallCheck> checks, Flight flight) {
        ArcTable visible = ArcTable.visible(station);
        return new Overview(
                ReportText.SHARE.text(
                        checks.stream().filter(OverallCheck::passed).count(), checks.size()),
                visible.arcs().isEmpty() ? CheckText.NONE : CoastText.time(flight, visible.start()),
                visible.arcs().isEmpty() ? CheckText.NONE : CoastText.time(flight, visible.end()),
                Seconds.duration(visible.total()));
    }

    private static String place(GeodeticPoint point) {
        return ReportText.PLACE.text(degrees(point.getLatitude()), degrees(point.getLongitude()), point.getAltitude());
    }

    private static String degrees(double angle) {
        return Numerals.plain(Math.toDegrees(angle)) + "°";
    }

    static CheckRow row(OverallCheck overall, Flight flight) {
        Check check = overall.worst();
        return new CheckRow(
                overall.withCaveat(check.title().text()),
                CheckText.limit(check),
                CheckText.worst(check),
                CheckText.time(check, flight),
                Badge.of(overall.verdict()),
                CheckText.worst(overall.nominal()),
                overall.flightName(),
                overall.failing());
    }
}
