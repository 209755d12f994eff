package org.ascentlink.chart.path;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Lines of a figure's plane as a path in pixels, without the points that would not change the picture. */
public final class PixelPath {
    /** In pixels. */
    private static final double GRAIN = 1;

    private final AffineTransform toScreen;
    private final Rectangle2D view;
    private final Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    private final Point2D kept = new Point2D.Double();
    private final Point2D latest = new Point2D.Double();
    private final Point2D next = new Point2D.Double();
    private boolean open;
    private boolean started;

    public PixelPath(AffineTransform toScreen, Rectangle2D area) {
        this.toScreen = toScreen;
        view = new Rectangle2D.Double(area.getX() - 4, area.getY() - 4, area.getWidth() + 8, area.getHeight() + 8);
    }

    /** Carries on the line if the piece starts where it ended. */
    void add(Line2D piece) {
        if (!open || toScreen.transform(piece.getP1(), next).distance(latest) > 1e-6) {
            moveTo(piece.getX1(), piece.getY1());
        }
        lineTo(piece.getX2(), piece.getY2());
    }

    /** Adds a path of straight pieces. */
    public void add(Path2D lines) {
        double[] point = new double[6];
        for (PathIterator pieces = lines.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            if (pieces.currentSegment(point) == PathIterator.SEG_MOVETO) {
                moveTo(point[0], point[1]);
            } else {
                lineTo(point[0], point[1]);
            }
        }
    }

    public void moveTo(double x, double y) {
        finishLine();
        latest.setLocation(x, y);
        kept.setLocation(toScreen.transform(latest, latest));
        open = true;
    }

    public void lineTo(double x, double y) {
        next.setLocation(x, y);
        toScreen.transform(next, next);
        boolean beyondOneSide = (view.outcode(kept) & view.outcode(latest) & view.outcode(next)) != 0;
        if (!beyondOneSide && latest.distanceSq(kept) >= GRAIN * GRAIN) {
            keepLatest();
        }
        latest.setLocation(next);
    }

    public Path2D path() {
        finishLine();
        return path;
    }

    private void finishLine() {
        if (open && (started || (!latest.equals(kept) && view.intersectsLine(new Line2D.Double(kept, latest))))) {
            keepLatest();
        }
        open = false;
        started = false;
    }

    private void keepLatest() {
        if (!started) {
            path.moveTo(kept.getX(), kept.getY());
            started = true;
        }
        path.lineTo(latest.getX(), latest.getY());
        kept.setLocation(latest);
    }
}
