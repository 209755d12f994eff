package org.ascentlink.io.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** A table as HFSS or CST exports it. HFSS may give each cut a column, and name its angle in the header. */
final class SolverTable implements PatternFormat.LineReader {
    private static final Pattern GAIN =
            Pattern.compile("(?i)(?:Gain|Dir)(?:Total|[LR]HCP)|Abs\\( *(?:Gain|Grlz|Dir|Realized)");

    /** A name, a unit in brackets, and perhaps the variables that the column holds fixed. */
    private static final Pattern HEADING = Pattern.compile("([^\\[\\]\",;\\t]++)\\[([^\\]]*+)\\]( - [^\",;\\t]*+)?");

    private static final Measure FREQUENCY = Measure.of(Unit.MEGAHERTZ).aboveZero();

    private record Heading(String name, String unit, String fixed) {
        boolean is(String pattern) {
            return name.matches("(?i)" + pattern);
        }

        boolean inDecibels() {
            return is("dB(?:10)?\\(.*") || unit.matches("(?i)dB(?:ic?)?");
        }

        /** The lower, the nearer to what a link sees: both polarisations first, and then the most losses. */
        int rank() {
            return (is(".*HCP.*") ? 3 : 0) + (is(".*(?:Realized|Grlz).*") ? 0 : is(".*Gain.*") ? 1 : 2);
        }
    }

    private interface Variable {
        double in(DataLine row) throws InputException;
    }

    private record Cut(int column, boolean inDecibels, Variable theta, Variable phi, Variable frequency) {}

    private final FrequencySweep sweep;
    private final List<Cut> cuts = new ArrayList<>();
    private List<Heading> headings = List.of();

    SolverTable(FrequencySweep sweep) {
        this.sweep = sweep;
    }

    static boolean isHeader(String line) {
        return !line.startsWith("#")
                && line.contains("[")
                && line.toLowerCase(Locale.ROOT).contains("theta")
                && GAIN.matcher(line).find();
    }

    @Override
    public void take(String line, Place place) throws InputException {
        if (cuts.isEmpty()) {
            if (isHeader(line)) {
                header(line, place);
            }
        } else if (!line.matches("[-=\\s]+")) {
            DataLine row = new DataLine(List.of(line.replace("\"", "").split("\\s*[,;]\\s*|\\s+", -1)), place);
            if (row.cells().size() != headings.size()) {
                throw new InputException(
                        place, StandardText.ROW_WIDTH.with(row.cells().size(), headings.size()));
            }
            for (Cut cut : cuts) {
                double gain = row.number(cut.column());
                if (!cut.inDecibels() && gain < 0) {
                    throw new InputException(place, PatternFault.NO_GAIN_UNIT.with());
                }
                sweep.add(
                        cut.frequency().in(row),
                        cut.theta().in(row),
                        cut.phi().in(row),
                        cut.inDecibels() ? gain : 10 * Math.log10(gain),
                        place);
            }
        }
    }

    private void header(String line, Place place) throws InputException {
        headings = HEADING.matcher(line)
                .results()
                .map(match -> new Heading(
                        match.group(1).strip(),
                        match.group(2).strip().replaceFirst("\\.$", ""),
                        Objects.requireNonNullElse(match.group(3), "")))
                .toList();
        List<Heading> gains = headings.stream()
                .filter(heading -> GAIN.matcher(heading.name()).find())
                .toList();
        Heading best = gains.stream()
                .min(Comparator.comparingInt(Heading::rank))
                .orElseThrow(() -> new InputException(place, PatternFault.NO_GAIN_UNIT.with()));
        if (best.is(".*HCP.*") && gains.stream().map(Heading::name).distinct().count() > 1) {
            throw new InputException(place, PatternFault.TWO_HANDS.with());
        }
        if (best.is(".*(?:norm|dB20).*")
                || !(best.inDecibels() || (best.unit().isEmpty() && best.is("\\w+|(?:abs|mag)\\(.*")))) {
            throw new InputException(place, PatternFault.NO_GAIN_UNIT.with());
        }
        sweep.assume((best.inDecibels() ? PatternText.IN_DBI : PatternText.LINEAR).with(best.name()));
        for (int column = 0; column < headings.size(); column++) {
            Heading gain = headings.get(column);
            if (gain.name().equals(best.name()) && gain.unit().equals(best.unit())) {
                cuts.add(new Cut(
                        column,
                        gain.inDecibels(),
                        angle("Theta", gain, place),
                        angle("Phi", gain, place),
                        variable("Freq(?:uency)?", FREQUENCY, gain, place).orElse(row -> FrequencySweep.UNSTATED)));
            }
        }
    }

    private Variable angle(String name, Heading gain, Place place) throws InputException {
        return variable(name, Measure.ANGLE, gain, place)
                .orElseThrow(() -> new InputException(place, PatternFault.NO_ANGLE.with(name)));
    }

    private Optional<Variable> variable(String name, Measure measure, Heading gain, Place place) throws InputException {
        for (Heading heading : headings) {
            if (heading.is(name)) {
                int column = headings.indexOf(heading);
                return Optional.of(
                        row -> measure.parse((row.cells().get(column) + " " + heading.unit()).strip(), row.place()));
            }
        }
        Matcher fixed = Pattern.compile("(?i)\\b" + name + "='([^']*)'").matcher(gain.fixed());
        if (!fixed.find()) {
            return Optional.empty();
        }
        double value = measure.parse(fixed.group(1), place);
        return Optional.of(row -> value);
    }
}
