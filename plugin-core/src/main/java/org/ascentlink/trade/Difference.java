package org.ascentlink.trade;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * A line of a comparison, in the user's language.
 *
 * @param change from A to B; may be empty
 */
public record Difference(String subject, String a, String b, String change) {
    /** For what one side does not have. */
    static final String NONE = "—";

    /** Empty if it rounds to zero, or a side has no value. */
    static String change(double a, double b, String unit) {
        String size = amount(b - a, unit);
        return size.equals(NONE) || size.equals(amount(0, unit)) ? "" : (b > a ? "+" : "") + size;
    }

    static String amount(double value, String unit) {
        return Double.isFinite(value) ? number(value) + (unit.equals("°") ? "" : " ") + unit : NONE;
    }

    static String number(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
    }

    public List<String> cells(String indent) {
        return List.of(indent + subject, a, b, change);
    }
}
