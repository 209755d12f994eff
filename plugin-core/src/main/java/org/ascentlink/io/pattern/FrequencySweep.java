package org.ascentlink.io.pattern;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;

/** The gains in a solver's or STK's file, at each of its frequencies. */
final class FrequencySweep {
    /** Stands for the frequency of a file that names none. */
    static final double UNSTATED = 0;

    private static final double MOST_DBI = 100;

    private final Path file;
    private final NavigableMap<Double, GainNodes> byFrequency = new TreeMap<>();
    private final Set<Message> assumptions = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private GainNodes.Angles angles = GainNodes.Angles.POLAR;
    private int count;

    FrequencySweep(Path file) {
        this.file = file;
    }

    /** Before the first gain, where the angles are not θ and φ. */
    void angles(GainNodes.Angles kind) {
        angles = kind;
    }

    void add(double frequency, double theta, double phi, Gain gain, Place place) throws InputException {
        DataLine.checkCount(++count, place);
        if (!(Math.max(Math.abs(theta), Math.abs(phi)) <= Math.toRadians(360.001) && gain.totalDbi() <= MOST_DBI)) {
            throw new InputException(place, PatternFault.OUT_OF_RANGE.with());
        }
        // A cut may run on through the far pole, and STK's azimuths may run from 0° to 360°.
        byFrequency
                .computeIfAbsent(frequency, key -> new GainNodes(file, angles))
                .add(
                        withinHalfTurn(theta),
                        angles == GainNodes.Angles.RECTANGULAR ? withinHalfTurn(phi) : phi,
                        new Gain(Math.max(GainNodes.FLOOR_DBI, gain.totalDbi()), gain.components()),
                        place);
    }

    private static double withinHalfTurn(double angle) {
        return Math.abs(angle) > Math.toRadians(180.001) ? angle - Math.copySign(2 * Math.PI, angle) : angle;
    }

    void assume(Message assumption) {
        assumptions.add(assumption);
    }

    void warn(Message warning) {
        warnings.add(warning);
    }

    /** The gains at the frequency nearest to the wanted one, which a file with several needs. */
    GainNodes at(OptionalDouble wanted) throws InputException {
        if (byFrequency.isEmpty()) {
            throw new InputException(Place.of(file), StandardText.NO_ROWS.with());
        }
        if (byFrequency.size() > 1 && wanted.isEmpty()) {
            throw new InputException(Place.of(file), PatternFault.WHICH_FREQUENCY.with(megahertz()));
        }
        double target = wanted.orElse(byFrequency.firstKey());
        Map.Entry<Double, GainNodes> nearest = Collections.min(
                byFrequency.entrySet(), Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - target)));
        double frequency = nearest.getKey();
        if (frequency != UNSTATED) {
            assume(PatternText.FREQUENCY.with(Numerals.plain(frequency / 1e6), megahertz()));
            if (target != UNSTATED && Math.abs(frequency - target) > 0.01 * target) {
                warn(PatternText.OTHER_FREQUENCY.with(Place.of(file), Numerals.plain(frequency / 1e6)));
            }
        }
        return nearest.getValue();
    }

    private List<String> megahertz() {
        return byFrequency.keySet().stream()
                .map(hertz -> Numerals.plain(hertz / 1e6))
                .toList();
    }

    Reading reading(Phrase format, String encoding) {
        return new Reading(
                file, format.with(), encoding, List.of(), count, List.copyOf(assumptions), List.copyOf(warnings));
    }
}
