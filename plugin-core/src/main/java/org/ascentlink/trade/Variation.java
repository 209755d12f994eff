package org.ascentlink.trade;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/**
 * The values that one key takes in a sweep. They are decimal, so that three steps of 0.1 make 0.3.
 *
 * @param key a path of {@link NumericKeys}
 * @param unit as it was typed; may be empty
 */
public record Variation(String key, BigDecimal from, BigDecimal step, int count, String unit) {
    private static final String NUMBER =
            "\\s*([+-]?(?:\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20})(?:[eE][+-]?\\d{1,2})?)\\s*";
    private static final Pattern RANGE = Pattern.compile(NUMBER + ":" + NUMBER + ":" + NUMBER + "([^\\d\\s.,:][^:]*)?");

    /** Reads {@code KEY=FROM:TO:STEP UNIT}. The last value is TO, or the last step before it. */
    public static Variation parse(String text, Place place) throws InputException {
        int sign = text.lastIndexOf('=');
        String key = text.substring(0, Math.max(0, sign)).strip();
        Matcher range = RANGE.matcher(
                text.substring(sign + 1).replace('−', '-').replace('：', ':').strip());
        if (key.isEmpty() || !range.matches()) {
            throw new InputException(place, TradeText.NOT_A_RANGE.with(text));
        }
        BigDecimal from = new BigDecimal(range.group(1));
        BigDecimal span = new BigDecimal(range.group(2)).subtract(from);
        BigDecimal step = new BigDecimal(range.group(3));
        if (step.signum() == 0 || span.signum() * step.signum() < 0) {
            throw new InputException(
                    place, TradeText.BAD_STEP.with(key, range.group(3), range.group(1), range.group(2)));
        }
        BigInteger count = span.divideToIntegralValue(step).toBigInteger().add(BigInteger.ONE);
        return new Variation(
                key, from, step, Sweep.allowed(count, place), Objects.requireNonNullElse(range.group(4), ""));
    }

    public BigDecimal value(int index) {
        return from.add(step.multiply(BigDecimal.valueOf(index))).stripTrailingZeros();
    }

    /** With the unit, as a scenario states it. */
    public String stated(int index) {
        return (value(index).toPlainString() + " " + unit).strip();
    }

    /** The index of the value nearest to a number. */
    public int nearest(double number) {
        return (int) Math.max(0, Math.min(count - 1, Math.round((number - from.doubleValue()) / step.doubleValue())));
    }
}
