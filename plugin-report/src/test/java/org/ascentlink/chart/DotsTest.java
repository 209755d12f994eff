package org.ascentlink.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class DotsTest {

    private static final Rectangle2D AREA = new Rectangle2D.Double(10, 10, 300, 100);
    private static final AffineTransform TO_SCREEN = Dots.toScreen(new Range(0, 1), new Range(0, 1), AREA);

    @Test
    void aLoneOutlierShowsBesideAMassOfPointsThatTakesFewShapes() {
        int size = 200_000;
        Path2D shape = new Dots(size, row -> (double) row / size, row -> row == size / 2 ? 0.905 : (row % 101) / 400.0)
                .shape(TO_SCREEN, AREA);
        assertThat(shape.intersects(159, 18, 3, 3)).isTrue();
        assertThat(shape.contains(100.2, 100.2)).isTrue();
        assertThat(shape.intersects(10, 25, 300, 55)).isFalse();
        int pieces = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            pieces += path.currentSegment(new double[6]) == PathIterator.SEG_MOVETO ? 1 : 0;
        }
        assertThat(pieces).isLessThan(300);
    }

    @Test
    void aPointWithNoValueOrOutOfViewIsNotDrawn() {
        double[] values = {Double.NaN, 2, 0.5};
        Rectangle2D drawn = new Dots(3, row -> 0.5, row -> values[row])
                .shape(TO_SCREEN, AREA)
                .getBounds2D();
        assertThat(drawn.contains(160, 60)).isTrue();
        assertThat(drawn.getHeight()).isLessThan(4);
    }
}
