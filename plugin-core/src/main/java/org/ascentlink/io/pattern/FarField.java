package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** HFSS's {@code .ffd}: the sweeps of θ and φ, then for each frequency the complex rEθ and rEφ, with φ running fastest. */
final class FarField implements PatternFormat.LineReader {
    /** |rE|² (V², peak) of an isotropic antenna fed with 1 W: twice the impedance of free space, over 4π. */
    private static final double ISOTROPIC = 2 * 376.730313 / (4 * Math.PI);

    private record Steps(double first, double last, long count) {
        double radians(long index) {
            return Math.toRadians(count == 1 ? first : first + (last - first) * index / (count - 1));
        }
    }

    private final Path file;
    private final FrequencySweep sweep;
    private final List<Steps> angles = new ArrayList<>();
    private double frequency = FrequencySweep.UNSTATED;
    private long frequencies = 1;
    private long rows;

    FarField(Path file, FrequencySweep sweep) {
        this.file = file;
        this.sweep = sweep;
        sweep.assume(PatternText.ONE_WATT.with());
    }

    static boolean opens(List<String> lines) {
        return lines.size() > 2
                && lines.stream()
                        .limit(2)
                        .allMatch(line -> line.matches("(?:[-+.\\deE]+\\s+){2}0*[1-9]\\d{0,6}(?:\\.0*)?"))
                && lines.get(2).matches("(?i)Frequenc.*|(?:[-+.\\de]+\\s+){3}[-+.\\de]+");
    }

    @Override
    public void take(String line, Place place) throws InputException {
        DataLine data = DataLine.of(line, place);
        String first = data.cells().get(0);
        if (angles.size() < 2) {
            double[] steps = data.numbers(0, 3);
            angles.add(new Steps(steps[0], steps[1], (long) steps[2]));
        } else if (first.equalsIgnoreCase("Frequencies")) {
            frequencies = (long) data.numbers(1, 1)[0];
        } else if (first.equalsIgnoreCase("Frequency")) {
            if (rows % block() != 0) {
                throw new InputException(place, PatternFault.FIELD_COUNT.with(rows % block(), block()));
            }
            frequency = data.numbers(1, 1)[0];
        } else {
            Components field = Components.ofParts(Components.Basis.LINEAR, data.numbers(0, 4));
            long node = rows++ % block();
            Steps phi = angles.get(1);
            sweep.add(
                    frequency,
                    angles.get(0).radians(node / phi.count()),
                    phi.radians(node % phi.count()),
                    Gain.of(field.plusDb(-10 * Math.log10(ISOTROPIC))),
                    place);
        }
    }

    private long block() {
        return angles.get(0).count() * angles.get(1).count();
    }

    @Override
    public void finish() throws InputException {
        if (rows != frequencies * block()) {
            throw new InputException(Place.of(file), PatternFault.FIELD_COUNT.with(rows, frequencies * block()));
        }
    }
}
