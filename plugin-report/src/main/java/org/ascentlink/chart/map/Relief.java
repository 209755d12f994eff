package org.ascentlink.chart.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.ascentlink.io.schema.KeyText;
import org.ascentlink.station.Terrain;
import org.jfree.chart.LegendItemCollection;

/** Shades the terrain on a map: tinted by height, and lit from the top left. */
final class Relief {
    /** The tints of the lowest ground, and of all from {@link #HIGH} metres up. */
    private static final Color LOW_TINT = new Color(0x6F9A5B);

    private static final Color HIGH_TINT = new Color(0xA9804F);
    private static final double HIGH = 2500;

    /** The land, the track and the labels must show through or over it. */
    private static final int OPACITY = 90;

    private final List<Terrain> terrains;

    Relief(List<Terrain> terrains) {
        this.terrains = terrains;
    }

    /** A pixel is so many metres wide. */
    void draw(Graphics2D g, Rectangle2D area, double pixel, Function<Point2D, Optional<LatLon>> places) {
        Rectangle box = area.getBounds();
        if (terrains.isEmpty() || box.isEmpty()) {
            return;
        }
        BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
        // Slopes average out over wide pixels, so they are steepened to show.
        double run = pixel / Math.max(1, Math.sqrt(pixel / 100));
        double[] above = heights(box, -1, places);
        for (int y = 0; y < box.height; y++) {
            double[] row = heights(box, y, places);
            for (int x = 0; x < box.width; x++) {
                double height = row[x + 1];
                // Tiles give the sea as exactly 0.
                if (!Double.isNaN(height) && height != 0) {
                    double rise = 2 * height - row[x] - above[x + 1];
                    image.setRGB(x, y, colour(height, Double.isNaN(rise) ? 0 : rise / run));
                }
            }
            above = row;
        }
        g.drawImage(image, box.x, box.y, null);
    }

    /** Of a row of pixels, from one left of the box. */
    private double[] heights(Rectangle box, int y, Function<Point2D, Optional<LatLon>> places) {
        double[] heights = new double[box.width + 1];
        Arrays.setAll(heights, x -> places.apply(new Point2D.Double(box.x + x - 0.5, box.y + y + 0.5))
                .map(this::heightAt)
                .orElse(Double.NaN));
        return heights;
    }

    private double heightAt(LatLon place) {
        for (Terrain terrain : terrains) {
            double height = terrain.heightAt(place.latitude(), place.longitude());
            if (!Double.isNaN(height)) {
                return height;
            }
        }
        return Double.NaN;
    }

    /** The slope is positive where the ground faces the light. */
    private static int colour(double height, double slope) {
        double share = Math.max(0, Math.min(1, height / HIGH));
        double light = 0.9 * slope / Math.hypot(0.8, slope);
        int colour = OPACITY << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            double tint = (1 - share) * ((LOW_TINT.getRGB() >> shift) & 0xFF)
                    + share * ((HIGH_TINT.getRGB() >> shift) & 0xFF);
            colour |= (int) (tint + light * (light > 0 ? 255 - tint : tint)) << shift;
        }
        return colour;
    }

    void addKey(LegendItemCollection items, Theme theme) {
        if (!terrains.isEmpty()) {
            items.add(
                    Charts.patch(KeyText.TERRAIN.text(), new Color(colour(0, 0), true), Theme.HAIRLINE, theme.faint()));
        }
    }
}
