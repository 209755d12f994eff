package org.ascentlink.ui.text;

import javax.swing.JLabel;

/** Keeps a user's text from being read as HTML by Swing or by the platform. */
public final class PlainText {
    /** The characters that fit a line of {@link #WIDTH} pixels, if the wide ones count twice. */
    private static final int LINE = 70;

    private static final int WIDTH = 480;

    private PlainText() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** For a label that is out of our reach, and whose width is set by its window. */
    public static String asHtml(String text) {
        return "<html>" + escape(text).replace("\n", "<br>");
    }

    /** For a tooltip or a dialog, which would grow as wide as the longest line. */
    public static String wrapped(String text) {
        boolean fits = text.lines()
                .allMatch(line -> line.chars().map(c -> c < 0x2E80 ? 1 : 2).sum() <= LINE);
        return fits ? asHtml(text) : asHtml(text).replaceFirst("<html>", "<html><body width=" + WIDTH + ">");
    }

    /** For a text that the platform shows in places of its own: after a space, it is not taken for HTML. */
    public static String inert(String text) {
        return text.startsWith("<") ? " " + text : text;
    }

    /** Call this before the label is given its text. */
    public static <T extends JLabel> T literal(T label) {
        label.putClientProperty("html.disable", true);
        return label;
    }
}
