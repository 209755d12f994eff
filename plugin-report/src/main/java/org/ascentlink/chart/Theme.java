package org.ascentlink.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.util.List;
import java.util.Objects;

/** The colours of a figure. Curves take Okabe and Ito's colour-blind-safe palette, and differ in dash as well. */
public enum Theme {
    LIGHT(0xFFFFFF, 0x1F2328, 0x6E7781, 0xE1E4E8, 0xFBF3D5),
    DARK(0x2B2D30, 0xDFE1E5, 0x9DA3AB, 0x43464B, 0x3E3C2C);

    /** The pen of what is drawn only to set the scene. It has no say in the scale. */
    public static final int BACKGROUND = -1;

    public static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 12);
    public static final Stroke HAIRLINE = new BasicStroke(1);
    public static final Stroke LIMIT = stroke(1, 4, 3);
    static final Stroke EVENT = stroke(0.8f, 1, 3);
    /** A link's curve while the link is open. */
    public static final Stroke OPEN = stroke(1.2f, 1.2f, 2.4f);

    /** A station's curve while it serves a link. */
    public static final Stroke SERVING = stroke(4);

    public static final double OPEN_OPACITY = 0.7;
    static final float HATCH_HEIGHT = 6;
    static final Stroke HATCH = stroke(HATCH_HEIGHT, 1, 3);

    private static final int[] ON_LIGHT = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};
    private static final int[] ON_DARK = {0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442, 0xD55E00};

    /** Five dashes against six colours, so that thirty curves all differ. */
    private static final List<Stroke> DASHES = List.of(
            stroke(1.8f),
            stroke(1.8f, 9, 3),
            stroke(1.8f, 9, 2, 2, 2),
            stroke(1.8f, 2, 2),
            stroke(1.8f, 9, 2, 2, 2, 2, 2));

    private final int paper;
    private final int ink;
    private final int faint;
    private final int grid;
    private final int shade;

    Theme(int paper, int ink, int faint, int grid, int shade) {
        this.paper = paper;
        this.ink = ink;
        this.faint = faint;
        this.grid = grid;
        this.shade = shade;
    }

    public Color paper() {
        return new Color(paper);
    }

    public Color ink() {
        return new Color(ink);
    }

    public Color faint() {
        return new Color(faint);
    }

    public Color grid() {
        return new Color(grid);
    }

    public Color shade() {
        return new Color(shade);
    }

    /** Land on the map, and whatever else stands in the way: the mask, or the directions outside every beam. */
    public Color land() {
        return new Color(this == DARK ? 0x45484D : 0xE6E4DD);
    }

    public Color shore() {
        return new Color(this == DARK ? 0x686D75 : 0xB0B0AA);
    }

    /** A grid that shows over both paper and land. */
    public Color mesh() {
        return veiled(faint(), 0.22);
    }

    public static Color veiled(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    /** A pen's dash, bolder, for the one path of a figure. */
    public static Stroke track(int pen) {
        return pen == BACKGROUND
                ? stroke(1.4f, 1.5f, 3)
                : stroke(2.6f, Objects.requireNonNullElse(((BasicStroke) dash(pen)).getDashArray(), new float[0]));
    }

    public Color colour(int pen) {
        int[] palette = this == DARK ? ON_DARK : ON_LIGHT;
        return pen == BACKGROUND ? faint() : new Color(palette[pen % palette.length]);
    }

    public static Stroke dash(int pen) {
        return pen == BACKGROUND ? stroke(1, 1, 2) : DASHES.get(pen % DASHES.size());
    }

    private static Stroke stroke(float width, float... dash) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash.length == 0 ? null : dash, 0);
    }
}
