package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.io.pattern.Components.Basis;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** The listing that NEC-2, NEC-4 and their ports print. Of its many tables, only the radiation patterns are read. */
final class NecOutput implements PatternFormat.LineReader {
    private static final Pattern TITLE = Pattern.compile("-[- ]*+RADIATION PATTERNS[- ]*+");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)FREQUENCY *[=:] *([\\d.]+E[-+]\\d+) *MHZ");
    private static final Pattern PLANE_WAVE = Pattern.compile("PLANE WAVE[- ]+THETA");
    private static final Pattern ROW = Pattern.compile("[-+]?\\.?\\d");

    private enum Part {
        OTHER,
        HEADING,
        ROWS
    }

    private final Path file;
    private final FrequencySweep sweep;
    private Part part = Part.OTHER;
    private double frequency = FrequencySweep.UNSTATED;
    private boolean scatters;
    private boolean found;

    NecOutput(Path file, FrequencySweep sweep) {
        this.file = file;
        this.sweep = sweep;
    }

    static boolean opens(List<String> lines) {
        return lines.stream()
                .anyMatch(line -> line.matches("[|*\\s]*+NUMERICAL ELECTROMAGNETICS CODE.*")
                        || TITLE.matcher(line).matches());
    }

    @Override
    public void take(String line, Place place) throws InputException {
        Matcher megahertz = FREQUENCY.matcher(line);
        if (TITLE.matcher(line).matches()) {
            if (scatters) {
                throw new InputException(place, PatternFault.SCATTERING.with());
            }
            part = Part.HEADING;
        } else if (part != Part.OTHER && ROW.matcher(line).lookingAt()) {
            part = Part.ROWS;
            row(line, place);
        } else if (megahertz.lookingAt()) {
            frequency = 1e6 * DataLine.of(megahertz.group(1), place).number(0);
            part = Part.OTHER;
        } else if (part == Part.HEADING && line.matches("(?:RANGE|EXP\\(|THETA|DEGREES|[- ]*+ANGLES).*")) {
            if (line.contains("DIRECTIVE")) {
                sweep.assume(PatternText.DIRECTIVITY.with());
            }
        } else {
            part = Part.OTHER;
            scatters |= PLANE_WAVE.matcher(line).lookingAt();
        }
    }

    /** θ and φ; two partial gains and the total; axial ratio, tilt and sense; size and phase of Eθ and of Eφ. */
    private void row(String line, Place place) throws InputException {
        // A null has no sense.
        double[] row = DataLine.ofFortran(line.replaceFirst("LINEAR|RIGHT|LEFT", " "), place)
                .numbers(0, 11);
        Components field = Components.ofParts(Basis.POWERS, row[7], 0, row[9], 0)
                .withPhases(Math.toRadians(row[8]), Math.toRadians(row[10]))
                .scaledTo(Components.ofGains(Basis.POWERS, row[2], row[3]));
        sweep.add(frequency, Math.toRadians(row[0]), Math.toRadians(row[1]), new Gain(row[4], field), place);
        found = true;
    }

    @Override
    public void finish() throws InputException {
        if (!found) {
            throw new InputException(Place.of(file), PatternFault.NO_NEC_PATTERN.with());
        }
    }
}
