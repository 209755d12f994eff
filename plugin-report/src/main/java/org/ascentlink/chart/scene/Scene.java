package org.ascentlink.chart.scene;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.data.Range;

/** A plot of one moment in three dimensions. Its view may be changed on one thread while it is drawn on another. */
public interface Scene {

    /** Returns whether that is another moment than before. */
    boolean setTime(double time);

    /** As by a drag of some pixels to the right and down: the near side follows the hand. */
    void turn(double right, double down);

    /** Magnifies by a factor. The point, in a data area, is where the user is looking. */
    void zoom(double factor, Point2D about, Rectangle2D area);

    /** Goes back to the first direction, at a scale that suits these flight times. */
    void fit(Range times);

    /** Takes the direction and zoom of the scene that this one replaces, if that is of the same flight. */
    void keepViewOf(Scene earlier);

    /** For a page, which cannot be played: fits a span, and shows the middle of the longest stretch of it in sight. */
    void showStill(Range span);
}
