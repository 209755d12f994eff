package org.ascentlink.ui.plots;

import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.Action;
import org.ascentlink.chart.scene.Scene;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.windows.Keystrokes;
import org.openide.util.NbBundle.Messages;

/** A 3D figure's own turn and zoom, which leave the range of time alone. */
final class SceneKeys {

    private static final int STRIDE = 25;

    private SceneKeys() {}

    /** Returns the actions that belong in the figure's menu. */
    @Messages({"sceneIn=Zoom View In", "sceneOut=Zoom View Out", "sceneFit=Reset View"})
    static List<Action> install(ChartView view) {
        bind(view, "", KeyEvent.VK_LEFT, (scene, area) -> scene.turn(-STRIDE, 0));
        bind(view, "", KeyEvent.VK_RIGHT, (scene, area) -> scene.turn(STRIDE, 0));
        bind(view, "", KeyEvent.VK_UP, (scene, area) -> scene.turn(0, -STRIDE));
        bind(view, "", KeyEvent.VK_DOWN, (scene, area) -> scene.turn(0, STRIDE));
        return List.of(
                bind(
                        view,
                        Bundle.sceneIn(),
                        KeyEvent.VK_EQUALS,
                        (scene, area) -> scene.zoom(1.5, MapKeys.middle(area), area)),
                bind(
                        view,
                        Bundle.sceneOut(),
                        KeyEvent.VK_MINUS,
                        (scene, area) -> scene.zoom(1 / 1.5, MapKeys.middle(area), area)),
                bind(view, Bundle.sceneFit(), KeyEvent.VK_HOME, (scene, area) -> TimeCursor.selected()
                        .map(TimeCursor::range)
                        .ifPresent(scene::fit)));
    }

    private static Action bind(ChartView view, String name, int key, BiConsumer<Scene, Rectangle2D> change) {
        return Keystrokes.bind(view, Keystrokes.action(name, () -> change(view, change)), Keystrokes.command(key));
    }

    /** The change is given the plot and its data area. */
    static void change(ChartView view, BiConsumer<Scene, Rectangle2D> change) {
        view.picture().ifPresent(picture -> change.accept((Scene) view.chart().getPlot(), picture.area()));
        view.redraw();
    }
}
