package org.ascentlink.io.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Doubts the guess of GBK or Windows-1252 for a text whose words matter. Most Cyrillic, Japanese and Korean bytes are
 * valid in one of the two, and would come out as other letters.
 */
final class CodePages {
    private static final Charset GB2312 = Charset.forName("GB2312");

    /** Over the bytes: what Western text does not have, but two-byte characters and other alphabets do. */
    private static final Pattern NOT_WESTERN = Pattern.compile(String.join(
            "|",
            "[\\x80-\\xff]{4}",
            "(?<![\\w\\x80-\\xff])(?:[\\x80-\\xff]{2,3}|[\\x86-\\x9f][@-~])(?![\\w\\x80-\\xff])",
            "(?:[\\x81-\\x9f][\\x40-\\xfc]){2}",
            "[\\x81-\\x83\\x88\\x8d\\x8f\\x90\\x98\\x9d]",
            "(?<=[A-Za-z])[\\xb0-\\xbe][\\xc0-\\xfe]",
            "[\\xc2\\xc3][\\x80-\\xbf]"));

    /** A few Chinese characters in GBK, such as 太原, are valid UTF-8 too, but make an accent with no letter. */
    private static final Pattern STRAY_ACCENT = Pattern.compile("(?<![\\p{L}\\p{M}])[\\u0300-\\u036F]");

    private static final Pattern RULES_AND_INDENTS = Pattern.compile("([\\x96\\x97\\xa0\\xb7])\\1++");

    /** Whole words in small letters, in capitals, or with a capital to each part; and Russian punctuation. */
    private static final Pattern CYRILLIC =
            Pattern.compile("(?<!\\p{L})(?:S++|C++|(?:CS++)(?:CS{2,}+)*+)(?!\\p{L})|[«»№–—]|(?<=\\d)°"
                    .replace("C", "[А-ЯЁІЇЄЎ]")
                    .replace("S", "[а-яёіїєў]"));

    private CodePages() {}

    /** Whether the bytes may well be in another code page than the one that was guessed. */
    static boolean isDoubtful(byte[] bytes, Charset guessed) {
        return switch (guessed.name()) {
            case "windows-1252" -> {
                String raw = new String(bytes, StandardCharsets.ISO_8859_1);
                yield NOT_WESTERN
                        .matcher(RULES_AND_INDENTS.matcher(raw).replaceAll(" "))
                        .find();
            }
            // A Chinese system's own code page or language settles a few characters that could be either.
            case "GB18030" ->
                !System.getProperty("native.encoding", "").matches("(?i)GB.*|.*936")
                        && !Locale.getDefault().getLanguage().equals("zh")
                        && (isRareChinese(new String(bytes, guessed))
                                || couldBeCyrillic(new String(bytes, Charset.forName("windows-1251")))
                                || couldBeKorean(new String(bytes, Charset.forName("EUC-KR"))));
            case "UTF-8" -> {
                String text = new String(bytes, guessed);
                yield text.chars().allMatch(c -> c < 0x800)
                        && STRAY_ACCENT.matcher(text).find();
            }
            default -> false;
        };
    }

    private static long foreign(String text) {
        return text.chars().filter(c -> c > 0x7F).count();
    }

    private static boolean isRareChinese(String text) {
        var common = GB2312.newEncoder();
        return 3 * text.chars().filter(c -> !common.canEncode((char) c)).count() > foreign(text);
    }

    private static boolean couldBeCyrillic(String text) {
        return 5 * foreign(CYRILLIC.matcher(text).replaceAll("")) <= foreign(text);
    }

    /** Half of all Chinese characters read as Hangul, and half of those as syllables that Korean seldom uses. */
    private static boolean couldBeKorean(String text) {
        long letters =
                text.chars().filter(c -> c > 0x7F && Character.isLetter(c)).count();
        int[] syllables = text.chars().filter(c -> c >= '가' && c <= '힣').toArray();
        long rare = Arrays.stream(syllables).filter(CodePages::isRareSyllable).count();
        return syllables.length > 0
                && 4L * syllables.length >= 3 * letters
                && (rare < 2 || 3 * rare <= syllables.length);
    }

    /** It starts with a doubled consonant, or ends with another than ㄱ, ㄴ, ㄹ, ㅁ, ㅂ and ㅇ. */
    private static boolean isRareSyllable(int syllable) {
        String jamo = Normalizer.normalize(Character.toString(syllable), Normalizer.Form.NFD);
        return !jamo.matches("[^\\u1101\\u1104\\u1108\\u110A\\u110D].[\\u11A8\\u11AB\\u11AF\\u11B7\\u11B8\\u11BC]?");
    }
}
