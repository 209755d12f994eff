package org.ascentlink.io.units;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Place;

/**
 * What a quantity may be, and how to read one such as {@code 2.05 GHz}.
 *
 * @param unit the usual unit, in which the bounds are stated
 * @param bare whether a number alone is taken in that unit
 * @param hemispheres the letters of the positive and the negative hemisphere, for a latitude or a longitude
 */
public record Measure(Unit unit, boolean bare, double least, double most, boolean positive, String hemispheres) {

    public static final Measure ANGLE = bare(Unit.DEGREE).within(-360, 360);
    public static final Measure ELEVATION = ANGLE.within(-90, 90);
    public static final Measure LATITUDE = ELEVATION.lettered("NS");
    public static final Measure LONGITUDE = ANGLE.lettered("EW");
    public static final Measure TIME = bare(Unit.SECOND);

    /** The patterns would be slow on a long text. */
    private static final int LONGEST = 100;

    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*([^\\d.,\\s].*)?");

    /** Any value of this unit's kind, with its unit stated. */
    public static Measure of(Unit unit) {
        return new Measure(unit, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, "");
    }

    /** As {@link #of}, but a number alone is in this unit. */
    public static Measure bare(Unit unit) {
        return new Measure(unit, true, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, "");
    }

    public Measure within(double least, double most) {
        return new Measure(unit, bare, least, most, positive, hemispheres);
    }

    public Measure atLeast(double least) {
        return within(least, most);
    }

    public Measure aboveZero() {
        return new Measure(unit, bare, least, most, true, hemispheres);
    }

    private Measure lettered(String letters) {
        return new Measure(unit, bare, least, most, positive, letters);
    }

    /** The value in SI units, radians or dBW. */
    public double parse(String text, Place place) throws InputException {
        if (text.length() > LONGEST) {
            Dimension kind = unit.dimension();
            throw new InputException(
                    place, UnitFault.NOT_A_QUANTITY.with(text.substring(0, LONGEST) + "…", kind, Unit.listOf(kind)));
        }
        String plain = plain(text);
        OptionalDouble degrees = unit.dimension() == Dimension.ANGLE
                ? Sexagesimal.degrees(withLetters(plain), hemispheres, place)
                : OptionalDouble.empty();
        return checked(degrees.isPresent() ? Unit.DEGREE.toSi(degrees.getAsDouble()) : si(plain, place), text, place);
    }

    private static String plain(String text) {
        return text.replace('−', '-').replaceAll("\\h", " ").strip();
    }

    /** Whether the text is a number with a unit of this measure's kind. */
    public boolean isOfItsKind(String text) {
        Matcher parts = QUANTITY.matcher(text.length() > LONGEST ? "" : plain(text));
        return parts.matches()
                && parts.group(2) != null
                && Unit.spelled(parts.group(2), unit.dimension()).isPresent();
    }

    /** With N, S, E and W for the hemispheres' Chinese names. */
    public static String withLetters(String text) {
        return text.replace("北纬", "N").replace("南纬", "S").replace("东经", "E").replace("西经", "W");
    }

    private double si(String text, Place place) throws InputException {
        Dimension kind = unit.dimension();
        Matcher parts = QUANTITY.matcher(text);
        if (!parts.matches()) {
            throw new InputException(place, UnitFault.NOT_A_QUANTITY.with(text, kind, Unit.listOf(kind)));
        }
        String spelling = parts.group(2);
        if (spelling == null && !bare) {
            throw new InputException(place, UnitFault.NO_UNIT.with(text, Unit.listOf(kind)));
        }
        return (spelling == null ? unit : unitSpelled(spelling, place)).toSi(Double.parseDouble(parts.group(1)));
    }

    /** A unit of this measure's kind. */
    public Unit unitSpelled(String spelling, Place place) throws InputException {
        Dimension kind = unit.dimension();
        Unit stated = Unit.spelled(spelling)
                .orElseThrow(() ->
                        new InputException(place, UnitFault.UNKNOWN_UNIT.with(spelling, kind, Unit.listOf(kind))));
        if (stated.dimension() != kind) {
            throw new InputException(
                    place, UnitFault.WRONG_KIND.with(spelling, stated.dimension(), kind, Unit.listOf(kind)));
        }
        return stated;
    }

    /** Whether a value in SI units is finite and within the bounds. */
    public boolean allows(double si) {
        return Double.isFinite(si) && si >= bound(least) && si <= bound(most) && (si > 0 || !positive);
    }

    /** The value, if it is {@linkplain #allows allowed}; {@code text} is how the user wrote it. */
    public double checked(double si, String text, Place place) throws InputException {
        if (allows(si)) {
            return si;
        }
        if (!Double.isFinite(si)) {
            throw new InputException(place, UnitFault.NOT_FINITE.with(text));
        }
        if (positive && si <= 0) {
            throw new InputException(place, UnitFault.NOT_POSITIVE.with(text));
        }
        throw new InputException(
                place,
                Double.isInfinite(most)
                        ? UnitFault.TOO_SMALL.with(text, stated(least))
                        : UnitFault.OUT_OF_RANGE.with(text, stated(least), stated(most)));
    }

    private double bound(double value) {
        return Double.isInfinite(value) ? value : unit.toSi(value);
    }

    private String stated(double value) {
        return Numerals.plain(value) + (unit == Unit.ONE ? "" : " " + unit.symbol());
    }
}
