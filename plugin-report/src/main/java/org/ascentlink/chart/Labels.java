package org.ascentlink.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;

/** Writes in a figure, each label where it covers no other. One that finds no room is left out. */
public final class Labels {
    public static final int HEIGHT = Theme.TEXT.getSize() + 2;
    static final int PADDING = 3;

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

    /** Beside a point, at a distance in pixels. Returns whether there was room. */
    public boolean around(String text, Point2D point, double distance) {
        Optional<Rectangle2D> box = space.around(width(g, text), HEIGHT, point, distance);
        box.ifPresent(free -> write(text, free));
        return box.isPresent();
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
