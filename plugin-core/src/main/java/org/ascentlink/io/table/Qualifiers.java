package org.ascentlink.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.units.Dimension;
import org.ascentlink.io.units.Measure;

/** The words in a header that give a height's datum or a coordinate's hemisphere. */
public final class Qualifiers {
    private static final Pattern SEA =
            words("a?msl|asl|hmsl|orthometric|(?:above.?)?(?:mean.?)?sea.?level|egm.?96", "海拔|正高");
    private static final Pattern PAD =
            words("agl|above.?(?:the.?)?(?:ground(?:.?level)?|pad|launch(?:.?site)?)", "离地|距地|相对高度");
    private static final Pattern ELLIPSOID = words("hae|(?:above.?)?ellipsoid(?:al)?", "大地高|椭球高");

    private static final Pattern NORTH = words("n|north", "北纬");
    private static final Pattern SOUTH = words("s|south", "南纬");
    private static final Pattern EAST = words("e|east", "东经");
    private static final Pattern WEST = words("w|west", "西经");

    /** As in "+N", "W negative" and "d m s", which leave the sign to the number. */
    private static final Pattern SIGNED = Pattern.compile("(?i)neg|负|[-−] ?[sw]\\b|\\b[sw] ?[-−<]|\\bm\\W+s\\b");

    private Qualifiers() {}

    private static Pattern words(String english, String chinese) {
        return Pattern.compile("(?i)(?<![a-z])(?:" + english + ")(?![a-z])|" + chinese);
    }

    public static Optional<HeightDatum> datum(String header) {
        String text = parted(header);
        return PAD.matcher(text).find()
                ? Optional.of(HeightDatum.PAD)
                : SEA.matcher(text).find()
                        ? Optional.of(HeightDatum.SEA)
                        : Optional.of(HeightDatum.ELLIPSOID)
                                .filter(datum -> ELLIPSOID.matcher(text).find());
    }

    /** Whether a latitude's header counts to the south, or a longitude's to the west. */
    public static boolean isReversed(String header, Measure measure) {
        String text = parted(header);
        List<Pattern> sides = of(measure);
        return sides.get(1).matcher(text).find()
                && !sides.get(0).matcher(text).find()
                && !SIGNED.matcher(text).find();
    }

    /** What stands in a header's brackets, less these words. */
    static String without(String inside, Measure measure) {
        String rest = inside;
        for (Pattern words : of(measure)) {
            rest = words.matcher(rest).replaceAll("");
        }
        if (rest.equals(inside) && !parted(inside).equals(inside)) {
            String other = without(parted(inside), measure);
            return other.equals(parted(inside)) ? inside : other;
        }
        return rest.equals(inside) ? inside : rest.replaceAll("^[\\s_,/+]+|[\\s_,/+]+$", "");
    }

    private static List<Pattern> of(Measure measure) {
        return switch (measure.hemispheres()) {
            case "NS" -> List.of(NORTH, SOUTH);
            case "EW" -> List.of(EAST, WEST);
            default -> measure.unit().dimension() == Dimension.LENGTH ? List.of(SEA, PAD, ELLIPSOID) : List.of();
        };
    }

    /** With a space in AltAGL, mASL and degW. */
    private static String parted(String header) {
        return Normalizer.normalize(header.replace('º', '°'), Normalizer.Form.NFKC)
                .replaceAll("(?<=[a-z])(?=[A-Z])|(?i:(?<=alt|altitude|height)(?=agl|a?msl|asl))", " ");
    }
}
