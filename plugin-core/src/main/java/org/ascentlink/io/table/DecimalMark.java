package org.ascentlink.io.table;

import java.util.regex.Pattern;

/** What parts a number's whole from its fraction. The other mark may then part its thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int EXACT_DIGITS = 15;

    private final char mark;
    private final char grouping;
    private final Pattern grouped;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        grouped =
                Pattern.compile("[+-]?[1-9]\\d{0,2}([" + grouping + " '])\\d{3}(?:\\1\\d{3})*(?:[" + mark + "]\\d*)?");
    }

    /** NaN for anything but a decimal number, which may have Fortran's D for its exponent. */
    public double parse(String cell) {
        if (cell.length() > Cells.LONGEST_VALUE) {
            return Double.NaN;
        }
        char[] number = Cells.plain(cell).toCharArray();
        int length = 0;
        for (char c : number) {
            if (c == grouping || c == ' ' || c == '\'') {
                if (!grouped.matcher(Cells.plain(cell)).matches()) {
                    return Double.NaN;
                }
            } else if (c == mark || (c >= '0' && c <= '9') || c == '-' || c == '+') {
                number[length++] = c == mark ? '.' : c;
            } else if ("eEdD".indexOf(c) >= 0) {
                number[length++] = 'e';
            } else {
                return Double.NaN;
            }
        }
        try {
            return value(number, length);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** A few digits and a power of ten are both exact in a double, so their quotient is rounded as Java would. */
    private static double value(char[] number, int length) {
        int first = length > 0 && number[0] == '-' ? 1 : 0;
        long units = 0;
        long scale = 1;
        int digits = 0;
        boolean fraction = false;
        int at = first;
        for (; at < length && digits < EXACT_DIGITS; at++) {
            if (number[at] >= '0' && number[at] <= '9') {
                units = 10 * units + (number[at] - '0');
                scale *= fraction ? 10 : 1;
                digits++;
            } else if (number[at] == '.' && !fraction) {
                fraction = true;
            } else {
                break;
            }
        }
        return at == length && digits > 0
                ? units / (double) (first == 0 ? scale : -scale)
                : Double.parseDouble(new String(number, 0, length));
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
