package org.ascentlink.chart.pass;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import org.ascentlink.flight.AttitudeError;

/** Every direction in which a station may lie, given the attitude's error. It is kept in cells, so that a spin costs no more to draw. */
final class ErrorBand {
    /** Cells to a degree. */
    private static final int FINENESS = 2;

    private static final int ACROSS = 360 * FINENESS;
    private static final int DOWN = 180 * FINENESS;

    private final AttitudeError error;

    /** Row by row, from the nose. */
    private final BitSet cells = new BitSet();

    ErrorBand(AttitudeError error) {
        this.error = error;
    }

    /** Takes a straight piece of the nominal path, with α and the cone angle in degrees. */
    void add(Line2D piece) {
        int steps = (int) Math.ceil(FINENESS * piece.getP1().distance(piece.getP2()));
        for (int step = 0; step <= steps; step++) {
            double share = (double) step / Math.max(1, steps);
            add(
                    piece.getX1() + share * (piece.getX2() - piece.getX1()),
                    piece.getY1() + share * (piece.getY2() - piece.getY1()));
        }
    }

    private void add(double alpha, double cone) {
        double roll = error.goesRoundAt(Math.toRadians(cone)) ? 180 : Math.toDegrees(error.roll());
        double pointing = Math.toDegrees(error.pointing());
        int left = Math.floorMod(cell(alpha - roll), ACROSS);
        int right = left + Math.min(ACROSS, cell(alpha + roll) - cell(alpha - roll) + 1);
        for (int row = Math.max(0, cell(cone - pointing)); row <= Math.min(DOWN - 1, cell(cone + pointing)); row++) {
            cells.set(row * ACROSS + left, row * ACROSS + Math.min(ACROSS, right));
            cells.set(row * ACROSS, row * ACROSS + Math.max(0, right - ACROSS));
        }
    }

    private static int cell(double degrees) {
        return (int) Math.floor(FINENESS * degrees);
    }

    /** In degrees. */
    Shape shape() {
        Path2D shape = new Path2D.Double();
        for (int start = cells.nextSetBit(0); start >= 0; ) {
            int row = start / ACROSS;
            int end = Math.min(cells.nextClearBit(start), (row + 1) * ACROSS);
            shape.append(new Rectangle2D.Double(start % ACROSS, row, end - start, 1), false);
            start = cells.nextSetBit(end);
        }
        return shape.createTransformedShape(AffineTransform.getScaleInstance(1.0 / FINENESS, 1.0 / FINENESS));
    }
}
