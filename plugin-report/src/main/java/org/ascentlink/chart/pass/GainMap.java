package org.ascentlink.chart.pass;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.MountedAntenna;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.ascentlink.frames.BodyAngles;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jfree.chart.LegendItemCollection;

/** The best gain among the antennas in beam, as shaded bands on the plane of α (x) and the cone angle (y), in degrees. */
final class GainMap {
    /** A cell's side in degrees. It takes the least gain at its whole degrees, so that a narrow null is not lost. */
    private static final int CELL = 2;

    private static final int COLUMNS = 360 / CELL;
    private static final int ROWS = 180 / CELL;
    private static final int BANDS = 6;
    private static final int BAND_DB = 5;
    private static final Color TINT = new Color(0x8A63C9);

    /** The lower edge of the strongest band, in dBi. */
    private final double top;

    /** Strongest first. Each takes in all the weaker ones, so that no seam shows between them. */
    private final List<Area> regions = new ArrayList<>();

    GainMap(List<Antenna> antennas, BodyAngles mounting) {
        double[][] gains = new double[ROWS][COLUMNS];
        Arrays.stream(gains).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        for (Antenna antenna : antennas) {
            MountedAntenna mounted = antenna.mounted(mounting);
            for (int row = 0; row < ROWS; row++) {
                for (int column = 0; column < COLUMNS; column++) {
                    if (beta(mounted, (column + 0.5) * CELL, (row + 0.5) * CELL) <= antenna.halfBeam()) {
                        gains[row][column] = Math.max(gains[row][column], least(mounted, column * CELL, row * CELL));
                    }
                }
            }
        }
        double peak = Arrays.stream(gains)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        top = BAND_DB * Math.floor(peak / BAND_DB);
        for (int band = 0; band < BANDS; band++) {
            regions.add(below(gains, band == 0 ? Double.POSITIVE_INFINITY : floor(band - 1)));
        }
    }

    private static double beta(MountedAntenna antenna, double alpha, double cone) {
        // Azimuth and elevation about the body's x axis, which is their z.
        Vector3D about = new Vector3D(Math.toRadians(alpha), Math.toRadians(90 - cone));
        return Vector3D.angle(antenna.boresight(), new Vector3D(about.getZ(), about.getX(), about.getY()));
    }

    private static double least(MountedAntenna antenna, int alpha, int cone) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < CELL * CELL; i++) {
            least = Math.min(
                    least,
                    antenna.gainDbi(Math.toRadians(alpha + i % CELL), Math.toRadians(cone + Math.floorDiv(i, CELL))));
        }
        return least;
    }

    private static Area below(double[][] gains, double level) {
        Path2D runs = new Path2D.Double();
        for (int row = 0; row < ROWS; row++) {
            int start = 0;
            for (int column = 0; column <= COLUMNS; column++) {
                if (column == COLUMNS || !(Double.isFinite(gains[row][column]) && gains[row][column] < level)) {
                    if (column > start) {
                        runs.append(new Rectangle(start * CELL, row * CELL, (column - start) * CELL, CELL), false);
                    }
                    start = column + 1;
                }
            }
        }
        return new Area(runs);
    }

    private double floor(int band) {
        return top - band * BAND_DB;
    }

    /** From 0 for the strongest band; −1 outside every beam. */
    int bandAt(double alpha, double cone) {
        return (int) regions.stream()
                        .filter(region -> region.contains(alpha, cone))
                        .count()
                - 1;
    }

    void draw(Graphics2D g, AffineTransform toScreen, Theme theme) {
        for (int band = 0; band < BANDS; band++) {
            g.setPaint(colour(band, theme));
            g.fill(toScreen.createTransformedShape(regions.get(band)));
        }
    }

    void addScale(LegendItemCollection items, Theme theme) {
        for (int band = 0; band < BANDS; band++) {
            boolean weakest = band == BANDS - 1;
            String label = (weakest ? "< " : "≥ ") + Amounts.stated(floor(weakest ? band - 1 : band), Quantity.GAIN);
            items.add(Charts.patch(label, colour(band, theme), Theme.HAIRLINE, theme.faint()));
        }
    }

    /** The weaker the gain, the further from the paper's colour. */
    private static Color colour(int band, Theme theme) {
        float share = 0.04f + 0.17f * band;
        float[] colour = theme.paper().getRGBColorComponents(null);
        float[] tint = TINT.getRGBColorComponents(null);
        for (int i = 0; i < colour.length; i++) {
            colour[i] += share * (tint[i] - colour[i]);
        }
        return new Color(colour[0], colour[1], colour[2]);
    }
}
