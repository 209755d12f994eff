package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.Action;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.overview.LinkFigure;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.workspace.Selection;
import org.jfree.chart.JFreeChart;

/** A figure against time that is the same whichever station is selected. */
final class MissionFigure implements Figure {

    private final AnalysisResult result;
    private final JFreeChart chart;
    private final Supplier<List<DataColumn>> data;

    private MissionFigure(AnalysisResult result, JFreeChart chart, Supplier<List<DataColumn>> data) {
        this.result = result;
        this.chart = chart;
        this.data = data;
    }

    static Figure of(FlightFigure kind, Selection selection, Theme theme) {
        AnalysisResult result = selection.result();
        return new MissionFigure(result, kind.draw(result, theme), () -> kind.data(result));
    }

    /** Each link's margins, and then the elevations. */
    static List<Figure> allStations(Selection selection, Theme theme, List<Figure> earlier) {
        AnalysisResult result = selection.result();
        return areOf(earlier, result)
                ? earlier
                : Stream.concat(
                                result.networks().stream()
                                        .map(network -> new MissionFigure(
                                                result,
                                                LinkFigure.MARGINS.draw(result, network, theme),
                                                () -> LinkFigure.MARGINS.data(result, network))),
                                Stream.of(of(FlightFigure.ELEVATIONS, selection, theme)))
                        .toList();
    }

    static List<Figure> profile(Selection selection, Theme theme, List<Figure> earlier) {
        return areOf(earlier, selection.result()) ? earlier : List.of(of(FlightFigure.PROFILE, selection, theme));
    }

    private static boolean areOf(List<Figure> figures, AnalysisResult result) {
        return figures.stream().anyMatch(figure -> figure instanceof MissionFigure old && old.result.equals(result));
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public String title() {
        return chart.getTitle().getText();
    }

    @Override
    public List<DataColumn> data() {
        return data.get();
    }

    @Override
    public int leastHeight() {
        return chart.getPlot() instanceof TimelinePlot strips ? strips.fullHeight() : Figure.super.leastHeight();
    }

    /** The legend names every station. */
    @Override
    public int leastWidth() {
        return 2 * Figure.super.leastWidth();
    }

    /** All stations have the same rows. */
    @Override
    public void mark(CursorMarks marks, Picture picture, TimeCursor cursor) {
        StationResult any = result.stations().get(0);
        marks.across(cursor.time(), any, cursor.rowIn(any));
    }

    @Override
    public OptionalDouble timeAt(Picture picture, Point2D point) {
        return picture.timeAt(point);
    }

    @Override
    public Optional<String> explain(Picture picture, Point2D point) {
        return chart.getPlot() instanceof TimelinePlot strips
                ? strips.explain(point, picture.area())
                : Optional.empty();
    }

    @Override
    public Optional<Action> offerAt(Picture picture, Point2D point) {
        return chart.getPlot() instanceof TimelinePlot strips
                ? TimelineFigure.searchAt(strips, picture, point)
                : Optional.empty();
    }
}
