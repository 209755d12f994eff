package org.ascentlink.io.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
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
            case "GB18030" ->
                !isChineseSystem()
                        && (isRareChinese(new String(bytes, guessed))
                                || RivalReading.of(bytes)
                                        .filter(RivalReading::isLikelier)
                                        .isPresent());
            case "UTF-8" -> {
                String text = new String(bytes, guessed);
                yield text.chars().allMatch(c -> c < 0x800)
                        && STRAY_ACCENT.matcher(text).find();
            }
            default -> false;
        };
    }

    /** The other reading of bytes that are taken as GBK, if it is nearly as likely. */
    static Optional<RivalReading> closeRival(byte[] bytes) {
        return isChineseSystem() ? Optional.empty() : RivalReading.of(bytes).filter(RivalReading::isClose);
    }

    /** Its own code page or language settles a few characters that could be either. */
    private static boolean isChineseSystem() {
        return System.getProperty("native.encoding", "").matches("(?i)GB.*|.*936")
                || Locale.getDefault().getLanguage().equals("zh");
    }

    private static boolean isRareChinese(String text) {
        var common = GB2312.newEncoder();
        return 3 * text.chars().filter(c -> !common.canEncode((char) c)).count() > RivalReading.foreign(text);
    }
}
