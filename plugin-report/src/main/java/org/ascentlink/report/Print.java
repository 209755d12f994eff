package org.ascentlink.report;

/** How much of a printed line a text takes, in a wide font, since the reader's own is not known. */
final class Print {
    /** In ems: 178 mm of A4 at 9.5 pt, less an indent and the room that is lost where a line wraps. */
    static final double LINE = 49;

    private Print() {}

    static int lines(String text, double ems) {
        return Math.max(
                1, (int) Math.ceil(text.codePoints().mapToDouble(Print::width).sum() / ems));
    }

    /** The text, or as much of it as fits so many ems and an ellipsis. */
    static String cut(String text, double ems) {
        if (lines(text, ems) == 1) {
            return text;
        }
        int end = 0;
        for (double taken = 1 + width(text.codePointAt(0)); taken <= ems; taken += width(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
            if (end == text.length()) {
                break;
            }
        }
        return text.substring(0, end) + "…";
    }

    private static double width(int letter) {
        if (letter >= 0x2000 || "MWmw@%".indexOf(letter) >= 0) {
            return 1;
        }
        if (" .,:;()iljtfr".indexOf(letter) >= 0) {
            return 0.36;
        }
        return Character.isUpperCase(letter) ? 0.76 : 0.64;
    }
}
