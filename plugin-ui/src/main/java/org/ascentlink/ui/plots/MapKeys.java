package org.ascentlink.ui.plots;

import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.Action;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.windows.Keystrokes;
import org.openide.util.NbBundle.Messages;

/** The map's own zoom and pan, which are of the ground and leave the range of time alone. */
final class MapKeys {
    private static final int STRIDE = 40;

    private MapKeys() {}

    /** Returns the actions that belong in the map's menu. */
    @Messages({"mapIn=Zoom Map In", "mapOut=Zoom Map Out", "mapFit=Fit Map to Time Range", "mapAll=Show Whole Map"})
    static List<Action> install(ChartView view) {
        bind(view, "", KeyEvent.VK_LEFT, (map, area) -> map.pan(STRIDE, 0, area));
        bind(view, "", KeyEvent.VK_RIGHT, (map, area) -> map.pan(-STRIDE, 0, area));
        bind(view, "", KeyEvent.VK_UP, (map, area) -> map.pan(0, STRIDE, area));
        bind(view, "", KeyEvent.VK_DOWN, (map, area) -> map.pan(0, -STRIDE, area));
        return List.of(
                bind(view, Bundle.mapIn(), KeyEvent.VK_EQUALS, (map, area) -> map.zoom(2, middle(area), area)),
                bind(view, Bundle.mapOut(), KeyEvent.VK_MINUS, (map, area) -> map.zoom(0.5, middle(area), area)),
                Keystrokes.action(
                        Bundle.mapFit(),
                        () -> change(view, (map, area) -> TimeCursor.selected()
                                .map(TimeCursor::range)
                                .ifPresent(map::fit))),
                Keystrokes.action(Bundle.mapAll(), () -> change(view, (map, area) -> map.resetView())));
    }

    private static Action bind(ChartView view, String name, int key, BiConsumer<MapPlot, Rectangle2D> change) {
        return Keystrokes.bind(view, Keystrokes.action(name, () -> change(view, change)), Keystrokes.command(key));
    }

    /** The change is given the plot and its data area. */
    static void change(ChartView view, BiConsumer<MapPlot, Rectangle2D> change) {
        view.picture().ifPresent(picture -> change.accept((MapPlot) view.chart().getPlot(), picture.area()));
        view.redraw();
    }

    static Point2D middle(Rectangle2D area) {
        return new Point2D.Double(area.getCenterX(), area.getCenterY());
    }
}
