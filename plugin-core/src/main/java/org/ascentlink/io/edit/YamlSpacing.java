package org.ascentlink.io.edit;

/** The text between nodes: white space, punctuation and comments. */
final class YamlSpacing {
    private YamlSpacing() {}

    /** The next place of a punctuation mark outside comments, anchors and tags; the text's length if there is none. */
    static int next(String text, int from, char mark) {
        int at = from;
        while (at < text.length() && text.charAt(at) != mark) {
            at = switch (text.charAt(at)) {
                case '#' -> lineEnd(text, at);
                case '&', '!' -> wordEnd(text, at);
                default -> at + 1;
            };
        }
        return at;
    }

    private static int wordEnd(String text, int from) {
        int at = from;
        while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    static int lineStart(String text, int from) {
        return Math.max(text.lastIndexOf('\n', from - 1), text.lastIndexOf('\r', from - 1)) + 1;
    }

    /** Before the line's break. */
    static int lineEnd(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    /** Spaces as wide as what stands before a place on its line. */
    static String indent(String text, int at) {
        return " ".repeat(at - lineStart(text, at));
    }

    /** The text's own kind of line break. */
    static String lineBreak(String text) {
        return text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    }
}
