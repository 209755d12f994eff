package org.ascentlink.chart;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds room for labels in a panel, in pixels. */
public final class LabelRoom {
    private static final int STRIDE = 12;
    private static final int CLEARANCE = 2;

    /** Right and down from a point, in the order of choice. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    // What a place costs: a label over another is worst, then one over a curve, then one away from its line.
    private static final int OVER_LABEL = 1000;
    private static final int OVER_CURVE = 3;
    private static final int LINE_AWAY = 2;

    private final Rectangle2D area;
    private final List<List<Line2D>> curves = new ArrayList<>();
    private final List<Rectangle2D> taken = new ArrayList<>();

    LabelRoom(Rectangle2D area) {
        this.area = area;
    }

    public void avoid(Shape curve) {
        List<Line2D> segments = new ArrayList<>();
        double[] to = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = curve.getPathIterator(null, 1); !path.isDone(); path.next()) {
            if (path.currentSegment(to) == PathIterator.SEG_LINETO) {
                segments.add(new Line2D.Double(x, y, to[0], to[1]));
            }
            x = to[0];
            y = to[1];
        }
        curves.add(segments);
    }

    Rectangle2D middle(double width, double height) {
        return take(
                new Rectangle2D.Double(area.getCenterX() - width / 2, area.getCenterY() - height / 2, width, height));
    }

    /** The best place above or below one of the lines at the given heights; among equals, the furthest right. */
    public Rectangle2D beside(double width, double height, double[] lines) {
        double left = area.getMinX() + CLEARANCE;
        double right = Math.max(left, area.getMaxX() - CLEARANCE - width);
        Rectangle2D best = new Rectangle2D.Double(right, area.getMinY(), width, height);
        int least = Integer.MAX_VALUE;
        for (int away = 0; away * height < area.getHeight() && away * LINE_AWAY < least; away++) {
            double gap = CLEARANCE + away * (height + 1);
            for (double x = right; x > left - STRIDE && least > 0; x -= STRIDE) {
                for (double line : lines) {
                    for (double y : new double[] {line - gap - height, line + gap}) {
                        Rectangle2D box = new Rectangle2D.Double(Math.max(left, x), y, width, height);
                        boolean inside = y >= area.getMinY() && y + height <= area.getMaxY();
                        int cost = inside ? away * LINE_AWAY + cost(box) : Integer.MAX_VALUE;
                        if (cost < least) {
                            least = cost;
                            best = box;
                        }
                    }
                }
            }
        }
        return take(best);
    }

    /** The best place round a point that covers no label, at the given distance or a little further. */
    Optional<Rectangle2D> around(double width, double height, Point2D point, double distance) {
        List<Rectangle2D> boxes = new ArrayList<>();
        for (double gap : new double[] {distance, distance + 5}) {
            for (int[] side : SIDES) {
                boxes.add(new Rectangle2D.Double(
                        point.getX() - width / 2 + side[0] * (width / 2 + gap),
                        point.getY() - height / 2 + side[1] * (height / 2 + gap),
                        width,
                        height));
            }
        }
        return boxes.stream()
                .filter(box -> area.contains(box) && isClear(box))
                .min(Comparator.comparingInt(this::cost))
                .map(this::take);
    }

    /** Takes a place if it is in the panel, and free of labels and curves. */
    boolean claim(Rectangle2D box) {
        return area.contains(box) && cost(box) == 0 && taken.add(box);
    }

    /** Whether no label is there. */
    public boolean isClear(Rectangle2D box) {
        return taken.stream().noneMatch(box::intersects);
    }

    private int cost(Rectangle2D box) {
        long labels = taken.stream().filter(box::intersects).count();
        long crossed = curves.stream()
                .filter(curve -> curve.stream().anyMatch(box::intersectsLine))
                .count();
        return (int) (OVER_LABEL * labels + OVER_CURVE * crossed);
    }

    public Rectangle2D take(Rectangle2D box) {
        taken.add(box);
        return box;
    }
}
