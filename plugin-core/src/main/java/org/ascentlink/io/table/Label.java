package org.ascentlink.io.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.io.units.Dimension;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** A column's header, such as {@code vx (km/s)}, {@code pos_x_km} or {@code 俯仰角/°}: a name, and perhaps a unit. */
final class Label {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{<【]([^()\\[\\]{}<>【】]*)[)\\]}>】]");
    private static final Pattern PARTING = Pattern.compile("(?:[\\s_,:/]|\\bin\\b)+|(?=°)");

    /** Words that say nothing against the default reading. An inertial frame's name is not among them. */
    private static final Pattern FILLER = Pattern.compile(
            "(?<![a-z])(?:ecef|ecf|ecr|itrf|wgs-?84|earth.?fixed|fixed|pos|position|angle|euler|geodetic|utcg?|epsec)(?![a-z])|地固系?|位置|坐标|方向");

    private static final Pattern OWNER = Pattern.compile("^\\w+\\.(?:earthfixed\\.|earth\\.)?");
    private static final Pattern GAP = Pattern.compile("[\\s_.\\-]");

    /** Anything longer is prose. */
    private static final int LONGEST = 100;

    private final String text;
    private final String plain;

    /** Each name that it could be, with what then follows it outside brackets. */
    private final Map<String, String> endings = new HashMap<>();

    Label(String written) {
        text = Cells.shown(written, LONGEST);
        plain = Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
                .replace('−', '-')
                .strip();
        String bare = BRACKETED.matcher(plain).replaceAll(" ").replaceFirst("[\\s/,:]+$", "");
        PARTING.matcher(bare).results().limit(6).forEach(parting -> spellings(bare.substring(0, parting.start()))
                .forEach(name -> endings.put(name, bare.substring(parting.end()))));
        spellings(bare).forEach(name -> endings.put(name, ""));
    }

    String text() {
        return text;
    }

    /** Whether this is one of the field's names: alone, before a unit of its kind, or before any brackets. */
    boolean names(Field field) {
        Measure measure = field.measure();
        return field.names().stream()
                .map(endings::get)
                .filter(Objects::nonNull)
                .anyMatch(ending -> ending.isEmpty()
                        || (measure != null
                                && Unit.spelled(ending, measure.unit().dimension())
                                        .isPresent()));
    }

    private static Stream<String> spellings(String words) {
        String lower = words.toLowerCase(Locale.ROOT);
        return Stream.of(
                        lower,
                        FILLER.matcher(lower).replaceAll(""),
                        OWNER.matcher(lower).replaceFirst(""))
                .map(name -> GAP.matcher(name).replaceAll(""));
    }

    /** Whether a user who writes that under {@code columns} means this header. */
    boolean isCalled(Label wanted, boolean exactly) {
        return exactly
                ? plain.equals(wanted.plain)
                : plain.equalsIgnoreCase(wanted.plain)
                        || BRACKETED.matcher(plain).replaceAll("").strip().equalsIgnoreCase(wanted.plain);
    }

    /** Whether it states no unit, or one of the field's kind. */
    boolean suits(Field field) {
        Measure measure = field.measure();
        return measure == null
                || bracketed(field).isEmpty()
                || !unitsInBrackets(field, measure.unit().dimension()).isEmpty();
    }

    /** Of any kind, as it is written; empty where there is none. */
    String unitInBrackets() {
        return BRACKETED
                .matcher(plain)
                .results()
                .map(match -> match.group(1))
                .filter(inside -> Unit.spelled(inside).isPresent())
                .findFirst()
                .orElse("");
    }

    /** In brackets, or as its last word. */
    boolean hasUnit() {
        return !unitInBrackets().isEmpty()
                || endings.values().stream()
                        .anyMatch(ending -> Unit.spelled(ending).isPresent());
    }

    private List<String> bracketed(Field field) {
        Measure measure = field.measure();
        return BRACKETED
                .matcher(plain)
                .results()
                .map(match -> match.group(1)
                        .replaceFirst("(?i)^(?:units?|单位)\\s*[:=]?|^in ", "")
                        .strip())
                .map(inside -> measure == null ? inside : Qualifiers.without(inside, measure))
                .filter(inside -> !FILLER.matcher(inside.toLowerCase(Locale.ROOT))
                                .replaceAll("")
                                .matches("[-\\s]*")
                        && spellings(inside).noneMatch(field.names()::contains))
                .toList();
    }

    private List<Unit> unitsInBrackets(Field field, Dimension kind) {
        return bracketed(field).stream()
                .flatMap(inside -> Stream.of(inside.split("[,;]| (?=from|since|after)", -1)))
                .flatMap(part -> Unit.spelled(part, kind).stream())
                .toList();
    }

    /** The unit that is stated, wherever in the header it stands. It must be of the measure's kind, and the only one. */
    Optional<Unit> unit(Measure measure, Field field, Place place) throws InputException {
        Dimension kind = measure.unit().dimension();
        if (kind == Dimension.NUMBER) {
            return Optional.empty();
        }
        List<String> bracketed = bracketed(field);
        Set<Unit> units = new LinkedHashSet<>(unitsInBrackets(field, kind));
        if (units.isEmpty() && !bracketed.isEmpty()) {
            units.add(measure.unitSpelled(bracketed.get(bracketed.size() - 1), place));
        }
        unitInWords(measure, place).ifPresent(units::add);
        if (units.size() > 1) {
            throw new InputException(
                    place,
                    TableFault.TWO_UNITS.with(units.stream().map(Unit::symbol).toList()));
        }
        return units.stream().findFirst();
    }

    /** The longest run of words that is a unit, so that ft_s is a speed. The first word is the name, as in h_km. */
    private Optional<Unit> unitInWords(Measure measure, Place place) throws InputException {
        List<String> words =
                List.of(PARTING.split(BRACKETED.matcher(plain).replaceAll(" ").strip()));
        for (int length = Math.min(4, words.size() - 1); length > 0; length--) {
            for (int from = words.size() - length; from > 0; from--) {
                String run = String.join("/", words.subList(from, from + length));
                Optional<Unit> unit = Unit.spelled(run, measure.unit().dimension());
                if (unit.isPresent()) {
                    return unit;
                }
                // A letter alone may be an axis or a frame, and min a minimum.
                if (from + length == words.size()
                        && !run.matches(".|min")
                        && Unit.spelled(run).isPresent()) {
                    return Optional.of(measure.unitSpelled(run, place));
                }
            }
        }
        return Optional.empty();
    }
}
