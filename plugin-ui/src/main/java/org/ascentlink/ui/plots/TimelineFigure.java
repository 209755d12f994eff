package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.swing.Action;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.chart.timeline.TimelinePlot;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.sites.SearchSiteAction;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.workspace.Selection;
import org.jfree.chart.JFreeChart;

/** The stations' lanes. A click on one selects its station. */
record TimelineFigure(Selection selection, JFreeChart chart) implements Figure {
    static List<Figure> of(Selection selection, Theme theme, List<Figure> earlier) {
        JFreeChart chart = earlier.stream()
                .filter(figure -> figure instanceof TimelineFigure old
                        && old.selection().result().equals(selection.result()))
                .map(Figure::chart)
                .findFirst()
                .orElseGet(() -> FlightFigure.TIMELINE.draw(selection.result(), theme));
        return List.of(new TimelineFigure(selection, chart));
    }

    @Override
    public String title() {
        return FlightFigure.TIMELINE.title();
    }

    @Override
    public List<DataColumn> data() {
        return FlightFigure.TIMELINE.data(selection.result());
    }

    @Override
    public int leastHeight() {
        return ((TimelinePlot) chart.getPlot()).leastHeight();
    }

    @Override
    public void mark(CursorMarks marks, Picture picture, TimeCursor cursor) {
        marks.outline(picture.lanes().get(selection.result().stations().indexOf(selection.station())));
        marks.across(cursor.time(), selection.station(), cursor.rowIn(selection.station()));
    }

    @Override
    public OptionalDouble timeAt(Picture picture, Point2D point) {
        return picture.timeAt(point);
    }

    @Override
    public Optional<String> stationAt(Picture picture, Point2D point) {
        List<Rectangle2D> lanes = picture.lanes();
        return IntStream.range(0, lanes.size())
                .filter(lane -> lanes.get(lane).contains(point))
                .mapToObj(lane ->
                        selection.result().stations().get(lane).station().name())
                .findFirst();
    }

    @Override
    public Optional<String> explain(Picture picture, Point2D point) {
        return ((TimelinePlot) chart.getPlot()).explain(point, picture.area());
    }

    @Override
    public Optional<Action> offerAt(Picture picture, Point2D point) {
        return searchAt((TimelinePlot) chart.getPlot(), picture, point);
    }

    /** On a gap or a time with too few stations, the search for a site that would close it. */
    static Optional<Action> searchAt(TimelinePlot plot, Picture picture, Point2D point) {
        return plot.networkAt(point, picture.area()).flatMap(network -> plot.lackAt(point, picture.area())
                .map(gap -> Keystrokes.action(
                        SearchSiteAction.label(),
                        () -> SearchSiteAction.searchGap(network.link().name(), gap.from(), gap.until()))));
    }
}
