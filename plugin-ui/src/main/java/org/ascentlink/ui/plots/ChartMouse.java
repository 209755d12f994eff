package org.ascentlink.ui.plots;

import java.awt.Component;
import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.OptionalDouble;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.plots.ChartView.Shown;
import org.ascentlink.ui.plots.Figure.Drag;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** What the mouse does in a chart: a click places the cursor, and a drag moves it, a station, or the ends of the range. */
final class ChartMouse extends MouseAdapter {
    /** In pixels: a shorter drag is a click, and a press this near to the cursor takes hold of it. */
    private static final int SLOP = 5;

    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final double PAN_PER_NOTCH = 0.1;

    private final ChartView view;
    private @Nullable Point pressed;
    private @Nullable Point dragged;
    private @Nullable Drag drag;
    private RequestProcessor.@Nullable Task search;

    ChartMouse(ChartView view) {
        this.view = view;
    }

    void install() {
        view.addMouseListener(this);
        view.addMouseMotionListener(this);
        view.addMouseWheelListener(this);
        Keystrokes.bind(view, this::letGo, "ESCAPE");
    }

    void mark(CursorMarks marks) {
        if (drag != null && dragged != null) {
            drag.mark(marks, dragged);
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        view.setCursor(Cursor.getPredefinedCursor(
                view.shown().map(shown -> pointer(shown, event.getPoint())).orElse(Cursor.DEFAULT_CURSOR)));
    }

    private static int pointer(Shown shown, Point point) {
        if (shown.figure().stationAt(shown.picture(), point).isPresent() && !onCursor(shown, point)) {
            return Cursor.HAND_CURSOR;
        }
        return onCursor(shown, point) ? Cursor.E_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    private static boolean onCursor(Shown shown, Point point) {
        return Picture.hasTimeAxis(shown.figure().chart())
                && TimeCursor.selected()
                        .filter(cursor -> Math.abs(shown.picture().xAt(cursor.time()) - point.x) <= SLOP)
                        .isPresent();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        view.requestFocusInWindow();
        letGo();
        if (SwingUtilities.isLeftMouseButton(event) && !event.isPopupTrigger()) {
            Point point = event.getPoint();
            pressed = point;
            drag = view.shown()
                    .map(shown -> shown.figure()
                            .grab(shown.picture(), point)
                            .orElseGet(() -> zooms(shown, point) ? new Zoom(shown.picture(), point) : null))
                    .orElse(null);
        }
    }

    private static boolean zooms(Shown shown, Point point) {
        return shown.picture().timeAt(point).isPresent() && !onCursor(shown, point);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Point point = event.getPoint();
        if (pressed == null || (dragged == null && point.distance(pressed) < SLOP)) {
            return;
        }
        dragged = point;
        if (drag == null) {
            view.shown().ifPresent(shown -> pointAt(shown, point));
        } else if (drag.move(point)) {
            view.redraw();
        }
        view.repaint();
    }

    /** The search along a path takes long with many rows, so it leaves the event thread, and the newest one wins. */
    private void pointAt(Shown shown, Point point) {
        TimeCursor.selected().ifPresent(cursor -> {
            if (Picture.hasTimeAxis(shown.figure().chart())) {
                cursor.pointAt(shown.picture().timeAt(point.getX()));
                return;
            }
            if (search != null) {
                search.cancel();
            }
            search = Queues.VIEWING.post(() -> shown.figure()
                    .timeAt(shown.picture(), point)
                    .ifPresent(time -> EventQueue.invokeLater(() -> cursor.pointAt(time))));
        });
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Point start = pressed;
        if (start != null && dragged == null) {
            view.shown().ifPresent(shown -> click(shown, start, event.getClickCount()));
        } else if (drag != null && view.shown().isPresent()) {
            drag.drop(event.getPoint());
        }
        letGo();
    }

    private void click(Shown shown, Point point, int count) {
        if (count == 1 && shown.figure().click(shown.picture(), point)) {
            return;
        }
        if (count == 2 && shown.picture().timeAt(point).isPresent()) {
            TimeCursor.selected().ifPresent(TimeCursor::showAll);
        } else if (shown.picture().area().contains(point)) {
            pointAt(shown, point);
        }
        shown.figure()
                .stationAt(shown.picture(), point)
                .ifPresent(name -> Workspace.find().selected().ifPresent(scenario -> scenario.selectStation(name)));
    }

    private void letGo() {
        pressed = null;
        dragged = null;
        drag = null;
        view.repaint();
    }

    /** The wheel alone scrolls a window that has a scroll bar. */
    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        double notches = event.getPreciseWheelRotation();
        if (view.figure() instanceof MapFigure) {
            MapKeys.change(view, (map, area) -> map.zoom(Math.pow(ZOOM_PER_NOTCH, -notches), event.getPoint(), area));
            return;
        }
        if (view.figure() instanceof SceneFigure) {
            SceneKeys.change(
                    view, (scene, area) -> scene.zoom(Math.pow(ZOOM_PER_NOTCH, -notches), event.getPoint(), area));
            return;
        }
        OptionalDouble time =
                view.picture().map(picture -> picture.timeAt(event.getPoint())).orElseGet(OptionalDouble::empty);
        boolean scrolls =
                view.getParent().getHeight() > view.getParent().getParent().getHeight();
        if (time.isEmpty() || (scrolls && event.getModifiersEx() == 0)) {
            Component pane = SwingUtilities.getAncestorOfClass(JScrollPane.class, view);
            pane.dispatchEvent(SwingUtilities.convertMouseEvent(view, event, pane));
            return;
        }
        TimeCursor.selected().ifPresent(cursor -> {
            if (event.isShiftDown()) {
                cursor.pan(notches * PAN_PER_NOTCH * cursor.range().getLength());
            } else {
                cursor.zoomBy(Math.pow(ZOOM_PER_NOTCH, notches), time.getAsDouble());
            }
        });
    }

    private record Zoom(Picture picture, Point2D from) implements Drag {
        @Override
        public void mark(CursorMarks marks, Point2D to) {
            marks.band(from.getX(), to.getX());
        }

        @Override
        public void drop(Point2D to) {
            if (Math.abs(to.getX() - from.getX()) >= SLOP) {
                double end = picture.look().range().constrain(picture.timeAt(to.getX()));
                TimeCursor.selected().ifPresent(cursor -> cursor.zoomTo(picture.timeAt(from.getX()), end));
            }
        }
    }
}
