package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javax.swing.Action;
import javax.swing.JComponent;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.map.LatLon;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.plots.Figure.Drag;
import org.ascentlink.ui.sites.FoundSites;
import org.ascentlink.ui.sites.SiteList;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.workspace.Selection;
import org.jfree.chart.JFreeChart;
import org.openide.util.NbBundle.Messages;

/** The map. A drag moves a station, the cursor along the ground track, or else the map itself. */
record MapFigure(Selection selection, JFreeChart chart, Optional<FoundSites> found) implements Figure {
    /** How near to the ground track, in pixels, a point is on it. */
    private static final double REACH = 12;

    private static final double SELECTED = 7;

    static List<Figure> of(Selection selection, Theme theme, List<Figure> earlier) {
        MapFigure old = earlier.isEmpty() ? null : (MapFigure) earlier.get(0);
        Optional<FoundSites> found = FoundSites.in(selection.result());
        if (old != null
                && old.selection().result().equals(selection.result())
                && old.found().equals(found)) {
            return List.of(new MapFigure(selection, old.chart(), found));
        }
        MapFigure map = new MapFigure(selection, FlightFigure.MAP.draw(selection.result(), theme), found);
        if (found.isPresent()) {
            map.plot().showSites(found.get().sites());
            map.chart().getTitle().setText(found.get().title(selection.result()));
        }
        if (old != null && (found.isEmpty() || found.equals(old.found()))) {
            map.plot().keepViewOf(old.plot());
        }
        return List.of(map);
    }

    @Override
    public Optional<JComponent> aside() {
        return found.map(sites -> new SiteList(sites, selection.result()));
    }

    MapPlot plot() {
        return (MapPlot) chart.getPlot();
    }

    @Override
    public String title() {
        return FlightFigure.MAP.title();
    }

    @Override
    public List<DataColumn> data() {
        return FlightFigure.MAP.data(selection.result());
    }

    @Override
    public void mark(CursorMarks marks, Picture picture, TimeCursor cursor) {
        StationResult station = selection.station();
        Point2D place = plot().pointOf(station, picture.area());
        if (picture.area().contains(place)) {
            marks.outline(new Rectangle2D.Double(
                    place.getX() - SELECTED, place.getY() - SELECTED, 2 * SELECTED, 2 * SELECTED));
        }
        plot().pointAt(cursor.time(), picture.area()).ifPresent(marks::ring);
        marks.footer(station, cursor.rowIn(station), List.of(Quantity.ELEVATION, Quantity.RANGE));
    }

    @Override
    public OptionalDouble timeAt(Picture picture, Point2D point) {
        return stationAt(picture, point).isPresent()
                ? OptionalDouble.empty()
                : plot().timeWithin(REACH, point, picture.area());
    }

    @Override
    public Optional<String> stationAt(Picture picture, Point2D point) {
        return plot().stationAt(point, picture.area()).stream()
                .mapToObj(index ->
                        selection.result().stations().get(index).station().name())
                .findFirst();
    }

    @Override
    public boolean click(Picture picture, Point2D point) {
        OptionalInt node = plot().siteAt(point, picture.area());
        if (node.isEmpty() || stationAt(picture, point).isPresent()) {
            return false;
        }
        found.orElseThrow().addStation(selection.result(), node.getAsInt());
        return true;
    }

    @Override
    @Messages("hideSites=Hide Site Search")
    public Optional<Action> offerAt(Picture picture, Point2D point) {
        return found.map(sites -> Keystrokes.action(Bundle.hideSites(), sites::hide));
    }

    @Override
    public Optional<Drag> grab(Picture picture, Point2D point) {
        Rectangle2D area = picture.area();
        return stationAt(picture, point)
                .<Drag>map(name ->
                        new StationMove(name, to -> placeFor(name, to, area), place -> plot().pointOf(place, area)))
                .or(() -> timeAt(picture, point).isPresent() ? Optional.empty() : Optional.of(pan(area, point)));
    }

    /** A relay stays over the equator. */
    private Optional<LatLon> placeFor(String name, Point2D point, Rectangle2D area) {
        boolean relay = selection.result().scenario().stations().stream()
                .anyMatch(station -> station.isRelay() && station.name().equals(name));
        return plot().placeAt(point, area)
                .filter(any -> area.contains(point))
                .map(place -> relay ? new LatLon(0, place.longitude()) : place);
    }

    private Drag pan(Rectangle2D area, Point2D start) {
        return Drag.byStrides(start, (right, down) -> plot().pan(right, down, area));
    }
}
