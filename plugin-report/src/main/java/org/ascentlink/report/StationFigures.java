package org.ascentlink.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.chart.pass.PassFigure;
import org.ascentlink.flight.Flight;
import org.ascentlink.report.Figures.Part;
import org.ascentlink.report.page.Page;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** A station's figures. The ascent and the first passes, which a long coast squeezes, each get their own. */
final class StationFigures {
    /** Days of coast would make a page too large to open. */
    private static final int MOST_PASSES = 3;

    /** Arcs less than this apart (s) are one pass, broken by the skyline. */
    private static final double PASS_GAP = 600;

    /** These have few curves, and stand in pairs. */
    private static final Set<StationFigure> SMALL =
            EnumSet.range(StationFigure.ELEVATION, StationFigure.ANGULAR_ACCELERATIONS);

    private final AnalysisResult result;
    private final StationResult station;
    private final Page page;

    StationFigures(AnalysisResult result, StationResult station, Page page) {
        this.result = result;
        this.station = station;
        this.page = page;
    }

    void add() {
        Flight flight = result.scenario().flight();
        double insertion = Figures.insertion(flight);
        double longestAscent = Figures.longestAscent(flight);
        Part whole = new Part("", Figures.whole(flight));
        StationFigure first = station.station().isRelay() ? StationFigure.RANGE : StationFigure.ELEVATION;
        if (station.visibleArcs().isEmpty()) {
            // The others would be empty.
            add(whole, () -> first.draw(result, station, Theme.LIGHT));
            return;
        }
        List<Range> passes = passes();
        if (passes.isEmpty() || flight.end() <= longestAscent) {
            addAll(whole);
            return;
        }
        add(new Part(ReportText.WITH_COAST.text(), whole.span()), () -> first.draw(result, station, Theme.LIGHT));
        double shown = insertion;
        if (passes.get(0).getLowerBound() < insertion) {
            shown = Math.min(longestAscent, Math.max(insertion, passes.get(0).getUpperBound()));
            addAll(new Part(ReportText.ASCENT.text(), new Range(flight.start(), shown)));
        }
        List<Range> later = endingAfter(shown, passes);
        for (int number = 1; number <= Math.min(MOST_PASSES, later.size()); number++) {
            addAll(new Part(
                    ReportText.COAST_PASS.text(number, later.size()), Range.expand(later.get(number - 1), 0.05, 0.05)));
        }
    }

    private List<Range> passes() {
        List<Range> passes = new ArrayList<>();
        for (Arc arc : station.visibleArcs()) {
            int last = passes.size() - 1;
            if (last >= 0 && arc.start() - passes.get(last).getUpperBound() < PASS_GAP) {
                passes.set(last, Range.expandToInclude(passes.get(last), arc.end()));
            } else if (arc.duration() > 0) {
                passes.add(new Range(arc.start(), arc.end()));
            }
        }
        return passes;
    }

    private static List<Range> endingAfter(double time, List<Range> passes) {
        return passes.stream().filter(pass -> pass.getUpperBound() > time).toList();
    }

    private void addAll(Part part) {
        for (StationFigure figure : StationFigure.values()) {
            if (figure.appliesTo(station)) {
                Supplier<JFreeChart> chart = () -> figure.draw(result, station, Theme.LIGHT);
                if (SMALL.contains(figure)) {
                    addHalf(part, chart);
                } else {
                    add(part, chart);
                }
            }
        }
        for (PassFigure figure : PassFigure.values()) {
            if (figure.appliesTo(station)) {
                addHalf(part, () -> figure.draw(result, station, Theme.LIGHT));
            }
        }
        for (Antenna antenna : station.antennas()) {
            if (antenna.hasPattern() && station.antennas().size() > 1) {
                addHalf(part, () -> PassFigure.aspect(result, station, antenna, Theme.LIGHT));
            }
        }
    }

    private void addHalf(Part part, Supplier<JFreeChart> chart) {
        page.figure(part.name(), () -> Figures.over(part.span(), chart.get(), result)
                .half());
    }

    private void add(Part part, Supplier<JFreeChart> chart) {
        page.figure(part.name(), () -> Figures.over(part.span(), chart.get(), result));
    }
}
