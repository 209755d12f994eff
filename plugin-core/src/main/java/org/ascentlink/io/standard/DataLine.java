package org.ascentlink.io.standard;

import java.util.List;
import java.util.regex.Pattern;
import org.ascentlink.io.table.DecimalMark;
import org.ascentlink.io.table.Table;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** A line of values with spaces between them. */
public record DataLine(List<String> cells, Place place) {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\d)(?=[-+]\\d{3}(?!\\S))");

    public static DataLine of(String text, Place place) {
        return new DataLine(List.of(SPACES.split(text.strip(), -1)), place);
    }

    /** Fortran leaves out the E of an exponent with three digits, as in 0.12-100. */
    public static DataLine ofFortran(String text, Place place) {
        return of(BARE_EXPONENT.matcher(text).replaceAll("E"), place);
    }

    /** The numbers that follow the first {@code skipped} cells, of which there must be just {@code count}. */
    public double[] numbers(int skipped, int count) throws InputException {
        if (cells.size() != skipped + count) {
            throw new InputException(place, StandardText.ROW_WIDTH.with(cells.size(), skipped + count));
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(skipped + i);
        }
        return numbers;
    }

    public double number(int index) throws InputException {
        String cell = cells.get(index);
        // These formats never group thousands, so 1,234 is a decimal comma that they do not allow.
        double number = cell.contains(",") ? Double.NaN : DecimalMark.POINT.parse(cell);
        if (!Double.isFinite(number)) {
            throw new InputException(place, StandardText.NOT_A_NUMBER.with(cell));
        }
        return number;
    }

    /** A latitude or an elevation, in radians. */
    public double fromEquator(double degrees) throws InputException {
        if (Math.abs(degrees) > 90) {
            throw new InputException(place, StandardText.BEYOND_POLE.with(degrees));
        }
        return Math.toRadians(degrees);
    }

    public static void checkCount(int rows, Place place) throws InputException {
        if (rows > Table.MOST_ROWS) {
            throw new InputException(place, StandardText.TOO_MANY_ROWS.with(Table.MOST_ROWS));
        }
    }
}
