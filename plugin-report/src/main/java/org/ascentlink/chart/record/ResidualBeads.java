package org.ascentlink.chart.record;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.Overlay;
import org.ascentlink.text.Numerals;
import org.jfree.chart.LegendItem;

/** Beads along the aspect plot's path, each coloured by the mean residual of the rows under it. */
final class ResidualBeads implements Overlay {

    /** In pixels. */
    private static final double CELL = 7;

    /** ColorBrewer's red to blue, which the colour-blind tell apart; from the lowest class up. */
    private static final int[] COLOURS = {0xCA0020, 0xF4A582, 0xF7F7F7, 0x92C5DE, 0x0571B0};

    private final Residuals residuals;
    private final Theme theme;

    /** The classes lie round the bias, and are about a standard deviation wide. */
    private final double[] edges;

    ResidualBeads(Residuals residuals, Theme theme) {
        this.residuals = residuals;
        this.theme = theme;
        double step = new BigDecimal(
                        Math.max(1e-3, residuals.standardDeviation().orElse(1) / 2), new MathContext(1))
                .doubleValue();
        double middle = Math.rint(residuals.bias().orElse(0) / step);
        edges = DoubleStream.of(-3, -1, 1, 3)
                .map(steps -> Math.rint((middle + steps) * step * 1e3) / 1e3)
                .toArray();
    }

    @Override
    public void draw(Graphics2D g, AffineTransform toScreen, Rectangle2D area) {
        int height = (int) (area.getHeight() / CELL) + 1;
        // For each cell: the count of its rows, and the sums of their places and residuals.
        double[][] cells = new double[((int) (area.getWidth() / CELL) + 1) * height][4];
        new Dots(
                        residuals.size(),
                        row -> residuals.angle(Quantity.ALPHA, row),
                        row -> residuals.angle(Quantity.CONE, row))
                .forEach(toScreen, area, (row, x, y) -> {
                    double[] sums =
                            cells[((int) ((x - area.getX()) / CELL)) * height + (int) ((y - area.getY()) / CELL)];
                    sums[0]++;
                    sums[1] += x;
                    sums[2] += y;
                    sums[3] += residuals.residual(row);
                });
        g.setStroke(new BasicStroke(0.6f));
        for (double[] sums : cells) {
            if (sums[0] > 0) {
                Shape bead = Dots.dot(sums[1] / sums[0], sums[2] / sums[0], CELL + 1);
                g.setPaint(new Color(COLOURS[Math.abs(Arrays.binarySearch(edges, sums[3] / sums[0]) + 1)]));
                g.fill(bead);
                g.setPaint(theme.ink());
                g.draw(bead);
            }
        }
    }

    @Override
    public List<LegendItem> legend() {
        String unit = " " + Amounts.ofDifference(residuals.quantity()).unit();
        return IntStream.range(0, COLOURS.length)
                .mapToObj(index -> new LegendItem(
                        label(index) + unit,
                        null,
                        null,
                        null,
                        Dots.dot(0, 0, CELL + 1),
                        new Color(COLOURS[index]),
                        new BasicStroke(0.6f),
                        theme.ink()))
                .toList();
    }

    private String label(int index) {
        if (index == 0) {
            return "< " + Numerals.plain(edges[0]);
        }
        String lower = Numerals.plain(edges[index - 1]);
        return index == edges.length ? "> " + lower : lower + " … " + Numerals.plain(edges[index]);
    }
}
