package org.ascentlink.chart.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.Samples;
import org.ascentlink.chart.curves.Trace;
import org.ascentlink.chart.picture.Picture.Pane;
import org.ascentlink.frames.named.UtcClock;
import org.ascentlink.text.Numerals;
import org.jfree.data.Range;

/** Lays the time cursor over a picture, and writes the values at it underneath, where they cover no curve. */
public final class CursorMarks {
    private static final int PADDING = 3;
    private static final double RING = 7;

    /** In seconds. Within a shorter range, a time is given to the millisecond. */
    private static final double CLOSE_UP = 30;

    private final Graphics2D g;
    private final Picture picture;
    private final Readout readout;
    private final Theme theme;
    private final Optional<UtcClock> clock;
    private final FontMetrics font;

    public CursorMarks(Graphics2D g, Picture picture, Readout readout, Theme theme) {
        this.g = g;
        this.picture = picture;
        this.readout = readout;
        this.theme = theme;
        clock = picture.look().clock();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(Theme.TEXT);
        g.setStroke(Theme.HAIRLINE);
        font = g.getFontMetrics();
    }

    /** A line across a time chart. The values are the nearest row's, under that row's own time: none is made up. */
    public void across(double time, StationResult station, int row) {
        double rowTime = station.column(Quantity.TIME).get(row);
        clearStrip();
        if (readout.height() > 0) {
            write(flightTime(rowTime), 2.0 * Readout.GAP, strip());
        }
        for (Readout.Slot slot : readout.slots()) {
            slot.text(row, time).ifPresent(text -> {
                double top = strip() + slot.y();
                dot(
                        slot.x() + Readout.DOT / 2.0,
                        top + Readout.LINE / 2.0,
                        slot.traces().get(0),
                        row);
                write(text, (double) slot.x() + Readout.DOT + Readout.GAP, top);
            });
        }
        if (picture.look().range().contains(time)) {
            Rectangle2D area = picture.area();
            double x = picture.xAt(time);
            g.setPaint(theme.ink());
            g.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY() + PADDING));
            clearLabels(tagBox(moment(time), x, area.getMaxY() + PADDING));
            tag(moment(time), x, area.getMaxY() + PADDING);
        }
        if (picture.look().range().contains(rowTime)) {
            picture.panes().forEach(pane -> dots(pane, row, picture.xAt(rowTime)));
        }
    }

    private void dots(Pane pane, int row, double x) {
        for (Trace trace : pane.traces()) {
            if (trace.shows(row) && pane.scale().contains(trace.column().get(row))) {
                double share = (trace.column().get(row) - pane.scale().getLowerBound())
                        / pane.scale().getLength();
                dot(x, pane.area().getMaxY() - share * pane.area().getHeight(), trace, row);
            }
        }
    }

    /** A ring around a point, for a figure with no time axis. */
    public void ring(Point2D point) {
        Shape ring = new Ellipse2D.Double(point.getX() - RING, point.getY() - RING, 2 * RING, 2 * RING);
        draw(ring, theme.paper(), 4);
        draw(ring, theme.ink(), 2);
    }

    /** Under a figure with no time axis: the time of a row, and some of its values. */
    public void footer(StationResult station, int row, List<Quantity> quantities) {
        footer(
                moment(station.column(Quantity.TIME).get(row)),
                quantities.stream()
                        .map(station::column)
                        .filter(column -> Double.isFinite(column.get(row)))
                        .map(column -> column.quantity().text() + " " + Readout.value(Samples.of(column), row))
                        .collect(Collectors.joining("   ")));
    }

    public void footer(String tag, String text) {
        clearStrip();
        write(text, tag(tag, 0, strip()) + 2 * Readout.GAP, strip());
    }

    /** Marks what is selected, or has the focus. */
    public void outline(Shape shape) {
        draw(shape, theme.colour(0), 2);
    }

    /** Shades the range that a drag would zoom to. */
    public void band(double fromX, double toX) {
        Rectangle2D area = picture.area();
        g.setPaint(Theme.veiled(theme.colour(0), 0.25));
        g.fill(area.createIntersection(
                new Rectangle2D.Double(Math.min(fromX, toX), area.getMinY(), Math.abs(toX - fromX), area.getHeight())));
    }

    private String moment(double time) {
        return clock.map(utc -> utc.text(time) + " UTC").orElseGet(() -> flightTime(time));
    }

    private String flightTime(double time) {
        return picture.look().range().getLength() > CLOSE_UP
                ? Numerals.flightTime(time)
                : (time < 0 ? "T0" : "T0+") + Amounts.rounded(time, 3).toPlainString() + " s";
    }

    private double strip() {
        return picture.look().height();
    }

    /** Leaves the strip under the figure blank. */
    public void clearStrip() {
        g.setPaint(theme.paper());
        g.fill(new Rectangle2D.Double(0, strip(), picture.look().width(), readout.height()));
    }

    /** Half a tick label would read as another number, so those that the tag touches go. */
    private void clearLabels(Rectangle2D tag) {
        g.setPaint(theme.paper());
        for (Range label : picture.tickLabels()) {
            if (label.intersects(tag.getMinX(), tag.getMaxX())) {
                g.fill(new Rectangle2D.Double(label.getLowerBound(), tag.getY(), label.getLength(), tag.getHeight()));
            }
        }
    }

    private Rectangle2D tagBox(String text, double middle, double top) {
        double width = font.stringWidth(text) + 2.0 * PADDING;
        double left = Math.max(0, Math.min(middle - width / 2, picture.look().width() - width));
        return new Rectangle2D.Double(left, top, width, Readout.LINE);
    }

    /** Returns where it ends. */
    private double tag(String text, double middle, double top) {
        Rectangle2D box = tagBox(text, middle, top);
        g.setPaint(theme.ink());
        g.fill(box);
        g.setPaint(theme.paper());
        g.drawString(text, (float) box.getX() + PADDING, (float) top + font.getAscent());
        return box.getMaxX();
    }

    private void write(String text, double left, double top) {
        g.setPaint(theme.ink());
        g.drawString(text, (float) left, (float) top + font.getAscent());
    }

    /** Hollow where the curve's link is open. */
    private void dot(double x, double y, Trace trace, int row) {
        Shape dot = new Ellipse2D.Double(x - Readout.DOT / 2.0, y - Readout.DOT / 2.0, Readout.DOT, Readout.DOT);
        g.setPaint(trace.inWay(row).isPresent() ? theme.paper() : theme.colour(trace.pen()));
        g.fill(dot);
        draw(dot, theme.colour(trace.pen()), 1);
    }

    private void draw(Shape shape, Color colour, float width) {
        g.setPaint(colour);
        g.setStroke(new BasicStroke(width));
        g.draw(shape);
        g.setStroke(Theme.HAIRLINE);
    }
}
