package org.ascentlink.chart.timeline;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.Theme;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Shares the timeline's height among its lanes, and names them. */
public final class LaneAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    /** The most of the plot's width that the lanes' titles take, and the most that the rows' labels take. */
    private static final double COLUMN_SHARE = 0.2;

    private static final double LEAST_ROW = 11.5;
    private static final double TALLEST_ROW = 26;

    /** A lane as it is drawn, in pixels. Half a row is left free above its rows, and half a row below. */
    public record Band(Lane lane, List<Lane.Row> rows, double top, double rowHeight) {
        public double height() {
            return (rows.size() + 1) * rowHeight;
        }

        double middle(int row) {
            return top + (row + 1) * rowHeight;
        }
    }

    private final transient List<Lane> lanes;
    private final transient Theme theme;

    /** Whether each row has a label; chosen with the axis's width, for each drawing. */
    private boolean detailed;

    LaneAxis(List<Lane> lanes, Theme theme) {
        this.lanes = lanes;
        this.theme = theme;
    }

    int rowCount(boolean inDetail) {
        return lanes.stream()
                .mapToInt(lane -> (inDetail ? lane.rows() : lane.summary()).size() + 1)
                .sum();
    }

    List<Band> bands(Rectangle2D area) {
        double rowHeight = Math.min(TALLEST_ROW, area.getHeight() / Math.max(1, rowCount(detailed)));
        List<Band> bands = new ArrayList<>();
        double top = area.getY();
        for (Lane lane : lanes) {
            Band band = new Band(lane, detailed ? lane.rows() : lane.summary(), top, rowHeight);
            bands.add(band);
            top += band.height();
        }
        return bands;
    }

    /** Chooses the detail that suits the height left for the lanes. */
    void suit(double height) {
        detailed = height >= LEAST_ROW * rowCount(true);
    }

    @Override
    public AxisSpace reserveSpace(
            Graphics2D g, Plot plot, Rectangle2D plotArea, RectangleEdge edge, @Nullable AxisSpace space) {
        AxisSpace reserved = space == null ? new AxisSpace() : space;
        double titles = lanes.stream()
                .mapToDouble(lane -> Labels.width(g, title(g, lane, plotArea)))
                .max()
                .orElse(0);
        double rows = lanes.stream()
                .flatMap(lane -> lane.rows().stream())
                .mapToDouble(row -> Labels.width(g, label(g, row, plotArea)))
                .max()
                .orElse(0);
        reserved.add(titles + (detailed ? rows : 0) + 4, edge);
        return reserved;
    }

    private String title(Graphics2D g, Lane lane, Rectangle2D plotArea) {
        return Labels.cut(g, lane.title(), (detailed ? 1 : 1.5) * COLUMN_SHARE * plotArea.getWidth());
    }

    private static String label(Graphics2D g, Lane.Row row, Rectangle2D plotArea) {
        return row.label(Labels.cut(g, row.subject(), 0.7 * COLUMN_SHARE * plotArea.getWidth()));
    }

    @Override
    public AxisState draw(
            Graphics2D g,
            double cursor,
            Rectangle2D plotArea,
            Rectangle2D area,
            RectangleEdge edge,
            @Nullable PlotRenderingInfo info) {
        double free = Double.NEGATIVE_INFINITY;
        for (Band band : bands(area)) {
            double middle = detailed ? band.middle(0) : band.top() + band.height() / 2;
            if (middle >= free) {
                Labels.print(g, title(g, band.lane(), plotArea), plotArea.getX(), middle, theme.ink());
                free = middle + LEAST_ROW;
            }
            for (int row = 0; detailed && row < band.rows().size(); row++) {
                String label = label(g, band.rows().get(row), plotArea);
                Labels.print(g, label, area.getX() - 1 - Labels.width(g, label), band.middle(row), theme.faint());
            }
            if (detailed) {
                g.setPaint(theme.grid());
                g.setStroke(Theme.HAIRLINE);
                g.draw(new Line2D.Double(plotArea.getX(), band.top(), area.getX(), band.top()));
            }
        }
        return new AxisState(cursor);
    }
}
