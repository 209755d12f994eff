package org.ascentlink.io.pattern;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.text.InputException;

/**
 * The header of a column in HFSS's or CST's table.
 *
 * @param column counted from 0
 * @param unit what stands in square brackets; may be empty
 * @param fixed the variables that the column holds fixed, such as {@code Phi='90deg'}
 */
record SolverHeading(int column, String name, String unit, String fixed) {
    private static final Pattern FORM =
            Pattern.compile("((?:(?! - )[^\\[\\]\",;\\t])++)(?:\\[([^\\]]*+)\\])?( - [^\",;\\t]*+)?");
    private static final Pattern POLARISATION = Pattern.compile("(?i)(?<=Gain|Dir)(?:Total|[LR]HCP|Theta|Phi)");
    private static final int MOST_COLUMNS = 16_384;

    static List<SolverHeading> all(String line) {
        Matcher match = FORM.matcher(Normalizer.normalize(line, Normalizer.Form.NFKC)
                .replaceAll("(?i)\\((deg\\.?|rad|°|[kMG]?Hz)\\)", "[$1]")
                // Where only spaces part the columns, one with no square brackets ends at its round one.
                .replaceAll("\\) ++(?=\\p{L})", "),"));
        List<SolverHeading> all = new ArrayList<>();
        while (all.size() < MOST_COLUMNS && match.find()) {
            if (!match.group(1).isBlank()) {
                all.add(new SolverHeading(
                        all.size(),
                        match.group(1).strip(),
                        Objects.requireNonNullElse(match.group(2), "").strip().replaceFirst("\\.$", ""),
                        Objects.requireNonNullElse(match.group(3), "").strip()));
            }
        }
        return all;
    }

    boolean is(String pattern) {
        return name.matches("(?i)" + pattern);
    }

    /** Whether a user means this column, by its position from 1 or by its name. */
    boolean isCalled(String stated) {
        return stated.equals(String.valueOf(column + 1))
                || all(stated).stream().limit(1).anyMatch(wanted -> wanted.name.equalsIgnoreCase(name));
    }

    boolean inDecibels() {
        return is("dB(?:10)?\\(.*") || unit.matches("(?i)dB(?:ic?)?");
    }

    /** Whether its numbers can be gains, in dBi or as power ratios. */
    boolean isGain() {
        return !is(".*(?:norm|dB20).*") && (inDecibels() || (unit.isEmpty() && is("\\w+|(?:abs|mag)\\(.*")));
    }

    /** Whether it holds one polarisation only. */
    boolean isComponent() {
        return is(".*(?:HCP|(?:Gain|Dir)(?:Theta|Phi)).*|Abs\\( *(?:Right|Left|Theta|Phi|Copol|Cross|Horiz|Verti).*");
    }

    /** The lower, the nearer to what a link sees: both polarisations first, and then the most losses. */
    int rank() {
        return (is(".*HCP.*") ? 3 : isComponent() ? 6 : 0) + (is(".*(?:Realized|Grlz).*") ? 0 : is(".*Gain.*") ? 1 : 2);
    }

    double dbi(DataLine row) throws InputException {
        double gain = row.number(column);
        if (!inDecibels() && gain < 0) {
            throw new InputException(row.place(), PatternFault.NO_GAIN_UNIT.with());
        }
        return inDecibels() ? gain : 10 * Math.log10(gain);
    }

    /** The column with one polarisation of this gain, among those of its cut. */
    Optional<SolverHeading> component(String polarisation, List<SolverHeading> cut) {
        Matcher own = POLARISATION.matcher(name);
        String wanted = (own.find() ? own.replaceFirst(polarisation) : "Abs(" + polarisation + ")").replace(" ", "");
        return cut.stream()
                .filter(other ->
                        other.unit.equals(unit) && other.name.replace(" ", "").equalsIgnoreCase(wanted))
                .findFirst();
    }
}
