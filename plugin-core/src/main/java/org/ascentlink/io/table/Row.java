package org.ascentlink.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a table, or a row of a sheet, with no empty cells at its end. */
final class Row {
    /** In characters. */
    static final int LONGEST = 1 << 20;

    /** As in a spreadsheet. */
    static final int MOST_CELLS = 16_384;

    private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(?:nan|inf|infinity|null|n/?a|\\*+|#.*|=.*)");

    /** A spreadsheet's errors also start with #, and stand where a number should. */
    private static final Pattern COMMENT = Pattern.compile("(?:#(?!N/A|NV|[A-Z/0]+[!?]|#{2,}$)|%|//|!)[#%/!]*\\s*");

    private static final Pattern RULER = Pattern.compile("[-=_*+:|~ ]*");

    private final int line;
    private final String[] cells;
    private final String text;
    private final int written;

    /** Counted when first asked for: the layout asks often, and of the first rows only. */
    private int values = -1;

    private Row(int line, String[] cells, String text, int written) {
        this.line = line;
        this.cells = cells;
        this.text = text;
        this.written = written;
    }

    static Row of(int line, List<String> cells, String text) {
        String[] plain = new String[cells.size()];
        int width = 0;
        for (int column = 0; column < plain.length; column++) {
            plain[column] = strip(cells.get(column));
            width = plain[column].isEmpty() ? width : column + 1;
        }
        return new Row(line, Arrays.copyOf(plain, width), text, plain.length);
    }

    /** In a sheet, an empty cell never moves the later ones. */
    static Row ofSheet(int line, List<String> cells) {
        return new Row(line, of(line, cells, "").cells, cells.size() == 1 ? cells.get(0) : "", MOST_CELLS);
    }

    /** Of white space, no-break spaces, stray byte-order marks and DOS's end-of-file mark. */
    private static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        // A space before the quotes hides them from the CSV parser.
        boolean quoted = to - from > 1 && cell.charAt(from) == '"' && cell.charAt(to - 1) == '"';
        return quoted ? cell.substring(from + 1, to - 1) : cell.substring(from, to);
    }

    static boolean isBlank(char c) {
        return c <= ' ' ? c != 0 : c > 0x7F && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }

    int line() {
        return line;
    }

    List<String> cells() {
        return Arrays.asList(cells);
    }

    /** As it was written; empty in a sheet, and in a line of data with separators. */
    String text() {
        return text;
    }

    /** How many cells it has with the empty ones at its end. */
    int written() {
        return written;
    }

    /** The characters in its cells. */
    int length() {
        int length = 0;
        for (String cell : cells) {
            length += cell.length();
        }
        return length;
    }

    int width() {
        return cells.length;
    }

    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** The number of cells that hold a number, a date or an angle. */
    int values() {
        if (values < 0) {
            values = count(Cells::isValue);
        }
        return values;
    }

    /** The number of cells with what programs write for a number that they do not have. */
    int noNumbers() {
        return values() == width()
                ? 0
                : count(cell ->
                        !Cells.isPlainNumber(cell) && NO_NUMBER.matcher(cell).matches());
    }

    int count(Predicate<String> test) {
        int count = 0;
        for (String cell : cells) {
            count += test.test(cell) ? 1 : 0;
        }
        return count;
    }

    /** Whether it is data even with no header above it. */
    boolean isMostlyValues() {
        int data = isComment() ? 0 : values() + noNumbers();
        return data >= 2 && 2 * data > width() - count(String::isEmpty);
    }

    /** The cells up to the last value; any after it are remarks. */
    int valueWidth() {
        int width = width();
        while (width > values() && !Cells.isValue(cell(width - 1))) {
            width--;
        }
        return width;
    }

    /** Without what follows a # after its cells. */
    Row withoutRemark() {
        List<String> kept = new ArrayList<>();
        for (String cell : cells) {
            String[] parts = cell.split("(?:^|\\s)#(?:\\s|$)|(?<=\\d)\\s+#", 2);
            kept.add(parts[0]);
            if (parts.length > 1) {
                break;
            }
        }
        return of(line, kept, "");
    }

    boolean isComment() {
        String first = cell(0);
        return !first.isEmpty()
                && "#%/!".indexOf(first.charAt(0)) >= 0
                && COMMENT.matcher(first).lookingAt();
    }

    /** Empty, or a line that is ruled under a header. Stars alone are Fortran's word for a number too wide. */
    boolean isBlank() {
        return !Cells.isPlainNumber(cell(0))
                && cells().stream()
                        .allMatch(cell -> RULER.matcher(cell).matches()
                                && (width() == 1 || cell.isEmpty() || cell.matches("[-=_:+| ]{2,}")));
    }

    static String uncommented(String text) {
        Matcher mark = COMMENT.matcher(text.strip());
        return mark.lookingAt() ? text.strip().substring(mark.end()) : text;
    }
}
