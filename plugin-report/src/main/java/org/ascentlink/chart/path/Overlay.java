package org.ascentlink.chart.path;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;

/** Recorded points over the path of a {@link PathPlot}. */
public interface Overlay {

    /** The transform is from the plot's plane to pixels. */
    void draw(Graphics2D g, AffineTransform toScreen, Rectangle2D area);

    List<LegendItem> legend();
}
