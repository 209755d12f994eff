package org.ascentlink.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.text.Numerals;

/** A value with its unit, for a reader; the same in every locale. */
public final class Amounts {
    private static final int MOST_DECIMALS = 9;
    private static final double LEAST_GAP = Math.pow(10, -MOST_DECIMALS);

    private Amounts() {}

    /** A value as its user stated it, such as {@code 80°} or {@code 6 dB}. */
    public static String stated(double value, Quantity quantity) {
        return withUnit(Numerals.plain(value), quantity);
    }

    /** A computed value, rounded, but never so far that it seems to reach or pass the limit it is held against. */
    public static String measured(double value, double limit, Quantity quantity) {
        return measured(value, limit, quantity, false);
    }

    /** A value that keeps its limit. Reaching the limit keeps it too, so 79.99999998 against 80 reads 80.00. */
    public static String kept(double value, double limit, Quantity quantity) {
        return measured(value, limit, quantity, true);
    }

    private static String measured(double value, double limit, Quantity quantity, boolean mayReach) {
        if (!Double.isFinite(value)) {
            return stated(value, quantity);
        }
        double size = Math.abs(value);
        int decimals = size >= 100 ? 1 : size >= 1 ? 2 : 3;
        while (decimals < MOST_DECIMALS && Math.abs(value - limit) > LEAST_GAP) {
            double gap = rounded(value, decimals).doubleValue() - limit;
            if (Math.abs(gap) < LEAST_GAP / 2 ? mayReach : Math.signum(gap) == Math.signum(value - limit)) {
                break;
            }
            decimals++;
        }
        return withUnit(rounded(value, decimals).toPlainString(), quantity);
    }

    /** A number without a unit, with the given count of decimals. */
    public static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** A quantity with the unit of this one's differences: two levels differ by dB, and not by dBm. */
    public static Quantity ofDifference(Quantity quantity) {
        return quantity == Quantity.LEVEL || quantity == Quantity.CN0 ? Quantity.MARGIN : quantity;
    }

    private static String withUnit(String number, Quantity quantity) {
        return number + (quantity.unit().equals("°") ? "" : " ") + quantity.unit();
    }
}
