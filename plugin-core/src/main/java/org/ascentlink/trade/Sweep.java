package org.ascentlink.trade;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascentlink.analysis.Progress;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.units.Unit;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** A scenario's text, with one or two keys that vary over a grid. A point of the grid has an index for each key. */
public final class Sweep {
    public static final int MOST_RUNS = 100_000;

    private final Path file;
    private final ScenarioText text;
    private final List<Variation> variations;
    private final List<Entry> entries = new ArrayList<>();
    private final int size;

    /** Refuses what can be refused without reading a file. */
    public Sweep(Path file, ScenarioText text, List<Variation> variations) throws InputException {
        this.file = file;
        this.text = text;
        this.variations = List.copyOf(variations);
        if (variations.isEmpty() || variations.size() > 2) {
            throw new InputException(Place.of(file), TradeText.ONE_OR_TWO.with());
        }
        BigInteger runs = BigInteger.ONE;
        for (Variation variation : variations) {
            Entry entry = new NumericKeys(text, file).find(variation.key());
            if (entries.contains(entry)) {
                throw new InputException(Place.of(file), TradeText.SAME_KEY.with(variation.key()));
            }
            entries.add(entry);
            for (int end : List.of(0, variation.count() - 1)) {
                Slot slot = entry.slot();
                Optional<Message> fault =
                        new Entry(text.with(slot.address(), variation.stated(end)), slot, file).fault();
                if (fault.isPresent()) {
                    throw new InputException(new Place(file, 0, variation.key()), fault.get());
                }
            }
            runs = runs.multiply(BigInteger.valueOf(variation.count()));
        }
        size = allowed(runs, Place.of(file));
    }

    static int allowed(BigInteger runs, Place place) throws InputException {
        if (runs.compareTo(BigInteger.valueOf(MOST_RUNS)) > 0) {
            throw new InputException(place, TradeText.TOO_MANY_RUNS.with(runs, MOST_RUNS));
        }
        return runs.intValueExact();
    }

    public List<Variation> variations() {
        return variations;
    }

    public int size() {
        return size;
    }

    /** The last key changes fastest. */
    List<Integer> point(int run) {
        int last = variations.get(variations.size() - 1).count();
        return variations.size() == 1 ? List.of(run) : List.of(run / last, run % last);
    }

    /** The place of a point among the runs. */
    public int indexOf(List<Integer> point) {
        return point.size() == 1
                ? point.get(0)
                : point.get(0) * variations.get(1).count() + point.get(1);
    }

    /** The same number for all points that have the same flight. */
    int flightOf(List<Integer> point) {
        return indexOf(IntStream.range(0, point.size())
                .mapToObj(key -> Keys.APART_FROM_FLIGHT.stream()
                                .map(Address::of)
                                .anyMatch(entries.get(key).slot().address()::isWithin)
                        ? 0
                        : point.get(key))
                .toList());
    }

    /** Such as {@code mounting.roll = 90 deg}. */
    public String describe(List<Integer> point) {
        return IntStream.range(0, point.size())
                .mapToObj(key ->
                        variations.get(key).key() + " = " + variations.get(key).stated(point.get(key)))
                .collect(Collectors.joining(", "));
    }

    /** A scenario's text with a point's values typed in. It may have been edited since, so the keys are found anew. */
    public ScenarioText applied(List<Integer> point, ScenarioText to) throws InputException {
        ScenarioText changed = to;
        for (int key = 0; key < point.size(); key++) {
            Variation variation = variations.get(key);
            changed = new NumericKeys(changed, file).find(variation.key()).typed(variation.stated(point.get(key)));
        }
        return changed;
    }

    /** Whether the runs hold for a text: it differs from the one that was swept in the varied keys at most. */
    public boolean holdsFor(ScenarioText other) {
        try {
            return applied(point(0), other)
                    .data(Address.TOP)
                    .equals(applied(point(0), text).data(Address.TOP));
        } catch (InputException keyIsGone) {
            return false;
        }
    }

    /** The point whose values a text has, stated or preset, if there is one. */
    public Optional<List<Integer>> pointOf(ScenarioText other) {
        List<Integer> point = new ArrayList<>();
        for (Variation variation : variations) {
            try {
                Entry entry = new NumericKeys(other, file).find(variation.key());
                Optional<Unit> unit = Unit.spelled(variation.unit()).or(entry::unit);
                if (unit.isPresent() && entry.value().orElse(null) instanceof Double now) {
                    IntStream.range(0, variation.count())
                            .filter(index -> Math.abs(unit.get()
                                                    .toSi(variation.value(index).doubleValue())
                                            - now)
                                    <= 1e-12 * Math.abs(now))
                            .limit(1)
                            .forEach(point::add);
                }
            } catch (InputException keyIsGone) {
                return Optional.empty();
            }
        }
        return Optional.of(point).filter(found -> found.size() == variations.size());
    }

    /** Tells of each stated key that must make way for a varied one, as a pattern does for a gain. */
    public List<Message> warnings() throws InputException {
        ScenarioText changed = applied(point(0), text);
        List<Message> warnings = new ArrayList<>();
        for (int key = 0; key < entries.size(); key++) {
            List<String> gone = Slot.nearest(entries.get(key).slot().address().parent(), text).children(text).stream()
                    .filter(slot -> text.data(slot.address()).isPresent()
                            && changed.data(slot.address()).isEmpty())
                    .map(slot -> slot.key().name())
                    .toList();
            if (!gone.isEmpty()) {
                warnings.add(TradeText.DISPLACES.with(variations.get(key).key(), gone));
            }
        }
        return warnings;
    }

    /**
     * Analyses every point, on all cores. The runs come in the order of {@link #indexOf}.
     *
     * @throws CancellationException soon after {@code progress} says that it is cancelled
     */
    public List<Run> run(ScenarioReader reader, Progress progress) throws InputException {
        return new SweepWork(this, reader, progress).run();
    }

    Scenario read(List<Integer> point, ScenarioReader reader) throws InputException {
        try {
            return reader.read(file, applied(point, text).text());
        } catch (InputException refused) {
            // The lines of the changed text are not those of the file.
            Place place = refused.place();
            throw new InputException(
                    place.file().equals(file) ? new Place(file, 0, place.key()) : place,
                    TradeText.REFUSED.with(describe(point), refused.fault()),
                    refused);
        }
    }
}
