package org.ascentlink.chart;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds room for labels in a panel, in pixels. A label covers neither another nor a curve. */
public final class LabelRoom {
    private static final int STRIDE = 12;
    private static final int CLEARANCE = 2;

    /** How many of its own heights a label may stand from its line. */
    private static final int REACH = 2;

    /** Right and down from a point, in the order of choice. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    /** How much further than asked a label may stand from its point, in the order of choice. */
    private static final int[] DETOURS = {0, 5, 14, 24, 36};

    private final Rectangle2D area;
    private final List<Line2D> curves = new ArrayList<>();
    private final List<Rectangle2D> taken = new ArrayList<>();

    LabelRoom(Rectangle2D area) {
        this.area = area;
    }

    public void avoid(Shape curve) {
        double[] to = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = curve.getPathIterator(null, 1); !path.isDone(); path.next()) {
            if (path.currentSegment(to) == PathIterator.SEG_LINETO) {
                curves.add(new Line2D.Double(x, y, to[0], to[1]));
            }
            x = to[0];
            y = to[1];
        }
    }

    Rectangle2D middle(double width, double height) {
        return take(
                new Rectangle2D.Double(area.getCenterX() - width / 2, area.getCenterY() - height / 2, width, height));
    }

    /** The free place nearest above or below one of the lines at the given heights; among equals, the furthest right. */
    Optional<Rectangle2D> beside(double width, double height, double[] lines) {
        double left = area.getMinX() + CLEARANCE;
        double right = area.getMaxX() - CLEARANCE - width;
        for (double gap = CLEARANCE; gap <= CLEARANCE + REACH * height; gap += height / 2) {
            for (double x = right; x > left - STRIDE; x -= STRIDE) {
                for (double line : lines) {
                    for (double y : new double[] {line - gap - height, line + gap}) {
                        Rectangle2D box = new Rectangle2D.Double(Math.max(left, x), y, width, height);
                        if (claim(box)) {
                            return Optional.of(box);
                        }
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The nearest free place round a point, at the given distance or further by a detour at most. */
    Optional<Rectangle2D> around(double width, double height, Point2D point, double distance, double detour) {
        for (int further : DETOURS) {
            for (int[] side : SIDES) {
                double x = point.getX() - width / 2 + side[0] * (width / 2 + distance + further);
                double y = point.getY() - height / 2 + side[1] * (height / 2 + distance + further);
                if (side[0] == 0) {
                    // Above or below a point near an edge, it slides inwards.
                    x = Math.max(area.getMinX() + 1, Math.min(x, area.getMaxX() - 1 - width));
                }
                Rectangle2D box = new Rectangle2D.Double(x, y, width, height);
                if (further <= detour && claim(box)) {
                    return Optional.of(box);
                }
            }
        }
        return Optional.empty();
    }

    /** Takes a place if it is in the panel, and free of labels and curves. */
    boolean claim(Rectangle2D box) {
        return area.contains(box) && isClear(box) && curves.stream().noneMatch(box::intersectsLine) && taken.add(box);
    }

    /** Whether no label is there. */
    public boolean isClear(Rectangle2D box) {
        return taken.stream().noneMatch(box::intersects);
    }

    public Rectangle2D take(Rectangle2D box) {
        taken.add(box);
        return box;
    }
}
