package org.ascentlink.chart.map;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.PixelPath;
import org.ascentlink.chart.path.PlaneTrack;

/** Land and sea in one projection. */
final class Basemap {
    private static final Shape EARTH =
            new Ellipse2D.Double(-Projection.RIM, -Projection.RIM, 2 * Projection.RIM, 2 * Projection.RIM);

    /** In pixels. Smaller islands would only be specks. */
    private static final double LEAST_ISLAND = 1.5;

    private record Shore(Path2D line, Rectangle2D bounds) {}

    private final List<Shore> shores;
    private final Theme theme;

    /** The land round the far side of the Earth lies outside its shore on the map. */
    private final boolean landAtRim;

    Basemap(Projection projection, Theme theme) {
        this.theme = theme;
        shores =
                Land.shores().stream().map(ring -> shore(projection.line(ring))).toList();
        landAtRim = Land.contains(projection.antipode());
    }

    private static Shore shore(PlaneTrack ring) {
        Path2D line = new Path2D.Double();
        ring.forEach(0, Double.POSITIVE_INFINITY, (start, end, piece) -> line.append(piece, true));
        return new Shore(line, line.getBounds2D());
    }

    void draw(Graphics2D g, AffineTransform toScreen, Rectangle2D area) {
        PixelPath sketch = new PixelPath(toScreen, area);
        for (Shore shore : shores) {
            Rectangle2D bounds = toScreen.createTransformedShape(shore.bounds()).getBounds2D();
            if (bounds.intersects(area) && Math.max(bounds.getWidth(), bounds.getHeight()) >= LEAST_ISLAND) {
                sketch.add(shore.line());
            }
        }
        Path2D coast = sketch.path();
        Path2D land = new Path2D.Double(coast);
        Shape rim = toScreen.createTransformedShape(EARTH);
        if (landAtRim) {
            land.append(rim, false);
        }
        g.setPaint(theme.land());
        g.fill(land);
        g.setPaint(theme.shore());
        g.setStroke(Theme.HAIRLINE);
        g.draw(coast);
        if (!rim.contains(area)) {
            g.draw(rim);
        }
    }
}
