package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ascentlink.io.pattern.Components.Basis;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** GRASP's {@code .cut}. Each cut has a line of text, a line of seven numbers, and two complex components to a row. */
final class GraspCuts implements PatternFormat.LineReader {
    private static final String NUMBER = "[-+]?[\\d.][-+.\\deEdD]*+";
    private static final Pattern OPENING =
            Pattern.compile("(?:#\\s++){2}[1-9]\\d{0,8}\\s++#\\s++-?\\d\\d?\\s++[12]\\s++[23]".replace("#", NUMBER));
    private static final Pattern ROW = Pattern.compile("#(?:\\s++#){3}(?:(?:\\s++#){2})?".replace("#", NUMBER));
    private static final Pattern FREQUENCY =
            Pattern.compile("(?<![\\w.,])\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d++)? *+[kMG]?Hz");

    /** The values of ICOMP. From 5 to 8 they are ratios of the components, which hold no gain. */
    private static final int CIRCULAR = 2;

    private static final int MAJOR_AND_MINOR = 4;
    private static final int POWER = 9;

    /** In degrees. A polar cut sweeps θ at a fixed φ, and a conical one φ at a fixed θ. */
    private record Cut(double first, double step, int count, double fixed, int components, boolean polar) {

        /** The step is rounded, and would give the two halves of a cut through the axis different angles. */
        double swept(int row) {
            double middle = (count - 1) / 2.0;
            return count > 1 && Math.abs(first + middle * step) < Math.abs(step) / 100
                    ? first * (middle - row) / middle
                    : first + row * step;
        }
    }

    private final Path file;
    private final FrequencySweep sweep;
    private final Set<List<Double>> seen = new HashSet<>();
    private Cut cut = new Cut(0, 0, 0, 0, 0, true);
    private double frequency = FrequencySweep.UNSTATED;
    private int rows;

    GraspCuts(Path file, FrequencySweep sweep) {
        this.file = file;
        this.sweep = sweep;
        sweep.assume(PatternText.FOUR_PI_WATTS.with());
    }

    static boolean opens(List<String> lines) {
        return IntStream.range(1, Math.min(10, lines.size()))
                .anyMatch(at -> OPENING.matcher(lines.get(at - 1)).matches()
                        && ROW.matcher(lines.get(at)).matches());
    }

    @Override
    public void take(String line, Place place) throws InputException {
        if (ROW.matcher(line).matches() && rows == cut.count()) {
            throw new InputException(place, PatternFault.FIELD_COUNT.with(rows + 1, cut.count()));
        } else if (rows < cut.count()) {
            row(DataLine.ofFortran(line, place).numbers(0, 4), place);
        } else if (OPENING.matcher(line).matches()) {
            open(DataLine.ofFortran(line, place).numbers(0, 7), place);
        } else {
            Matcher stated = FREQUENCY.matcher(line);
            if (stated.find()) {
                frequency = Measure.of(Unit.MEGAHERTZ).parse(stated.group(), place);
            }
        }
    }

    /** V_INI, V_INC, V_NUM, C, ICOMP, ICUT and NCOMP. */
    private void open(double[] values, Place place) throws InputException {
        cut = new Cut(values[0], values[1], (int) values[2], values[3], (int) Math.abs(values[4]), values[5] == 1);
        rows = 0;
        if (values[6] == 3) {
            throw new InputException(place, PatternFault.NEAR_FIELD.with());
        }
        if (cut.components() == 0 || (cut.components() > MAJOR_AND_MINOR && cut.components() != POWER)) {
            throw new InputException(place, PatternFault.RATIOS.with(cut.components()));
        }
        if (!seen.add(List.of(frequency, cut.first(), cut.fixed(), values[5]))) {
            throw new InputException(place, PatternFault.SEVERAL_SETS.with(cut.fixed()));
        }
    }

    private void row(double[] parts, Place place) throws InputException {
        Gain gain =
                switch (cut.components()) {
                    case CIRCULAR -> Gain.of(Components.ofParts(Basis.CIRCULAR, parts));
                    case MAJOR_AND_MINOR -> Gain.of(Components.ofParts(Basis.POWERS, parts));
                    case POWER -> {
                        // The size of the whole field, and then the square root of the right hand over the left.
                        double ratio = parts[2] * parts[2] + parts[3] * parts[3];
                        yield Gain.of(Components.ofParts(Basis.CIRCULAR, ratio, 0, 1, 0)
                                .scaledTo(Components.ofParts(Basis.POWERS, parts[0], parts[1], 0, 0)));
                    }
                    default -> Gain.of(Components.ofParts(Basis.LINEAR, parts));
                };
        double swept = Math.toRadians(cut.swept(rows++));
        double fixed = Math.toRadians(cut.fixed());
        sweep.add(frequency, cut.polar() ? swept : fixed, cut.polar() ? fixed : swept, gain, place);
    }

    @Override
    public void finish() throws InputException {
        if (rows < cut.count()) {
            throw new InputException(Place.of(file), PatternFault.FIELD_COUNT.with(rows, cut.count()));
        }
    }
}
