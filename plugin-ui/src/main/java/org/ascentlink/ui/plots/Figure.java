package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import javax.swing.Action;
import javax.swing.JComponent;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.tasks.Queues;
import org.jfree.chart.JFreeChart;

/** A chart, and what it means to point into it. It is made off the event thread. */
interface Figure {
    /** Draw it only on {@link Queues#DRAWING}. */
    JFreeChart chart();

    String title();

    List<DataColumn> data();

    /** What stands beside the charts of its window. Asked on the event thread. */
    default Optional<JComponent> aside() {
        return Optional.empty();
    }

    /** Below this its window scrolls. */
    default int leastHeight() {
        return 260;
    }

    /** Below this it does not stand beside another. */
    default int leastWidth() {
        return 280;
    }

    /** Returns whether the chart must be drawn again for where the cursor now is. */
    default boolean follow(TimeCursor cursor) {
        return false;
    }

    void mark(CursorMarks marks, Picture picture, TimeCursor cursor);

    /** The flight time that a point stands for, if any. */
    OptionalDouble timeAt(Picture picture, Point2D point);

    /** The station that a click there selects, if any. */
    default Optional<String> stationAt(Picture picture, Point2D point) {
        return Optional.empty();
    }

    /** What a tooltip says of a point, if anything. */
    default Optional<String> explain(Picture picture, Point2D point) {
        return Optional.empty();
    }

    /** Returns whether the figure has a use of its own for a click there, which then does nothing else. */
    default boolean click(Picture picture, Point2D point) {
        return false;
    }

    /** What the chart's menu offers for a point, before its usual items. */
    default Optional<Action> offerAt(Picture picture, Point2D point) {
        return Optional.empty();
    }

    /** Empty unless there is something to drag at the point. */
    default Optional<Drag> grab(Picture picture, Point2D point) {
        return Optional.empty();
    }

    /** What a drag does with what it has hold of. */
    interface Drag {
        /** Returns whether the chart must be drawn again. */
        default boolean move(Point2D to) {
            return false;
        }

        default void mark(CursorMarks marks, Point2D to) {}

        default void drop(Point2D to) {}

        /** One that changes the chart by each move's pixels to the right and down. */
        static Drag byStrides(Point2D start, BiConsumer<Double, Double> change) {
            return new Drag() {
                private Point2D from = start;

                @Override
                public boolean move(Point2D to) {
                    change.accept(to.getX() - from.getX(), to.getY() - from.getY());
                    from = to;
                    return true;
                }
            };
        }
    }
}
