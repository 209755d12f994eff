package org.ascentlink.io.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** A table as HFSS or CST exports it. HFSS may give each cut a column, and name its angle in the header. */
final class SolverTable implements PatternFormat.LineReader {
    private static final Pattern GAIN = Pattern.compile(
            "(?i)(?:Gain|Dir)(?:Total|[LR]HCP)|\\(\\w*(?:Gain|Dir)(?:Theta|Phi)\\)|Abs\\( *(?:Gain|Grlz|Dir|Realized)");
    private static final Measure FREQUENCY = Measure.of(Unit.MEGAHERTZ).aboveZero();

    interface Variable<T> {
        T in(DataLine row) throws InputException;
    }

    private record Cut(Variable<Gain> gain, Variable<Double> theta, Variable<Double> phi, Variable<Double> frequency) {}

    private final FrequencySweep sweep;
    private final Map<String, String> stated;
    private final List<Cut> cuts = new ArrayList<>();
    private List<SolverHeading> headings = List.of();
    private boolean commasPartCells;
    private boolean handsUnread;

    /** Pairs of columns under one header that is needed, which must then agree. */
    private final List<List<SolverHeading>> twins = new ArrayList<>();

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
            checkTwins(row);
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
        if (best.is(".*Dir.*")) {
            sweep.assume(PatternText.DIRECTIVITY.with());
        }
        findTwins(best);
        for (SolverHeading gain : headings) {
            if (gain.equals(best)
                    || (gain.name().equals(best.name())
                            && gain.unit().equals(best.unit())
                            && !gain.fixed().equals(best.fixed()))) {
                cuts.add(new Cut(
                        gain(gain, chosen.isPresent(), place),
                        angle("Theta", gain, place),
                        angle("Phi", gain, place),
                        variable("Freq(?:uency)?", FREQUENCY, gain, place).orElse(row -> FrequencySweep.UNSTATED)));
            }
        }
    }

    private void findTwins(SolverHeading gain) {
        headings.stream()
                .filter(heading -> heading.is("Theta|Phi|Freq(?:uency)?|.*(?:Gain|Dir)[LR]HCP.*")
                        || heading.name().equals(gain.name()))
                .collect(Collectors.groupingBy(
                        heading -> List.of(heading.name(), heading.unit(), heading.fixed()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(alike ->
                        alike.stream().noneMatch(each -> stated.containsValue(String.valueOf(each.column() + 1))))
                .forEach(alike -> alike.stream().skip(1).forEach(twin -> twins.add(List.of(alike.get(0), twin))));
    }

    private void checkTwins(DataLine row) throws InputException {
        for (List<SolverHeading> pair : twins) {
            int first = pair.get(0).column();
            int second = pair.get(1).column();
            if (!row.cells().get(first).equals(row.cells().get(second))) {
                throw new InputException(
                        row.place(), PatternFault.HEADED_TWICE.with(pair.get(0).name(), first + 1, second + 1));
            }
        }
    }

    /** A component that the user did not choose is added to its partner. */
    private Variable<Gain> gain(SolverHeading heading, boolean chosen, Place place) throws InputException {
        SolverCut cut = new SolverCut(heading, headings);
        Variable<Components> parts = stated.containsKey(GainColumn.RIGHT.key())
                        || stated.containsKey(GainColumn.LEFT.key())
                ? cut.hands(hand(GainColumn.RIGHT, place), hand(GainColumn.LEFT, place))
                : chosen && heading.isComponent() ? null : cut.partsOf(heading).orElse(null);
        if (parts != null && heading.isComponent()) {
            sweep.assume(PatternText.BOTH_COMPONENTS.with(heading.name()));
            return withHands(row -> Gain.of(parts.in(row)), cut);
        }
        if (!chosen && heading.isComponent() && !heading.is(".*HCP.*")) {
            throw new InputException(place, PatternFault.ONE_COMPONENT.with(heading.name()));
        }
        if (GainColumn.isOneHand(heading.name())) {
            sweep.warn(PatternText.ONE_HAND.with(place, heading.name()));
        }
        sweep.assume((heading.inDecibels() ? PatternText.IN_DBI : PatternText.LINEAR).with(heading.name()));
        Variable<Gain> gain = row -> new Gain(heading.dbi(row), parts == null ? null : parts.in(row));
        return heading.isComponent() ? gain : withHands(gain, cut);
    }

    private SolverHeading hand(GainColumn hand, Place place) throws InputException {
        SolverHeading heading = chosen(hand.key(), place)
                .orElseThrow(() -> new InputException(place, PatternFault.NO_COLUMN.with(hand.key(), names())));
        if (!heading.isGain()) {
            throw new InputException(place, PatternFault.NO_GAIN_UNIT.with());
        }
        return heading;
    }

    /** Where the gain's own parts do not give the hands, other columns may. The gain stands without them. */
    private Variable<Gain> withHands(Variable<Gain> gain, SolverCut cut) {
        Optional<Variable<Components>> polarisation = cut.polarisation();
        return row -> {
            Gain own = gain.in(row);
            try {
                return own.hands() != null || polarisation.isEmpty() || handsUnread
                        ? own
                        : own.polarisedAs(polarisation.get().in(row));
            } catch (InputException unread) {
                // A null has no phase, and needs none.
                if (own.totalDbi() > GainNodes.FLOOR_DBI) {
                    handsUnread = true;
                    sweep.warn(PatternText.HANDS_UNREAD.with(unread.place(), unread.fault()));
                }
                return own;
            }
        };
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
                        .or(() -> Optional.<Variable<Double>>of(row -> 0.0)
                                .filter(zero -> name.equals("Phi") && isOneCut()))
                        .orElseThrow(() -> new InputException(place, PatternFault.NO_COLUMN.with(key, names())));
    }

    /** Whether no column could be φ under another name. */
    private boolean isOneCut() {
        return headings.stream()
                .allMatch(heading -> heading.is("Theta|Freq(?:uency)?|.*\\(.*|.*(?:Gain|Dir).*")
                        && heading.fixed().isEmpty());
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
