package org.ascentlink.chart.scene;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ascentlink.chart.Labels;

/** Lines of text in a scene's upper left corner. */
final class Remarks {

    private Remarks() {}

    static void write(Graphics2D g, Labels labels, Rectangle2D area, List<String> lines) {
        double top = area.getY() + 2;
        for (String line : lines) {
            labels.write(
                    line,
                    labels.space()
                            .take(new Rectangle2D.Double(area.getX() + 2, top, Labels.width(g, line), Labels.HEIGHT)));
            top += Labels.HEIGHT;
        }
    }
}
