package org.ascentlink.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.util.ShapeUtils;

/** Writes in a figure, each label where it covers no other and no curve. One that finds no room is left out. */
public final class Labels {
    public static final int HEIGHT = Theme.TEXT.getSize() + 2;
    static final int PADDING = 3;

    /** In pixels: a label that is further than asked by more than this needs a line to its point. */
    private static final int NEAR = 5;

    private final Graphics2D g;
    private final Theme theme;
    private final LabelRoom space;

    public Labels(Graphics2D g, Rectangle2D area, Theme theme) {
        this.g = g;
        this.theme = theme;
        space = new LabelRoom(area);
    }

    public LabelRoom space() {
        return space;
    }

    /** Beside a point, at a distance in pixels; or, where that is crowded, further off at the end of a line. */
    public void around(String text, Point2D point, double distance) {
        if (!near(text, point, distance)) {
            space.around(width(g, text), HEIGHT, point, distance, Double.POSITIVE_INFINITY)
                    .ifPresent(box -> {
                        lead(point, distance, box);
                        write(text, box);
                    });
        }
    }

    /** Beside a point, at a distance in pixels. Returns whether there was room. */
    public boolean near(String text, Point2D point, double distance) {
        Optional<Rectangle2D> box = space.around(width(g, text), HEIGHT, point, distance, NEAR);
        box.ifPresent(free -> write(text, free));
        return box.isPresent();
    }

    private void lead(Point2D point, double distance, Rectangle2D box) {
        Point2D end = ShapeUtils.getPointInRectangle(point.getX(), point.getY(), box);
        double share = distance / point.distance(end);
        Line2D leader = new Line2D.Double(
                point.getX() + share * (end.getX() - point.getX()),
                point.getY() + share * (end.getY() - point.getY()),
                end.getX(),
                end.getY());
        g.setPaint(theme.ink());
        g.setStroke(Theme.HAIRLINE);
        g.draw(leader);
        space.avoid(leader);
    }

    /** Beside one of the lines at the given heights, in the first wording that finds room. */
    public void beside(List<String> wordings, double[] lines) {
        for (String text : wordings) {
            Optional<Rectangle2D> box = space.beside(width(g, text), HEIGHT, lines);
            if (box.isPresent()) {
                write(text, box.get());
                return;
            }
        }
    }

    /** A number of a scale, centred on a point. Returns whether there was room. */
    public boolean scale(String text, double x, double y) {
        double width = width(g, text);
        Rectangle2D box = new Rectangle2D.Double(x - width / 2, y - HEIGHT / 2.0, width, HEIGHT);
        boolean free = space.claim(box);
        if (free) {
            print(g, text, box.getX(), y, theme.faint());
        }
        return free;
    }

    /** In the middle of the figure. */
    public void note(String text) {
        write(text, space.middle(width(g, text), HEIGHT));
    }

    /** On a veil, so that it can be read over a line. */
    public void write(String text, Rectangle2D box) {
        g.setPaint(Theme.veiled(theme.paper(), 0.7));
        g.fill(box);
        print(g, text, box.getX(), box.getCenterY(), theme.ink());
    }

    public static void print(Graphics2D g, String text, double left, double middle, Color colour) {
        g.setFont(Theme.TEXT);
        g.setPaint(colour);
        g.drawString(text, (float) left + PADDING, (float) (middle + HEIGHT / 2.0 - PADDING));
    }

    /** With the padding. A Chinese character is square in the reader's font, even if no font here has it. */
    public static double width(Graphics2D g, String text) {
        String narrow = text.replaceAll("[\\p{IsHan}\\u3000-\\u30FF\\uFF01-\\uFF60]", "");
        int wide = text.codePointCount(0, text.length()) - narrow.codePointCount(0, narrow.length());
        return g.getFontMetrics(Theme.TEXT).stringWidth(narrow) + wide * Theme.TEXT.getSize() + 2.0 * PADDING;
    }

    /**
     * A user's name, cut to a width in pixels; empty if not even its first letter fits. It keeps a last number, which
     * may be all that tells it from another.
     */
    public static String cut(Graphics2D g, String name, double width) {
        int[] letters = Caption.fit(name, Integer.MAX_VALUE).codePoints().toArray();
        int digits = 0;
        while (digits < Math.min(3, letters.length) && Character.isDigit(letters[letters.length - 1 - digits])) {
            digits++;
        }
        for (int kept = (int) Math.min(letters.length, width / 2); kept > 0; kept--) {
            int tail = kept < 6 ? 0 : digits;
            String text = new String(letters, 0, kept - tail)
                    + (kept < letters.length ? "…" : "")
                    + new String(letters, letters.length - tail, tail);
            if (width(g, text) <= width) {
                return text;
            }
        }
        return "";
    }
}
