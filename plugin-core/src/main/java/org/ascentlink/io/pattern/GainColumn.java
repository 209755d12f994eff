package org.ascentlink.io.pattern;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;

/** The gains that a plain table may hold: the total, and its parts in one polarisation. */
enum GainColumn {
    TOTAL("gain", "gain 增益"),

    /** Tried only where no column is called gain. In a workbook they stand in HFSS's dB(GainTotal), and are no unit. */
    NAMED_TOTAL("gain", "gain gaintotal totalgain realizedgaintotal realizedgain realisedgain"),

    /** A bare right and left may be two antennas. */
    RIGHT("gain_rhcp", spellings("rhcp rhc rcp righthand 右旋 右旋圆极化", true)),
    LEFT("gain_lhcp", spellings("lhcp lhc lcp lefthand 左旋 左旋圆极化", true)),
    THETA("gain_theta", spellings("theta", false)),
    PHI("gain_phi", spellings("phi", false));

    private static final Pattern ONE_HAND =
            Pattern.compile("(?i)[lr]hcp|(?<![a-z])(?:[lr](?:hc|cp|h)|left|right)(?![a-z])|[左右]旋");

    private final String key;
    private final String names;

    GainColumn(String key, String names) {
        this.key = key;
        this.names = names;
    }

    private static String spellings(String polarisations, boolean alone) {
        return Stream.of(polarisations.split(" ", -1))
                .flatMap(word -> Stream.of("gain", "realizedgain", "realisedgain", "g", "增益")
                        .flatMap(gain -> Stream.of(gain + word, word + gain, alone ? word : gain + word)))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** Under {@code pattern_columns}. */
    String key() {
        return key;
    }

    static boolean isOneHand(String header) {
        return ONE_HAND.matcher(header).find();
    }

    /** The headers that name it, however they part their words and write their decibels. */
    List<String> among(List<String> headers) {
        List<String> known = field(Unit.DBI).names();
        return headers.stream()
                .filter(header -> known.contains(Normalizer.normalize(header, Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("db(?:ic?)?|[^\\p{L}\\d]", "")))
                .toList();
    }

    Field field(Unit unit) {
        return new Field(Measure.of(unit).within(-10_000, 100), key, List.of(names.split(" ", -1)));
    }

    /** In dB where its header says so, which is a unit of another kind than dBi. */
    Field field(List<String> headers, Map<String, String> stated) {
        String wanted = stated.get(key);
        Stream<String> own = wanted == null
                ? headers.stream()
                        .filter(header -> header.strip().matches("(?iu)(?:total.?|reali[sz]ed.?)?(?:gain|增益).*")
                                && !stated.containsValue(header))
                : headers.stream()
                        .filter(header -> wanted.equals(String.valueOf(headers.indexOf(header) + 1))
                                || header.toLowerCase(Locale.ROOT).startsWith(wanted.toLowerCase(Locale.ROOT)));
        return field(own.anyMatch(header -> header.matches("(?i).*db(?![a-z]).*")) ? Unit.DB : Unit.DBI);
    }
}
