package org.ascentlink.chart.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.SiteGrid;
import org.ascentlink.analysis.Sites;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Charts;
import org.ascentlink.chart.Theme;
import org.hipparchus.util.MathUtils;
import org.jfree.chart.LegendItemCollection;

/** The heat map of a site search: each node's cell, coloured by how long the link is closed there. */
final class SiteLayer {
    /** Grey for no cover, then viridis, which reads by lightness alone. The last is for the longest cover only. */
    private static final int[] COLOURS = {0xB0B0B0, 0x440154, 0x414487, 0x2A788E, 0x22A884, 0x7AD151, 0xFDE725};

    private static final int BANDS = COLOURS.length - 2;
    private static final int NONE = -1;
    private static final int MOST_OUTLINE_NODES = 10_000;

    private final Sites sites;
    private final SiteGrid grid;
    private final long rows;
    private final long columns;
    private final List<Integer> best;
    private final double longest;

    SiteLayer(Sites sites) {
        this.sites = sites;
        grid = sites.grid();
        rows = grid.rows();
        columns = grid.columns();
        best = sites.best(SiteFooting.BEST);
        longest = sites.nodes().mapToDouble(sites::coveredTime).max().orElse(0);
    }

    static LatLon place(SiteGrid grid, int node) {
        return new LatLon(Math.toRadians(grid.latitude(node)), Math.toRadians(grid.longitude(node)));
    }

    /** In the order of their ranks. */
    List<LatLon> best() {
        return best.stream().map(node -> place(grid, node)).toList();
    }

    /** Enough of the nodes to fit a view to. */
    Stream<LatLon> spread() {
        int stride = (int) Math.max(1, Math.max(rows, columns) / Math.sqrt(MOST_OUTLINE_NODES));
        return along(rows, stride).boxed().flatMap(row -> along(columns, stride)
                .mapToObj(column -> place(grid, (int) (row * columns + column))));
    }

    private static IntStream along(long count, int stride) {
        return IntStream.concat(IntStream.iterate(0, i -> i < count, i -> i + stride), IntStream.of((int) count - 1));
    }

    /** The searched node whose cell holds a place. */
    OptionalInt nodeAt(LatLon place) {
        double half = grid.spacing() / 2;
        double row = Math.floor((Math.toDegrees(place.latitude()) - grid.south() + half) / grid.spacing());
        double column = Math.floor(
                MathUtils.reduce(Math.toDegrees(place.longitude()) - grid.west() + half, 360, 0) / grid.spacing());
        int node = (int) (row * columns + column);
        return row >= 0 && row < rows && column < columns && sites.has(node)
                ? OptionalInt.of(node)
                : OptionalInt.empty();
    }

    /** Goes by runs of pixels, so the work does not grow with the nodes and the date line is no seam. */
    void draw(Graphics2D g, Rectangle2D area, Function<Point2D, OptionalInt> nodes) {
        List<Path2D> shades = Stream.<Path2D>generate(Path2D.Float::new)
                .limit(2L * COLOURS.length)
                .toList();
        Rectangle box = area.getBounds();
        int right = box.x + box.width;
        for (int y = box.y; y < box.y + box.height; y++) {
            int start = box.x;
            int running = NONE;
            for (int x = box.x; x <= right; x++) {
                int shade = x == right ? NONE : shade(nodes.apply(new Point2D.Double(x + 0.5, y + 0.5)));
                if (shade != running) {
                    if (running != NONE) {
                        shades.get(running).append(new Rectangle(start, y, x - start, 1), false);
                    }
                    start = x;
                    running = shade;
                }
            }
        }
        for (int shade = 0; shade < shades.size(); shade++) {
            g.setPaint(colour(shade));
            g.fill(shades.get(shade));
        }
    }

    private int shade(OptionalInt node) {
        if (node.isEmpty()) {
            return NONE;
        }
        double covered = sites.coveredTime(node.getAsInt());
        boolean pale = sites.isOnTerrain() && !sites.hasSkyline(node.getAsInt());
        return covered == 0 ? 0 : 1 + (int) (covered / longest * BANDS) + (pale ? COLOURS.length : 0);
    }

    /** The coasts show through. The colours come round again paler, for nodes on terrain that have no skyline. */
    private Color colour(int shade) {
        return Theme.veiled(
                new Color(COLOURS[shade % COLOURS.length]),
                shade == 0 || shade > COLOURS.length ? 0.3 : sites.isOnTerrain() ? 0.85 : 0.6);
    }

    LegendItemCollection scale(boolean endsOnly, Theme theme) {
        LegendItemCollection items = new LegendItemCollection();
        for (int shade = 0; shade < (longest > 0 ? COLOURS.length : 1); shade++) {
            if (endsOnly && shade > 1 && shade <= BANDS) {
                continue;
            }
            String seconds = Amounts.rounded(longest * Math.min(shade, BANDS) / BANDS, 2)
                    .stripTrailingZeros()
                    .toPlainString();
            String label = shade == 0
                    ? SiteText.NO_COVER.text()
                    : (shade > BANDS ? SiteText.LONGEST : SiteText.UNDER).text(seconds);
            items.add(Charts.patch(label, colour(shade), Theme.HAIRLINE, theme.faint()));
        }
        if (sites.isOnTerrain()) {
            items.add(
                    Charts.patch(SiteText.PALE.text(), colour(2 * COLOURS.length - 1), Theme.HAIRLINE, theme.faint()));
        }
        return items;
    }
}
