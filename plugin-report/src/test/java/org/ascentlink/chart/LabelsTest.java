package org.ascentlink.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelsTest {
    private final Rectangle area = new Rectangle(300, 100);
    private final BufferedImage image = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB);
    private final Graphics2D g = image.createGraphics();
    private final Labels labels = new Labels(g, area, Theme.LIGHT);

    private void curve(Shape curve) {
        g.setPaint(Color.RED);
        g.draw(curve);
        labels.space().avoid(curve);
    }

    private long pixels(Color colour) {
        return Arrays.stream(image.getRGB(0, 0, area.width, area.height, null, 0, area.width))
                .filter(pixel -> pixel == colour.getRGB())
                .count();
    }

    @Test
    void aNameWithNoRoomBesideItsPointStandsFurtherOff() {
        for (int y = 38; y <= 62; y += 6) {
            curve(new Line2D.Double(0, y, 300, y));
        }
        long curves = pixels(Color.RED);
        Point2D point = new Point2D.Double(150, 50);

        assertThat(labels.near("400 s", point, 4)).isFalse();
        labels.around("Launch-area", point, 4);

        assertThat(labels.space().isClear(new Rectangle(300, 38))).isFalse();
        // Its line crosses two curves.
        assertThat(pixels(Color.RED)).isGreaterThanOrEqualTo(curves - 4);
    }

    @Test
    void aLimitTakesAShorterWordingSoonerThanCoverACurve() {
        for (int x = 0; x < 300; x += 60) {
            curve(new Line2D.Double(x, 0, x, 100));
        }
        long curves = pixels(Color.RED);

        labels.beside(List.of("+Z, -Z beam edge 80°"), new double[] {50});
        assertThat(labels.space().isClear(area)).isTrue();

        labels.beside(List.of("+Z, -Z beam edge 80°", "80°"), new double[] {50});
        assertThat(labels.space().isClear(area)).isFalse();
        assertThat(pixels(Color.RED)).isEqualTo(curves);
    }
}
