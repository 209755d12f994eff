package org.ascentlink.io.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.io.pattern.Components.Basis;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** A table as HFSS or CST exports it. HFSS may give each cut a column, and name its angle in the header. */
final class SolverTable implements PatternFormat.LineReader {
    private static final Pattern GAIN = Pattern.compile(
            "(?i)(?:Gain|Dir)(?:Total|[LR]HCP)|\\(\\w*(?:Gain|Dir)(?:Theta|Phi)\\)|Abs\\( *(?:Gain|Grlz|Dir|Realized)");
    private static final Measure FREQUENCY = Measure.of(Unit.MEGAHERTZ).aboveZero();

    /** What HFSS and CST call two orthogonal components. */
    private record Pair(Basis basis, String first, String second) {}

    private static final List<Pair> PAIRS = List.of(
            new Pair(Basis.CIRCULAR, "RHCP", "LHCP"),
            new Pair(Basis.CIRCULAR, "Right", "Left"),
            new Pair(Basis.LINEAR, "Theta", "Phi"),
            new Pair(Basis.POWERS, "Copol", "Cross"),
            new Pair(Basis.POWERS, "Horiz", "Verti"));

    private interface Variable<T> {
        T in(DataLine row) throws InputException;
    }

    private record Cut(Variable<Gain> gain, Variable<Double> theta, Variable<Double> phi, Variable<Double> frequency) {}

    private final FrequencySweep sweep;
    private final Map<String, String> stated;
    private final List<Cut> cuts = new ArrayList<>();
    private List<SolverHeading> headings = List.of();
    private boolean commasPartCells;

    /** {@code stated} is the antenna's {@code pattern_columns}. */
    SolverTable(FrequencySweep sweep, Map<String, String> stated) {
        this.sweep = sweep;
        this.stated = stated;
    }

    static boolean isHeader(String line) {
        String lower = line.toLowerCase(Locale.ROOT);
        return !line.startsWith("#")
                && (line.contains("[") || lower.contains("db("))
                && lower.contains("theta")
                && GAIN.matcher(line).find();
    }

    @Override
    public void take(String line, Place place) throws InputException {
        if (cuts.isEmpty()) {
            if (isHeader(line)) {
                header(line, place);
            }
        } else if (!line.matches("[-=,;\\s]+")) {
            String plain = line.replace("\"", "");
            // Beside semicolons or tabs, a comma marks decimals.
            String cells = commasPartCells || !plain.matches(".*[;\\t].*") ? plain : plain.replace(',', '.');
            DataLine row = new DataLine(List.of(cells.strip().split("\\s*[,;]\\s*|\\s+")), place);
            if (row.cells().size() != headings.size()) {
                throw new InputException(
                        place, StandardText.ROW_WIDTH.with(row.cells().size(), headings.size()));
            }
            for (Cut cut : cuts) {
                sweep.add(
                        cut.frequency().in(row),
                        cut.theta().in(row),
                        cut.phi().in(row),
                        cut.gain().in(row),
                        place);
            }
        }
    }

    private void header(String line, Place place) throws InputException {
        headings = SolverHeading.all(line);
        commasPartCells = line.contains(",");
        Optional<SolverHeading> chosen = chosen("gain", place);
        SolverHeading best = chosen.or(() -> headings.stream()
                        .filter(heading -> GAIN.matcher(heading.name()).find())
                        .min(Comparator.comparingInt(SolverHeading::rank)))
                .orElseThrow(() -> new InputException(place, PatternFault.NO_GAIN_UNIT.with()));
        if (!best.isGain()) {
            throw new InputException(place, PatternFault.NO_GAIN_UNIT.with());
        }
        for (SolverHeading gain : headings) {
            if (gain.name().equals(best.name()) && gain.unit().equals(best.unit())) {
                cuts.add(new Cut(
                        gain(gain, chosen.isPresent(), place),
                        angle("Theta", gain, place),
                        angle("Phi", gain, place),
                        variable("Freq(?:uency)?", FREQUENCY, gain, place).orElse(row -> FrequencySweep.UNSTATED)));
            }
        }
    }

    /** A component that the user did not choose is added to its partner. */
    private Variable<Gain> gain(SolverHeading heading, boolean chosen, Place place) throws InputException {
        Variable<Components> components = chosen && heading.isComponent() ? null : components(heading);
        if (components != null && heading.isComponent()) {
            sweep.assume(PatternText.BOTH_COMPONENTS.with(heading.name()));
            return row -> Gain.of(components.in(row));
        }
        if (!chosen && heading.isComponent() && !heading.is(".*HCP.*")) {
            throw new InputException(place, PatternFault.ONE_COMPONENT.with(heading.name()));
        }
        if (GainColumn.isOneHand(heading.name())) {
            sweep.warn(PatternText.ONE_HAND.with(place, heading.name()));
        }
        sweep.assume((heading.inDecibels() ? PatternText.IN_DBI : PatternText.LINEAR).with(heading.name()));
        return row -> new Gain(heading.dbi(row), components == null ? null : components.in(row));
    }

    /** Null where the table has no pair of the same kind and cut. */
    private @Nullable Variable<Components> components(SolverHeading gain) {
        for (Pair pair : PAIRS) {
            SolverHeading first = gain.component(pair.first(), headings);
            SolverHeading second = gain.component(pair.second(), headings);
            if (first != null && second != null) {
                SolverHeading firstPhase = SolverHeading.phase(pair.first(), headings);
                SolverHeading secondPhase = SolverHeading.phase(pair.second(), headings);
                if (firstPhase == null || secondPhase == null) {
                    Basis basis = pair.basis() == Basis.LINEAR ? Basis.POWERS : pair.basis();
                    return row -> Components.ofGains(basis, first.dbi(row), second.dbi(row));
                }
                return row -> Components.ofGains(pair.basis(), first.dbi(row), second.dbi(row))
                        .withPhases(row.number(firstPhase.column()), row.number(secondPhase.column()));
            }
        }
        return null;
    }

    private Optional<SolverHeading> chosen(String key, Place place) throws InputException {
        String wanted = stated.get(key);
        if (wanted == null) {
            return Optional.empty();
        }
        return Optional.of(headings.stream()
                .filter(heading -> heading.isCalled(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException(place, PatternFault.NO_COLUMN.with(wanted, names()))));
    }

    private List<String> names() {
        return headings.stream().map(SolverHeading::name).distinct().limit(40).toList();
    }

    private Variable<Double> angle(String name, SolverHeading gain, Place place) throws InputException {
        String key = name.toLowerCase(Locale.ROOT);
        Optional<SolverHeading> chosen = chosen(key, place);
        return chosen.isPresent()
                ? column(chosen.get(), Measure.ANGLE)
                : variable(name, Measure.ANGLE, gain, place)
                        .orElseThrow(() -> new InputException(place, PatternFault.NO_COLUMN.with(key, names())));
    }

    private static Variable<Double> column(SolverHeading heading, Measure measure) {
        return row -> measure.parse((row.cells().get(heading.column()) + " " + heading.unit()).strip(), row.place());
    }

    private Optional<Variable<Double>> variable(String name, Measure measure, SolverHeading gain, Place place)
            throws InputException {
        for (SolverHeading heading : headings) {
            if (heading.is(name)) {
                return Optional.of(column(heading, measure));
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
