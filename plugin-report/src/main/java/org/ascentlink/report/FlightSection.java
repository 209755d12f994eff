package org.ascentlink.report;

import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.orbit.Insertion;
import org.ascentlink.report.page.Page;
import org.ascentlink.report.page.Table;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Numerals;

/** The report's section on the flight itself: its profile, events and orbit, and its views. */
final class FlightSection {
    private FlightSection() {}

    static void add(AnalysisResult result, Page page) {
        page.section("flight", ReportText.THE_FLIGHT.text());
        Figures.add(result, () -> FlightFigure.MAP.draw(result, Theme.LIGHT), page);
        Figures.add(result, () -> FlightFigure.PROFILE.draw(result, Theme.LIGHT), page);
        page.table(events(result.scenario()));
        if (!result.insertion().hasComeDown()) {
            page.table(orbit(result.insertion()));
        }

        for (Figures.Part part : Figures.parts(result.scenario().flight())) {
            for (FlightFigure figure : List.of(FlightFigure.GLOBE, FlightFigure.VEHICLE)) {
                page.figure(part.name(), () -> Figures.over(part.span(), figure.draw(result, Theme.LIGHT), result)
                        .half());
            }
        }
    }

    private static Table events(Scenario scenario) {
        Flight flight = scenario.flight();
        Table table = new Table(ReportText.EVENTS.text())
                .styled("half")
                .words(ReportText.EVENT)
                .numbers(ReportText.AT);
        for (FlightEvent event : scenario.events()) {
            table.row(
                    event.name(),
                    event.time() < flight.start() || event.time() > flight.end()
                            ? ReportText.OUTSIDE_FLIGHT.text(Numerals.flightTime(event.time()))
                            : CoastText.time(flight, event.time()));
        }
        return table;
    }

    private static Table orbit(Insertion orbit) {
        Table table = new Table(OrbitText.heading(orbit))
                .styled("half")
                .words(ReportText.ELEMENT)
                .numbers(ReportText.VALUE)
                .note(ReportText.ORBIT_BASIS.text());
        OrbitText.lines(orbit).forEach(line -> table.row(line.label(), line.value()));
        return table;
    }
}
