package org.ascentlink.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Dispersion;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Amounts;
import org.ascentlink.flight.Flight;

/** What dispersed flights add for a reader, in the report, on the terminal and in the workbench. */
public final class SpreadText {
    private SpreadText() {}

    /** An acquisition or a loss, with a figure under each of the {@link #edgeHeadings} but the first. A relay's has no azimuths. */
    public record EdgeRow(String title, List<String> figures) {
        public String sentence() {
            return (figures.contains(CheckText.NONE) ? ReportText.RELAY_EDGE_SENTENCE : ReportText.EDGE_SENTENCE)
                    .text(Stream.concat(Stream.of(title), figures.stream()).toArray());
        }
    }

    /** Says which flights the verdicts count; empty without dispersed ones. */
    public static Optional<String> note(AnalysisResult result) {
        return result.dispersion().map(all -> ReportText.FLIGHTS_NOTE.text(all.flights()));
    }

    public static List<String> checkHeadings() {
        return texts(
                ReportText.CHECK,
                ReportText.WORST_FLIGHT,
                ReportText.NOMINAL_VALUE,
                ReportText.WORST,
                ReportText.FAILING);
    }

    /** Under the {@link #checkHeadings}. */
    public static List<String> cells(OverallCheck check) {
        return List.of(
                check.nominal().title().text(),
                check.flightName(),
                CheckText.worst(check.nominal()),
                CheckText.worst(check.worst()),
                check.failing());
    }

    public static List<String> edgeHeadings() {
        return texts(
                ReportText.EDGE,
                ReportText.NOMINAL_TIME,
                ReportText.EARLIEST,
                ReportText.LATEST,
                ReportText.AZIMUTH_FROM,
                ReportText.AZIMUTH_SPREAD,
                ReportText.FLIGHT_COUNT);
    }

    /** In order of time; empty without dispersed flights. */
    public static List<EdgeRow> edges(AnalysisResult result, StationResult station) {
        Flight flight = result.scenario().flight();
        List<EdgeRow> rows = new ArrayList<>();
        int number = 0;
        for (Dispersion.Pass pass :
                result.dispersion().map(all -> all.passes(station)).orElse(List.of())) {
            number++;
            rows.add(row(ReportText.NTH_ACQUISITION.text(number), pass.acquisition(), flight));
            rows.add(row(ReportText.NTH_LOSS.text(number), pass.loss(), flight));
        }
        return rows;
    }

    private static EdgeRow row(String title, Dispersion.Edge edge, Flight flight) {
        return new EdgeRow(
                title,
                List.of(
                        Seconds.moment(edge.nominal(), flight),
                        Seconds.moment(edge.earliest(), flight),
                        Seconds.moment(edge.latest(), flight),
                        degrees(edge.leastAzimuth()).replace("360.00", "0.00"),
                        degrees(edge.azimuthSpread()),
                        Integer.toString(edge.flights())));
    }

    private static String degrees(double angle) {
        return Double.isNaN(angle) ? CheckText.NONE : Amounts.rounded(angle, 2).toPlainString();
    }

    private static List<String> texts(ReportText... phrases) {
        return Stream.of(phrases).map(ReportText::text).toList();
    }
}
